import { describe } from '@jest/globals';
import { databaseKinds } from '../support/database/database.js';
import { cheapestDatabase } from '../support/resilience.js';
import { conflictRules } from './access/conflicts.js';
import { deletionRules } from './access/deletion.js';
import { heldContactRules } from './access/held-contacts.js';
import { managerRules } from './access/managers.js';
import { namingRules } from './access/naming.js';
import { rejectionRules } from './access/rejections.js';
import { restoreRules } from './access/restore.js';
import { useScene } from './support/scene.js';

describe('a gateway that looks only when it is asked', () => {
  const scene = useScene({ profile: '1.0', database: cheapestDatabase });
  describe('two changes to one value', () => conflictRules(scene));
  describe('managers', () => managerRules(scene));
  describe('a held contact', () => heldContactRules(scene));
  describe('deciding on held changes', () => rejectionRules(scene));
  describe('a deleted organisation', () => deletionRules(scene));
  describe("an account's name", () => namingRules(scene));
});

describe.each(databaseKinds())('a restored backup of the %s database', (database) =>
  restoreRules(useScene({ profile: '1.0', database })),
);

import { describe } from '@jest/globals';
import { describeSandboxOnly } from '../support/upstream/suite.js';
import { isLive } from '../support/upstream/upstream.js';
import { peopleRules, waitingCatalogue } from './2026/people.js';
import { renamingRules } from './2026/renaming.js';
import { statusRules } from './2026/status.js';
import { contactScenarios } from './numbered/contacts.js';
import { lifecycleScenarios } from './numbered/lifecycle.js';
import { useScene } from './support/scene.js';

/** Older servers do not take these schemas. */
const describe2026 = isLive && process.env.LIVE_REGISTER !== '2026' ? describe.skip : describe;

describe2026("a gateway on the catalogue's 2026 schemas", () => {
  const old = waitingCatalogue();
  const scene = useScene({ profile: '2.0', register: '2026', before: old.fill });
  describe('a status', () => statusRules(scene));
  describe('people', () => peopleRules(scene, old));
});

describeSandboxOnly('the numbered scenarios on the 2026 schemas', () => {
  const scene = useScene({ profile: '2.0', register: '2026' });
  lifecycleScenarios(scene);
  contactScenarios(scene);
});

describe2026('a register that is renamed in place', () =>
  renamingRules(useScene({ profile: '1.0', register: 'setup' })),
);

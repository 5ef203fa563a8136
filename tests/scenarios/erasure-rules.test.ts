import { describe } from '@jest/globals';
import { cheapestDatabase } from '../support/resilience.js';
import { clearingOut } from './erasure/clearing-out.js';
import { adoptedPerson, erasingRules } from './erasure/erasing.js';
import { oldCatalogue } from './rules/existing-catalogue.js';
import { useScene } from './support/scene.js';

describe('erasure', () => {
  const old = oldCatalogue();
  const scene = useScene({
    profile: '1.0',
    database: cheapestDatabase,
    before: old.fill,
    settings: { LOG_LEVEL: 'trace' },
  });
  describe('erasing', () => erasingRules(scene));
  describe('somebody from before the gateway', () => adoptedPerson(scene, old));
  describe('clearing out', () => clearingOut(scene));
});

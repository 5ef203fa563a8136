import { expect, test } from '@jest/globals';
import { ROLES } from '../../../src/domain/catalogue.js';
import { describeHeldChange, type HeldChange } from '../../../src/domain/held-changes.js';
import { heldStepView, keyRevocation } from '../../../src/domain/step-views.js';

test('a held change lists its roles by their Dutch labels, and keeps its English', () => {
  const change: HeldChange = { kind: 'CONTACT_ADDED', contactId: 'bo', address: null, roles: [...ROLES] };
  const { kind, subject, description } = heldStepView(change);
  expect([kind, subject, description.en]).toEqual(['HELD_CONTACT_ADDED', 'bo', describeHeldChange(change).en]);
  expect(/Rollen: (.*)\.$/.exec(description.nl)![1].split(', ').sort()).toEqual([
    'Beheerder aanbod',
    'Beheerder gebruik',
    'Beheerder van de organisatie',
    'Functioneel beheerder',
    'Raadpleger gebruik',
    'Raadpleger hele catalogus',
  ]);
});

test('a revocation is about its key, and names it', () => {
  expect(keyRevocation({ id: 'key-1', name: 'Koppeling' })).toEqual({
    kind: 'REVOKE_KEY',
    subject: 'key-1',
    description: { en: 'Revoke API key Koppeling', nl: 'De API-sleutel Koppeling intrekken' },
  });
});

import { expect, test } from '@jest/globals';
import { foreignAccount, newContact, newOrganisation } from '../../../src/domain/new-records.js';
import { ANNA, NOW } from '../../support/situations/examples.js';

test('a new organisation is a concept that was never active, with nothing under way', () => {
  expect(newOrganisation('bergen', NOW)).toMatchObject({
    ...{ approvedStatus: 'CONCEPT', wasActive: false, activationAnnounced: false, ownMembers: [], formerAccounts: [] },
    progress: { actor: 'system', cause: 'manager', revoking: false, stuck: false, untouched: false },
  });
  expect(newOrganisation('bergen', NOW).progress).toMatchObject({ unconfirmed: [], refusals: [], problems: [] });
});

test('one that starts as active was approved', () => {
  expect(newOrganisation('bergen', NOW, { status: 'ACTIEF' })).toMatchObject({
    approvedStatus: 'ACTIEF',
    wasActive: true,
  });
});

test('nobody has approved a new contact, or vouched for it', () => {
  expect(newContact('anna')).toMatchObject({ approved: null, vouched: false, link: null, life: 'creating' });
});

test('the gateway has no hold on a foreign account', () => {
  const noHold = { origin: 'foreign', mayReceivePassword: false, disabledByGateway: false, grantedGroups: [] };
  expect(foreignAccount(ANNA, null)).toMatchObject(noHold);
});

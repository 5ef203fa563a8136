import { expect, test } from '@jest/globals';
import { STATUSES } from '../../../../src/domain/catalogue.js';
import { deleteOrganisation } from '../../../../src/domain/edits.js';
import { simulate } from '../../../../src/domain/plan/effects.js';
import { plan } from '../../../../src/domain/plan/plan.js';
import {
  ANNA,
  emptySituation,
  join,
  kinds,
  NOW,
  SERVICE_ACCOUNT,
  settled,
} from '../../../support/situations/examples.js';
import { unadopted } from '../../../support/situations/register.js';

test('a registration gets its objects, its entity and a disabled account, and mails no link', () => {
  const { organisation, contact, account } = settled('CONCEPT');
  expect(organisation.seen).toMatchObject({ owner: ANNA, entityId: 'bergen', contactIds: [contact.id] });
  expect(contact).toMatchObject({ invitation: null, seen: { owner: ANNA, username: ANNA, organisationId: 'bergen' } });
  expect(organisation.entity).toEqual({ name: 'Bergen', active: false, members: [ANNA, SERVICE_ACCOUNT] });
  expect(account.seen).toMatchObject({ displayName: 'Anna', email: null, enabled: false });
});

test.each(STATUSES)('an organisation that is %s and in sync gets no step', (status) => {
  expect(plan(settled(status).situation)).toEqual([]);
});

test('an organisation that is not adopted gets no step', () => expect(plan(unadopted().situation)).toEqual([]));

test('of a registration that is deleted before anything was written, nothing is made', () => {
  const situation = emptySituation('ACTIEF');
  join(situation, { email: ANNA });
  deleteOrganisation(situation.organisation);
  expect(kinds(simulate(situation, NOW))).toEqual(['DELETE_ORGANISATION']);
});

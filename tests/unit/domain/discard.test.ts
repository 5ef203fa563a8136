import { describe, expect, test } from '@jest/globals';
import type { ContactFields } from '../../../src/domain/catalogue.js';
import { removeContact } from '../../../src/domain/contact-edits.js';
import { discardRefused, giveUpObjects, giveUpParticipation } from '../../../src/domain/discard.js';
import { deleteOrganisation, editOrganisation } from '../../../src/domain/edits.js';
import { deelnamesOf, joinBody } from '../../../src/domain/joint-bodies.js';
import { pendingWrites } from '../../../src/domain/plan/objects.js';
import { isActive, isDeleted } from '../../../src/domain/record-state.js';
import type { OrganisationRecord } from '../../../src/domain/records.js';
import { stepKey } from '../../../src/domain/steps.js';
import {
  ANNA,
  BO,
  CAS,
  colleague,
  editByManager,
  emptySituation,
  join,
  kinds,
  MANAGER,
  READER,
  settled,
  SUPPLIER,
} from '../../support/situations/examples.js';
import { editInRegister, heldContact, type RegisterEdit } from '../../support/situations/register.js';
import { aStep } from '../../support/situations/steps.js';

const discardAll = (record: OrganisationRecord) => discardRefused(record, new Set(pendingWrites(record).map(stepKey)));

test('only writes that the register refuses are given up', () => {
  const { situation, organisation, contact } = settled();
  const bo = colleague(situation, BO).contact;
  for (const each of [contact, bo]) editByManager(organisation, each, { functie: 'Griffier' });
  const refused = new Set([stepKey(pendingWrites(organisation)[1])]);
  expect(discardRefused(organisation, refused)).toEqual([{ subject: bo.id, fields: ['functie'] }]);
  expect([contact.pending, bo.pending]).toStrictEqual([{ functie: 'Griffier' }, {}]);
  expect(bo.approved).toEqual({ address: BO, roles: [READER] });
});

describe('of an organisation', () => {
  test('details are given up, and its status stays', () => {
    const { organisation } = settled('ACTIEF');
    editOrganisation(organisation, { plaats: 'Bergen', extra: { logo: 'x' } });
    expect(discardAll(organisation)).toEqual([{ subject: null, fields: ['plaats', 'extra.logo'] }]);
    expect([Object.keys(organisation.pending), isActive(organisation)]).toEqual([[], true]);
  });

  test('giving up details approves no activation that is held', () => {
    const { organisation } = settled('CONCEPT');
    editInRegister(organisation, ({ object }) => (object.fields.status = 'ACTIEF'));
    editOrganisation(organisation, { plaats: 'Bergen' });
    discardAll(organisation);
    expect(isActive(organisation)).toBe(false);
  });

  test('an activation is given up, with the access that it gave', () => {
    const { organisation } = settled('CONCEPT');
    editOrganisation(organisation, { status: 'ACTIEF' });
    expect(discardAll(organisation)).toEqual([{ subject: null, fields: ['status'] }]);
    expect(organisation).toMatchObject({ approvedStatus: 'CONCEPT', progress: { revoking: true } });
  });

  test('a deactivation is never given up', () => {
    const { organisation } = settled('ACTIEF');
    editOrganisation(organisation, { status: 'INACTIEF', plaats: 'Bergen' });
    expect(discardAll(organisation)).toEqual([{ subject: null, fields: ['plaats'] }]);
    expect([organisation.pending, isActive(organisation)]).toEqual([{ status: 'INACTIEF' }, false]);
  });

  test('that cannot be made, all is given up: it is deleted', () => {
    const { organisation } = emptySituation('ACTIEF');
    expect(discardAll(organisation)).toEqual([{ subject: null, fields: ['all'] }]);
    expect(isDeleted(organisation)).toBe(true);
  });
});

test('deletions and the return of a contact are never given up', () => {
  const { situation, organisation, contact } = settled();
  const bo = colleague(situation, BO).contact;
  editInRegister(organisation, ({ contacts }) => (contacts[1].organisationId = 'ede'));
  bo.returning = { from: 'ede' };
  removeContact(organisation, contact);
  deleteOrganisation(organisation);
  expect(discardAll(organisation)).toEqual([]);
  expect(kinds(pendingWrites(organisation))).toEqual(['DELETE_ORGANISATION', 'DELETE_CONTACT', 'RETURN_CONTACT']);
});

describe('of a contact', () => {
  function discarded(patch: Partial<ContactFields>, before: RegisterEdit = () => {}) {
    const { organisation, contact } = settled();
    editInRegister(organisation, before);
    editByManager(organisation, contact, patch);
    const fields = discardAll(organisation).flatMap((each) => each.fields);
    return { fields, pending: contact.pending, vouched: contact.vouched, ...contact.approved };
  }
  const unchanged = { address: ANNA, roles: [MANAGER, READER], vouched: false, pending: {} };
  const loseAddress: RegisterEdit = ({ contacts: [anna] }) => (anna.fields.email = null);

  test('an added role is given up, and no longer approved', () => {
    expect(discarded({ roles: [MANAGER, READER, SUPPLIER] })).toEqual({ ...unchanged, fields: ['roles'] });
  });

  test('a removed role stays removed', () => {
    const removed = { ...unchanged, roles: [MANAGER], pending: { roles: [MANAGER] } };
    expect(discarded({ roles: [MANAGER] })).toEqual({ ...removed, fields: [] });
    expect(discarded({ roles: [MANAGER, SUPPLIER] })).toEqual({ ...removed, fields: ['roles'] });
  });

  test('a new address stays, since the old one would let its holder in again', () => {
    const outcome = discarded({ email: BO, functie: 'Griffier' });
    expect(outcome).toEqual({ ...unchanged, fields: ['functie'], address: BO, pending: { email: BO } });
  });

  test('a respelled address is given up', () => {
    expect(discarded({ email: ANNA.toUpperCase() })).toEqual({ ...unchanged, fields: ['email'] });
  });

  test('an address is given up where the register has none', () => {
    expect(discarded({ email: BO }, loseAddress)).toEqual({ ...unchanged, fields: ['email'], address: null });
  });

  test.each<RegisterEdit>([loseAddress, ({ contacts: [anna] }) => (anna.fields.email = BO)])(
    'giving up plain data leaves the approved address, whatever the register has (%#)',
    (edit) => expect(discarded({ functie: 'Griffier' }, edit)).toStrictEqual({ ...unchanged, fields: ['functie'] }),
  );

  test('that is held, everything is given up, and it stays held', () => {
    const { organisation } = settled();
    const stranger = heldContact(organisation, BO, [MANAGER, READER]);
    editByManager(organisation, stranger, { email: CAS, roles: [READER] });
    discardAll(organisation);
    expect([stranger.pending, stranger.approved]).toEqual([{}, null]);
  });

  test('that cannot be made, all is given up: it is removed, and its account let go', () => {
    const { situation, organisation } = settled();
    const bo = join(situation, { email: BO });
    expect(discardAll(organisation)).toEqual([{ subject: bo.id, fields: ['all'] }]);
    expect([bo.life, organisation.formerAccounts, isActive(organisation)]).toEqual(['deleting', [BO], true]);
  });
});

test('an object that a merge cannot move is given up, once, for every source', () => {
  const { organisation } = settled();
  const failed = [aStep('MOVE_OBJECT'), aStep('UPDATE_CONTACT')];
  expect(giveUpObjects(organisation, [])).toEqual([]);
  organisation.takeovers = [
    { sourceId: 'ede', wasApproved: true, closed: false, givenUp: ['earlier'] },
    { sourceId: 'epe', wasApproved: true, closed: false, givenUp: ['contract-1'] },
  ];
  expect(giveUpObjects(organisation, failed)).toStrictEqual(['contract-1']);
  expect(organisation.takeovers.map(({ givenUp }) => givenUp)).toEqual([['earlier', 'contract-1'], ['contract-1']]);
});

test('joining or leaving a joint body is given up only when that write failed', () => {
  const { organisation } = settled();
  joinBody(organisation, 'regio');
  const others = [aStep('UPDATE_ORGANISATION'), aStep('RELATE_ORGANISATION', { relations: { deelnemers: ['ede'] } })];
  expect([giveUpParticipation(organisation, others), deelnamesOf(organisation)]).toEqual([false, ['regio']]);
  const failed = [...others, aStep('RELATE_ORGANISATION')];
  expect([giveUpParticipation(organisation, failed), deelnamesOf(organisation)]).toEqual([true, []]);
});

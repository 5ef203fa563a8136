import { describe, expect, test } from '@jest/globals';
import type { Status } from '../../../src/domain/catalogue.js';
import { heldChanges } from '../../../src/domain/held-changes.js';
import { newOrganisation } from '../../../src/domain/new-records.js';
import type { ContactRecord, OrganisationRecord } from '../../../src/domain/records.js';
import { cannotBeRejected, undoingOf, type UndoContext } from '../../../src/domain/rejections.js';
import {
  BO,
  CAS,
  CATALOGUE_WIDE,
  colleague,
  kinds,
  NOW,
  READER,
  runSync,
  settled,
} from '../../support/situations/examples.js';
import {
  contactObject,
  editInRegister,
  heldContact,
  readingAfter,
  type RegisterEdit,
} from '../../support/situations/register.js';

function undoing(record: OrganisationRecord, context: Partial<UndoContext> = {}) {
  const [change] = heldChanges(record);
  return undoingOf(record, change, { holders: [], allowsStatus: () => true, ...context });
}

describe('a rejected activation', () => {
  test.each<[Status, Status[], Status]>([
    ['CONCEPT', ['CONCEPT', 'INACTIEF'], 'CONCEPT'],
    ['INACTIEF', ['CONCEPT', 'INACTIEF'], 'INACTIEF'],
    ['CONCEPT', ['ACTIEF', 'INACTIEF'], 'INACTIEF'],
    ['INACTIEF', ['ACTIEF', 'CONCEPT'], 'CONCEPT'],
    ['CONCEPT', ['ACTIEF'], 'CONCEPT'],
  ])('of %s, where the register allows %j, writes %s', (approved, allowed, written) => {
    const { situation, organisation, account } = settled(approved);
    editInRegister(organisation, ({ object }) => (object.fields.status = 'ACTIEF'));
    const { description, carryOut } = undoing(organisation, { allowsStatus: (status) => allowed.includes(status) });
    expect([description, organisation.pending]).toEqual([expect.stringContaining(written), {}]);
    expect(carryOut?.()).toBe(organisation);
    runSync(situation);
    expect([organisation.seen?.fields.status, account.seen.enabled]).toEqual([written, false]);
  });
});

test.each<[string, RegisterEdit, string]>([
  ['role', ({ contacts: [, bo] }) => bo.fields.roles.push(CATALOGUE_WIDE), 'roles off'],
  ['address', ({ contacts: [, bo] }) => (bo.fields.email = CAS), `${BO} back`],
  ['move', ({ contacts: [, bo] }) => (bo.organisationId = 'ede'), 'back to organisation bergen'],
  ['contact', ({ contacts }) => contacts.push(contactObject(CAS)), 'Deletes'],
])('a rejected %s is undone in the register, and touches no account', (_what, edit, words) => {
  const { situation, organisation } = settled();
  colleague(situation, BO);
  const before = readingAfter(organisation);
  editInRegister(organisation, edit);
  const { description, carryOut } = undoing(organisation);
  expect(description).toContain(words);
  carryOut?.();
  expect(heldChanges(organisation)).toEqual([]);
  expect(kinds(runSync(situation)).filter((kind) => !/_(CONTACT|ORGANISATION)$/.test(kind))).toEqual([]);
  expect(readingAfter(organisation)).toEqual(before);
});

test('a rejected address is cleared where none was approved', () => {
  const { situation, organisation } = settled();
  const { contact } = colleague(situation, 'no address');
  editInRegister(organisation, ({ contacts }) => (contacts[1].fields.email = BO));
  const { description, carryOut } = undoing(organisation);
  carryOut?.();
  expect([description, contact.pending]).toEqual([expect.stringContaining('Clears'), { email: null }]);
});

test('a rejected move stays rejected while the register still shows it, and is held again if it goes on', () => {
  const { organisation } = settled();
  editInRegister(organisation, ({ contacts: [anna] }) => (anna.organisationId = 'ede'));
  undoing(organisation).carryOut?.();
  editInRegister(organisation);
  expect(heldChanges(organisation)).toEqual([]);
  editInRegister(organisation, ({ contacts: [anna] }) => (anna.organisationId = 'epe'));
  expect(heldChanges(organisation)).toMatchObject([{ kind: 'CONTACT_MOVED', to: 'epe' }]);
});

test('a contact that names an account is never deleted by rejecting, and the way out is given', () => {
  const { organisation } = settled();
  heldContact(organisation, BO, [READER], { username: BO });
  const wayOut = /names an account.*orgsync adopt bergen.*removeContactpersoon/;
  expect(undoing(organisation)).toEqual({ carryOut: null, description: expect.stringMatching(wayOut) });
  expect(cannotBeRejected(organisation).nl).toMatch(/afwijzen kan niet.*orgsync adopt bergen.*Verwijder/);
});

describe('a rejected contact that another organisation holds', () => {
  function arrived(ofEde: Partial<OrganisationRecord> = {}, there: Partial<ContactRecord> = {}) {
    const { organisation } = settled();
    const here = heldContact(organisation, BO);
    const contact = { ...structuredClone(here), approved: { address: BO, roles: [] }, ...there };
    const ede = { ...newOrganisation('ede', NOW), contacts: [contact], ...ofEde };
    const changed = undoing(organisation, { holders: [ede] }).carryOut?.();
    return { changed: changed?.id, here: here.life, returning: contact.returning };
  }

  test('goes back to where it was approved', () => {
    expect(arrived()).toEqual({ changed: 'ede', here: 'present', returning: { from: 'bergen' } });
  });

  test('does not go to one that is not adopted, or that never approved it or is removing it', () => {
    const outcomes = [arrived({ adopted: false }), arrived({}, { approved: null }), arrived({}, { life: 'deleting' })];
    expect(outcomes).toEqual(Array(3).fill({ changed: 'bergen', here: 'deleting', returning: null }));
  });
});

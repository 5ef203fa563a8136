import { expect, test } from '@jest/globals';
import { distrustOrganisation } from '../../../src/domain/backup.js';
import { addContact, forgetContact, removeContact } from '../../../src/domain/contact-edits.js';
import { deleteOrganisation, editOrganisation } from '../../../src/domain/edits.js';
import { approveHeldChanges } from '../../../src/domain/held-changes.js';
import type { ContactRecord, OrganisationRecord } from '../../../src/domain/records.js';
import { organisationView } from '../../../src/domain/views.js';
import {
  forgetWithdrawal,
  inheritWithdrawals,
  lastWithdrawal,
  noteWithdrawals,
  withdrawalFrom,
  withdrawalKey,
} from '../../../src/domain/withdrawals.js';
import {
  ANNA,
  BO,
  CAS,
  colleague,
  editByManager,
  later,
  NOW,
  READER,
  settled,
  SUPPLIER,
} from '../../support/situations/examples.js';
import { heldContact } from '../../support/situations/register.js';

type Edit = (record: OrganisationRecord, bo: ContactRecord) => unknown;

function stored(record: OrganisationRecord, edit: () => unknown, now = NOW): void {
  const before = structuredClone(record);
  edit();
  noteWithdrawals(record, before, now);
}

function after(edit: Edit, status: 'ACTIEF' | 'CONCEPT' = 'ACTIEF') {
  const { situation, organisation } = settled(status);
  const { contact } = colleague(situation, BO, [READER, SUPPLIER]);
  stored(organisation, () => edit(organisation, contact));
  return organisation;
}

test.each<[string, Edit]>([
  ['a deactivation', (record) => editOrganisation(record, { status: 'INACTIEF' })],
  ['going back to CONCEPT', (record) => editOrganisation(record, { status: 'CONCEPT' })],
  ['a deletion', (record) => deleteOrganisation(record)],
])('%s is noted for the organisation', (_title, edit) => {
  const record = after(edit);
  expect(record.withdrawals).toEqual({ status: NOW.getTime() });
  expect(organisationView(record).lastWithdrawal).toBe(NOW.getTime());
  expect(withdrawalFrom(record, BO)).toBe(0);
});

test.each<[string, Edit]>([
  ['a removal', removeContact],
  ['a contact that the register no longer has', forgetContact],
  ['a role that is lost', (record, bo) => editByManager(record, bo, { roles: [READER] })],
  ['another address', (record, bo) => editByManager(record, bo, { email: CAS })],
])('%s is noted for that address alone, without naming it', (_title, edit) => {
  const record = after(edit);
  expect([BO, ANNA, CAS, null].map((address) => withdrawalFrom(record, address))).toEqual([NOW.getTime(), 0, 0, 0]);
  expect(JSON.stringify(record.withdrawals)).toMatch(/^\{"people":\{"\w{5}":\d+\}\}$/);
});

test.each<[string, Edit]>([
  ['an activation', (record) => editOrganisation(record, { status: 'ACTIEF' })],
  ['a new contact', (record) => addContact(record, { email: CAS }, { vouched: true })],
  ['a role that is gained', (record, bo) => editByManager(record, bo, { roles: [READER, SUPPLIER, 'VNG_RAADPLEGER'] })],
  ['another name', (record, bo) => editByManager(record, bo, { achternaam: 'Wit' })],
])('%s is no withdrawal', (_title, edit) => {
  const record = after(edit, 'CONCEPT');
  expect(record.withdrawals).toBeUndefined();
  expect([lastWithdrawal(record.withdrawals), withdrawalFrom(record, BO)]).toEqual([0, 0]);
});

test('a held contact counts when it is turned down, and not when it is approved', () => {
  const { organisation } = settled();
  const bo = heldContact(organisation, BO.toUpperCase());
  heldContact(organisation, CAS);

  stored(organisation, () => removeContact(organisation, bo));
  stored(organisation, () => approveHeldChanges(organisation));
  expect([BO, CAS].map((address) => withdrawalFrom(organisation, address))).toEqual([NOW.getTime(), 0]);
});

test('each is later than the one before, also when the clock has gone back', () => {
  const record = after(removeContact);
  stored(record, () => editOrganisation(record, { status: 'INACTIEF' }), later(-60));

  expect([withdrawalFrom(record, BO), record.withdrawals!.status]).toEqual([NOW.getTime(), NOW.getTime() + 1]);
});

test('of more than 500 people the oldest are forgotten, and until then anybody may have lost access', () => {
  const record = after(removeContact);
  const removeAll = (emails: string[], now: Date) => {
    const contacts = emails.map((email) => addContact(record, { email }, { vouched: true }));
    stored(record, () => contacts.forEach((contact) => forgetContact(record, contact)), now);
  };

  removeAll(
    Array.from({ length: 499 }, (_, i) => `${i}@bergen.example`),
    later(1),
  );
  expect([withdrawalFrom(record, BO), record.withdrawals!.unknown]).toEqual([NOW.getTime(), undefined]);
  removeAll([CAS], later(2));
  expect([withdrawalFrom(record, BO), record.withdrawals!.unknown]).toEqual([0, NOW.getTime()]);
  expect(withdrawalFrom(record, CAS)).toBe(later(2).getTime());
});

test('after a restore anybody may have lost access until then', () => {
  const record = after(removeContact);
  distrustOrganisation(record, later(60));

  expect([record.withdrawals!.unknown, lastWithdrawal(record.withdrawals)]).toEqual(Array(2).fill(later(60).getTime()));
  expect(withdrawalFrom(record, BO)).toBe(NOW.getTime());
});

test("a merge's target takes over whom its source let go, each at their latest", () => {
  const [target, source] = [settled().organisation, settled().organisation];
  inheritWithdrawals(target, source);
  expect(target.withdrawals).toBeUndefined();

  const [anna, bo, cas] = [ANNA, BO, CAS].map(withdrawalKey);
  source.withdrawals = { status: 9, people: { [anna]: 1, [bo]: 4 } };
  target.withdrawals = { status: 5, people: { [anna]: 2, [bo]: 3, [cas]: 6 } };
  inheritWithdrawals(target, source);
  expect(target.withdrawals).toEqual({ status: 5, people: { [anna]: 2, [bo]: 4, [cas]: 6 } });

  const untouched = settled().organisation;
  inheritWithdrawals(untouched, source);
  expect(untouched.withdrawals).toEqual({ people: { [anna]: 1, [bo]: 4 } });
});

test("a merge's target doubts older exports for as long as either side did", () => {
  const { organisation: target } = settled();
  const inherited = [5, 3, 7].map((unknown) => {
    inheritWithdrawals(target, { ...target, withdrawals: { unknown } });
    return target.withdrawals;
  });
  expect(inherited).toEqual([{ unknown: 5 }, { unknown: 5 }, { unknown: 7 }]);
});

test('nothing stands for an erased person, and until they left anybody may have lost access', () => {
  const record = after(removeContact);
  forgetWithdrawal(record, ANNA);
  expect(record.withdrawals).toEqual({ people: { [withdrawalKey(BO)]: NOW.getTime() } });
  forgetWithdrawal(record, BO);
  expect(record.withdrawals).toEqual({ people: {}, unknown: NOW.getTime() });

  record.withdrawals!.people = { [withdrawalKey(CAS)]: 1 };
  forgetWithdrawal(record, CAS);
  expect(record.withdrawals).toEqual({ people: {}, unknown: NOW.getTime() });
});

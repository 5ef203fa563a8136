import { expect, test } from '@jest/globals';
import { assignAccounts } from '../../../../src/domain/absorb/assignment.js';
import { addContact, editContact } from '../../../../src/domain/contact-edits.js';
import { ANNA, BO, CAS, colleague, prepare, settled } from '../../../support/situations/examples.js';
import { contactObject } from '../../../support/situations/register.js';

test.each([
  [true, 'member'],
  [false, 'invited'],
])('a contact with the address that a colleague has just given up (vouched: %s) is %s', (vouched, standing) => {
  const { situation, organisation, contact, account } = settled();
  editContact(organisation, contact, { email: BO }, { vouched });
  const successor = addContact(organisation, { email: ANNA }, { vouched });

  // A pass looks for accounts before it reads those that are linked.
  assignAccounts(situation, [{ address: ANNA, username: ANNA, existing: account.seen, deleted: null }]);
  prepare(situation);
  expect(successor.link).toMatchObject({ username: ANNA, standing });
});

test('giving up an address leaves a colleague their own account', () => {
  const { situation, organisation, contact } = settled();
  const cas = colleague(situation, CAS).contact;
  const link = structuredClone(cas.link);
  editContact(organisation, contact, { email: BO }, { vouched: false });
  prepare(situation);
  expect(cas.link).toEqual(link);
});

test.each([
  ['that account', ANNA, ANNA.toUpperCase()],
  ['another account', CAS, null],
])('a contact that waits to be adopted with %s goes on waiting', (_which, username, inRegister) => {
  const { situation, organisation, contact } = settled();
  const waiting = addContact(organisation, { email: username }, { vouched: true });
  waiting.seen = contactObject(username, [], { id: waiting.id, username: inRegister });
  waiting.link = { username, address: username, standing: 'named', announced: true };
  editContact(organisation, contact, { email: BO }, { vouched: false });
  prepare(situation);
  expect(waiting.link).toMatchObject({ username, standing: 'named' });
});

test('a contact of whom the register names no account is not kept waiting for one', () => {
  const { situation, organisation, contact } = settled();
  const successor = addContact(organisation, { email: ANNA }, { vouched: false });
  successor.seen = contactObject(ANNA, [], { id: successor.id });
  successor.link = { username: ANNA, address: ANNA, standing: 'named', announced: false };
  editContact(organisation, contact, { email: BO }, { vouched: false });
  prepare(situation);
  expect(successor.link?.standing).toBe('invited');
});

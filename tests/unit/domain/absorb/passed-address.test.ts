import { expect, test } from '@jest/globals';
import { assignAccounts } from '../../../../src/domain/absorb/assignment.js';
import { addContact, editContact } from '../../../../src/domain/contact-edits.js';
import { ANNA, BO, prepare, settled } from '../../../support/situations/examples.js';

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

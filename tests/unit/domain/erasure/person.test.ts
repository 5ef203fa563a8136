import { describe, expect, test } from '@jest/globals';
import type { Account } from '../../../../src/domain/catalogue.js';
import { finderOf, isContactOf, isUnused, replacerOf, termsOf } from '../../../../src/domain/erasure/person.js';
import { newContact } from '../../../../src/domain/new-records.js';
import type { AccountRecord } from '../../../../src/domain/records.js';
import { ANNA, BO, CAS, editByManager, NOW, settled } from '../../../support/situations/examples.js';
import { editInRegister, heldContact } from '../../../support/situations/register.js';

describe("a contact is a person's", () => {
  const at = (address: string, ...ownAccounts: string[]) => ({ address, ownAccounts });

  test('by its approved address, and not by one that somebody wrote in the register', () => {
    const { organisation, contact } = settled();
    editInRegister(organisation, ({ contacts }) => (contacts[0].fields.email = BO));
    expect([ANNA, BO].map((address) => isContactOf(at(address, address), contact))).toEqual([true, false]);
  });

  test('by its address in any spelling while all of it is held', () => {
    const held = heldContact(settled().organisation, BO.toUpperCase());
    expect([BO, CAS].map((address) => isContactOf(at(address), held))).toEqual([true, false]);
  });

  test('by an account that the gateway keeps for them, while it is a member or the contact has no address', () => {
    const { organisation, contact } = settled();
    editByManager(organisation, contact, { email: BO });
    expect([at(ANNA, ANNA), at(ANNA)].map((person) => isContactOf(person, contact))).toEqual([true, false]);
    contact.link!.standing = 'named';
    const withoutAddress = { ...newContact('other'), link: contact.link };
    expect([contact, withoutAddress].map((each) => isContactOf(at(ANNA, ANNA), each))).toEqual([false, true]);
  });
});

test('the words for a person are in lower case, the longest first, and no name of one word', () => {
  const address = 'an@xn--frysln-0ta.nl';
  const person = { address, ownAccounts: [], identifiers: ['AWit', address], names: ['Anna', 'Anna Wit', 'anna wit'] };
  expect(termsOf(person)).toEqual([address, 'an@fryslân.nl', 'anna wit', 'awit']);
});

describe('replacing them', () => {
  const replace = replacerOf(['anna+ict@x.nl', 'anna@x.nl', 'anna wit', 'émile'], 'P');

  test.each([
    ['Mail Anna@X.nl, of anna+ict@x.nl.', 'Mail P, of P.'],
    ['(ANNA\n  WIT)', '(P)'],
    ['"Émile" -anna@x.nl- Anna Wit.', '"P" -P- P.'],
  ])('%j becomes %j', (text, expected) => expect(replace(text)).toBe(expected));

  test.each([
    ...['johanna@x.nl', 'jo.anna@x.nl', '2anna@x.nl', 'anna@x.nl-2', 'anna@x.nl.example', 'anna@xxnl', 'annaict@x.nl'],
    ...['Anna Witte', 'Anna Wit-Jansen', 'Anna Wité', 'émile@y.nl', 'bo@émile'],
  ])("%s is somebody else's", (text) => expect(replace(text)).toBe(text));
});

test('a text names a person by any of their words, each time that it is asked', () => {
  const names = finderOf({ address: ANNA, ownAccounts: [], identifiers: ['awit'], names: ['Anna', 'Anna Wit'] });
  const texts = [`Mail ${ANNA}`, 'AWit', 'Anna Wit', 'Anna de Vries', `jo${ANNA}`];
  expect(texts.map(names)).toEqual([true, true, true, false, false]);
});

test.each<[string, Partial<AccountRecord>, Partial<Account> | null, boolean]>([
  ['as it was made', {}, {}, true],
  ['that is gone', { mayReceivePassword: false }, null, true],
  ['that got a password', { mayReceivePassword: false }, {}, false],
  ['that has signed in', {}, { lastLogin: NOW.toISOString() }, false],
  ['that has an address', {}, { email: ANNA }, false],
  ['that was adopted', { origin: 'adopted' }, {}, false],
])('an account %s', (_title, rest, seen, unused) => {
  const { account } = settled();
  expect(isUnused({ ...account, ...rest }, seen && { ...account.seen, ...seen })).toBe(unused);
});

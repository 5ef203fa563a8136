import { describe, expect, test } from '@jest/globals';
import { keepNotes } from '../../../../src/domain/absorb/notes.js';
import type { Account } from '../../../../src/domain/catalogue.js';
import { removeContact } from '../../../../src/domain/contact-edits.js';
import type { AccountRecord } from '../../../../src/domain/records.js';
import {
  ANNA,
  BO,
  editByManager,
  foreignColleague,
  inEde,
  NOW,
  runSync,
  SERVICE_ACCOUNT,
  settled,
} from '../../../support/situations/examples.js';
import { unadopted } from '../../../support/situations/register.js';

describe('the members that the gateway answers for', () => {
  test('are contacts and administrators, and never a stranger', () => {
    const { situation, organisation } = settled();
    organisation.entity!.members.push('stranger');
    keepNotes(situation);
    expect(organisation.ownMembers).toEqual([ANNA, SERVICE_ACCOUNT]);
  });

  test('no longer include one that has left, so that it is a stranger if it comes back', () => {
    const { situation, organisation, contact } = settled();
    removeContact(organisation, contact);
    runSync(situation);
    expect(organisation.ownMembers).toEqual([SERVICE_ACCOUNT]);
  });

  test('are all remembered while there is no entity', () => {
    const { situation, organisation, contact } = settled();
    removeContact(organisation, contact);
    organisation.entity = null;
    keepNotes(situation);
    expect(organisation.ownMembers).toEqual([ANNA, SERVICE_ACCOUNT]);
  });

  test('are none in an organisation that is not adopted', () => {
    const { situation, organisation } = unadopted();
    keepNotes(situation);
    expect(organisation.ownMembers).toEqual([]);
  });
});

test('entity and object agree only on values that they share', () => {
  const { situation, organisation } = settled('ACTIEF');
  Object.assign(organisation.entity!, { name: 'Ede', active: false });
  keepNotes(situation);
  expect(organisation.agreed).toEqual({ name: 'Bergen', active: true });
});

test.each<[AccountRecord['origin'], Partial<Account>, boolean]>([
  ['created', { groups: ['staff'] }, true],
  ['created', { lastLogin: NOW.toISOString() }, false],
  ['adopted', {}, true],
  ['adopted', { groups: ['staff'] }, false],
  ['adopted', { email: ANNA }, false],
])('an account that was %s and now has %j may still receive a password: %s', (origin, seen, may) => {
  const { situation, account } = settled();
  Object.assign(Object.assign(account, { origin }).seen, seen);
  keepNotes(situation);
  expect(account.mayReceivePassword).toBe(may);
});

test('a proven address waits until a reading shows it on the account', () => {
  const { situation, account } = settled();
  account.pendingEmail = ANNA;
  keepNotes(situation);
  account.seen.email = ANNA.toUpperCase();
  keepNotes({ ...situation, unread: new Set([ANNA]) });
  expect(account.pendingEmail).toBe(ANNA);
  keepNotes(situation);
  expect(account.pendingEmail).toBeNull();
});

describe("a foreign account's group", () => {
  test("that the gateway took away is its holder's own if it comes back", () => {
    const { situation, organisation } = settled();
    const { contact, account } = foreignColleague(situation, BO);
    editByManager(organisation, contact, { roles: [] });
    runSync(situation);
    account.seen.groups = ['gebruik-raadpleger'];
    expect(runSync(situation)).toEqual([]);
  });

  test("does not become the gateway's through an unproven membership", () => {
    const { situation } = settled();
    situation.elsewhere.set(BO, [inEde({ proven: false, active: false })]);
    const { account } = foreignColleague(situation, BO, { groups: ['aanbod-beheerder'] });
    expect(account.seen.groups).toEqual(['aanbod-beheerder', 'gebruik-raadpleger']);
  });
});

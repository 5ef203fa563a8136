import { describe, expect, test } from '@jest/globals';
import { addContact, linkAccount, removeContact } from '../../../src/domain/contact-edits.js';
import { newContact, newOrganisation } from '../../../src/domain/new-records.js';
import { problem, type ProblemCode, type SyncState } from '../../../src/domain/problems.js';
import {
  accountsInvolved,
  approvedContacts,
  canSignIn,
  contactUsernames,
  entityNameFor,
  findContact,
  firstContactsByAddress,
  membershipOf,
  namesUnknownMember,
  restsOnAccount,
  rolesOf,
  statusOf,
  syncStateOf,
  takesPasswordFrom,
} from '../../../src/domain/record-state.js';
import type { AccountRecord, Progress } from '../../../src/domain/records.js';
import { accountNamed, ANNA, BO, emptySituation, MANAGER, NOW, settled } from '../../support/situations/examples.js';
import { heldContact, unadopted } from '../../support/situations/register.js';

test.each(['deleting', 'gone'] as const)('an organisation that is %s is INACTIEF, whatever was approved', (life) => {
  expect(statusOf({ ...settled('ACTIEF').organisation, life })).toBe('INACTIEF');
});

test('a contact that is being removed is not found, and a held one is found but has no roles', () => {
  const { organisation, contact } = settled();
  const stranger = heldContact(organisation, BO, [MANAGER]);
  removeContact(organisation, contact);
  expect([findContact(organisation, contact.id), findContact(organisation, BO)]).toEqual([undefined, stranger]);
  expect([approvedContacts(organisation), rolesOf(stranger)]).toEqual([[], []]);
});

test.each([
  ['member', { joined: true, isRead: true, rests: true }],
  ['invited', { joined: false, isRead: true, rests: true }],
  ['named', { joined: false, isRead: true, rests: false }],
  ['lost', { joined: false, isRead: false, rests: false }],
] as const)('an account that is %s: %j', (standing, { joined, isRead, rests }) => {
  const { organisation, contact } = settled();
  heldContact(organisation, BO);
  contact.link!.standing = standing;
  expect(contactUsernames(organisation)).toEqual(joined ? [ANNA] : []);
  expect(membershipOf(organisation, contact) !== null).toBe(joined);
  expect(accountsInvolved(organisation)).toEqual(isRead ? [ANNA] : []);
  expect([restsOnAccount(contact, ANNA), restsOnAccount(contact, BO)]).toEqual([rests, false]);
});

test('a contact without an account is no membership, and rests on none', () => {
  const { organisation } = settled();
  const stranger = heldContact(organisation, BO);
  expect([membershipOf(organisation, stranger), restsOnAccount(stranger, BO)]).toEqual([null, false]);
});

test('an account that an unadopted organisation names has an unproven membership', () => {
  const { organisation, contact } = unadopted();
  expect(membershipOf(organisation, contact)).toMatchObject({ active: true, proven: false });
});

describe('a link sets a password', () => {
  test('on an unused account, for the address that it was made for', () => {
    const { account } = settled();
    expect([takesPasswordFrom(account, ANNA), takesPasswordFrom(account, BO)]).toEqual([true, false]);
  });

  test.each<[string, Partial<AccountRecord>]>([
    ['that has had one', { mayReceivePassword: false }],
    ['that was signed in to', { seen: accountNamed(ANNA, { lastLogin: NOW.toISOString() }) }],
    ['of an administrator', { seen: accountNamed(ANNA, { groups: ['admin'] }) }],
    ['that is foreign', { origin: 'foreign' }],
    ['that is only claimed', { origin: 'claimed' }],
    ['that is not there', { seen: null }],
  ])('on no account %s', (_which, rest) => {
    expect(takesPasswordFrom({ ...settled().account, ...rest }, ANNA)).toBe(false);
  });
});

test('somebody can sign in once they have a password, while their account is there and enabled', () => {
  const { account } = settled();
  expect(canSignIn(account)).toBe(false);
  account.mayReceivePassword = false;
  expect(canSignIn(account)).toBe(true);
  expect(canSignIn({ ...account, seen: { ...account.seen, enabled: false } })).toBe(false);
  expect(canSignIn({ ...account, seen: null })).toBe(false);
});

test("an entity has its organisation's name, cut to 255 characters, or else its id", () => {
  expect(entityNameFor('id', `${'𠮷'.repeat(254)} en meer`)).toBe('𠮷'.repeat(254));
  expect([entityNameFor('id', null), entityNameFor('id', ' ')]).toEqual(['id', 'id']);
});

test.each([
  [[false, false], 0],
  [[false, true], 1],
  [[true, false], 0],
  [[true, true], 0],
])('of two contacts with one address that have an account %j, number %i counts', (linked, index) => {
  const { organisation } = emptySituation('ACTIEF');
  const twins = linked.map((hasAccount) => {
    const contact = addContact(organisation, { email: ANNA }, { vouched: false });
    if (hasAccount) linkAccount(organisation, contact, ANNA);
    return contact;
  });
  addContact(organisation, { email: 'no address' }, { vouched: false });
  expect([...firstContactsByAddress(organisation)]).toEqual([[ANNA, twins[index]]]);
});

test.each<[string, Partial<Progress>, ProblemCode[], SyncState]>([
  ['nothing to do', {}, [], 'IN_SYNC'],
  ['an entity flag that cannot be set', {}, ['ENTITY_FLAG_REFUSED'], 'IN_SYNC'],
  ['any other problem', {}, ['ENTITY_FLAG_REFUSED', 'UNKNOWN_MEMBER'], 'DEGRADED'],
  ['a try to come', { dueAt: NOW.toISOString() }, ['UPSTREAM_FAILED'], 'PENDING'],
  ['tries that do not help', { dueAt: NOW.toISOString(), stuck: true }, ['UPSTREAM_FAILED'], 'DEGRADED'],
])('the sync state with %s', (_title, rest, codes, state) => {
  const problems = codes.map((code) => problem(code, { en: '', nl: '' }));
  expect(syncStateOf({ ...newOrganisation('bergen', NOW).progress, ...rest, problems })).toBe(state);
});

test('a contact names an unknown member only if the entity has it, and the ledger did not put it there', () => {
  const { organisation, contact } = settled();
  const forgetful = { ...organisation, ownMembers: [] };
  expect([namesUnknownMember(organisation, contact), namesUnknownMember(forgetful, contact)]).toEqual([false, true]);
  expect(namesUnknownMember({ ...forgetful, entity: null }, contact)).toBe(false);
  expect(namesUnknownMember(forgetful, newContact('bo'))).toBe(false);
});

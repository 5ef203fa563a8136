import { describe, expect, test } from '@jest/globals';
import { absorbAccounts } from '../../../../src/domain/absorb/accounts.js';
import type { Account } from '../../../../src/domain/catalogue.js';
import { removeContact } from '../../../../src/domain/contact-edits.js';
import { deleteOrganisation } from '../../../../src/domain/edits.js';
import { foreignAccount } from '../../../../src/domain/new-records.js';
import { diagnose } from '../../../../src/domain/plan/diagnose.js';
import { simulate } from '../../../../src/domain/plan/effects.js';
import { linkedUsernames, usernameOf } from '../../../../src/domain/record-state.js';
import type { AccountRecord, ContactRecord, OrganisationRecord } from '../../../../src/domain/records.js';
import type { Situation } from '../../../../src/domain/situation.js';
import {
  accountNamed,
  ANNA,
  BO,
  CAS,
  CATALOGUE_WIDE,
  editByManager,
  foreignColleague,
  join,
  kinds,
  madeForEde,
  NOW,
  runSync,
  SERVICE_ACCOUNT,
  settled,
  signIn,
} from '../../../support/situations/examples.js';
import {
  contactObject,
  discovered,
  editInRegister,
  heldContact,
  unadopted,
} from '../../../support/situations/register.js';

const read = (situation: Situation, username: string, seen: Account | null) =>
  absorbAccounts(situation, new Map([[username, seen]]));

test('a deleted account is reported, leaves the entity and owns nothing', () => {
  const { situation, organisation } = settled('ACTIEF');
  expect(read(situation, ANNA, null)).toEqual([ANNA]);
  simulate(situation, NOW);
  expect(organisation.entity?.members).toEqual([SERVICE_ACCOUNT]);
  expect(organisation.seen?.owner).toBe(SERVICE_ACCOUNT);
  expect(diagnose(situation)).toMatchObject([{ code: 'ACCOUNT_MISSING', subject: ANNA }]);
});

test("an account that gets a deleted one's name is foreign, and gets nothing", () => {
  const { situation } = settled('INACTIEF');
  read(situation, ANNA, null);
  simulate(situation, NOW);
  Object.assign(situation.accounts.get(ANNA)!, { seen: accountNamed(ANNA) });
  expect(runSync(situation)).toEqual([]);
  expect(situation.accounts.get(ANNA)).toMatchObject({ origin: 'foreign', address: null });
});

test("a reading of a mere member does not undo another organisation's disabling of it", () => {
  const { situation } = settled('ACTIEF');
  const disabled = Object.assign(madeForEde(situation, BO, { enabled: false }), { disabledByGateway: true });
  read(situation, BO.toUpperCase(), accountNamed(BO));
  expect(disabled).toMatchObject({ disabledByGateway: true, seen: { enabled: false } });
});

test('an account that is new to the ledger is foreign', () => {
  const { situation } = settled();
  expect(read(situation, BO, accountNamed(BO))).toEqual([]);
  expect(situation.accounts.get(BO)).toEqual(foreignAccount(BO, accountNamed(BO)));
});

test("once an account was enabled by hand, a later disabling is not the gateway's", () => {
  const { situation, account } = settled('INACTIEF');
  read(situation, ANNA, { ...account.seen });
  expect(account.disabledByGateway).toBe(true);
  read(situation, ANNA, { ...account.seen, enabled: true });
  expect(account.disabledByGateway).toBe(false);
});

test("a name in the register takes Nextcloud's spelling, and other names stay", () => {
  const found = ['AWit', 'bo', null].map((username, i) => contactObject(`${i}@bergen.example`, [], { username }));
  const { situation, organisation } = discovered(found, { adopted: false });
  read(situation, 'AWit', accountNamed('awit'));
  expect(linkedUsernames(organisation)).toEqual(['awit', 'bo']);
});

test('an account that has joined is not swapped for one in other letter case', () => {
  const { situation, contact } = settled();
  read(situation, ANNA, accountNamed(ANNA.toUpperCase()));
  expect(usernameOf(contact)).toBe(ANNA);
});

test('an ordinary reading is no recheck: a foreign account keeps its own group when that role is held', () => {
  const { situation, organisation } = settled();
  const { account } = foreignColleague(situation, BO, { groups: ['vng-raadpleger'] });
  editInRegister(organisation, ({ contacts: [, bo] }) => bo.fields.roles.push(CATALOGUE_WIDE));
  runSync(situation);
  expect(account.seen.groups).toContain('vng-raadpleger');
});

test('an account that was deleted since a backup is lost', () => {
  const { situation, organisation, contact } = settled();
  organisation.progress.recheck = 'accounts';
  read(situation, ANNA, null);
  expect(contact.link?.standing).toBe('lost');
});

describe('a name that was claimed for a new account', () => {
  function claimed() {
    const built = settled();
    heldContact(built.organisation, CAS);
    const bo = join(built.situation, { email: BO, voornaam: 'Bo' });
    return { ...built, bo, claim: built.situation.accounts.get(BO)! };
  }

  test('stays claimed while it is free', () => {
    const { situation, bo, claim } = claimed();
    expect([read(situation, BO, null), claim.origin, usernameOf(bo)]).toEqual([[], 'claimed', BO]);
  });

  test.each(['Bo', BO])('is the gateway’s if an untouched account called %s has it', (displayName) => {
    const { situation, bo, claim } = claimed();
    read(situation, BO, accountNamed(BO, { displayName }));
    expect([claim.origin, claim.givenName, usernameOf(bo)]).toEqual(['created', displayName, BO]);
  });

  test.each<Partial<Account>>([
    { email: BO },
    { lastLogin: NOW.toISOString() },
    { groups: ['admin'] },
    { displayName: 'Boris' },
  ])("is somebody else's if its account has %j", (rest) => {
    const { situation, contact, bo, claim } = claimed();
    read(situation, BO, accountNamed(BO, rest));
    expect(claim).toEqual(foreignAccount(BO, accountNamed(BO, rest)));
    expect([bo.link, usernameOf(contact)]).toEqual([null, ANNA]);
  });

  test.each<[string, (record: OrganisationRecord, contact: ContactRecord) => void]>([
    ['contact', removeContact],
    ['organisation', (record) => deleteOrganisation(record)],
  ])('is given up when its %s is deleted', (_what, remove) => {
    const { situation, organisation, bo, claim } = claimed();
    remove(organisation, bo);
    read(situation, BO, null);
    expect([claim, bo.link]).toEqual([foreignAccount(BO, null), null]);
  });

  test('by another organisation is left to that one', () => {
    const { situation, claim } = claimed();
    claim.madeFor = { organisationId: 'ede', contactId: 'in-ede' };
    read(situation, BO, accountNamed(BO));
    expect(claim.origin).toBe('claimed');
  });
});

describe('when a contact gets another address', () => {
  function readdressed(arrange: (built: ReturnType<typeof settled>) => unknown = () => {}) {
    const built = settled();
    arrange(built);
    editByManager(built.organisation, built.contact, { email: BO });
    absorbAccounts(built.situation, new Map());
    return built;
  }

  test('an account that was never used is disabled, and a new one is made', () => {
    const { situation, contact, account } = readdressed();
    runSync(situation);
    expect([account.seen.enabled, usernameOf(contact), contact.invitation?.address]).toEqual([false, BO, BO]);
  });

  test.each<[string, (built: ReturnType<typeof settled>) => unknown]>([
    [
      'was adopted and never used',
      ({ account }) => Object.assign(account, { origin: 'adopted', mayReceivePassword: false }),
    ],
    ['is not there', ({ account }) => Object.assign(account, { seen: null })],
    ['had not joined', ({ contact, account }) => [signIn(account), (contact.link!.standing = 'invited')]],
    [
      'had not joined, and was not read',
      ({ situation, contact }) => [(situation.unread = new Set([ANNA])), (contact.link!.standing = 'invited')],
    ],
  ])('an account that %s is let go', (_which, arrange) => expect(readdressed(arrange).contact.link).toBeNull());

  test.each<[string, (built: ReturnType<typeof settled>) => unknown]>([
    ['has a password', ({ account }) => (account.mayReceivePassword = false)],
    ['was signed in to', ({ account }) => (account.seen.lastLogin = NOW.toISOString())],
    ['was not read', ({ situation }) => (situation.unread = new Set([ANNA]))],
    ['is not loaded', ({ situation }) => situation.accounts.delete(ANNA)],
  ])('an account that %s stays, with the address that it has proven', (_which, arrange) => {
    expect(readdressed(arrange).contact.link).toMatchObject({ username: ANNA, address: ANNA, standing: 'member' });
  });

  test.each<[string, Partial<AccountRecord>, string[]]>([
    ['a foreign account', { origin: 'foreign' }, []],
    ["an administrator's account", {}, ['admin']],
  ])('%s stays, and is asked nothing', (_which, rest, groups) => {
    const { situation, contact } = readdressed(({ account }) => {
      signIn(account);
      Object.assign(account, rest).seen.groups.push(...groups);
    });
    expect(kinds(runSync(situation))).toEqual(['UPDATE_CONTACT']);
    expect(usernameOf(contact)).toBe(ANNA);
  });

  test('an organisation that is not adopted keeps the name that it had', () => {
    const { situation, organisation, contact } = unadopted();
    editInRegister(organisation, ({ contacts: [anna] }) => (anna.fields.email = BO));
    absorbAccounts(situation, new Map());
    expect(contact.link?.username).toBe(ANNA);
  });
});

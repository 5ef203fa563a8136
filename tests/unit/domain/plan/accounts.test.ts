import { describe, expect, test } from '@jest/globals';
import type { Status } from '../../../../src/domain/catalogue.js';
import { removeContact } from '../../../../src/domain/contact-edits.js';
import { editOrganisation } from '../../../../src/domain/edits.js';
import { forgetFormerAccounts, planAccounts } from '../../../../src/domain/plan/accounts.js';
import type { AccountRecord, Membership } from '../../../../src/domain/records.js';
import type { Situation } from '../../../../src/domain/situation.js';
import {
  ANNA,
  BO,
  CAS,
  editByManager,
  foreignColleague,
  inEde,
  join,
  kinds,
  MANAGER,
  READER,
  runSync,
  settled,
} from '../../../support/situations/examples.js';

const ANNAS_GROUPS = ['gebruik-raadpleger', 'organisatie-beheerder'];

describe('a new account', () => {
  const creation = (status: Status, ede: Partial<Membership>) => {
    const { situation } = settled(status);
    join(situation, { email: BO, roles: [READER] });
    situation.elsewhere.set(BO, [inEde(ede)]);
    return planAccounts(situation);
  };

  test.each<[Status, Partial<Membership>, string[]]>([
    ['ACTIEF', { active: false }, ['gebruik-raadpleger']],
    ['CONCEPT', { active: false }, ['aanbod-beheerder', 'gebruik-raadpleger']],
  ])('of an organisation that is %s, beside %j, starts with %j', (status, ede, groups) => {
    expect(creation(status, ede)).toEqual([{ kind: 'CREATE_ACCOUNT', username: BO, displayName: BO, groups }]);
  });

  test('is not made for a contact that was removed meanwhile', () => {
    const { situation, organisation } = settled();
    removeContact(organisation, join(situation, { email: BO }));
    expect(planAccounts(situation)).toEqual([]);
  });
});

describe('a managed account', () => {
  test.each<[Status, Partial<Membership> | null, boolean, string[]]>([
    ['ACTIEF', null, true, ANNAS_GROUPS],
    ['INACTIEF', null, false, ANNAS_GROUPS],
    ['ACTIEF', { active: false }, true, ANNAS_GROUPS],
    ['ACTIEF', {}, true, ['aanbod-beheerder', ...ANNAS_GROUPS]],
    ['INACTIEF', {}, true, ['aanbod-beheerder']],
    ['INACTIEF', { active: false }, false, ['aanbod-beheerder', ...ANNAS_GROUPS]],
    ['ACTIEF', { proven: false }, true, ANNAS_GROUPS],
    ['INACTIEF', { proven: false }, false, ANNAS_GROUPS],
  ])('of an organisation that is %s, beside %j, has enabled = %s and %j', (status, ede, enabled, groups) => {
    const { situation, account } = settled(status);
    situation.elsewhere.set(ANNA, ede ? [inEde(ede)] : []);
    runSync(situation);
    expect(account.seen).toMatchObject({ enabled, groups });
  });

  test('keeps what an unproven active membership may have given it', () => {
    const { situation, organisation, account } = settled('ACTIEF');
    situation.elsewhere.set(ANNA, [inEde({ proven: false })]);
    account.seen.groups.push('aanbod-beheerder');
    editOrganisation(organisation, { status: 'INACTIEF' });
    runSync(situation);
    expect(account.seen).toMatchObject({ enabled: true, groups: ['aanbod-beheerder'] });
  });

  test("loses an inactive organisation's groups before another one enables it", () => {
    const { situation } = settled('INACTIEF', [MANAGER]);
    situation.elsewhere.set(ANNA, [inEde()]);
    expect(kinds(planAccounts(situation))).toEqual(['REMOVE_FROM_GROUP', 'ADD_TO_GROUP']);
    expect(kinds(runSync(situation)).at(-1)).toBe('ENABLE_ACCOUNT');
  });

  test('is disabled first, and loses the groups of a removed contact in the same round', () => {
    const { situation, organisation, contact } = settled('ACTIEF', [MANAGER]);
    removeContact(organisation, contact);
    expect(kinds(planAccounts(situation))).toEqual(['DISABLE_ACCOUNT', 'REMOVE_FROM_GROUP']);
  });

  test('that is enabled by hand without an active organisation is disabled again, and gains nothing first', () => {
    const { situation, account } = settled('INACTIEF');
    Object.assign(account.seen, { enabled: true, groups: [] });
    expect(planAccounts(situation)).toEqual([{ kind: 'DISABLE_ACCOUNT', username: ANNA }]);
  });

  test('that was disabled by hand stays so through a deactivation and an activation', () => {
    const { situation, organisation, account } = settled('ACTIEF');
    account.seen.enabled = false;
    for (const status of ['INACTIEF', 'ACTIEF'] as const) {
      editOrganisation(organisation, { status });
      expect(kinds(runSync(situation))).not.toContain('ENABLE_ACCOUNT');
    }
  });

  test('that is enabled already is not enabled again', () => {
    const { situation, account } = settled('ACTIEF');
    account.disabledByGateway = true;
    expect(planAccounts(situation)).toEqual([]);
  });

  test('has changes to its role groups undone, and keeps other groups', () => {
    const { situation, account } = settled();
    account.seen.groups = ['gebruik-raadpleger', 'staff', 'vng-raadpleger'];
    runSync(situation);
    expect(account.seen.groups).toEqual([...ANNAS_GROUPS, 'staff']);
  });

  test("follows its contact's name, unless it has that name already", () => {
    const { situation, organisation, contact, account } = settled();
    editByManager(organisation, contact, { achternaam: 'Wit' });
    expect(planAccounts(situation)).toEqual([{ kind: 'RENAME_ACCOUNT', username: ANNA, displayName: 'Anna Wit' }]);
    account.seen.displayName = 'Anna Wit';
    expect(runSync(situation)).toMatchObject([{ kind: 'UPDATE_CONTACT' }]);
    account.seen.displayName = 'Annie';
    expect(planAccounts(situation)).toEqual([]);
  });

  test('gets an address that a link has proven, unless it has that one already', () => {
    const { situation, account } = settled();
    account.pendingEmail = ANNA;
    expect(planAccounts(situation)).toEqual([{ kind: 'SET_ACCOUNT_ADDRESS', username: ANNA, address: ANNA }]);
    account.seen.email = ANNA.toUpperCase();
    expect(planAccounts(situation)).toEqual([]);
  });
});

test.each<[string, (situation: Situation, account: AccountRecord) => unknown]>([
  ['is an administrator', (_, { seen }) => seen?.groups.push('admin')],
  ['was not read', (situation) => (situation.unread = new Set([ANNA]))],
  ['is not loaded', ({ accounts }) => accounts.delete(ANNA)],
  ['is not there', (_, account) => (account.seen = null)],
])('an account that %s gets no step', (_which, arrange) => {
  const { situation, organisation, account } = settled('ACTIEF');
  editOrganisation(organisation, { status: 'INACTIEF' });
  arrange(situation, account);
  expect(planAccounts(situation)).toEqual([]);
});

describe('a foreign account', () => {
  test("that is removed loses that contact's groups, and keeps the rest", () => {
    const { situation, organisation } = settled('ACTIEF');
    const { contact, account } = foreignColleague(situation, BO, { groups: ['staff', 'vng-raadpleger'] });
    expect(account.seen.groups).toContain('gebruik-raadpleger');
    removeContact(organisation, contact);
    runSync(situation);
    expect(account.seen).toMatchObject({ enabled: true, groups: ['staff', 'vng-raadpleger'] });
    expect(organisation.entity?.members).not.toContain(BO);
  });

  test('stays enabled when its organisation is deactivated, so it loses the groups', () => {
    const { situation, organisation } = settled('ACTIEF');
    const { account } = foreignColleague(situation, BO);
    editOrganisation(organisation, { status: 'INACTIEF' });
    runSync(situation);
    expect(account.seen).toMatchObject({ enabled: true, groups: [] });
  });

  test('is never enabled or edited', () => {
    const { situation } = settled('ACTIEF');
    const { account } = foreignColleague(situation, BO, { enabled: false });
    Object.assign(account, { disabledByGateway: true, pendingEmail: CAS });
    expect(planAccounts(situation)).toEqual([]);
  });
});

describe('an account that was let go', () => {
  function letGo() {
    const built = settled();
    removeContact(built.organisation, built.contact);
    const remembered = () => (forgetFormerAccounts(built.situation), built.organisation.formerAccounts);
    return { ...built, remembered };
  }

  test('is remembered until it has lost everything, and a reading shows that', () => {
    const { situation, remembered } = letGo();
    expect(remembered()).toEqual([ANNA]);
    runSync(situation);
    situation.unread = new Set([ANNA]);
    expect(remembered()).toEqual([ANNA]);
    situation.unread = new Set();
    expect(remembered()).toEqual([]);
  });

  test('is remembered until another organisation has it enabled', () => {
    const { situation, remembered } = letGo();
    runSync(situation);
    situation.elsewhere.set(ANNA, [inEde()]);
    expect(remembered()).toEqual([ANNA]);
  });

  test('while it is an administrator loses its groups once it is none', () => {
    const { situation, account, remembered } = letGo();
    situation.elsewhere.set(ANNA, [inEde()]);
    situation.administrators.push(ANNA);
    runSync(situation);
    expect([remembered(), account.seen.groups]).toEqual([[ANNA], ANNAS_GROUPS]);
    situation.administrators.pop();
    runSync(situation);
    expect(account.seen.groups).toEqual(['aanbod-beheerder']);
  });

  test('and is gone is forgotten', () => {
    const { situation, remembered } = letGo();
    situation.accounts.delete(ANNA);
    expect(remembered()).toEqual([]);
  });
});

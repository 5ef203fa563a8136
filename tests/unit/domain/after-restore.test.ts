import { describe, expect, test } from '@jest/globals';
import { absorbAccounts } from '../../../src/domain/absorb/accounts.js';
import { distrustAccount, distrustOrganisation } from '../../../src/domain/backup.js';
import type { Account } from '../../../src/domain/catalogue.js';
import { editOrganisation } from '../../../src/domain/edits.js';
import { findContact, usernameOf } from '../../../src/domain/record-state.js';
import type { Situation } from '../../../src/domain/situation.js';
import {
  ANNA,
  BO,
  CATALOGUE_WIDE,
  colleague,
  foreignColleague,
  inEde,
  join,
  kinds,
  MANAGER,
  NOW,
  outsider,
  READER,
  runSync,
  settled,
} from '../../support/situations/examples.js';
import { editInRegister, type RegisterEdit } from '../../support/situations/register.js';

describe('after a restore', () => {
  /** `edit` and `found` are what happened since the backup. */
  function restore(situation: Situation, found: Record<string, Partial<Account>>, edit?: RegisterEdit) {
    distrustOrganisation(situation.organisation, NOW);
    for (const account of situation.accounts.values()) distrustAccount(account);
    editInRegister(situation.organisation, edit);
    for (const [username, rest] of Object.entries(found)) {
      absorbAccounts(situation, new Map([[username, { ...situation.accounts.get(username)!.seen!, ...rest }]]));
    }
  }
  const deactivate: RegisterEdit = ({ object }) => (object.fields.status = 'INACTIEF');
  const disabled = { [ANNA]: { enabled: false } };

  test('an account that was disabled with its organisation comes back with it', () => {
    const { situation, organisation, account } = settled('ACTIEF');
    restore(situation, disabled, deactivate);
    editOrganisation(organisation, { status: 'ACTIEF' });
    runSync(situation);
    editInRegister(organisation);
    expect([account.seen.enabled, account.disablingAssumed]).toEqual([true, undefined]);
  });

  test('so does one whose organisation is activated before the account is read', () => {
    const { situation, organisation, account } = settled('ACTIEF');
    restore(situation, {}, deactivate);
    editOrganisation(organisation, { status: 'ACTIEF' });
    account.seen.enabled = false;
    expect(kinds(runSync(situation))).toContain('ENABLE_ACCOUNT');
  });

  test('an account that is disabled although one of its organisations is active stays so', () => {
    const { situation } = settled('ACTIEF');
    situation.elsewhere.set(ANNA, [inEde({ active: false })]);
    restore(situation, disabled);
    expect(kinds(runSync(situation))).not.toContain('ENABLE_ACCOUNT');
  });

  test('an account that was disabled by hand before the backup stays so', () => {
    const { situation, organisation, account } = settled('ACTIEF');
    account.seen.enabled = false;
    restore(situation, disabled, deactivate);
    editOrganisation(organisation, { status: 'ACTIEF' });
    expect(kinds(runSync(situation))).not.toContain('ENABLE_ACCOUNT');
  });

  test('an account that the gateway had disabled, and was about to enable, is enabled', () => {
    const { situation } = settled('INACTIEF');
    situation.elsewhere.set(ANNA, [inEde()]);
    restore(situation, disabled);
    expect(kinds(runSync(situation))).toContain('ENABLE_ACCOUNT');
  });

  test.each([
    [[MANAGER], BO],
    [[READER], ANNA],
  ] as const)('the owner that the register names, with roles %j, leaves %s as owner', (roles, owner) => {
    const { situation, organisation } = settled();
    join(situation, { email: null });
    colleague(situation, BO, [...roles]);
    restore(situation, {}, ({ object }) => (object.owner = BO));
    expect(usernameOf(findContact(organisation, organisation.ownerContactId!)!)).toBe(owner);
  });

  test('an account that was deleted is not taken for one that the gateway disabled', () => {
    const account = { ...settled().account, seen: null };
    distrustAccount(account);
    expect(account.disabledByGateway).toBe(false);
  });

  test("a foreign account's disabling is never taken for the gateway's", () => {
    const account = outsider(settled().situation, BO);
    distrustAccount(account);
    expect(account.disabledByGateway).toBe(false);
  });

  test('an account that got an address since takes no password, and no older address', () => {
    const { situation, account } = settled();
    account.pendingEmail = ANNA;
    restore(situation, { [ANNA]: { email: BO } });
    expect(account).toMatchObject({ mayReceivePassword: false, pendingEmail: null });
  });

  test('an account that is still unused gets a new link', () => {
    const { situation } = settled();
    restore(situation, { [ANNA]: {} });
    expect(runSync(situation)).toMatchObject([{ kind: 'MAIL_INVITATION', purpose: 'password' }]);
  });

  test('a foreign account loses the groups of its roles that are held again, and keeps its own', () => {
    const { situation } = settled();
    const { account } = foreignColleague(situation, BO);
    const groups = ['gebruik-raadpleger', 'organisatie-beheerder', 'vng-raadpleger'];
    restore(situation, { [BO]: { groups } }, ({ contacts: [, bo] }) => bo.fields.roles.push(CATALOGUE_WIDE));
    runSync(situation);
    expect(account.seen.groups).toEqual(['gebruik-raadpleger', 'organisatie-beheerder']);
  });

  test('a foreign account loses the group of a role that was removed since', () => {
    const { situation } = settled();
    const { account } = foreignColleague(situation, BO);
    restore(situation, { [BO]: {} }, ({ contacts: [, bo] }) => (bo.fields.roles = []));
    runSync(situation);
    expect(account.seen.groups).toEqual([]);
  });
});

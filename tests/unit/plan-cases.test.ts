import { expect, test } from '@jest/globals';
import { absorbAccounts } from '../../src/domain/absorb/accounts.js';
import { linkAccount, removeContact } from '../../src/domain/contact-edits.js';
import { editOrganisation } from '../../src/domain/edits.js';
import { foreignAccount } from '../../src/domain/new-records.js';
import { diagnose } from '../../src/domain/plan/diagnose.js';
import { driftOf } from '../../src/domain/plan/drift.js';
import { applyEffect, simulate } from '../../src/domain/plan/effects.js';
import { nextRound } from '../../src/domain/plan/next-round.js';
import { plan } from '../../src/domain/plan/plan.js';
import { accountNamed, ANNA, join, NOW, SERVICE_ACCOUNT, settled } from '../support/situations/examples.js';

const BO = 'bo@bergen.example';
const kinds = (steps: { kind: string }[]) => steps.map(({ kind }) => kind);

test('the organisation object is written a round before its contacts, also when that write fails', () => {
  const { situation, organisation } = settled('ACTIEF');
  editOrganisation(organisation, { plaats: 'Bergen' });
  join(situation, { email: BO });

  const first = nextRound(plan(situation), 'all');
  expect(kinds(first)).toEqual(['UPDATE_ORGANISATION', 'CREATE_ACCOUNT']);
  const untried = plan(situation).filter((step) => !kinds(first).includes(step.kind));
  expect(kinds(nextRound(untried, 'all'))).toEqual(['CREATE_CONTACT']);
});

test('a server that ignores the written list of contacts is not asked again', () => {
  const { situation, organisation } = settled('ACTIEF');
  const ignoring = Object.assign({}, organisation.seen, { contactIds: [] });
  organisation.seen = ignoring;
  const [link] = plan(situation);
  expect(link.kind).toBe('LINK_ORGANISATION');
  applyEffect(situation, link, NOW, { organisation: ignoring });
  expect(plan(situation)).toEqual([]);
});

test("a contact's membership in other letter case gives way to the account's own spelling", () => {
  const { situation, organisation } = settled('ACTIEF');
  organisation.entity = { name: 'Bergen', active: true, members: [ANNA.toUpperCase(), SERVICE_ACCOUNT] };
  simulate(situation, NOW);
  expect(organisation.entity.members).toEqual([ANNA, SERVICE_ACCOUNT]);
  expect(diagnose(situation)).toEqual([]);
});

test('a deleted account leaves the entity, and is reported', () => {
  const { situation, organisation } = settled('ACTIEF');
  absorbAccounts(situation, new Map([[ANNA, null]]));
  simulate(situation, NOW);
  expect(organisation.entity?.members).toEqual([SERVICE_ACCOUNT]);
  expect(organisation.seen?.owner).toBe(SERVICE_ACCOUNT);
  expect(diagnose(situation)).toMatchObject([{ code: 'ACCOUNT_MISSING', subject: ANNA }]);
});

test("an account that gets a deleted one's name is foreign, and gets nothing", () => {
  const { situation } = settled('INACTIEF');
  absorbAccounts(situation, new Map([[ANNA, null]]));
  simulate(situation, NOW);
  Object.assign(situation.accounts.get(ANNA)!, { seen: accountNamed(ANNA) });
  expect(simulate(situation, NOW)).toEqual([]);
  expect(situation.accounts.get(ANNA)).toMatchObject({ origin: 'foreign', address: null });
});

test('a linked account that the sweep does not list is looked up, also if it was never read', () => {
  const { situation } = settled('ACTIEF');
  const rules = { roleGroups: situation.roleGroups, trustRegister: false, autoApprove: false, reviewEmail: null };
  const drifts = (listed: string[]) => driftOf(structuredClone(situation), {}, new Set(listed), rules, NOW);
  situation.accounts.delete(ANNA);
  simulate(situation, NOW);
  expect([drifts([ANNA]), drifts([])]).toEqual([null, 'other']);
});

test("a reading of a mere member does not undo another organisation's disabling of it", () => {
  const { situation } = settled('ACTIEF');
  const disabled = { ...foreignAccount(BO, accountNamed(BO, { enabled: false })), disabledByGateway: true };
  situation.accounts.set(BO, disabled);
  absorbAccounts(situation, new Map([[BO.toUpperCase(), accountNamed(BO)]]));
  expect(disabled).toMatchObject({ disabledByGateway: true, seen: { enabled: false } });
});

test('an account that was disabled by hand stays so through a deactivation and an activation', () => {
  const { situation, organisation, account } = settled('ACTIEF');
  account.seen.enabled = false;
  for (const status of ['INACTIEF', 'ACTIEF'] as const) {
    editOrganisation(organisation, { status });
    expect(kinds(simulate(situation, NOW))).not.toContain('ENABLE_ACCOUNT');
  }
  expect(diagnose(situation)).toMatchObject([{ code: 'DISABLED_BY_HAND', subject: ANNA }]);
});

test("an account loses an inactive organisation's groups before another one enables it", () => {
  const { situation, account } = settled('INACTIEF', ['ORGANISATIE_BEHEERDER']);
  situation.elsewhere.set(ANNA, [{ organisationId: 'ede', active: true, proven: true, roles: ['AANBOD_BEHEERDER'] }]);
  expect(kinds(simulate(situation, NOW))).toEqual(['REMOVE_FROM_GROUP', 'ADD_TO_GROUP', 'ENABLE_ACCOUNT']);
  expect(account.seen).toMatchObject({ enabled: true, groups: ['aanbod-beheerder'] });
});

test("a foreign account that is removed loses that contact's groups, and keeps the rest", () => {
  const { situation, organisation } = settled('ACTIEF');
  const seen = accountNamed(BO, { groups: ['staff', 'vng-raadpleger'] });
  situation.accounts.set(BO, foreignAccount(BO, seen));
  const contact = join(situation, { email: BO, roles: ['GEBRUIK_RAADPLEGER'] });
  linkAccount(organisation, contact, BO);
  simulate(situation, NOW);
  expect(seen.groups).toContain('gebruik-raadpleger');

  removeContact(organisation, contact);
  simulate(situation, NOW);
  expect(seen).toMatchObject({ enabled: true, groups: ['staff', 'vng-raadpleger'] });
  expect(organisation.entity?.members).not.toContain(BO);
});

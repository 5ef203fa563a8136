import { describe, expect, test } from '@jest/globals';
import type { OrganisationObject } from '../../../../src/domain/catalogue.js';
import { addContact } from '../../../../src/domain/contact-edits.js';
import { editOrganisation } from '../../../../src/domain/edits.js';
import { UpstreamError } from '../../../../src/domain/errors.js';
import { foreignAccount } from '../../../../src/domain/new-records.js';
import { conclude } from '../../../../src/domain/plan/conclude.js';
import { driftOf, hasDeletions, takesAccess, type Drift } from '../../../../src/domain/plan/drift.js';
import { simulate } from '../../../../src/domain/plan/effects.js';
import { plan } from '../../../../src/domain/plan/plan.js';
import type { AccountRecord } from '../../../../src/domain/records.js';
import type { Situation } from '../../../../src/domain/situation.js';
import {
  ANNA,
  BO,
  colleague,
  join,
  later,
  NOW,
  outsider,
  runSync,
  settled,
} from '../../../support/situations/examples.js';
import { readingAfter, RULES, type RegisterEdit } from '../../../support/situations/register.js';

const drift = (situation: Situation, edit?: RegisterEdit, listed: string[] | null = null, now = NOW) =>
  driftOf(situation, readingAfter(situation.organisation, edit), listed && new Set(listed), RULES, now);

const NARROWING: [string, RegisterEdit][] = [
  ['a deactivation', ({ object }) => (object.fields.status = 'INACTIEF')],
  ['a removed role', ({ contacts: [anna] }) => anna.fields.roles.pop()],
  ['a removed contact', ({ contacts }) => contacts.pop()],
];
const newData: RegisterEdit = ({ object }) => (object.fields.plaats = 'Bergen');

test('an organisation at rest has not drifted, in whatever order its data is read', () => {
  expect(drift(settled().situation, undefined, [ANNA])).toBeNull();
  expect(
    drift(
      settled().situation,
      (register) =>
        (register.object = Object.fromEntries(Object.entries(register.object).reverse()) as OrganisationObject),
    ),
  ).toBeNull();
});

test.each(NARROWING)('%s takes access away, also before any account is read', (_what, edit) => {
  const { organisation } = settled();
  expect(takesAccess(organisation, readingAfter(organisation, edit), RULES)).toBe(true);
  expect(drift({ ...settled().situation, unread: new Set([ANNA]) }, edit)).toBe('access');
});

test('plain data takes no access away, whatever is under way already', () => {
  const { organisation } = settled();
  organisation.progress.revoking = true;
  expect(takesAccess(organisation, readingAfter(organisation, newData), RULES)).toBe(false);
});

test('a group that was given by hand is a drift of access, and one that was taken is not', () => {
  const [given, taken] = [settled(), settled()];
  given.account.seen.groups = ['vng-raadpleger'];
  taken.account.seen.groups = [];
  expect([drift(given.situation), drift(taken.situation)]).toEqual(['access', 'other']);
});

test('new data is a drift, and so is a problem that is not listed yet', () => {
  const { situation, account } = settled();
  account.seen.enabled = false;
  expect([drift(settled().situation, newData), drift(situation)]).toEqual(['other', 'other']);
});

test('a contact who was left without an account is a drift', () => {
  const { situation, organisation } = settled();
  addContact(organisation, { email: BO }, { vouched: false });
  simulate(situation, NOW);
  expect(plan(situation)).toEqual([]);
  expect(drift(situation)).toBe('other');
});

test('a refused step that rests is no drift, unless there is another to take', () => {
  const { situation, organisation, account } = settled();
  editOrganisation(organisation, { plaats: 'Bergen' });
  const failure = { error: new UpstreamError('refused', 'No.'), step: plan(situation)[0], subject: null };
  conclude(situation, { failures: [failure], succeeded: new Set() }, NOW);
  expect(drift(situation)).toBeNull();
  account.seen.groups = [];
  expect(drift(situation)).toBe('other');
});

test('one that waits is left to its job, unless there is news or the job is over a minute late', () => {
  const { situation, organisation, account } = settled();
  Object.assign(organisation.progress, { dueAt: NOW.toISOString(), revoking: true });
  account.seen.groups = [];
  expect([60, 61].map((seconds) => drift(situation, undefined, null, later(seconds)))).toEqual([null, 'other']);
  organisation.progress.revoking = false;
  expect(drift(situation, newData)).toBe('other');
});

describe('an account that the sweep does not list', () => {
  test('is looked up, also if it was never read', () => {
    const { situation } = settled();
    colleague(situation, BO);
    expect(drift(situation, undefined, [ANNA])).toBe('other');
    situation.accounts.delete(BO);
    runSync(situation);
    expect([drift(situation, undefined, [ANNA, BO]), drift(situation, undefined, [ANNA])]).toEqual([null, 'other']);
  });

  test('is looked up while a contact rests on it, though it is known to be gone', () => {
    const { situation } = settled();
    colleague(situation, BO);
    situation.accounts.set(BO, foreignAccount(BO, null));
    simulate(situation, NOW);
    expect(drift(situation, undefined, [ANNA])).toBe('other');
  });

  test.each<[string, Partial<AccountRecord>, Drift]>([
    ['known to be gone', { seen: null }, null],
    ['only claimed', { origin: 'claimed' }, null],
    ['last seen to exist', {}, 'other'],
  ])('and that was let go and is %s: %#', (_what, rest, expected) => {
    const { situation, organisation } = settled();
    Object.assign(outsider(situation, BO), rest);
    organisation.formerAccounts = [BO];
    expect(drift(situation, undefined, [ANNA])).toBe(expected);
  });
});

test('only an object that was there, and is not found, counts as a deletion', () => {
  const { situation, organisation, contact } = settled();
  const unwritten = join(situation, { email: BO });
  const gone = (id: string) => hasDeletions(organisation, { contacts: { found: [], goneIds: [id] } });
  expect([hasDeletions(organisation, { object: null }), gone(contact.id)]).toEqual([true, true]);
  expect([hasDeletions(organisation, {}), gone(unwritten.id)]).toEqual([false, false]);
  expect(hasDeletions({ ...organisation, life: 'gone' }, { object: null })).toBe(false);
});

test('a problem that was stored in English only is no drift', () => {
  const { situation, organisation } = settled();
  organisation.entity!.members.push(BO);
  expect(drift(situation)).toBe('other');
  conclude(situation, { failures: [], succeeded: new Set() }, NOW);
  delete organisation.progress.problems[0].dutch;
  expect(drift(situation)).toBeNull();
});

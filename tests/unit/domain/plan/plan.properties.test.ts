import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { keepNotes } from '../../../../src/domain/absorb/notes.js';
import { canonical } from '../../../../src/domain/json.js';
import { applyEffect, simulate } from '../../../../src/domain/plan/effects.js';
import { nextRound } from '../../../../src/domain/plan/next-round.js';
import { plan } from '../../../../src/domain/plan/plan.js';
import { contactUsernames, isActive, isManaged } from '../../../../src/domain/record-state.js';
import { DEFAULT_ROLE_GROUPS } from '../../../../src/domain/roles.js';
import type { Situation } from '../../../../src/domain/situation.js';
import { isMailStep, takesAccessAway, type AdoptionStep, type Step } from '../../../../src/domain/steps.js';
import { NOW, SERVICE_ACCOUNT } from '../../../support/situations/examples.js';
import { histories, laterHistories, situationAfter, type History } from '../../../support/situations/generated.js';

const RUNS = { seed: Number(process.env.SEED ?? 20260301), numRuns: Number(process.env.RUNS ?? 300) };
const ROLE_GROUPS = Object.values(DEFAULT_ROLE_GROUPS);

/** Fails too when the check says that fewer than ten situations had what it is about. */
function always(check: (situation: Situation) => boolean | void, drawn = [histories, laterHistories]): void {
  let relevant = 0;
  const holds = (history: History) => {
    if (check(situationAfter(history)) !== false) relevant += 1;
  };
  for (const each of drawn) fc.assert(fc.property(each, holds), RUNS);
  expect(relevant).toBeGreaterThanOrEqual(10);
}

const inLaterLife = (check: (situation: Situation) => boolean | void) => always(check, [laterHistories]);

/** Goes round by round as a pass does, and shows each round before it is taken. */
function sync(situation: Situation, inspect: (round: Step[]) => void = () => {}): Step[] {
  const taken: Step[] = [];
  for (let rounds = 0; rounds < 30; rounds += 1) {
    keepNotes(situation);
    const round = nextRound(plan(situation), 'all');
    if (round.length === 0) return taken;
    inspect(round);
    for (const step of round) applyEffect(situation, step, NOW);
    taken.push(...round);
  }
  throw new Error(`The plan never ends: ${canonical(plan(situation))}`);
}

// Worked out here rather than by the plan's own helpers, so that a mistake in those shows.
function standingOf({ organisation, elsewhere }: Situation, username: string) {
  const active = organisation.approvedStatus === 'ACTIEF' && !['deleting', 'gone'].includes(organisation.life);
  const here = organisation.contacts
    .filter(({ link, suspended }) => link?.username === username && link.standing === 'member' && !suspended)
    .map(({ approved }) => ({ active, proven: true, roles: approved?.roles ?? [] }));
  return [...here, ...(elsewhere.get(username) ?? [])];
}

const earnedGroups = (situation: Situation, username: string) =>
  standingOf(situation, username).flatMap(({ active, roles }) =>
    active ? roles.map((role) => DEFAULT_ROLE_GROUPS[role]) : [],
  );

const isAdministrator = ({ accounts, administrators }: Situation, username: string) =>
  administrators.includes(username) || accounts.get(username)?.seen?.groups.includes('admin') === true;

const involved = ({ organisation }: Situation) => [...contactUsernames(organisation), ...organisation.formerAccounts];

const onAccounts = (steps: Step[], usernames: string[], kinds = /ACCOUNT|GROUP/) =>
  steps.filter((step) => kinds.test(step.kind) && 'username' in step && usernames.includes(step.username ?? ''));

describe('in any situation', () => {
  test('an administrator is never switched, renamed or regrouped', () =>
    always((situation) => {
      const administrators = involved(situation).filter((username) => isAdministrator(situation, username));
      expect(onAccounts(sync(situation), [...administrators, SERVICE_ACCOUNT])).toEqual([]);
      return administrators.some((username) => situation.accounts.get(username)?.origin === 'created');
    }));

  test('a foreign account is never switched or edited', () =>
    always((situation) => {
      const foreign = [...situation.accounts.values()].filter(({ origin }) => origin === 'foreign');
      const usernames = foreign.map(({ username }) => username);
      expect(onAccounts(sync(situation), usernames, /ACCOUNT/)).toEqual([]);
      return involved(situation).some((username) => usernames.includes(username));
    }));

  test('an account whose holder has yet to accept is untouched, and joins no entity', () =>
    always((situation) => {
      const invited = situation.organisation.contacts
        .flatMap(({ link }) => (link?.standing === 'invited' ? link.username : []))
        .filter((username) => !involved(situation).includes(username) && !isAdministrator(situation, username));
      expect(onAccounts(sync(situation), invited, /ACCOUNT|GROUP|ADD_MEMBER|_CONTACT/)).toEqual([]);
      return invited.length > 0;
    }));

  test('an account is enabled only with an active organisation, and after its other groups are gone', () =>
    always((situation) => {
      const steps = sync(situation, (round) => {
        for (const { username } of round.filter((step) => step.kind === 'ENABLE_ACCOUNT')) {
          const held = situation.accounts.get(username)?.seen?.groups.filter((group) => ROLE_GROUPS.includes(group));
          expect(standingOf(situation, username).some(({ active, proven }) => active && proven)).toBe(true);
          expect(earnedGroups(situation, username)).toEqual(expect.arrayContaining(held ?? []));
        }
      });
      return steps.some(({ kind }) => kind === 'ENABLE_ACCOUNT');
    }));

  test('the plan by itself never enables an account while it still takes a group from it', () =>
    always((situation) => {
      const steps = plan(situation);
      const losing = steps.flatMap((step) => (step.kind === 'REMOVE_FROM_GROUP' ? step.username : []));
      expect(onAccounts(steps, losing, /ENABLE/)).toEqual([]);
      return losing.length > 0;
    }));

  test('a managed account ends up enabled only with an active organisation, and with its groups alone', () =>
    always((situation) => {
      sync(situation);
      const managed = involved(situation)
        .flatMap((username) => situation.accounts.get(username) ?? [])
        .filter((account) => isManaged(account) && !isAdministrator(situation, account.username));
      for (const { username, seen, disabledByGateway } of managed) {
        const active = standingOf(situation, username).filter(({ active }) => active);
        if (seen && disabledByGateway) expect(active.filter(({ proven }) => proven)).toEqual([]);
        if (!seen?.enabled) continue;
        expect(active).not.toEqual([]);
        const held = seen.groups.filter((group) => ROLE_GROUPS.includes(group));
        expect(earnedGroups(situation, username)).toEqual(expect.arrayContaining(held));
      }
      return managed.length > 0;
    }));

  test('other groups and unknown members are left alone, and only an active organisation mails', () =>
    always((situation) => {
      const steps = sync(situation);
      expect(steps.filter((step) => 'group' in step && !ROLE_GROUPS.includes(step.group))).toEqual([]);
      expect(onAccounts(steps, ['stranger'], /MEMBER/)).toEqual([]);
      if (!isActive(situation.organisation)) expect(steps.filter(isMailStep)).toEqual([]);
    }));

  test('nothing is taken from an account that an active organisation gives it', () =>
    always((situation) => {
      const steps = sync(situation, (round) => {
        for (const step of round) {
          if (step.kind === 'REMOVE_FROM_GROUP')
            expect(earnedGroups(situation, step.username)).not.toContain(step.group);
          if (step.kind === 'DISABLE_ACCOUNT')
            expect(standingOf(situation, step.username).filter(({ active }) => active)).toEqual([]);
        }
      });
      return steps.some(takesAccessAway);
    }));

  test('a suspended contact is not mailed, and ends up owning nothing', () =>
    inLaterLife((situation) => {
      const { organisation } = situation;
      const suspended = organisation.contacts.filter(({ suspended, life }) => suspended && life !== 'deleting');
      const ids = suspended.map(({ id }) => id);
      const mails = sync(situation).filter(isMailStep);
      expect(mails.filter((step) => 'contactId' in step && ids.includes(step.contactId))).toEqual([]);
      expect(ids).not.toContain(organisation.ownerContactId);
      if (organisation.life !== 'present') return false;
      expect(suspended.filter(({ seen }) => seen?.owner !== SERVICE_ACCOUNT)).toEqual([]);
      return suspended.length > 0;
    }));

  test('the source of a merge mails nobody, keeps its members until it is closed, and is inactive afterwards', () =>
    inLaterLife((situation) => {
      const { organisation } = situation;
      const { merge } = organisation;
      if (!merge) return false;
      const steps = sync(situation);
      expect([...steps.filter(isMailStep), ...onAccounts(steps, merge.members, /REMOVE_MEMBER/)]).toEqual([]);
      if (merge.closed && organisation.life === 'present')
        expect(organisation.seen?.fields).toMatchObject({ status: 'INACTIEF', extra: { mergedInto: merge.into } });
    }));

  test('the register ends up with every participation, and with nothing that refers to a source', () =>
    inLaterLife((situation) => {
      const { organisation, deelnemers = [] } = situation;
      const accepted = Object.entries(organisation.participation ?? {});
      const byHand = organisation.seen?.deelnemers?.filter((id) => !organisation.ownDeelnemers?.includes(id)) ?? [];
      sync(situation);
      if (organisation.life !== 'present') return false;
      const { deelnames = [], deelnemers: listed = [] } = organisation.seen!;
      expect(accepted.map(([id]) => [id, deelnames.includes(id)])).toEqual(accepted);
      expect(new Set(listed)).toEqual(new Set([...deelnemers, ...byHand]));
      expect(situation.referrers ?? []).toEqual([]);
      return accepted.length > 0 || listed.length > 0;
    }));

  test('a round takes access away before all else, mails last, and never writes both kinds of object', () =>
    always((situation) => {
      sync(situation, (round) => {
        const planned = plan(situation);
        const writes = (suffix: string) => round.some(({ kind }) => kind.endsWith(suffix));
        if (planned.some(takesAccessAway)) expect(round).toEqual(planned.filter(takesAccessAway));
        if (round.some(isMailStep)) expect(planned.every(isMailStep)).toBe(true);
        expect(writes('_ORGANISATION') && (writes('_CONTACT') || writes('_OBJECT'))).toBe(false);
      });
    }));

  test('planning changes nothing, and after applying it gives no steps', () =>
    always((situation) => {
      const byRounds = structuredClone(situation);
      const before = JSON.stringify([situation.organisation, [...situation.accounts]]);
      plan(situation);
      expect(JSON.stringify([situation.organisation, [...situation.accounts]])).toBe(before);

      sync(byRounds);
      const steps = simulate(situation, NOW);
      keepNotes(situation);
      expect(plan(situation)).toEqual([]);
      // A dry run ends where the real rounds do.
      const outcome = ({ accounts, organisation }: Situation) => canonical([organisation.entity, [...accounts]]);
      expect(outcome(situation)).toBe(outcome(byRounds));
      return steps.length > 0;
    }));

  test('an account that was not read gets no step', () =>
    always((situation) => {
      const unread = [...situation.accounts.keys()];
      const hadSteps = onAccounts(plan(situation), unread).length > 0;
      expect(onAccounts(sync({ ...situation, unread: new Set(unread) }), unread)).toEqual([]);
      return hadSteps;
    }));

  test('an organisation that is not adopted gets no step', () =>
    always((situation) => {
      const hadSteps = plan(situation).length > 0;
      situation.organisation.adopted = false;
      expect(simulate(situation, NOW)).toEqual([]);
      return hadSteps;
    }));
});

test('the generated situations reach every kind of step that their changes can lead to', () => {
  // The type makes the compiler ask for each new kind. Adopting is not among the changes drawn.
  const counts: Record<Exclude<Step['kind'], AdoptionStep['kind']>, number> = {
    ...{ CREATE_ORGANISATION: 0, UPDATE_ORGANISATION: 0, LINK_ORGANISATION: 0, DELETE_ORGANISATION: 0 },
    ...{ CREATE_CONTACT: 0, UPDATE_CONTACT: 0, LINK_CONTACT: 0, DELETE_CONTACT: 0 },
    ...{ CREATE_ENTITY: 0, RENAME_ENTITY: 0, SWITCH_ENTITY: 0, ADD_MEMBER: 0, REMOVE_MEMBER: 0 },
    ...{ CREATE_ACCOUNT: 0, ENABLE_ACCOUNT: 0, DISABLE_ACCOUNT: 0, RENAME_ACCOUNT: 0, SET_ACCOUNT_ADDRESS: 0 },
    ...{ ADD_TO_GROUP: 0, REMOVE_FROM_GROUP: 0, MAIL_ACTIVATION: 0, MAIL_INVITATION: 0, MAIL_MEMBERSHIP: 0 },
    ...{ RELATE_ORGANISATION: 0, MOVE_OBJECT: 0, RETURN_CONTACT: 0, SET_ACCOUNT_MANAGER: 0 },
  };
  always((situation) => sync(situation).forEach(({ kind }) => (counts[kind as keyof typeof counts] += 1)));
  expect(Object.entries(counts).filter(([, count]) => count < 3)).toEqual([]);
});

import { addressesWithoutAccount } from '../absorb/assignment.js';
import { keepNotes } from '../absorb/notes.js';
import type { RegisterObservation } from '../absorb/observation.js';
import { absorbRegister } from '../absorb/register.js';
import { same } from '../json.js';
import { setApart } from '../large-values.js';
import { problemKey } from '../problems.js';
import { accountsInvolved, restsOnAccount } from '../record-state.js';
import type { OrganisationRecord } from '../records.js';
import type { Situation, SyncRules } from '../situation.js';
import { takesAccessAway } from '../steps.js';
import { isResting, standingProblems } from './conclude.js';
import { plan } from './plan.js';

const OVERDUE_MS = 60_000;

/** `access`: somebody has more than they should. */
export type Drift = 'access' | 'other' | null;

/** What a sync would find to do or to note. Changes the situation that it is given. */
export function driftOf(
  situation: Situation,
  seen: RegisterObservation,
  listedAccounts: ReadonlySet<string> | null,
  rules: SyncRules,
  now: Date,
): Drift {
  const { organisation, accounts } = situation;
  const { dueAt } = organisation.progress;
  const before = JSON.stringify(organisation);
  const events = absorbRegister(organisation, seen, rules);
  setApart(organisation);
  keepNotes(situation);
  const steps = plan(situation);
  if (steps.some(takesAccessAway) || (events.length > 0 && organisation.progress.revoking)) return 'access';
  // One that waits has a job, and is left to its back-off unless there is news.
  if (dueAt !== null) return events.length > 0 || now.getTime() - Date.parse(dueAt) > OVERDUE_MS ? 'other' : null;

  const isKnownAbsent = (username: string) => {
    const account = accounts.get(username);
    const isRelied = organisation.contacts.some((contact) => restsOnAccount(contact, username));
    return account?.origin === 'claimed' || (account?.seen === null && !isRelied);
  };
  const vanished = (username: string) => listedAccounts?.has(username) === false && !isKnownAbsent(username);
  const differs =
    (JSON.stringify(organisation) !== before && !same(organisation, JSON.parse(before))) ||
    accountsInvolved(organisation).some(vanished) ||
    addressesWithoutAccount(organisation).length > 0 ||
    steps.some((step) => !isResting(organisation.progress, step, now)) ||
    !same(standingProblems(situation).map(problemKey), organisation.progress.problems.map(problemKey));
  return differs ? 'other' : null;
}

/** Whether these objects, as a poll has listed them, take access from anybody. Changes the record that it is given. */
export function takesAccess(record: OrganisationRecord, seen: RegisterObservation, rules: SyncRules): boolean {
  record.progress.revoking = false;
  absorbRegister(record, seen, rules);
  return record.progress.revoking;
}

export const hasDeletions = (record: OrganisationRecord, { object, contacts }: RegisterObservation) =>
  (object === null && record.life === 'present') ||
  record.contacts.some(({ id, life }) => life === 'present' && contacts?.goneIds.includes(id));

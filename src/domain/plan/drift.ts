import { keepNotes } from '../absorb/accounts.js';
import type { RegisterObservation } from '../absorb/observation.js';
import { absorbRegister } from '../absorb/register.js';
import { same } from '../json.js';
import { accountsInvolved, restsOnAccount } from '../record-state.js';
import type { Situation, SyncRules } from '../situation.js';
import { isResting, standingProblems } from './conclude.js';
import { plan } from './plan.js';

const OVERDUE_MS = 60_000;

/** Whether a sync would find anything to do or to note. Changes the situation that it is given. */
export function hasDrifted(
  situation: Situation,
  seen: RegisterObservation,
  listedAccounts: ReadonlySet<string> | null,
  rules: SyncRules,
  now: Date,
): boolean {
  const { organisation, accounts } = situation;
  const { dueAt } = organisation.progress;
  const before = JSON.stringify(organisation);
  const events = absorbRegister(organisation, seen, rules);
  // One that waits has a job, and is left to its back-off unless there is news.
  if (dueAt !== null) return events.length > 0 || now.getTime() - Date.parse(dueAt) > OVERDUE_MS;

  keepNotes(situation);
  const isKnownAbsent = (username: string) => {
    const account = accounts.get(username);
    const isRelied = organisation.contacts.some((contact) => restsOnAccount(contact, username));
    return account?.origin === 'claimed' || (account?.seen === null && !isRelied);
  };
  const vanished = (username: string) => listedAccounts?.has(username) === false && !isKnownAbsent(username);
  return (
    (JSON.stringify(organisation) !== before && !same(organisation, JSON.parse(before))) ||
    accountsInvolved(organisation).some(vanished) ||
    plan(situation).some((step) => !isResting(organisation.progress, step, now)) ||
    !same(standingProblems(situation), organisation.progress.problems)
  );
}

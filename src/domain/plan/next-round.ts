/** Which of the planned steps go in the next round. */
import type { OrganisationRecord } from '../records.js';
import { accountOf, isMailStep, takesAccessAway, type Step } from '../steps.js';
import { contactWrites } from './objects.js';

/** Between rounds a sync notices new changes, so a deactivation never waits for 500 accounts to be made. */
export const STEPS_A_ROUND = 32;

/** `all`, or only what takes access away: `accounts` where the entity may not be as the ledger has it. */
export type Reach = 'all' | 'narrowing' | 'narrowing accounts';

/** What takes access away goes first. Mail goes last, so that whoever follows a link finds everything in place. */
export function nextRound(steps: Step[], reach: Reach): Step[] {
  const narrowing = steps.filter(takesAccessAway);
  if (reach === 'narrowing accounts') return narrowing.filter((step) => accountOf(step) !== null);
  if (narrowing.length > 0 || reach === 'narrowing') return narrowing;
  const calls = steps.filter((step) => !isMailStep(step));
  return calls.length > 0 ? organisationBeforeContacts(calls).slice(0, STEPS_A_ROUND) : steps;
}

/** A new organisation's contacts follow it within the round, so that they do not wait for the slow accounts. */
export function withNewContacts(round: Step[], record: OrganisationRecord): Step[] {
  if (!round.some(({ kind }) => kind === 'CREATE_ORGANISATION')) return round;
  return [...round, ...contactWrites(record).filter(({ kind }) => kind === 'CREATE_CONTACT')].slice(0, STEPS_A_ROUND);
}

/** On OpenRegister 1.0.1 a write rewrites the organisation that the object refers to, and can undo a parallel write. */
function organisationBeforeContacts(calls: Step[]): Step[] {
  const writesOrganisation = calls.some(({ kind }) => kind.endsWith('_ORGANISATION'));
  return writesOrganisation ? calls.filter(({ kind }) => !/_(CONTACT|OBJECT)$/.test(kind)) : calls;
}

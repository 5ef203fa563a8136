/** Decides what the next round of calls is, and writes down beforehand what must survive a crash in it. */
import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import { keepNotes } from '../../domain/absorb/accounts.js';
import type { MailRequest } from '../../domain/mail.js';
import { isResting } from '../../domain/plan/conclude.js';
import { applyEffect } from '../../domain/plan/effects.js';
import { plan } from '../../domain/plan/plan.js';
import { eventsForWhatHappened, isAudited } from '../../domain/plan/step-events.js';
import type { OrganisationRecord } from '../../domain/records.js';
import type { Situation } from '../../domain/situation.js';
import { isMailStep, stepKey, takesAccessAway, type MailStep, type Step } from '../../domain/steps.js';
import type { Outcome } from './apply.js';
import type { Attempts } from './attempts.js';

/** Between rounds a sync notices new changes, so a deactivation never waits for 500 accounts to be made. */
const STEPS_A_ROUND = 32;

/** With `registerKnown` false, accounts can still lose access, and nothing else is done. */
export function nextSteps(situation: Situation, attempts: Attempts, registerKnown: boolean, now: Date): Step[] {
  keepNotes(situation);
  const { progress } = situation.organisation;
  const steps = plan(situation).filter((step) => !attempts.hasTried(step) && !isResting(progress, step, now));

  const narrowing = steps.filter((step) => takesAccessAway(step) && (registerKnown || step.kind !== 'REMOVE_MEMBER'));
  if (narrowing.length > 0 || !registerKnown || attempts.cutOff) return narrowing;
  // Mail goes last, so that whoever follows a link finds everything in place.
  const calls = steps.filter((step) => !isMailStep(step));
  return calls.length > 0 ? organisationBeforeContacts(calls).slice(0, STEPS_A_ROUND) : steps;
}

/** On OpenRegister 1.0.1 a write to a contact rewrites its organisation's object, and can undo a parallel write. */
function organisationBeforeContacts(calls: Step[]): Step[] {
  const writesOrganisation = calls.some(({ kind }) => kind.endsWith('_ORGANISATION'));
  return writesOrganisation ? calls.filter(({ kind }) => !kind.endsWith('_CONTACT')) : calls;
}

export function writeAhead(situation: Situation, steps: Step[], now: Date): void {
  const { progress } = situation.organisation;
  progress.untouched = false;
  progress.dueAt ??= now.toISOString();
  progress.unconfirmed.push(...steps.filter((step) => isAudited(situation, step)));
  for (const step of steps) {
    const account = step.kind === 'DISABLE_ACCOUNT' && situation.accounts.get(step.username);
    if (account) account.disabledByGateway = true;
  }
}

export function recordOutcomes(tx: LedgerTransaction, situation: Situation, outcomes: Outcome[]): void {
  const { progress } = situation.organisation;
  const steps = outcomes.map(({ step }) => step);
  for (const { step, reply } of outcomes) applyEffect(situation, step, tx.now, reply);
  tx.audit(...eventsForWhatHappened(situation, steps));
  const done = new Set(steps.map(stepKey));
  progress.unconfirmed = progress.unconfirmed.filter((step) => !done.has(stepKey(step)));
}

/** After a fresh reading, which shows what became of the steps whose answer never came. */
export function recordUnconfirmed(tx: LedgerTransaction, situation: Situation): void {
  const { progress } = situation.organisation;
  const steps = new Map(progress.unconfirmed.map((step) => [stepKey(step), step]));
  tx.audit(...eventsForWhatHappened(situation, [...steps.values()]));
  progress.unconfirmed = [];
}

/** Mail is queued in the same transaction that notes it as sent. */
export function queueMail(tx: LedgerTransaction, situation: Situation, steps: MailStep[]): void {
  recordOutcomes(
    tx,
    situation,
    steps.map((step) => ({ step, reply: {} })),
  );
  tx.mail(...steps.flatMap((step) => mailFor(situation.organisation, step) ?? []));
}

function mailFor({ id: organisationId, contacts }: OrganisationRecord, step: MailStep): MailRequest | null {
  if (step.address === null) return null;
  const mail = { to: step.address, organisationId };
  if (step.kind === 'MAIL_ACTIVATION') return { ...mail, template: 'organisation-activated' };
  const { contactId } = step;
  if (step.kind === 'MAIL_MEMBERSHIP') return { ...mail, contactId, template: 'added-to-organisation' };
  const invitationId = contacts.find(({ id }) => id === contactId)?.invitation?.id;
  return { ...mail, contactId, invitationId, template: `invitation-${step.purpose}` };
}

/** What a pass writes down around a round of calls, so that a crash in it loses nothing. */
import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import { markChanged } from '../../domain/edits.js';
import type { MailRequest } from '../../domain/mail.js';
import { applyEffect } from '../../domain/plan/effects.js';
import { eventsForWhatHappened, isAudited } from '../../domain/plan/step-events.js';
import type { OrganisationRecord } from '../../domain/records.js';
import type { Situation } from '../../domain/situation.js';
import { stepKey, subjectOf, type MailStep, type Step } from '../../domain/steps.js';
import type { Outcome } from './apply.js';

export function writeAhead(situation: Situation, steps: Step[], now: Date): void {
  const { organisation, accounts } = situation;
  const { progress } = organisation;
  progress.untouched = false;
  progress.dueAt ??= now.toISOString();
  progress.unconfirmed.push(...steps.filter((step) => isAudited(situation, step)));
  for (const step of steps) {
    const contact = organisation.contacts.find(({ id }) => id === subjectOf(step));
    const account = step.kind === 'DISABLE_ACCOUNT' && accounts.get(step.username);
    if (account) account.disabledByGateway = true;
    else if (step.kind === 'CREATE_ORGANISATION') organisation.sent = { status: step.fields.status };
    else if (step.kind === 'UPDATE_ORGANISATION') organisation.sent = { ...step.patch };
    else if (step.kind === 'CREATE_CONTACT' && contact)
      contact.sent = { roles: step.fields.roles, email: step.fields.email };
    else if (step.kind === 'UPDATE_CONTACT' && contact) contact.sent = { ...step.patch };
  }
}

export function recordOutcomes(tx: LedgerTransaction, situation: Situation, outcomes: Outcome[]): void {
  const { organisation } = situation;
  const { progress } = organisation;
  const steps = outcomes.map(({ step }) => step);
  const wasRevoking = progress.revoking;
  progress.revoking = false;
  const outside = outcomes.flatMap(({ step, reply }) => applyEffect(situation, step, tx.now, reply));
  tx.audit(...eventsForWhatHappened(situation, steps), ...outside);
  // An answer showed that somebody took access away. This pass may not have read those accounts, so it starts again.
  if (progress.revoking) markChanged(organisation, progress.actor, tx.now);
  progress.revoking ||= wasRevoking;
  const done = new Set(steps.map(stepKey));
  progress.unconfirmed = progress.unconfirmed.filter((step) => !done.has(stepKey(step)));
}

/** After a fresh reading, which shows what became of the steps whose answer never came. */
export function recordUnconfirmed(tx: LedgerTransaction, situation: Situation, wasRead: (step: Step) => boolean): void {
  const { progress } = situation.organisation;
  const steps = new Map(progress.unconfirmed.filter(wasRead).map((step) => [stepKey(step), step]));
  tx.audit(...eventsForWhatHappened(situation, [...steps.values()]));
  progress.unconfirmed = progress.unconfirmed.filter((step) => !wasRead(step));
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

function mailFor({ id: organisationId, contacts, progress }: OrganisationRecord, step: MailStep): MailRequest | null {
  if (step.address === null) return null;
  const mail = { to: step.address, organisationId, cause: progress.cause };
  if (step.kind === 'MAIL_ACTIVATION') return { ...mail, template: 'organisation-activated' };
  const { contactId } = step;
  const contact = contacts.find(({ id }) => id === contactId);
  if (step.kind === 'MAIL_INVITATION')
    return { ...mail, contactId, invitationId: contact?.invitation?.id, template: `invitation-${step.purpose}` };
  const otherOrganisationId = contact?.link?.mergedFrom;
  return {
    ...mail,
    contactId,
    otherOrganisationId,
    template: otherOrganisationId ? 'organisation-merged' : 'added-to-organisation',
  };
}

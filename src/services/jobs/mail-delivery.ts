/** What the ledger says and notes about one mail. */
import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import { expiryFrom } from '../../domain/contact-edits.js';
import { findJoinRequest } from '../../domain/join-requests.js';
import { deelnamesOf } from '../../domain/joint-bodies.js';
import { MAIL_LIMITS, mailboxOf, type MailRequest } from '../../domain/mail.js';
import { setProblems } from '../../domain/plan/conclude.js';
import { mailRefused } from '../../domain/plan/diagnose.js';
import { findContact, isDeleted } from '../../domain/record-state.js';
import {
  SYSTEM,
  type ContactRecord,
  type Invitation,
  type JoinRequest,
  type OrganisationRecord,
} from '../../domain/records.js';

/** What a mail is about. */
export interface Subject {
  record: OrganisationRecord;
  contact?: ContactRecord;
  invitation?: Invitation;
  request?: JoinRequest;
  /** The source of a merge, or the joint body. */
  other?: OrganisationRecord;
}

/** Null for a mail that is outdated, or has to wait. */
export async function clearForSending(
  tx: LedgerTransaction,
  mail: MailRequest,
): Promise<(Subject & { turnId?: string }) | null> {
  const subject = await subjectOfMail(tx, mail);
  if (!subject) return null;
  const { cause = 'staff', to } = mail;
  const turn =
    cause === 'staff'
      ? undefined
      : await tx.allowances.take({ key: `mail:${cause}:${mailboxOf(to)}`, ...MAIL_LIMITS[cause] });
  const { invitation } = subject;
  if (turn?.id === null) {
    postpone(tx, mail, invitation, turn.waitMs);
    return null;
  }
  if (invitation?.undelivered) Object.assign(invitation, { undelivered: null, expiresAt: expiryFrom(tx.now) });
  return { ...subject, turnId: turn?.id };
}

/** A notice that a stranger caused is dropped: anybody could have it come back every day. */
function postpone(tx: LedgerTransaction, mail: MailRequest, invitation: Invitation | undefined, waitMs: number): void {
  const { organisationId, contactId: subject, template, cause } = mail;
  const waits = invitation !== undefined || cause !== 'anonymous';
  if (waits) tx.mailAt(new Date(tx.now.getTime() + waitMs), mail);
  if (invitation?.undelivered === 'waiting') return;
  if (invitation) invitation.undelivered = 'waiting';
  tx.audit({ actor: SYSTEM, action: 'mail.limited', organisationId, subject, details: { template, waits } });
}

/** The link may have been used already. */
export async function recordSending(tx: LedgerTransaction, { organisationId, invitationId }: MailRequest, at: Date) {
  for (const { invitation } of (await tx.organisation(organisationId))?.contacts ?? []) {
    if (invitation && invitation.id === invitationId) invitation.sentAt = at.toISOString();
  }
}

export async function recordFailure(tx: LedgerTransaction, mail: MailRequest, error: unknown, final: boolean) {
  const { organisationId, contactId: subject, template } = mail;
  const cause = (error as { code?: string }).code ?? 'unknown';
  tx.audit({ actor: SYSTEM, action: 'mail.failed', organisationId, subject, details: { template, cause, final } });
  const { record, invitation } = (final && (await subjectOfMail(tx, mail))) || {};
  if (!record || !invitation) return;
  invitation.undelivered = 'refused';
  // Here rather than by a sync, so that the problem shows at the moment that the invitation stops being SENT.
  tx.audit(...setProblems(record, [...record.progress.problems, mailRefused(subject ?? null)]));
}

async function subjectOfMail(tx: LedgerTransaction, mail: MailRequest): Promise<Subject | null> {
  const { organisationId, contactId, joinRequestId, otherOrganisationId } = mail;
  const record = await tx.organisation(organisationId);
  if (!record || isDeleted(record)) return null;
  const contact = contactId ? findContact(record, contactId) : undefined;
  const isOpen = contact?.invitation?.id === mail.invitationId && !contact?.invitation?.accepted;
  const invitation = (isOpen && contact?.invitation) || undefined;
  const request = joinRequestId ? findJoinRequest(record, joinRequestId, tx.now) : undefined;
  if ((contactId && !contact) || (mail.invitationId && !invitation) || (joinRequestId && !request)) return null;

  const other = otherOrganisationId ? await tx.organisation(otherOrganisationId) : undefined;
  const subject = { record, contact, invitation, request, other };
  return (STILL_TRUE[mail.template]?.(subject) ?? true) ? subject : null;
}

/** A mail can wait for hours, and what it tells may have been undone by then. */
const STILL_TRUE: Partial<Record<MailRequest['template'], (subject: Subject) => boolean>> = {
  'registration-rejected': ({ record }) => !!record.rejection?.reason,
  'deelnemer-added': ({ record, other }) => deelnamesOf(record).includes(other?.id ?? ''),
  'access-suspended': ({ contact }) => !!contact?.suspended,
  'access-restored': ({ contact }) => !contact?.suspended,
  'join-confirm': ({ request }) => !request?.proven,
};

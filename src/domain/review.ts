import { eraseContact } from './contact-edits.js';
import { deleteOrganisation, editOrganisation } from './edits.js';
import { heldChanges } from './held-changes.js';
import { approvedContacts, isBeingMerged, isDeleted, organisationFields } from './record-state.js';
import type { ContactRecord, OrganisationRecord } from './records.js';
import { addressOf } from './sameness.js';

/** Where a registration stands. Only the ledger says so. */

export const REVIEW_STATES = ['WAITING', 'APPROVED', 'REJECTED'] as const;
export type ReviewState = (typeof REVIEW_STATES)[number];

export const reviewStateOf = ({ wasActive, rejection }: OrganisationRecord): ReviewState =>
  wasActive ? 'APPROVED' : rejection ? 'REJECTED' : 'WAITING';

export function rejectRegistration(record: OrganisationRecord, reason: string | null, now: Date): void {
  editOrganisation(record, { status: 'INACTIEF' });
  record.rejection = { at: now.toISOString(), reason };
}

/** Every change of a record passes here as it is stored, whether the API or the register made it. */
export function noteDecision(record: OrganisationRecord, before: OrganisationRecord | undefined, now: Date): void {
  if (!record.adopted) return;
  if (record.wasActive && !before?.wasActive) record.approvedAt ??= now.toISOString();
  if (before && reviewStateOf(before) === 'WAITING' && reviewStateOf(record) !== 'WAITING')
    record.decidedAt ??= now.toISOString();
}

/** From when its time to be cleared out runs. Null for one that stays. */
export function retainedSince(record: OrganisationRecord): number | null {
  const { rejection } = record;
  const stays =
    !rejection || rejection.kept || isDeleted(record) || isBeingMerged(record) || heldChanges(record).length > 0;
  return stays ? null : Date.parse(rejection.at);
}

export function clearOut(record: OrganisationRecord): void {
  for (const contact of record.contacts) eraseContact(record, contact);
  deleteOrganisation(record);
}

/** When a contact's access was last confirmed, or else given. Null while it has none to confirm. */
export function accessCheckedAt({ approved, accessReviewedAt, seen }: ContactRecord): number | null {
  return (approved && Date.parse(accessReviewedAt ?? seen?.createdAt ?? '')) || null;
}

/** Where mail about a registration goes. */
export const registrantOf = (record: OrganisationRecord) =>
  approvedContacts(record)[0]?.approved?.address ?? addressOf(organisationFields(record).email);

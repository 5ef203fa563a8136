/** Rejecting a held change undoes it in the register. */
import type { Status } from './catalogue.js';
import { removeContact } from './contact-edits.js';
import { editOrganisation } from './edits.js';
import type { HeldChange } from './held-changes.js';
import { findContact } from './record-state.js';
import type { ContactRecord, OrganisationRecord } from './records.js';
import { canStore } from './standing.js';
import type { Wording } from './wording.js';

export interface Undoing {
  /** What it would do, in words. */
  description: string;
  /** Gives the record that it changed. Null for a change that cannot be rejected. */
  carryOut: (() => OrganisationRecord) | null;
}

export interface UndoContext {
  /** The other organisations that hold the change's contact. */
  holders: OrganisationRecord[];
  /** Whether the register's schema has a word for it. */
  allowsStatus: (status: Status) => boolean;
}

const undoing = (description: string, record: OrganisationRecord, edit: () => unknown): Undoing => ({
  description,
  carryOut: () => (edit(), record),
});

export function undoingOf(record: OrganisationRecord, change: HeldChange, context: UndoContext): Undoing {
  const contact = record.contacts.find(({ id }) => id === change.contactId);
  if (!contact) {
    const { approvedStatus } = record;
    const nearestFirst: Status[] = [approvedStatus, 'INACTIEF', 'CONCEPT'];
    const status = nearestFirst.find((one) => context.allowsStatus(one) && canStore(record, one)) ?? approvedStatus;
    return undoing(`Writes status ${status} to the register.`, record, () => editOrganisation(record, { status }));
  }
  const { address, roles } = contact.approved ?? { address: null, roles: [] };
  if (change.kind === 'CONTACT_ADDED') return undoingOfAddition(record, contact, context);
  if (change.kind === 'CONTACT_MOVED') return movingBack(record, contact, change.to);
  if (change.kind === 'ADDRESS_CHANGED') {
    const description = address
      ? `Writes address ${address} back to the register.`
      : 'Clears the address in the register.';
    return undoing(description, record, () => (contact.pending.email = address));
  }
  return undoing(
    'Takes these roles off the contact in the register.',
    record,
    () => (contact.pending.roles = [...roles]),
  );
}

function undoingOfAddition(record: OrganisationRecord, contact: ContactRecord, { holders }: UndoContext): Undoing {
  for (const holder of holders) {
    const there = findContact(holder, contact.id);
    if (holder.adopted && there?.approved) return movingBack(holder, there, record.id);
  }
  if (!contact.seen?.username) {
    return undoing('Deletes the contact from the register.', record, () => removeContact(record, contact));
  }
  return { description: cannotBeRejected(record).en, carryOut: null };
}

/** Why an undoing has no `carryOut`. */
export const cannotBeRejected = ({ id }: OrganisationRecord): Wording => ({
  en:
    'This contact names an account, so rejecting does not delete it. If a backup was restored, approve it and run ' +
    `"orgsync adopt ${id}". Otherwise remove it with removeContactpersoon.`,
  nl:
    'Bij deze contactpersoon staat een account, dus afwijzen kan niet. Is er een back-up teruggezet? Keur de ' +
    `wijziging dan goed en voer "orgsync adopt ${id}" uit. Verwijder anders de contactpersoon.`,
});

const movingBack = (record: OrganisationRecord, contact: ContactRecord, from: string | null) =>
  undoing(`Moves the contact back to organisation ${record.id}.`, record, () => (contact.returning = { from }));

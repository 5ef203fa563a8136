/** Takes what was read in the register into a record: follows data and whatever narrows access, and holds the rest. */
import { isUnwrittenRegistration, recheckOrganisation, recoverSuspensions, withdrawRegistration } from '../backup.js';
import { MAX_ANONYMOUS_CONTACTS, type ContactObject, type OrganisationObject } from '../catalogue.js';
import { forgetContact, keepOwner } from '../contact-edits.js';
import { deleteOrganisation, editOrganisation } from '../edits.js';
import { admitContact, approveHeldChanges, heldChanges } from '../held-changes.js';
import { forgetFormerDeelnemers } from '../joint-bodies.js';
import { newContact } from '../new-records.js';
import {
  approvedContacts,
  contactFields,
  hasMoved,
  hasOnlyUsername,
  namesUnknownMember,
  statusOf,
} from '../record-state.js';
import type { ContactRecord, OrganisationRecord } from '../records.js';
import type { SyncRules } from '../situation.js';
import { linkAsNamed, nameAccounts } from './adoption.js';
import { absorbEntity } from './entity.js';
import { absorbContact, absorbOrganisation } from './objects.js';
import { isComplete, noting, type Note, type RegisterObservation } from './observation.js';
import { addRegistrant } from './registrant.js';

export const absorbRegister = (record: OrganisationRecord, seen: RegisterObservation, rules: SyncRules) =>
  noting(record.id, (note) => {
    if (record.progress.recheck === 'register' && isUnwrittenRegistration(record)) {
      // Only a whole reading tells how much of it was written since the backup.
      if (!isComplete(seen)) return;
      recheckRegistration(record, seen, note);
    }
    if (seen.object && seen.entity) absorbEntity(record, seen.object, seen.entity, rules, note);
    if (seen.entity !== undefined) record.entity = seen.entity;
    if (seen.object !== undefined) absorbObject(record, seen.object, note);
    if (seen.contacts) absorbContacts(record, seen.contacts, note);
    if (!record.adopted) return;
    if (rules.trustRegister) approveAll(record, note);
    if (isComplete(seen)) {
      recogniseAccounts(record);
      if (record.progress.recheck === 'register') {
        for (const { id } of recoverSuspensions(record)) note('contact.suspended', id);
        recheckOrganisation(record);
      }
    }
    keepOwner(record);
  });

function recheckRegistration(record: OrganisationRecord, { object, contacts }: RegisterObservation, note: Note): void {
  const storedIds = contacts?.found.map(({ id }) => id) ?? [];
  if (!object && storedIds.length === 0) return;
  const withdrawn = withdrawRegistration(record, storedIds);
  if (withdrawn.length > 0) note('backup.restored', null, { withdrawn });
}

function approveAll(record: OrganisationRecord, note: Note): void {
  const [from, changes] = [statusOf(record), heldChanges(record)];
  if (changes.length > 0) note('change.approved', null, { changes });
  approveHeldChanges(record, changes);
  if (statusOf(record) !== from) note('organisation.status', null, { from, to: statusOf(record) });
}

/** Such an account waits to be adopted or named. Going on without it would wipe the only trace of it. */
function recogniseAccounts(record: OrganisationRecord): void {
  for (const contact of approvedContacts(record)) {
    const isOpen = !contact.link || contact.link.standing === 'invited';
    if (isOpen && (namesUnknownMember(record, contact) || hasOnlyUsername(contact))) linkAsNamed(contact);
  }
}

/** The first reading of an organisation that the gateway did not make. */
export function absorbNewcomer(record: OrganisationRecord, seen: RegisterObservation, rules: SyncRules): void {
  absorbRegister(record, seen, { ...rules, trustRegister: false });
  record.firstKnownAt = record.seen?.createdAt ?? record.firstKnownAt;
  if (!record.adopted) return nameAccounts(record);

  for (const contact of record.contacts.slice(0, MAX_ANONYMOUS_CONTACTS)) {
    admitContact(record, contact, contactFields(contact).roles, { vouched: false, wideRoles: false });
  }
  addRegistrant(record);
  // One that has its entity was here before a restore, and may have been switched off since.
  if (rules.autoApprove && !seen.entity) editOrganisation(record, { status: 'ACTIEF' });
  if (rules.trustRegister) approveHeldChanges(record);
  recogniseAccounts(record);
}

function absorbObject(record: OrganisationRecord, object: OrganisationObject | null, note: Note): void {
  if (object === null) {
    if (record.life === 'present') note('organisation.deleted');
    if (record.life !== 'creating') deleteOrganisation(record, 'gone');
    return;
  }
  if (record.life === 'gone') note('organisation.restored');
  if (record.life !== 'deleting') record.life = 'present';
  absorbOrganisation(record, object, note);
  forgetFormerDeelnemers(record);
}

function absorbContacts(
  record: OrganisationRecord,
  { found, goneIds }: NonNullable<RegisterObservation['contacts']>,
  note: Note,
) {
  const known = new Map(record.contacts.map((contact) => [contact.id, contact]));
  const forget = (contact: ContactRecord | undefined) => {
    if (!contact || contact.life === 'creating') return;
    if (contact.life === 'present') note('contact.removed', contact.id);
    forgetContact(record, contact);
  };

  for (const id of goneIds) forget(known.get(id));
  const present = found.filter(({ id }) => !goneIds.includes(id));
  for (const object of inOrderOfArrival(record, present)) {
    const contact = known.get(object.id) ?? newContact(object.id);
    if (!known.has(object.id)) {
      if (object.organisationId !== record.id || record.merge?.contactIds.includes(object.id)) continue;
      record.contacts.push(contact);
    }
    absorbContact(record, contact, object, note);
    const hasAccessToKeep = record.adopted && contact.approved !== null && object.organisationId !== null;
    if (hasMoved(record, contact) && !hasAccessToKeep) forget(contact);
  }
}

/** Times are whole seconds, so nested contacts tie; the organisation's own list has them in order. */
function inOrderOfArrival(record: OrganisationRecord, contacts: ContactObject[]): ContactObject[] {
  const place = (contact: ContactObject) => record.seen?.contactIds?.indexOf(contact.id) ?? -1;
  return contacts.toSorted((a, b) => (a.createdAt ?? '').localeCompare(b.createdAt ?? '') || place(a) - place(b));
}

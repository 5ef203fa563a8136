/** Takes what was read in the register into a record: follows data and whatever narrows access, and holds the rest. */
import { MAX_ANONYMOUS_CONTACTS, type ContactObject, type Extra, type OrganisationObject } from '../catalogue.js';
import { approveStatus, forgetContact, keepOwner, newContact } from '../edits.js';
import { admitContact, approveHeldChanges, heldChanges } from '../held-changes.js';
import { same } from '../json.js';
import { changesIn } from '../patches.js';
import { addressOf } from '../person.js';
import { contactFields, hasMoved, isDeleted, organisationFields, statusOf } from '../record-state.js';
import { SYSTEM, type AuditEntry, type ContactRecord, type OrganisationRecord } from '../records.js';
import type { SyncRules } from '../situation.js';
import { absorbEntity } from './entity.js';
import type { Note, RegisterObservation } from './observation.js';

export function absorbRegister(record: OrganisationRecord, seen: RegisterObservation, rules: SyncRules): AuditEntry[] {
  const events: AuditEntry[] = [];
  const note: Note = (action, subject = null, details = {}) =>
    events.push({
      actor: SYSTEM,
      action,
      organisationId: record.id,
      subject,
      details: { ...details, source: 'register' },
    });
  const from = statusOf(record);

  if (seen.object && seen.entity) absorbEntity(record, seen.object, seen.entity, rules, note);
  if (seen.entity !== undefined) record.entity = seen.entity;
  if (seen.object !== undefined) absorbObject(record, seen.object, note);
  if (seen.contacts) absorbContacts(record, seen.contacts, note);
  if (rules.trustRegister && heldChanges(record).length > 0) {
    note('change.approved', null, { changes: heldChanges(record) });
    approveHeldChanges(record);
  }
  if (record.adopted) keepOwner(record);
  if (statusOf(record) !== from && !isDeleted(record))
    note('organisation.status', null, { from, to: statusOf(record) });
  return events;
}

/** The first reading of an organisation that the gateway did not make. */
export function absorbNewcomer(record: OrganisationRecord, seen: RegisterObservation, rules: SyncRules): void {
  absorbRegister(record, seen, { ...rules, trustRegister: false });
  record.firstKnownAt = record.seen?.createdAt ?? record.firstKnownAt;
  if (!record.adopted) return nameAccounts(record);

  for (const contact of record.contacts.slice(0, MAX_ANONYMOUS_CONTACTS)) {
    admitContact(record, contact, { vouched: false, wideRoles: false });
  }
  if (rules.autoApprove) approveStatus(record, (record.pending.status = 'ACTIEF'));
  if (rules.trustRegister) approveHeldChanges(record);
}

/** Notes which accounts the register names. That gives them nothing. */
export function nameAccounts(record: OrganisationRecord): void {
  for (const contact of record.contacts) {
    const username = contact.seen?.username;
    const address = contact.approved?.address ?? null;
    contact.link =
      username && !username.includes('\0') ? { username, address, standing: 'named', announced: true } : null;
  }
}

function absorbObject(record: OrganisationRecord, object: OrganisationObject | null, note: Note): void {
  if (object === null) {
    if (record.life === 'creating') return;
    if (record.life === 'present') note('organisation.deleted');
    record.life = 'gone';
    return approveStatus(record, 'INACTIEF');
  }

  if (record.life === 'gone') note('organisation.restored');
  const fields = changedOutside(record, object).filter((field) => field !== 'status');
  if (fields.length > 0) note('organisation.updated', null, { fields });
  if (record.life !== 'deleting') record.life = 'present';
  record.seen = object;
  record.pending = changesIn(record.pending, object.fields);

  const { status } = organisationFields(record);
  if (status !== 'ACTIEF' || !record.adopted) approveStatus(record, status);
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
  for (const listed of inOrderOfArrival(
    record,
    found.filter(({ id }) => !goneIds.includes(id)),
  )) {
    // Deleting an organisation may clear its contacts' references. They still count as its own.
    const object =
      listed.organisationId === null && isDeleted(record) ? { ...listed, organisationId: record.id } : listed;
    const contact = known.get(object.id) ?? newContact(object.id);
    if (!known.has(object.id)) {
      if (object.organisationId !== record.id) continue;
      record.contacts.push(contact);
    }
    absorbContact(record, contact, object, note);
    const hasAccessToKeep = record.adopted && contact.approved !== null && object.organisationId !== null;
    if (hasMoved(record, contact) && !hasAccessToKeep) forget(contact);
  }
}

function absorbContact(record: OrganisationRecord, contact: ContactRecord, object: ContactObject, note: Note): void {
  const fields = changedOutside(contact, object);
  if (fields.length > 0) note('contact.updated', contact.id, { fields });
  if (contact.life === 'creating') contact.life = 'present';
  contact.seen = object;
  contact.pending = changesIn(contact.pending, object.fields);

  const { email, roles } = contactFields(contact);
  if (!record.adopted) {
    contact.approved = { address: addressOf(email), roles };
    // The names of the first reading keep accounts from being disabled, so no later ones are taken.
    if (contact.link?.username.toLowerCase() !== object.username?.toLowerCase()) contact.link = null;
  } else if (contact.approved) {
    contact.approved.roles = contact.approved.roles.filter((role) => roles.includes(role));
  }
}

function changedOutside<Fields extends { extra: Extra }>(
  { seen, pending }: { seen: { fields: Fields } | null; pending: Partial<Fields> },
  { fields }: { fields: Fields },
): string[] {
  const names = Object.keys(fields) as (keyof Fields & string)[];
  return seen ? names.filter((name) => !(name in pending) && !same(seen.fields[name], fields[name])) : [];
}

/** Times are whole seconds, so nested contacts tie; the organisation's own list has them in order. */
function inOrderOfArrival(record: OrganisationRecord, contacts: ContactObject[]): ContactObject[] {
  const place = (contact: ContactObject) => record.seen?.contactIds?.indexOf(contact.id) ?? -1;
  return contacts.toSorted((a, b) => (a.createdAt ?? '').localeCompare(b.createdAt ?? '') || place(a) - place(b));
}

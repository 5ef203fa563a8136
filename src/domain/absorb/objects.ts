/** Takes one object into its record, whether it was read or came back from a write. Nothing else replaces `seen`. */
import type { ContactObject, Extra, OrganisationFields, OrganisationObject, RegisterObject } from '../catalogue.js';
import { approveRoles } from '../contact-edits.js';
import { approveStatus } from '../edits.js';
import { DEELNAMES, deelnamesOf, PARTICIPATION_NAMES, settleParticipation } from '../joint-bodies.js';
import { same } from '../json.js';
import { unique } from '../lists.js';
import { changesIn, patched, without } from '../patches.js';
import { contactFields, isDeleted, organisationFields, rolesOf, statusOf } from '../record-state.js';
import type { ContactRecord, Draft, OrganisationRecord } from '../records.js';
import { addressOf } from '../sameness.js';
import { settleContact, settleOrganisation } from './conflicts.js';
import type { Note } from './observation.js';
import { carryOver, carryOverContact } from './renaming.js';

export function absorbOrganisation(record: OrganisationRecord, object: OrganisationObject, note: Note): void {
  if (record.adopted) carryOver(record, object);
  for (const conflict of settleOrganisation(record, object.fields)) note('change.conflict', null, { ...conflict });
  const fields = changedOutside(record, withKnownRelations(record, object.fields)).filter(
    (field) => field !== 'status',
  );
  if (record.seen && !same(deelnamesOf(record).sort(), deelnamesOf({ ...record, seen: object }).sort()))
    fields.push(DEELNAMES);
  if (fields.length > 0) note('organisation.updated', null, { fields });
  takeReading(record, object);
  settleParticipation(record);
  // A merged organisation takes no more changes, so an activation is not held but undone.
  if (record.merge?.closed && object.fields.status === 'ACTIEF') record.pending.status = 'INACTIEF';

  const from = statusOf(record);
  const { status } = organisationFields(record);
  if (status !== 'ACTIEF') approveStatus(record, status);
  // Anybody can register as active. While the catalogue has yet to review that, adopting leaves it held.
  else if (!record.adopted) approveStatus(record, object.standing?.review === 'pending' ? 'CONCEPT' : status);
  if (statusOf(record) !== from) note('organisation.status', null, { from, to: statusOf(record) });
}

export function absorbContact(
  record: OrganisationRecord,
  contact: ContactRecord,
  object: ContactObject,
  note: Note,
): void {
  if (record.adopted) carryOverContact(contact, object);
  for (const conflict of settleContact(contact, object.fields)) note('change.conflict', contact.id, { ...conflict });
  const fields = changedOutside(contact, object.fields);
  if (fields.length > 0) note('contact.updated', contact.id, { fields });
  if (contact.life === 'creating') contact.life = 'present';
  // Deleting an organisation may clear its contacts' references. They still count as its own.
  const isOrphan = object.organisationId === null && isDeleted(record);
  takeReading(contact, isOrphan ? { ...object, organisationId: record.id } : object);
  // It is back, or was moved on to where no administrator has seen it yet.
  if (object.organisationId !== null && object.organisationId !== contact.returning?.from) contact.returning = null;

  const { email, roles } = contactFields(contact);
  if (record.adopted) {
    return approveRoles(
      record,
      contact,
      rolesOf(contact).filter((role) => roles.includes(role)),
    );
  }
  contact.approved = { address: addressOf(email), roles };
  // The names of the first reading keep accounts from being disabled, so no later ones are taken.
  if (contact.link?.username.toLowerCase() !== object.username?.toLowerCase()) contact.link = null;
}

/** These show in `extra` too. The gateway's own writes to them are no news, and nor is a list that the server works out. */
function withKnownRelations({ seen }: OrganisationRecord, found: OrganisationFields): OrganisationFields {
  const known = [...PARTICIPATION_NAMES, 'mergedInto'].map((name) => [name, seen?.fields.extra[name]] as const);
  return patched(found, { extra: Object.fromEntries(known) });
}

function takeReading<Fields extends { extra: Extra }, Seen extends RegisterObject<Fields>>(
  draft: Draft<Fields>,
  object: Seen,
): void {
  draft.seen = object;
  draft.pending = changesIn(draft.pending, object.fields);
  draft.sent = {};
}

function changedOutside<Fields extends { extra: Extra }>({ seen, pending }: Draft<Fields>, found: Fields): string[] {
  if (!seen) return [];
  const changed = [changesIn(found, seen.fields), changesIn(seen.fields, found)];
  return unique(changed.flatMap((patch) => Object.keys(without(patch, pending))));
}

/** Giving up on writes that the register refuses. What takes access away is never given up. */
import { approveAddress, removeContact, withdrawAddedRoles } from './contact-edits.js';
import { approveStatus, deleteOrganisation } from './edits.js';
import { unique } from './lists.js';
import { fieldsIn, without } from './patches.js';
import { pendingWrites } from './plan/objects.js';
import { organisationFields } from './record-state.js';
import type { ContactRecord, OrganisationRecord } from './records.js';
import { addressOf } from './sameness.js';
import { stepKey, subjectOf, type Step } from './steps.js';

/** `refused` holds the keys of steps. Gives what was discarded, for the audit trail. */
export function discardRefused(record: OrganisationRecord, refused: ReadonlySet<string>) {
  return pendingWrites(record)
    .filter((step) => refused.has(stepKey(step)))
    .map((step) => ({ subject: subjectOf(step), fields: discard(record, step) }))
    .filter(({ fields }) => fields.length > 0);
}

/** The objects stay as they are, and the merge ends without them. Gives their ids. */
export function giveUpObjects({ takeovers = [] }: OrganisationRecord, failed: Step[]): string[] {
  const ids = failed.flatMap((step) => (step.kind === 'MOVE_OBJECT' ? step.objectId : []));
  for (const takeover of takeovers) takeover.givenUp = unique([...takeover.givenUp, ...ids]);
  return ids;
}

/** The register's own lists count again. Gives whether there was anything to give up. */
export function giveUpParticipation(record: OrganisationRecord, failed: Step[]): boolean {
  const isRefused = failed.some((step) => step.kind === 'RELATE_ORGANISATION' && step.relations.deelnames);
  if (isRefused) delete record.participation;
  return isRefused;
}

function discard(record: OrganisationRecord, step: Step): string[] {
  const contact = record.contacts.find(({ id }) => id === subjectOf(step));
  if (step.kind === 'UPDATE_ORGANISATION') return discardOrganisationValues(record);
  if (step.kind === 'UPDATE_CONTACT' && contact) return discardContactValues(record, contact);
  if (step.kind === 'CREATE_ORGANISATION') deleteOrganisation(record);
  else if (step.kind === 'CREATE_CONTACT' && contact) removeContact(record, contact);
  else return [];
  return ['all'];
}

function discardOrganisationValues(record: OrganisationRecord): string[] {
  const { pending } = record;
  const { status } = pending;
  const takesAccess = status !== undefined && record.seen?.fields.status === 'ACTIEF';
  record.pending = takesAccess ? { status } : {};
  if (status && !takesAccess) approveStatus(record, organisationFields(record).status);
  return fieldsIn(without(pending, record.pending));
}

function discardContactValues(record: OrganisationRecord, contact: ContactRecord): string[] {
  const hadAddedRoles = withdrawAddedRoles(record, contact);
  const { pending, seen, approved } = contact;
  const { roles, email } = pending;
  // Going back to the stored address would let its holder in again.
  const stored = addressOf(seen?.fields.email);
  const keepsAddress = email !== undefined && approved !== null && stored !== null && stored !== approved.address;
  contact.pending = { ...(roles && approved && { roles }), ...(keepsAddress && { email }) };
  if (email !== undefined && stored === null) approveAddress(contact, null, false);
  return [...fieldsIn(without(pending, contact.pending)), ...(hadAddedRoles ? ['roles'] : [])];
}

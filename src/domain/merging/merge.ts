import { addressesWithoutAccount } from '../absorb/assignment.js';
import { editContact, keepOwner, removeContact, suspendContact } from '../contact-edits.js';
import { editOrganisation } from '../edits.js';
import { addJoinRequest, keepJoinRequests, lapsesAt } from '../join-requests.js';
import { approvedContacts, contactFields, isDeleted, memberUsernames, rolesOf, usernameOf } from '../record-state.js';
import type { ContactRecord, JoinRequest, OrganisationRecord, Takeover } from '../records.js';
import { rejectRegistration } from '../review.js';
import { roleSet } from '../roles.js';
import { shownEmail } from '../views.js';
import { inheritWithdrawals } from '../withdrawals.js';

/**
 * A merge is accepted in one transaction, in which the source's people become the target's. So at no moment is anybody
 * without an active organisation. The target's sync then moves the objects, and closes the source last.
 */

/** What a merge changes in the ledger. These are listed before the steps that the syncs then take. */
export interface MergeNote {
  kind: 'MOVE_CONTACT' | 'JOIN_CONTACTS' | 'ASK_TO_JOIN';
  contactId: string;
  address: string | null;
  /** For ASK_TO_JOIN: the request that was made. */
  requestId?: string;
  /** For JOIN_CONTACTS: the contact that stays. */
  keptId?: string;
}

/** Edits both records. The source's joint bodies and members are other records, and are the caller's to move. */
export function mergeInto(target: OrganisationRecord, source: OrganisationRecord, now: Date): MergeNote[] {
  const { id: sourceId, wasActive: wasApproved } = source;
  const members = wasApproved ? memberUsernames(source) : [];
  const notes = approvedContacts(source).flatMap((contact) =>
    wasApproved ? takeContact(target, source, contact) : askToJoin(target, contact, now),
  );
  const contactIds = notes.flatMap(({ kind, contactId }) => (kind === 'MOVE_CONTACT' ? contactId : []));
  source.merge = { into: target.id, fingerprint: '', contactIds, members, closed: false };
  const takeover: Takeover = { sourceId, wasApproved, closed: false, givenUp: [] };
  for (const { contactId, keptId } of notes) if (keptId) (takeover.joinedContacts ??= {})[contactId] = keptId;
  target.takeovers = [...(target.takeovers ?? []), takeover];

  const requests = [...(target.joinRequests ?? []), ...(source.joinRequests ?? [])].filter(
    (request) => lapsesAt(request) > now.getTime(),
  );
  const isAskedTwice = (request: JoinRequest) =>
    request.proven && requests.find(({ address, proven }) => proven && address === request.address) !== request;
  target.joinRequests = requests;
  keepJoinRequests(target, (request) => !isAskedTwice(request));
  delete source.joinRequests;

  inheritWithdrawals(target, source);
  keepOwner(source);
  keepOwner(target);
  return notes;
}

/** The last step. Its sync then writes the status, and takes the members out. */
export function closeSource(source: OrganisationRecord, now: Date): void {
  if (!source.merge) return;
  Object.assign(source.merge, { closed: true, members: [] });
  if (isDeleted(source)) return;
  if (source.wasActive || source.rejection) editOrganisation(source, { status: 'INACTIEF' });
  else rejectRegistration(source, null, now);
}

/** The target's contact for the same person: with their account, or else with their address. */
export function counterpartOf(target: OrganisationRecord, contact: ContactRecord): ContactRecord | undefined {
  const [username, address] = [accountOfContact(contact), contact.approved?.address];
  const others = approvedContacts(target);
  return (
    others.find((other) => username !== null && accountOfContact(other) === username) ??
    others.find((other) => !!address && other.approved?.address === address)
  );
}

/** A manager can give a contact any address. So an address alone must not hand one account the roles of another. */
export function mayBeTwoPeople(one: ContactRecord, other: ContactRecord): boolean {
  const [first, second] = [accountOfContact(one), accountOfContact(other)];
  if (first !== null && second !== null) return first !== second;
  return [one, other].some((contact) => usernameOf(contact) && contact.link?.address !== contact.approved?.address);
}

/** The source's sync may be about to let them in unasked. Merging first would leave them only the target's invitation. */
export function isAboutToJoin(source: OrganisationRecord, contact: ContactRecord, counterpart: ContactRecord): boolean {
  if (!contact.vouched || usernameOf(counterpart) !== null) return false;
  return addressesWithoutAccount(source).some((address) => address === contact.approved?.address);
}

const accountOfContact = ({ link }: ContactRecord) =>
  link?.standing === 'member' || link?.standing === 'invited' ? link.username : null;

function takeContact(target: OrganisationRecord, source: OrganisationRecord, contact: ContactRecord): MergeNote {
  const note = { contactId: contact.id, address: contact.approved?.address ?? null };
  const counterpart = counterpartOf(target, contact);
  if (counterpart) {
    joinContacts(target, counterpart, source, contact);
    return { kind: 'JOIN_CONTACTS', ...note, keptId: counterpart.id };
  }
  source.contacts = source.contacts.filter((other) => other !== contact);
  target.contacts.push(contact);
  if (contact.seen) contact.returning = { from: contact.seen.organisationId };
  arrive(contact, source);
  return { kind: 'MOVE_CONTACT', ...note };
}

function joinContacts(
  target: OrganisationRecord,
  kept: ContactRecord,
  source: OrganisationRecord,
  contact: ContactRecord,
): void {
  const roles = roleSet([...rolesOf(kept), ...rolesOf(contact)]);
  const [own, theirs] = [contactFields(kept), contactFields(contact)];
  const details = { telefoon: own.telefoon ?? theirs.telefoon, functie: own.functie ?? theirs.functie };
  editContact(target, kept, { ...details, roles }, { vouched: kept.vouched });
  // They could sign in through the source, and an invitation to the target would end that.
  if (usernameOf(contact) !== null && usernameOf(kept) === null) {
    Object.assign(kept, structuredClone({ link: contact.link, invitation: null }));
    arrive(kept, source);
  }
  if (contact.suspended) suspendContact(target, kept);
  removeContact(source, contact);
}

function arrive(contact: ContactRecord, source: OrganisationRecord): void {
  const { link, invitation } = contact;
  // Its mail was queued for the source, and is not sent any more.
  if (invitation && !invitation.accepted && !invitation.sentAt) contact.invitation = null;
  if (link?.standing === 'member' && link.announced) Object.assign(link, { announced: false, mergedFrom: source.id });
}

function askToJoin(target: OrganisationRecord, contact: ContactRecord, now: Date): MergeNote[] {
  const address = contact.approved?.address;
  if (!address || contact.suspended) return [];
  const { voornaam, tussenvoegsel, achternaam, functie } = contactFields(contact);
  const fields = { voornaam, tussenvoegsel, achternaam, functie, email: shownEmail(contact) };
  const request = addJoinRequest(target, { address, fields, message: null }, now);
  return request ? [{ kind: 'ASK_TO_JOIN', contactId: contact.id, address, requestId: request.id }] : [];
}

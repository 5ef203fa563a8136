/** The ways in which an organisation's contacts are changed. They edit the record that they are given. */
import { randomUUID } from 'node:crypto';
import type { Account, ContactFields, Role } from './catalogue.js';
import { keepJoinRequests } from './join-requests.js';
import { same } from './json.js';
import { unique } from './lists.js';
import { newContact } from './new-records.js';
import { changesIn, patched, without } from './patches.js';
import { nameFields } from './person-name.js';
import { fullName } from './person.js';
import {
  approvedContacts,
  contactFields,
  isManager,
  organisationFields,
  restsOnAccount,
  rolesOf,
  usernameOf,
} from './record-state.js';
import type { ContactRecord, Invitation, OrganisationRecord } from './records.js';
import { roleSet, startingRoles } from './roles.js';
import { addressOf } from './sameness.js';

export const INVITATION_DAYS = 7;

export function addContact(
  record: OrganisationRecord,
  fields: Partial<ContactFields>,
  { id = randomUUID(), vouched }: { id?: string; vouched: boolean },
): ContactRecord {
  const isFirst = approvedContacts(record).length === 0;
  const roles = startingRoles(fields.roles ?? [], organisationFields(record).type, isFirst);
  const contact = newContact(id);
  contact.pending = { ...fields, roles };
  contact.approved = { address: addressOf(fields.email), roles };
  contact.vouched = vouched;
  record.contacts.push(contact);
  keepOwner(record);
  return contact;
}

/** Approves the address and the roles that it gives, and nothing else: a held contact stays held. */
export function editContact(
  record: OrganisationRecord,
  contact: ContactRecord,
  patch: Partial<ContactFields>,
  { vouched }: { vouched: boolean },
): void {
  const { email, roles } = patch;
  const news = without(roles ? { ...patch, roles: roleSet(roles) } : patch, sentBack(contact, patch));
  contact.pending = patched(contact.pending, changesIn(news, contactFields(contact)));
  if (email !== undefined) approveAddress(contact, addressOf(email), vouched);
  if (roles) approveRoles(record, contact, roles);
}

/** The values that equal the approved ones. They are no change, and so leave a held value as it is. */
function sentBack(contact: ContactRecord, { email, roles }: Partial<ContactFields>): Partial<ContactFields> {
  const { approved } = contact;
  if (!approved) return {};
  const stored = addressOf(contactFields(contact).email);
  const anotherIsHeld = stored !== null && stored !== approved.address;
  return {
    ...(roles && same(roleSet(roles), approved.roles) && { roles }),
    ...(anotherIsHeld && addressOf(email) === approved.address && { email }),
  };
}

export function approveAddress(contact: ContactRecord, address: string | null, vouched: boolean): void {
  if (!contact.approved || contact.approved.address === address) return;
  contact.approved.address = address;
  contact.vouched = vouched;
  contact.invitation = null;
}

export function approveRoles(record: OrganisationRecord, { approved }: ContactRecord, roles: Role[]): void {
  if (!approved || same(approved.roles, roles)) return;
  if (approved.roles.some((role) => !roles.includes(role))) record.progress.revoking = true;
  approved.roles = roleSet(roles);
  keepOwner(record);
}

/** Of a pending change of roles, keeps only what it takes away. Gives whether it added any. */
export function withdrawAddedRoles(record: OrganisationRecord, contact: ContactRecord): boolean {
  const { seen, pending } = contact;
  const isStored = (role: Role) => seen?.fields.roles.includes(role);
  if (!pending.roles || pending.roles.every(isStored)) return false;
  pending.roles = pending.roles.filter(isStored);
  if (same(pending.roles, seen?.fields.roles)) delete pending.roles;
  approveRoles(record, contact, rolesOf(contact).filter(isStored));
  return true;
}

export function releaseAccount(record: OrganisationRecord, contact: ContactRecord): void {
  const username = usernameOf(contact);
  if (username !== null) {
    record.formerAccounts = unique([...record.formerAccounts, username]);
    record.progress.revoking = true;
  }
  contact.link = null;
  contact.invitation = null;
}

/** The account was deleted in Nextcloud. Its contact gets no other until an administrator decides. */
export function loseAccount(record: OrganisationRecord, username: string): void {
  for (const contact of record.contacts) {
    if (!contact.link || !restsOnAccount(contact, username)) continue;
    contact.link.standing = 'lost';
    contact.invitation = null;
  }
}

/** An administrator names the account, so nobody has to accept. */
export function linkAccount(record: OrganisationRecord, contact: ContactRecord, username: string): void {
  if (usernameOf(contact) === username) return;
  releaseAccount(record, contact);
  contact.link = { username, address: contact.approved?.address ?? null, standing: 'member', announced: false };
}

/** What a contact without an address takes from the account that is named for it. `address` is a managed account's. */
export function detailsFromAccount(
  contact: ContactRecord,
  account: Account,
  address: string | null,
): Partial<ContactFields> {
  const fields = contactFields(contact);
  if (fields.email !== null || contact.approved?.address) return {};
  const email = address ?? addressOf(account.email) ?? addressOf(account.username);
  const takesName = fullName(fields) === '' && account.displayName !== account.username;
  return { ...(takesName && nameFields(account.displayName)), ...(email && { email }) };
}

export function removeContact(record: OrganisationRecord, contact: ContactRecord): void {
  releaseAccount(record, contact);
  contact.life = 'deleting';
  // A request that they made before they were added would be open again.
  keepJoinRequests(record, ({ address }) => address !== contact.approved?.address);
  keepOwner(record);
}

export function eraseContact(record: OrganisationRecord, contact: ContactRecord): void {
  removeContact(record, contact);
  contact.erased = true;
}

export function suspendContact(record: OrganisationRecord, contact: ContactRecord): void {
  contact.suspended = true;
  if (!contact.invitation?.accepted) contact.invitation = null;
  record.progress.revoking = true;
  keepOwner(record);
}

export function liftSuspension(record: OrganisationRecord, contact: ContactRecord): void {
  delete contact.suspended;
  keepOwner(record);
}

/** For a contact whose object is no longer this organisation's. */
export function forgetContact(record: OrganisationRecord, contact: ContactRecord): void {
  releaseAccount(record, contact);
  record.contacts = record.contacts.filter((other) => other !== contact);
  keepOwner(record);
}

/** An owner is always a manager. Otherwise the longest-serving one takes over; one with an account goes first. */
export function keepOwner(record: OrganisationRecord): void {
  const managers = approvedContacts(record).filter(isManager);
  if (managers.some(({ id }) => id === record.ownerContactId)) return;
  record.ownerContactId = (managers.find((manager) => usernameOf(manager) !== null) ?? managers[0])?.id ?? null;
}

export const expiryFrom = (now: Date) => new Date(now.getTime() + INVITATION_DAYS * 86_400_000).toISOString();

export function invite(contact: ContactRecord, purpose: Invitation['purpose'], address: string, now: Date): void {
  contact.invitation = {
    id: randomUUID(),
    purpose,
    address,
    expiresAt: expiryFrom(now),
    accepted: false,
    undelivered: null,
  };
  if (contact.link && purpose !== 'address') contact.link.announced = true;
}

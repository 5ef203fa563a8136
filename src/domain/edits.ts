/** The ways in which a record is made and changed. They edit the record that they are given, and do no I/O. */
import { randomUUID } from 'node:crypto';
import type { Account, ContactFields, OrganisationFields, Status } from './catalogue.js';
import { unique } from './lists.js';
import { patched } from './patches.js';
import { addressOf } from './person.js';
import { approvedContacts, isManager, organisationFields, restsOnAccount, usernameOf } from './record-state.js';
import { SYSTEM, type AccountRecord, type ContactRecord, type Invitation, type OrganisationRecord } from './records.js';
import { roleSet, startingRoles } from './roles.js';

export const INVITATION_DAYS = 7;

export function newOrganisation(id: string, now: Date, fields: Partial<OrganisationFields> = {}): OrganisationRecord {
  return {
    id,
    adopted: true,
    life: 'creating',
    seen: null,
    pending: fields,
    approvedStatus: fields.status ?? 'CONCEPT',
    activationAnnounced: false,
    firstKnownAt: now.toISOString(),
    ownerContactId: null,
    contacts: [],
    formerAccounts: [],
    entity: null,
    agreed: {},
    ownMembers: [],
    progress: {
      version: 0,
      actor: SYSTEM,
      dueAt: null,
      attempts: 0,
      stuck: false,
      untouched: false,
      unconfirmed: [],
      refusals: [],
      problems: [],
      checkedAt: null,
    },
  };
}

export const newContact = (id: string): ContactRecord => ({
  id,
  life: 'creating',
  seen: null,
  pending: {},
  approved: null,
  vouched: false,
  link: null,
  invitation: null,
});

export const foreignAccount = (username: string, seen: Account | null): AccountRecord => ({
  username,
  origin: 'foreign',
  address: null,
  madeFor: null,
  givenName: null,
  mayReceivePassword: false,
  pendingEmail: null,
  disabledByGateway: false,
  grantedGroups: [],
  seen,
});

export function approveStatus(record: OrganisationRecord, status: Status): void {
  record.approvedStatus = status;
  if (status !== 'ACTIEF') record.activationAnnounced = false;
}

export function editOrganisation(record: OrganisationRecord, patch: Partial<OrganisationFields>): void {
  record.pending = patched(record.pending, patch);
  if (patch.status) approveStatus(record, patch.status);
}

export function addContact(
  record: OrganisationRecord,
  fields: Partial<ContactFields>,
  { id = randomUUID(), vouched }: { id?: string; vouched: boolean },
): ContactRecord {
  const isFirst = approvedContacts(record).length === 0;
  const roles = startingRoles(fields.roles ?? [], organisationFields(record).type, isFirst);
  const contact = newContact(id);
  record.contacts.push(contact);
  editContact(contact, { ...fields, roles }, { vouched });
  keepOwner(record);
  return contact;
}

export function editContact(contact: ContactRecord, patch: Partial<ContactFields>, { vouched }: { vouched: boolean }) {
  contact.pending = patched(contact.pending, patch.roles ? { ...patch, roles: roleSet(patch.roles) } : patch);
  if (patch.email !== undefined) approveAddress(contact, addressOf(patch.email), vouched);
  if (patch.roles && contact.approved) contact.approved.roles = roleSet(patch.roles);
}

export function approveAddress(contact: ContactRecord, address: string | null, vouched: boolean): void {
  if (contact.approved?.address === address) return;
  contact.approved = { address, roles: contact.approved?.roles ?? [] };
  contact.vouched = vouched;
  contact.invitation = null;
}

export function releaseAccount(record: OrganisationRecord, contact: ContactRecord): void {
  const username = usernameOf(contact);
  if (username !== null) record.formerAccounts = unique([...record.formerAccounts, username]);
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

export function removeContact(record: OrganisationRecord, contact: ContactRecord): void {
  releaseAccount(record, contact);
  contact.life = 'deleting';
  keepOwner(record);
}

/** For a contact whose object is no longer this organisation's. */
export function forgetContact(record: OrganisationRecord, contact: ContactRecord): void {
  releaseAccount(record, contact);
  record.contacts = record.contacts.filter((other) => other !== contact);
  keepOwner(record);
}

/** When the owner is gone, the longest-serving manager takes over; one with an account goes first. */
export function keepOwner(record: OrganisationRecord): void {
  const contacts = approvedContacts(record);
  if (contacts.some(({ id }) => id === record.ownerContactId)) return;
  const managers = contacts.filter(isManager);
  record.ownerContactId = (managers.find((manager) => usernameOf(manager) !== null) ?? managers[0])?.id ?? null;
}

export function invite(contact: ContactRecord, purpose: Invitation['purpose'], address: string, now: Date): void {
  const expiresAt = new Date(now.getTime() + INVITATION_DAYS * 86_400_000).toISOString();
  contact.invitation = { id: randomUUID(), purpose, address, expiresAt, accepted: false };
  if (contact.link && purpose !== 'address') contact.link.announced = true;
}

/** Something new was accepted, so a sync is due now. */
export function markChanged({ progress }: OrganisationRecord, actor: string, now: Date): void {
  progress.version += 1;
  progress.actor = actor;
  progress.dueAt = now.toISOString();
  progress.attempts = 0;
  progress.stuck = false;
}

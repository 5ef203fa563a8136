/** What a record comes to now: the register's data with accepted changes laid over it, bounded by what is approved. */
import { ADMINISTRATORS_GROUP, blankContact, blankOrganisation, type Role, type Status } from './catalogue.js';
import { unique } from './lists.js';
import { patched } from './patches.js';
import type { ProblemCode, SyncState } from './problems.js';
import type { AccountRecord, ContactRecord, Membership, OrganisationRecord, Progress } from './records.js';

export const organisationFields = ({ seen, pending }: OrganisationRecord) =>
  patched(seen?.fields ?? blankOrganisation(), pending);

export const contactFields = ({ seen, pending }: ContactRecord) => patched(seen?.fields ?? blankContact(), pending);

export const isDeleted = ({ life }: OrganisationRecord) => life === 'deleting' || life === 'gone';

export const statusOf = (record: OrganisationRecord): Status =>
  isDeleted(record) ? 'INACTIEF' : record.approvedStatus;

export const isActive = (record: OrganisationRecord) => statusOf(record) === 'ACTIEF';

/** It is the source of a merge whose target does not have everything yet. */
export const isBeingMerged = ({ merge }: OrganisationRecord) => merge?.closed === false;

export const currentContacts = (record: OrganisationRecord) =>
  record.contacts.filter(({ life }) => life !== 'deleting');

export const approvedContacts = (record: OrganisationRecord) =>
  currentContacts(record).filter(({ approved }) => approved);

export const findContact = (record: OrganisationRecord, id: string) =>
  currentContacts(record).find((contact) => contact.id === id);

export const rolesOf = (contact: ContactRecord): Role[] => contact.approved?.roles ?? [];

export const hasManagerRole = (contact: ContactRecord) => rolesOf(contact).includes('ORGANISATIE_BEHEERDER');

export const isManager = (contact: ContactRecord) => hasManagerRole(contact) && !contact.suspended;

/** The contact's account, once it really is theirs. */
export const usernameOf = ({ link }: ContactRecord) => (link?.standing === 'member' ? link.username : null);

export const contactUsernames = (record: OrganisationRecord) =>
  record.contacts.flatMap((contact) => usernameOf(contact) ?? []);

/** The accounts that belong in the entity. */
export const memberUsernames = (record: OrganisationRecord) =>
  record.merge?.closed ? [] : record.contacts.flatMap((contact) => (!contact.suspended && usernameOf(contact)) || []);

/** The register now places this contact in another organisation, and nobody has decided about that. */
export const hasMoved = (record: OrganisationRecord, { seen, returning }: ContactRecord) =>
  seen !== null && seen.organisationId !== record.id && returning === null;

export function membershipOf(record: OrganisationRecord, contact: ContactRecord): Membership | null {
  if (contact.link?.standing !== (record.adopted ? 'member' : 'named')) return null;
  return {
    organisationId: record.id,
    contactId: contact.id,
    active: isActive(record) && !contact.suspended,
    roles: contact.suspended ? [] : rolesOf(contact),
    proven: record.adopted && record.progress.recheck !== 'register',
    namingRight: isDeleted(record) ? 0 : record.wasActive ? 2 : 1,
  };
}

export const linkedUsernames = (record: OrganisationRecord) =>
  record.contacts.flatMap(({ link }) => (link && link.standing !== 'lost' ? link.username : []));

/** The accounts that a sync of this organisation may read afresh and change. */
export const accountsInvolved = (record: OrganisationRecord) =>
  unique([...linkedUsernames(record), ...record.formerAccounts]);

export const restsOnAccount = ({ link }: ContactRecord, username: string) =>
  link?.username === username && (link.standing === 'member' || link.standing === 'invited');

export const isManaged = ({ origin }: AccountRecord) => origin === 'created' || origin === 'adopted';

export const isAdministrator = ({ seen }: AccountRecord) => seen?.groups.includes(ADMINISTRATORS_GROUP) ?? false;

const awaitsPassword = (account: AccountRecord) => account.mayReceivePassword && account.seen?.lastLogin === null;

/** A link sets a password once, on an account that is kept for the very address that the link went to. */
export const takesPasswordFrom = (account: AccountRecord, address: string | null) =>
  isManaged(account) && awaitsPassword(account) && account.address === address && !isAdministrator(account);

/** For an account that has joined. */
export const canSignIn = (account: AccountRecord) => account.seen?.enabled === true && !awaitsPassword(account);

const MAX_ENTITY_NAME = 255;

export const entityNameFor = (id: string, naam: string | null) =>
  [...(naam ?? '')].slice(0, MAX_ENTITY_NAME).join('').trim() || id;

/** A person is a contact of an organisation only once: later contacts with their address get nothing. */
export function firstContactsByAddress(record: OrganisationRecord): Map<string, ContactRecord> {
  const first = new Map<string, ContactRecord>();
  for (const contact of approvedContacts(record)) {
    const address = contact.approved?.address;
    if (address && (!first.has(address) || (contact.link && !first.get(address)?.link))) first.set(address, contact);
  }
  return first;
}

/** The server cannot do better, and nobody has more or less access for it. */
const HARMLESS: ProblemCode[] = ['ENTITY_FLAG_REFUSED', 'STATUS_SUBSTITUTED'];

export function syncStateOf({ dueAt, stuck, problems }: Progress): SyncState {
  if (dueAt !== null && !stuck) return 'PENDING';
  return problems.some(({ code }) => !HARMLESS.includes(code)) ? 'DEGRADED' : 'IN_SYNC';
}

/** The contact names an account that is in the entity, and the ledger did not put it there: as after a restore. */
export function namesUnknownMember({ entity, ownMembers }: OrganisationRecord, { seen }: ContactRecord): boolean {
  const username = seen?.username;
  return !!username && !!entity?.members.includes(username) && !ownMembers.includes(username);
}

/** As a contact of the 2026 catalogue, whose name and address are on a card that the gateway does not read. */
export const hasOnlyUsername = (contact: ContactRecord) =>
  !!contact.seen?.username && !contact.approved?.address && contactFields(contact).email === null;

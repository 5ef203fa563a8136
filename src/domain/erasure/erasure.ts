import type { OrganisationFields } from '../catalogue.js';
import { eraseContact, releaseAccount } from '../contact-edits.js';
import { editOrganisation } from '../edits.js';
import { keepJoinRequests } from '../join-requests.js';
import { canonical, isEmpty } from '../json.js';
import { unique } from '../lists.js';
import { fieldsIn, patched } from '../patches.js';
import type { Problem } from '../problems.js';
import { contactFields, currentContacts, isDeleted, organisationFields } from '../record-state.js';
import type { OrganisationRecord } from '../records.js';
import { addressOf } from '../sameness.js';
import { forgetWithdrawal } from '../withdrawals.js';
import { isContactOf, type Person } from './person.js';

/** An erasure is stored once, and taken up again until it is through. Its row goes last, with the person's name. */

export interface Erasure extends Person {
  id: string;
  actor: string;
  fingerprint: string;
  /** Contact objects with their address that no organisation of the ledger holds. */
  strays: { id: string; organisationId: string | null }[];
  /** It clears out a rejected registration, and is dropped if the person turns out to be in use. */
  onlyIfUnused: boolean;
  attempts: number;
  dueAt: string;
  /** Why the last try failed. */
  problems: Problem[];
}

export const pseudonymOf = ({ id }: Pick<Erasure, 'id'>) => `erased-${id.slice(0, 8)}`;

const isIdentifierOf = ({ identifiers }: Person, name: string | null | undefined) =>
  identifiers.some((one) => one.toLowerCase() === name?.toLowerCase());

/** The patch that clears an organisation's own details of this address. */
function clearingOf({ email, extra }: OrganisationFields, { address }: Person): Partial<OrganisationFields> {
  const isTheirs = (value: unknown) => typeof value === 'string' && addressOf(value) === address;
  const names = Object.keys(extra).filter((name) => isTheirs(extra[name]));
  if (names.includes('registrationContactEmail')) names.push('registrationContactName');
  return {
    ...(isTheirs(email) && { email: null }),
    ...(names.length > 0 && { extra: Object.fromEntries(names.map((name) => [name, null])) }),
  };
}

export interface Removal {
  contactIds: string[];
  joinRequestIds: string[];
  /** The organisation's own fields that held their address. */
  fields: string[];
  /** Whether anything changed that a sync has to carry out. */
  changed: boolean;
}

/** Takes the person out of one organisation. Safe to repeat. */
export function takeOut(record: OrganisationRecord, person: Person): Removal {
  const before = canonical(record);
  const contacts = record.contacts.filter((contact) => !contact.erased && isContactOf(person, contact));
  for (const contact of contacts) eraseContact(record, contact);
  for (const contact of currentContacts(record)) {
    if (addressOf(contactFields(contact).email) === person.address)
      contact.pending.email = contact.approved?.address ?? null;
    if (isIdentifierOf(person, contact.link?.username)) releaseAccount(record, contact);
  }

  const joinRequestIds = (record.joinRequests ?? []).flatMap(({ id, address }) =>
    address === person.address ? id : [],
  );
  keepJoinRequests(record, ({ id }) => !joinRequestIds.includes(id));

  const clearing = isDeleted(record) ? {} : clearingOf(organisationFields(record), person);
  editOrganisation(record, clearing);

  const members = record.entity?.members.filter((member) => isIdentifierOf(person, member)) ?? [];
  record.ownMembers = unique([...record.ownMembers, ...members]);
  if (record.merge) record.merge.members = record.merge.members.filter((member) => !isIdentifierOf(person, member));
  const changed = canonical(record) !== before;
  return { contactIds: contacts.map(({ id }) => id), joinRequestIds, fields: fieldsIn(clearing), changed };
}

/** Whether this organisation has them in another way than as one whom it has let go. */
export const hasUseFor = (record: OrganisationRecord, person: Person) =>
  currentContacts(record).some(
    (contact) => isContactOf(person, contact) || isIdentifierOf(person, contact.link?.username),
  ) ||
  (record.joinRequests ?? []).some(({ address }) => address === person.address) ||
  (!isDeleted(record) && !isEmpty(clearingOf(organisationFields(record), person)));

/** Whether Nextcloud or the register still has them in this organisation, as far as its sync has seen. */
export function stillHolds(record: OrganisationRecord, person: Person): boolean {
  const { contacts, entity, formerAccounts, seen } = record;
  const object = record.life === 'gone' ? null : seen;
  const usernames = [
    ...(entity?.members ?? []),
    ...formerAccounts,
    object?.owner,
    ...contacts.flatMap((contact) => [contact.seen?.owner, contact.seen?.username]),
  ];
  return (
    usernames.some((username) => isIdentifierOf(person, username)) ||
    contacts.some(
      (contact) => isContactOf(person, contact) || addressOf(contact.seen?.fields.email) === person.address,
    ) ||
    (!!object && !isEmpty(clearingOf(object.fields, person)))
  );
}

/** Last, from what only the ledger holds. `replace` puts the pseudonym into a text. */
export function forgetPerson(record: OrganisationRecord, person: Person, replace: (text: string) => string): void {
  const { progress, rejection, seen } = record;
  const namesNobody = (value: unknown) => replace(JSON.stringify(value)) === JSON.stringify(value);
  progress.actor = replace(progress.actor);
  progress.problems = progress.problems.filter(namesNobody);
  progress.refusals = progress.refusals.filter(namesNobody);
  progress.unconfirmed = progress.unconfirmed.filter(namesNobody);
  record.ownMembers = record.ownMembers.filter((member) => !isIdentifierOf(person, member));
  if (isIdentifierOf(person, record.registeredBy)) delete record.registeredBy;
  if (rejection?.reason) rejection.reason = replace(rejection.reason);
  for (const request of record.joinRequests ?? []) request.message &&= replace(request.message);
  for (const name of [person.address, ...person.identifiers]) forgetWithdrawal(record, name);

  if (!isDeleted(record)) return;
  // Its object is gone, and would be made again from this copy.
  record.pending = patched(record.pending, clearingOf(organisationFields(record), person));
  record.sent = {};
  if (!seen) return;
  seen.fields = patched(seen.fields, clearingOf(seen.fields, person));
  if (addressOf(seen.registrant?.email) === person.address) delete seen.registrant;
  if (isIdentifierOf(person, seen.owner)) seen.owner = null;
}

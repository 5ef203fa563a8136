import type { RegisterObject } from '../catalogue.js';
import { isEmpty, same } from '../json.js';
import { without } from '../patches.js';
import {
  contactFields,
  findContact,
  hasMoved,
  isBeingMerged,
  isDeleted,
  namesUnknownMember,
  organisationFields,
  usernameOf,
} from '../record-state.js';
import type { ContactRecord, OrganisationRecord } from '../records.js';
import { addressOf } from '../sameness.js';
import { accountExists, type Situation } from '../situation.js';
import { standingChange } from '../standing.js';
import type { Step } from '../steps.js';

export function planObjects(situation: Situation): Step[] {
  const { organisation } = situation;
  const writes = pendingWrites(organisation);
  if (organisation.life === 'creating') return writes;
  return [
    ...writes,
    ...linkOrganisation(situation),
    ...organisation.contacts.flatMap((contact) => linkContact(situation, contact)),
  ];
}

/** What was accepted, and is not in the register yet. */
export function pendingWrites(record: OrganisationRecord): Step[] {
  const { life } = record;
  if (life === 'creating') return [{ kind: 'CREATE_ORGANISATION', fields: organisationFields(record) }];
  const ofContacts = contactWrites(record);
  if (life === 'deleting') return [{ kind: 'DELETE_ORGANISATION' }, ...ofContacts];
  return life === 'gone' ? ofContacts : [...updateOf(record), ...ofContacts];
}

export const contactWrites = (record: OrganisationRecord): Step[] =>
  record.contacts.flatMap((contact) => writeFor(record, contact) ?? []);

/** A status that the lifecycle cannot store stays pending, and is not sent. */
function updateOf(record: OrganisationRecord): Step[] {
  const { pending, seen } = record;
  const standing = standingChange(record);
  if (!isEmpty(standing)) return [{ kind: 'UPDATE_ORGANISATION', patch: pending, standing }];
  const patch = seen?.standing ? without(pending, { status: record.approvedStatus }) : pending;
  return isEmpty(patch) ? [] : [{ kind: 'UPDATE_ORGANISATION', patch }];
}

function writeFor(record: OrganisationRecord, contact: ContactRecord): Step | null {
  const { id: contactId, life, seen, pending, returning } = contact;
  // Objects may still refer to it, and a schema can have OpenRegister clear or delete those along with it.
  if (life === 'deleting' && isBeingMerged(record) && !contact.erased) return null;
  if (life === 'deleting') return { kind: 'DELETE_CONTACT', contactId, ...(contact.erased && { blankFirst: true }) };
  if (!seen) {
    const [fields, username] = [contactFields(contact), usernameOf(contact)];
    return isDeleted(record) ? null : { kind: 'CREATE_CONTACT', contactId, fields, username };
  }
  if (seen.organisationId !== record.id) return returning && { kind: 'RETURN_CONTACT', contactId };
  return isEmpty(pending) ? null : { kind: 'UPDATE_CONTACT', contactId, patch: pending, otherRoles: seen.otherRoles };
}

function linkOrganisation(situation: Situation): Step[] {
  const { organisation, serviceAccount } = situation;
  const { life, seen, contacts, ownerContactId } = organisation;
  if (life !== 'present' || !seen || isBeingMerged(organisation)) return [];

  const owner = ownerFor(
    situation,
    ownerContactId === null ? undefined : findContact(organisation, ownerContactId),
    seen,
  );
  const listed = contacts.filter((contact) => contact.life === 'present' && !hasMoved(organisation, contact));
  const contactIds = seen.contactIds && listed.map(({ id }) => id);
  const newOwner = owner !== seen.owner;
  const isLinked =
    !newOwner && seen.entityId === organisation.id && same(contactIds?.toSorted(), seen.contactIds?.toSorted());
  // One write once all is there, rather than one for each contact. Only taking the object from somebody cannot wait.
  const moreToCome = contacts.some(
    (contact) => contact.life !== 'present' || contact.returning || awaitsAccount(situation, contact),
  );
  const cannotWait = newOwner && seen.owner !== serviceAccount;
  return !isLinked && (!moreToCome || cannotWait) ? [{ kind: 'LINK_ORGANISATION', owner, newOwner, contactIds }] : [];
}

function linkContact(situation: Situation, contact: ContactRecord): Step[] {
  const { organisation } = situation;
  const { id: contactId, life, seen, approved, link } = contact;
  if (life !== 'present' || !approved || seen?.organisationId !== organisation.id) return [];
  if (link?.standing === 'named' || awaitsAccount(situation, contact)) return [];
  // After a restore, the username is the only trace of the account that goes with a held address.
  if (addressOf(contactFields(contact).email) !== approved.address && namesUnknownMember(organisation, contact))
    return [];

  const owner = ownerFor(situation, contact, seen);
  const username = usernameOf(contact);
  const newOwner = owner !== seen.owner;
  const isLinked = !newOwner && seen.entityId === organisation.id && seen.username === username;
  return isLinked ? [] : [{ kind: 'LINK_CONTACT', contactId, owner, newOwner, username }];
}

const awaitsAccount = ({ accounts }: Situation, contact: ContactRecord) =>
  accounts.get(usernameOf(contact) ?? '')?.origin === 'claimed';

function ownerFor(situation: Situation, contact: ContactRecord | undefined, seen: RegisterObject<unknown>): string {
  // What an adopted object's unproven account has, it keeps until an administrator has decided.
  if (contact?.link?.standing === 'named' && contact.link.username === seen.owner) return seen.owner;
  const username = contact && !contact.suspended ? usernameOf(contact) : null;
  return username !== null && accountExists(situation, username) ? username : situation.serviceAccount;
}

import type { RegisterObject } from '../catalogue.js';
import { isEmpty, same } from '../json.js';
import { contactFields, findContact, hasMoved, organisationFields, usernameOf } from '../record-state.js';
import type { ContactRecord } from '../records.js';
import { accountExists, type Situation } from '../situation.js';
import type { Step } from '../steps.js';

export function planObjects(situation: Situation): Step[] {
  const { organisation } = situation;
  if (organisation.life === 'creating')
    return [{ kind: 'CREATE_ORGANISATION', fields: organisationFields(organisation) }];
  return [
    ...planOrganisation(situation),
    ...organisation.contacts.flatMap((contact) => planContact(situation, contact)),
  ];
}

function planOrganisation(situation: Situation): Step[] {
  const { organisation, serviceAccount } = situation;
  const { life, seen, pending, contacts, ownerContactId } = organisation;
  if (life === 'deleting') return [{ kind: 'DELETE_ORGANISATION' }];
  if (life !== 'present' || !seen) return [];
  const steps: Step[] = isEmpty(pending) ? [] : [{ kind: 'UPDATE_ORGANISATION', patch: pending }];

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
  const moreToCome = contacts.some((contact) => contact.life !== 'present' || awaitsAccount(situation, contact));
  const cannotWait = newOwner && seen.owner !== serviceAccount;
  if (!isLinked && (!moreToCome || cannotWait)) steps.push({ kind: 'LINK_ORGANISATION', owner, newOwner, contactIds });
  return steps;
}

function planContact(situation: Situation, contact: ContactRecord): Step[] {
  const { organisation } = situation;
  const { id: contactId, life, seen, pending, approved, link } = contact;
  if (life === 'deleting') return [{ kind: 'DELETE_CONTACT', contactId }];
  if (life === 'creating') {
    return [{ kind: 'CREATE_CONTACT', contactId, fields: contactFields(contact), username: usernameOf(contact) }];
  }
  if (!seen || hasMoved(organisation, contact)) return [];
  const steps: Step[] = [];
  if (!isEmpty(pending)) steps.push({ kind: 'UPDATE_CONTACT', contactId, patch: pending, otherRoles: seen.otherRoles });
  if (!approved || link?.standing === 'named' || awaitsAccount(situation, contact)) return steps;

  const owner = ownerFor(situation, contact, seen);
  const username = usernameOf(contact);
  const newOwner = owner !== seen.owner;
  if (newOwner || seen.entityId !== organisation.id || seen.username !== username) {
    steps.push({ kind: 'LINK_CONTACT', contactId, owner, newOwner, username });
  }
  return steps;
}

const awaitsAccount = ({ accounts }: Situation, contact: ContactRecord) =>
  accounts.get(usernameOf(contact) ?? '')?.origin === 'claimed';

function ownerFor(situation: Situation, contact: ContactRecord | undefined, seen: RegisterObject<unknown>): string {
  // What an adopted object's unproven account has, it keeps until an administrator has decided.
  if (contact?.link?.standing === 'named' && contact.link.username === seen.owner) return seen.owner;
  const username = contact ? usernameOf(contact) : null;
  return username !== null && accountExists(situation, username) ? username : situation.serviceAccount;
}

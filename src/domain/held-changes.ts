/** Changes made in the register that widen access, and so wait for an administrator. */
import type { Role } from './catalogue.js';
import { approveAddress, approveRoles, forgetContact, keepOwner } from './contact-edits.js';
import { approveStatus } from './edits.js';
import { digest, same } from './json.js';
import {
  approvedContacts,
  contactFields,
  currentContacts,
  hasMoved,
  isActive,
  isDeleted,
  namesUnknownMember,
  organisationFields,
  rolesOf,
} from './record-state.js';
import type { ContactRecord, OrganisationRecord } from './records.js';
import { isCatalogueWide, roleSet, startingRoles } from './roles.js';
import { addressOf } from './sameness.js';
import type { Wording } from './wording.js';

export type HeldChange =
  | { kind: 'ACTIVATION'; contactId: null }
  | { kind: 'CONTACT_ADDED'; contactId: string; address: string | null; roles: Role[] }
  | { kind: 'CONTACT_MOVED'; contactId: string; to: string | null }
  | { kind: 'ADDRESS_CHANGED'; contactId: string; address: string }
  | { kind: 'ROLES_ADDED'; contactId: string; roles: Role[] };

export function heldChanges(record: OrganisationRecord): HeldChange[] {
  if (!record.adopted) return [];
  const activated = !isDeleted(record) && !isActive(record) && organisationFields(record).status === 'ACTIEF';
  const ofContacts = currentContacts(record).flatMap((contact) => heldForContact(record, contact));
  return activated ? [{ kind: 'ACTIVATION', contactId: null }, ...ofContacts] : ofContacts;
}

function heldForContact(record: OrganisationRecord, contact: ContactRecord): HeldChange[] {
  const { id: contactId, approved } = contact;
  const { email, roles } = contactFields(contact);
  const address = addressOf(email);
  if (hasMoved(record, contact))
    return [{ kind: 'CONTACT_MOVED', contactId, to: contact.seen?.organisationId ?? null }];
  if (!approved) return [{ kind: 'CONTACT_ADDED', contactId, address, roles }];

  const held: HeldChange[] = [];
  if (address !== null && address !== approved.address) held.push({ kind: 'ADDRESS_CHANGED', contactId, address });
  const added = roles.filter((role) => !approved.roles.includes(role));
  if (added.length > 0) held.push({ kind: 'ROLES_ADDED', contactId, roles: added });
  return held;
}

export const fingerprintOf = (record: OrganisationRecord) => digest([record.id, heldChanges(record)]);

export function describeHeldChange(change: HeldChange, dutchRole = (role: Role): string => role): Wording {
  switch (change.kind) {
    case 'ACTIVATION':
      return {
        en: 'The organisation was activated in the register.',
        nl: 'De organisatie is in het register geactiveerd.',
      };
    case 'CONTACT_ADDED':
      return {
        en: `Contact ${change.address ?? 'without a usable address'} was added in the register, with roles: ${change.roles.join(', ') || 'the default'}.`,
        nl:
          `Contactpersoon ${change.address ?? 'zonder bruikbaar e-mailadres'} is in het register toegevoegd. ` +
          `Rollen: ${change.roles.map(dutchRole).join(', ') || 'standaard'}.`,
      };
    case 'CONTACT_MOVED':
      return {
        en: `The contact was moved to organisation ${change.to} in the register.`,
        nl: `De contactpersoon is in het register verplaatst naar een andere organisatie (${change.to ?? 'onbekend'}).`,
      };
    case 'ADDRESS_CHANGED':
      return {
        en: `The contact was given address ${change.address} in the register.`,
        nl: `De contactpersoon heeft in het register het e-mailadres ${change.address} gekregen.`,
      };
    case 'ROLES_ADDED':
      return {
        en: `The contact was given ${change.roles.join(', ')} in the register.`,
        nl: `De contactpersoon heeft in het register extra rollen gekregen: ${change.roles.map(dutchRole).join(', ')}.`,
      };
  }
}

/** Stands for exactly this change: another value has another id. */
export const idOfHeldChange = (record: OrganisationRecord, change: HeldChange) => digest([record.id, change]);

export function approveHeldChanges(record: OrganisationRecord, changes = heldChanges(record)): void {
  // Approving a registration brings no existing account in: only an organisation that was active already vouches.
  const vouched = isActive(record);
  for (const change of changes) {
    const contact = record.contacts.find(({ id }) => id === change.contactId);
    if (change.kind === 'ACTIVATION') approveStatus(record, 'ACTIEF');
    else if (!contact) continue;
    else if (change.kind === 'CONTACT_ADDED') admitContact(record, contact, change.roles, { vouched });
    else if (change.kind === 'CONTACT_MOVED') forgetContact(record, contact);
    else if (change.kind === 'ADDRESS_CHANGED') approveAddress(contact, change.address, vouched);
    else approveRoles(record, contact, [...rolesOf(contact), ...change.roles]);
  }
}

/** Accepts a contact that the register already holds, with these roles. Its other roles stay held. */
export function admitContact(
  record: OrganisationRecord,
  contact: ContactRecord,
  given: Role[],
  { vouched, wideRoles = true }: { vouched: boolean; wideRoles?: boolean },
): void {
  const fields = contactFields(contact);
  const roles = rolesOnAdmission(record, contact, given);
  const stored = roleSet([...fields.roles, ...roles]);
  if (!same(stored, fields.roles)) contact.pending.roles = stored;
  contact.approved = {
    address: addressOf(fields.email),
    roles: roles.filter((role) => wideRoles || !isCatalogueWide(role)),
  };
  contact.vouched = vouched;
  keepOwner(record);
}

/** One that had its place here before a restore got its defaults then, and may have lost them since. */
const rolesOnAdmission = (record: OrganisationRecord, contact: ContactRecord, given: Role[]) =>
  namesUnknownMember(record, contact)
    ? roleSet(given)
    : startingRoles(given, organisationFields(record).type, approvedContacts(record).length === 0);

export function rolesGivenBy(record: OrganisationRecord, change: HeldChange): Role[] {
  if (change.kind === 'ROLES_ADDED') return change.roles;
  const contact = record.contacts.find(({ id }) => id === change.contactId);
  return contact && change.kind === 'CONTACT_ADDED' ? rolesOnAdmission(record, contact, change.roles) : [];
}

/** What is approved, and what the register has instead. */
export function valuesOfHeldChange(record: OrganisationRecord, change: HeldChange) {
  const approved = record.contacts.find(({ id }) => id === change.contactId)?.approved;
  switch (change.kind) {
    case 'ACTIVATION':
      return { from: record.approvedStatus, to: 'ACTIEF' };
    case 'CONTACT_ADDED':
      return { from: null, to: change.address };
    case 'CONTACT_MOVED':
      return { from: record.id, to: change.to };
    case 'ADDRESS_CHANGED':
      return { from: approved?.address ?? null, to: change.address };
    case 'ROLES_ADDED': {
      const roles = approved?.roles ?? [];
      return { from: roles.join(', '), to: roleSet([...roles, ...change.roles]).join(', ') };
    }
  }
}

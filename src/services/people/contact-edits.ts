/** Changes to a contact's record, with their audit events. Mutations and imports share them. */
import type { AccountsApi } from '../../datasources/nextcloud/accounts.api.js';
import { MAX_CONTACTS, type Account, type ContactFields } from '../../domain/catalogue.js';
import { addContact, detailsFromAccount, editContact, linkAccount } from '../../domain/contact-edits.js';
import { rejection, userError } from '../../domain/errors.js';
import { admitContact } from '../../domain/held-changes.js';
import { same } from '../../domain/json.js';
import { foreignAccount } from '../../domain/new-records.js';
import { changesIn } from '../../domain/patches.js';
import { contactFields, currentContacts, rolesOf, usernameOf } from '../../domain/record-state.js';
import type { ContactRecord, OrganisationRecord } from '../../domain/records.js';
import { addressOf } from '../../domain/sameness.js';
import type { Change } from '../changes/change.js';
import { cleanText } from '../input/normalise.js';

export const tooManyContacts = (field: string[] | null, limit = MAX_CONTACTS) =>
  userError('LIMIT_EXCEEDED', field, {
    en: `At most ${limit} contacts are allowed here.`,
    nl: `U kunt hier maximaal ${limit} contactpersonen opgeven.`,
  });

export const awaitsApproval = (field: string[]) =>
  rejection('CONFLICT', field, {
    en: 'A change to this contact awaits approval by an administrator.',
    nl:
      'Een wijziging van deze contactpersoon wacht op goedkeuring. Vraag een beheerder van de catalogus om die ' +
      'te beoordelen.',
  });

export const isSuspended = (field: string[]) =>
  rejection('CONFLICT', field, {
    en: 'This contact is suspended. Lift that first.',
    nl: 'De toegang van deze contactpersoon is opgeschort. Hef dat eerst op.',
  });

/** By the approved address, or by one that is held. */
export function contactWithAddress(record: OrganisationRecord, email: string | null | undefined) {
  const address = addressOf(email);
  if (address === null) return undefined;
  const contacts = currentContacts(record);
  return (
    contacts.find(({ approved }) => approved?.address === address) ??
    contacts.find((contact) => addressOf(contactFields(contact).email) === address)
  );
}

export function createContact(change: Change, record: OrganisationRecord, fields: Partial<ContactFields>) {
  const contact = addContact(record, fields, { vouched: change.rights.may('vouch') });
  change.note(record, 'contact.added', { subject: contact.id, details: { roles: rolesOf(contact) } });
  return contact;
}

/** Adding a contact that is held approves it, with the roles that are given here. */
export async function admitHeldContact(
  change: Change,
  record: OrganisationRecord,
  contact: ContactRecord,
  patch: Partial<ContactFields>,
) {
  const { roles = [], ...details } = patch;
  editContact(record, contact, roles.length > 0 ? patch : details, { vouched: true });
  admitContact(record, contact, roles, { vouched: true });
  change.note(record, 'contact.added', { subject: contact.id, details: { roles: rolesOf(contact) } });
  await tellFormerOrganisations(change, record, [contact.id]);
}

export function updateContact(
  change: Change,
  record: OrganisationRecord,
  contact: ContactRecord,
  patch: Partial<ContactFields>,
): void {
  const subject = contact.id;
  const [roles, address] = [rolesOf(contact), contact.approved?.address];
  const before = contactFields(contact);
  editContact(record, contact, patch, { vouched: change.rights.may('vouch') });
  const fields = Object.keys(changesIn(contactFields(contact), before));
  change.touch(record);

  const changed = fields.filter((field) => field !== 'email' && (field !== 'roles' || !contact.approved));
  if (fields.includes('email') || address !== contact.approved?.address) changed.push('email');
  if (changed.length > 0) change.note(record, 'contact.updated', { subject, details: { fields: changed } });
  if (!same(roles, rolesOf(contact))) {
    change.note(record, 'contact.roles', { subject, details: { from: roles, to: rolesOf(contact) } });
  }
}

/** A contact that moved here in the register keeps its access in the old organisation until that one syncs. */
export async function tellFormerOrganisations(change: Change, record: OrganisationRecord, contactIds: string[]) {
  const holders = (await change.tx.holdersOf(contactIds)).map(({ organisationId }) => organisationId);
  const others = await change.tx.organisations(holders.filter((id) => id !== record.id));
  for (const other of others) if (other.adopted) change.touch(other);
}

/** The account that an administrator names: undefined when they name none, null when there is no such account. */
export async function namedAccount(accounts: AccountsApi, given: string | null | undefined) {
  const username = cleanText(given);
  return username === null ? undefined : accounts.find(username);
}

export const noSuchAccount = () =>
  userError('NOT_FOUND', ['username'], {
    en: 'Nextcloud has no account of this name.',
    nl: 'Er is geen account met deze gebruikersnaam in Nextcloud. Controleer de gebruikersnaam.',
  });

export async function linkNamedAccount(
  change: Change,
  record: OrganisationRecord,
  contact: ContactRecord,
  account: Account,
  field: string[],
): Promise<void> {
  const { username } = account;
  if (usernameOf(contact) === username) return;
  if (record.contacts.some((other) => usernameOf(other) === username)) {
    throw rejection('DUPLICATE', field, {
      en: 'Another contact of this organisation has this account.',
      nl: 'Dit account hoort al bij een andere contactpersoon van deze organisatie. Kies een ander account.',
    });
  }
  const known = await change.tx.account(username);
  if (known?.origin === 'claimed') {
    throw rejection('CONFLICT', field, {
      en: 'This account is still being made. Try again.',
      nl: 'Dit account wordt nog aangemaakt. Probeer het zo opnieuw.',
    });
  }
  if (!known) change.tx.putAccount(foreignAccount(username, account));
  const details = detailsFromAccount(contact, account, known?.address ?? null);
  if (contactWithAddress(record, details.email)) {
    throw rejection('DUPLICATE', field, {
      en: "Another contact of this organisation has this account's address.",
      nl:
        'Een andere contactpersoon van deze organisatie heeft het e-mailadres van dit account al. Kies een ander ' +
        'account.',
    });
  }
  updateContact(change, record, contact, details);
  linkAccount(record, contact, username);
  change.note(record, 'contact.linked', { subject: contact.id, details: { username } });
}

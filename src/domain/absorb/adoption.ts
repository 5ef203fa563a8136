/** Taking over what the ledger did not make, or no longer knows that it made. */
import type { Account } from '../catalogue.js';
import { keepOwner } from '../contact-edits.js';
import { accountNameFor, answersTo, couldBeUsernameFor } from '../person.js';
import { contactFields, contactUsernames, hasOnlyUsername, isActive, isManaged } from '../record-state.js';
import type { AccountRecord, ContactRecord, OrganisationRecord } from '../records.js';
import { isUntouchable, membershipsOf, type ServerFacts, type Situation } from '../situation.js';
import type { AdoptionStep } from '../steps.js';
import { addRegistrant } from './registrant.js';

/** Notes which accounts the register names. That gives them nothing. */
export function nameAccounts(record: OrganisationRecord): void {
  for (const contact of record.contacts) linkAsNamed(contact);
}

export function linkAsNamed(contact: ContactRecord): void {
  const username = contact.seen?.username;
  const address = contact.approved?.address ?? null;
  contact.link =
    username && !username.includes('\0') ? { username, address, standing: 'named', announced: true } : null;
  contact.invitation = null;
}

/** An account of the gateway's own making has no address until its link is followed. */
export const looksUnclaimed = ({ username, email, lastLogin }: Account, address: string) =>
  email === null && lastLogin === null && couldBeUsernameFor(username, address);

export function belongsTo(account: AccountRecord, { approved }: ContactRecord): boolean {
  const address = approved?.address;
  if (!address || !account.seen) return false;
  if (isManaged(account)) return account.address === address;
  return answersTo(account.seen, address) || looksUnclaimed(account.seen, address);
}

/**
 * Approves an organisation as it stands; of one that is adopted already, only the accounts that its contacts name.
 * Those must have been read.
 */
export function adopt(situation: Situation): AdoptionStep[] {
  const { organisation } = situation;
  const { contacts } = organisation;
  const isFirstTime = !organisation.adopted;
  organisation.adopted = true;
  if (isFirstTime) organisation.activationAnnounced = isActive(organisation);

  if (isFirstTime && contacts.length === 0) addRegistrant(organisation);

  const steps = contacts.flatMap((contact) => adoptAccount(situation, contact));
  const owner = contacts.find((contact) => contact.link?.username === organisation.seen?.owner);
  const hasJustJoined = steps.some(({ username }) => username === owner?.link?.username);
  if (owner && hasJustJoined) organisation.ownerContactId = owner.id;
  keepOwner(organisation);
  return steps;
}

function adoptAccount(situation: Situation, contact: ContactRecord): AdoptionStep[] {
  const { organisation, accounts } = situation;
  const { id: contactId, link } = contact;
  if (link?.standing !== 'named') return [];
  const { username } = link;
  const account = accounts.get(username);
  if (!account?.seen && !hasOnlyUsername(contact)) contact.link = null;
  if (!account?.seen || !belongsTo(account, contact) || contactUsernames(organisation).includes(username)) return [];

  link.standing = 'member';
  const linked: AdoptionStep = { kind: 'LINK_ACCOUNT', username, forContact: contactId };
  if (isManaged(account) || isUntouchable(situation, account) || account.seen.fromDirectory) return [linked];
  manage(situation, account, account.seen, contact);
  return [linked, { kind: 'ADOPT_ACCOUNT', username, passwordLink: account.mayReceivePassword }];
}

function manage(situation: Situation, account: AccountRecord, seen: Account, contact: ContactRecord): void {
  const { organisation } = situation;
  const hasActiveOrganisation = membershipsOf(situation, account.username).some(({ active }) => active);
  account.origin = 'adopted';
  account.address = contact.approved?.address ?? null;
  account.madeFor = { organisationId: organisation.id, contactId: contact.id };
  account.givenName = accountNameFor(contactFields(contact));
  account.mayReceivePassword = isNobodysYet(situation, seen) && seen.username === account.address;
  // Disabled although it has an active organisation: somebody meant that.
  account.disabledByGateway = !seen.enabled && !hasActiveOrganisation;
}

/** Whoever gets a link to its password gets nothing that the contact's roles would not give. */
export const isNobodysYet = ({ roleGroups }: Pick<ServerFacts, 'roleGroups'>, { email, lastLogin, groups }: Account) =>
  email === null && lastLogin === null && groups.every((group) => Object.values(roleGroups).includes(group));

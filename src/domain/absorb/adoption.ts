import { accountNameFor, answersTo, couldBeUsernameFor } from '../person.js';
import { contactFields, isActive, isManaged, isManager, usernameOf } from '../record-state.js';
import type { AccountRecord, ContactRecord } from '../records.js';
import { isUntouchable, membershipsOf, type Situation } from '../situation.js';

/** Approves an organisation as it stands. The accounts that its contacts name must have been read. */
export function adopt(situation: Situation): void {
  const { organisation, accounts } = situation;
  const { contacts } = organisation;
  organisation.adopted = true;
  organisation.activationAnnounced = isActive(organisation);

  for (const contact of contacts) {
    const account = contact.link && accounts.get(contact.link.username);
    if (!contact.link) continue;
    if (!account?.seen) contact.link = null;
    else if (isTheirs(account, contact) && !contacts.some((other) => usernameOf(other) === account.username)) {
      contact.link.standing = 'member';
      if (account.origin === 'foreign' && !isUntouchable(situation, account)) manage(situation, account, contact);
    }
  }

  const owner = contacts.find(
    (contact) => usernameOf(contact) !== null && usernameOf(contact) === organisation.seen?.owner,
  );
  organisation.ownerContactId = (owner ?? contacts.find(isManager) ?? contacts[0])?.id ?? null;
}

function isTheirs(account: AccountRecord, { approved }: ContactRecord): boolean {
  const address = approved?.address;
  if (!address || !account.seen) return false;
  if (isManaged(account)) return account.address === address;
  // An account of the gateway's own making has no address until its link is followed.
  const unclaimed = account.seen.email === null && account.seen.lastLogin === null;
  return answersTo(account.seen, address) || (unclaimed && couldBeUsernameFor(account.username, address));
}

function manage(situation: Situation, account: AccountRecord, contact: ContactRecord): void {
  const hasActiveOrganisation = membershipsOf(situation, account.username).some(({ active }) => active);
  account.origin = 'adopted';
  account.address = contact.approved?.address ?? null;
  account.madeFor = { organisationId: situation.organisation.id, contactId: contact.id };
  account.givenName = accountNameFor(contactFields(contact));
  // Disabled although it has an active organisation: somebody meant that.
  account.disabledByGateway = account.seen?.enabled === false && !hasActiveOrganisation;
}

/** Takes what was read in Nextcloud into the records, and keeps the notes that later decisions rest on. */
import type { Account } from '../catalogue.js';
import { foreignAccount, releaseAccount } from '../edits.js';
import { unique } from '../lists.js';
import {
  accountsInvolved,
  contactUsernames,
  entityNameFor,
  isActive,
  isManaged,
  organisationFields,
} from '../record-state.js';
import type { AccountRecord, ContactRecord } from '../records.js';
import { disown, groupsFor, isUntouchable, membershipsOf, nameFor, type Situation } from '../situation.js';

/** Gives the usernames of the accounts that turned out to be deleted. */
export function absorbAccounts(situation: Situation, readings: Map<string, Account | null>): string[] {
  const { organisation, accounts } = situation;
  const deleted: string[] = [];
  const locked = new Set(accountsInvolved(organisation));
  for (const [asked, seen] of readings) {
    // The register may spell a username in other letter case than Nextcloud does.
    const username = seen?.username ?? asked;
    for (const { link } of organisation.contacts) {
      if (link?.standing === 'named' && link.username === asked) link.username = username;
    }
    // Read without its lock, so a record that is there by now may know better.
    if (accounts.has(username) && !locked.has(asked)) continue;
    const account = accounts.get(username) ?? foreignAccount(username, seen);
    accounts.set(username, account);
    if (account.origin === 'claimed') settleClaim(situation, account, seen);
    else if (seen) account.seen = seen;
    else deleted.push(username);
    if (seen?.enabled) account.disabledByGateway = false;
  }
  for (const username of deleted) disown(situation, username);
  if (organisation.adopted) for (const contact of organisation.contacts) followAddress(situation, contact);
  return deleted;
}

/** A creation that failed may have left the account behind. Or somebody else took the name in between. */
function settleClaim(situation: Situation, account: AccountRecord, seen: Account | null): void {
  const holders = situation.organisation.contacts.filter(({ link }) => link?.username === account.username);
  const isOwnClaim = account.madeFor?.organisationId === situation.organisation.id;
  if (!isOwnClaim || (seen === null && holders.length > 0)) return;

  const untouched = seen?.email === null && seen.lastLogin === null && !isUntouchable(situation, { ...account, seen });
  if (untouched && [account.givenName, account.username].includes(seen.displayName)) {
    Object.assign(account, { origin: 'created', seen, givenName: seen.displayName });
  } else {
    Object.assign(account, foreignAccount(account.username, seen));
    for (const contact of holders) contact.link = null;
  }
}

const wasNeverUsed = ({ origin, seen, mayReceivePassword }: AccountRecord) =>
  seen === null || (seen.lastLogin === null && (origin === 'adopted' || mayReceivePassword));

function followAddress(situation: Situation, contact: ContactRecord): void {
  const { link, approved } = contact;
  if (!link || !approved || link.address === approved.address) return;
  const account = situation.accounts.get(link.username);
  if (link.standing === 'member' && (!account || situation.unread.has(link.username))) return;

  if (link.standing !== 'member' || !account || wasNeverUsed(account)) releaseAccount(situation.organisation, contact);
  // The address of an account that is not the gateway's is its holder's own business.
  else if (!isManaged(account) || isUntouchable(situation, account)) link.address = approved.address;
}

/** Runs before every plan. */
export function keepNotes(situation: Situation): void {
  const { organisation, accounts, administrators } = situation;
  if (!organisation.adopted) return;
  const { entity, agreed } = organisation;

  const stillMembers = organisation.ownMembers.filter((username) => entity?.members.includes(username) ?? true);
  const own = [...stillMembers, ...contactUsernames(organisation), ...administrators];
  // An entity keeps a member in the letter case that it was sent in, while Nextcloud sees one account.
  const lowerCased = new Set(own.map((username) => username.toLowerCase()));
  const otherSpellings = entity?.members.filter((member) => lowerCased.has(member.toLowerCase())) ?? [];
  organisation.ownMembers = unique([...own, ...otherSpellings]).sort();
  if (entity?.name === entityNameFor(organisation.id, organisationFields(organisation).naam)) agreed.name = entity.name;
  if (entity?.active === isActive(organisation)) agreed.active = entity.active;

  for (const account of accounts.values()) {
    const { seen, username } = account;
    if (!seen || situation.unread.has(username)) continue;
    if (account.pendingEmail === seen.email?.toLowerCase()) account.pendingEmail = null;
    if (seen.lastLogin !== null) account.mayReceivePassword = false;
    if (nameFor(situation, account) === seen.displayName) account.givenName = seen.displayName;
    if (account.origin === 'foreign') {
      const held = account.grantedGroups.filter((group) => seen.groups.includes(group));
      const due = groupsFor(
        situation,
        membershipsOf(situation, username).filter(({ proven }) => proven),
      );
      account.grantedGroups = unique([...held, ...due]).sort();
    }
  }
}

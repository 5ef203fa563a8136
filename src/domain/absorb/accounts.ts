/** Takes what was read in Nextcloud into the records. */
import { recheckAccount } from '../backup.js';
import type { Account } from '../catalogue.js';
import { releaseAccount } from '../contact-edits.js';
import { noteReading } from '../edits.js';
import { foreignAccount } from '../new-records.js';
import { accountsInvolved, isDeleted, isManaged } from '../record-state.js';
import type { AccountRecord, ContactRecord, OrganisationRecord } from '../records.js';
import { disown, isUntouchable, type Situation } from '../situation.js';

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
    else if (seen) noteReading(account, seen);
    else deleted.push(username);
    if (seen?.enabled) account.disabledByGateway = false;
    if (seen && locked.has(asked) && organisation.progress.recheck === 'accounts')
      recheckAccount(situation, account, seen);
  }
  for (const username of deleted) disown(situation, username);
  if (organisation.adopted) for (const contact of organisation.contacts) followAddress(situation, contact);
  return deleted;
}

/** A creation that failed may have left the account behind. Or somebody else took the name in between. */
function settleClaim(situation: Situation, account: AccountRecord, seen: Account | null): void {
  const holders = situation.organisation.contacts.filter(({ link }) => link?.username === account.username);
  const isOwnClaim = account.madeFor?.organisationId === situation.organisation.id;
  const isStillWanted = holders.length > 0 && !isDeleted(situation.organisation);
  if (!isOwnClaim || (seen === null && isStillWanted)) return;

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

  if (link.standing !== 'member' || !account || wasNeverUsed(account))
    passOn(situation.organisation, contact, link.username);
  // The address of an account that is not the gateway's is its holder's own business.
  else if (!isManaged(account) || isUntouchable(situation, account)) link.address = approved.address;
}

/** A colleague who got this address meanwhile was taken for a duplicate. Adopting would join them without consent. */
function passOn(organisation: OrganisationRecord, contact: ContactRecord, username: string): void {
  releaseAccount(organisation, contact);
  for (const other of organisation.contacts) {
    const isNamedInRegister = other.seen?.username?.toLowerCase() === username.toLowerCase();
    if (other.link?.standing === 'named' && other.link.username === username && !isNamedInRegister) other.link = null;
  }
}

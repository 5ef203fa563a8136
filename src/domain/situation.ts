import type { Referrer, Role } from './catalogue.js';
import { loseAccount } from './contact-edits.js';
import { unique } from './lists.js';
import { foreignAccount } from './new-records.js';
import { accountNameFor } from './person.js';
import { contactFields, isAdministrator, membershipOf } from './record-state.js';
import type { AccountRecord, Membership, OrganisationRecord } from './records.js';
import type { RoleGroups } from './roles.js';

export interface SyncRules {
  roleGroups: RoleGroups;
  trustRegister: boolean;
  autoApprove: boolean;
  reviewEmail: string | null;
  syncManager?: boolean;
}

/** What holds for every organisation on this Nextcloud. */
export interface ServerFacts {
  administrators: string[];
  serviceAccount: string;
  roleGroups: RoleGroups;
  /** Nextcloud's `manager` field follows the owner. */
  syncManager?: boolean;
  /** Those of these properties that the organisations' schema has. */
  stores?: ('deelnames' | 'deelnemers' | 'mergedInto')[];
}

/** Everything that the plan for one organisation depends on. */
export interface Situation extends ServerFacts {
  organisation: OrganisationRecord;
  accounts: Map<string, AccountRecord>;
  /** What these accounts are to other organisations. */
  elsewhere: Map<string, Membership[]>;
  /** Accounts that were not read just now. Nothing is planned for them. */
  unread: ReadonlySet<string>;
  /** Of a joint body: the organisations that take part in it. */
  deelnemers?: string[];
  /** What still refers to the sources that it takes over. Absent unless that was read just now. */
  referrers?: Referrer[];
}

export function membershipsOf({ organisation, elsewhere }: Situation, username: string): Membership[] {
  const contacts = organisation.contacts.filter(({ link }) => link?.username === username);
  return [
    ...contacts.flatMap((contact) => membershipOf(organisation, contact) ?? []),
    ...(elsewhere.get(username) ?? []),
  ];
}

export const groupsFor = ({ roleGroups }: Situation, holders: { roles: Role[] }[]) =>
  unique(holders.flatMap(({ roles }) => roles.map((role) => roleGroups[role]))).sort();

export const isUntouchable = ({ administrators, serviceAccount }: Situation, account: AccountRecord) =>
  isAdministrator(account) || account.username === serviceAccount || administrators.includes(account.username);

export function accountExists({ accounts }: Situation, username: string | null): boolean {
  const account = username === null ? undefined : accounts.get(username);
  return account !== undefined && account.origin !== 'claimed' && account.seen !== null;
}

/** An account that was deleted in Nextcloud leaves nothing behind for whoever gets its name next. */
export function disown({ organisation, accounts }: Situation, username: string): void {
  accounts.set(username, foreignAccount(username, null));
  loseAccount(organisation, username);
}

/** The name from the contact that the account was made for, if that is a contact of this organisation. */
export function nameFor({ organisation }: Situation, { madeFor, username }: AccountRecord): string | null {
  const contact = organisation.contacts.find(({ id }) => id === madeFor?.contactId);
  const isItsContact = contact?.link?.username === username && contact.link.standing === 'member';
  return (isItsContact && accountNameFor(contactFields(contact))) || null;
}

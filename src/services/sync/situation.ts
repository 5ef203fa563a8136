import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import { accountsInvolved, isAdministrator, membershipOf } from '../../domain/current.js';
import type { AccountRecord, Membership, OrganisationRecord } from '../../domain/records.js';
import type { RoleGroups } from '../../domain/roles.js';
import { unique } from '../../domain/values.js';

export interface SyncRules {
  roleGroups: RoleGroups;
  trustRegister: boolean;
  autoApprove: boolean;
  reviewEmail: string | null;
}

/** Everything that the plan for one organisation depends on. */
export interface Situation {
  organisation: OrganisationRecord;
  accounts: Map<string, AccountRecord>;
  /** What these accounts are to other organisations. */
  elsewhere: Map<string, Membership[]>;
  /** Accounts that were not read just now. Nothing is planned for them. */
  unread: ReadonlySet<string>;
  administrators: string[];
  serviceAccount: string;
  roleGroups: RoleGroups;
}

export type Surroundings = Pick<Situation, 'unread' | 'administrators' | 'serviceAccount' | 'roleGroups'>;

/** In three queries, however many organisations there are. */
export async function loadSituations(
  ledger: LedgerReader,
  organisations: OrganisationRecord[],
  surroundings: Surroundings,
  otherUsernames: string[] = [],
): Promise<Situation[]> {
  const usernamesOf = (record: OrganisationRecord) => [...accountsInvolved(record), ...otherUsernames];
  const usernames = unique(organisations.flatMap(usernamesOf));
  const accounts = new Map((await ledger.accounts(usernames)).map((account) => [account.username, account]));
  const memberships = new Map<string, Membership[]>();
  for (const { username, ...membership } of await ledger.memberships(usernames)) {
    memberships.set(username, [...(memberships.get(username) ?? []), membership]);
  }

  return organisations.map((organisation) => {
    const situation: Situation = { ...surroundings, organisation, accounts: new Map(), elsewhere: new Map() };
    for (const username of usernamesOf(organisation)) {
      const account = accounts.get(username);
      if (account) situation.accounts.set(username, account);
      const others = memberships.get(username)?.filter(({ organisationId }) => organisationId !== organisation.id);
      if (others?.length) situation.elsewhere.set(username, others);
    }
    return situation;
  });
}

export function membershipsOf({ organisation, elsewhere }: Situation, username: string): Membership[] {
  const contacts = organisation.contacts.filter(({ link }) => link?.username === username);
  return [
    ...contacts.flatMap((contact) => membershipOf(organisation, contact) ?? []),
    ...(elsewhere.get(username) ?? []),
  ];
}

export const groupsFor = ({ roleGroups }: Situation, memberships: Membership[]) =>
  unique(memberships.flatMap(({ roles }) => roles.map((role) => roleGroups[role]))).sort();

export const isUntouchable = ({ administrators, serviceAccount }: Situation, account: AccountRecord) =>
  isAdministrator(account) || account.username === serviceAccount || administrators.includes(account.username);

export function accountExists({ accounts }: Situation, username: string | null): boolean {
  const account = username === null ? undefined : accounts.get(username);
  return account !== undefined && account.origin !== 'claimed' && account.seen !== null;
}

import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import type { Connection } from '../../datasources/upstream/upstream.js';
import { isJointBody } from '../../domain/joint-bodies.js';
import { unique } from '../../domain/lists.js';
import { accountsInvolved } from '../../domain/record-state.js';
import type { Membership, OrganisationRecord } from '../../domain/records.js';
import type { ServerFacts, Situation, SyncRules } from '../../domain/situation.js';

export const factsOf = (
  { roleGroups, syncManager }: SyncRules,
  { register, serviceAccount }: Connection,
  administrators: string[],
): ServerFacts => ({ administrators, serviceAccount, roleGroups, syncManager, stores: register.layout.stores });

/** In at most three queries, however many organisations there are. */
export async function loadSituations(
  ledger: LedgerReader,
  organisations: OrganisationRecord[],
  facts: ServerFacts,
  otherUsernames: string[] = [],
): Promise<Situation[]> {
  const usernamesOf = (record: OrganisationRecord) => [...accountsInvolved(record), ...otherUsernames];
  const usernames = unique(organisations.flatMap(usernamesOf));
  const accounts = new Map((await ledger.accounts(usernames)).map((account) => [account.username, account]));
  const memberships = new Map<string, Membership[]>();
  for (const { username, ...membership } of await ledger.memberships(usernames)) {
    memberships.set(username, [...(memberships.get(username) ?? []), membership]);
  }

  const bodyIds = organisations.filter(isJointBody).map(({ id }) => id);
  const deelnemers = await ledger.deelnemersOf(bodyIds);

  return organisations.map((organisation) => {
    const situation: Situation = {
      ...facts,
      unread: new Set(),
      organisation,
      accounts: new Map(),
      elsewhere: new Map(),
      deelnemers: deelnemers[bodyIds.indexOf(organisation.id)],
    };
    for (const username of usernamesOf(organisation)) {
      const account = accounts.get(username);
      if (account) situation.accounts.set(username, account);
      const others = memberships.get(username)?.filter(({ organisationId }) => organisationId !== organisation.id);
      if (others?.length) situation.elsewhere.set(username, others);
    }
    return situation;
  });
}

/** Lets `work` change one organisation's situation, and stores the accounts that it adds or replaces. */
export async function editSituation<Result>(
  tx: LedgerTransaction,
  id: string,
  facts: ServerFacts,
  otherUsernames: string[],
  work: (situation: Situation) => Promise<Result>,
): Promise<Result> {
  const [situation] = await loadSituations(tx, await tx.organisations([id]), facts, unique(otherUsernames));
  if (!situation) throw new Error('A record is never deleted');
  const result = await work(situation);
  for (const account of situation.accounts.values()) tx.putAccount(account);
  return result;
}

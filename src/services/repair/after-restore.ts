import type { Store } from '../../datasources/store/store.js';
import { distrustAccount, distrustOrganisation, dropClaim } from '../../domain/backup.js';
import { unique } from '../../domain/lists.js';
import { accountsInvolved, organisationFields } from '../../domain/record-state.js';
import { SYSTEM } from '../../domain/records.js';

export interface RestoreReport {
  organisations: number;
  /** Any of them may have been ended since the backup. */
  sessionsEnded: number;
  keysRevoked: { name: string; organisationId: string | null; maker: string }[];
  webhooksPaused: number;
  /** The addresses whose erasure was under way. Their people may have come back since. */
  erasuresDropped: string[];
  /** Accepted before the backup, and not carried out by then. It may have been undone since, so it is not resumed. */
  withdrawn: { organisationId: string; naam: string | null; change: string }[];
}

/** Makes a database that came from a backup safe to start on. It is one transaction, and safe to repeat. */
export function afterRestore(store: Store): Promise<RestoreReport> {
  return store.write(async (tx) => {
    await tx.trail.skipIdsUntil(tx.now);
    const sessionsEnded = await tx.sessions.endAll();
    const keys = await tx.apiKeys.all();
    await tx.revokeKeys(keys, SYSTEM);
    const keysRevoked = keys.map(({ name, organisationId, maker }) => ({ name, organisationId, maker }));
    const webhooksPaused = await tx.webhooks.pauseAll();
    const erasuresDropped = await tx.erasures.removeAll();

    const records = (await tx.organisations(await tx.organisationIds())).filter(({ adopted }) => adopted);
    const withdrawn = records.flatMap((record) => {
      const [organisationId, { naam }] = [record.id, organisationFields(record)];
      const changes = distrustOrganisation(record, tx.now);
      tx.audit({ actor: SYSTEM, action: 'backup.restored', organisationId, details: { withdrawn: changes } });
      return changes.map((change) => ({ organisationId, naam, change }));
    });

    const byId = new Map(records.map((record) => [record.id, record]));
    for (const account of await tx.accounts(unique(records.flatMap(accountsInvolved)))) {
      const claimant = account.origin === 'claimed' && byId.get(account.madeFor?.organisationId ?? '');
      if (claimant) dropClaim(claimant, account.username);
      distrustAccount(account);
    }
    return { organisations: records.length, sessionsEnded, keysRevoked, webhooksPaused, erasuresDropped, withdrawn };
  });
}

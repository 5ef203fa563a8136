/** An account that was deleted in Nextcloud leaves nothing behind for whoever gets its name next. */
import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import { foreignAccount, loseAccount, markChanged } from '../../domain/edits.js';
import { SYSTEM } from '../../domain/records.js';
import type { Situation } from './situation.js';

export function disown({ organisation, accounts }: Situation, username: string): void {
  accounts.set(username, foreignAccount(username, null));
  loseAccount(organisation, username);
}

/** In the same transaction: by their own next sync the name may be taken again, and they would never know. */
export async function tellOtherOrganisations(tx: LedgerTransaction, ownId: string, deleted: string[]): Promise<void> {
  for (const { username, organisationId, proven } of await tx.memberships(deleted)) {
    const record = proven && organisationId !== ownId && (await tx.organisation(organisationId));
    if (!record) continue;
    loseAccount(record, username);
    markChanged(record, SYSTEM, tx.now);
  }
}

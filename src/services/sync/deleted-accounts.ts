import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import { loseAccount } from '../../domain/contact-edits.js';
import { markChanged } from '../../domain/edits.js';
import { SYSTEM } from '../../domain/records.js';

/** In the same transaction: by their own next sync the name may be taken again, and they would never know. */
export async function tellOtherOrganisations(tx: LedgerTransaction, ownId: string, deleted: string[]): Promise<void> {
  for (const { username, organisationId, proven } of await tx.memberships(deleted)) {
    const record = proven && organisationId !== ownId && (await tx.organisation(organisationId));
    if (!record) continue;
    loseAccount(record, username);
    markChanged(record, SYSTEM, tx.now);
  }
}

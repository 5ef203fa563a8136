import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import type { Store } from '../../datasources/store/store.js';
import { markChanged } from '../../domain/edits.js';
import { isUnused } from '../../domain/erasure/person.js';
import { keepJoinRequests, lapsesAt } from '../../domain/join-requests.js';
import { linkedUsernames } from '../../domain/record-state.js';
import { SYSTEM, type AccountRecord } from '../../domain/records.js';
import { clearOut, retainedSince } from '../../domain/review.js';
import { findPerson } from './find-person.js';
import { newErasure } from './remove-person.js';

/** Deletes what is kept only for a while: rejected registrations, and requests to join. */
export class Retention {
  constructor(
    private readonly store: Store,
    private readonly retainRejectedDays: number,
  ) {}

  async dropLapsedRequests(): Promise<void> {
    for (const id of await this.store.listings.withLapsedRequests(Date.now())) {
      await this.store.write(async (tx) => {
        const record = await tx.organisation(id);
        if (record) keepJoinRequests(record, (request) => lapsesAt(request) > tx.now.getTime());
      });
    }
  }

  /** Only just after a whole sweep: one that was activated in the register must be known to have a held change. */
  async clearOutRejected(): Promise<void> {
    const before = Date.now() - this.retainRejectedDays * 86_400_000;
    for (const id of await this.store.listings.retainedBefore(before)) {
      await this.store.write(async (tx) => {
        const record = await tx.organisation(id);
        if (!record || (retainedSince(record) ?? before) >= before) return;
        for (const account of await tx.accounts(linkedUsernames(record))) await eraseIfUnused(tx, account);
        clearOut(record);
        markChanged(record, SYSTEM, tx.now);
        tx.audit({ actor: SYSTEM, action: 'organisation.deleted', organisationId: id, details: { rejected: true } });
      });
    }
  }
}

/** The eraser reads the account afresh, and leaves a person who turns out to be in use. */
async function eraseIfUnused(tx: LedgerTransaction, account: AccountRecord): Promise<void> {
  const { address, seen } = account;
  if (!address || !isUnused(account, seen) || (await tx.erasures.find('address', address))) return;
  const { person, accounts } = await findPerson(tx, tx.traces, address, []);
  if (accounts.length > 1) return;
  await tx.erasures.put(newErasure(person, tx.now, { actor: SYSTEM, fingerprint: '', strays: [], onlyIfUnused: true }));
}

import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import { accountLock } from '../../datasources/store/locks.js';
import type { Store } from '../../datasources/store/store.js';

/** Where a sync does its work: in the ledger, or for a dry run in a copy that is thrown away. */
export interface Workspace {
  readonly dry: boolean;
  readonly ledger: LedgerReader;
  write<Result>(work: (tx: LedgerTransaction) => Result | Promise<Result>): Promise<Result>;
  withAccounts<Result>(usernames: string[], work: (beforeEachCall: () => void) => Promise<Result>): Promise<Result>;
  isStopping(): boolean;
}

/** All locks share a connection, so the organisation's lock stands for the accounts' too. */
export function liveWorkspace(store: Store, assertHeld: () => void, isStopping: () => boolean): Workspace {
  return {
    dry: false,
    ledger: store.ledger,
    write: (work) =>
      store.write((tx) => {
        assertHeld();
        return work(tx);
      }),
    withAccounts: (usernames, work) => store.locks.holding(usernames.map(accountLock), () => work(assertHeld)),
    isStopping,
  };
}

export function dryWorkspace(store: Store): Workspace {
  const scratch = store.scratch();
  return {
    dry: true,
    ledger: scratch,
    write: async (work) => work(scratch),
    withAccounts: (_usernames, work) => work(() => undefined),
    isStopping: () => false,
  };
}

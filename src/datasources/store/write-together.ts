import DataLoader from 'dataloader';
import type { LedgerTransaction } from './ledger-transaction.js';
import type { Store } from './store.js';

const GATHER_MS = 5;

type Work<Result> = (tx: LedgerTransaction) => Promise<Result>;

/**
 * Writes that arrive within a few milliseconds share a transaction, and fail together. They see each other's edits to
 * records, but lists and searches do not, so this is only for work that finds its records by id.
 */
export function writingTogether(store: Store): <Result>(work: Work<Result>) => Promise<Result> {
  const inOne = (works: readonly Work<unknown>[]) =>
    store.write(async (tx) => {
      const results: unknown[] = [];
      for (const work of works) results.push(await work(tx));
      return results;
    });
  const loader = new DataLoader(inOne, { cache: false, batchScheduleFn: (run) => setTimeout(run, GATHER_MS) });
  return <Result>(work: Work<Result>) => loader.load(work) as Promise<Result>;
}

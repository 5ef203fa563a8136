import DataLoader from 'dataloader';
import type { LedgerTransaction } from './ledger-transaction.js';
import type { Store } from './store.js';

type Work<Result> = (tx: LedgerTransaction) => Promise<Result>;

/**
 * Writes that arrive while one is under way share the next transaction, and fail together. They see each other's edits
 * to records, but lists and searches do not, so this is only for work that finds its records by id.
 */
export function writingTogether(store: Store): <Result>(work: Work<Result>) => Promise<Result> {
  let underWay: Promise<unknown> = Promise.resolve();
  const inOne = (works: readonly Work<unknown>[]) => {
    const writing = store.write(async (tx) => {
      const results: unknown[] = [];
      for (const work of works) results.push(await work(tx));
      return results;
    });
    underWay = writing.catch(() => undefined);
    return writing;
  };
  const loader = new DataLoader(inOne, { cache: false, batchScheduleFn: (run) => void underWay.then(run) });
  return <Result>(work: Work<Result>) => loader.load(work) as Promise<Result>;
}

/** Accounts that are read beside the register, before they are locked. That spares a small change a round of calls. */
import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import type { Account } from '../../domain/catalogue.js';
import { same } from '../../domain/json.js';
import type { AccountRecord } from '../../domain/records.js';
import type { Pass } from './pass.js';
import type { Stage } from './stages.js';

const GOOD_FOR_MS = 1_000;

export interface EarlyReading {
  account: Account;
  /** As it was before the call. */
  record: AccountRecord;
  askedAt: number;
}

export async function readEarly({ workspace, observer }: Pass, usernames: string[]): Promise<EarlyReading[]> {
  const readings = (await workspace.ledger.accounts(usernames)).map(async (record) => {
    const askedAt = Date.now();
    const account = await observer.accountOrNothing(record.username);
    return account ? { account, record, askedAt } : [];
  });
  return (await Promise.all(readings)).flat();
}

/**
 * With the stage's accounts locked. Whoever else had such a lock meanwhile has changed the record, or is an
 * organisation that still shares the account, which puts it in an earlier stage.
 */
export async function stillGood(
  ledger: LedgerReader,
  { isLast, toRead }: Stage,
  readings: EarlyReading[],
): Promise<Map<string, Account>> {
  const fresh = readings.filter(
    ({ record, askedAt }) => isLast && toRead.includes(record.username) && Date.now() - askedAt <= GOOD_FOR_MS,
  );
  const current = await ledger.accounts(fresh.map(({ record }) => record.username));
  const untouched = fresh.filter(({ record }) => current.some((now) => same(now, record)));
  return new Map(untouched.map(({ record, account }) => [record.username, account]));
}

import { setTimeout } from 'node:timers/promises';
import pg from 'pg';

const MEAN_PAUSE_MS = 5;
/** Whoever holds the row, or waits for it, has this lock on its table. Looking takes no part in that queue. */
const IS_TAKEN = {
  name: 'is the clock taken',
  text: `select exists (
    select from pg_locks where relation = 'clock'::regclass and mode = 'RowExclusiveLock'
      and database = (select oid from pg_database where datname = current_database())) as taken`,
};

/** Gives how many transactions took the clock row during `work`, and for what share of the time it was held. */
export async function watchClockRow(databaseUrl, work) {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  const revision = async () => Number((await client.query('select revision from clock')).rows[0].revision);
  const looks = [];
  let working = true;
  const look = async () => {
    // At random moments, so as not to fall in step with the gateway.
    for (; working; await setTimeout(Math.random() * 2 * MEAN_PAUSE_MS))
      looks.push((await client.query(IS_TAKEN)).rows[0].taken);
  };
  try {
    const before = await revision();
    const [result] = await Promise.all([work().finally(() => (working = false)), look()]);
    return {
      result,
      transactions: (await revision()) - before,
      heldShare: looks.filter(Boolean).length / looks.length,
    };
  } finally {
    await client.end();
  }
}

/** Reaches into the database of a gateway in this process. */
import type { Database } from '../../../src/datasources/store/database.js';
import type { Harness } from '../harness.js';

export async function query({ gateway }: Pick<Harness, 'gateway'>, text: string) {
  const { database } = gateway.inProcess!.components.store as unknown as { database: Database };
  return (await database.executeSql(text)).rows;
}

/** Ends every running limit on mail and edits, and makes the mail that waits for one due. */
export async function letTimePass(harness: Pick<Harness, 'gateway'>): Promise<void> {
  await query(harness, "update allowance_use set expires_at = now() - interval '1 second'");
  await query(harness, "update pgboss.job set start_after = now() where name = 'mail'");
}

import { sql } from 'kysely';
import { digest } from '../../domain/json.js';
import type { Db } from './tables.js';

/** Counts in fixed windows that all replicas share. Keys hold what clients send, so they are stored hashed. */
export class RateCounters {
  constructor(private readonly db: Db) {}

  /** Counts one more, and gives the new count. */
  async add(key: string, windowSeconds: number): Promise<number> {
    const expired = sql`rate_counter.resets_at <= now()`;
    const { count } = await this.db
      .insertInto('rate_counter')
      .values({ key: digest(key), count: 1, resets_at: sql`now() + make_interval(secs => ${windowSeconds})` })
      .onConflict((conflict) =>
        conflict.column('key').doUpdateSet({
          count: sql`case when ${expired} then 1 else rate_counter.count + 1 end`,
          resets_at: sql`case when ${expired} then excluded.resets_at else rate_counter.resets_at end`,
        }),
      )
      .returning('count')
      .executeTakeFirstOrThrow();
    return count;
  }

  async takeBack(key: string): Promise<void> {
    await this.db
      .updateTable('rate_counter')
      .set({ count: sql`greatest(count - 1, 0)` })
      .where('key', '=', digest(key))
      .execute();
  }

  async count(key: string): Promise<number> {
    const running = this.db
      .selectFrom('rate_counter')
      .select('count')
      .where('resets_at', '>', sql<Date>`now()`);
    return (await running.where('key', '=', digest(key)).executeTakeFirst())?.count ?? 0;
  }
}

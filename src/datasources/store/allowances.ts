import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { digest } from '../../domain/json.js';
import type { Db } from './tables.js';

export interface Limit {
  key: string;
  count: number;
  seconds: number;
}

export type Turn = { id: string } | { id: null; waitMs: number };

/** Limits that hold in every stretch of their length. A fixed window allows twice as many around its end. */
export class Allowances {
  constructor(private readonly db: Db) {}

  /** Takes one of each limit, or of none. Only in a write transaction. */
  async take(...limits: Limit[]): Promise<Turn> {
    let waitMs = 0;
    for (const { key, count } of limits) {
      const blocking = await this.db
        .selectFrom('allowance_use')
        .select(sql<number>`ceil(extract(epoch from expires_at - now()) * 1000)::int`.as('ms'))
        .where('key', '=', digest(key))
        .orderBy('expires_at', 'desc')
        .offset(count - 1)
        .limit(1)
        .executeTakeFirst();
      waitMs = Math.max(waitMs, blocking?.ms ?? 0);
    }
    if (waitMs > 0) return { id: null, waitMs };

    const id = randomUUID();
    const uses = limits.map(({ key, seconds }) => ({
      id,
      key: digest(key),
      expires_at: sql<Date>`now() + make_interval(secs => ${seconds})`,
    }));
    await this.db.insertInto('allowance_use').values(uses).execute();
    return { id };
  }

  async giveBack(id: string): Promise<void> {
    await this.db.deleteFrom('allowance_use').where('id', '=', id).execute();
  }
}

import type { Erasure } from '../../domain/erasure/erasure.js';
import type { Db } from './tables.js';

/** The erasures that are under way. Change them only in a write transaction. */
export class Erasures {
  constructor(private readonly db: Db) {}

  async find(by: 'id' | 'address', value: string): Promise<Erasure | undefined> {
    const row = await this.db.selectFrom('erasure').select('record').where(by, '=', value).executeTakeFirst();
    return row && (JSON.parse(row.record) as Erasure);
  }

  async dueIds(): Promise<string[]> {
    const due = this.db.selectFrom('erasure').select('id').where('due_ms', '<=', Date.now()).orderBy('due_ms');
    return (await due.execute()).map(({ id }) => id);
  }

  async put(erasure: Erasure): Promise<void> {
    const { id, address, dueAt } = erasure;
    const row = { id, address, due_ms: Date.parse(dueAt), record: JSON.stringify(erasure) };
    await this.db
      .insertInto('erasure')
      .values(row)
      .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
      .execute();
  }

  async remove(id: string): Promise<void> {
    await this.db.deleteFrom('erasure').where('id', '=', id).execute();
  }

  /** Gives their addresses. */
  async removeAll(): Promise<string[]> {
    return (await this.db.deleteFrom('erasure').returning('address').execute()).map(({ address }) => address);
  }
}

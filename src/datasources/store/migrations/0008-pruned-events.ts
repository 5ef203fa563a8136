import { sql } from 'kysely';
import type { Db } from '../tables.js';

export async function up(db: Db): Promise<void> {
  await sql`
    create table pruned_event (
      organisation_id text not null,
      action text not null,
      last_id bigint not null,
      primary key (organisation_id, action)
    )`.execute(db);
  await sql`create index on pruned_event (last_id)`.execute(db);
}

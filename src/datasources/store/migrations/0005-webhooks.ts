import { sql } from 'kysely';
import type { Db } from '../tables.js';

const TABLES = `
  create table webhook (
    id text primary key,
    created_at timestamptz not null default clock_timestamp(),
    url text not null,
    actions text[],
    enabled boolean not null default true,
    position bigint not null,
    failures integer not null default 0,
    failing_since timestamptz,
    next_try_at timestamptz,
    last_error text
  );

  create table webhook_secret (
    webhook_id text not null references webhook on delete cascade,
    secret text not null,
    expires_at timestamptz,
    primary key (webhook_id, secret)
  );
`;

export async function up(db: Db): Promise<void> {
  await sql.raw(TABLES).execute(db);
}

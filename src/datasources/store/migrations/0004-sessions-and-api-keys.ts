import { sql } from 'kysely';
import type { Db } from '../tables.js';

const STATEMENTS = `
  create table session (
    hash text primary key,
    username text not null,
    first_login double precision,
    started_at timestamptz not null,
    used_at timestamptz not null
  );
  create index on session (username);

  create table api_key (
    id text primary key,
    hash text not null unique,
    name text not null,
    access text not null,
    organisation_id text,
    maker text not null,
    first_login double precision,
    created_at timestamptz not null,
    expires_at timestamptz not null,
    last_used_at timestamptz
  );
  create index on api_key (organisation_id);
  create index on api_key (maker)
`;

export async function up(db: Db): Promise<void> {
  for (const statement of STATEMENTS.split(';')) await sql.raw(statement).execute(db);
}

import { sql } from 'kysely';
import type { Db } from '../tables.js';

/** Records are `text`, since `jsonb` refuses some JSON. */
const TABLES = `
  create table clock (revision bigint not null, swept_at timestamptz);
  insert into clock (revision) values (0);

  create table organisation (
    id text collate "C" primary key,
    revision bigint not null,
    record text not null,
    deleted boolean not null,
    in_register boolean not null,
    status text not null,
    type text,
    sync_state text not null,
    sort_name text collate "C" not null,
    sort_created text collate "C" not null,
    search_text text not null,
    kvk text,
    cbs text
  );
  create index on organisation (revision);
  create index on organisation (sort_name, id);
  create index on organisation (sort_created, id);
  create index on organisation (kvk) where kvk is not null;
  create index on organisation (cbs) where cbs is not null;

  create table contact (
    organisation_id text collate "C" not null references organisation,
    id text collate "C" not null,
    listed boolean not null,
    in_register boolean not null,
    approved boolean not null,
    sort_name text collate "C" not null,
    search_text text not null,
    username text,
    active boolean not null,
    proven boolean not null,
    roles text[] not null,
    primary key (organisation_id, id)
  );
  create index on contact (id);
  create index on contact (sort_name, id);
  create index on contact (username) where username is not null;

  create table account (
    username text primary key,
    revision bigint not null,
    record text not null,
    origin text not null,
    address text
  );
  create index on account (revision);
  create index on account (address) where address is not null;

  create table audit_event (
    id bigint generated always as identity primary key,
    at timestamptz not null default clock_timestamp(),
    actor text not null,
    action text not null,
    organisation_id text,
    subject text,
    details text
  );
  create index on audit_event (organisation_id, id);

  create table invitation_token (
    hash text primary key,
    organisation_id text not null,
    contact_id text not null,
    invitation_id text not null,
    expires_at timestamptz not null
  );

  create table idempotency_key (
    key text primary key,
    input_hash text not null,
    result text not null,
    created_at timestamptz not null default now()
  );

  create table rate_counter (key text primary key, count integer not null, resets_at timestamptz not null);

  create table memo (key text primary key, value text not null);
`;

export async function up(db: Db): Promise<void> {
  await sql.raw(TABLES).execute(db);
}

/** Adds and fills the columns and indexes that lists are filtered and sorted by, and dates the mailed invitations. */
import { sql } from 'kysely';
import { chunks } from '../../../domain/lists.js';
import type { AccountRecord, OrganisationRecord } from '../../../domain/records.js';
import {
  accountFilterColumns,
  anyOf,
  contactFilterColumns,
  organisationFilterColumns,
  ROWS_A_STATEMENT,
} from '../rows.js';
import type { Db } from '../tables.js';

const COLUMNS = `
  alter table organisation
    add column created_ms bigint not null default 0,
    add column sort_updated text collate "C" not null default '',
    add column problems text[] not null default '{}';
  alter table contact add column invitation text not null default 'NONE', add column invitation_expires_ms bigint;
  alter table account add column admin boolean not null default false;
`;

/**
 * `trigrams` stands in for pg_trgm, which an operator may not have. It reads more than any real name and address,
 * but not the megabyte that a register can hold. Its index has no statistics, or `analyze` would call it on every row.
 */
const INDEXES = `
  create index on organisation (created_ms);
  create index on organisation (sort_updated, id);
  create index on organisation using gin (problems) with (fastupdate = off);

  create index on contact using gin (roles) with (fastupdate = off);
  create index on contact (invitation, invitation_expires_ms);
  create function trigrams(text) returns text[] language sql immutable strict parallel safe cost 1000 as $$
    select array(
      select trigram from (
        select letter || lead(letter, 1) over letters || lead(letter, 2) over letters as trigram
        from unnest(string_to_array(left($1, 2000), null)) with ordinality as text (letter, place)
        window letters as (order by place)
      ) as each_place where trigram is not null
    )
  $$;
  create index contact_trigrams_idx on contact using gin (trigrams(search_text)) with (fastupdate = off);
  alter index contact_trigrams_idx alter column 1 set statistics 0;

  create index on account (username) where admin;

  create index on audit_event (action, id);
  create index audit_event_actor_id_idx on audit_event (left(actor, 256), id);
  create index on audit_event (at);
`;

/** How long every link has lasted so far. */
const INVITATION_MS = 7 * 86_400_000;

export async function up(db: Db): Promise<void> {
  await sql.raw(COLUMNS).execute(db);
  const organisations = await db.selectFrom('organisation').select('id').execute();
  for (const some of chunks(organisations, ROWS_A_STATEMENT))
    await fillOrganisations(
      db,
      some.map(({ id }) => id),
    );
  const accounts = await db.selectFrom('account').select('username').execute();
  for (const some of chunks(accounts, ROWS_A_STATEMENT))
    await fillAccounts(
      db,
      some.map(({ username }) => username),
    );
  await sql.raw(INDEXES).execute(db);
}

async function fillOrganisations(db: Db, ids: string[]): Promise<void> {
  const rows = await db.selectFrom('organisation').select('record').where('id', '=', anyOf(ids)).execute();
  const records = rows.map(({ record }) => JSON.parse(record) as OrganisationRecord);
  for (const { invitation } of records.flatMap(({ contacts }) => contacts)) {
    if (!invitation || invitation.undelivered) continue;
    invitation.sentAt = new Date(Date.parse(invitation.expiresAt) - INVITATION_MS).toISOString();
  }

  const organisations = records.map((record) => ({
    id: record.id,
    record: JSON.stringify(record),
    ...organisationFilterColumns(record),
  }));
  await sql`
    update organisation
    set record = new.record, created_ms = new.created_ms, sort_updated = new.sort_updated, problems = new.problems
    from json_populate_recordset(null::organisation, ${JSON.stringify(organisations)}::text::json) as new
    where organisation.id = new.id`.execute(db);

  const contacts = records.flatMap(({ id, contacts }) =>
    contacts.map((contact) => ({ organisation_id: id, id: contact.id, ...contactFilterColumns(contact) })),
  );
  await sql`
    update contact set roles = new.roles, invitation = new.invitation, invitation_expires_ms = new.invitation_expires_ms
    from json_populate_recordset(null::contact, ${JSON.stringify(contacts)}::text::json) as new
    where (contact.organisation_id, contact.id) = (new.organisation_id, new.id)`.execute(db);
}

async function fillAccounts(db: Db, usernames: string[]): Promise<void> {
  const rows = await db
    .selectFrom('account')
    .select(['username', 'record'])
    .where('username', '=', anyOf(usernames))
    .execute();
  const administrators = rows
    .filter(({ record }) => accountFilterColumns(JSON.parse(record) as AccountRecord).admin)
    .map(({ username }) => username);
  await sql`update account set admin = true where username = ${anyOf(administrators)}`.execute(db);
}

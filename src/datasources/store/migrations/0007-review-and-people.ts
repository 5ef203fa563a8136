import { sql } from 'kysely';
import { chunks } from '../../../domain/lists.js';
import type { AccountRecord, OrganisationRecord } from '../../../domain/records.js';
import {
  accountLifeColumns,
  anyOf,
  contactLifeColumns,
  hintKeyRows,
  organisationLifeColumns,
  ROWS_A_STATEMENT,
} from '../rows.js';
import type { Db } from '../tables.js';

/** Adds what review, joint bodies, suspension, erasure and statistics are looked up by. It marks nobody as rejected. */

const COLUMNS = `
  alter table clock add column erased_revision bigint not null default 0;
  alter table organisation
    add column review text not null default 'WAITING',
    add column created_month text collate "C" not null default '',
    add column decision_ms bigint,
    add column retained_since_ms bigint,
    add column request_lapses_ms bigint,
    add column merged boolean not null default false,
    add column deelnames text[] not null default '{}';
  alter table contact add column suspended boolean not null default false, add column access_checked_ms bigint;
  alter table account add column enabled boolean, add column signed_in boolean;

  create table organisation_key (
    key text collate "C" not null,
    organisation_id text collate "C" not null references organisation,
    primary key (key, organisation_id)
  );
  create index on organisation_key (organisation_id);

  create table erasure (id text primary key, address text not null unique, due_ms bigint not null, record text not null);
`;

const INDEXES = `
  create index on organisation (review) where review <> 'APPROVED';
  create index on organisation (decision_ms) where decision_ms is not null;
  create index on organisation (retained_since_ms) where retained_since_ms is not null;
  create index on organisation (request_lapses_ms) where request_lapses_ms is not null;
  create index on organisation using gin (deelnames) with (fastupdate = off);
  create index on contact (access_checked_ms);
`;

/** Counting 30,000 accounts for each question takes too long. Triggers keep these, so that no writer can forget them. */
const TALLIES = `
  create table organisation_tally as
    select coalesce(type, '') as type, status, deleted, created_month, count(*) from organisation group by 1, 2, 3, 4;
  alter table organisation_tally add primary key (type, status, deleted, created_month);
  create function tally_organisation() returns trigger language plpgsql as $$ begin
    insert into organisation_tally as tally
    select coalesce(type, ''), status, deleted, created_month, sum(change)
    from (values (old.type, old.status, old.deleted, old.created_month, -1),
                 (new.type, new.status, new.deleted, new.created_month, 1)) as sides (type, status, deleted, created_month, change)
    where status is not null group by 1, 2, 3, 4 having sum(change) <> 0
    on conflict (type, status, deleted, created_month) do update set count = tally.count + excluded.count;
    return null;
  end $$;
  create trigger tally after insert or update or delete on organisation for each row execute function tally_organisation();

  create table account_tally as select enabled, signed_in, count(*) from account where enabled is not null group by 1, 2;
  alter table account_tally add primary key (enabled, signed_in);
  create function tally_account() returns trigger language plpgsql as $$ begin
    insert into account_tally as tally
    select enabled, signed_in, sum(change)
    from (values (old.enabled, old.signed_in, -1), (new.enabled, new.signed_in, 1)) as sides (enabled, signed_in, change)
    where enabled is not null group by 1, 2 having sum(change) <> 0
    on conflict (enabled, signed_in) do update set count = tally.count + excluded.count;
    return null;
  end $$;
  create trigger tally after insert or update or delete on account for each row execute function tally_account();
`;

export async function up(db: Db): Promise<void> {
  await sql.raw(COLUMNS).execute(db);
  const ids = (await db.selectFrom('organisation').select('id').execute()).map(({ id }) => id);
  for (const some of chunks(ids, ROWS_A_STATEMENT)) await fillOrganisations(db, some);
  const usernames = (await db.selectFrom('account').select('username').execute()).map(({ username }) => username);
  for (const some of chunks(usernames, ROWS_A_STATEMENT)) await fillAccounts(db, some);
  await sql.raw(INDEXES + TALLIES).execute(db);
}

async function fillOrganisations(db: Db, ids: string[]): Promise<void> {
  const rows = await db.selectFrom('organisation').select('record').where('id', '=', anyOf(ids)).execute();
  const records = rows.map(({ record }) => JSON.parse(record) as OrganisationRecord);
  await dateApprovals(db, records);

  const organisations = records.map((record) => ({
    id: record.id,
    record: JSON.stringify(record),
    ...organisationLifeColumns(record),
  }));
  await sql`
    update organisation
    set record = new.record, review = new.review, created_month = new.created_month, decision_ms = new.decision_ms
    from json_populate_recordset(null::organisation, ${JSON.stringify(organisations)}::text::json) as new
    where organisation.id = new.id`.execute(db);

  const keys = records.flatMap(hintKeyRows);
  if (keys.length > 0) await db.insertInto('organisation_key').values(keys).execute();

  const contacts = records.flatMap(({ id, contacts }) =>
    contacts.map((contact) => ({ organisation_id: id, id: contact.id, ...contactLifeColumns(contact) })),
  );
  await sql`
    update contact set access_checked_ms = new.access_checked_ms
    from json_populate_recordset(null::contact, ${JSON.stringify(contacts)}::text::json) as new
    where (contact.organisation_id, contact.id) = (new.organisation_id, new.id)`.execute(db);
}

/** From the first event that shows it active. One that began so never waited for a decision. */
async function dateApprovals(db: Db, records: OrganisationRecord[]): Promise<void> {
  const { rows } = await sql<{ id: string; at: Date; waited: boolean }>`
    select distinct on (organisation_id) organisation_id as id, at, details ~ '"to":"ACTIEF"' as waited
    from audit_event
    where organisation_id = ${anyOf(records.map(({ id }) => id))}
      and action in ('organisation.registered', 'organisation.status') and details ~ '"(status|from|to)":"ACTIEF"'
    order by organisation_id, audit_event.id`.execute(db);
  for (const { id, at, waited } of rows) {
    const record = records.find((one) => one.id === id);
    if (record?.wasActive)
      Object.assign(record, { approvedAt: at.toISOString() }, waited && { decidedAt: at.toISOString() });
  }
}

async function fillAccounts(db: Db, usernames: string[]): Promise<void> {
  const rows = await db.selectFrom('account').selectAll().where('username', '=', anyOf(usernames)).execute();
  const accounts = rows.map(({ username, record }) => ({
    username,
    ...accountLifeColumns(JSON.parse(record) as AccountRecord),
  }));
  await sql`
    update account set enabled = new.enabled, signed_in = new.signed_in
    from json_populate_recordset(null::account, ${JSON.stringify(accounts)}::text::json) as new
    where account.username = new.username`.execute(db);
}

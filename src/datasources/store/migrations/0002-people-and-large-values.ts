/** Gives each person an id, sets large values apart, and adds the fields and columns of format 2. */
import { sql } from 'kysely';
import { namesIn, withNames } from '../../../domain/audit-names.js';
import { setApart } from '../../../domain/large-values.js';
import type { AccountRecord, AuditEntry, OrganisationRecord } from '../../../domain/records.js';
import { LargeValues } from '../large-values.js';
import { PersonNames } from '../person-names.js';
import { isStorable } from '../rows.js';
import type { Db } from '../tables.js';

const TABLES = `
  create table person_name (
    id text collate "C" primary key,
    person_id text collate "C" not null,
    name text collate "C" not null unique,
    lower_name text collate "C" not null
  );
  create index on person_name (lower_name);
  create index on person_name (person_id);

  create table large_value (
    organisation_id text collate "C" not null references organisation,
    hash text collate "C" not null,
    json text not null,
    primary key (organisation_id, hash)
  );

  create table allowance_use (
    id text not null,
    key text not null,
    expires_at timestamptz not null,
    primary key (id, key)
  );
  create index on allowance_use (key, expires_at);

  alter table organisation add column usernames text[] not null default '{}';
  create index on organisation using gin (usernames) with (fastupdate = off);
  alter table contact add column naming_right smallint not null default 0;
`;

const EVENTS_AT_ONCE = 1_000;

export async function up(db: Db): Promise<void> {
  await sql.raw(TABLES).execute(db);
  const forgotten = await upgradeAccounts(db);
  // One at a time, since each may hold a logo.
  for (const { id } of await db.selectFrom('organisation').select('id').execute()) {
    await upgradeOrganisation(db, id, forgotten.get(id) ?? []);
  }
  await concealAuditEvents(db);
  await concealMailJobs(db);
}

/** Gives, by organisation, the foreign accounts that were let go as administrators, and so kept their role groups. */
async function upgradeAccounts(db: Db): Promise<Map<string, string[]>> {
  const forgotten = new Map<string, string[]>();
  for (const row of await db.selectFrom('account').select('record').execute()) {
    const account = JSON.parse(row.record) as AccountRecord;
    const { username, address, origin, seen, givenName, grantedGroups } = account;
    if (address !== null && address !== username) await new PersonNames(db).join(username, address);
    if (origin === 'created' && seen?.displayName === username && givenName !== username) {
      const record = JSON.stringify({ ...account, givenName: null });
      await db.updateTable('account').set({ record }).where('username', '=', username).execute();
    }
    if (origin !== 'foreign' || !grantedGroups.some((group) => seen?.groups.includes(group))) continue;
    const { rows } = await sql<{ id: string }>`
      select organisation_id as id from audit_event
      where subject = ${username} and action = 'group.added'
        and not exists (select from contact where username = ${username})
      limit 1`.execute(db);
    for (const { id } of rows) forgotten.set(id, [...(forgotten.get(id) ?? []), username]);
  }
  return forgotten;
}

async function upgradeOrganisation(db: Db, id: string, forgotten: string[]): Promise<void> {
  const row = await db
    .selectFrom('organisation')
    .select(['record', 'deleted'])
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  const record = JSON.parse(row.record) as OrganisationRecord;
  record.sent = {};
  record.wasActive = record.approvedStatus === 'ACTIEF' || (await wasEverActive(db, id));
  record.formerAccounts = [...new Set([...record.formerAccounts, ...forgotten])];
  Object.assign(record.progress, { cause: 'staff', revoking: false, recheck: null });
  if (row.deleted) delete record.pending.status;
  for (const contact of record.contacts) {
    Object.assign(contact, { sent: {}, returning: null });
    if (contact.invitation) contact.invitation.undelivered = null;
  }
  for (const [hash, json] of setApart(record)) await new LargeValues(db).add(id, hash, json);

  const linked = record.contacts.flatMap(({ link }) => (link && link.standing !== 'lost' ? link.username : []));
  const usernames = [...linked, ...record.formerAccounts]
    .filter(isStorable)
    .map((name) => name.toLowerCase().slice(0, 255).toWellFormed());
  await db
    .updateTable('organisation')
    .set({ record: JSON.stringify(record), usernames })
    .where('id', '=', id)
    .execute();
  const naming_right = row.deleted ? 0 : record.wasActive ? 2 : 1;
  await db
    .updateTable('contact')
    .set({ naming_right })
    .where('organisation_id', '=', id)
    .where('username', 'is not', null)
    .execute();
}

async function wasEverActive(db: Db, id: string): Promise<boolean> {
  const { rows } = await sql`
    select 1 from audit_event
    where organisation_id = ${id} and action in ('organisation.registered', 'organisation.status')
      and details ~ '"(status|from|to)":"ACTIEF"'
    limit 1`.execute(db);
  return rows.length > 0;
}

/** Format 1 wrote a display name or an owner into the message of a step that failed. */
const NAME_IN_FAILED_STEP = /(?<=^Name account \S+ |^Give the \w+ object .* and owner ).+?(?=: )/;

async function concealAuditEvents(db: Db): Promise<void> {
  const people = new PersonNames(db);
  for (let afterId = 0; ;) {
    const query = db
      .selectFrom('audit_event')
      .select(['id', 'actor', 'action', 'subject', 'details'])
      .where('id', '>', afterId);
    const rows = await query.orderBy('id').limit(EVENTS_AT_ONCE).execute();
    if (rows.length === 0) return;
    afterId = Number(rows.at(-1)?.id);

    const events = rows.map((row) => ({ ...row, details: JSON.parse(row.details ?? 'null') as AuditEntry['details'] }));
    for (const { details } of events) {
      const [name] = (typeof details?.message === 'string' && NAME_IN_FAILED_STEP.exec(details.message)) || [];
      if (!details || !name) continue;
      const reference = (await people.concealer([name]))(name);
      details.message = String(details.message).replace(NAME_IN_FAILED_STEP, () => reference);
    }
    const conceal = await people.concealer(namesIn(events));
    const concealed = events.map((event) => withNames(event, conceal));
    await sql`
      update audit_event set actor = new.actor, subject = new.subject, details = new.details
      from unnest(
        ${concealed.map(({ id }) => String(id))}::bigint[],
        ${concealed.map(({ actor }) => actor)}::text[],
        ${concealed.map(({ subject }) => subject)}::text[],
        ${concealed.map(({ details }) => details && JSON.stringify(details))}::text[]
      ) as new (id, actor, subject, details)
      where audit_event.id = new.id`.execute(db);
  }
}

async function concealMailJobs(db: Db): Promise<void> {
  for (const name of ['pgboss.job', 'pgboss.archive']) {
    const found = await sql`select 1 where to_regclass(${name}) is not null`.execute(db);
    if (found.rows.length === 0) continue;
    const table = sql.table(name);
    const { rows } = await sql<{
      to: string;
    }>`select distinct data->>'to' as to from ${table} where name = 'mail'`.execute(db);
    const conceal = await new PersonNames(db).concealer(rows.map(({ to }) => to));
    for (const { to } of rows) {
      await sql`
        update ${table} set data = jsonb_set(data, '{to}', to_jsonb(${conceal(to)}::text))
        where name = 'mail' and data->>'to' = ${to}`.execute(db);
    }
  }
}

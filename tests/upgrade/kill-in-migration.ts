import { statSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect } from '@jest/globals';
import pg from 'pg';
import { EmbeddedDatabase } from '../../src/datasources/store/embedded-database.js';
import { eventually } from '../support/eventually.js';
import type { Installation } from './installation.js';

const MIGRATING = /"migration":"0002[^\n]*"migrating"/;
const TRAIL_COPIES = 300;
const CONTENTS = `select
  (select array_agg(name order by name)::text from kysely_migration) as migrations,
  (select array_agg(tablename order by tablename)::text from pg_tables where schemaname = 'public') as tables,
  (select md5(string_agg(row::text, '' order by id)) from audit_event row) as events,
  (select md5(string_agg(row::text, '' order by id)) from organisation row) as organisations,
  (select md5(string_agg(row::text, '' order by username)) from account row) as accounts`;

/** Kills the current gateway once its migration has written, and checks that none of that was kept. */
export function killInMigration(site: Installation): Promise<void> {
  const { DATABASE_URL } = site.database.settings;
  return DATABASE_URL ? killAtLock(site, DATABASE_URL) : killInLongTrail(site);
}

/** The lock lets the migration read the audit trail, and stops it where it begins to rewrite it. */
async function killAtLock(site: Installation, connectionString: string): Promise<void> {
  const before = await site.query(CONTENTS);
  const holder = new pg.Client({ connectionString });
  await holder.connect();
  try {
    await holder.query('begin; lock table audit_event in share mode');
    const gateway = site.spawn('current');
    await gateway.waitFor(MIGRATING);
    const waiting = `select 1 from pg_stat_activity
      where datname = current_database() and wait_event_type = 'Lock' and backend_xid is not null`;
    await eventually(async () => expect(await site.query(waiting)).toHaveLength(1));
    await gateway.stop('SIGKILL');
  } finally {
    await holder.end();
  }
  expect(await site.query(CONTENTS)).toEqual(before);
}

/** Nobody else can connect to an embedded database, but the file of its audit trail grows as that is rewritten. */
async function killInLongTrail(site: Installation): Promise<void> {
  const columns = 'at, actor, action, organisation_id, subject, details';
  await site.query(`insert into audit_event (${columns})
    select ${columns} from audit_event, generate_series(1, ${TRAIL_COPIES})`);
  const before = await site.query(CONTENTS);
  const [{ path }] = await site.query<{ path: string }>(`select pg_relation_filepath('audit_event') as path`);
  const size = () => statSync(join(site.embeddedFolder, 'postgres', path)).size;
  const sizeBefore = size();

  const gateway = site.spawn('current');
  await gateway.waitFor(MIGRATING);
  while (size() === sizeBefore && !gateway.output.stdout.includes('listening')) await setTimeout(2);
  await gateway.stop('SIGKILL');

  // In a copy, so that recovering from the kill is left to the gateway.
  const copy = `${site.embeddedFolder}-copy`;
  await cp(join(site.embeddedFolder, 'postgres'), join(copy, 'postgres'), { recursive: true });
  const database = await EmbeddedDatabase.open(copy);
  expect((await database.executeSql(CONTENTS).finally(() => database.close())).rows).toEqual(before);
}

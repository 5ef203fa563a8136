import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { refusedDatabaseCertificate } from '../../datasources/store/failure.js';
import { ServerDatabase } from '../../datasources/store/server-database.js';
import { failed, passed, reasonOf, type Check, type Verdict } from './check.js';

/** What pg-boss needs. */
const OLDEST_POSTGRESQL = 13;

const FACTS = `
  select current_setting('server_version_num')::integer / 10000 as version,
    current_setting('transaction_read_only') = 'off' as writable,
    (to_regnamespace('pgboss') is not null or has_database_privilege(current_database(), 'create'))
      and coalesce(has_schema_privilege(current_schema(), 'create'), false) as "mayCreate"`;

export async function checkDatabase(settings: { databaseUrl: string | null; dataDir: string }): Promise<Check> {
  const { databaseUrl, dataDir } = settings;
  return { name: 'database', ...(databaseUrl ? await checkServer(databaseUrl) : checkEmbedded(dataDir)) };
}

async function checkServer(url: string): Promise<Verdict> {
  const database = new ServerDatabase(url);
  try {
    const { rows } = await database.executeSql(FACTS);
    const { version, writable, mayCreate } = rows[0] as { version: number; writable: boolean; mayCreate: boolean };
    if (version < OLDEST_POSTGRESQL) {
      return failed(`DATABASE_URL: PostgreSQL ${version} is too old. Use ${OLDEST_POSTGRESQL} or later.`);
    }
    if (!writable) return failed('DATABASE_URL: the database is read-only. Name the primary server.');
    if (!mayCreate) return failed('DATABASE_URL: its user may not create tables. Make it the owner of the database.');
    if (await sharesSessions(database)) {
      return failed('DATABASE_URL: a pooler shares its connections, so locks do not hold. Set pool_mode = session.');
    }
    return passed(`PostgreSQL ${version} takes the connection.`);
  } catch (error) {
    const refusal = refusedDatabaseCertificate(error);
    if (refusal) return failed(refusal);
    return failed(`DATABASE_URL: no connection (${reasonOf(error)}). Start PostgreSQL, or correct the setting.`);
  } finally {
    await database.close();
  }
}

/** Two open connections each keep a server process of their own, unless a pooler hands those out by transaction. */
async function sharesSessions({ pool }: ServerDatabase): Promise<boolean> {
  const clients = [];
  try {
    while (clients.length < 2) clients.push(await pool.connect());
    const pids = [];
    for (const client of [...clients, ...clients]) {
      pids.push((await client.query<{ pid: number }>('select pg_backend_pid() as pid', [])).rows[0]?.pid);
    }
    const [one, other, oneAgain, otherAgain] = pids;
    return one === other || one !== oneAgain || other !== otherAgain;
  } finally {
    for (const client of clients) client.release();
  }
}

/** The folder is neither opened nor locked: a running gateway may hold it, and a starting one must get it. */
function checkEmbedded(dataDir: string): Verdict {
  const folder = join(dataDir, 'database');
  if (!canWriteTo(folder)) {
    return failed(
      `DATA_DIR: ${folder} cannot be written. Name a folder that this user may write, or set DATABASE_URL.`,
    );
  }
  const state = existsSync(folder) ? `in ${folder}` : `to be made under ${dataDir} at the first start`;
  return passed(`Embedded, ${state}. For production, set DATABASE_URL.`);
}

/** Also for a folder that has yet to be made. */
export function canWriteTo(folder: string): boolean {
  if (!existsSync(folder)) return dirname(folder) !== folder && canWriteTo(dirname(folder));
  try {
    accessSync(folder, constants.W_OK | constants.X_OK);
    return statSync(folder).isDirectory();
  } catch {
    return false;
  }
}

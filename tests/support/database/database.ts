import { randomBytes } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { templatePath, unpackTemplate } from '../../../dist/datasources/store/database-template.js';
import type { Database } from '../../../src/datasources/store/database.js';
import { EmbeddedDatabase } from '../../../src/datasources/store/embedded-database.js';
import { ServerDatabase } from '../../../src/datasources/store/server-database.js';

export type DatabaseKind = 'embedded' | 'server';

export interface TestDatabase {
  settings: { DATA_DIR: string; DATABASE_URL?: string };
  open(): Promise<Database>;
  /** Close whatever was opened first. */
  remove(): Promise<void>;
}

export const databaseKinds = (): DatabaseKind[] =>
  process.env.TEST_DATABASE_URL ? ['embedded', 'server'] : ['embedded'];

/** An embedded one is migrated already. One on the server is empty, as an operator would hand it over. */
export async function openTestDatabase(kind: DatabaseKind): Promise<TestDatabase> {
  const serverUrl = process.env.TEST_DATABASE_URL ?? '';
  if (kind === 'server' && !serverUrl) throw new Error('Set TEST_DATABASE_URL to test on a PostgreSQL server.');
  const DATA_DIR = await mkdtemp(join(tmpdir(), 'orgsync-test-'));
  const removeFolder = async () => rmSync(DATA_DIR, { recursive: true, force: true });

  if (kind === 'embedded') {
    const folder = join(DATA_DIR, 'database');
    await makeEmbeddedDatabase(folder);
    return { settings: { DATA_DIR }, open: () => EmbeddedDatabase.open(folder), remove: removeFolder };
  }

  const name = `orgsync_test_${randomBytes(8).toString('hex')}`;
  await runOnServer(serverUrl, `create database ${name}`);
  const DATABASE_URL = Object.assign(new URL(serverUrl), { pathname: `/${name}` }).href;
  return {
    settings: { DATA_DIR, DATABASE_URL },
    open: () => Promise.resolve(new ServerDatabase(DATABASE_URL)),
    remove: async () => {
      await runOnServer(serverUrl, `drop database if exists ${name} with (force)`);
      await removeFolder();
    },
  };
}

/** An empty, migrated one. A gateway that runs from src/ would not find the build's template by itself. */
export async function makeEmbeddedDatabase(folder: string): Promise<void> {
  // Makes the template, if only `tsc` has run.
  await import('../../../scripts/make-database-template.js');
  mkdirSync(folder, { mode: 0o700 });
  unpackTemplate(templatePath(), join(folder, 'postgres'));
}

async function runOnServer(connectionString: string, statement: string): Promise<void> {
  const client = new pg.Client({ connectionString });
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

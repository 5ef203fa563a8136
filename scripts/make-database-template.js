// Makes the empty, migrated database that a first start unpacks, unless dist/ has the one for this code.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { packTemplate, templatePath } from '../dist/datasources/store/database-template.js';

const TIDYING = [
  // pg-boss does no upkeep until this time has passed, and the clock of a build can be ahead.
  'update pgboss.version set maintained_on = null',
  // These are half of the files, and serve only to create other databases.
  'alter database template0 is_template false',
  'alter database template1 is_template false',
  'drop database template0',
  'drop database template1',
  // Leaves the log of all this behind.
  "set wal_recycle = 'off'",
  'select pg_switch_wal()',
  'checkpoint',
];

const template = templatePath();
if (!existsSync(template)) {
  rmSync(dirname(template), { recursive: true, force: true });
  const folder = mkdtempSync(join(tmpdir(), 'orgsync-template-'));
  try {
    await makeDatabase(folder);
    packTemplate(join(folder, 'postgres'), template);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function makeDatabase(folder) {
  const { pino } = await import('pino');
  const { EmbeddedDatabase } = await import('../dist/datasources/store/embedded-database.js');
  const { Store } = await import('../dist/datasources/store/store.js');

  const database = await EmbeddedDatabase.open(folder);
  const store = await Store.open(database, pino({ level: 'silent' }));
  await store.jobs.stop();
  for (const statement of TIDYING) await database.executeSql(statement);
  await database.close();
}

import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pino } from 'pino';
import { EmbeddedDatabase } from '../../../src/datasources/store/embedded-database.js';
import { Store } from '../../../src/datasources/store/store.js';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const CACHE = join(ROOT, 'node_modules/.cache/orgsync-databases');
const MIGRATIONS = 'src/datasources/store/migrations';
const DECIDED_BY = [
  'node_modules/@electric-sql/pglite/package.json',
  'node_modules/pg-boss/package.json',
  ...readdirSync(join(ROOT, MIGRATIONS)).map((name) => join(MIGRATIONS, name)),
  'src/datasources/store/jobs.ts',
];

let snapshot: Promise<string> | undefined;

/** The folder of an empty, migrated embedded database. Copying it spares each test PGlite's slow first start. */
export const migratedSnapshot = () => (snapshot ??= findOrMake());

async function findOrMake(): Promise<string> {
  const hash = createHash('sha256');
  for (const file of DECIDED_BY) hash.update(readFileSync(join(ROOT, file)));
  const folder = join(CACHE, hash.digest('hex').slice(0, 16));
  if (existsSync(folder)) return folder;

  await mkdir(CACHE, { recursive: true });
  const draft = await mkdtemp(`${folder}-`);
  try {
    await (await Store.open(await EmbeddedDatabase.open(draft), pino({ level: 'silent' }))).close();
    await rename(draft, folder);
  } catch (error) {
    // Another worker may have finished first.
    if (!existsSync(folder)) throw error;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
  return folder;
}

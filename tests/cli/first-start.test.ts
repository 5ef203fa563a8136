/** The empty database that the build makes, and that a first start unpacks. */
import { execFile } from 'node:child_process';
import { appendFile, cp, mkdir, mkdtemp, readdir, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { OrgsyncClient } from '../../src/client/index.js';
import { unpackTemplate } from '../../src/datasources/store/database-template.js';
import { EmbeddedDatabase } from '../../src/datasources/store/embedded-database.js';
import { spawnCli } from '../support/cli.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const STORE = 'dist/datasources/store';

let scratch: string;
let template: string;
beforeAll(async () => {
  scratch = await mkdtemp(join(tmpdir(), 'orgsync-template-'));
  template = join(ROOT, await templateWantedBy(ROOT));
});
afterAll(() => rm(scratch, { recursive: true, force: true }));

/** Asked of the compiled code, and given from the package's root. */
async function templateWantedBy(root: string): Promise<string> {
  const module = pathToFileURL(join(root, STORE, 'database-template.js')).href;
  const program = `process.stdout.write((await import('${module}')).templatePath())`;
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', program]);
  return stdout.slice(stdout.lastIndexOf('dist'));
}

test('a first start needs no migration, also after one that was killed while it unpacked', async () => {
  const DATA_DIR = join(scratch, 'data');
  const database = join(DATA_DIR, 'sandbox/database');
  await mkdir(join(database, 'postgres.new/global'), { recursive: true });
  await writeFile(join(database, 'postgres.new/global/pg_control'), 'half');

  const cli = spawnCli(['serve'], { PORT: '0', DATA_DIR });
  try {
    const [, url] = await cli.waitFor(/"url":"([^"]+)".*"listening"/);
    const manager = new OrgsyncClient({
      url: `${url}/graphql`,
      credentials: { username: 'manager', password: 'manager' },
    });
    expect((await manager.viewer())?.organisations).toHaveLength(1);
    expect(cli.output.stdout).not.toContain('"migrating"');
    expect(await readdir(database)).not.toContain('postgres.new');
  } finally {
    await cli.stop();
  }
});

test('it holds no row that should differ between installations', async () => {
  const folder = await mkdtemp(join(scratch, 'rows-'));
  unpackTemplate(template, join(folder, 'postgres'));
  const database = await EmbeddedDatabase.open(folder);
  const column = async (query: string) =>
    (await database.executeSql(query)).rows.flatMap((row) => Object.values(row as Record<string, unknown>));
  try {
    const filled: unknown[] = [];
    for (const table of await column('select relid::regclass::text from pg_stat_user_tables order by 1')) {
      filled.push(...(await column(`select '${String(table)}' from ${String(table)} limit 1`)));
    }
    expect(filled).toEqual(['clock', 'kysely_migration', 'kysely_migration_lock', 'pgboss.queue', 'pgboss.version']);
    expect(await column('select revision from clock')).toEqual(['0']);
    expect(await column('select maintained_on from pgboss.version')).toEqual([null]);
  } finally {
    await database.close();
  }
});

test.each(['migrations/0001-ledger.js', 'jobs.js'])('it is not used once %s has changed', async (file) => {
  const copy = await mkdtemp(join(scratch, 'package-'));
  await cp(join(ROOT, STORE), join(copy, STORE), { recursive: true });
  await cp(join(ROOT, 'package.json'), join(copy, 'package.json'));
  await symlink(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
  expect(join(ROOT, await templateWantedBy(copy))).toBe(template);

  await appendFile(join(copy, STORE, file), '// changed\n');
  expect(join(ROOT, await templateWantedBy(copy))).not.toBe(template);
});

test('a damaged one is refused', async () => {
  const bytes = await readFile(template);
  bytes[bytes.length >> 1]! ^= 1;
  await writeFile(join(scratch, 'damaged'), bytes);
  expect(() => unpackTemplate(join(scratch, 'damaged'), join(scratch, 'unpacked'))).toThrow(/incorrect|invalid/);
});

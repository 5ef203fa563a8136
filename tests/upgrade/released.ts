import { execFile } from 'node:child_process';
import { hash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type * as Client from '../../src/client/index.js';

const COMMIT = '5c87d16';
const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const CACHE = join(ROOT, 'node_modules/.cache/orgsync-released');
const PARTS = ['src', 'assets', 'scripts', 'package.json', 'tsconfig.json'];
/** These write their own formats, so the release must run on the versions that it came with. */
const STORAGE = ['@electric-sql/pglite', 'pg-boss'];

const run = promisify(execFile);

export interface Release {
  /** The script of its `orgsync` command. */
  main: string;
  /** Its own client, which asks for nothing that it lacks. */
  OrgsyncClient: typeof Client.OrgsyncClient;
}

/** The released commit, built from git's history against the packages that are installed now. */
export async function builtRelease(): Promise<Release> {
  const lockFile = readFileSync(join(ROOT, 'package-lock.json'), 'utf8');
  const folder = join(CACHE, `${COMMIT}-${hash('sha256', lockFile).slice(0, 12)}`);
  if (!existsSync(folder)) await build(folder, lockFile);
  const { OrgsyncClient }: typeof Client = await import(join(folder, 'dist/client/index.js'));
  return { main: join(folder, 'dist/cli/main.js'), OrgsyncClient };
}

async function build(folder: string, lockFile: string): Promise<void> {
  await mkdir(CACHE, { recursive: true });
  const cwd = await mkdtemp(`${folder}-`);
  try {
    const archive = join(cwd, 'release.tar');
    await run('git', ['archive', '--output', archive, COMMIT, 'package-lock.json', ...PARTS], { cwd: ROOT });
    await run('tar', ['-xf', archive], { cwd });
    requireSameStorage(readFileSync(join(cwd, 'package-lock.json'), 'utf8'), lockFile);
    await run(
      process.execPath,
      [join(ROOT, 'node_modules/typescript/bin/tsc'), '--noCheck', '--declaration', 'false'],
      { cwd },
    );
    await run(process.execPath, ['scripts/copy-assets.js'], { cwd });
    await rename(cwd, folder);
  } catch (error) {
    // Another worker may have finished first.
    if (!existsSync(folder)) throw error;
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
}

function requireSameStorage(...lockFiles: string[]): void {
  for (const name of STORAGE) {
    const [released, current] = lockFiles.map((text) => JSON.parse(text).packages[`node_modules/${name}`].version);
    if (released !== current) throw new Error(`${COMMIT} wrote with ${name} ${released}. Install that for its build.`);
  }
}

import { execFile } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from '../support/free-port.js';

const run = promisify(execFile);
const DEBIAN = '/usr/lib/postgresql';

export interface Cluster {
  url: string;
  /** Stops it without a checkpoint, so that it starts as after a crash. */
  crashAndRestart(): Promise<void>;
  remove(): Promise<void>;
}

/** A PostgreSQL of its own, on loopback, in a temporary folder. */
export async function startCluster(): Promise<Cluster> {
  const programs = findPrograms();
  const port = await freePort();
  const folder = await mkdtemp(join(tmpdir(), 'orgsync-chaos-'));
  // PostgreSQL refuses to run as root.
  const user = process.getuid?.() === 0 ? await postgresUser() : undefined;
  if (user) await run('chown', ['postgres', folder]);
  const postgres = (program: string, ...args: string[]) =>
    run(join(programs, program), ['-D', folder, ...args], { ...user, cwd: folder });
  const options = `-p ${port} -k ${folder} -c listen_addresses=127.0.0.1`;
  const start = () => postgres('pg_ctl', '-w', '-l', join(folder, 'log'), '-o', options, 'start');
  const stop = () => postgres('pg_ctl', '-w', '-m', 'immediate', 'stop');
  const removeFolder = () => rm(folder, { recursive: true, force: true });

  try {
    await postgres('initdb', '--username=postgres', '--auth=trust', '--encoding=UTF8', '--no-locale', '--no-sync');
    await start();
  } catch (error) {
    await removeFolder();
    throw error;
  }
  return {
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    crashAndRestart: async () => void (await stop().then(start)),
    remove: async () => void (await stop().finally(removeFolder)),
  };
}

function findPrograms(): string {
  const { PG_BIN, PATH = '' } = process.env;
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a)) : [];
  const folders = PG_BIN ? [PG_BIN] : [...PATH.split(delimiter), ...versions.map((each) => join(DEBIAN, each, 'bin'))];
  const found = folders.find((folder) => ['initdb', 'pg_ctl'].every((program) => existsSync(join(folder, program))));
  if (!found)
    throw new Error('The chaos test needs initdb and pg_ctl. Install PostgreSQL, or set PG_BIN to their folder.');
  return found;
}

async function postgresUser(): Promise<{ uid: number; gid: number }> {
  const id = async (flag: string) => Number((await run('id', [flag, 'postgres'])).stdout);
  return { uid: await id('-u'), gid: await id('-g') };
}

/** The backup and the restore of docs/operations.md, on a harness's database. */
import { execFile } from 'node:child_process';
import { cp, mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { runCli } from '../cli.js';
import type { Harness } from '../harness.js';

const run = promisify(execFile);

export interface Backup {
  /** Stops the gateway, puts the database back, runs `orgsync after-restore`, and starts. Gives that command's report. */
  restore(options?: { forgetCommand?: boolean }): Promise<{ withdrawn: { organisationId: string; change: string }[] }>;
}

export async function backUp({ gateway, database }: Pick<Harness, 'gateway' | 'database'>): Promise<Backup> {
  const { DATA_DIR, DATABASE_URL: url } = database.settings;
  const [folder, copy] = [join(DATA_DIR, 'database'), join(await mkdtemp(join(DATA_DIR, 'backup-')), 'copy')];
  if (url) await run('pg_dump', ['--format=custom', `--file=${copy}`, url]);
  else {
    await gateway.stop();
    await cp(folder, copy, { recursive: true });
    await gateway.start();
  }

  async function putBack() {
    if (!url) return rm(folder, { recursive: true }).then(() => cp(copy, folder, { recursive: true }));
    const [name, server] = [new URL(url).pathname.slice(1), `--maintenance-db=${process.env.TEST_DATABASE_URL}`];
    await run('dropdb', [server, '--force', name]);
    await run('createdb', [server, name]);
    await run('pg_restore', [`--dbname=${url}`, copy]);
  }

  return {
    async restore({ forgetCommand = false } = {}) {
      await gateway.stop();
      await putBack();
      const result = forgetCommand ? null : await runCli(['after-restore', '--json'], gateway.settings);
      if (result && result.code !== 0) throw new Error(result.stderr);
      await gateway.start();
      return result ? JSON.parse(result.stdout) : { withdrawn: [] };
    },
  };
}

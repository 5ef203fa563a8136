import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const ORGSYNC = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

let started = 0;

/** Its output goes to a file, so that logging costs what it does in production and this process reads none of it. */
export async function startServer(args, { env = {}, folder }) {
  const logFile = join(folder, `${(started += 1)}.log`);
  const log = openSync(logFile, 'w');
  const child = spawn(process.execPath, args, {
    cwd: folder,
    env: { NODE_ENV: 'production', ...env },
    stdio: ['ignore', log, log],
  });
  closeSync(log);
  const exited = once(child, 'exit');
  for (;;) {
    const output = readFileSync(logFile, 'utf8');
    const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(output) ?? [];
    if (url) {
      return {
        url,
        megabytes: () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)])) / 1024,
        stop: () => (child.kill(), exited),
      };
    }
    if (child.exitCode !== null) throw new Error(`${args.join(' ')} did not start: ${output}`);
    await setTimeout(50);
  }
}

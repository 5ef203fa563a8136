import { spawn, type ChildProcess } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { UpstreamTarget } from './upstream/upstream.js';

const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
/** A test's process ends before optimising PGlite's WebAssembly would pay. */
const NODE_FLAGS = ['--liftoff-only'];

export type CliEnvironment = Record<string, string | undefined>;

export interface CliOptions {
  /** Default: an empty folder that is removed afterwards, so that no `.env` or `data/` is met. */
  cwd?: string;
  /** The script of another build. */
  main?: string;
}

export interface CliResult {
  /** Null if a signal ended it. */
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface RunningCli {
  child: ChildProcess;
  /** What it has printed so far. */
  output: { stdout: string; stderr: string };
  exited: Promise<CliResult>;
  /** The first match on either stream. Rejects if the command ends without one. */
  waitFor(pattern: RegExp): Promise<RegExpExecArray>;
  stop(signal?: NodeJS.Signals): Promise<CliResult>;
}

/** Starts the compiled command. It gets `env` and none of this process's settings. */
export function spawnCli(args: string[], env: CliEnvironment = {}, { cwd, main = MAIN }: CliOptions = {}): RunningCli {
  const folder = cwd ?? mkdtempSync(join(tmpdir(), 'orgsync-cli-'));
  const child = spawn(process.execPath, [...NODE_FLAGS, main, ...args], {
    cwd: folder,
    env: { PATH: process.env.PATH, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  const watchers = new Set<() => void>();
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text: string) => {
      output[name] += text;
      for (const watcher of watchers) watcher();
    });
  }
  const exited = new Promise<CliResult>((resolve, reject) => {
    child.on('error', reject).on('close', (code) => {
      if (cwd === undefined) rmSync(folder, { recursive: true, force: true });
      resolve({ code, ...output });
    });
  });

  return {
    child,
    output,
    exited,
    waitFor: (pattern) =>
      new Promise((resolve, reject) => {
        const watcher = () => {
          const match = pattern.exec(output.stdout) ?? pattern.exec(output.stderr);
          if (!match) return;
          watchers.delete(watcher);
          resolve(match);
        };
        watchers.add(watcher);
        watcher();
        exited.then(({ code, stderr }) => reject(new Error(`Ended with ${code} before ${pattern}: ${stderr}`)), reject);
      }),
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
  };
}

export const runCli = (args: string[], env?: CliEnvironment, options?: CliOptions): Promise<CliResult> =>
  spawnCli(args, env, options).exited;

/** The settings that point a command at an upstream of the tests. */
export const environmentFor = (target: UpstreamTarget): CliEnvironment => ({
  NEXTCLOUD_URL: target.url,
  NEXTCLOUD_USER: target.user,
  NEXTCLOUD_PASSWORD: target.password,
  OPENREGISTER_REGISTER: target.registerSlug,
  OPENREGISTER_ORGANISATIE_SCHEMA: target.organisationSchema,
  OPENREGISTER_CONTACTPERSOON_SCHEMA: target.contactSchema,
});

import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { exampleSignIns } from '../../dist/cli/examples/sign-ins.js';
import { OrgsyncClient } from '../../dist/client/index.js';
import { alternating, atMost, median, table, targets } from '../support/report.js';

/** The peak also covers the sweep, the mail and the upkeep that follow a start. */
const RUNS_ON_MS = 3_000;
const MS_A_TICK = 10;

export async function start({ rounds }) {
  assert.equal(process.platform, 'linux', 'this suite reads peak memory from /proc');
  const root = mkdtempSync(join(tmpdir(), 'orgsync-bench-'));
  try {
    const used = newCheckout(root);
    await npmStart(used);
    report(await alternating(rounds, { first: () => npmStart(newCheckout(root)), second: () => npmStart(used) }));
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

function report({ first, second }) {
  const all = (runs, key) => runs.map((run) => run[key]);
  const peak = (runs) => Math.max(...all(runs, 'megabytes'));
  assert.equal(new Set(all([...first, ...second], 'organisations')).size, 1, 'the starts differ in their examples');
  table(
    `npm start, until ready with ${first[0].organisations} organisations`,
    ['Start', 'Median ms', 'slowest', 'CPU: median ms', 'Peak MB, with npm'],
    Object.entries({ 'in an empty folder': first, 'a second one': second }).map(([name, runs]) => [
      name,
      ...[median(all(runs, 'ms')), Math.max(...all(runs, 'ms')), median(all(runs, 'cpuMs')), peak(runs)],
    ]),
  );
  targets([
    atMost('a first start, beside a second', median(all(first, 'ms')) / median(all(second, 'ms')), 1.3),
    atMost('peak MB of a first start', peak(first), 600),
  ]);
}

/** This build, without the `.env` and `data/` that may lie beside it. */
function newCheckout(root) {
  const folder = mkdtempSync(join(root, 'checkout-'));
  for (const name of ['package.json', 'dist'])
    symlinkSync(fileURLToPath(new URL(`../../${name}`, import.meta.url)), join(folder, name));
  return folder;
}

async function npmStart(cwd) {
  const env = { PATH: process.env.PATH, HOME: cwd, PORT: '0', npm_config_update_notifier: 'false' };
  const startedAt = performance.now();
  const npm = spawn('npm', ['start'], { cwd, env, stdio: ['ignore', 'pipe', 'ignore'] });
  const closed = once(npm, 'close');
  const url = await listeningAt(npm);
  const ms = performance.now() - startedAt;
  const processes = withDescendants(npm.pid);
  const sum = (measure) => processes.reduce((total, pid) => total + measure(pid), 0);
  try {
    const cpuMs = sum(cpuMsOf);
    const organisations = await checkExamples(url);
    await setTimeout(RUNS_ON_MS);
    return { ms, cpuMs, organisations, megabytes: sum(peakMegabytesOf) };
  } finally {
    process.kill(processes.at(-1));
    await closed;
  }
}

function listeningAt({ stdout }) {
  return new Promise((resolve, reject) =>
    createInterface(stdout)
      .on('line', (line) => line.includes('"listening"') && resolve(JSON.parse(line).url))
      .on('close', () => reject(new Error('The gateway did not start. Run `npm start` to see why.'))),
  );
}

/** At the first try, since it has said that it is ready. Gives how many organisations there are. */
async function checkExamples(url) {
  const as = (username, password) => new OrgsyncClient({ url: `${url}/graphql`, credentials: { username, password } });
  const ids = [];
  for await (const { id } of as('admin', 'admin').organisations()) ids.push(id);
  assert.ok(ids.length > 0, 'it was ready without its examples');
  for (const { user, password } of exampleSignIns()) assert.equal((await as(user, password).viewer()).username, user);
  return ids.length;
}

function withDescendants(pid) {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).trim().split('\n');
  const pairs = rows.map((row) => row.trim().split(/\s+/).map(Number));
  const from = (parent) => [parent, ...pairs.filter(([, ppid]) => ppid === parent).flatMap(([child]) => from(child))];
  return from(pid);
}

function cpuMsOf(pid) {
  const afterName = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1);
  const [user, system] = afterName.split(' ').slice(11, 13).map(Number);
  return (user + system) * MS_A_TICK;
}

/** The kernel's high-water mark, which misses no peak between two looks. */
const peakMegabytesOf = (pid) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024;

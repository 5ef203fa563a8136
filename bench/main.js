// `npm run bench`. docs/performance.md describes the method.
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { callers } from './suites/callers.js';
import { importing } from './suites/import.js';
import { logos } from './suites/logos.js';
import { reads } from './suites/reads.js';
import { replicas } from './suites/replicas.js';
import { reports } from './suites/reports.js';
import { revoking } from './suites/revoking.js';
import { scale } from './suites/scale.js';
import { session } from './suites/session.js';
import { start } from './suites/start.js';
import { writes } from './suites/writes.js';

const SUITES = { reads, callers, writes, import: importing, session, revoking, logos, scale, reports, start, replicas };
const USAGE = `npm run bench -- [${Object.keys(SUITES).join('] [')}] [--rounds N] [--latency MS] [--size N] [--minutes N] [--keep]`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '5' },
    latency: { type: 'string' },
    size: { type: 'string', default: '1000' },
    minutes: { type: 'string', default: '10' },
    keep: { type: 'boolean', default: false },
  },
});
const { keep, ...numbers } = values;
const options = { keep, ...Object.fromEntries(Object.entries(numbers).map(([name, text]) => [name, Number(text)])) };
if (positionals.some((name) => !SUITES[name]) || Object.values(options).some(Number.isNaN)) {
  console.error(`Usage: ${USAGE}`);
  process.exit(1);
}

console.log(`${cpus().length} x ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`);
for (const name of positionals.length > 0 ? positionals : ['reads', 'writes']) await SUITES[name](options);

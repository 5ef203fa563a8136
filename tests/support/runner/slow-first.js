// Jest starts with the largest files, or the slowest of its last run. The slowest here are small, and CI has no last run.
import Sequencer from '@jest/test-sequencer';

/** Folders of tests/, so that no worker is left alone with a slow file at the end. */
const SLOW_FIRST = [
  'package',
  'upgrade',
  'scenarios',
  'faults',
  'chaos',
  'connections',
  'browser',
  'cli',
  'api',
  'store',
];

function rank({ path, context }) {
  const folder = path.slice(context.config.rootDir.length).split(/[/\\]/)[2];
  return SLOW_FIRST.includes(folder) ? SLOW_FIRST.indexOf(folder) : SLOW_FIRST.length;
}

export default class extends Sequencer {
  sort(tests) {
    return super.sort(tests).toSorted((a, b) => rank(a) - rank(b));
  }
}

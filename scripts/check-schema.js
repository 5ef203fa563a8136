// Fails when schema.graphql breaks an operation that a released schema accepted.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { buildSchema, findBreakingChanges } from 'graphql';

const root = new URL('..', import.meta.url);
// Committed, since a shallow clone has no history. Copy schema.graphql over it at each release.
const BASELINE = 'tests/fixtures/released-schema.graphql';

const read = (path) => readFileSync(new URL(path, root), 'utf8');

/** Empty outside a repository, or without git. */
function git(...args) {
  try {
    return execFileSync('git', args, { cwd: root, encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] });
  } catch {
    return '';
  }
}

// The baseline's earlier versions count too, so that overwriting it cannot hide a break.
const commits = git('log', '--format=%h', '--diff-filter=AM', '--', BASELINE).split('\n').filter(Boolean);
const released = new Map(commits.map((commit) => [git('show', `${commit}:./${BASELINE}`), `${BASELINE} at ${commit}`]));
released.set(read(BASELINE), BASELINE);

const current = buildSchema(read('schema.graphql'));
const breaks = [...released].flatMap(([text, name]) =>
  findBreakingChanges(buildSchema(text), current).map(({ description }) => `${name}: ${description}`),
);

if (breaks.length > 0) {
  console.error([...breaks, 'schema.graphql breaks released clients. Add and deprecate instead.'].join('\n'));
  process.exitCode = 1;
} else {
  console.log(`schema.graphql has no breaking change. Released versions compared: ${released.size}.`);
}

import assert from 'node:assert/strict';
import autocannon from 'autocannon';

/** Keeps connections busy for a while. An answer that is not 2xx, or that `isRight` turns down, ends the benchmark. */
export async function load({ isRight, seconds, connections = 16, ...request }) {
  const latencies = [];
  const started = performance.now();
  let lastAnswer;
  const run = autocannon({ ...request, connections, duration: seconds, timeout: 60, verifyBody: isRight });
  run.on('response', (_client, _status, _bytes, ms) => {
    latencies.push(ms);
    lastAnswer = performance.now();
  });
  const { errors, non2xx, mismatches } = await run;
  assert.deepEqual({ errors, non2xx, mismatches }, { errors: 0, non2xx: 0, mismatches: 0 }, request.url);
  return { perSecond: (1000 * latencies.length) / (lastAnswer - started), latencies };
}

let sent = 0;

/** A variable that the query does not use. The gateway has kept no answer for it, and has to work one out. */
export const unrepeated = (variables) => ({ ...variables, unused: (sent += 1) });

/** Requests for `load`, one for each cursor. */
export const neverTheSame = (query, cursors) =>
  cursors.map((after) => ({
    setupRequest: (request) => ({ ...request, body: JSON.stringify({ query, variables: unrepeated({ after }) }) }),
  }));

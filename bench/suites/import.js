import assert from 'node:assert/strict';
import pLimit from 'p-limit';
import { alternating, atMost, median, table, targets, timed } from '../support/report.js';
import { Stage } from '../support/stage.js';

const CONTACTS = 3;
/** What the gateway allows bulk work: three quarters of NEXTCLOUD_CONCURRENCY. */
const CALLS_AT_ONCE = 6;
const MOST_ROUNDS = 3;

/** Each run has an empty sandbox of its own. Without latency, all that is measured is computing. */
export async function importing({ size, rounds, latency = 0 }) {
  let name;
  const onNewStage = (work) => () =>
    Stage.use({ ...Stage.QUIET, latency }, async (stage) => {
      name = stage.name;
      const result = await work(stage);
      const accounts = await stage.nextcloud.accounts(stage.tag);
      assert.equal(accounts.filter(({ enabled }) => enabled).length, size * CONTACTS);
      return result;
    });
  const runs = await alternating(Math.min(rounds, MOST_ROUNDS), {
    gateway: onNewStage((stage) => throughGateway(stage, size)),
    direct: onNewStage((stage) => directly(stage, size)),
  });

  const seconds = (side) => median(runs[side].map(({ ms }) => ms)) / 1000;
  table(
    `Importing ${size} organisations with ${CONTACTS} contacts each, on ${name}`,
    ['', 'Median seconds', 'Calls'],
    [
      ['orgsync', seconds('gateway'), runs.gateway[0].calls],
      [`the necessary calls, ${CALLS_AT_ONCE} at once`, seconds('direct'), runs.direct[0].calls],
    ],
  );
  targets([atMost('the import beside its necessary calls', seconds('gateway') / seconds('direct'), 2)]);
}

async function throughGateway(stage, size) {
  let ms;
  const { calls } = await stage.callsDuring(async () => (ms = await timed(() => stage.seed(size))));
  return { ms, calls };
}

/** The writes of a registration, after a search for each address: nobody may get a second account. */
async function directly(stage, size) {
  const { nextcloud } = stage;
  await stage.gateway.stop();
  await nextcloud.makeGroups();
  const organisations = Array.from({ length: size }, () => stage.organisation(CONTACTS));
  const before = nextcloud.calls;
  const ms = await timed(() =>
    pLimit(CALLS_AT_ONCE).map(organisations, async (input) => {
      for (const { email } of input.contactpersonen) assert.deepEqual(await nextcloud.accounts(email), []);
      await nextcloud.register(input);
    }),
  );
  return { ms, calls: nextcloud.calls - before };
}

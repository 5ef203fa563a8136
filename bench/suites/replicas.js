import assert from 'node:assert/strict';
import { OrgsyncClient } from '../../dist/client/index.js';
import { startSandbox } from '../../dist/sandbox/index.js';
import { watchClockRow } from '../support/clock-row.js';
import { DistantDatabase, roundTripMs } from '../support/distant-database.js';
import { ORGSYNC } from '../support/processes.js';
import { alternating, atLeast, median, table, targets, timed } from '../support/report.js';
import { Stage } from '../support/stage.js';

/** Sent at once, which fills the upstream slots of three replicas. */
const CHANGES = 30;
const WARM_UP = 6;
const ROUNDS = 3;
const DATABASE_DELAY_MS = 2;

/** The latency is about that of a write on a real server. */
export async function replicas({ latency = 400 }) {
  const { DATABASE_URL } = process.env;
  assert.ok(DATABASE_URL, 'replicas share a PostgreSQL server: set DATABASE_URL');

  const slow = await oneAndThree({ latency, rounds: ROUNDS });
  report(`the sandbox at ${latency} ms a call`, await roundTripMs(DATABASE_URL), slow);

  // Here the clock row is all that they wait for, so this shows its ceiling rather than working it out.
  await DistantDatabase.use(DATABASE_URL, DATABASE_DELAY_MS, async (distant) => {
    const runs = await oneAndThree({ latency: 0, rounds: 1, distant });
    report('the sandbox without latency', await roundTripMs(distant.urlFor(DATABASE_URL)), runs);
    const [{ trips, transactions }] = runs.three;
    console.log(
      `\nA transaction makes ${(trips / transactions + 1).toFixed(1)} round trips, its first and last included.`,
    );
  });

  const rate = (runs) => median(runs.map(({ perSecond }) => perSecond));
  targets([atLeast('changes a second on 3 replicas, beside 1', rate(slow.three) / rate(slow.one), 2)]);
}

function report(upstream, tripMs, { one, three }) {
  const COLUMNS = {
    'Changes a second': ({ perSecond }) => perSecond,
    'Clock transactions a change': ({ transactions }) => transactions / CHANGES,
    'ms that each holds the row': ({ heldShare, ms, transactions }) => (heldShare * ms) / transactions,
    '% of the time held': ({ heldShare }) => heldShare * 100,
    'Changes a second if always held': ({ perSecond, heldShare }) => perSecond / heldShare,
  };
  table(
    `${CHANGES} registrations with 1 contact, on ${upstream}, with PostgreSQL ${tripMs.toFixed(2)} ms away`,
    ['Replicas', ...Object.keys(COLUMNS)],
    Object.entries({ 1: one, 3: three }).map(([count, runs]) => [
      count,
      ...Object.values(COLUMNS).map((column) => median(runs.map(column))),
    ]),
  );
}

/** Each has a sandbox and a database of its own, so that no idle replica takes the single one's jobs. */
const oneAndThree = ({ rounds, ...scene }) =>
  withReplicas(1, scene, (one) => withReplicas(3, scene, (three) => alternating(rounds, { one, three })));

/** `work` gets a function that makes one measurement. */
const withReplicas = (count, { latency, distant }, work) =>
  withStage(async (stage, sandbox) => {
    const { settings } = stage;
    const directUrl = settings.DATABASE_URL;
    if (distant) await stage.restart({ DATABASE_URL: distant.urlFor(directUrl) });
    const others = await Promise.all(
      Array.from({ length: count - 1 }, () => stage.start([ORGSYNC, 'serve'], settings)),
    );
    const credentials = { username: settings.NEXTCLOUD_USER, password: settings.NEXTCLOUD_PASSWORD };
    const clients = [stage.gateway, ...others].map(
      ({ url }) => new OrgsyncClient({ url: `${url}/graphql`, credentials, timeoutMs: 0 }),
    );
    const newInputs = (length) => Array.from({ length }, () => stage.organisation(1));
    await registerAll(stage, clients, newInputs(WARM_UP));

    return work(async () => {
      const inputs = newInputs(CHANGES);
      const tripsBefore = distant?.tripsInTransactions;
      sandbox.setLatency(latency);
      const { result: ms, ...clock } = await watchClockRow(directUrl, () =>
        timed(() => registerAll(stage, clients, inputs)),
      );
      const trips = distant && distant.tripsInTransactions - tripsBefore;
      sandbox.setLatency(0);
      await checkUpstream(stage, inputs);
      return { ...clock, ms, trips, perSecond: (CHANGES / ms) * 1_000 };
    });
  });

/** The sandbox is in this process, so that only what is measured has to be slow. */
async function withStage(work) {
  const sandbox = await startSandbox({ register: 'none' });
  return Stage.use({ ...Stage.QUIET, sandbox }, (stage) => work(stage, sandbox)).finally(() => sandbox.close());
}

/** Until all are complete, also those that were answered before that. */
async function registerAll(stage, clients, inputs) {
  await Promise.all(inputs.map((input, index) => clients[index % clients.length].registerOrganisation({ input })));
  await stage.settled();
}

/** Asked of the sandbox itself. An owner is the last thing that a registration writes. */
async function checkUpstream({ nextcloud, tag }, inputs) {
  const objects = async (path) => (await nextcloud.call('GET', `${path}?_limit=5000`)).results;
  const [organisations, contacts, accounts] = await Promise.all([
    objects(nextcloud.organisations),
    objects(nextcloud.contacts),
    nextcloud.accounts(tag),
  ]);
  for (const { naam, contactpersonen } of inputs) {
    const [{ email }] = contactpersonen;
    const found = {
      organisations: organisations
        .filter((each) => each.naam === naam)
        .map((each) => [each.status, each['@self'].owner]),
      contacts: contacts.filter(({ username }) => username === email).map((each) => each['@self'].owner),
      accounts: accounts.filter(({ id }) => id === email).map(({ enabled }) => enabled),
    };
    assert.deepEqual(found, { organisations: [['Actief', email]], contacts: [email], accounts: [true] });
  }
}

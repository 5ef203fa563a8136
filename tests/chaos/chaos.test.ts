import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { ConnectionError, GatewayError } from '../../src/client/index.js';
import { newClientAddress } from '../support/gateway-users.js';
import { eventually, openHarness, type Harness, type RunningGateway } from '../support/harness.js';
import { Author, type ModelChange } from '../support/model/changes.js';
import { Model } from '../support/model/model.js';
import { collect } from '../support/outcomes.js';
import { metric, repeating, report } from '../support/resilience.js';
import { Dice, SEED } from '../support/seeded.js';
import { Receiver, verifies, type Received } from '../support/webhook-receiver.js';
import { ALLOW_PRIVATE, webhookCalls } from '../support/webhooks.js';
import { startCluster, type Cluster } from './cluster.js';
import { Pace } from './pace.js';

const { changes: CHANGES, kills: KILLS } =
  process.env.CHAOS === 'short' ? { changes: 100, kills: 4 } : { changes: 500, kills: 20 };
const REPLICAS = 3;
const AUTHORS = 6;
const OUTAGE_MS = 4_000;
/** Keeps each sync under way for long enough to be hit. */
const LATENCY_MS = 10;

let cluster: Cluster;
let harness: Harness;
let receiver: Receiver;
const replicas: RunningGateway[] = [];

beforeAll(async () => {
  cluster = await startCluster();
  process.env.TEST_DATABASE_URL = cluster.url;
  receiver = await Receiver.start();
  harness = await openHarness({ database: 'server', spawned: true, settings: { POLL_SECONDS: '2', ...ALLOW_PRIVATE } });
  replicas.push(harness.gateway);
  while (replicas.length < REPLICAS) replicas.push(await harness.addReplica());
  harness.upstream.sandbox!.setLatency(LATENCY_MS);
});
afterAll(async () => {
  try {
    await harness?.close();
  } finally {
    await Promise.all([cluster?.remove(), receiver?.close()]);
  }
});

const hadNoAnswer = (error: unknown) =>
  error instanceof ConnectionError || (error instanceof GatewayError && error.code.endsWith('_UNAVAILABLE'));

/** As behind a load balancer: any replica, and another try when no answer came. Gives the audit event to expect. */
async function deliver(change: ModelChange, dice: Dice, onRepeat: () => void): Promise<string> {
  const caller = { as: change.anonymous ? undefined : harness.upstream, from: newClientAddress() };
  const { id } = await repeating((isRepeat) => {
    if (isRepeat) onRepeat();
    return change.send(harness.client({ ...caller, via: dice.pick(replicas) }), isRepeat);
  }, hadNoAnswer);
  return `${id} ${change.action}`;
}

function disturbances(dice: Dice): (() => Promise<void>)[] {
  const sandbox = harness.upstream.sandbox!;
  const kill = async () => {
    const victim = dice.pick(replicas);
    await victim.stop('SIGKILL');
    await victim.start({ PORT: '0' });
  };
  const outage = async () => {
    sandbox.setMaintenance(true);
    await setTimeout(OUTAGE_MS);
    sandbox.setMaintenance(false);
  };
  const all = Array.from({ length: KILLS }, () => kill);
  for (const other of [outage, cluster.crashAndRestart]) all.splice(dice.below(all.length), 0, other);
  return all;
}

/** What is in the one list more often than in the other. */
function surplus(list: string[], other: string[]): string[] {
  const rest = [...list];
  for (const item of other) if (rest.includes(item)) rest.splice(rest.indexOf(item), 1);
  return rest;
}

/** A later change overwrites an earlier one upstream. The audit trail still tells whether each was made, once. */
async function auditedChanges(acknowledged: string[]): Promise<string[]> {
  const actions = new Set(acknowledged.map((entry) => entry.split(' ')[1]));
  const events = await collect(harness.client({ as: harness.upstream }).auditEvents());
  return events.filter(({ action }) => actions.has(action)).map((event) => `${event.organisationId} ${event.action}`);
}

/** Gives a function that waits for the webhook's backlog, and holds what it got against the audit trail. */
async function addWebhook() {
  const webhooks = webhookCalls(harness);
  const dice = new Dice('receiver');
  const { webhook, secret } = await webhooks.create(receiver.url);
  const [taken, unverified]: Received[][] = [[], []];
  receiver.answer = async (response, message) => {
    // On arrival, since a signature is good for only five minutes.
    if (!verifies(secret, message)) unverified.push(message);
    const fails = dice.oneIn(100);
    if (!fails) taken.push(message);
    await setTimeout(LATENCY_MS);
    response.writeHead(fails ? 503 : 204).end();
  };

  return async (acknowledged: string[]) => {
    const eventIds = (await webhooks.eventsSince(webhook.id)).map(({ id }) => id);
    await webhooks.shows(webhook.id, { enabled: true, backlog: 0 }, 180_000);
    // A repeat follows its own first try, so an older event that comes again later is left in, and counts as disorder.
    const once = taken.filter(({ id }, i) => id !== taken[i - 1]?.id);
    const arrived = once.map(({ type, data }) => `${data.organisationId} ${type}`);
    const missed = surplus(acknowledged, arrived);
    report(
      `The webhook took ${once.length} events in ${receiver.received.length} tries: ` +
        `${missed.length} changes missed, ${unverified.length} not verified`,
    );
    expect({ missed, unverified }).toEqual({ missed: [], unverified: [] });
    expect(once.map(({ data }) => data.eventId).slice(0, eventIds.length)).toEqual(eventIds);
  };
}

test(`${CHANGES} changes outlive ${KILLS} kills, a database restart and an outage (SEED=${SEED})`, async () => {
  const model = new Model();
  const pace = new Pace(CHANGES);
  const acknowledged: string[] = [];
  let repeats = 0;
  const expectArrived = await addWebhook();

  const write = async (name: string) => {
    const [author, balancer] = [new Author(name, model, new Dice(name)), new Dice(`balancer of ${name}`)];
    while (await pace.mayBegin()) acknowledged.push(await deliver(author.next(), balancer, () => (repeats += 1)));
  };
  const work = [
    pace.disturb(disturbances(new Dice('disturbances'))),
    ...Array.from({ length: AUTHORS }, (_, i) => write(`auteur${i}`)),
  ];
  await Promise.all(work).finally(() => {
    pace.stop();
    return Promise.allSettled(work);
  });
  await eventually(async () => expect(await metric(harness.gateway, '{state="pending"}')).toBe(0), 90_000);

  const differences = model.differencesFrom(harness.upstream.sandbox!.state);
  const audited = await auditedChanges(acknowledged);
  const lost = surplus(acknowledged, audited);
  // The first contact of a registration, and the role that comes with ownership, have events of their own.
  const twice = surplus(audited, acknowledged).filter((entry) => !/ contact\.(added|roles)$/.test(entry));
  report(
    `${acknowledged.length} changes acknowledged (${repeats} requests repeated) on ${REPLICAS} replicas, ` +
      `${KILLS} kills, 1 database restart, 1 outage: ${lost.length} lost, ${twice.length} made twice, ` +
      `${differences.length} differences in ${model.organisations.length} organisations and ${model.people.size} people`,
  );
  expect({ differences, lost, twice }).toEqual({ differences: [], lost: [], twice: [] });
  expect(acknowledged).toHaveLength(CHANGES);
  await expectArrived(acknowledged);
  expect(await metric(harness.gateway, '{state="degraded"}')).toBe(0);
  expect(replicas.map(({ process }) => process?.child.exitCode)).toEqual(replicas.map(() => null));
}, 900_000);

import assert from 'node:assert/strict';
import { atMost, median, table, targets } from '../support/report.js';
import { Stage } from '../support/stage.js';
import { CROWD, WatchedSandbox } from '../support/watched-sandbox.js';

const CONTACTS = 151;
const ROWS = 80;
const settings = { POLL_SECONDS: '1', SWEEP_SECONDS: '3600' };

/** A contact's object, account, membership and owner. They tell how far the bulk work has come. */
const WRITES_A_PERSON = 4;
/** Leaves the last deactivation time to end first. */
const SPREAD_OVER = 0.95;

const BULK_WORK = [
  {
    name: `a registration of ${CONTACTS} contacts that shares a person`,
    people: CONTACTS,
    start: register,
    ways: { 'through the API': throughApi },
  },
  {
    name: `an import of ${ROWS} rows`,
    people: ROWS * 3,
    start: importRows,
    ways: { 'through the API': throughApi, 'in the register, from the poll': inRegister },
  },
];

export const revoking = ({ latency = 100, rounds }) =>
  WatchedSandbox.use(latency, (sandbox) =>
    Stage.use({ latency, sandbox, settings }, async (stage) => {
      const scene = { stage, sandbox };
      for (const way of [throughApi, inRegister]) await deactivation(scene, way, await smallOrganisation(stage));

      const cases = [];
      for (const bulk of BULK_WORK) {
        const runs = await atRest(scene, bulk, rounds);
        await during(scene, bulk, runs);
        for (const way of Object.keys(bulk.ways))
          cases.push([`${way}, during ${bulk.name}`, runs.filter((run) => run.way === way)]);
      }
      report(stage, cases);
    }),
  );

function report(stage, cases) {
  const all = (runs, key) => runs.map((run) => run[key]);
  table(
    `Until three accounts are disabled, on ${stage.name}`,
    [
      'Deactivation',
      'At rest: median ms',
      'slowest',
      'During: median ms',
      'slowest',
      'Bulk work went on for at least: ms',
    ],
    cases.map(([name, runs]) => [
      name,
      ...['atRest', 'during'].flatMap((key) => [median(all(runs, key)), Math.max(...all(runs, key))]),
      Math.min(...all(runs, 'wentOn')),
    ]),
  );
  targets(cases.map(([name, runs]) => atMost(name, median(all(runs, 'during')) / median(all(runs, 'atRest')), 2)));
}

/** An organisation for each way and round: deactivated, and activated again. */
async function atRest(scene, { ways }, rounds) {
  const { stage } = scene;
  const runs = [];
  for (let round = 0; round < rounds; round += 1) {
    for (const way of Object.keys(ways)) {
      const organisation = await smallOrganisation(stage);
      const { ms } = await deactivation(scene, ways[way], organisation);
      await stage.settled();
      await stage.admin.setOrganisationStatus({ id: organisation.id, status: 'ACTIEF' });
      await stage.settled();
      runs.push({ way, organisation, atRest: ms });
    }
  }
  return runs;
}

/** The same deactivations again, spread over the bulk work: what it holds differs from one stage to the next. */
async function during(scene, bulk, runs) {
  const { stage, sandbox } = scene;
  const writesBefore = sandbox.crowdWrites;
  const meanwhile = async () => {
    await stage.busy();
    for (const [index, run] of runs.entries()) {
      await sandbox.untilCrowdWrites(
        writesBefore + Math.floor((index / runs.length) * SPREAD_OVER * bulk.people * WRITES_A_PERSON),
      );
      const { ms, endedAt } = await deactivation(scene, bulk.ways[run.way], run.organisation);
      Object.assign(run, { during: ms, endedAt });
    }
  };
  await Promise.all([
    bulk.start(
      stage,
      runs.map(({ organisation }) => organisation.people[0]),
    ),
    meanwhile(),
  ]);
  await stage.settled();
  assert.equal(await stage.metric(/^orgsync_organisations\{state="degraded"/), 0);

  for (const run of runs) {
    run.wentOn = sandbox.lastCrowdWrite - run.endedAt;
    assert.ok(run.wentOn > 0, `${bulk.name} was over before a deactivation that took ${Math.round(run.during)} ms`);
  }
}

async function smallOrganisation(stage) {
  const input = stage.organisation(3);
  const { organisationId: id } = await stage.admin.registerOrganisation({ input });
  await stage.settled();
  return { id, people: input.contactpersonen };
}

async function deactivation({ stage, sandbox }, deactivate, { id, people }) {
  const usernames = people.map(({ email }) => email);
  assert.deepEqual(sandbox.enabled(usernames), [true, true, true]);
  const [startedAt, endedAt] = await Promise.all([
    deactivate({ stage, sandbox }, id),
    sandbox.untilDisabled(usernames),
  ]);
  return { ms: endedAt - startedAt, endedAt };
}

/** Each way gives the moment from which it counts. */
async function throughApi({ stage }, id) {
  // Checking credentials that have lapsed is no part of it.
  await stage.admin.viewer();
  const startedAt = performance.now();
  await stage.admin.setOrganisationStatus({ id, status: 'INACTIEF' });
  return startedAt;
}

/** The write is made just ahead of a poll's first call, so that no part of the interval is counted. */
async function inRegister({ stage: { nextcloud, settings }, sandbox }, id) {
  await sandbox.beforeNextPoll(settings.OPENREGISTER_ORGANISATIE_SCHEMA, () =>
    nextcloud.call('PATCH', `${nextcloud.organisations}/${id}`, { status: 'Deactief' }),
  );
  return performance.now();
}

const crowd = (stage, name, size) =>
  Array.from({ length: size }, (_, index) => stage.person(`${CROWD}-${name}`, index));

/** It shares one person with each small organisation. As a concept: an active one would keep them enabled. */
function register(stage, shared) {
  const contactpersonen = [...crowd(stage, 'all', CONTACTS - shared.length), ...shared];
  return stage.admin.registerOrganisation({ input: { ...stage.organisation(0), status: 'CONCEPT', contactpersonen } });
}

async function importRows(stage) {
  const organisations = Array.from({ length: ROWS }, (_, row) => ({
    ...stage.organisation(0),
    contactpersonen: crowd(stage, row, 3),
  }));
  const { results } = await stage.admin.importOrganisations({ organisations });
  assert.deepEqual(new Set(results.map(({ outcome }) => outcome)), new Set(['CREATED']));
}

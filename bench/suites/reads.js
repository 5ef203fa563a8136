import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { load, neverTheSame } from '../support/load.js';
import { API } from '../support/nextcloud.js';
import { alternating, atLeast, atMost, median, percentile, table, targets } from '../support/report.js';
import { checkReference, REFERENCE, Stage } from '../support/stage.js';

const SECONDS = 4;
const NAMES = {
  gateway: 'orgsync',
  anew: 'orgsync, working out each answer anew',
  bare: 'bare node:http',
  apollo: 'plain Apollo and type-graphql on Express',
  rest: "OpenRegister's REST list with _extend",
  graphql: "OpenRegister's GraphQL, without contacts",
};
const OTHERS = { apollo: 4, rest: 100, graphql: 100 };
const FLOORS = { gateway: { bare: 0.25, ...OTHERS }, anew: { bare: 0.35, ...OTHERS } };

export const reads = (options) =>
  Stage.use(options, async (stage) => {
    await stage.seed(100);
    const [one, hundred] = [await coldCalls(stage, 1), await coldCalls(stage, 100)];
    await stage.restart({ POLL_SECONDS: undefined });

    const contenders = { ...(await inMemory(stage)), ...(stage.real && (await openRegister(stage))) };
    const runs = Object.fromEntries(
      Object.entries(contenders).map(([name, { request }]) => [name, () => load({ ...request, seconds: SECONDS })]),
    );
    await alternating(1, runs);
    let results;
    const { calls } = await stage.callsDuring(async () => (results = await alternating(options.rounds, runs)));

    const perSecond = (name) => median(results[name].map((run) => run.perSecond));
    table(
      `The reference query, on ${stage.name}. The gateway made ${calls} upstream calls meanwhile, its polls included.`,
      ['Server', 'Requests a second', 'Median ms', 'p99 ms', 'Memory MB'],
      Object.entries(contenders).map(([name, { server }]) => {
        const latencies = results[name].flatMap((run) => run.latencies);
        return [
          NAMES[name],
          perSecond(name),
          median(latencies),
          percentile(latencies, 0.99),
          server?.megabytes() ?? '',
        ];
      }),
    );
    targets([
      ...Object.entries(FLOORS).flatMap(([ours, floors]) =>
        Object.entries(floors)
          .filter(([name]) => results[name])
          .map(([name, floor]) =>
            atLeast(`${NAMES[ours]}, beside ${NAMES[name]}`, perSecond(ours) / perSecond(name), floor),
          ),
      ),
      atMost('upstream calls of one query after a restart', one, 10),
      atMost('upstream calls of 100 such queries at once', hundred, one),
    ]);
  });

async function coldCalls(stage, queries) {
  await stage.restart({ POLL_SECONDS: '3600' });
  const ask = async () => checkReference(await stage.admin.request(REFERENCE));
  return (await stage.callsDuring(() => Promise.all(Array.from({ length: queries }, ask)))).calls;
}

/** All must give the very same bytes, each time. */
async function inMemory(stage) {
  const sent = { method: 'POST', headers: stage.nextcloud.headers, body: JSON.stringify({ query: REFERENCE }) };
  const answer = await (await fetch(`${stage.gateway.url}/graphql`, sent)).text();
  checkReference(JSON.parse(answer).data);
  const file = join(stage.folder, 'answer.json');
  writeFileSync(file, answer);
  const start = (name) => stage.start([fileURLToPath(new URL(`../contenders/${name}.js`, import.meta.url)), file]);
  const contender = (server, more) => ({
    server,
    request: { ...sent, url: `${server.url}/graphql`, isRight: (body) => body === answer, ...more },
  });
  return {
    gateway: contender(stage.gateway),
    anew: contender(stage.gateway, { requests: neverTheSame(REFERENCE, [null]) }),
    bare: contender(await start('bare-server')),
    apollo: contender(await start('plain-apollo')),
  };
}

/** Neither gives accounts. Few connections, so that no backlog of one run is left for the next. */
async function openRegister({ nextcloud, settings }) {
  const common = { headers: nextcloud.headers, connections: 2 };
  const rest = {
    ...common,
    url: `${nextcloud.url}${nextcloud.organisations}?_limit=100&_extend[]=contactpersonen`,
    isRight: (body) =>
      JSON.parse(body)
        .results.flatMap((row) => row.contactpersonen)
        .filter((c) => c.username).length === 300,
  };
  const introspection = { query: '{ __schema { queryType { fields { name args { name } } } } }' };
  const found = await nextcloud.call('POST', `${API}/graphql`, introspection).catch(() => null);
  // Releases before 1.0 have none.
  if (!found) return { rest: { request: rest } };

  const list = found.data.__schema.queryType.fields.find(
    ({ name, args }) =>
      name.startsWith(settings.OPENREGISTER_ORGANISATIE_SCHEMA) && args.some((arg) => arg.name === 'first'),
  );
  assert.ok(list, "OpenRegister's GraphQL has no list of the organisations");
  const graphql = {
    ...common,
    url: `${nextcloud.url}${API}/graphql`,
    // It allows an account 100 requests a minute, in which up to four runs can fall.
    amount: 24,
    method: 'POST',
    body: JSON.stringify({ query: `{ list: ${list.name}(first: 100) { edges { node { naam } } } }` }),
    isRight: (body) => JSON.parse(body).data?.list?.edges.length === 100,
  };
  return { rest: { request: rest }, graphql: { request: graphql } };
}

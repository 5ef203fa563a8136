import assert from 'node:assert/strict';
import { load, neverTheSame } from '../support/load.js';
import { alternating, atMost, median, percentile, table, targets } from '../support/report.js';
import { Stage } from '../support/stage.js';

const ORGANISATIONS = 36;
const LOGO_BYTES = 2 * 1024 * 1024;
const SECONDS = 3;
const QUERY = '{ organisations(first: 100) { nodes { naam } } }';
const NAMES = Array.from({ length: ORGANISATIONS }, (_, index) => `Voorbeeld ${10 + index}`);

const settings = {
  POLL_SECONDS: '3600',
  SWEEP_SECONDS: '3600',
  AUTO_APPROVE: 'true',
  REGISTRATIONS_PER_HOUR: String(ORGANISATIONS),
};

/** Each its own, so that none can be stored once for all. */
const logoOf = (naam) => `data:image/png;base64,${Buffer.alloc(LOGO_BYTES, naam).toString('base64')}`;

export function logos({ latency = 100, rounds }) {
  const options = { latency, sandboxOnly: true, settings };
  return Stage.use(options, (plain) =>
    Stage.use(options, async (heavy) => {
      await Promise.all([fill(plain, () => undefined), fill(heavy, logoOf)]);
      const stages = { without: plain, with: heavy };
      const runs = { without: () => listNames(plain), with: () => listNames(heavy) };
      await alternating(1, runs);
      const results = await alternating(rounds, runs);

      const perSecond = (name) => median(results[name].map((run) => run.perSecond));
      table(
        `The names of ${ORGANISATIONS} organisations, worked out anew, on ${plain.name}`,
        ['Logos of 2 MB', 'Requests a second', 'Median ms', 'p99 ms', 'Memory MB'],
        Object.entries(stages).map(([name, { gateway }]) => {
          const latencies = results[name].flatMap((run) => run.latencies);
          return [name, perSecond(name), median(latencies), percentile(latencies, 0.99), gateway.megabytes()];
        }),
      );
      targets([
        atMost('time for a list with logos, beside one without', perSecond('without') / perSecond('with'), 1.5),
      ]);
    }),
  );
}

/** Through the form's route, the only one that takes a body of this size. */
async function fill(stage, logoFor) {
  for (const naam of NAMES) {
    const logo = logoFor(naam);
    const response = await fetch(`${stage.gateway.url}/register`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ naam, type: 'Leverancier', logo }),
    });
    const answer = await response.text();
    assert.equal(response.status, 201, answer);
    const { extra } = await stage.admin.organisation(JSON.parse(answer).id);
    assert.ok(extra.logo === logo, `the logo of ${naam} did not come back`);
  }
  await stage.settled();
}

function listNames({ gateway }) {
  const answer = JSON.stringify({ data: { organisations: { nodes: NAMES.map((naam) => ({ naam })) } } });
  return load({
    url: `${gateway.url}/graphql`,
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    requests: neverTheSame(QUERY, [null]),
    isRight: (body) => body.trimEnd() === answer,
    seconds: SECONDS,
  });
}

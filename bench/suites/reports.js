import assert from 'node:assert/strict';
import { fillLedger } from '../support/ledger.js';
import { alternating, atMost, median, table, targets, timed } from '../support/report.js';
import { Stage } from '../support/stage.js';

const REQUESTS_A_ROUND = 20;
const PAGE = 50;
/** Every other organisation of the page looks like one that is not on it. */
const PAIRS = PAGE / 2;

const page = (fields) => `{ organisations(first: ${PAGE}) { nodes { id naam type status ${fields} } } }`;
const STATISTICS = `{ statistics { organisations { type status count } registrationsByMonth { month count }
  medianHoursToDecision accounts { enabled disabled neverSignedIn } } }`;

/** As the part of `scale`, without waiting for its import: most organisations are only in the ledger. */
export function reports({ size, rounds }) {
  assert.ok(process.env.DATABASE_URL, 'reports needs DATABASE_URL; scale measures the same on either database');
  return Stage.use(Stage.QUIET, async (stage) => {
    await stage.seed(2 * PAGE);
    await fillLedger(stage, size * 10 - 2 * PAGE);
    await compareReports(stage, size * 10, rounds);
  });
}

/** The stage has `size` organisations of three contacts. */
export async function compareReports(stage, size, rounds) {
  const { nodes } = (await stage.admin.request(`{ organisations(first: ${2 * PAGE}) { nodes { id } } }`)).organisations;
  const update = (index, input) => stage.admin.updateOrganisation({ id: nodes[index].id, input });
  for (let pair = 0; pair < PAIRS; pair += 1) {
    for (const index of [2 * pair, PAGE + pair]) await update(index, { website: `https://paar-${pair}.example` });
  }

  const total = (rows, count) => rows.reduce((sum, row) => sum + count(row), 0);
  const queries = {
    plain: [page(''), ({ organisations }) => assert.equal(organisations.nodes.length, PAGE)],
    hints: [
      page('possibleDuplicates { reasons organisation { id naam } }'),
      ({ organisations }) =>
        assert.equal(
          total(organisations.nodes, (node) => node.possibleDuplicates.length),
          PAIRS,
        ),
    ],
    statistics: [
      STATISTICS,
      ({ statistics: { organisations, accounts } }) =>
        assert.deepEqual([total(organisations, ({ count }) => count), accounts.enabled], [size, 3 * size]),
    ],
  };

  let writes = 0;
  const occasions = {
    'asked again': (query) => stage.admin.request(query),
    'right after a write': () => update(0, { adres: `Markt ${(writes += 1)}` }),
  };
  const rows = [];
  for (const [occasion, precede] of Object.entries(occasions)) {
    const time = async (query, check) => {
      let data;
      await precede(query);
      const ms = await timed(async () => (data = await stage.admin.request(query)));
      check(data);
      return ms;
    };
    const contenders = Object.fromEntries(Object.entries(queries).map(([name, each]) => [name, () => time(...each)]));
    await alternating(REQUESTS_A_ROUND, contenders);
    const times = await alternating(rounds * REQUESTS_A_ROUND, contenders);
    rows.push([occasion, ...Object.values(times).map(median)]);
  }

  table(
    `Reports at ${size} organisations, on ${stage.name}; median ms`,
    ['', `A plain page of ${PAGE}`, 'With its hints', 'Statistics'],
    rows,
  );
  targets(
    rows.flatMap(([occasion, plain, hints, statistics]) => [
      atMost(`hints beside a plain page, ${occasion}`, hints / plain, 5),
      atMost(`statistics beside a plain page, ${occasion}`, statistics / plain, 5),
    ]),
  );
}

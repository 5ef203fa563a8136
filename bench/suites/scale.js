import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { load, neverTheSame, unrepeated } from '../support/load.js';
import { alternating, atMost, median, percentile, table, targets, timed } from '../support/report.js';
import { checkReference, REFERENCE, Stage } from '../support/stage.js';
import { compareReports } from './reports.js';

const PAGES_A_ROUND = 200;
const SAMPLE_MS = 1_000;
const LOGO_BYTES = 6 * 1024;

/** Each its own, and large enough to be stored apart from the record. */
const withLogo = ({ naam }) => ({
  extra: { logo: `data:image/png;base64,${Buffer.alloc(LOGO_BYTES, naam).toString('base64')}` },
});

/** Always on sandboxes without latency: waiting grows in step with the size, and would hide whatever does not. */
export function scale(options) {
  return Stage.use(Stage.QUIET, (small) => Stage.use(Stage.QUIET, (large) => compare({ small, large }, options)));
}

async function compare(stages, { size, rounds, minutes }) {
  const sizes = { small: size, large: size * 10 };
  const each = (work) => ({ small: () => work('small'), large: () => work('large') });
  const imports = await alternating(
    1,
    each((name) => timed(() => stages[name].seed(sizes[name], withLogo))),
  );

  const cursors = { small: await cursorsOf(stages.small, size), large: await cursorsOf(stages.large, sizes.large) };
  const pages = await alternating(
    rounds,
    each((name) => pageTimes(stages[name], cursors[name])),
  );
  const sweeps = await alternating(
    rounds,
    each((name) => sweep(stages[name], sizes[name])),
  );

  const figures = (name) => ({
    import: imports[name][0] / 1000,
    page: median(pages[name].flat()),
    p99: percentile(pages[name].flat(), 0.99),
    sweep: median(sweeps[name].map(({ ms }) => ms)),
    calls: Math.max(...sweeps[name].map(({ calls }) => calls)),
    writes: Math.max(...sweeps[name].map(({ writes }) => writes)),
  });
  const [small, large] = [figures('small'), figures('large')];
  table(
    `Growth, on ${stages.large.name}; three contacts and a logo an organisation`,
    ['Organisations', 'Import s', 'Page: median ms', 'p99', 'Sweep ms', 'its calls', 'its writes'],
    [
      [size, ...Object.values(small)],
      [sizes.large, ...Object.values(large)],
    ],
  );
  await stages.small.gateway.stop();
  targets([
    atMost(`upstream calls of a sweep of ${size} at rest`, small.calls, 40),
    atMost('its writes', small.writes, 0),
    atMost('page time, at ten times the size', large.page / small.page, 1.5),
    atMost('sweep time', large.sweep / small.sweep, 12),
    atMost('import time', large.import / small.import, 12),
  ]);
  await compareReports(stages.large, sizes.large, rounds);
  if (minutes > 0) await soak(stages.large, cursors.large, minutes);
}

async function cursorsOf(stage, size) {
  const cursors = [null];
  while (cursors.length <= size / 100) {
    const data = await stage.admin.request(REFERENCE, { after: cursors.at(-1) });
    checkReference(data);
    cursors.push(data.organisations.pageInfo.endCursor);
  }
  return cursors.slice(0, -1);
}

/** Through all pages in turn, so that the whole register is read. */
async function pageTimes(stage, cursors) {
  const times = [];
  for (let index = 0; index < PAGES_A_ROUND; index += 1) {
    let data;
    times.push(
      await timed(
        async () =>
          (data = await stage.admin.request(REFERENCE, unrepeated({ after: cursors[index % cursors.length] }))),
      ),
    );
    checkReference(data);
  }
  return times;
}

async function sweep(stage, size) {
  let ms, report;
  await stage.admin.viewer();
  const counts = await stage.callsDuring(
    async () => (ms = await timed(async () => (report = await stage.admin.sweep()))),
  );
  assert.deepEqual(report, { checked: size, results: [], problems: [] });
  return { ms, ...counts };
}

/** All pages at full speed and a change a second, with polls and sweeps at their defaults. */
async function soak(stage, cursors, minutes) {
  await stage.restart({ POLL_SECONDS: undefined, SWEEP_SECONDS: undefined });
  const ids = (await stage.admin.request(REFERENCE)).organisations.nodes.map(({ id }) => id);
  let done = false;
  const reading = load({
    url: `${stage.gateway.url}/graphql`,
    method: 'POST',
    headers: stage.nextcloud.headers,
    requests: neverTheSame(REFERENCE, cursors),
    isRight: (body) => body.split('"enabled":true').length === 301,
    seconds: minutes * 60,
  }).finally(() => (done = true));

  const samples = [];
  const sampling = async () => {
    for (; !done; await setTimeout(SAMPLE_MS)) samples.push(stage.gateway.megabytes());
  };
  const changing = async () => {
    for (let count = 0; !done; count += 1, await setTimeout(1_000)) {
      await stage.admin.updateOrganisation({ id: ids[count % ids.length], input: { adres: `Markt ${count}` } });
    }
  };
  const [{ perSecond, latencies }] = await Promise.all([reading, sampling(), changing()]);

  const fifths = [0, 1, 2, 3, 4].map((n) => samples.slice((n * samples.length) / 5, ((n + 1) * samples.length) / 5));
  table(
    `Memory in MB during ${minutes} minutes of load: ${Math.round(perSecond)} pages a second, p99 ${Math.round(percentile(latencies, 0.99))} ms`,
    ['', ...fifths.map((_, n) => `to minute ${((n + 1) * minutes) / 5}`)],
    [
      ['median', ...fifths.map(median)],
      ['highest', ...fifths.map((part) => Math.max(...part))],
    ],
  );
  targets([
    atMost('MB at the end', median(fifths[4]), 400),
    atMost('MB at the highest', Math.max(...samples), 400),
    atMost('the last fifth beside the second', median(fifths[4]) / median(fifths[1]), 1.1),
  ]);
}

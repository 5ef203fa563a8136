import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { Nextcloud, USERS } from '../support/nextcloud.js';
import { alternating, atMost, median, table, targets, timed } from '../support/report.js';
import { Stage } from '../support/stage.js';
import { checkAccounts, measured, settings } from './writes.js';

const AT_ONCE = 8;

export function session(options) {
  const { NEXTCLOUD_URL, NEXTCLOUD_APP_PASSWORD } = process.env;
  assert.ok(
    NEXTCLOUD_URL && NEXTCLOUD_APP_PASSWORD,
    'session needs a real server, its real password in NEXTCLOUD_PASSWORD, and NEXTCLOUD_APP_PASSWORD',
  );
  return Stage.use({ ...options, settings }, (real) =>
    Stage.use({ ...options, settings: { ...settings, NEXTCLOUD_APP_PASSWORD } }, async (app) => {
      const ratio = await registering(real, app, options.rounds * 2);
      await sideBySide(real, options.rounds * 2);
      targets([atMost('registering with the real password, beside an app password', ratio, 1.15)]);
    }),
  );
}

async function registering(real, app, rounds) {
  const on = (stage) => async () => {
    const input = stage.organisation(1);
    const { ms } = await measured(stage, () => stage.admin.registerOrganisation({ input }));
    await checkAccounts(stage, input, true);
    return ms;
  };
  const contenders = { 'the real password': on(real), 'an app password': on(app) };
  await alternating(1, contenders);
  const times = Object.entries(await alternating(rounds, contenders));
  table(
    `Registering with 1 contact, on ${real.name}`,
    ['Signed in with', 'Median ms', 'slowest'],
    times.map(([name, ms]) => [name, median(ms), Math.max(...ms)]),
  );
  return median(times[0][1]) / median(times[1][1]);
}

/** If calls on one session waited for each other, they would be slower than on a session each. */
async function sideBySide(stage, rounds) {
  const own = [];
  try {
    while (own.length < AT_ONCE) own.push(await new Nextcloud(stage.settings).signIn());
    const shared = own.map(() => own[0]);
    const rows = [];
    for (const [name, time] of Object.entries(await workloads(stage))) {
      const contenders = { shared: () => time(shared), own: () => time(own) };
      await alternating(1, contenders);
      const [one, each] = Object.values(await alternating(rounds, contenders)).map(median);
      rows.push([name, one, each, one / each]);
    }
    table('Calls side by side', ['Calls', 'One session: ms', 'A session each: ms', 'Ratio'], rows);
  } finally {
    for (const caller of own) await caller.signOut();
  }
}

/** Each takes as many callers as there are calls, and gives milliseconds. */
async function workloads({ nextcloud, tag }) {
  const { organisations, contacts } = nextcloud;
  const accounts = await nextcloud.accounts(tag);
  const objects = (await nextcloud.call('GET', organisations)).results;
  const account = (index) => `${USERS}/${accounts[index % accounts.length].id}`;
  const atOnce = (call) => (callers) => timed(() => Promise.all(callers.map(call)));
  let made = 0;
  return {
    [`${AT_ONCE} reads of accounts`]: atOnce((caller, index) => caller.call('GET', account(index))),
    [`${AT_ONCE} writes to accounts`]: atOnce((caller, index) => caller.call('PUT', `${account(index)}/enable`)),
    [`${AT_ONCE} reads of objects`]: atOnce((caller, index) =>
      caller.call('GET', `${organisations}/${objects[index % objects.length].id}`),
    ),
    [`${AT_ONCE} new objects`]: atOnce((caller) =>
      caller.call('POST', contacts, { voornaam: 'Anna', achternaam: tag, 'e-mailadres': `${++made}@${tag}.example` }),
    ),
    // With few cores the rows above are bound by the processor. This one shows a lock however many there are.
    'a write while an account is being made': async ([slow, quick]) => {
      const password = `${randomBytes(24).toString('base64url')}aZ9!`;
      const making = slow.call('POST', USERS, { userid: `${tag}-${++made}`, password });
      const [ms] = await Promise.all([
        setTimeout(100).then(() => timed(() => quick.call('PUT', `${account(0)}/enable`))),
        making,
      ]);
      return ms;
    },
  };
}

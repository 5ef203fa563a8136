import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { OrgsyncClient } from '../../src/client/index.js';
import type { Sandbox } from '../../src/sandbox/index.js';
import { readSettings } from '../../src/server/settings.js';
import { checkUpstream } from '../../src/services/doctor/upstream-checks.js';
import { environmentFor, spawnCli, type RunningCli } from '../support/cli.js';
import { openTestDatabase } from '../support/database/database.js';
import { openUpstream, type Upstream } from '../support/upstream/upstream.js';

let upstream: Upstream;
let sandbox: Sandbox;
let running: RunningCli | undefined;

beforeAll(async () => {
  upstream = await openUpstream();
  sandbox = upstream.sandbox as Sandbox;
});
afterEach(() => running?.stop('SIGKILL'));
afterAll(() => upstream.close());

const PASSWORDS = {
  'the real password': () => ({ NEXTCLOUD_PASSWORD: 'admin' }),
  'an app password': () => ({}),
  both: () => ({ NEXTCLOUD_PASSWORD: 'admin', NEXTCLOUD_APP_PASSWORD: upstream.password }),
  'a wrong real password': () => ({ NEXTCLOUD_PASSWORD: 'wrong', NEXTCLOUD_APP_PASSWORD: upstream.password }),
  'a wrong app password': () => ({ NEXTCLOUD_PASSWORD: 'admin', NEXTCLOUD_APP_PASSWORD: 'wrong' }),
};
const SERVERS = {
  '33': { passwordConfirmationRequired: false, appPasswordsOnly: false },
  '35': { passwordConfirmationRequired: true, appPasswordsOnly: false },
  '35 with two-factor': { passwordConfirmationRequired: true, appPasswordsOnly: true },
};

test.each([
  ['33', 'an app password', /^ok writes/],
  ['33', 'a wrong real password', /^warning writes: .*NEXTCLOUD_PASSWORD.*real password/],
  ['35', 'the real password', /^ok writes/],
  ['35', 'an app password', /^failure writes: .*real password/],
  ['35', 'a wrong real password', /^failure writes: .*real password/],
  ['35', 'a wrong app password', /^failure credentials: .*NEXTCLOUD_APP_PASSWORD/],
  ['35 with two-factor', 'the real password', /^failure credentials: .*two-factor.*NEXTCLOUD_APP_PASSWORD/],
  ['35 with two-factor', 'both', /^ok writes/],
] as const)('doctor on Nextcloud %s with %s says %s, and leaves no session', async (server, given, expected) => {
  Object.assign(sandbox.behaviour, SERVERS[server]);
  const checks = await checkUpstream(readSettings({ ...environmentFor(upstream), ...PASSWORDS[given]() }));
  const check = checks.find(({ name, outcome }) => outcome === 'failure' || name === 'writes');
  expect(`${check?.outcome} ${check?.name}: ${check?.message}`).toMatch(expected);
  expect(sandbox.sessions.tokensOf('admin')).toBe(0);
});

test('serve completes changes across a forgotten session, logs no cookie, and signs out when it stops', async () => {
  Object.assign(sandbox.behaviour, SERVERS['35']);
  const cookies = new Set<string>();
  let failures = 1;
  sandbox.intercept(({ method, headers }) => {
    for (const value of headers.cookie?.match(/\w{32}/g) ?? []) cookies.add(value);
    return method === 'POST' && failures-- > 0 ? { when: 'after', drop: true } : undefined;
  });
  const database = await openTestDatabase('embedded');
  const settings = { ...database.settings, PORT: '0', LOG_LEVEL: 'trace', NEXTCLOUD_PASSWORD: 'admin' };
  running = spawnCli(['serve'], { ...environmentFor(upstream), ...settings });
  const [, url] = await running.waitFor(/"url":"([^"]+)".*"listening"/);
  const admin = new OrgsyncClient({ url: `${url}/graphql`, credentials: { username: 'admin', password: 'admin' } });
  const register = (naam: string) => {
    const contactpersonen = [{ voornaam: 'Anna', achternaam: naam, email: `anna@${naam}.example` }];
    return admin.registerOrganisation({ input: { naam, type: 'LEVERANCIER', status: 'ACTIEF', contactpersonen } });
  };

  await admin.syncOrganisation({ id: (await register('dropped')).organisationId! });
  for (const event of ['wipe', 'deleteTokens', 'expireConfirmations'] as const) {
    sandbox.sessions[event]();
    expect((await register(event)).sync.state).toBe('IN_SYNC');
    expect(sandbox.sessions.tokensOf('admin')).toBe(1);
  }
  const { stdout, stderr } = await running.stop();
  await database.remove();
  expect([cookies.size, sandbox.sessions.tokensOf('admin')]).toEqual([2, 0]);
  expect([...cookies].filter((value) => (stdout + stderr).includes(value))).toEqual([]);
});

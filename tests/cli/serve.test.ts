import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { OrgsyncClient } from '../../src/client/index.js';
import { environmentFor, runCli, spawnCli, type RunningCli } from '../support/cli.js';
import { openTestDatabase, type TestDatabase } from '../support/database/database.js';
import { collect } from '../support/outcomes.js';
import { CookieJar, viewerWith } from '../support/session.js';
import { consent } from '../support/upstream/oauth.js';
import { openUpstream } from '../support/upstream/upstream.js';

let database: TestDatabase;
const running: RunningCli[] = [];

beforeAll(async () => {
  database = await openTestDatabase('embedded');
  const { DATA_DIR } = database.settings;
  await cp(join(DATA_DIR, 'database'), join(DATA_DIR, 'sandbox/database'), { recursive: true });
});
afterAll(async () => {
  await Promise.all(running.map((cli) => cli.stop('SIGKILL')));
  await database.remove();
});

async function serve(settings = {}, password = 'admin') {
  const cli = spawnCli(['serve'], { ...database.settings, PORT: '0', ...settings });
  running.push(cli);
  const [, url] = await cli.waitFor(/"url":"([^"]+)".*"listening"/);
  const admin = new OrgsyncClient({ url: `${url}/graphql`, credentials: { username: 'admin', password } });
  return { cli, url, admin, names: async () => (await collect(admin.organisations())).map(({ naam }) => naam) };
}

test('without a Nextcloud it runs on a sandbox, says so, keeps what was done, and keeps it apart', async () => {
  const first = await serve();
  await first.cli.waitFor(/built-in sandbox[^]*admin \/ admin[^]*\/graphiql/);
  const examples = await first.names();
  expect(examples).toContain('Gemeente Zandvliet');
  const { organisationId } = await first.admin.registerOrganisation({ input: { naam: 'Zelf', type: 'COMMUNITY' } });
  const second = await runCli(['serve'], { ...database.settings, PORT: '0' });
  expect(second).toMatchObject({ code: 1, stderr: expect.stringMatching(/^[^\n]*DATA_DIR[^\n]*\n$/) });
  expect((await first.cli.stop()).code).toBe(0);

  const again = await serve();
  expect(await again.names()).toEqual([...examples, 'Zelf']);
  expect(await again.admin.syncOrganisation({ id: organisationId! })).toMatchObject({
    steps: [],
    sync: { state: 'IN_SYNC' },
  });
  await again.cli.stop();

  const upstream = await openUpstream();
  const real = await serve(environmentFor(upstream));
  expect(await real.names()).toEqual([]);
  expect((await fetch(`${real.url}/mail`)).status).toBe(404);
  upstream.sandbox!.state.users.add({ id: 'reviewer', password: 'reviewer', groups: ['beoordelaars'] });
  const credentials = { username: 'reviewer', password: 'reviewer' };
  const namesake = new OrgsyncClient({ url: `${real.url}/graphql`, credentials });
  expect(await namesake.request('{ viewer { reviewer } }')).toEqual({ viewer: { reviewer: false } });
  await real.cli.stop();
  await upstream.close();
});

test('on the sandbox a browser signs in through its page, without any setting', async () => {
  const { cli, url } = await serve();
  const jar = new CookieJar();
  const authorize = (await jar.fetch(`${url}/auth/sign-in`)).headers.get('location')!;
  await jar.fetch(await consent(authorize, { user: 'admin', password: 'admin' }));
  expect(await viewerWith({ url }, { cookie: jar.header, origin: url })).toBe('admin');
  await cli.stop();
});

test.each([
  ['NEXTCLOUD_URL', { NODE_ENV: 'production' }],
  ['PORT', { PORT: 'http' }],
  [
    'DATABASE_URL',
    {
      DATABASE_URL: 'postgres://u:secret@%2Fno-such-folder/db',
      NEXTCLOUD_URL: 'http://127.0.0.1:1',
      NEXTCLOUD_USER: 'u',
      NEXTCLOUD_PASSWORD: 'secret',
    },
  ],
])('a wrong %s stops the start with one line that names it', async (name, settings) => {
  const { code, stderr } = await runCli(['serve'], settings);
  expect([code, stderr]).toEqual([1, expect.stringMatching(new RegExp(`^[^\\n]*${name}[^\\n]*\\n$`))]);
  expect(stderr).not.toContain('secret');
});

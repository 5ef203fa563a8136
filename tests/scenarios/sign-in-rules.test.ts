import { beforeAll, describe, expect, test } from '@jest/globals';
import { useHarness } from '../support/harness.js';
import { CookieJar, outcomeOf, signOut, viewerWith } from '../support/session.js';
import { addOAuthClient, consent, enableOAuth, type TestClient } from '../support/upstream/oauth.js';
import { isLive, OCS, type Ocs } from '../support/upstream/upstream.js';
import { doctorOn } from './nextcloud/doctor.js';
import { soon } from './support/scene.js';
import { hasOcc, occ, withSettings } from './support/server-settings.js';

type Account = { user: string; password: string };

const testWithOcc = isLive && !hasOcc ? test.skip : test;
const harness = useHarness({ profile: '1.0' });
let client: TestClient;
beforeAll(async () => void (client = await enableOAuth(harness)));

const newAccount = (groups?: string[]) => harness.upstream.createUser({ id: harness.upstream.unique('anna'), groups });

/** Goes as far as Nextcloud's redirect to the gateway. */
async function beginSignIn(account: Account, jar = new CookieJar()) {
  const { url } = harness.gateway;
  const started = await jar.fetch(`${url}/auth/sign-in?next=/graphiql`);
  const callback = await consent(started.headers.get('location')!, account);
  const headers = (from = jar.from) => ({ cookie: jar.header, origin: url, 'x-forwarded-for': from });
  return {
    callback,
    headers,
    finish: async () => outcomeOf(await jar.fetch(callback)),
    viewer: () => viewerWith(harness.gateway, headers()),
  };
}

async function signIn(account: Account) {
  const browser = await beginSignIn(account);
  expect(await browser.finish()).toBe(`303 ${harness.gateway.url}/graphiql`);
  return browser;
}

/** The account's tokens of this client, from Nextcloud's own list of its devices. */
async function tokensOf({ user }: Account): Promise<number> {
  if (harness.upstream.sandbox) return harness.upstream.sandbox.oauth.tokensOf(user);
  const tokens = JSON.parse(await occ('user:auth-tokens:list', user, '--output=json')) as { name: string }[];
  return tokens.filter(({ name }) => name === client.name).length;
}

describe('signing in through Nextcloud', () => {
  testWithOcc('gives a session, and leaves no token there', async () => {
    const anna = await newAccount();
    const browser = await beginSignIn(anna);
    expect([await browser.viewer(), await tokensOf(anna)]).toEqual([null, 1]);

    expect(await browser.finish()).toBe(`303 ${harness.gateway.url}/graphiql`);
    expect([await browser.viewer(), await tokensOf(anna)]).toEqual([anna.user, 0]);
    for (const secret of [client.secret, browser.callback.searchParams.get('code')!])
      expect(harness.gateway.log).not.toContain(secret);

    await signOut(harness.gateway, browser.headers());
    expect(await browser.viewer()).toBeNull();
  });

  test('an account that is disabled there loses its sessions, and does not get them back', async () => {
    const anna = await newAccount();
    const [browser, idle] = [await signIn(anna), await signIn(anna)];
    expect([await browser.viewer(), await idle.viewer()]).toEqual([anna.user, anna.user]);

    await harness.upstream.setEnabled(anna.user, false);
    await soon(async () => expect(await browser.viewer()).toBeNull());
    await harness.upstream.setEnabled(anna.user, true);
    // A new sign-in shows that the gateway knows of the enabling.
    expect(await (await signIn(anna)).viewer()).toBe(anna.user);
    expect([await browser.viewer(), await idle.viewer()]).toEqual([null, null]);
  });

  testWithOcc("a session has an administrator's rights only within allowed_admin_ranges", async () => {
    const boss = await newAccount(['admin']);
    const { headers } = await signIn(boss);
    const isAdminFrom = async (from: string) => {
      const response = await fetch(`${harness.gateway.url}/graphql`, {
        method: 'POST',
        headers: { ...headers(from), 'content-type': 'application/json' },
        body: JSON.stringify({ query: '{ viewer { admin } }' }),
      });
      return ((await response.json()) as { data: { viewer: { admin: boolean } } }).data.viewer.admin;
    };

    await withSettings(harness.upstream, { adminRanges: ['127.0.0.1/32', '198.51.100.0/24'] }, async () => {
      // A new address each time, so that Nextcloud is asked each time, in the service account's one session.
      const answers = [];
      for (const from of ['203.0.113.1', '198.51.100.1', '203.0.113.2', '198.51.100.2'])
        answers.push(await isAdminFrom(from));
      expect(answers).toEqual([false, true, false, true]);
      expect(await harness.client({ as: harness.upstream, from: '198.51.100.3' }).user(boss.user)).toMatchObject({
        username: boss.user,
      });
    });
    await harness.upstream.deleteUser(boss.user);
  });

  test('a wrong secret signs nobody in, and the log names the setting', async () => {
    const anna = await newAccount();
    await harness.gateway.restart({ NEXTCLOUD_CLIENT_SECRET: 'x'.repeat(64) });
    try {
      const browser = await beginSignIn(anna);
      expect([await browser.finish(), await browser.viewer()]).toEqual([expect.stringMatching(/^503 /), null]);
      expect(harness.gateway.log).toMatch(/"level":"error".*Set NEXTCLOUD_CLIENT_ID and NEXTCLOUD_CLIENT_SECRET/);
    } finally {
      await harness.gateway.restart(client.settings);
    }
  });
});

describe('doctor', () => {
  const PUBLIC_URL = 'https://gateway.example/catalogus';
  let settings: TestClient['settings'];
  beforeAll(async () => {
    ({ settings } = await addOAuthClient(harness.upstream, 'https://Gateway.example:443/catalogus/auth/callback'));
  });

  test.each<[string, () => Record<string, string>, RegExp]>([
    ['a sound client', () => ({}), /^ok: .*try one at https:\/\/gateway\.example\/catalogus\/auth\/sign-in/],
    [
      'no client',
      () => ({ NEXTCLOUD_CLIENT_ID: '', NEXTCLOUD_CLIENT_SECRET: '' }),
      /^ok: .*two-factor needs an app password.*catalogus\/auth\/callback/,
    ],
    [
      'an unknown id',
      () => ({ NEXTCLOUD_CLIENT_ID: 'x'.repeat(64) }),
      /^failure: NEXTCLOUD_CLIENT_ID: .*no such client/,
    ],
    [
      'half a secret',
      () => ({ NEXTCLOUD_CLIENT_SECRET: settings.NEXTCLOUD_CLIENT_SECRET.slice(32) }),
      /^failure: NEXTCLOUD_CLIENT_SECRET: .*64 letters/,
    ],
    [
      'the id as the secret',
      () => ({ NEXTCLOUD_CLIENT_SECRET: settings.NEXTCLOUD_CLIENT_ID }),
      /^failure: NEXTCLOUD_CLIENT_SECRET: is the same/,
    ],
    [
      'another address',
      () => ({ PUBLIC_URL: 'https://gateway.example' }),
      /^failure: .*catalogus\/auth\/callback, and not to https:\/\/gateway\.example\/auth\/callback/,
    ],
    [
      'no PUBLIC_URL',
      () => ({ PUBLIC_URL: '' }),
      /^warning: .*set PUBLIC_URL=https:\/\/Gateway\.example:443\/catalogus\.$/,
    ],
  ])('judges %s', async (_name, changes, expected) => {
    const verdict = await doctorOn(harness, 'sign-in', { PUBLIC_URL, ...settings, ...changes() });
    expect(verdict).toMatch(expected);
    expect(verdict).not.toContain(settings.NEXTCLOUD_CLIENT_SECRET.slice(32));
  });

  testWithOcc(
    'sees whether the gateway is a trusted proxy, at the cost of one failure however often it runs',
    async () => {
      type Capabilities = Ocs<{ capabilities: { bruteforce: { delay: number } } }>;
      const ownDelay = async () =>
        (await harness.upstream.request<Capabilities>('GET', `${OCS}/capabilities`, { as: null })).body.ocs.data
          .capabilities.bruteforce.delay;
      if (isLive) await occ('security:bruteforce:reset', '127.0.0.1');
      expect([await doctorOn(harness, 'trusted-proxy'), await ownDelay()]).toEqual([expect.stringMatching(/^ok: /), 0]);

      await withSettings(harness.upstream, { trustsProxy: false }, async () => {
        for (let run = 0; run < 2; run += 1) {
          expect(await doctorOn(harness, 'trusted-proxy')).toMatch(/^warning: .*config:system:set trusted_proxies/);
          expect(await ownDelay()).toBe(200);
        }
      });
    },
  );
});

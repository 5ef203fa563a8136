import { afterEach, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { OAuthApi } from '../../src/datasources/nextcloud/oauth.api.js';
import type { Fault } from '../../src/sandbox/index.js';
import { createLogger } from '../../src/server/logger.js';
import { freshDatasources } from '../support/upstream/datasources.js';
import { addOAuthClient, consent, TOKEN, type TestClient } from '../support/upstream/oauth.js';
import { describeSandboxOnly, describeUpstream } from '../support/upstream/suite.js';
import { nextClientAddress } from '../support/upstream/upstream.js';

const REVOKE = '/ocs/v2.php/core/apppassword';
const WRONG_CODE = 'a'.repeat(128);

describeUpstream('OAuthApi', { register: 'none' }, (upstream) => {
  const sources = freshDatasources(upstream);
  let client: TestClient;
  let anna: { user: string; password: string };
  let logged: string[];
  beforeAll(async () => void (client = await addOAuthClient(upstream, 'https://gateway.example/auth/callback')));
  beforeEach(async () => {
    anna = await upstream.createUser({ id: upstream.unique('anna') });
    logged = [];
  });
  afterEach(() => upstream.sandbox?.intercept(null));

  const api = (changes = {}) =>
    new OAuthApi(
      sources.client,
      sources.accounts,
      { url: upstream.url, client: { id: client.id, secret: client.secret, ...changes } },
      createLogger('trace', { write: (line) => void logged.push(line) }),
    );
  const newCode = async () => (await consent(api().authorizeUrl('state'), anna)).searchParams.get('code')!;
  const identify = (code: string, changes = {}) => api(changes).identify(code, nextClientAddress());
  const lines = () => logged.map((line) => JSON.parse(line) as unknown);

  test('a code names its account once', async () => {
    const code = await newCode();
    expect(await identify(code)).toMatchObject({ username: anna.user, enabled: true });
    expect(await identify(code)).toBeNull();
    expect(logged).toEqual([]);
  });

  test('browsers can be sent to another address than the gateway calls', () => {
    expect(api({ publicUrl: 'https://cloud.example/nc/' }).authorizeUrl('a&b')).toBe(
      `https://cloud.example/nc/index.php/apps/oauth2/authorize?response_type=code&client_id=${client.id}&state=a%26b`,
    );
  });

  test('a wrong secret tells the operator which settings to correct', async () => {
    const remedy = expect.stringContaining('Set NEXTCLOUD_CLIENT_ID and NEXTCLOUD_CLIENT_SECRET');
    await expect(identify(await newCode(), { secret: 'wrong' })).rejects.toMatchObject({
      failure: 'credential',
      message: remedy,
    });
    expect(lines()).toMatchObject([{ level: 'error', msg: remedy }]);
  });

  test("a stranger's wrong codes block the stranger, and nobody else", async () => {
    const stranger = `2001:db8:${upstream.tag.slice(1, 5)}:${upstream.tag.slice(5)}::1`;
    for (let count = 0; count < 10; count += 1) expect(await api().identify(WRONG_CODE, stranger)).toBeNull();
    await expect(api().identify(WRONG_CODE, stranger)).rejects.toMatchObject({ code: 'RATE_LIMITED' });
    expect(lines()).toMatchObject([{ level: 'warn', msg: expect.stringContaining('trusted_proxies') }]);
    expect(await identify(await newCode())).toMatchObject({ username: anna.user });
  });

  test('an account that is disabled halfway is nobody, and its token is reported', async () => {
    const code = await newCode();
    await upstream.setEnabled(anna.user, false);
    expect(await identify(code)).toBeNull();
    expect(lines()).toMatchObject([{ level: 'error', cause: 'The account is disabled.' }]);
  });

  describeSandboxOnly('when calls fail', () => {
    const tokens = () => upstream.sandbox!.oauth.tokensOf(anna.user);
    const fail = (path: string, fault: Fault, times = Infinity) =>
      upstream.sandbox!.intercept((call) => (call.path === path && times-- > 0 ? fault : undefined));

    test.each(['', 'short', `${WRONG_CODE}\n`, 'é'.repeat(128), 'a'.repeat(10_000)])(
      'what is no code is not sent (%#)',
      async (code) => {
        upstream.sandbox!.calls.length = 0;
        expect(await identify(code)).toBeNull();
        expect(upstream.sandbox!.calls).toEqual([]);
      },
    );

    test('the token is revoked when the account cannot be read', async () => {
      const code = await newCode();
      expect(tokens()).toBe(1);
      fail('/ocs/v2.php/cloud/user', { when: 'before' });
      await expect(identify(code)).rejects.toMatchObject({ failure: 'fault' });
      expect(tokens()).toBe(0);
    });

    test.each<[string, Fault]>([
      ['an error', { when: 'before' }],
      ['maintenance', { when: 'before', status: 503 }],
      ['a page that is not from Nextcloud', { when: 'before', status: 200, body: '<html>' }],
      ["a proxy's own 401", { when: 'before', status: 401, body: '<html>' }],
      ['a lost answer', { when: 'after', drop: true }],
    ])('revoking is tried again after %s', async (_name, fault) => {
      fail(REVOKE, fault, 2);
      expect(await identify(await newCode())).toMatchObject({ username: anna.user });
      expect([tokens(), logged]).toEqual([0, []]);
    });

    test('a token that stays is logged and counted, without a secret or a name', async () => {
      const code = await newCode();
      const secrets = [code, client.secret, anna.user];
      upstream.sandbox!.intercept(({ path, headers }) => {
        if (path !== REVOKE) return undefined;
        secrets.push(headers.authorization!.replace('Bearer ', ''));
        return { when: 'before', body: JSON.stringify(secrets) };
      });
      expect(await identify(code)).toMatchObject({ username: anna.user });

      expect(tokens()).toBe(1);
      expect(lines()).toMatchObject([{ level: 'error', msg: expect.stringContaining('could not be revoked') }]);
      const metrics = await sources.metrics.registry.metrics();
      expect(metrics).toContain(`route="DELETE ${REVOKE}",failure="fault"} 3`);
      for (const secret of secrets) expect(logged.join() + metrics).not.toContain(secret);
    });

    test('a code whose answer is lost is not sent again, and the log says what may remain', async () => {
      const code = await newCode();
      fail(TOKEN, { when: 'after', drop: true }, 1);
      await expect(identify(code)).rejects.toMatchObject({ failure: 'outage' });
      expect(lines()).toMatchObject([{ level: 'warn', msg: expect.stringContaining('may have left a token') }]);
      expect(logged.join()).not.toContain(code);
    });
  });
});

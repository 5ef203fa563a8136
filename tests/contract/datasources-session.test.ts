import { inspect } from 'node:util';
import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { basicAuthorization, type UpstreamSettings } from '../../src/datasources/upstream/upstream-client.js';
import type { Sandbox } from '../../src/sandbox/index.js';
import { UpstreamProxy } from '../scenarios/support/proxy.js';
import { datasourcesFor, type Datasources } from '../support/upstream/datasources.js';
import { CONFIRM, SIGN_OUT } from '../support/upstream/http.js';
import { describeSandboxOnly, describeUpstream } from '../support/upstream/suite.js';
import { GOOD_PASSWORD, nextClientAddress, OCS, type Upstream } from '../support/upstream/upstream.js';

const times = <Result>(count: number, work: () => Promise<Result>) => Promise.all(Array.from({ length: count }, work));

/** For each test, an account of its own behind a proxy that notes the headers. */
function watchedAccount(upstream: Upstream, groups: string[] = []) {
  const opened: Datasources[] = [];
  const watched = {
    proxy: new UpstreamProxy(),
    user: '',
    sent: [] as { call: string; cookie?: string; authorization?: string }[],
    signIns: () => watched.sent.filter(({ cookie }) => cookie?.includes('cookie_test')).length,
    confirmations: () => watched.sent.filter(({ call }) => call.endsWith(CONFIRM)).length,
    connect(settings: Partial<UpstreamSettings> = {}) {
      const account = { url: watched.proxy.url, user: watched.user, password: GOOD_PASSWORD };
      const sources = datasourcesFor(upstream, { ...account, ...settings });
      opened.push(sources);
      return { ...sources, write: () => sources.accounts.setDisplayName(watched.user, 'Gateway') };
    },
  };
  beforeEach(async () => {
    const { user } = await upstream.createUser({ id: upstream.unique('gateway'), groups });
    Object.assign(watched, { proxy: new UpstreamProxy(), user, sent: [] });
    watched.proxy.target = upstream.url;
    watched.proxy.onHeaders.sent = ({ cookie, authorization }, call) =>
      watched.sent.push({ call, cookie, authorization });
    await watched.proxy.listen();
  });
  afterEach(async () => {
    for (const { client } of opened.splice(0)) await client.close();
    watched.proxy.close();
  });
  return watched;
}

describeUpstream("the service account's session", { register: 'none' }, (upstream) => {
  const watched = watchedAccount(upstream);
  const lastCookie = () => watched.sent.at(-1)?.cookie;
  const raw = (path: string, cookie?: string) => upstream.request('GET', path, { as: null, headers: { cookie } });
  const userOf = async (cookie?: string) => (await raw(`${OCS}/user`, cookie)).headers.get('x-user-id');

  test('calls in both lanes share one sign-in, which ends when the client closes', async () => {
    const { accounts, client, write } = watched.connect();
    const revoking = client.withOwnSlots().call({ method: 'GET', route: `${OCS.slice(1)}/user` }, ({ ok }) => ok);
    await Promise.all([times(6, () => accounts.find(watched.user)), write(), revoking]);
    const cookie = lastCookie();
    expect([watched.signIns(), watched.confirmations(), await userOf(cookie)]).toEqual([1, 0, watched.user]);

    await client.close();
    expect(await userOf(cookie)).toBeNull();
  });

  test('replicas have a session each, and one that stops leaves the other alone', async () => {
    const [first, second] = [watched.connect(), watched.connect()];
    // In turn: an account's very first sign-ins can race in Nextcloud.
    await first.write();
    await second.write();
    await first.client.close();
    await times(2, second.write);
    expect([watched.signIns(), await userOf(lastCookie())]).toEqual([2, watched.user]);
  });

  test.each(['the real password', 'an app password beside it'])(
    'with %s, a forgotten session fails no call, and is renewed once',
    async (kind) => {
      const real = kind === 'the real password';
      const appPassword = real ? undefined : await upstream.createAppPassword(watched.user, GOOD_PASSWORD);
      const { write } = watched.connect({ appPassword });
      await write();
      await raw(SIGN_OUT, lastCookie());

      await times(4, write);
      await write();
      expect([watched.signIns(), await userOf(lastCookie())]).toEqual([2, watched.user]);
      expect(watched.sent.filter(({ authorization }) => !authorization)).toEqual([]);
    },
  );

  test("its cookies go with no caller's credentials and no anonymous call, and it takes none from those", async () => {
    const { accounts, server, write } = watched.connect();
    const { user, password } = await upstream.createUser({ id: upstream.unique('caller') });
    const signIn = (given: string) =>
      accounts.signIn({ authorization: basicAuthorization(user, given), clientAddress: nextClientAddress() });
    await write();
    const cookie = lastCookie();

    expect([(await signIn(password))?.username, await signIn('wrong')]).toEqual([user, null]);
    await server.status();
    expect(watched.sent.slice(-3).map((sent) => sent.cookie)).toEqual([undefined, undefined, undefined]);
    expect([(await accounts.serviceAccount()).username, lastCookie()]).toEqual([watched.user, cookie]);
  });

  test("cookies for a public address are kept all the same, and a load balancer's renew nothing", async () => {
    let answers = 0;
    watched.proxy.onHeaders.answered = (headers) => {
      const given = (headers['set-cookie'] ?? []).map((cookie) => `${cookie}; Secure; Domain=cloud.example; Path=/nc`);
      headers['set-cookie'] = [...given, '__Host-a=1; Secure; Path=/', `balancer=${++answers}; Max-Age=600`];
    };
    const { write } = watched.connect();
    for (let count = 0; count < 3; count += 1) await write();
    expect([watched.signIns(), await userOf(lastCookie())]).toEqual([1, watched.user]);
    expect(lastCookie()).toMatch(/__Host-a=1; balancer=1$/);
  });

  test('no error or metric shows a cookie', async () => {
    const { metrics, write } = watched.connect();
    await write();
    const values = lastCookie()?.match(/(?<==)[^;]{20,}/g) ?? [];
    watched.proxy.unreachable = true;
    const error = await write().catch((thrown: unknown) => thrown);
    const shown = inspect(error, { depth: null, showHidden: true }) + (await metrics.registry.metrics());

    expect(error).toMatchObject({ failure: 'outage' });
    expect(values).not.toEqual([]);
    expect(values.filter((value) => shown.includes(value))).toEqual([]);
  });
});

describeSandboxOnly('faults', () => {
  describeUpstream("the service account's session", {}, (upstream) => {
    let sandbox: Sandbox;
    const watched = watchedAccount(upstream, ['admin']);
    const newAppPassword = () => sandbox.state.users.createAppPassword(watched.user);
    const refusal = (message: RegExp) => ({ failure: 'credential', message: expect.stringMatching(message) });
    const later = (ms: number) => jest.spyOn(Date, 'now').mockReturnValue(Date.now() + ms);

    beforeEach(() => void (sandbox = upstream.sandbox as Sandbox));
    afterEach(() => {
      jest.restoreAllMocks();
      sandbox.intercept(null);
      sandbox.resetLimits();
      Object.assign(sandbox.behaviour, { passwordConfirmationRequired: false, appPasswordsOnly: false });
    });

    test.each([
      ['expireConfirmations', { signIns: 1, confirmations: 1 }],
      ['wipe', { signIns: 1, confirmations: 1 }],
      ['deleteTokens', { signIns: 2, confirmations: 0 }],
    ] as const)('after %s, writes pass, and the account has one token', async (event, expected) => {
      const { write } = watched.connect();
      await write();
      sandbox.sessions[event]();
      await times(12, write);
      expect({ signIns: watched.signIns(), confirmations: watched.confirmations() }).toEqual(expected);
      expect(sandbox.sessions.tokensOf(watched.user)).toBe(1);
    });

    test("a proxy's 401 leaves no second token", async () => {
      const { write } = watched.connect();
      await write();
      sandbox.intercept(() => ({ when: 'before', status: 401 }));
      await expect(write()).rejects.toMatchObject({ failure: 'credential' });
      sandbox.intercept(null);
      later(6_000);
      await write();
      expect([watched.signIns(), sandbox.sessions.tokensOf(watched.user)]).toEqual([2, 1]);
    });

    test('a changed password is tried once for each pause, and works again once it is changed back', async () => {
      const { write } = watched.connect();
      await write();
      sandbox.state.users.update(watched.user, { password: 'another' });
      const before = watched.sent.length;
      await expect(write()).rejects.toMatchObject(refusal(/NEXTCLOUD_PASSWORD/));
      await times(8, () => write().catch(String));
      later(6_000);
      await times(8, () => write().catch(String));
      expect(watched.sent.length - before).toBe(2);

      sandbox.state.users.update(watched.user, { password: GOOD_PASSWORD });
      later(21_000);
      await expect(write()).resolves.toBeUndefined();
    });

    test('where only app passwords sign in, the real one alone is refused with the remedy, and both work', async () => {
      Object.assign(sandbox.behaviour, { appPasswordsOnly: true, passwordConfirmationRequired: true });
      await expect(watched.connect().entities.all()).rejects.toMatchObject(refusal(/two-factor.*NEXTCLOUD_APP_PASS/));
      expect(watched.proxy.calls).toEqual([`GET ${OCS}/user`]);
      await times(4, watched.connect({ appPassword: newAppPassword() }).write);
      expect(watched.confirmations()).toBe(1);
    });

    test('a list is not taken for empty when the session has gone and the password no longer counts', async () => {
      sandbox.state.organisations.add({ data: { naam: 'Bergen' } });
      const { organisations } = await watched.connect().register();
      expect(await organisations.list()).not.toEqual([]);
      sandbox.behaviour.appPasswordsOnly = true;
      sandbox.sessions.deleteTokens();
      await expect(organisations.list()).rejects.toMatchObject({ failure: 'credential' });
    });

    test('a refused confirmation is tried once for each pause, and reads go on', async () => {
      sandbox.behaviour.passwordConfirmationRequired = true;
      const { accounts, write } = watched.connect({ password: newAppPassword() });
      await times(12, () => expect(write()).rejects.toMatchObject(refusal(/real password.*NEXTCLOUD_APP_PASSWORD/)));
      expect(await accounts.find(watched.user)).not.toBeNull();
      expect(watched.confirmations()).toBe(1);
      later(6_000);
      await times(12, () => write().catch(String));
      expect(watched.confirmations()).toBe(2);
    });

    test('without the route that confirms, a new sign-in does', async () => {
      const { write } = watched.connect();
      await write();
      sandbox.sessions.expireConfirmations();
      sandbox.intercept(({ path }) => (path === CONFIRM ? { when: 'before', status: 404 } : undefined));
      await times(4, write);
      expect([watched.signIns(), sandbox.sessions.tokensOf(watched.user)]).toEqual([2, 1]);
    });

    test('where cookies do not arrive, the real password still writes, and an app password names the cause', async () => {
      sandbox.behaviour.passwordConfirmationRequired = true;
      watched.proxy.onHeaders.sent = (headers) => delete headers.cookie;
      await watched.connect().write();
      const { write } = watched.connect({ appPassword: newAppPassword() });
      await expect(write()).rejects.toMatchObject(refusal(/Let cookies pass/));
      expect(sandbox.sessions.tokensOf(watched.user)).toBe(0);
    });
  });
});

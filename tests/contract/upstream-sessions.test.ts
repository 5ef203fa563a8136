import { expect, test } from '@jest/globals';
import { CONFIRM, keepCookies, SIGN_OUT } from '../support/upstream/http.js';
import { describeUpstream } from '../support/upstream/suite.js';
import { nextClientAddress, OCS, userPath, type Credentials } from '../support/upstream/upstream.js';

const KEEP = 'cookie_test=test';

describeUpstream('sessions', { register: 'none' }, (upstream) => {
  const newAccount = () => upstream.createUser({ id: upstream.unique('anna') });
  const send = (method: string, path: string, as: Credentials | null, cookie?: string, body?: object) =>
    upstream.request(method, path, { as, body, headers: { cookie, 'x-forwarded-for': nextClientAddress() } });
  const whoAmI = (as: Credentials | null, cookie?: string) => send('GET', `${OCS}/user`, as, cookie);
  const userOf = async (as: Credentials | null, cookie: string) => (await whoAmI(as, cookie)).headers.get('x-user-id');
  const rename = async (user: string, cookie: string) =>
    (await send('PUT', userPath(user), null, cookie, { key: 'displayname', value: 'Anna' })).status;

  test('a real password begins a confirmed session, but only when cookie_test comes with it', async () => {
    const account = await newAccount();
    const unkept = keepCookies(await whoAmI(account));
    expect(unkept).toContain(KEEP);
    expect(await userOf(null, unkept)).toBeNull();

    const cookie = keepCookies(await whoAmI(account, KEEP));
    expect(await userOf(null, cookie)).toBe(account.user);
    expect(await rename(account.user, cookie)).toBe(200);
  });

  test('credentials are not read while the session lives, and begin another once it has ended', async () => {
    const [first, second] = [await newAccount(), await newAccount()];
    const cookie = keepCookies(await whoAmI(first, KEEP));
    expect(await userOf(second, `${cookie}; ${KEEP}`)).toBe(first.user);

    expect((await send('GET', SIGN_OUT, null, cookie)).status).toBe(303);
    expect((await whoAmI(null, cookie)).status).toBe(401);
    const reply = await whoAmI(second, cookie);
    const idIn = (cookies: string) => /\boc[a-z0-9]+=([^;]+)/.exec(cookies)?.[1];
    expect(reply.headers.get('x-user-id')).toBe(second.user);
    expect([undefined, idIn(cookie)]).not.toContain(idIn(keepCookies(reply)));
  });

  test("an app password's session is confirmed by the real password alone, which Nextcloud 35 insists on", async () => {
    const { user, password } = await newAccount();
    const appPassword = await upstream.createAppPassword(user, password);
    const cookie = keepCookies(await whoAmI({ user, password: appPassword }, KEEP));
    const confirm = async (given: string) => (await send('PUT', CONFIRM, null, cookie, { password: given })).status;
    const { body } = await upstream.request<{ version: string }>('GET', '/status.php', { as: null });
    if (upstream.sandbox) upstream.sandbox.behaviour.passwordConfirmationRequired = upstream.version !== '0.2';
    const insists = upstream.sandbox?.behaviour.passwordConfirmationRequired ?? Number.parseInt(body.version) >= 35;

    expect(await confirm(appPassword)).toBe(403);
    expect(await rename(user, cookie)).toBe(insists ? 403 : 200);
    expect(await confirm(password)).toBe(200);
    expect(await rename(user, cookie)).toBe(200);
  });
});

import { beforeAll, expect, test } from '@jest/globals';
import { addOAuthClient, consent, TOKEN, type TestClient } from '../support/upstream/oauth.js';
import { describeSandboxOnly, describeUpstream } from '../support/upstream/suite.js';
import { nextClientAddress, OCS, type Ocs } from '../support/upstream/upstream.js';

const CALLBACK = 'https://gateway.example/auth/callback';
const REVOKE = '/ocs/v2.php/core/apppassword';

describeUpstream('the oauth2 app', { register: 'none' }, (upstream) => {
  let client: TestClient;
  let anna: { user: string; password: string };
  beforeAll(async () => {
    client = await addOAuthClient(upstream, CALLBACK);
    anna = await upstream.createUser({ id: upstream.unique('anna') });
  });

  const authorize = (changes = {}) =>
    `/index.php/apps/oauth2/authorize?${new URLSearchParams({ client_id: client.id, state: 's', response_type: 'code', ...changes })}`;
  const newCode = async (account = anna) =>
    (await consent(upstream.url + authorize(), account)).searchParams.get('code')!;
  const exchange = (fields: object, address = nextClientAddress()) =>
    upstream.request<Record<string, string>>('POST', TOKEN, {
      as: null,
      headers: { 'x-forwarded-for': address },
      body: { grant_type: 'authorization_code', client_id: client.id, client_secret: client.secret, ...fields },
    });
  const withToken = async (bearer: string, method = 'GET', path = `${OCS}/user`) => {
    const { status, body } = await upstream.request<Ocs>(method, path, { as: { bearer } });
    return [status, body.ocs.meta.message];
  };
  const INVALID = { status: 400, body: { error: 'invalid_request' } };
  const NOBODY = [401, 'Current user is not logged in'];

  test('consent leads to the one redirect address, with the state as it was given', async () => {
    const state = 'a b&c="<é>';
    const back = await consent(upstream.url + authorize({ state, redirect_uri: 'https://other.example/' }), anna);
    expect(back.origin + back.pathname).toBe(CALLBACK);
    expect(Object.fromEntries(back.searchParams)).toEqual({ state, code: expect.stringMatching(/^[A-Za-z0-9]{128}$/) });
  });

  test('a code gives a token once; revoking that also ends its refresh token', async () => {
    const code = await newCode();
    const { body } = await exchange({ code });
    expect(body).toMatchObject({ token_type: 'Bearer', expires_in: 3600, user_id: anna.user });
    expect(await exchange({ code })).toMatchObject(INVALID);
    expect(await exchange({ code: body.refresh_token })).toMatchObject(INVALID);

    const renewed = (await exchange({ grant_type: 'refresh_token', refresh_token: body.refresh_token })).body;
    expect(await withToken(renewed.access_token!)).toEqual([200, 'OK']);
    expect(await withToken(renewed.access_token!, 'DELETE', REVOKE)).toEqual([200, 'OK']);
    expect(await withToken(renewed.access_token!)).toEqual(NOBODY);
    expect(await withToken(renewed.access_token!, 'DELETE', REVOKE)).toEqual(NOBODY);
    expect(await exchange({ grant_type: 'refresh_token', refresh_token: renewed.refresh_token })).toMatchObject(
      INVALID,
    );
  });

  test("a disabled account's token cannot be revoked, and works again when the account is enabled", async () => {
    const account = await upstream.createUser({ id: upstream.unique('off') });
    const code = await newCode(account);
    await upstream.setEnabled(account.user, false);
    await expect(newCode(account)).rejects.toThrow('Nextcloud did not');
    const token = (await exchange({ code })).body.access_token!;
    expect(await withToken(token, 'DELETE', REVOKE)).toEqual([401, 'Unauthorised']);
    await upstream.setEnabled(account.user, true);
    expect(await withToken(token)).toEqual([200, 'OK']);
  });

  test('a wrong secret shows only beside a good code, which stays good', async () => {
    const code = await newCode();
    expect(await exchange({ code: 'unknown', client_secret: 'wrong' })).toMatchObject(INVALID);
    expect(await exchange({ code, client_secret: 'wrong' })).toMatchObject({
      status: 400,
      body: { error: 'invalid_client' },
    });
    expect(await exchange({ code, grant_type: 'password' })).toMatchObject({
      status: 400,
      body: { error: 'invalid_grant' },
    });
    expect((await exchange({ code })).status).toBe(200);
  });

  test('the eleventh wrong code blocks the forwarded address, and only for codes', async () => {
    // Apart from the other tests' addresses, since the block outlasts this run.
    const address = `2001:db8:${upstream.tag.slice(1, 5)}:${upstream.tag.slice(5)}::1`;
    const statuses = [];
    for (let count = 0; count < 11; count += 1) statuses.push((await exchange({ code: 'unknown' }, address)).status);
    expect(statuses).toEqual([...Array<number>(10).fill(400), 429]);

    const code = await newCode();
    expect((await exchange({ code }, address)).status).toBe(429);
    expect((await exchange({ code })).status).toBe(200);
    const headers = { 'x-forwarded-for': address };
    expect((await upstream.request('GET', `${OCS}/user`, { as: anna, headers })).status).toBe(200);
  });

  test('another response type is sent back to the redirect address, and an unknown client gets a page', async () => {
    const other = await upstream.request('GET', authorize({ response_type: 'token' }), { as: null });
    expect([other.status, other.headers.get('location')]).toEqual([
      303,
      `${CALLBACK}?error=unsupported_response_type&state=s`,
    ]);
    const unknown = await upstream.request('GET', authorize({ client_id: 'unknown' }), { as: null });
    expect([unknown.status, unknown.headers.get('location')]).toEqual([200, null]);
  });

  test('only an administrator adds a client, and only with a full address', async () => {
    const add = async (redirectUri: string, as?: typeof anna | null) =>
      (
        await upstream.request('POST', '/index.php/apps/oauth2/clients', {
          as,
          body: { name: upstream.tag, redirectUri },
        })
      ).status;
    expect([await add(CALLBACK, anna), await add(CALLBACK, null), await add('/auth/callback')]).toEqual([
      403, 401, 400,
    ]);
  });

  describeSandboxOnly("the sandbox's own page", () => {
    const post = async (fields: Record<string, string>) => {
      const body = new URLSearchParams({ clientIdentifier: client.id, state: 's', ...fields });
      const headers = { 'x-forwarded-for': '198.51.100.9' };
      const response = await fetch(`${upstream.url}/index.php/login/flow`, {
        method: 'POST',
        redirect: 'manual',
        headers,
        body,
      });
      return { status: response.status, html: await response.text() };
    };

    test('a mistake is named, what was typed stays text, and guessing ends', async () => {
      const { status, html } = await post({ user: '"><b>', password: 'typed-password', state: '"><i>' });
      expect([status, html]).toEqual([
        403,
        expect.stringContaining('role="alert">De gebruikersnaam of het wachtwoord klopt niet'),
      ]);
      expect(html).toContain('value="&quot;&gt;&lt;b&gt;"');
      expect(html).not.toMatch(/<[bi]>|typed-password/);

      for (let count = 1; count < 10; count += 1) await post({ user: anna.user, password: 'wrong' });
      expect((await post(anna)).status).toBe(429);
      upstream.sandbox!.resetLimits();
      expect((await post(anna)).status).toBe(303);
    });

    test('an old code is refused', async () => {
      const code = await newCode();
      upstream.sandbox!.oauth.expireCodes();
      expect(await exchange({ code })).toMatchObject(INVALID);
    });
  });
});

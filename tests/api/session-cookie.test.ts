/** When a request's cookie counts. */
import { beforeAll, describe, expect, test } from '@jest/globals';
import { basicAuthorization } from '../../src/datasources/upstream/upstream-client.js';
import { eventually, useHarness } from '../support/harness.js';
import { signInWithForm, signOut, viewerWith } from '../support/session.js';
import { answerTo, askOverSocket, socketClient } from '../support/socket.js';

const OWN = 'https://api.catalogus.example';
const LISTED = 'https://app.catalogus.example';
const UNLISTED = 'https://blog.catalogus.example';
const VIEWER = { query: '{ viewer { username } }' };

const harness = useHarness({ settings: { PUBLIC_URL: `${OWN}/orgsync`, SESSION_ORIGINS: LISTED, CORS_ORIGINS: '*' } });
let cookie: string;
beforeAll(async () => void ({ cookie } = await signInWithForm(harness.gateway, harness.upstream)));

const get = (headers: Record<string, string>) =>
  fetch(`${harness.gateway.url}/graphql?${new URLSearchParams(VIEWER)}`, { headers });
const overSocket = (headers: Record<string, string>, authorization?: string) =>
  askOverSocket(harness.gateway, VIEWER, { headers, authorization });
const answerFor = (username: string | null) => ({ data: { viewer: username && { username } } });

describe.each<[Record<string, string>, string | null]>([
  [{ origin: OWN }, 'admin'],
  [{ origin: LISTED }, 'admin'],
  [{ origin: UNLISTED }, null],
  [{ origin: 'null' }, null],
  [{ origin: 'http://api.catalogus.example' }, null],
  [{ origin: `${LISTED}:8443` }, null],
  [{ origin: `${LISTED}.elders.example` }, null],
  [{ origin: UNLISTED, 'sec-fetch-site': 'same-origin', referer: `${OWN}/` }, null],
  [{}, null],
])('with %j the cookie stands for %s', (headers, username) => {
  test('on a POST', async () => expect(await viewerWith(harness.gateway, { cookie, ...headers })).toBe(username));
  test('on a GET', async () => expect(await (await get({ cookie, ...headers })).json()).toEqual(answerFor(username)));
  test('on a WebSocket', async () => expect(await overSocket({ cookie, ...headers })).toEqual(answerFor(username)));
});

test.each<[Record<string, string>, string | null]>([
  [{ 'sec-fetch-site': 'same-origin' }, 'admin'],
  [{ referer: `${OWN}/orgsync/graphiql` }, 'admin'],
  [{ referer: `${UNLISTED}/` }, null],
  [{ referer: 'nonsense' }, null],
  [{ 'sec-fetch-site': 'same-site' }, null],
  [{ 'sec-fetch-site': 'none', 'sec-fetch-dest': 'document' }, null],
  [{ 'sec-fetch-site': 'cross-site', referer: `${OWN}/` }, null],
])('without Origin, %j makes a GET that of %s, and a POST or a WebSocket that of nobody', async (more, username) => {
  const headers = { cookie, ...more };
  expect(await (await get(headers)).json()).toEqual(answerFor(username));
  expect(await viewerWith(harness.gateway, headers)).toBeNull();
  expect(await overSocket(headers)).toEqual(answerFor(null));
});

test('the address that was asked for is not the own origin once there is a PUBLIC_URL', async () => {
  expect(await viewerWith(harness.gateway, { cookie, origin: harness.gateway.url })).toBeNull();
});

test('an unlisted origin gets the same answer and headers with the cookie as without', async () => {
  const seen = async (more: Record<string, string>) => {
    const response = await get({ origin: UNLISTED, 'x-request-id': 'same', ...more });
    return [await response.text(), [...response.headers].filter(([name]) => name !== 'date')];
  };
  expect(await seen({ cookie })).toEqual(await seen({}));
});

test('a cookie without the __Host- prefix, as another host of the site can plant, counts for nothing', async () => {
  const planted = cookie.replace(/^__Host-/, '');
  expect(await viewerWith(harness.gateway, { cookie: planted, origin: OWN })).toBeNull();
  expect(await viewerWith(harness.gateway, { cookie: `${planted}x; a=%zz; ;=; ${cookie}`, origin: OWN })).toBe('admin');
});

test.each(['', 'x', '%00', '%ff', '"', 'x'.repeat(4_000)])('a made-up token is anonymous (%#)', async (token) => {
  expect(await viewerWith(harness.gateway, { cookie: cookie.replace(/=.*/, `=${token}`), origin: OWN })).toBeNull();
});

test('an Authorization header goes before the cookie, also when it is wrong', async () => {
  const { user, password } = await harness.upstream.createUser({ id: 'other' });
  const [good, bad] = [basicAuthorization(user, password), basicAuthorization(user, 'wrong')];
  const session = { cookie, origin: OWN };
  expect(await viewerWith(harness.gateway, { ...session, authorization: good })).toBe(user);
  expect(await viewerWith(harness.gateway, { ...session, authorization: bad })).toBe('UNAUTHENTICATED');
  expect(await overSocket(session, good)).toEqual(answerFor(user));
  expect(await overSocket({ ...session, authorization: good })).toEqual(answerFor(user));
  expect(await overSocket(session, bad)).toEqual({ closed: 4403 });
});

test('signing out ends the open subscriptions of that session, and of no other', async () => {
  const session = await signInWithForm(harness.gateway, harness.upstream);
  const [ending, staying] = [session, { cookie, origin: OWN }].map((headers) => {
    const seen = { events: 0, failure: undefined as unknown };
    const client = socketClient(harness.gateway, { headers }, false);
    client.subscribe(
      { query: 'subscription { organisationEvents { __typename } }' },
      { next: () => (seen.events += 1), error: (failure) => (seen.failure = failure), complete: () => undefined },
    );
    return Object.assign(seen, { client });
  });
  const { id } = await harness.register();
  const change = () => harness.admin.updateOrganisation({ id, input: { adres: harness.upstream.unique('Markt') } });
  await eventually(async () => {
    await change();
    expect([ending.events > 0, staying.events > 0]).toEqual([true, true]);
  });

  await signOut(harness.gateway, session);
  await eventually(() => expect(ending.failure).toMatchObject([{ extensions: { code: 'UNAUTHENTICATED' } }]));
  expect(await answerTo(VIEWER, ending.client)).toEqual(answerFor(null));
  const before = staying.events;
  await change();
  await eventually(() => expect(staying.events).toBeGreaterThan(before));
  await Promise.all([ending.client.dispose(), staying.client.dispose()]);
});

describe('CORS', () => {
  const preflight = (origin: string, path = '/graphql') =>
    fetch(harness.gateway.url + path, {
      method: 'OPTIONS',
      headers: { origin, 'access-control-request-method': 'GET', 'access-control-request-headers': 'if-none-match' },
    });
  const allowance = ({ headers }: Response) =>
    ['origin', 'credentials'].map((name) => headers.get(`access-control-allow-${name}`));

  test('allows credentials for SESSION_ORIGINS only, and says that the answer depends on the origin', async () => {
    const file = (origin: string) => fetch(`${harness.gateway.url}/graphiql/page.js`, { headers: { origin } });
    for (const ask of [preflight, (origin: string) => get({ origin }), file]) {
      const [listed, unlisted] = [await ask(LISTED), await ask(UNLISTED)];
      expect(allowance(listed)).toEqual([LISTED, 'true']);
      expect(allowance(unlisted)).toEqual(['*', null]);
      for (const { headers } of [listed, unlisted]) expect(headers.get('vary')).toMatch(/\borigin\b/i);
    }
    expect(allowance(await preflight(LISTED, '/auth/sign-in'))).toEqual([LISTED, 'true']);
  });

  test.each([LISTED, UNLISTED])('lets %s send If-None-Match and read ETag', async (origin) => {
    expect((await preflight(origin)).headers.get('access-control-allow-headers')).toBe('if-none-match');
    expect((await get({ origin })).headers.get('access-control-expose-headers')).toContain('etag');
  });
});

import { describe, expect, test } from '@jest/globals';
import { basicAuthorization } from '../../src/datasources/upstream/upstream-client.js';
import { eventually, useHarness } from '../support/harness.js';
import { CookieJar, outcomeOf, signInWithForm, signOut, viewerWith } from '../support/session.js';

const OWN = 'https://api.catalogus.example';
const HOME = `${OWN}/orgsync/`;
const LISTED = 'https://app.catalogus.example';
const UNLISTED = 'https://blog.catalogus.example';

const harness = useHarness({
  settings: { PUBLIC_URL: HOME, SESSION_ORIGINS: LISTED, CORS_ORIGINS: UNLISTED, LOG_LEVEL: 'trace' },
});
const admin = () => ({ username: 'admin', password: harness.upstream.password });
const viewerIn = (jar: CookieJar) => viewerWith(harness.gateway, { cookie: jar.header, origin: OWN });
const newAccount = () => harness.upstream.createUser({ id: harness.upstream.unique('anna') });

/** As a browser sends a form. */
const submit = (fields: Record<string, string>, jar = new CookieJar(), route = 'sign-in?lang=en') =>
  jar.fetch(`${harness.gateway.url}/auth/${route}`, {
    method: 'POST',
    headers: { origin: OWN, accept: 'text/html' },
    body: new URLSearchParams(fields),
  });

/** As a frontend's script does. */
async function send(body: unknown, headers: Record<string, string> = { origin: LISTED }, jar = new CookieJar()) {
  const response = await jar.fetch(`${harness.gateway.url}/auth/sign-in`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  return { status: response.status, hasCookie: jar.cookies.size > 0, ...JSON.parse(await response.text()) };
}

describe('the form', () => {
  test('lets its POST show its origin, and lead to the listed origins', async () => {
    const response = await fetch(`${harness.gateway.url}/auth/sign-in?lang=nl`);
    expect(await outcomeOf(response)).toBe('200 Inloggen');
    expect(response.headers.get('referrer-policy')).toBe('strict-origin');
    expect(response.headers.get('content-security-policy')).toContain(`form-action 'self' ${LISTED};`);
  });

  test('sets a cookie that no script and no other host can touch, and logs neither it nor the password', async () => {
    const jar = new CookieJar();
    const response = await submit(admin(), jar);
    expect(await outcomeOf(response)).toBe(`303 ${HOME}`);
    const [cookie, ...attributes] = response.headers.get('set-cookie')!.split('; ');
    expect(cookie).toMatch(/^__Host-orgsync_\w+=[\w-]{32,}$/);
    expect(attributes.sort()).toEqual(['HttpOnly', 'Max-Age=43200', 'Path=/', 'SameSite=Lax', 'Secure']);
    expect(await viewerIn(jar)).toBe('admin');
    expect(harness.gateway.log).toContain('"route":"/auth/sign-in"');
    for (const secret of [cookie.split('=')[1], admin().password]) expect(harness.gateway.log).not.toContain(secret);
  });

  test('says what is wrong, and keeps the name as text, but never the password', async () => {
    expect(await outcomeOf(await submit({ password: 'x' }))).toBe('400 Error: Enter your username');
    expect(await outcomeOf(await submit({ username: 'admin' }))).toBe('400 Error: Enter your password');
    const wrong = await submit({ username: '"><b>', password: 'not-this-one' }, undefined, 'sign-in?lang=nl');
    expect(await outcomeOf(wrong.clone())).toBe('401 Fout: Inloggen is niet gelukt');
    const html = await wrong.text();
    expect(html).toContain('value="&quot;&gt;&lt;b&gt;"');
    expect(html).not.toContain('not-this-one');
    expect(wrong.headers.has('set-cookie')).toBe(false);
  });

  test('has no callback', async () => {
    expect((await fetch(`${harness.gateway.url}/auth/callback?state=a&code=b`)).status).toBe(404);
  });
});

describe('POST /auth/sign-in', () => {
  test('takes JSON from a listed origin, with a password of any characters', async () => {
    const { user, password } = await harness.upstream.createUser({ id: 'zoe', password: ' wacht:woord é€😀 lang ' });
    expect(await send({ username: ` ${user} `, password })).toEqual({ status: 200, hasCookie: true, username: user });
  });

  test.each<Record<string, string>>([
    { origin: UNLISTED },
    { origin: 'null' },
    {},
    { referer: HOME, 'sec-fetch-site': 'same-origin' },
  ])('is refused with %j', async (headers) => {
    expect(await send(admin(), headers)).toMatchObject({ status: 403, code: 'FORBIDDEN', hasCookie: false });
  });

  test.each([
    ['{', 'BAD_REQUEST'],
    ['[]', 'BAD_REQUEST'],
    ['', 'BAD_REQUEST'],
    [{ username: 'admin', password: 'x'.repeat(20_000) }, 'BAD_REQUEST'],
    [{ username: ['admin'], password: 'x' }, 'BAD_USER_INPUT'],
    [{ username: 'admin', password: 1 }, 'BAD_USER_INPUT'],
    [{ username: 'admin', password: 'x', next: {} }, 'BAD_USER_INPUT'],
    [{ username: 'ad\0min\ud800', password: '\r\n' }, 'UNAUTHENTICATED'],
  ])('refuses a wrong body (%#)', async (body, code) => {
    expect(await send(body)).toMatchObject({ code, hasCookie: false });
  });

  test('refuses a disabled account', async () => {
    const { id, contacts } = await harness.register();
    const { user: username, password } = await harness.firstSignIn(contacts[0].email!);
    expect(await send({ username, password })).toMatchObject({ status: 200 });
    await harness.admin.setOrganisationStatus({ id, status: 'INACTIEF' });
    expect(await send({ username, password })).toMatchObject({ status: 401, hasCookie: false });
  });

  test('shares its limit with Basic', async () => {
    const { user: username, password } = await newAccount();
    const jar = new CookieJar();
    for (let i = 0; i < 4; i++) {
      const basic = { authorization: basicAuthorization(username, `basic ${i}`), 'x-forwarded-for': jar.from };
      expect(await viewerWith(harness.gateway, basic)).toBe('UNAUTHENTICATED');
      expect((await submit({ username, password: `form ${i}` }, jar)).status).toBe(401);
    }
    expect(await outcomeOf(await submit({ username, password }, jar))).toBe('429 Error: Too many failed sign-ins');
    expect((await submit({ username, password })).status).toBe(303);
  });

  test('gives a new cookie each time and ends the session that it replaces, unless it fails', async () => {
    const jar = new CookieJar();
    const first = await signInWithForm(harness.gateway, harness.upstream, jar);
    await submit({ username: 'admin', password: 'wrong' }, jar);
    expect(await viewerWith(harness.gateway, first)).toBe('admin');
    const second = await signInWithForm(harness.gateway, harness.upstream, jar);
    expect([await viewerWith(harness.gateway, first), await viewerWith(harness.gateway, second)]).toEqual([
      null,
      'admin',
    ]);
  });
});

describe('next', () => {
  test.each([
    ['', HOME],
    ['graphiql?a=1#b', `${HOME}graphiql?a=1#b`],
    ['/orgsync/graphiql', `${HOME}graphiql`],
    [LISTED, `${LISTED}/`],
    [`${LISTED}/zoek?q=café €`, `${LISTED}/zoek?q=caf%C3%A9%20%E2%82%AC`],
    ['/.//elders.example', `${OWN}//elders.example`],
  ])('"%s" leads to %s', async (next, location) => {
    expect(await outcomeOf(await submit({ ...admin(), next }))).toBe(`303 ${location}`);
  });

  test.each([
    UNLISTED,
    '//elders.example',
    ' //elders.example',
    '///elders.example',
    '/\\elders.example',
    '\\\\elders.example',
    '/\t/elders.example',
    '/a\r\nset-cookie: a=b',
    '/a\0',
    `${OWN}@elders.example`,
    `${OWN}\\@elders.example`,
    'https://elders.example@api.catalogus.example/',
    `${OWN}.elders.example`,
    `${OWN}:8443/`,
    'http://api.catalogus.example/',
    'http:elders.example',
    'javascript:alert(1)',
    `blob:${OWN}/id`,
    'https://',
    `/${'a'.repeat(2_000)}`,
  ])('is refused before anyone signs in (%#)', async (next) => {
    const page = await fetch(`${harness.gateway.url}/auth/sign-in?${new URLSearchParams({ next, lang: 'en' })}`);
    const posted = await submit({ ...admin(), next });
    for (const response of [page, posted]) expect(await outcomeOf(response)).toBe('400 This sign-in link is not valid');
    expect(posted.headers.has('set-cookie')).toBe(false);
  });
});

describe('POST /auth/sign-out', () => {
  test('ends the session, and not only the cookie, whatever the body is', async () => {
    const session = await signInWithForm(harness.gateway, harness.upstream);
    const response = await signOut(harness.gateway, { ...session, origin: LISTED, 'content-type': 'application/json' });
    expect(response.status).toBe(204);
    expect(response.headers.get('set-cookie')).toMatch(/^__Host-orgsync_\w+=; Max-Age=0;.*Secure/);
    expect(await viewerWith(harness.gateway, session)).toBeNull();
    expect((await signOut(harness.gateway, session)).status).toBe(204);
  });

  test('does nothing for another origin, without one, or on a GET', async () => {
    const session = await signInWithForm(harness.gateway, harness.upstream);
    const answers = [
      await signOut(harness.gateway, { ...session, origin: UNLISTED }),
      await signOut(harness.gateway, { cookie: session.cookie }),
      await fetch(`${harness.gateway.url}/auth/sign-out`, { headers: session }),
    ];
    expect(answers.map(({ status }) => status)).toEqual([403, 403, 404]);
    expect(answers.filter(({ headers }) => headers.has('set-cookie'))).toEqual([]);
    expect(await viewerWith(harness.gateway, session)).toBe('admin');
  });

  test.each([
    [`${LISTED}/bye`, `303 ${LISTED}/bye`],
    ['', '200 You are signed out'],
    ['//elders.example', '200 You are signed out'],
  ])('answers a form whose next is "%s" with %s', async (next, outcome) => {
    const jar = new CookieJar();
    const session = await signInWithForm(harness.gateway, harness.upstream, jar);
    expect(await outcomeOf(await submit({ next }, jar, 'sign-out?lang=en'))).toBe(outcome);
    expect(await viewerWith(harness.gateway, session)).toBeNull();
  });
});

test('while Nextcloud is away the form says so, and works again afterwards', async () => {
  const { user: username, password } = await newAccount();
  harness.upstream.sandbox!.setMaintenance(true);
  expect(await outcomeOf(await submit({ username, password }))).toBe('503 Error: Nextcloud is not available now');
  expect(await send({ username, password })).toMatchObject({ status: 503, code: 'UPSTREAM_UNAVAILABLE' });
  harness.upstream.sandbox!.setMaintenance(false);
  await eventually(async () => expect((await submit({ username, password })).status).toBe(303));
});

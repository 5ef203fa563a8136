/** The gateway's side of a sign-in through Nextcloud. */
import { afterEach, beforeAll, describe, expect, jest, test } from '@jest/globals';
import { query } from '../support/database/inspect.js';
import type { SignIn } from '../support/gateway-users.js';
import { eventually, useHarness } from '../support/harness.js';
import { CookieJar, outcomeOf, viewerWith } from '../support/session.js';
import { addOAuthClient, consent, enableOAuth, TOKEN } from '../support/upstream/oauth.js';

const LISTED = 'http://127.0.0.1:5173';
const EXPIRED = '400 This sign-in has expired';
const REFUSED = '401 Signing in was refused';

const harness = useHarness({ settings: { SESSION_ORIGINS: LISTED, LOG_LEVEL: 'trace', MAIL_LANGUAGE: 'en' } });
let anna: SignIn;
beforeAll(async () => {
  await enableOAuth(harness);
  anna = await harness.upstream.createUser({ id: 'anna' });
});
afterEach(() => {
  jest.restoreAllMocks();
  harness.upstream.sandbox!.intercept(null);
});

const at = (path: string) => harness.gateway.url + path;
const viewerIn = (jar: CookieJar) => viewerWith(harness.gateway, { cookie: jar.header, origin: LISTED });
const visit = async (jar: CookieJar, url: string | URL) => outcomeOf(await jar.fetch(url));

/** Gives the address at Nextcloud. */
async function begin(jar: CookieJar, parameters: Record<string, string> = {}): Promise<string> {
  const response = await jar.fetch(at(`/auth/sign-in?${new URLSearchParams(parameters)}`));
  return response.headers.get('location')!;
}

const callbackFor = async (jar: CookieJar, as = anna, parameters?: Record<string, string>) =>
  consent(await begin(jar, parameters), as);

async function madeUpCallback(jar: CookieJar, code = 'c'.repeat(128)): Promise<string> {
  const state = new URL(await begin(jar)).searchParams.get('state');
  return at(`/auth/callback?state=${state}&code=${code}`);
}

function copyOf(jar: CookieJar): CookieJar {
  const copy = new CookieJar();
  for (const [name, value] of jar.cookies) copy.cookies.set(name, value);
  return copy;
}

/** The client addresses for which Nextcloud is sent a code from now on. */
function watchExchanges(): unknown[] {
  const addresses: unknown[] = [];
  harness.upstream.sandbox!.intercept(({ path, headers }) => {
    if (TOKEN.endsWith(path)) addresses.push(headers['x-forwarded-for']);
  });
  return addresses;
}

test('leads through Nextcloud to next, and tells neither Nextcloud nor the log more than it must', async () => {
  const jar = new CookieJar();
  const next = `${LISTED}/private-path?a=1#b`;
  const away = await jar.fetch(at(`/auth/sign-in?${new URLSearchParams({ next })}`));
  const authorize = new URL(away.headers.get('location')!);
  expect(authorize.origin).toBe(harness.upstream.url);
  expect([...authorize.searchParams.keys()].sort()).toEqual(['client_id', 'response_type', 'state']);
  expect(await viewerIn(jar)).toBeNull();

  const callback = await consent(authorize.href, anna);
  const back = await jar.fetch(callback);
  expect(await outcomeOf(back)).toBe(`303 ${next}`);
  expect(await viewerIn(jar)).toBe('anna');
  expect([...jar.cookies.keys()]).toEqual(['orgsync_session']);
  for (const { headers } of [away, back]) {
    expect([headers.get('referrer-policy'), headers.get('cache-control')]).toEqual(['no-referrer', 'no-store']);
    for (const cookie of headers.getSetCookie()) expect(cookie).toMatch(/; Path=\/; HttpOnly; SameSite=Lax$/);
  }
  expect(harness.gateway.log).toContain('"route":"/auth/callback"');
  for (const secret of [...callback.searchParams.values(), ...jar.cookies.values(), 'private-path'])
    expect(harness.gateway.log).not.toContain(secret);
});

test('takes no password', async () => {
  const jar = new CookieJar();
  const body = new URLSearchParams({ username: anna.user, password: anna.password });
  const response = await jar.fetch(at('/auth/sign-in'), { method: 'POST', headers: { origin: LISTED }, body });
  expect([response.status, jar.cookies.size]).toEqual([404, 0]);
});

test('begins nothing for a next that is not allowed, or for an image or a script', async () => {
  const jar = new CookieJar();
  expect(await visit(jar, at('/auth/sign-in?next=//elders.example'))).toBe('400 This sign-in link is not valid');
  expect(await visit(jar, at('/auth/sign-in?next=a&next=b'))).toBe('400 This sign-in link is not valid');
  for (const headers of [{ 'sec-fetch-dest': 'image' }, { origin: LISTED }] as Record<string, string>[])
    expect((await jar.fetch(at('/auth/sign-in'), { headers })).status).toBe(400);
  expect(jar.cookies.size).toBe(0);
});

test('ends the session that a new sign-in replaces', async () => {
  const jar = new CookieJar();
  await jar.fetch(await callbackFor(jar));
  const before = copyOf(jar);
  await jar.fetch(await callbackFor(jar, await harness.upstream.createUser({ id: 'bram' })));
  expect([await viewerIn(before), await viewerIn(jar)]).toEqual([null, 'bram']);
});

describe('state', () => {
  test('works only in the browser that began, so nobody can be signed in as somebody else', async () => {
    const [own, other] = [new CookieJar(), new CookieJar()];
    const callback = await callbackFor(own);
    expect(await visit(other, callback)).toBe(EXPIRED);
    await begin(other);
    const [[name], [value]] = [own.cookies.keys(), other.cookies.values()];
    other.cookies.set(name, value);
    expect(await visit(other, callback)).toBe(EXPIRED);
    expect(await viewerIn(other)).toBeNull();
    expect(await visit(own, callback)).toBe(`303 ${at('/')}`);
  });

  test('works once, also with a kept cookie and a new code, in a row or at the same moment', async () => {
    const jar = new CookieJar();
    const authorize = await begin(jar);
    const callbacks = [await consent(authorize, anna), await consent(authorize, anna)];
    const outcomes = await Promise.all(callbacks.map((callback) => visit(copyOf(jar), callback)));
    expect(outcomes.sort()).toEqual([`303 ${at('/')}`, EXPIRED]);
    expect(await visit(jar, await consent(authorize, anna))).toBe(EXPIRED);
    expect(await viewerIn(jar)).toBeNull();
  });

  test('lasts half an hour', async () => {
    const jar = new CookieJar();
    const ago = (minutes: number) => {
      const then = Date.now() - minutes * 60_000;
      const clock = jest.spyOn(Date, 'now').mockReturnValue(then);
      return begin(jar).finally(() => clock.mockRestore());
    };
    expect(await visit(jar, await consent(await ago(31), anna))).toBe(EXPIRED);
    expect(await visit(jar, await consent(await ago(25), anna))).toBe(`303 ${at('/')}`);
  });

  test('lets two tabs sign in at once, each to its own page', async () => {
    const jar = new CookieJar();
    const [first, second] = [
      await callbackFor(jar, anna, { next: '/1' }),
      await callbackFor(jar, anna, { next: '/2' }),
    ];
    expect([await visit(jar, first), await visit(jar, second)]).toEqual([`303 ${at('/1')}`, `303 ${at('/2')}`]);
    expect(await viewerIn(jar)).toBe('anna');
  });

  test('is kept in no process', async () => {
    const jar = new CookieJar();
    const callback = await callbackFor(jar);
    const kept = copyOf(jar);
    await harness.gateway.restart();
    expect(await visit(jar, callback)).toBe(`303 ${at('/')}`);
    await harness.gateway.restart();
    expect([await visit(kept, callback), await viewerIn(jar)]).toEqual([EXPIRED, 'anna']);
  });

  test('does not pile up in a browser that begins many sign-ins', async () => {
    const jar = new CookieJar();
    for (let i = 0; i < 40; i++) await begin(jar, { next: `/${'a'.repeat(i * 48)}` });
    expect(jar.header.length).toBeLessThan(5_000);
    expect(await visit(jar, await callbackFor(jar))).toBe(`303 ${at('/')}`);
  });

  test.each(['', '?code=a', '?state=&code=a', '?state=a&state=b&code=a', '?state=%00;=&code=a'])(
    '"%s" has none',
    async (parameters) => expect(await visit(new CookieJar(), at(`/auth/callback${parameters}`))).toBe(EXPIRED),
  );
});

describe('a stranger', () => {
  const storedRows = async () => (await query(harness, 'select key from rate_counter')).length;

  test('stores nothing by beginning sign-ins, or by making up states', async () => {
    const [before, exchanges] = [await storedRows(), watchExchanges()];
    for (let i = 0; i < 10; i++) {
      expect(await visit(new CookieJar(), await madeUpCallback(new CookieJar()))).toBe(EXPIRED);
    }
    expect([await storedRows(), exchanges]).toEqual([before, []]);
  });

  test('gets five wrong codes to Nextcloud, under their own address, and holds up nobody else', async () => {
    const jar = new CookieJar();
    const callbacks: string[] = [];
    for (let i = 0; i < 12; i++) callbacks.push(await madeUpCallback(jar));
    const [before, exchanges] = [await storedRows(), watchExchanges()];
    const outcomes = await Promise.all(callbacks.map((callback) => visit(jar, callback)));
    expect(outcomes.sort()).toEqual([...Array(5).fill(REFUSED), ...Array(7).fill('429 Too many failed sign-ins')]);
    expect(exchanges).toEqual(Array(5).fill(jar.from));
    expect(await storedRows()).toBe(before + 6);

    const other = new CookieJar();
    expect(await visit(other, await callbackFor(other))).toBe(`303 ${at('/')}`);
  });

  test("is held to the same limit with another client's codes", async () => {
    const { id } = await addOAuthClient(harness.upstream, at('/auth/callback'));
    const [jar, exchanges, outcomes] = [new CookieJar(), watchExchanges(), [] as string[]];
    for (let i = 0; i < 6; i++) {
      const authorize = (await begin(jar)).replace(/client_id=\w+/, `client_id=${id}`);
      outcomes.push(await visit(jar, await consent(authorize, anna)));
    }
    expect(outcomes).toEqual([
      ...Array(5).fill('503 Signing in is not set up correctly'),
      '429 Too many failed sign-ins',
    ]);
    expect(exchanges).toHaveLength(5);
  });
});

test('colleagues behind one address sign in at the same moment', async () => {
  const { from } = new CookieJar();
  const jars = Array.from({ length: 8 }, () => new CookieJar(from));
  const callbacks = await Promise.all(jars.map((jar) => callbackFor(jar)));
  await Promise.all(jars.map((jar, i) => jar.fetch(callbacks[i])));
  expect(await Promise.all(jars.map(viewerIn))).toEqual(jars.map(() => 'anna'));
});

test('a refusal is told in the language of the beginning, with a way to try again', async () => {
  const jar = new CookieJar();
  const callback = await callbackFor(jar, anna, { next: `${LISTED}/a`, lang: 'nl' });
  const response = await jar.fetch(
    at(`/auth/callback?error=access_denied&state=${callback.searchParams.get('state')}`),
  );
  expect(response.headers.get('referrer-policy')).toBe('no-referrer');
  expect(await outcomeOf(response.clone())).toBe('401 Inloggen is geweigerd');
  expect(await response.text()).toContain(encodeURIComponent(`${LISTED}/a`));
});

test('an account that is disabled on the way gets no session', async () => {
  const { id, contacts } = await harness.register();
  const jar = new CookieJar();
  const callback = await callbackFor(jar, await harness.firstSignIn(contacts[0].email!));
  await harness.admin.setOrganisationStatus({ id, status: 'INACTIEF' });
  expect([await visit(jar, callback), jar.cookies.size]).toEqual([REFUSED, 0]);
});

test('a sign-in that begins at localhost moves to the address that Nextcloud leads back to', async () => {
  const jar = new CookieJar();
  const url = at('/auth/sign-in?next=graphiql');
  expect([await visit(jar, url.replace('127.0.0.1', 'localhost')), jar.cookies.size]).toEqual([`303 ${url}`, 0]);
  const whole = at(`/auth/sign-in?next=${encodeURIComponent(at('/graphiql'))}`);
  expect(await visit(jar, whole.replaceAll('127.0.0.1', 'localhost'))).toBe(`303 ${whole}`);
});

test('while Nextcloud is away the page says so, and that costs none of the tries', async () => {
  const jar = new CookieJar();
  harness.upstream.sandbox!.setMaintenance(true);
  for (let i = 0; i < 6; i++)
    expect(await visit(jar, await madeUpCallback(jar))).toBe('503 Nextcloud is not available now');
  harness.upstream.sandbox!.setMaintenance(false);
  await eventually(async () => expect(await visit(jar, await callbackFor(jar))).toBe(`303 ${at('/')}`));
});

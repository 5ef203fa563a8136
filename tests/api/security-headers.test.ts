import { once } from 'node:events';
import { connect } from 'node:net';
import { describe, expect, test } from '@jest/globals';
import { createHttpServer } from '../../src/server/http-server.js';
import { Metrics } from '../../src/datasources/metrics.js';
import { FolderMailer } from '../../src/datasources/mail/mailer.js';
import { eventually, useHarness } from '../support/harness.js';
import { dataUrl, png, withLogo } from '../support/images.js';
import { useRoutes } from '../support/routes.js';

const FRONTEND = 'https://app.example.org';
const HSTS = 'strict-transport-security';
const SECURE = {
  'cache-control': expect.any(String),
  'content-security-policy': expect.stringMatching(/^default-src 'none';.* frame-ancestors 'none'/),
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': expect.stringMatching(/^(no-referrer|strict-origin)$/),
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  [HSTS]: 'max-age=31536000',
};

const routes = useRoutes();
const harness = useHarness({ settings: { PUBLIC_URL: 'https://api.example.org', CORS_ORIGINS: FRONTEND } });

async function ask(path: string, init: RequestInit = {}, base = harness.gateway.url) {
  const response = await fetch(base + path, { redirect: 'manual', ...init });
  const body = await response.text();
  return { status: response.status, headers: Object.fromEntries(response.headers), body };
}

/** For what `fetch` does not send. */
function openSocket(base = harness.gateway.url) {
  const socket = connect(Number(new URL(base).port), '127.0.0.1').on('error', () => undefined);
  let text = '';
  socket.on('data', (data) => (text += data));
  const answer = () =>
    eventually(() => {
      expect(text).toContain('\r\n\r\n');
      const [first, ...lines] = text.split('\r\n\r\n')[0].split('\r\n');
      const pairs = lines.map((line) => line.split(/: (.*)/)).map(([name, value]) => [name.toLowerCase(), value]);
      return { status: Number(first.split(' ')[1]), headers: Object.fromEntries(pairs) };
    }).finally(() => socket.destroy());
  return { socket, answer };
}

/** Another server on the harness's services. */
async function serverWith(changes: object) {
  const server = await createHttpServer({
    ...harness.gateway.inProcess!.components,
    metrics: new Metrics(),
    ...changes,
  });
  return { server, base: await server.listen({ host: '127.0.0.1', port: 0 }) };
}

test('every route sends them, whichever way people sign in, and with the mail page', async () => {
  const oauth = { authorizeUrl: () => 'https://cloud.example/authorize' };
  const { server, base } = await serverWith({
    oauth,
    keptMail: new FolderMailer(harness.database.settings.DATA_DIR, ''),
  });
  try {
    expect(routes.map(({ url }) => url)).toEqual(expect.arrayContaining(['/metrics', '/mail', '/auth/callback']));
    for (const { method, url } of routes) {
      for (const at of [harness.gateway.url, base]) {
        const { headers } = await ask(url.replace(/^\*/, '/*').replace(/:\w+|\*/g, 'x'), { method }, at);
        expect({ method, url, headers }).toMatchObject({ method, url, headers: SECURE });
      }
    }
  } finally {
    await server.close();
  }
});

const json = (body: string) => ({ method: 'POST', headers: { 'content-type': 'application/json' }, body });
const PREFLIGHT = { method: 'OPTIONS', headers: { origin: FRONTEND, 'access-control-request-method': 'POST' } };

test.each([
  ['an unknown path', '/none', {}, 404],
  ['an unknown method', '/graphql', { method: 'DELETE' }, 404],
  ['a URL that cannot be decoded', '/%E0', {}, 400],
  ['a damaged link', '/invitation/%E0', {}, 404],
  ['a body that cannot be read', '/graphql', json('{'), 400],
  ['a preflight', '/graphql', PREFLIGHT, 204],
  ['a query', '/graphql', json('{"query":"{ __typename }"}'), 200],
])('so does the answer to %s', async (_title, path, init, status) => {
  expect(await ask(path, init)).toMatchObject({ status, headers: SECURE });
});

test('so do a file, a kept answer, and their 304s', async () => {
  const [, script] = /src="[^"]*(assets[^"]+)"/.exec((await ask('/console/')).body.replaceAll('&#x2F;', '/'))!;
  for (const path of [`/console/${script}`, '/graphiql/page.js', '/graphql?query={organisations{totalCount}}']) {
    const first = await ask(path);
    const again = await ask(path, { headers: { 'if-none-match': first.headers.etag } });
    expect([first, again]).toMatchObject([200, 304].map((status) => ({ status, headers: SECURE })));
  }
});

const HANDSHAKE = 'GET /graphql HTTP/1.1\r\nHost: x\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n';
const KEY = 'Sec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n';

test.each([
  ["a WebSocket's handshake", `${HANDSHAKE}${KEY}\r\n`, 101],
  ['a handshake without a key', `${HANDSHAKE}\r\n`, 400],
  ['what is no HTTP', 'hello\r\n\r\n', 400],
  ['headers that are too large', `GET / HTTP/1.1\r\nCookie: ${'x'.repeat(17_000)}\r\n\r\n`, 431],
])('so does the answer to %s', async (_title, request, status) => {
  const { socket, answer } = openSocket();
  socket.write(request);
  expect(await answer()).toMatchObject({ status, headers: SECURE });
});

test('so does the refusal of a request that arrives during the drain', async () => {
  const { server, base } = await serverWith({});
  const connected = once(server.server, 'connection');
  const { socket, answer } = openSocket(base);
  socket.write('GET /healthz HTTP/1.1\r\n');
  const [accepted] = await connected;
  await eventually(() => expect(accepted.bytesRead).toBeGreaterThan(0));
  const closed = server.close();
  await eventually(() => expect(server.server.listening).toBe(false));
  socket.write('Host: x\r\n\r\n');
  expect(await answer()).toMatchObject({ status: 503, headers: SECURE });
  await closed;
});

describe('what other sites may do', () => {
  test('show a public logo, also in a frame and after a 304', async () => {
    const { pathname } = new URL((await withLogo(harness, dataUrl('image/png', png()))).url);
    const first = await ask(pathname);
    const again = await ask(pathname, { headers: { 'if-none-match': first.headers.etag } });
    expect([first.status, again.status]).toEqual([200, 304]);
    for (const { headers } of [first, again]) {
      expect(headers).toMatchObject({ 'cross-origin-resource-policy': 'cross-origin', [HSTS]: SECURE[HSTS] });
      expect(headers).not.toHaveProperty('x-frame-options');
      expect(headers['content-security-policy']).not.toContain('frame-ancestors');
    }
  });

  test('keep hold of a pop-up that signs in, but not of the console or GraphiQL', async () => {
    const pages = await Promise.all(['/auth/sign-in', '/console/', '/graphiql'].map((path) => ask(path)));
    const policies = pages.map(({ headers }) => headers['cross-origin-opener-policy']);
    expect(policies).toEqual([undefined, 'same-origin', 'same-origin']);
    for (const { headers } of pages) expect(headers['permissions-policy']).toContain('camera=()');
  });
});

test.each([null, 'http://api.example.org'])('with PUBLIC_URL %s, no browser is held to https', async (publicUrl) => {
  const { server, base } = await serverWith({
    settings: { ...harness.gateway.inProcess!.components.settings, publicUrl },
  });
  const { headers } = await ask('/healthz', { headers: { 'x-forwarded-proto': 'https' } }, base);
  await server.close();
  expect([headers[HSTS], headers['x-frame-options']]).toEqual([undefined, 'DENY']);
});

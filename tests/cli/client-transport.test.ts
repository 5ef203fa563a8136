import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { inspect } from 'node:util';
import { afterEach, expect, jest, test } from '@jest/globals';
import { ConnectionError, OrgsyncClient, type ClientOptions } from '../../src/client/index.js';

type Reply = (response: ServerResponse) => void;

const answer =
  (body: object, status = 200, headers = {}): Reply =>
  (response) =>
    response.writeHead(status, headers).end(JSON.stringify(body));
const refusal = (code: string, status = 200, headers = {}) =>
  answer({ errors: [{ message: 'No.', extensions: { code } }] }, status, headers);
const hangUp: Reply = (response) => response.destroy();
const silence: Reply = () => undefined;
const nobody = answer({ data: { viewer: null } });
const registered = answer({ data: { registerOrganisation: { organisationId: '1', userErrors: [] } } });
const input = { naam: 'A', type: 'GEMEENTE' } as const;

let server: Server;
afterEach(() => server.close().closeAllConnections());

/** A client of a server that gives these replies in turn, and then keeps giving the last. */
async function scripted(replies: Reply[], options: Partial<ClientOptions> = {}) {
  const requests: { authorization?: string; variables: Record<string, unknown> }[] = [];
  server = createServer(async (request, response) => {
    const { variables } = (await json(request)) as { variables: Record<string, unknown> };
    requests.push({ authorization: request.headers.authorization, variables });
    (replies[requests.length - 1] ?? replies.at(-1))?.(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`;
  return { client: new OrgsyncClient({ url, retryDelayMs: 1, ...options }), requests };
}

test('retries reuse the idempotency key, and the next call has another', async () => {
  const { client, requests } = await scripted([hangUp, refusal('UPSTREAM_UNAVAILABLE'), answer({}, 502), registered]);
  await client.registerOrganisation({ input });
  await client.registerOrganisation({ input });
  await client.registerOrganisation({ input, idempotencyKey: 'mine' });
  const keys = requests.map(({ variables }) => variables.idempotencyKey);
  expect(keys).toEqual([keys[0], keys[0], keys[0], keys[0], expect.stringMatching(/^\w{32}$/), 'mine']);
  expect(keys[4]).not.toBe(keys[0]);
});

test('a query is given up after its retries, and a mutation without a key is sent once', async () => {
  const { client, requests } = await scripted([hangUp], { retries: 2 });
  await expect(client.viewer()).rejects.toBeInstanceOf(ConnectionError);
  expect(requests).toHaveLength(3);
  await expect(client.deleteOrganisation({ id: '1' })).rejects.toBeInstanceOf(ConnectionError);
  expect(requests).toHaveLength(4);
});

test.each<[string, Reply, object]>([
  ['a refused sign-in', refusal('UNAUTHENTICATED', 401), { code: 'UNAUTHENTICATED', status: 401, message: 'No.' }],
  [
    'a long rate limit',
    refusal('RATE_LIMITED', 429, { 'retry-after': '600' }),
    { code: 'RATE_LIMITED', retryAfterSeconds: 600 },
  ],
  ["a proxy's refusal", (response) => response.writeHead(413).end('<html>'), { code: 'LIMIT_EXCEEDED' }],
  ['a page that is no gateway', (response) => response.end('<html>'), { code: 'UNEXPECTED' }],
])('%s is a typed error, and is not repeated', async (_what, reply, error) => {
  const { client, requests } = await scripted([reply]);
  await expect(client.viewer()).rejects.toMatchObject({ name: 'GatewayError', ...error });
  expect(requests).toHaveLength(1);
});

test('a call ends at its time limit, or when it is aborted', async () => {
  const { client } = await scripted([silence], { retries: 0 });
  await expect(client.viewer({ timeoutMs: 10 })).rejects.toThrow('no answer in 0.01 s');
  await expect(client.viewer({ signal: AbortSignal.abort(new Error('Enough')) })).rejects.toThrow('Enough');
});

test('credentials are sent as UTF-8, and do not show when the client is logged', async () => {
  const { client, requests } = await scripted([nobody], { credentials: { username: 'zoë', password: 'geheim€' } });
  await client.viewer();
  expect(requests[0]?.authorization).toBe(`Basic ${Buffer.from('zoë:geheim€').toString('base64')}`);
  expect(inspect(client)).not.toContain('geheim');
});

test('a token is asked for before each call', async () => {
  let count = 0;
  const { client, requests } = await scripted([nobody], { credentials: () => ({ token: `t${++count}` }) });
  await client.viewer();
  await client.viewer();
  expect(requests.map(({ authorization }) => authorization)).toEqual(['Bearer t1', 'Bearer t2']);
});

test('a stale answer is announced', async () => {
  const onStale = jest.fn();
  const { client } = await scripted([nobody, answer({ data: { viewer: null }, extensions: { stale: true } })], {
    onStale,
  });
  await client.viewer();
  await client.viewer();
  expect(onStale).toHaveBeenCalledTimes(1);
});

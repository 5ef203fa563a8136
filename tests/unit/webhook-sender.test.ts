/** Every name here resolves to the test's own listener, without DNS. */
import { once } from 'node:events';
import http from 'node:http';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { newSecret, WebhookSender, type SenderOptions } from '../../src/datasources/webhooks/webhook-sender.js';
import { eventually } from '../support/eventually.js';
import { Receiver, verifies } from '../support/webhook-receiver.js';

const secret = newSecret();
const message = { id: 'msg_1', body: '{"type":"één"}' };
const resolve = () => Promise.resolve([{ address: '127.0.0.1', family: 4 }]);
const failure = (text: string) => ({ error: expect.stringContaining(text), gone: false });

let receiver: Receiver;
beforeEach(async () => void (receiver = await Receiver.start()));
afterEach(() => receiver.close());

const at = (origin: string) => receiver.url.replace('http://127.0.0.1', origin);
const send = (url = receiver.url, options: Partial<SenderOptions> = {}) =>
  new WebhookSender({ allowPrivate: true, resolve, ...options }).send(url, message, [secret]);

test('a message goes to the address that the name gave, signed, with its path and query', async () => {
  expect(await send(`${at('http://partner.test')}?token=1`)).toBeNull();
  const [received] = receiver.received;
  expect(received).toMatchObject({ ...message, path: '/hook?token=1', headers: { 'content-length': '16' } });
  expect([secret, newSecret()].map((each) => verifies(each, received))).toEqual([true, false]);
});

test.each([
  ['https://partner.test', 'public address'],
  ['https://127.0.0.1', 'public address'],
  ['https://[::ffff:127.0.0.1]', 'public address'],
  ['https://localhost', 'public address'],
  ['http://partner.test', 'https URL'],
])('by default, no connection is made to a listener on loopback as %s', async (origin, reason) => {
  expect(await send(at(origin), { allowPrivate: false })).toEqual(failure(reason));
  expect(await send()).toBeNull();
  expect(receiver.connections).toBe(1);
});

test("Node's shared agent, through which the environment sets a proxy, is not used", async () => {
  const shared = http.globalAgent;
  let uses = 0;
  http.globalAgent = Object.assign(new http.Agent(), { addRequest: () => (uses += 1) });
  try {
    expect(await send()).toBeNull();
    expect(uses).toBe(0);
  } finally {
    http.globalAgent = shared;
  }
});

test.each([200, 204, 299])('%i counts as taken', async (status) => {
  receiver.answer = status;
  expect(await send()).toBeNull();
});

test.each([300, 304, 404, 410, 429, 500])('%i is a failure, and only 410 is for good', async (status) => {
  receiver.answer = status;
  expect(await send()).toEqual({ error: expect.stringContaining(`answered ${status}.`), gone: status === 410 });
});

test('no answer is a failure after the time limit, and so is a lookup that never ends', async () => {
  receiver.answer = () => undefined;
  expect(await send(receiver.url, { timeoutMs: 50 })).toEqual(failure('No answer came in 0.05 seconds.'));
  const endless = { timeoutMs: 50, resolve: () => new Promise<never>(() => undefined) };
  expect(await send(at('http://partner.test'), endless)).toEqual(failure('No answer came'));
});

test('an endless answer is cut off, and its status counts', async () => {
  let closed: Promise<unknown> | undefined;
  receiver.answer = (response) => {
    closed = once(response, 'close');
    const flood = () => response.write(Buffer.alloc(100_000));
    response.on('drain', flood);
    flood();
  };
  expect(await send(receiver.url, { timeoutMs: 3_600_000 })).toBeNull();
  await closed;
});

test('the status counts when the rest of the answer is broken off', async () => {
  receiver.answer = (response) => response.write('half', () => response.socket!.end());
  expect(await send()).toBeNull();
});

test.each([
  ['a closed connection', '', 'The connection failed (ECONNRESET).'],
  ['something that is not HTTP', 'internal words\r\n\r\n', 'The connection failed (HPE_INVALID_CONSTANT).'],
  ['endless headers', `HTTP/1.1 200 OK\r\nx: ${'x'.repeat(20_000)}`, 'The connection failed (HPE_HEADER_OVERFLOW).'],
  ['another protocol', 'HTTP/1.1 101 OK\r\nconnection: upgrade\r\nupgrade: x\r\n\r\n', 'The connection failed.'],
])("%s is a failure, told in the gateway's words", async (_what, bytes, error) => {
  receiver.answer = (response) => response.socket!.end(bytes);
  expect(await send()).toEqual({ error, gone: false });
});

test('a name that is not found is a failure', async () => {
  const notFound = () => Promise.reject(Object.assign(new Error('getaddrinfo'), { code: 'ENOTFOUND' }));
  expect(await send(at('http://partner.test'), { resolve: notFound })).toEqual(failure('host name was not found'));
});

test('closing breaks off a message that waits for its answer', async () => {
  receiver.answer = () => undefined;
  const sender = new WebhookSender({ allowPrivate: true, timeoutMs: 3_600_000 });
  const sending = sender.send(receiver.url, message, [secret]);
  await eventually(() => expect(receiver.received).toHaveLength(1));
  sender.close();
  expect(await sending).toEqual(failure('The connection failed'));
});

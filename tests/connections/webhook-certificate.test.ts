import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { expect, test } from '@jest/globals';
import { openHarness } from '../support/harness.js';
import { scratchFiles } from '../support/scratch-files.js';
import { Receiver } from '../support/webhook-receiver.js';
import { ALLOW_PRIVATE, webhookCalls } from '../support/webhooks.js';
import { closingAfterEach } from './closing.js';

const scratch = scratchFiles();
const closing = closingAfterEach();

test("a webhook's certificate must be trusted and name its host, and the environment's proxy is not used", async () => {
  const [cert, key] = [scratch(undefined, 'pem'), scratch(undefined, 'key')];
  const selfSigned = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost';
  execFileSync('openssl', [...selfSigned.split(' '), '-keyout', key, '-out', cert], { stdio: 'pipe' });
  const paths: (string | undefined)[] = [];
  const server = createServer({ cert: readFileSync(cert), key: readFileSync(key) }, (request, response) => {
    paths.push(request.url);
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  closing({ close: () => new Promise<void>((resolve) => server.close(() => resolve()).closeAllConnections()) });
  const { port } = server.address() as AddressInfo;

  const proxy = closing(await Receiver.start());
  const settings = { ...ALLOW_PRIVATE, HTTPS_PROXY: new URL(proxy.url).origin, NODE_USE_ENV_PROXY: '1' };
  const harness = closing(await openHarness({ spawned: true, settings }));
  const webhooks = webhookCalls(harness);
  const create = async (url: string) => (await webhooks.create(url, ['organisation.registered'])).webhook.id;
  const byName = await create(`https://localhost:${port}/name`);
  const byAddress = await create(`https://127.0.0.1:${port}/address`);
  await harness.register();
  await webhooks.shows(byName, { backlog: 1, lastError: "The endpoint's certificate is self-signed." });

  await harness.gateway.restart({ NODE_EXTRA_CA_CERTS: cert });
  await webhooks.shows(byName, { backlog: 0, lastError: null });
  await webhooks.shows(byAddress, { lastError: "The endpoint's certificate is made for another host name." });
  expect([paths, proxy.connections]).toEqual([['/name'], 0]);
});

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import { Webhook } from 'standardwebhooks';
import { spawnCli, type RunningCli } from '../support/cli.js';
import { query } from '../support/database/inspect.js';
import { freePort } from '../support/free-port.js';
import { useHarness } from '../support/harness.js';
import { cheapestDatabase } from '../support/resilience.js';
import { scratchFiles } from '../support/scratch-files.js';
import { ALLOW_PRIVATE, useWebhooks } from '../support/webhooks.js';

const main = resolve('examples/webhook-receiver.js');
const harness = useHarness({ settings: ALLOW_PRIVATE, database: cheapestDatabase });
const webhooks = useWebhooks(harness);
const scratch = scratchFiles();

let receiver: RunningCli | undefined;
afterEach(() => receiver?.stop());

async function startReceiver(WEBHOOK_SECRET: string, port: number, idsFile: string): Promise<string> {
  receiver = spawnCli([String(port), idsFile], { WEBHOOK_SECRET }, { main });
  return (await receiver.waitFor(/Listening on (\S+)\n/))[1];
}

async function stopAndRead() {
  const { stdout } = await receiver!.stop();
  return stdout.split('\n').flatMap((line) => (line ? [JSON.parse(line)] : []));
}

test("with the manual's mutation, the example prints each message once, also when it comes again after a restart", async () => {
  const [port, idsFile] = [await freePort(), scratch(undefined, 'txt')];
  // Not fenced as graphql: the test of all examples would run it as printed, and post to a port that is not its own.
  const [, printed] = /```gql\n([^`]*127\.0\.0\.1:4100[^`]*)```/.exec(readFileSync('docs/webhooks.md', 'utf8'))!;
  const { data } = await harness.graphql(printed.replace('4100', String(port)), {}, { as: harness.upstream });
  const { webhook, secret } = data.createWebhook;
  await startReceiver(secret, port, idsFile);
  const { id: organisationId } = await harness.register();
  await webhooks.shows(webhook.id, { backlog: 0 });
  expect(await stopAndRead()).toMatchObject([{ type: 'organisation.registered', data: { organisationId } }]);

  await startReceiver(secret, port, idsFile);
  await query(harness, 'update webhook set position = 0');
  await harness.admin.setOrganisationStatus({ id: organisationId, status: 'INACTIEF' });
  await webhooks.shows(webhook.id, { backlog: 0 });
  expect(await stopAndRead()).toMatchObject([{ type: 'organisation.status', data: { organisationId } }]);
});

test('the example refuses a message that is unsigned, altered, old, too large or signed with another secret', async () => {
  const [secret, other] = ['one', 'other'].map((word) => `whsec_${btoa(word.padEnd(24))}`);
  const url = await startReceiver(secret, 0, scratch(undefined, 'txt'));
  const body = '{"type":"contact.added"}';
  const signed = (key: string, at = new Date()) => ({
    'webhook-id': 'msg_1',
    'webhook-timestamp': String(Math.floor(at.getTime() / 1000)),
    'webhook-signature': new Webhook(key).sign('msg_1', at, body),
  });
  const post = async (headers: Record<string, string>, text = body) =>
    (await fetch(url, { method: 'POST', headers, body: text })).status;

  expect(await post({})).toBe(401);
  expect(await post(signed(secret), body.replace('added', 'removed'))).toBe(401);
  expect(await post(signed(secret, new Date(0)))).toBe(401);
  expect(await post(signed(other))).toBe(401);
  expect(await post(signed(secret), body.padEnd(70_000))).toBe(413);
  expect([await post(signed(secret)), await post(signed(secret))]).toEqual([204, 204]);
  expect(await stopAndRead()).toEqual([{ type: 'contact.added' }]);
});

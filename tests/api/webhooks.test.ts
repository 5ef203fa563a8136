import { beforeAll, describe, expect, test } from '@jest/globals';
import { basicAuthorization } from '../../src/datasources/upstream/upstream-client.js';
import { useHarness } from '../support/harness.js';
import { cheapestDatabase } from '../support/resilience.js';
import { ALLOW_PRIVATE, byId, CREATE, LIST, useWebhooks } from '../support/webhooks.js';

const REVIEWERS = 'reviewers';
const harness = useHarness({ settings: { ...ALLOW_PRIVATE, REVIEWER_GROUP: REVIEWERS }, database: cheapestDatabase });
const webhooks = useWebhooks(harness);
const RARE = ['backup.restored'];

const refused = (code: string, field: string[] | null, text = '') => ({
  webhook: null,
  secret: null,
  userErrors: [{ code, field, message: expect.stringContaining(text) }],
});

describe('others than administrators', () => {
  const authorizations: Record<string, string | undefined> = {};
  async function ask(who: string, query: string, variables?: object) {
    const authorization = authorizations[who];
    const response = await fetch(`${harness.gateway.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...(authorization && { authorization }) },
      body: JSON.stringify({ query, variables }),
    });
    return response.json();
  }

  beforeAll(async () => {
    const { id: organisationId, contacts } = await harness.register();
    const manager = await harness.firstSignIn(contacts[0].email!);
    const reviewer = await harness.upstream.createUser({ id: 'reviewer', groups: [REVIEWERS] });
    const key = async (input: object) => {
      const query = 'mutation ($input: ApiKeyInput!) { createApiKey(input: $input) { secret } }';
      const { data } = await harness.graphql(query, { input: { name: 'Partner', ...input } }, { as: harness.upstream });
      return `Bearer ${data.createApiKey.secret}`;
    };
    Object.assign(authorizations, {
      'a manager': basicAuthorization(manager.user, manager.password),
      'a reviewer': basicAuthorization(reviewer.user, reviewer.password),
      "an administrator's key for the catalogue": await key({ access: 'READ' }),
      "an administrator's key that writes": await key({ access: 'WRITE', organisationId }),
    });
  });

  test.each([
    ['nobody', 'UNAUTHENTICATED', 0],
    ['a manager', 'FORBIDDEN', 0],
    ['a reviewer', 'FORBIDDEN', 1],
    ["an administrator's key for the catalogue", 'FORBIDDEN', 1],
    ["an administrator's key that writes", 'FORBIDDEN', 0],
  ])('%s sees no webhook, changes none, and learns no address from the audit trail', async (who, code, events) => {
    const { id, receiver } = await webhooks.subscribe(RARE);
    const before = await webhooks.list();
    expect(await ask(who, LIST)).toEqual({ data: { webhooks: [] } });
    for (const mutation of [CREATE, ...['resumeWebhook', 'rotateWebhookSecret', 'deleteWebhook'].map(byId)]) {
      const answer = await ask(who, mutation, { id, input: { url: receiver.url } });
      expect(answer).toMatchObject({ data: null, errors: [{ extensions: { code } }] });
    }
    expect(await webhooks.list()).toEqual(before);
    expect(await webhooks.eventsSince(id)).toEqual([]);

    const { data } = await ask(who, '{ auditEvents(first: 100) { nodes { subject details } } }');
    const seen = data.auditEvents.nodes.filter(({ subject }: { subject: string }) => subject === id);
    expect(seen).toEqual(Array(events).fill({ subject: id, details: null }));
  });
});

test('each change is audited, without the secret or what follows the host', async () => {
  const first = await webhooks.subscribe(RARE);
  const { origin } = new URL(first.receiver.url);
  const url = `${origin}/hidden?token=hidden`;
  const { webhook, secret } = await webhooks.create(url, RARE);
  expect(webhook).toEqual({ id: webhook.id, url, actions: RARE, enabled: true, lastError: null, backlog: 0 });
  expect(await webhooks.list()).toMatchObject([{ id: first.id }, webhook]);

  const rotated = await webhooks.rotate(webhook.id.toUpperCase());
  expect([secret, rotated.secret]).toEqual(Array(2).fill(expect.stringMatching(/^whsec_[\w+/]{43}=$/)));
  expect(rotated.secret).not.toBe(secret);
  expect(await webhooks.resume(webhook.id)).toEqual({ webhook, secret: null, userErrors: [] });
  await webhooks.remove(webhook.id);

  const events = await webhooks.eventsSince(first.id);
  expect(events).toMatchObject(
    Array(4).fill({ actor: harness.upstream.user, organisationId: null, subject: webhook.id }),
  );
  expect(events.map(({ action, details }) => [action, details])).toEqual([
    ['webhook.created', { origin, actions: RARE }],
    ['webhook.rotated', { origin }],
    ['webhook.resumed', { origin }],
    ['webhook.deleted', { origin }],
  ]);
});

test('pasted input reads like clean input, and the same webhook is not made twice', async () => {
  const { url } = await webhooks.listen();
  const pasted = ` \u200b${url.replace('http', 'HTTP')}#part\n`;
  const { webhook } = await webhooks.create(pasted, [' Mail.Failed', 'backup.restored', 'mail.failed']);
  expect(webhook).toMatchObject({ url, actions: ['backup.restored', 'mail.failed'] });
  expect(await webhooks.create(url, webhook.actions)).toEqual(refused('DUPLICATE', ['url'], webhook.id));
  expect((await webhooks.create(url, null)).webhook).toMatchObject({ actions: null });
  expect(await webhooks.create(url)).toEqual(refused('DUPLICATE', ['url']));
});

test('a URL that cannot be used is refused with the reason', async () => {
  const { url } = await webhooks.listen();
  const { host } = new URL(url);
  const notWhole = ['', host, `//${host}`, `ftp://${host}`, 'https://', `${url} ${url}`, `${url}\n${url}`];
  for (const [text, reason] of [
    ...notWhole.map((text) => [text, 'one whole URL']),
    [`http://user:hidden@${host}/`, 'Leave the username and password out'],
    [`${url}/${'x'.repeat(2_000)}`, 'at most 2000 characters'],
  ]) {
    expect(await webhooks.create(text, RARE)).toEqual(refused('INVALID', ['url'], reason));
  }
  expect(await webhooks.list()).toEqual([]);
});

test('an unknown action is refused with the choices, together with the other mistakes', async () => {
  const { url } = await webhooks.listen();
  expect(await webhooks.create(url, ['mail.failed', 'mail.*'])).toEqual(
    refused('INVALID', ['actions', '1'], 'There is no action "mail.*". Choose from: mail.failed, mail.limited.'),
  );
  expect(await webhooks.create(url, [])).toEqual(refused('INVALID', ['actions'], 'leave the list out'));
  expect((await webhooks.create('', ['\0', 'organization.status'])).userErrors).toMatchObject([
    { field: ['url'] },
    { field: ['actions', '0'] },
    { field: ['actions', '1'], message: expect.stringContaining('organisation.status') },
  ]);
});

test('an id that is not known is NOT_FOUND', async () => {
  const { id } = await webhooks.subscribe(RARE);
  await webhooks.remove(id);
  for (const call of [webhooks.resume, webhooks.rotate, webhooks.remove]) {
    for (const unknown of [id, '', '\0']) expect(await call(unknown)).toEqual(refused('NOT_FOUND', ['id']));
  }
});

test('there are at most 20 webhooks, also when they are made at once, and 10 rotations a day', async () => {
  const { url } = await webhooks.listen();
  const made = await Promise.all(Array.from({ length: 21 }, (_, i) => webhooks.create(`${url}/${i}`, RARE)));
  expect(made.filter(({ webhook }) => !webhook)).toEqual([refused('LIMIT_EXCEEDED', null, 'at most 20')]);

  const [{ id }] = await webhooks.list();
  for (let i = 0; i < 10; i += 1) expect((await webhooks.rotate(id)).userErrors).toEqual([]);
  expect(await webhooks.rotate(id)).toEqual(refused('LIMIT_EXCEEDED', ['id'], '10 times'));
});

test('without WEBHOOK_ALLOW_PRIVATE, a private endpoint is neither made nor, if it was there, sent to', async () => {
  const { id, receiver } = await webhooks.subscribe();
  await harness.gateway.restart({ WEBHOOK_ALLOW_PRIVATE: undefined });
  const secure = receiver.url.replace('http', 'https');
  expect(await webhooks.create(receiver.url, RARE)).toEqual(refused('INVALID', ['url'], 'needs an https URL'));
  expect(await webhooks.create(secure, RARE)).toEqual(refused('INVALID', ['url'], 'only to a public address'));

  await webhooks.rotate(id);
  await webhooks.shows(id, { backlog: 1, lastError: expect.stringContaining('WEBHOOK_ALLOW_PRIVATE') });
  expect(receiver.connections).toBe(0);
  await harness.gateway.restart(ALLOW_PRIVATE);
  await webhooks.shows(id, { backlog: 0, lastError: null });
});

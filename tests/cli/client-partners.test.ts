/** The typed client with keys, sessions and webhooks. */
import { afterAll, beforeAll, expect, jest, test } from '@jest/globals';
import { ConnectionError, OrgsyncClient, type ClientOptions } from '../../src/client/index.js';
import { eventually, useHarness } from '../support/harness.js';
import { collect, outcomeOf } from '../support/outcomes.js';
import { signInWithForm } from '../support/session.js';
import { Receiver } from '../support/webhook-receiver.js';
import { ALLOW_PRIVATE } from '../support/webhooks.js';

const h = useHarness({ settings: ALLOW_PRIVATE });
const A_KEY = `osk_${'a'.repeat(43)}`;

let receiver: Receiver, organisation: Awaited<ReturnType<typeof h.register>>;
beforeAll(async () => void ([receiver, organisation] = [await Receiver.start(), await h.register()]));
afterAll(() => receiver.close());

const clientWith = (options: Partial<ClientOptions>) =>
  new OrgsyncClient({ url: `${h.gateway.url}/graphql`, retryDelayMs: 1, ...options });
const adminWith = (options: Partial<ClientOptions>) =>
  clientWith({ credentials: { username: h.upstream.user, password: h.upstream.password }, ...options });

test('a key reads, writes and subscribes until it is revoked', async () => {
  const { id } = organisation;
  const { apiKey, secret } = await h.admin.createApiKey({
    input: { name: 'CRM', access: 'WRITE', organisationId: id },
  });
  const partner = clientWith({ apiKey: `${secret}\r\n` });
  const actors: string[] = [];
  const following = outcomeOf(
    (async () => {
      for await (const { event } of partner.organisationEvents()) actors.push(event.actor);
    })(),
  );

  await eventually(async () => {
    await partner.updateOrganisation({ id, input: { plaats: h.upstream.unique('Sneek') } });
    expect(actors).toContain(`key:CRM (${apiKey!.id})`);
  });
  expect(await partner.viewer()).toBeNull();
  expect(await partner.organisation(id)).toMatchObject({ viewerCanManage: true, viewerCanSetStatus: false });
  expect(await h.admin.apiKeys({ organisationId: id })).toEqual([{ ...apiKey, lastUsedAt: expect.any(String) }]);

  await h.admin.revokeApiKey({ id: apiKey!.id });
  expect([await following, await outcomeOf(partner.viewer())]).toEqual(['UNAUTHENTICATED', 'UNAUTHENTICATED']);
  expect(await outcomeOf(h.admin.revokeApiKey({ id: apiKey!.id }))).toBe('NOT_FOUND id');
});

test('what is no key is refused before it is sent, and is not repeated', () => {
  for (const apiKey of ['', 'geheim', A_KEY.slice(0, -1), `Bearer ${A_KEY}`]) {
    expect(() => clientWith({ apiKey })).toThrow(/^apiKey must be the whole secret of a key: osk_ and 43 more \w+\.$/);
  }
  expect(() => adminWith({ apiKey: A_KEY })).toThrow('not both');
});

test('a webhook is made, listed, given a new secret, resumed and deleted', async () => {
  const { webhook, secret } = await h.admin.createWebhook({ input: { url: receiver.url, actions: ['key.created'] } });
  const { id } = webhook!;
  expect(await h.admin.webhooks()).toEqual([webhook]);
  expect(new Set([secret, (await h.admin.rotateWebhookSecret({ id })).secret, null]).size).toBe(3);
  expect((await h.admin.resumeWebhook({ id })).webhook).toMatchObject({ id, enabled: true });
  await h.admin.deleteWebhook({ id });
  expect(await h.admin.webhooks()).toEqual([]);
});

test('a lost answer makes no second key, webhook or secret, even where repeats are asked for', async () => {
  const losing = jest.fn<typeof fetch>(async (url, init) => {
    await (await fetch(url, init)).text();
    throw new TypeError('fetch failed');
  });
  const client = adminWith({ fetch: losing });
  const isLost = (call: Promise<unknown>) => expect(call).rejects.toBeInstanceOf(ConnectionError);
  const call = { repeatable: true };

  await isLost(client.createApiKey({ input: { name: 'Kwijt', access: 'READ' } }, call));
  await isLost(client.createWebhook({ input: { url: receiver.url } }, call));
  const [{ id }] = await h.admin.webhooks();
  await isLost(client.rotateWebhookSecret({ id }, call));

  expect(losing).toHaveBeenCalledTimes(3);
  expect(await h.admin.apiKeys()).toMatchObject([{ name: 'Kwijt' }]);
});

test('node finds each kind of object, and the audit feed takes a filter', async () => {
  const [contact] = organisation.contacts;
  const ids = [organisation.id, contact.id, contact.user!.id, 'unknown'];
  expect(await Promise.all(ids.map((id) => h.admin.node(id)))).toMatchObject([
    { __typename: 'Organisation', naam: organisation.naam },
    { __typename: 'Contactpersoon', email: contact.email, invitationExpiresAt: expect.any(String) },
    { __typename: 'User', contactpersonen: [{ id: contact.id, organisation: { id: organisation.id } }] },
    null,
  ]);
  const events = await collect(h.admin.auditEvents({ filter: { actions: ['organisation.registered'] } }));
  expect(events).toMatchObject([{ organisationId: organisation.id }]);
});

test('the cookie is asked for only with `session`, and signing out ends it', async () => {
  const session = await signInWithForm(h.gateway, h.upstream);
  const asBrowser: typeof fetch = (url, init) =>
    fetch(url, { ...init, headers: { ...init?.headers, ...(init?.credentials === 'include' && session) } });
  const client = clientWith({ session: true, fetch: asBrowser });

  expect(await clientWith({ fetch: asBrowser }).viewer()).toBeNull();
  expect(await client.viewer()).toMatchObject({ username: h.upstream.user });
  await client.signOut();
  expect(await client.viewer()).toBeNull();
});

test('a sign-out that did not happen is an error', async () => {
  await expect(clientWith({ session: true }).signOut()).rejects.toMatchObject({
    code: 'FORBIDDEN',
    message: expect.stringContaining('SESSION_ORIGINS'),
  });
  const proxyPage = () => Promise.resolve(new Response('<html>'));
  expect(await outcomeOf(clientWith({ session: true, fetch: proxyPage }).signOut())).toBe('UNEXPECTED');
});

test('the sign-in URL lies beside the endpoint, and leads back to the page', () => {
  const client = clientWith({ url: 'https://app.example/orgsync/graphql', language: 'NL' });
  expect(client.signInUrl()).toBe('https://app.example/orgsync/auth/sign-in?lang=nl');

  Object.assign(globalThis, { location: { href: 'https://app.example/lijst?a=1&b=2' } });
  const urls = [clientWith({ url: '/api/graphql' }).signInUrl(), client.signInUrl('start')].map((url) => new URL(url));
  Reflect.deleteProperty(globalThis, 'location');
  expect(urls.map(({ pathname, searchParams }) => [pathname, searchParams.get('next')])).toEqual([
    ['/api/auth/sign-in', 'https://app.example/lijst?a=1&b=2'],
    ['/orgsync/auth/sign-in', 'https://app.example/start'],
  ]);
});

test('user errors and sync problems come in the language that is asked for', async () => {
  const { id, contacts } = organisation;
  await h.upstream.patchObject('contact', contacts[0].id, { rollen: ['Organisatie-beheerder', 'VNG-raadpleger'] });
  const messagesIn = async (language?: 'NL') => {
    const client = adminWith({ language });
    const { userErrors } = await client.revokeApiKey({ id: 'unknown' }).catch((error) => error);
    const { sync } = await client.syncOrganisation({ id });
    return [userErrors[0].message, sync!.problems.find(({ code }) => code === 'UNAPPROVED_CHANGE')!.message];
  };
  const [english, dutch] = [await messagesIn(), await messagesIn('NL')];
  expect([english[0], dutch[0]]).toEqual([expect.stringMatching(/^There is no/), expect.stringMatching(/^Deze/)]);
  expect(dutch[1]).not.toBe(english[1]);
});

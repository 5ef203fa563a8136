import { beforeAll, expect, test } from '@jest/globals';
import {
  ConnectionError,
  GatewayError,
  InputError,
  OrgsyncClient,
  type ClientOptions,
} from '../../src/client/index.js';
import { eventually, useHarness } from '../support/harness.js';

const h = useHarness();

const adminWith = (options: Partial<ClientOptions>) =>
  new OrgsyncClient({
    url: `${h.gateway.url}/graphql`,
    credentials: { username: h.upstream.user, password: h.upstream.password },
    retryDelayMs: 1,
    ...options,
  });

async function all<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

const failureOf = (call: Promise<unknown>) => call.catch((error: unknown) => error);

const NAMES = ['Reeks A', 'Reeks B', 'Reeks C'];
let id: string;
beforeAll(async () => {
  for (const naam of NAMES) ({ id } = await h.register({ naam }));
});

test('a list is fetched page by page, and only as far as it is read', async () => {
  let requests = 0;
  const client = adminWith({ fetch: (url, init) => (requests++, fetch(url, init)) });
  const variables = { filter: { search: 'Reeks' }, first: 2 };

  await client.organisations(variables).next();
  expect(requests).toBe(1);
  expect((await all(client.organisations(variables))).map(({ naam }) => naam)).toEqual(NAMES);
  expect(requests).toBe(3);
  const contacts = await all(client.contactpersonen({ first: 1 }));
  expect(contacts.map(({ organisation }) => organisation?.naam)).toEqual(expect.arrayContaining(NAMES));
});

test('the audit feed goes on from a cursor', async () => {
  const [first, ...rest] = await all(h.admin.auditEvents({ organisationId: id, first: 2 }));

  expect(first).toMatchObject({ action: 'organisation.registered', actor: 'admin' });
  expect(rest.length).toBeGreaterThan(2);
  const resumed = await all(h.admin.auditEvents({ organisationId: id, after: first!.cursor }));
  expect(resumed.slice(0, rest.length)).toEqual(rest);
});

test("the gateway's refusals arrive as typed errors", async () => {
  const mistakes = await failureOf(h.admin.updateOrganisation({ id, input: { email: 'geen', kvkNummer: 'x' } }));
  expect(mistakes).toBeInstanceOf(InputError);
  expect(mistakes).toMatchObject({ userErrors: [{ field: ['email'] }, { field: ['kvkNummer'] }] });

  const refusals = {
    UNAUTHENTICATED: () => h.client({ as: { user: 'admin', password: 'wrong' } }).viewer(),
    FORBIDDEN: () => h.client().registerOrganisation({ input: { naam: 'A', type: 'GEMEENTE', status: 'ACTIEF' } }),
    LIMIT_EXCEEDED: () => all(h.admin.organisations({ first: 101 })),
    BAD_USER_INPUT: () => h.admin.request('{ nothing }'),
  };
  for (const [code, call] of Object.entries(refusals)) {
    const refusal = await failureOf(call());
    expect(refusal).toBeInstanceOf(GatewayError);
    expect(refusal).toMatchObject({ code });
  }
});

test('a lost answer makes nothing twice', async () => {
  let requests = 0;
  const losingEveryOther: typeof fetch = async (url, init) => {
    const response = await fetch(url, init);
    if (++requests % 2 === 0) return response;
    await response.text();
    throw new TypeError('fetch failed');
  };
  const client = adminWith({ fetch: losingEveryOther });

  const organisationId = (await client.registerOrganisation({ input: { naam: 'Eenmaal', type: 'COMMUNITY' } }))
    .organisationId!;
  const { contactpersoonId } = await client.addContactpersoon({ organisationId, input: h.person() });

  expect(requests).toBe(4);
  expect(await h.upstream.listObjects('organisation', { naam: 'Eenmaal' })).toMatchObject([{ id: organisationId }]);
  expect(await h.upstream.listObjects('contact', { organisatie: organisationId })).toMatchObject([
    { id: contactpersoonId },
  ]);
  await expect(client.deleteOrganisation({ id: organisationId })).rejects.toBeInstanceOf(ConnectionError);
});

test('a subscription yields events until it is aborted', async () => {
  const stop = new AbortController();
  const seen: unknown[] = [];
  const following = (async () => {
    for await (const event of h.admin.organisationEvents({ organisationId: id }, { signal: stop.signal })) {
      seen.push(event);
    }
  })();

  // The protocol does not say when a subscription has begun.
  await eventually(async () => {
    await h.admin.updateOrganisation({ id, input: { plaats: h.upstream.unique('Sneek') } });
    expect(seen[0]).toMatchObject({ event: { action: 'organisation.updated' }, organisation: { naam: 'Reeks C' } });
  });
  stop.abort();
  await expect(following).resolves.toBeUndefined();
});

test('a subscription without a good sign-in fails with a typed error', async () => {
  for (const as of [undefined, { user: 'admin', password: 'wrong' }]) {
    const refusal = await failureOf(h.client({ as }).organisationEvents().next());
    expect(refusal).toBeInstanceOf(GatewayError);
    expect(refusal).toMatchObject({ code: 'UNAUTHENTICATED' });
  }
});

import { beforeAll, describe, expect, test } from '@jest/globals';
import type { OrgsyncClient } from '../../src/client/index.js';
import { eventually, useHarness } from '../support/harness.js';
import { collect, outcomeOf } from '../support/outcomes.js';

const REFERENCE = '{ organisations(first: 100) { nodes { naam contactpersonen { user { username enabled } } } } }';
const SEEDED = 130;

const harness = useHarness({
  settings: { POLL_SECONDS: '0.5' },
  async before({ sandbox }) {
    const { organisations, contacts, users } = sandbox!.state;
    for (let i = 0; i < SEEDED; i += 1) {
      const naam = `Oud ${i % 2 ? 'É' : 'e'}${100 + (i % 60)}`;
      const { id: organisatie } = organisations.add({ data: { naam, status: 'Actief', type: 'Gemeente' } });
      for (const username of [1, 2, 3].map((n) => `p${n}@oud${i}.example`)) {
        users.add({ id: username });
        contacts.add({ data: { organisatie, username, achternaam: 'Oud', 'e-mailadres': username } });
      }
    }
  },
});
const calls = () => harness.upstream.sandbox!.calls;
const askReference = () => harness.graphql(REFERENCE, {}, { as: harness.upstream });

async function callsDuring(work: () => Promise<unknown>): Promise<number> {
  calls().length = 0;
  await work();
  return calls().length;
}

beforeAll(() => harness.admin.sweep());

describe('lists', () => {
  test('are sorted without regard to case and accents, and paging over equal names loses no row', async () => {
    const all = await collect(harness.client().organisations({ first: 7, filter: { search: 'OUD' } }));
    expect(new Set(all.map(({ id }) => id)).size).toBe(SEEDED);
    const numbers = all.map(({ naam }) => naam.slice(-3));
    expect(numbers).toEqual(numbers.toSorted());
  });

  test('take a search as text', async () => {
    const found = async (search: string) => (await collect(harness.admin.organisations({ filter: { search } }))).length;
    expect(await Promise.all(['e101 oud', '%', '_', "' or 1=1 --", '\\', '\0oud\ud800'].map(found))).toEqual([
      3, 0, 0, 0, 0, 0,
    ]);
  });

  test('give the newest first, and refuse a cursor of another order', async () => {
    const { id } = await harness.register({ contactpersonen: [] });
    const page = (order: string, after?: string) =>
      harness.graphql(
        `query ($after: String) { organisations(orderBy: ${order}, first: 1, after: $after) { edges { cursor node { id } } } }`,
        { after },
      );
    const [edge] = (await page('NEWEST_FIRST')).data.organisations.edges;
    expect(edge.node.id).toBe(id);
    expect((await page('NAAM', edge.cursor)).errors).toMatchObject([{ extensions: { code: 'BAD_USER_INPUT' } }]);
  });
});

test('just after a restart, 100 reference queries at once cost one upstream call: the sign-in', async () => {
  await harness.gateway.stop();
  const startedAt = Date.now();
  await harness.gateway.start({ POLL_SECONDS: '3600' });
  const { store } = harness.gateway.inProcess!.parts;
  // The sweep at the start is not the query's doing.
  await eventually(async () => expect((await store.listings.clock()).sweptAt!.getTime()).toBeGreaterThan(startedAt));

  const count = await callsDuring(async () => {
    for (const { data } of await Promise.all(Array.from({ length: 100 }, askReference))) {
      expect(data.organisations.nodes[99].contactpersonen).toMatchObject(Array(3).fill({ user: { enabled: true } }));
    }
  });
  expect(count).toBe(1);
  expect(await callsDuring(askReference)).toBe(0);
  await harness.gateway.restart({ POLL_SECONDS: '0.5' });
});

test('while Nextcloud is away, public reads go on and say that they are stale', async () => {
  const read = () => harness.graphql('{ organisations(filter: { search: "oud" }) { totalCount } }');
  harness.upstream.sandbox!.setMaintenance(true);
  await eventually(async () =>
    expect(await read()).toMatchObject({
      data: { organisations: { totalCount: SEEDED } },
      extensions: { stale: true },
    }),
  );
  expect(await outcomeOf(harness.client({ as: { user: 'admin', password: 'admin' } }).viewer())).toBe(
    'UPSTREAM_UNAVAILABLE',
  );
  expect(await (await fetch(`${harness.gateway.url}/readyz`)).json()).toMatchObject({
    status: 'ready',
    nextcloud: 'down',
  });
  harness.upstream.sandbox!.setMaintenance(false);
  await eventually(async () => expect((await read()).extensions).toBeUndefined());
});

describe('live events', () => {
  /** Subscribes, and makes changes until one arrives: the protocol does not confirm a subscription. */
  async function listen(client: OrgsyncClient, id: string, organisationId?: string) {
    const stop = new AbortController();
    const received: { action: string; organisationId: string | null; status?: string }[] = [];
    const ended = outcomeOf(
      (async () => {
        for await (const { event, organisation } of client.organisationEvents(
          { organisationId },
          { signal: stop.signal },
        )) {
          received.push({ ...event, status: organisation?.status });
        }
      })(),
    );
    await eventually(async () => {
      if (received.length === 0)
        await harness.admin.updateOrganisation({ id, input: { adres: harness.upstream.unique('Markt') } });
      expect(received).not.toEqual([]);
    });
    return { received, ended, stop: () => stop.abort() };
  }

  test('tell an administrator of a change made in the register', async () => {
    const { id } = await harness.register();
    const { received, stop } = await listen(harness.admin, id, id);
    await harness.upstream.patchObject('organisation', id, { status: 'Deactief' });
    await eventually(() => expect(received).toContainEqual(expect.objectContaining({ action: 'account.disabled' })));
    expect(received).toContainEqual(
      expect.objectContaining({ action: 'organisation.status', actor: 'system', status: 'INACTIEF' }),
    );
    stop();
  });

  test('show a manager their own organisation only, and end when the role does', async () => {
    const { id, contacts } = await harness.register();
    const manager = harness.client({ as: await harness.firstSignIn(contacts[0].email!) });
    const { received, ended } = await listen(manager, id);
    const other = await harness.register();
    await harness.admin.addContactpersoon({ organisationId: id, input: harness.person() });
    await eventually(() => expect(received.map(({ action }) => action)).toContain('invitation.sent'));
    expect(await outcomeOf(manager.organisationEvents({ organisationId: other.id }).next())).toBe('FORBIDDEN');

    await harness.admin.updateContactpersoon({ id: contacts[0].id, input: { roles: ['AANBOD_BEHEERDER'] } });
    expect(await ended).toBe('FORBIDDEN');
    expect(received.filter((event) => event.organisationId !== id || event.action === 'contact.roles')).toEqual([]);
  });

  test('are not for anonymous callers', async () => {
    expect(await outcomeOf(harness.client().organisationEvents().next())).toBe('UNAUTHENTICATED');
  });
});

test('a running import leaves room for other calls', async () => {
  const sandbox = harness.upstream.sandbox!;
  const { id } = await harness.register();
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  // Every account that the import makes hangs, as on a server that is slow at hashing passwords.
  let hanging = 0;
  sandbox.intercept(async ({ body }) => {
    if (!String(body.userid).startsWith('bulk')) return;
    hanging += 1;
    await held;
  });
  const organisations = Array.from({ length: 8 }, (_, i) => ({
    naam: `Bulk ${i}`,
    type: 'COMMUNITY' as const,
    contactpersonen: [1, 2, 3].map(() => harness.person('bulk')),
  }));
  const importing = harness.admin.importOrganisations({ organisations });
  await eventually(() => expect(hanging).toBeGreaterThanOrEqual(4));
  try {
    expect((await harness.admin.setOrganisationStatus({ id, status: 'INACTIEF' })).sync?.state).toBe('IN_SYNC');
  } finally {
    release();
    await importing;
    sandbox.intercept(null);
  }
});

import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import type { OrgsyncClient } from '../../src/client/index.js';
import { eventually, useHarness } from '../support/harness.js';
import { collect, outcomeOf } from '../support/outcomes.js';
import { atRest } from '../support/resilience.js';

const REFERENCE = '{ organisations(first: 100) { nodes { naam contactpersonen { user { username enabled } } } } }';
const SEEDED = 1_000;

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
// From one address: an administrator is checked for each.
const askReference = () => harness.graphql(REFERENCE, {}, { as: harness.upstream, from: '198.51.100.1' });

async function callsDuring(work: () => Promise<unknown>): Promise<number> {
  calls().length = 0;
  await work();
  return calls().length;
}

beforeAll(() => harness.admin.sweep());

describe('lists', () => {
  test('are sorted without regard to case and accents, and paging over equal names loses no row', async () => {
    const all = await collect(harness.client().organisations({ first: 70, filter: { search: 'OUD' } }));
    expect(new Set(all.map(({ id }) => id)).size).toBe(SEEDED);
    const numbers = all.map(({ naam }) => naam.slice(-3));
    expect(numbers).toEqual(numbers.toSorted());
  });

  test('take a search as text', async () => {
    const found = async (search: string) => (await collect(harness.admin.organisations({ filter: { search } }))).length;
    expect(await Promise.all(['e101 oud', '%', '_', "' or 1=1 --", '\\', '\0oud\ud800'].map(found))).toEqual([
      17, 0, 0, 0, 0, 0,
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

describe('upstream calls', () => {
  beforeAll(async () => {
    await harness.gateway.stop();
    const startedAt = Date.now();
    await harness.gateway.start({ POLL_SECONDS: '3600' });
    const { store } = harness.gateway.inProcess!.components;
    // The sweep at the start is not a request's doing.
    await eventually(async () => expect((await store.listings.clock()).sweptAt!.getTime()).toBeGreaterThan(startedAt));
  });
  afterAll(() => harness.gateway.restart({ POLL_SECONDS: '0.5' }));

  test('just after a restart, 100 reference queries at once cost one upstream call: the sign-in', async () => {
    const count = await callsDuring(async () => {
      for (const { data } of await Promise.all(Array.from({ length: 100 }, askReference))) {
        expect(data.organisations.nodes[99].contactpersonen).toMatchObject(Array(3).fill({ user: { enabled: true } }));
      }
    });
    expect(count).toBe(1);
    expect(await callsDuring(askReference)).toBe(0);
  });

  test('an answer that is asked for often is not worked out again, until something changes', async () => {
    const { id } = await harness.register({ plaats: 'Ede' });
    // Sending the invitation is a change too.
    await atRest(harness);
    const { cache } = harness.gateway.inProcess!.components.metrics;
    const read = async () => {
      const before = cache.hits + cache.misses;
      const { data, headers } = await harness.graphql(`{ organisation(id: "${id}") { plaats } }`);
      return [data.organisation?.plaats, headers.get('content-type'), cache.hits + cache.misses - before];
    };
    const [, type] = await read();
    await read();
    expect(await read()).toEqual(['Ede', type, 0]);

    await harness.admin.updateOrganisation({ id, input: { plaats: 'Epe' } });
    expect(await read()).toEqual(['Epe', type, 1]);
    await harness.admin.setOrganisationStatus({ id, status: 'INACTIEF' });
    expect(await read()).toEqual([undefined, type, 1]);
  });

  test('a sweep of 1,000 organisations and 3,000 contacts at rest reads long lists, and writes nothing', async () => {
    expect(await callsDuring(() => harness.admin.sweep())).toBeLessThanOrEqual(40);
    expect(calls().filter(({ method }) => method !== 'GET')).toEqual([]);
  });

  test('registering with one contact takes the eight necessary writes, and four reads', async () => {
    await harness.register();
    await callsDuring(() => harness.register());
    const reads = calls().filter(({ method, forwardedFor }) => method === 'GET' && !forwardedFor);
    expect([calls().filter(({ method }) => method !== 'GET').length, reads.length]).toEqual([8, 4]);
  });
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

describe('other calls go on', () => {
  const bulk = () =>
    Array.from({ length: 8 }, () => ({
      naam: harness.upstream.unique('Bulk'),
      type: 'COMMUNITY' as const,
      contactpersonen: [1, 2, 3].map(() => harness.person('bulk')),
    }));

  /** Every call about the bulk's accounts hangs, as on a server that is slow at hashing passwords. */
  async function deactivateDuring(id: string, work: () => Promise<unknown>) {
    const sandbox = harness.upstream.sandbox!;
    let release = () => {};
    const held = new Promise<void>((resolve) => (release = resolve));
    let hanging = 0;
    sandbox.intercept(async ({ method, path, body }) => {
      if (method === 'GET' || !`${path} ${body.userid}`.includes('bulk')) return;
      hanging += 1;
      await held;
    });
    const working = work();
    try {
      await eventually(() => expect(hanging).toBeGreaterThanOrEqual(6));
      return await harness.admin.setOrganisationStatus({ id, status: 'INACTIEF' });
    } finally {
      release();
      await working;
      sandbox.intercept(null);
    }
  }

  test('during an import', async () => {
    const { id } = await harness.register();
    const { sync } = await deactivateDuring(id, () => harness.admin.importOrganisations({ organisations: bulk() }));
    expect(sync?.state).toBe('IN_SYNC');
  });

  test('during a sweep that has much to mend', async () => {
    const { id } = await harness.register();
    const organisations = bulk().slice(0, 3);
    await harness.admin.importOrganisations({ organisations });
    for (const { email } of organisations.flatMap(({ contactpersonen }) => contactpersonen)) {
      harness.upstream.sandbox!.state.users.update(email!, { enabled: true });
    }
    expect((await deactivateDuring(id, () => harness.admin.sweep())).sync?.state).toBe('IN_SYNC');
  });
});

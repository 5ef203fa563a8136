/** Taking access away waits for nothing else. Here the other work never ends; the benchmark has the times. */
import { describe, expect, test } from '@jest/globals';
import { eventually, useHarness, type Harness } from '../support/harness.js';
import { cheapestDatabase, firstSweep } from '../support/resilience.js';

const harness = useHarness({ profile: '1.0', database: cheapestDatabase, settings: { POLL_SECONDS: '0.2' } });

const crowd = (count: number) => Array.from({ length: count }, () => harness.person('menigte'));
const isEnabled = ({ upstream }: Harness, username: string) => upstream.sandbox!.state.users.get(username)?.enabled;

let failNextDisabling = false;

/** Runs `meanwhile` when the creation of the crowd's accounts hangs in every slot that `work` may use. */
async function during(work: () => Promise<unknown>, slots: number, meanwhile: () => Promise<void>) {
  const sandbox = harness.upstream.sandbox!;
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  let hanging = 0;
  sandbox.intercept(async ({ path, body }) => {
    if (failNextDisabling && path.endsWith('/disable')) {
      failNextDisabling = false;
      return { when: 'before' };
    }
    if (!String(body.userid).startsWith('menigte')) return;
    hanging += 1;
    await held;
  });
  const working = work();
  try {
    await eventually(() => expect(hanging).toBeGreaterThanOrEqual(slots));
    await meanwhile();
  } finally {
    release();
    await working;
    sandbox.intercept(null);
  }
}

test('a deactivation does not wait for large registrations that share one of its people', async () => {
  const [anna, bo] = [harness.person('anna'), harness.person('bo')];
  const { id } = await harness.register({ contactpersonen: [anna, bo] });
  const register = () => harness.register({ status: 'CONCEPT', contactpersonen: [...crowd(15), anna] });

  await during(
    () => Promise.all([register(), register()]),
    8,
    async () => {
      expect((await harness.admin.setOrganisationStatus({ id, status: 'INACTIEF' })).sync?.state).toBe('IN_SYNC');
      expect([isEnabled(harness, anna.email), isEnabled(harness, bo.email)]).toEqual([false, false]);
    },
  );
});

test('a shared account that cannot be read holds up neither the others nor the answer', async () => {
  const [anna, bo] = [harness.person('anna'), harness.person('bo')];
  const { id } = await harness.register({ contactpersonen: [anna, bo] });
  await harness.register({ status: 'CONCEPT', contactpersonen: [anna] });
  const sandbox = harness.upstream.sandbox!;
  let reads = 0;
  sandbox.intercept(({ path }) =>
    decodeURIComponent(path).endsWith(anna.email) && ++reads ? { when: 'before' } : undefined,
  );

  const { sync } = await harness.admin.setOrganisationStatus({ id, status: 'INACTIEF' });
  sandbox.intercept(null);
  expect([sync?.state, isEnabled(harness, bo.email)]).toEqual(['PENDING', false]);
  expect(reads).toBeLessThan(5);
  await eventually(() => expect(isEnabled(harness, anna.email)).toBe(false));
});

describe('during an import', () => {
  const importing = () =>
    harness.admin.importOrganisations({
      organisations: Array.from({ length: 5 }, () => ({
        naam: harness.upstream.unique('Rij'),
        type: 'COMMUNITY' as const,
        contactpersonen: crowd(3),
      })),
    });

  test('the poll follows a deactivation, a removed role and a deleted contact, also behind other news', async () => {
    await firstSweep(harness.gateway);
    const { upstream } = harness;
    const people = ['anna', 'bo', 'cas'].map((name) => harness.person(name));
    const [first, second, third] = await Promise.all(people.map((one) => harness.register({ contactpersonen: [one] })));
    const other = await harness.register();

    await during(importing, 6, async () => {
      // Its sync queues behind the import, and must hold up no later poll.
      await upstream.patchObject('organisation', other.id, { plaats: 'Elders' });
      await upstream.patchObject('organisation', first.id, { status: 'Deactief' });
      await eventually(() => expect(isEnabled(harness, people[0].email)).toBe(false));
      await upstream.patchObject('contact', second.contacts[0].id, { rollen: ['Organisatie-beheerder'] });
      await eventually(async () =>
        expect((await upstream.getUser(people[1].email))?.groups).toEqual(['organisatie-beheerder']),
      );
      await upstream.deleteObject('contact', third.contacts[0].id);
      await eventually(() => expect(isEnabled(harness, people[2].email)).toBe(false));
    });
  });

  test('a bulk deactivation goes through, and so does the retry of one that failed', async () => {
    const people = [harness.person('anna'), harness.person('bo')];
    const ids = (await Promise.all(people.map((one) => harness.register({ contactpersonen: [one] })))).map(
      ({ id }) => id,
    );

    await during(importing, 6, async () => {
      failNextDisabling = true;
      const { results } = await harness.admin.setOrganisationsStatus({ ids, status: 'INACTIEF' });
      expect(results.map(({ sync }) => sync?.state).sort()).toEqual(['IN_SYNC', 'PENDING']);
      await eventually(() => expect(people.map(({ email }) => isEnabled(harness, email))).toEqual([false, false]));
    });
  });
});

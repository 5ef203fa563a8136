import { expect, test } from '@jest/globals';
import { letTimePass } from '../support/database/inspect.js';
import { eventually, useHarness } from '../support/harness.js';
import { cheapestDatabase } from '../support/resilience.js';
import { GOOD_PASSWORD } from '../support/upstream/upstream.js';

const harness = useHarness({ database: cheapestDatabase, settings: { NEXTCLOUD_EDIT_LIMIT: undefined } });

test('on stock limits, 40 people choose a password while another contact renames themself 50 times', async () => {
  const { upstream } = harness;
  const { state } = upstream.sandbox!;
  const [rik, ...people] = Array.from({ length: 41 }, () => harness.person('collega'));
  const { id, contacts } = await harness.register({ contactpersonen: [rik, ...people] });
  const himself = harness.client({ as: { user: rik.email, password: state.users.createAppPassword(rik.email) } });

  for (let count = 1; count <= 50; count += 1) {
    await himself.updateContactpersoon({ id: contacts[0].id, input: { voornaam: `Rik ${count}` } });
    if (count > 10) await harness.firstSignIn(people[count - 11].email);
  }
  expect(await Promise.all(people.map(({ email }) => upstream.canSignIn(email, GOOD_PASSWORD)))).not.toContain(false);
  expect(state.users.get(rik.email)?.displayName).toBe('Rik 3 Jansen');
  const { sync } = (await harness.admin.organisation(id))!;
  expect([sync?.state, new Set(sync?.problems.map(({ code }) => code))]).toEqual([
    'PENDING',
    new Set(['UPSTREAM_BUSY']),
  ]);

  // What waits does not put off the retry of taking access away.
  upstream.sandbox!.intercept(({ path }) => (path.endsWith('/disable') ? { when: 'before' } : undefined));
  await harness.admin.removeContactpersoon({ id: contacts[40].id });
  upstream.sandbox!.intercept(null);
  await eventually(() => expect(state.users.get(people[39].email)?.enabled).toBe(false));

  // As time passes the addresses follow, and the 47 names that waited are one edit.
  const names: unknown[] = [];
  upstream.sandbox!.intercept(({ body }) => void (body.key === 'displayname' && names.push(body.value)));
  await eventually(async () => {
    upstream.sandbox!.resetLimits();
    await letTimePass(harness);
    expect((await harness.admin.syncOrganisation({ id })).sync?.state).toBe('IN_SYNC');
  }, 60_000);
  expect(names).toEqual(['Rik 50 Jansen']);
  expect(people.filter(({ email }) => state.users.get(email)?.email !== email)).toEqual([]);
});

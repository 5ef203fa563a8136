import { expect, test } from '@jest/globals';
import { useHarness } from '../support/harness.js';
import { atRest, cheapestDatabase, firstSweep } from '../support/resilience.js';

// OpenRegister 0.2 works a body's list out from its members, so it lacks one whose own side is not written yet.
const harness = useHarness({ profile: '0.2', database: cheapestDatabase });

test("a joint body that changes while a new member's write keeps failing is in sync afterwards", async () => {
  const { admin, upstream } = harness;
  await firstSweep(harness.gateway);
  const { id } = await harness.register({ type: 'SAMENWERKING', contactpersonen: [] });
  const member = await harness.register();

  upstream.sandbox!.intercept(({ method, path }) =>
    method === 'PATCH' && path.endsWith(member.id) ? { when: 'before', status: 500 } : undefined,
  );
  await admin.addDeelnemer({ id, deelnemerId: member.id });
  await admin.addContactpersoon({ organisationId: id, input: harness.person() });
  upstream.sandbox!.intercept(null);
  await atRest(harness);

  expect((await upstream.getObject('organisation', id))?.deelnemers).toEqual([member.id]);
  expect((await admin.organisation(id))?.sync).toMatchObject({ state: 'IN_SYNC', problems: [] });
});

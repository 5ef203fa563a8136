import { beforeAll, expect, test } from '@jest/globals';
import { useHarness } from '../support/harness.js';
import { cheapestDatabase, firstSweep } from '../support/resilience.js';

const h = useHarness({
  profile: '1.0',
  database: cheapestDatabase,
  settings: { AUTO_APPROVE: 'true', REVIEWER_GROUP: 'reviewers' },
});

beforeAll(() => firstSweep(h.gateway));

const REGISTER = `mutation ($input: RegisterOrganisationInput!) {
  registerOrganisation(input: $input) { organisation { status review { state decidedAt } } }
}`;

test('with AUTO_APPROVE, a receipt is active, and tells only a reviewer of the approval', async () => {
  const reviewer = await h.upstream.createUser({ id: 'reviewer', groups: ['reviewers'] });
  const input = (naam: string) => ({ input: { naam, type: 'LEVERANCIER', contactpersonen: [h.person()] } });
  const receipt = (review: unknown) => ({ registerOrganisation: { organisation: { status: 'ACTIEF', review } } });

  expect((await h.graphql(REGISTER, input('Duin'), { as: reviewer })).data).toEqual(
    receipt({ state: 'APPROVED', decidedAt: expect.any(String) }),
  );
  expect((await h.graphql(REGISTER, input('Dal'))).data).toEqual(receipt(null));
});

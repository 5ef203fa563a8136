/** The fields and filters with which a frontend finds what waits for somebody. */
import { beforeAll, describe, expect, jest, test } from '@jest/globals';
import type { OrganisationRecord } from '../../src/domain/records.js';
import { makeKey } from '../support/api-keys.js';
import type { SignIn } from '../support/gateway-users.js';
import { useHarness } from '../support/harness.js';
import { outcomeOf } from '../support/outcomes.js';
import { atRest, cheapestDatabase, firstSweep } from '../support/resilience.js';

const DAY_MS = 86_400_000;

const h = useHarness({ profile: '1.0', database: cheapestDatabase, settings: { REVIEWER_GROUP: 'reviewers' } });
let reviewer: SignIn;

beforeAll(async () => {
  await firstSweep(h.gateway);
  reviewer = await h.upstream.createUser({ id: 'reviewer', groups: ['reviewers'] });
});

const backdate = (id: string, change: (record: OrganisationRecord) => void) =>
  h.gateway.inProcess!.components.store.write(async (tx) => change((await tx.organisation(id))!));

describe('the filter hasJoinRequests', () => {
  const FILTERED = `query ($has: Boolean) {
    organisations(filter: { search: "Verzoek", hasJoinRequests: $has }) { totalCount nodes { naam } }
  }`;
  const ALL = ['beheerd', 'onbeheerd', 'onbevestigd', 'stil'];
  let manager: SignIn, member: SignIn, managedId: string, unmanagedId: string, requestId: string;

  function namesIn({ data: { organisations } }) {
    expect(organisations.totalCount).toBe(organisations.nodes.length);
    return organisations.nodes.map(({ naam }) => naam.replace('Verzoek ', ''));
  }
  const found = async (has: boolean | null, as?: SignIn) => namesIn(await h.graphql(FILTERED, { has }, { as }));

  beforeAll(async () => {
    const [anna, bo] = [h.person('anna'), h.person('bo')];
    ({ id: managedId } = await h.register({ naam: 'Verzoek beheerd', contactpersonen: [anna, bo] }));
    [manager, member] = [await h.firstSignIn(anna.email), await h.firstSignIn(bo.email)];
    ({ id: unmanagedId } = await h.register({ naam: 'Verzoek onbeheerd' }));
    requestId = await h.provenRequest(managedId, h.person('cas'));
    await h.provenRequest(unmanagedId, h.person('dirk'));
    await h.askToJoin((await h.register({ naam: 'Verzoek onbevestigd' })).id, h.person('eva'));
    await h.register({ naam: 'Verzoek stil' });
    await atRest(h);
  });

  test.each<[string, () => SignIn | undefined, string[]]>([
    ['an administrator', () => h.upstream, ['beheerd', 'onbeheerd']],
    ['a manager', () => manager, ['beheerd']],
    ['a reviewer', () => reviewer, ['onbeheerd']],
    ['a colleague', () => member, []],
    ['a stranger', () => undefined, []],
  ])('tells %s only of the confirmed requests that they can read', async (_, as, waiting) => {
    // From the third time on, the answer comes from the cache.
    for (let i = 0; i < 3; i += 1) expect(await found(true, as())).toEqual(waiting);
    expect(await found(false, as())).toEqual(ALL.filter((name) => !waiting.includes(name)));
    expect(await found(null, as())).toEqual(ALL);
  });

  test('tells a key for the whole catalogue of none', async () => {
    const key = await makeKey(h, h.upstream);
    expect(namesIn(await key.ask(FILTERED, { has: true }))).toEqual([]);
    expect(namesIn(await key.ask(FILTERED, { has: false }))).toEqual(ALL);
  });

  test('drops a request that is decided, and one that lapses without a write', async () => {
    await h.admin.declineJoinRequest({ id: requestId });
    await backdate(unmanagedId, ({ joinRequests }) => {
      joinRequests![0].createdAt = new Date(Date.now() - 30 * DAY_MS + 60_000).toISOString();
    });
    await atRest(h);
    expect(await found(true, h.upstream)).toEqual(['onbeheerd']);

    const now = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 61_000);
    expect(await found(true, h.upstream).finally(() => now.mockRestore())).toEqual([]);
  });
});

test('accessReviewDue agrees with its filter, follows a confirmation, and is not for strangers', async () => {
  const { id, contacts } = await h.register({ contactpersonen: [h.person('anna'), h.person('bo'), h.person('cas')] });
  const [late] = contacts.map((contact) => contact.id);
  await backdate(id, ({ contacts: [anna, bo] }) => {
    anna.accessReviewedAt = new Date(Date.now() - 365.1 * DAY_MS).toISOString();
    bo.accessReviewedAt = new Date(Date.now() - 364.9 * DAY_MS).toISOString();
  });
  const operation = `query ($id: ID!) {
    organisation(id: $id) { contactpersonen { accessReviewDue } }
    contactpersonen(filter: { organisationId: $id, accessReviewDue: true }) { nodes { id } }
  }`;
  async function due(as?: SignIn) {
    const { data } = await h.graphql(operation, { id }, { as });
    return [data.organisation.contactpersonen?.map((one) => one.accessReviewDue), data.contactpersonen.nodes];
  }

  for (let i = 0; i < 3; i += 1) expect(await due(reviewer)).toEqual([[true, false, false], [{ id: late }]]);
  expect(await due()).toEqual([undefined, []]);
  await h.admin.confirmAccess({ contactpersoonId: late });
  expect(await due(reviewer)).toEqual([[false, false, false], []]);
});

test('canReject is false for just the held change whose rejection is refused', async () => {
  const { id } = await h.register();
  const write = (achternaam: string, more = {}) =>
    h.upstream.createObject('contact', { achternaam, 'e-mailadres': h.person().email, organisatie: id, ...more });
  await write('Zonder');
  await write('Met', { username: 'bo' });
  await h.admin.syncOrganisation({ id });

  const operation =
    'query ($id: ID!) { organisation(id: $id) { heldChanges { id canReject contactpersoon { achternaam } } } }';
  const { heldChanges } = (await h.graphql(operation, { id }, { as: h.upstream })).data.organisation;
  const outcomes = {};
  for (const { id: changeId, canReject, contactpersoon } of heldChanges)
    outcomes[contactpersoon.achternaam] = [
      canReject,
      await outcomeOf(h.admin.decideHeldChanges({ id, reject: [changeId] })),
    ];
  expect(outcomes).toEqual({ Zonder: [true, 'ok'], Met: [false, 'CONFLICT reject.0'] });
});

test("a held change's roles are those that approving it gives", async () => {
  const { id, contacts } = await h.register();
  const { id: added } = await h.upstream.createObject('contact', {
    achternaam: 'Nieuw',
    'e-mailadres': h.person().email,
    organisatie: id,
  });
  await h.upstream.patchObject('contact', contacts[0].id, { rollen: ['Organisatie-beheerder', 'Gebruik-raadpleger'] });
  const { fingerprint } = await h.admin.syncOrganisation({ id });

  const operation = 'query ($id: ID!) { organisation(id: $id) { heldChanges { kind roles } } }';
  expect((await h.graphql(operation, { id }, { as: h.upstream })).data.organisation.heldChanges).toEqual([
    { kind: 'ROLES_ADDED', roles: ['GEBRUIK_RAADPLEGER'] },
    { kind: 'CONTACT_ADDED', roles: ['AANBOD_BEHEERDER'] },
  ]);
  await h.admin.syncOrganisation({ id, approve: fingerprint });
  expect(await h.admin.contactpersoon(added)).toMatchObject({ roles: ['AANBOD_BEHEERDER'] });
});

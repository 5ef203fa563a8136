/** `organisation`, `actorName` and `subjectName` of an audit event. */
import { afterEach, beforeAll, expect, jest, test } from '@jest/globals';
import { makeKey } from '../support/api-keys.js';
import type { SignIn } from '../support/gateway-users.js';
import { useHarness } from '../support/harness.js';
import { atRest, cheapestDatabase, firstSweep } from '../support/resilience.js';

const EVENTS = `query ($id: ID, $actions: [String!]) {
  auditEvents(organisationId: $id, filter: { actions: $actions }, first: 100) {
    nodes { actor actorName subjectName organisation { id } }
  }
}`;

const h = useHarness({ profile: '1.0', database: cheapestDatabase, settings: { REVIEWER_GROUP: 'reviewers' } });
let reviewer: SignIn, chef: SignIn;

beforeAll(async () => {
  reviewer = await h.upstream.createUser({ id: 'reviewer', groups: ['reviewers'] });
  chef = await h.upstream.createUser({ id: 'chef', displayName: 'De Chef', groups: ['admin'] });
  await firstSweep(h.gateway);
  await h.admin.sweep();
});
afterEach(() => void jest.restoreAllMocks());

async function events(as: SignIn, id: string | null, ...actions: string[]) {
  const { data, errors } = await h.graphql(EVENTS, { id, actions }, { as });
  expect(errors).toBeUndefined();
  return data.auditEvents.nodes;
}

const names = async (...asked: Parameters<typeof events>) =>
  (await events(...asked)).map(({ actorName, subjectName }) => [actorName, subjectName]);

/** Anna manages it, and Bo is her colleague. */
async function managed(achternaam = 'Jansen') {
  const [anna, bo] = [h.person('Anna', { achternaam }), h.person('Bo')];
  const { id, contacts } = await h.register({ contactpersonen: [anna, bo] });
  return { id, anna: await h.firstSignIn(anna.email), bo: contacts[1] };
}

const edit = (as: SignIn, id: string, input = {}) =>
  h.client({ as }).updateContactpersoon({ id, input: { functie: h.upstream.unique('Functie'), ...input } });

test('a manager reads who did what to whom, by the names that they have now', async () => {
  const { id, anna, bo } = await managed();
  await edit(anna, bo.id, { achternaam: 'Smit' });
  expect(await events(anna, id, 'contact.updated', 'account.renamed')).toMatchObject([
    { actorName: 'Anna Jansen', subjectName: 'Bo Smit', organisation: { id } },
    { subjectName: 'Bo Smit' },
  ]);
});

test("an administrator's name is for administrators, also where an account has the word that hides it", async () => {
  const { id, anna, bo } = await managed();
  await h.upstream.createUser({ id: 'administrator', displayName: 'Ad Ministrator' });
  await h.admin.addContactpersoon({ organisationId: id, input: h.person('Ad', { username: 'administrator' }) });
  await edit(chef, bo.id);
  expect(await names(h.upstream, id, 'contact.updated')).toEqual([['De Chef', 'Bo Jansen']]);
  for (const as of [anna, reviewer])
    expect(await events(as, id, 'contact.updated')).toMatchObject([{ actor: 'administrator', actorName: null }]);
});

test("a former colleague's account has a name for a reviewer, and none for the manager", async () => {
  const { id, anna, bo } = await managed();
  await h.admin.removeContactpersoon({ id: bo.id });
  const subjects = async (as: SignIn) =>
    (await events(as, id, 'contact.removed', 'account.disabled')).map(({ subjectName }) => subjectName);
  expect([await subjects(anna), await subjects(reviewer)]).toEqual([
    [null, null],
    [null, 'Bo Jansen'],
  ]);
});

test('a key goes by its name, also once it is revoked', async () => {
  const { id, anna, bo } = await managed();
  const name = 'Koppeling (test)';
  const key = await makeKey(h, anna, { name, access: 'WRITE', organisationId: id });
  await key.ask('mutation ($id: ID!) { updateContactpersoon(id: $id, input: { functie: "Inkoper" }) { __typename } }', {
    id: bo.id,
  });
  await h.admin.revokeApiKey({ id: key.id });
  expect(await names(anna, id, 'key.created', 'contact.updated', 'key.revoked')).toEqual([
    ['Anna Jansen', name],
    [name, 'Bo Jansen'],
    [null, name],
  ]);
});

test('nobody has a name where the actor is anonymous, or the subject is no person', async () => {
  const { id } = await h.register();
  await h.provenRequest(id, h.person('Cas'));
  expect(await events(h.upstream, id, 'join.confirmed')).toMatchObject([
    { actor: 'anonymous', actorName: null, subjectName: null },
  ]);
});

test('a contact that a merge has moved keeps its name, and a deleted organisation is null', async () => {
  const [source, target] = [await h.register({ contactpersonen: [h.person('Dirk')] }), await h.register()];
  const merge = { sourceIds: [source.id], targetId: target.id };
  const { fingerprint } = await h.admin.mergeOrganisations({ ...merge, dryRun: true });
  await h.admin.mergeOrganisations({ ...merge, approve: fingerprint });
  expect(await events(reviewer, source.id, 'contact.added')).toMatchObject([
    { subjectName: 'Dirk Jansen', organisation: { id: source.id } },
  ]);
  await h.admin.deleteOrganisation({ id: target.id });
  expect(await events(h.upstream, target.id, 'organisation.deleted')).toMatchObject([{ organisation: null }]);
});

test('after an erasure no event has the name, not even in that of a key', async () => {
  const { id, anna, bo } = await managed('Vergeten');
  await edit(anna, bo.id);
  const key = await makeKey(h, anna, { name: 'Van Anna Vergeten', access: 'WRITE', organisationId: id });
  await key.ask('mutation ($id: ID!) { updateOrganisation(id: $id, input: { plaats: "Ede" }) { __typename } }', { id });
  const trail = async () => JSON.stringify(await events(h.upstream, id));
  expect(await trail()).toContain('"actorName":"Anna Vergeten"');
  expect(await trail()).toContain('"actorName":"Van Anna Vergeten"');

  const { fingerprint } = await h.admin.erasePerson({ email: anna.user, dryRun: true });
  await h.admin.erasePerson({ email: anna.user, approve: fingerprint });
  await atRest(h);
  expect(await trail()).not.toContain('Vergeten');
  expect(await names(h.upstream, id, 'contact.updated')).toEqual([[null, 'Bo Jansen']]);
});

test('a page of events takes a few reads of the ledger, however many people it names', async () => {
  for (let i = 0; i < 6; i += 1) await h.register({ contactpersonen: [h.person(), h.person()] });
  await h.gateway.restart();
  await atRest(h);
  await h.client({ as: reviewer }).viewer();
  const { ledger } = h.gateway.inProcess!.components.store;
  const reads = (['organisations', 'accounts', 'memberships'] as const).map((name) => jest.spyOn(ledger, name));

  const page = await events(reviewer, null, 'contact.added', 'account.created');
  expect(page.filter(({ subjectName }) => subjectName).length).toBeGreaterThan(24);
  expect(reads.flatMap(({ mock }) => mock.calls).length).toBeLessThan(20);
});

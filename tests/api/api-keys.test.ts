import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { basicAuthorization } from '../../src/datasources/upstream/upstream-client.js';
import { openDirectory } from '../scenarios/support/directory.js';
import { askWith, CREATE_KEY, makeKey, REVOKE_KEY } from '../support/api-keys.js';
import { query } from '../support/database/inspect.js';
import { eventually, useHarness } from '../support/harness.js';
import { cheapestDatabase } from '../support/resilience.js';
import { GOOD_PASSWORD } from '../support/upstream/upstream.js';

const harness = useHarness({ profile: '1.0', database: cheapestDatabase });
const MANAGER = 'ORGANISATIE_BEHEERDER';
const READER = 'GEBRUIK_RAADPLEGER';

/** Anna owns it, Cas manages too, and Bo reads. */
async function organisation() {
  harness.upstream.sandbox!.resetLimits();
  const people = [harness.person('anna'), harness.person('bo'), harness.person('cas', { roles: [MANAGER] })];
  const { id, contacts } = await harness.register({ contactpersonen: people });
  const [anna, bo, cas] = await Promise.all(
    people.map(async ({ email }) => ({
      ...(await harness.firstSignIn(email)),
      id: contacts.find((contact) => contact.email === email)!.id,
    })),
  );
  return { id, anna, bo, cas };
}

const create = async (input: object, as = harness.upstream) =>
  (await harness.graphql(CREATE_KEY, { input: { name: 'Koppeling', access: 'READ', ...input } }, { as })).data
    .createApiKey;

const codeOf = ({ errors }) => errors?.[0].extensions.code;
const eventsOf = async (id: string) =>
  (
    await harness.graphql(
      `{ auditEvents(organisationId: "${id}", first: 100) { nodes { actor action subject } } }`,
      {},
      { as: harness.upstream },
    )
  ).data.auditEvents.nodes;

describe('making a key', () => {
  test('gives a secret that is stored nowhere, and that Nextcloud never sees', async () => {
    const key = await makeKey(harness, harness.upstream);
    const sent: string[] = [];
    harness.upstream.sandbox!.intercept(({ headers }) => void sent.push(headers.authorization ?? ''));
    const misplaced = [
      basicAuthorization('partner', key.secret),
      basicAuthorization(key.secret, ''),
      `Bearer "${key.secret}"`,
      `Bearer ${key.secret}x`,
      `Basic ${key.secret}`,
    ];
    for (const header of misplaced) expect((await askWith(header, harness.gateway, '{ __typename }')).status).toBe(401);
    expect((await askWith(`bearer  ${key.secret}`, harness.gateway, '{ __typename }')).status).toBe(200);
    harness.upstream.sandbox!.intercept(null);

    expect(key.secret).toMatch(/^osk_[\w-]{43}$/);
    expect(sent.filter((header) => misplaced.includes(header) || header.includes(key.secret))).toEqual([]);
    const stored = [await query(harness, 'select * from api_key'), await query(harness, 'select * from audit_event')];
    expect(JSON.stringify(stored)).toContain(key.id);
    expect(JSON.stringify(stored) + harness.gateway.log).not.toContain(key.secret.slice(4));
  });

  test('lasts a year unless told otherwise, and stops when it expires', async () => {
    const key = await makeKey(harness, harness.upstream);
    expect(Math.round((Date.parse(key.expiresAt) - Date.now()) / 86_400_000 / 365)).toBe(1);
    await query(harness, `update api_key set expires_at = now() where id = '${key.id}'`);
    expect(await key.ask('{ __typename }')).toMatchObject({ status: 401, errors: [{ message: /expired/ }] });
  });

  test('reports every mistake at its field', async () => {
    const { userErrors } = await create({ name: ' ', access: 'WRITE', expiresAt: '2020-01-01T00:00:00Z' });
    expect(userErrors).toEqual(['name', 'access', 'expiresAt'].map((name) => ({ code: 'INVALID', field: [name] })));
    expect((await create({ expiresAt: '9999-12-31T23:59:59-05:00' })).userErrors).toEqual([userErrors[2]]);
    expect((await create({ expiresAt: '9999-12-31T23:59:59Z' })).userErrors).toEqual([]);
    for (const name of ['a\nb', 'a'.repeat(101)]) expect((await create({ name })).secret).toBeNull();
  });

  test('needs an active organisation with room for one more', async () => {
    const [waiting, active] = [await harness.register({ status: 'CONCEPT' }), await harness.register()];
    expect((await create({ organisationId: waiting.id })).userErrors[0].code).toBe('CONFLICT');
    expect((await create({ organisationId: '' })).userErrors[0].code).toBe('NOT_FOUND');
    const tries = await Promise.all(Array.from({ length: 21 }, () => create({ organisationId: active.id })));
    expect(tries.flatMap(({ userErrors }) => userErrors)).toEqual([{ code: 'LIMIT_EXCEEDED', field: null }]);
    await query(harness, `update api_key set expires_at = now() where organisation_id = '${active.id}'`);
    expect((await create({ organisationId: active.id })).userErrors).toEqual([]);
  });

  test('is for its managers, and for the whole catalogue only for administrators', async () => {
    const [{ id, anna, bo }, other] = [await organisation(), await organisation()];
    const attempt = async (as, organisationId?: string) =>
      codeOf(await harness.graphql(CREATE_KEY, { input: { name: 'x', access: 'READ', organisationId } }, { as }));
    const refused = [attempt(undefined, id), attempt(bo, id), attempt(other.anna, id), attempt(anna)];
    expect(await Promise.all(refused)).toEqual(['UNAUTHENTICATED', 'FORBIDDEN', 'FORBIDDEN', 'FORBIDDEN']);
    expect(await attempt(anna, id)).toBeUndefined();
  });
});

test('its managers see a key and its last use, and can revoke it; others cannot', async () => {
  const [{ id, anna, bo, cas }, other] = [await organisation(), await organisation()];
  const key = await makeKey(harness, anna, { organisationId: id });
  await makeKey(harness, harness.upstream, { organisationId: id });
  await key.works();
  const listed = async (as) =>
    (await harness.graphql(`{ apiKeys(organisationId: "${id}") { lastUsedAt createdBy { username } } }`, {}, { as }))
      .data.apiKeys;
  expect(await listed(cas)).toEqual([
    { lastUsedAt: expect.any(String), createdBy: { username: anna.user } },
    { lastUsedAt: null, createdBy: null },
  ]);
  for (const as of [bo, other.anna]) {
    expect(await listed(as)).toEqual([]);
    const { data } = await harness.graphql(REVOKE_KEY, { id: key.id }, { as });
    expect(data.revokeApiKey).toEqual({ apiKey: null, userErrors: [{ code: 'NOT_FOUND' }] });
  }
  expect(await key.works()).toBe(true);

  await harness.graphql(REVOKE_KEY, { id: key.id }, { as: cas });
  expect(await key.works()).toBe(false);
  expect((await eventsOf(id)).filter(({ subject }) => subject === key.id)).toEqual([
    { actor: anna.user, action: 'key.created', subject: key.id },
    { actor: cas.user, action: 'key.revoked', subject: key.id },
  ]);
});

test('a list of keys counts towards the cost of a query as a page does', async () => {
  const nested = (depth: number): string =>
    depth ? `contactpersonen { organisation { ${nested(depth - 1)} } }` : 'id';
  const { errors } = await harness.graphql(`{ apiKeys { organisation { ${nested(4)} } } }`);
  expect(errors[0].message).toMatch(/cost of at most/);
});

describe('a key that writes', () => {
  const update = (id: string, input: string) =>
    `mutation { it: updateContactpersoon(id: "${id}", input: { ${input} }) { userErrors { code } } }`;
  const add = (id: string, input = '') =>
    `mutation { it: addContactpersoon(organisationId: "${id}", input: { achternaam: "Nieuw", email: "${harness.person().email}" ${input} }) { userErrors { code } } }`;
  const remove = (id: string) => `mutation { it: removeContactpersoon(id: "${id}") { userErrors { code } } }`;

  test('looks after details and ordinary contacts, under its own name', async () => {
    const { id, anna, bo, cas } = await organisation();
    const key = await makeKey(harness, anna, { organisationId: id, access: 'WRITE' });
    const sentBack = `functie: "Chef", email: "${anna.user}", roles: [${MANAGER}, ${READER}]`;
    for (const change of [update(anna.id, sentBack), add(id), remove(bo.id), remove(cas.id)]) {
      expect((await key.ask(change)).data).toEqual({ it: { userErrors: [] } });
    }
    const actor = `key:Koppeling (${key.id})`;
    expect(await eventsOf(id)).toContainEqual({ actor, action: 'contact.removed', subject: bo.id });
  });

  test('gives nobody a hold that would outlast it', async () => {
    const { id, anna, bo, cas } = await organisation();
    const key = await makeKey(harness, cas, { organisationId: id, access: 'WRITE' });
    const before = await harness.admin.organisation(id);
    for (const change of [
      add(id, `roles: [${MANAGER}]`),
      add(id, 'roles: [VNG_RAADPLEGER]'),
      add(id, `username: "${bo.user}"`),
      update(bo.id, `roles: [${MANAGER}]`),
      update(bo.id, 'email: "elders@voorbeeld.example"'),
      update(anna.id, `roles: [${READER}]`),
      remove(anna.id),
      `mutation { transferOwnership(id: "${id}", contactpersoonId: "${cas.id}") { userErrors { code } } }`,
      `mutation { createApiKey(input: { name: "x", access: READ, organisationId: "${id}" }) { secret } }`,
    ]) {
      expect([change, codeOf(await key.ask(change))]).toEqual([change, 'FORBIDDEN']);
    }
    expect(await harness.admin.organisation(id)).toEqual(before);
  });

  test('cannot add the first contact, who would be the manager', async () => {
    const { id } = await harness.register({ contactpersonen: [] });
    const key = await makeKey(harness, harness.upstream, { organisationId: id, access: 'WRITE' });
    expect(codeOf(await key.ask(add(id)))).toBe('FORBIDDEN');
  });

  test('stops in the middle of a request when it is revoked', async () => {
    const { id, anna } = await organisation();
    const key = await makeKey(harness, anna, { organisationId: id, access: 'WRITE' });
    const move = (plaats: string) =>
      `${plaats}: updateOrganisation(id: "${id}", input: { plaats: "${plaats}" }) { organisationId }`;
    harness.upstream.sandbox!.intercept(async ({ body }) => {
      if (body.plaats === 'Ede') await harness.graphql(REVOKE_KEY, { id: key.id }, { as: anna });
    });
    const answer = await key.ask(`mutation { ${move('Ede')} ${move('Epe')} }`);
    harness.upstream.sandbox!.intercept(null);
    expect(codeOf(answer)).toBe('UNAUTHENTICATED');
    expect((await harness.admin.organisation(id))?.plaats).toBe('Ede');
  });
});

describe('a key ends for good, unused meanwhile, when its maker', () => {
  test('is demoted, and not when another manager is', async () => {
    const { id, anna, cas } = await organisation();
    const keys = [
      await makeKey(harness, cas, { organisationId: id }),
      await makeKey(harness, anna, { organisationId: id }),
    ];
    keys.push(await makeKey(harness, harness.upstream, { organisationId: id }));
    for (const role of [READER, MANAGER] as const)
      await harness.admin.updateContactpersoon({ id: cas.id, input: { roles: [role] } });
    expect(await Promise.all(keys.map((key) => key.works()))).toEqual([false, true, true]);
    expect(await eventsOf(id)).toContainEqual({ actor: 'system', action: 'key.revoked', subject: keys[0].id });
  });

  test('has their organisation switched off, also when that is an administrator', async () => {
    const { id, anna } = await organisation();
    const keys = [
      await makeKey(harness, anna, { organisationId: id }),
      await makeKey(harness, harness.upstream, { organisationId: id }),
    ];
    for (const status of ['INACTIEF', 'ACTIEF'] as const) await harness.admin.setOrganisationStatus({ id, status });
    expect(await Promise.all(keys.map((key) => key.works()))).toEqual([false, false]);
  });
});

describe('what changes in Nextcloud', () => {
  const watched = useHarness({ profile: '1.0', database: cheapestDatabase, settings: { POLL_SECONDS: '0.2' } });
  const newAdministrator = (id: string) => watched.upstream.createUser({ id, groups: ['admin'] });

  test.each([
    ['disabled', (id) => watched.upstream.setEnabled(id, false), (id) => watched.upstream.setEnabled(id, true)],
    [
      'no administrator',
      (id) => watched.upstream.removeFromGroup(id, 'admin'),
      (id) => watched.upstream.addToGroup(id, 'admin'),
    ],
    ['deleted', (id) => watched.upstream.deleteUser(id), newAdministrator],
  ])('ends the unused key of a maker who is %s for a while', async (_what, take, giveBack) => {
    const maker = await newAdministrator(watched.upstream.unique('beheer'));
    const [key, bystander] = [await makeKey(watched, maker), await makeKey(watched, watched.upstream)];
    await take(maker.user);
    await eventually(async () =>
      expect(await query(watched, `select id from api_key where id = '${key.id}'`)).toEqual([]),
    );
    await giveBack(maker.user);
    expect([await key.works(), await bystander.works()]).toEqual([false, true]);
  });

  test('ends no key while the directory of its maker is switched off', async () => {
    const person = { uuid: randomUUID(), uid: 'lotte', mail: ['lotte@ldap.example'], unit: 'staff' as const };
    const directory = await openDirectory(watched.upstream, [person]);
    const { id } = await watched.register({ contactpersonen: [watched.person('lotte', { username: person.uuid })] });
    const key = await makeKey(watched, { user: person.uid, password: GOOD_PASSWORD }, { organisationId: id });

    await directory.set(directory.ids.staff, 'ldapConfigurationActive', '0');
    await eventually(() => expect(watched.gateway.log).toMatch(/LDAP cannot be read.*sessions and keys failed/));
    await directory.set(directory.ids.staff, 'ldapConfigurationActive', '1');
    expect(await key.works()).toBe(true);
  });

  test('ends a key whose maker was deleted and made again between two readings', async () => {
    const { createUser, deleteUser, canSignIn, unique } = harness.upstream;
    const maker = await createUser({ id: unique('beheer'), groups: ['admin'] });
    const key = await makeKey(harness, maker);
    await harness.gateway.stop();
    await deleteUser(maker.user);
    await createUser({ id: maker.user, groups: ['admin'] });
    // Nextcloud dates a first sign-in in whole seconds.
    await setTimeout(1_000);
    expect(await canSignIn(maker.user, maker.password)).toBe(true);
    await harness.gateway.start();
    expect(await key.works()).toBe(false);
  });

  test('ends no key when Nextcloud fails', async () => {
    const key = await makeKey(harness, harness.upstream);
    harness.upstream.sandbox!.intercept(() => ({ when: 'before', status: 502 }));
    await harness.gateway.restart();
    const during = await key.ask('{ __typename }');
    harness.upstream.sandbox!.intercept(null);
    expect([codeOf(during), await key.works()]).toEqual(['UPSTREAM_UNAVAILABLE', true]);
  });
});

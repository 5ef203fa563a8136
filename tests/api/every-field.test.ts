/** Every field of the schema, as each kind of caller, against the table of rights. */
import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { FIELD_RULES, PERMISSIONS, ruleOf } from '../../src/services/access/permissions.js';
import { eventually, useHarness } from '../support/harness.js';
import { crowdedRows } from '../support/importing.js';
import { listTwice } from '../support/listed-twice.js';
import { cheapestDatabase } from '../support/resilience.js';
import { Receiver } from '../support/webhook-receiver.js';
import {
  EVERY_CALLER,
  EVERY_WAY_IN,
  isTurnedAway,
  may,
  standingsOf,
  waysInAt,
  type Caller,
  type Transport,
} from './every-field/callers.js';
import { CONTACT_WRITES } from './every-field/contact-writes.js';
import { firstEvent, organisationsFollowedBy } from './every-field/events.js';
import { asSeenBy, isServed, titleOf } from './every-field/expected.js';
import { JOIN_WRITES } from './every-field/join-writes.js';
import { LIFE_WRITES } from './every-field/life-writes.js';
import { ORGANISATION_WRITES } from './every-field/organisation-writes.js';
import { PARTNER_WRITES } from './every-field/partner-writes.js';
import { PERSONAL_DATA, READS } from './every-field/reads.js';
import { refusalCodeFor, refusalOf } from './every-field/refusals.js';
import { addOldOrganisations, REPAIR_WRITES } from './every-field/repair-writes.js';
import { introspect, servedPaths, type Arguments, type Schema } from './every-field/schema-walk.js';
import { buildWorld, REVIEWER_GROUP, type World } from './every-field/world.js';
import { WriteRuns } from './every-field/write-runs.js';

const WRITES = [
  ...ORGANISATION_WRITES,
  ...CONTACT_WRITES,
  ...JOIN_WRITES,
  ...LIFE_WRITES,
  ...REPAIR_WRITES,
  ...PARTNER_WRITES,
];

const harness = useHarness({
  profile: '1.0',
  database: cheapestDatabase,
  settings: { REVIEWER_GROUP, WEBHOOK_ALLOW_PRIVATE: 'true' },
  before: addOldOrganisations,
});
let failingReceiver: Receiver, world: World, schema: Schema;
/** The fields that gave a real value in an answer that every caller was held against. */
const walked = new Set<string>();

beforeAll(async () => {
  failingReceiver = Object.assign(await Receiver.start(), { answer: 500 });
  [world, schema] = [await buildWorld(harness, failingReceiver.url), await introspect(harness)];
});
afterAll(() => failingReceiver.close());

function noteWalked(answer: unknown): void {
  const paths = servedPaths(answer);
  expect(paths).not.toEqual([]);
  for (const path of paths) walked.add(path.split(' ').at(-1)!);
}

/** Undefined for a caller who is turned away. */
async function read(caller: Caller, over: Transport, field: string, args: Arguments = {}, options = {}) {
  const { data, errors } = await world.credentials.ask(caller, over, schema.operation('Query', field, args, options));
  if (isTurnedAway(caller)) expect([data, errors[0].extensions.code]).toEqual([undefined, 'UNAUTHENTICATED']);
  else expect(errors).toBeUndefined();
  return data;
}

const readAll = (field: string, args?: Arguments, options = {}) => read('administrator', 'HTTP', field, args, options);
const unlessTurnedAway = (caller: Caller, answer: unknown) => (isTurnedAway(caller) ? undefined : answer);

describe.each(READS.map((visit) => [titleOf(visit), visit] as const))('query %s', (_, visit) => {
  const { field, args, target, type, depth } = visit;
  let whole: unknown, notThere: unknown;

  beforeAll(async () => {
    whole = await readAll(field, args(target(world)), { type, depth });
    notThere = await readAll(field, args(randomUUID()), { type, depth });
    expect(whole).not.toEqual(notThere);
    noteWalked(whole);
  });

  test.each(EVERY_WAY_IN)('as %s, over %s', async (caller, over) => {
    const expected = isServed(caller, 'Query', visit) ? asSeenBy(world, caller, whole) : notThere;
    // Over HTTP a query is compiled from its third run. Under a name of its own it is interpreted.
    const ownName = `Walk${EVERY_CALLER.indexOf(caller)}_${READS.indexOf(visit)}`;
    for (const operationName of over === 'HTTP' ? [undefined, ownName] : [undefined]) {
      const answer = await read(caller, over, field, args(target(world)), { operationName, type, depth });
      expect(answer).toEqual(unlessTurnedAway(caller, expected));
    }
  });
});

test.each(EVERY_WAY_IN)('query viewer as %s, over %s', async (caller, over) => {
  const viewer = (await read(caller, over, 'viewer'))?.viewer ?? null;
  const { user } = await readAll('user', { username: world.credentials.usernameOf(caller) ?? 'nobody' });
  const expected = isServed(caller, 'Query', { field: 'viewer' }) ? asSeenBy(world, caller, user) : null;
  expect(viewer).toEqual(expected);
  if (viewer) walked.add('Query.viewer');
});

describe.each([
  ['auditEvents', { first: 100 }, { depth: 2 }, (data) => data.auditEvents.nodes.map((event) => event.organisationId)],
  ['apiKeys', {}, { depth: 3 }, (data) => data.apiKeys.map((key) => key.organisation?.id ?? null)],
])('query %s, of any organisation or none,', (field, args, withinCost, organisationsIn) => {
  test.each(EVERY_WAY_IN)('as %s, over %s', async (caller, over) => {
    const all = organisationsIn(await readAll(field, args, withinCost));
    const seen = await read(caller, over, field, args, withinCost);
    const isAllowed = (id: string) => isServed(caller, 'Query', { field, place: world.placeOf(id) });
    expect(all).toEqual(expect.arrayContaining([world.ours.id, world.theirs.id, null]));
    expect(new Set(seen && organisationsIn(seen))).toEqual(new Set(all.filter(isAllowed)));
  });
});

test.each(EVERY_WAY_IN)('query statistics as %s, over %s', async (caller, over) => {
  const whole = await readAll('statistics');
  noteWalked(whole);
  expect(await read(caller, over, 'statistics')).toEqual(unlessTurnedAway(caller, asSeenBy(world, caller, whole)));
});

test.each(EVERY_WAY_IN)('query site as %s, over %s', async (caller, over) => {
  const whole = await readAll('site');
  noteWalked(whole);
  // It is true only where `orgsync serve` starts its own sandbox, as in site.test.ts.
  walked.add('Site.sandbox');
  expect(await read(caller, over, 'site')).toEqual(unlessTurnedAway(caller, whole));
});

describe('query personalData', () => {
  let whole: { personalData: unknown };

  beforeAll(async () => noteWalked((whole = await readAll('personalData', { email: world.self.email }))));

  test.each(EVERY_WAY_IN)('as %s, over %s', async (caller, over) => {
    const expected = isServed(caller, 'Query', PERSONAL_DATA) ? whole.personalData : null;
    const answer = await read(caller, over, 'personalData', { email: world.self.email });
    expect(answer?.personalData).toEqual(unlessTurnedAway(caller, expected));
  });
});

describe('query webhooks', () => {
  let whole: { webhooks: unknown[] }, id: string;

  beforeAll(async () => {
    const { admin, receiverUrl, theirs } = world;
    ({ id } = (await admin.createWebhook({ input: { url: receiverUrl, actions: ['organisation.updated'] } })).webhook!);
    await admin.updateOrganisation({ id: theirs.id, input: { plaats: 'Elders' } });
    await eventually(async () => expect(await admin.webhooks()).toMatchObject([{ lastError: expect.any(String) }]));
    whole = await readAll('webhooks');
    noteWalked(whole);
  });
  afterAll(() => world.admin.deleteWebhook({ id }));

  test.each(EVERY_WAY_IN)('as %s, over %s', async (caller, over) => {
    const expected = isServed(caller, 'Query', { field: 'webhooks' }) ? whole.webhooks : [];
    expect((await read(caller, over, 'webhooks'))?.webhooks).toEqual(unlessTurnedAway(caller, expected));
  });
});

describe('subscription organisationEvents', () => {
  const field = 'organisationEvents';
  let whole: unknown;

  beforeAll(async () => {
    whole = (await firstEvent(world, schema, 'administrator', { organisationId: world.ours.id })).data;
    noteWalked(whole);
  });

  test.each(EVERY_CALLER)('of one organisation, as %s', async (caller) => {
    const { data, errors } = await firstEvent(world, schema, caller, { organisationId: world.ours.id });
    expect({ paths: servedPaths(data), code: errors?.[0].extensions?.code }).toEqual(
      isServed(caller, 'Subscription', { field })
        ? { paths: servedPaths(asSeenBy(world, caller, whole)) }
        : { paths: [], code: refusalCodeFor(caller) },
    );
  });

  test.each(EVERY_CALLER)('of any organisation, as %s', async (caller) => {
    const places = (['ours', 'theirs'] as const).filter((place) => isServed(caller, 'Subscription', { field, place }));
    const { ids, errors } = await organisationsFollowedBy(world, caller);
    expect({ ids, code: errors?.[0].extensions?.code }).toEqual({
      ids: places.map((place) => world[place].id),
      code: places.length > 0 ? undefined : refusalCodeFor(caller),
    });
  });
});

describe.each(WRITES.map((write) => [titleOf(write), write] as const))('mutation %s', (_, write) => {
  const { field, isMistaken = false } = write;
  const waysIn = waysInAt(WRITES.indexOf(write));
  const served = waysIn.filter(([caller]) => isServed(caller, 'Mutation', write));
  const refused = waysIn.filter((wayIn) => !served.includes(wayIn));
  let runs: WriteRuns, whole: unknown;

  beforeAll(() => void (runs = new WriteRuns(world, schema, write)));

  for (const [caller, over] of refused) {
    test(`refuses ${caller} over ${over}, and changes nothing`, async () => {
      const { data, errors, changed } = await runs.as(caller, over);
      expect({
        error: errors?.[0].extensions.code,
        userError: data?.[field].userErrors?.[0]?.code,
        paths: servedPaths(data?.[field]).filter((path) => !path.includes('.userErrors')),
        changed,
      }).toEqual({ ...refusalOf(caller, write), paths: [], changed: [] });
    });
  }

  describe('serves', () => {
    let byAdministrator: Awaited<ReturnType<WriteRuns['as']>>;

    beforeAll(async () => {
      byAdministrator = await runs.as('administrator', 'HTTP');
      expect(byAdministrator.errors).toBeUndefined();
      whole = byAdministrator.data;
      noteWalked(whole);
    });

    test.each(served)('%s over %s', async (caller, over) => {
      const { data, errors, changed } = caller === 'administrator' ? byAdministrator : await runs.as(caller, over);
      const isReceipt = field === 'registerOrganisation' && !may(caller, 'vouch');
      expect(errors).toBeUndefined();
      expect(data[field].userErrors ?? []).toHaveLength(isMistaken ? 1 : 0);
      expect(changed.length > 0).toBe(!isMistaken);
      expect(servedPaths(data)).toEqual(servedPaths(asSeenBy(world, caller, whole, { isReceipt })));
    });
  });
});

test('mutation importOrganisations, with more changes than are listed', async () => {
  const args = { organisations: crowdedRows(30), dryRun: true };
  const { query, variables } = schema.operation('Mutation', 'importOrganisations', args, { depth: 2 });
  const { data } = await world.graphql(query, variables, { as: world.signIns.administrator });
  noteWalked(data);
});

describe('query duplicates', () => {
  const withinCost = { depth: 4 };
  let whole: unknown;

  beforeAll(async () => {
    await listTwice(world);
    whole = await readAll('duplicates', {}, withinCost);
    noteWalked(whole);
  });

  test.each(EVERY_WAY_IN)('as %s, over %s', async (caller, over) => {
    const expected = isServed(caller, 'Query', { field: 'duplicates' })
      ? asSeenBy(world, caller, whole.duplicates)
      : null;
    expect((await read(caller, over, 'duplicates', {}, withinCost))?.duplicates).toEqual(
      unlessTurnedAway(caller, expected),
    );
  });
});

describe('the walk', () => {
  test('finds a rule for every field, and a field for every rule', () => {
    const ruled = Object.entries(FIELD_RULES).flatMap(([type, rules]) =>
      Object.values(rules).flatMap((fields) => fields.map((field) => `${type}.${field}`)),
    );
    expect(ruled.sort()).toEqual([...schema.fields].sort());
  });

  test('has reached a real value in every field', () => {
    expect(schema.fields.filter((field) => !walked.has(field))).toEqual([]);
  });

  test('has tried every permission', () => {
    const tried = [
      ...[...walked].map((field) => ruleOf(...(field.split('.') as [string, string]))),
      ...[...READS, PERSONAL_DATA, ...WRITES].map(({ needs }) => needs),
    ];
    expect(tried).toEqual(expect.arrayContaining(Object.keys(PERMISSIONS)));
  });

  test('has a caller of every standing', () => {
    expect(new Set(EVERY_CALLER.flatMap((caller) => standingsOf(caller, 'ours')))).toEqual(
      new Set(Object.values(PERMISSIONS).flatMap(({ who }) => who)),
    );
  });
});

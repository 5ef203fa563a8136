import { once } from 'node:events';
import { afterEach, beforeAll, describe, expect, jest, test } from '@jest/globals';
import { getIntrospectionQuery } from 'graphql';
import { serverAudits } from 'graphql-http';
import WebSocket from 'ws';
import { basicAuthorization } from '../../src/datasources/upstream/upstream-client.js';
import { newClientAddress } from '../support/gateway-users.js';
import { eventually, useHarness } from '../support/harness.js';
import { times } from '../support/large-requests.js';
import { outcomeOf } from '../support/outcomes.js';
import { askOverSocket } from '../support/socket.js';

const ORIGIN = 'https://catalogus.example';
const harness = useHarness({ settings: { REGISTRATIONS_PER_HOUR: '2', CORS_ORIGINS: ORIGIN } });
const socketUrl = () => `${harness.gateway.url.replace('http', 'ws')}/graphql`;
const overSocket = (query: string, variables?: Record<string, unknown>, authorization?: string) =>
  askOverSocket(harness.gateway, { query, variables }, { authorization });

beforeAll(() => harness.register({ naam: 'Eerste' }));
afterEach(() => void jest.restoreAllMocks());

test("every MUST of graphql-http's audit holds", async () => {
  const musts = serverAudits({ url: `${harness.gateway.url}/graphql` }).filter(({ name }) => name.startsWith('MUST'));
  const results = await Promise.all(musts.map(({ fn }) => fn()));
  expect(musts.length).toBeGreaterThan(10);
  expect(results.filter(({ status }) => status !== 'ok')).toEqual([]);
});

describe.each([
  ['HTTP', (query: string, variables?: Record<string, unknown>) => harness.graphql(query, variables)],
  ['WebSocket', overSocket],
])('over %s', (_name, send) => {
  const cycle = (count: number, leaf: string) =>
    `${times(count, () => 'contactpersonen { organisation {')} ${leaf} ${times(count, () => '} }')}`;
  const bomb = times(40, (i) => `fragment F${i} on __Type { ...F${i + 1} ...F${i + 1} }`);
  const register =
    'mutation ($input: RegisterOrganisationInput!) { registerOrganisation(input: $input) { organisationId } }';
  const deepJson = JSON.parse(`${'['.repeat(500)}${']'.repeat(500)}`);

  test.each([
    [/page size is at most 100/, '{ organisations(first: 101) { totalCount } }'],
    [/search has at most 255/, `{ organisations(filter: { search: "${'x'.repeat(256)}" }) { totalCount } }`],
    [/depth of at most 12; this one has 13/, `{ organisation(id: "1") { ${cycle(5, 'owner { username }')} } }`],
    [/depth of at most 12/, `{ ${'a{'.repeat(20_000)} }`],
    [/30 aliases/, `{ ${times(31, (i) => `a${i}: __typename`)} }`],
    [
      /30 aliases/,
      `{ viewer { ...F } user(username: "x") { ...F } } fragment F on User { ${times(16, (i) => `a${i}: email`)} }`,
    ],
    [/cost of at most/, `query ($n: Int! = 1) { organisations(first: $n) { nodes { ${cycle(3, 'id')} } } }`],
    [/1000 fields/, `{ ${times(5_000, () => '__typename')} }`],
    [/1000 fields/, `{ __typename } ${bomb}`],
    [/100 operations and fragments/, times(101, (i) => `query Q${i} { __typename }`)],
    [/50000 tokens/, `{ organisations(filter: { type: [${times(50_001, () => 'A')}] }) { totalCount } }`],
    [/20000 lines/, `{ __typename } ${'#\n'.repeat(20_000)}`],
    [/name in a query can have at most 128/, `{ ${'a'.repeat(129)}: __typename }`],
    [/`after` has at most 4096/, `{ auditEvents(after: "${'x'.repeat(4_097)}") { nodes { id } } }`],
    [/`id` has at most 255/, `{ contactpersoon(id: "${'x'.repeat(256)}") { id } }`],
    [/`username` has at most 255/, `{ user(username: "${'x'.repeat(256)}") { email } }`],
    [/`type` has at most 100/, `{ organisations(filter: { type: [${times(101, () => 'GEMEENTE')}] }) { totalCount } }`],
    [/nest at most/, register, { input: { naam: 'x', type: 'GEMEENTE', extra: { deepJson } } }],
  ])('a request past a limit is refused by name: %s', async (limit, query, variables = undefined) => {
    const { errors, status = 400 } = await send(query, variables);
    expect(errors).toMatchObject([{ message: expect.stringMatching(limit), extensions: { code: 'LIMIT_EXCEEDED' } }]);
    expect(status).toBeLessThan(500);
  });

  test.each([
    ['introspection', getIntrospectionQuery({ descriptions: true })],
    ['30 aliases', `{ ${times(30, (i) => `a${i}: __typename`)} }`],
    [
      'depth 12',
      `{ organisation(id: "1") { ${times(2, () => 'owner { organisations {')} ${cycle(2, 'sync { problems { code } }')} } } } } } }`,
    ],
    [
      '100 organisations with contacts and users',
      `{ organisations(first: 100) { totalCount nodes { id naam type status website email telefoon adres postcode plaats
        sync { state problems { code message } } owner { ...U } users { ...U }
        contactpersonen { id voornaam tussenvoegsel achternaam email telefoon functie roles invitation user { ...U } } } } }
      fragment U on User { username displayName email enabled admin managed groups lastLogin organisations { id naam } }`,
    ],
  ])('%s is within the limits', async (_title, query) => {
    expect(await send(query)).toEqual(expect.not.objectContaining({ errors: expect.anything() }));
  });

  test.each([
    '{',
    '{ nothing }',
    '{ ...F } fragment F on Query { ...F }',
    '{ organisations(after: "x") { totalCount } }',
  ])('a mistaken query gets an error, not a failure: %s', async (query) => {
    const { errors, status = 400 } = await send(query);
    expect(errors).toHaveLength(1);
    expect(errors[0].extensions?.code).not.toBe('INTERNAL_SERVER_ERROR');
    expect(status).toBeLessThan(500);
  });
});

test('a request of more than 1 MB is refused, over both', async () => {
  const query = `{ __typename } #${'x'.repeat(1_048_576)}`;
  expect(await harness.graphql(query)).toMatchObject({
    status: 413,
    errors: [{ message: expect.stringContaining('1 MB') }],
  });
  expect(await overSocket(query)).toEqual({ closed: 1009 });
});

test.each(['', '%23%'])('the limits hold for a query in a URL that ends in "%s"', async (end) => {
  const query = `{ ${times(31, (i) => `a${i}: __typename`)} }`;
  const response = await fetch(`${harness.gateway.url}/graphql?${new URLSearchParams({ query })}${end}`);
  expect([response.status, await response.text()]).toEqual([400, expect.stringContaining('30 aliases')]);
});

test('a connection runs at most 20 operations at once', async () => {
  const socket = new WebSocket(socketUrl(), 'graphql-transport-ws');
  const send = (message: object) => socket.send(JSON.stringify(message));
  await once(socket, 'open');
  send({ type: 'connection_init', payload: { authorization: basicAuthorization('admin', harness.upstream.password) } });
  await once(socket, 'message');
  const payload = { query: 'subscription { organisationEvents { event { id } } }' };
  for (let id = 1; id <= 21; id += 1) send({ type: 'subscribe', id: String(id), payload });
  const [message] = await once(socket, 'message');
  socket.close();
  expect(JSON.parse(message)).toMatchObject({
    id: '21',
    type: 'error',
    payload: [{ extensions: { code: 'LIMIT_EXCEEDED' } }],
  });
});

test('contacts, bulk calls and registrations have their limits', async () => {
  const people = (count: number) => Array.from({ length: count }, () => harness.person());
  const client = harness.client();
  const register = (count: number, by = client) =>
    outcomeOf(by.registerOrganisation({ input: { naam: 'Grens', type: 'COMMUNITY', contactpersonen: people(count) } }));
  expect(await register(21)).toBe('LIMIT_EXCEEDED contactpersonen');
  expect(await register(501, harness.admin)).toBe('LIMIT_EXCEEDED contactpersonen');
  const ids = Array.from({ length: 201 }, String);
  expect(await outcomeOf(harness.admin.setOrganisationsStatus({ ids, status: 'ACTIEF' }))).toBe('LIMIT_EXCEEDED ids');
  expect((await Promise.all([register(0), register(0), register(0)])).sort()).toEqual(['LIMIT_EXCEEDED', 'ok', 'ok']);
  expect(await register(0, harness.client())).toBe('ok');
});

test('an organisation takes 500 contacts, and an answer that would multiply them is refused', async () => {
  const { id } = await harness.register({ contactpersonen: [] });
  const stuff = (count: number) =>
    harness.gateway.inProcess!.components.store.write(async (tx) => {
      const blank = {
        life: 'present',
        seen: null,
        pending: {},
        sent: {},
        returning: null,
        approved: null,
        vouched: false,
        link: null,
        invitation: null,
      } as const;
      (await tx.organisation(id))!.contacts = Array.from({ length: count }, (_, i) => ({ ...blank, id: `c${i}` }));
    });
  await stuff(500);
  expect(await outcomeOf(harness.admin.addContactpersoon({ organisationId: id, input: harness.person() }))).toBe(
    'LIMIT_EXCEEDED',
  );
  const query = `{ organisation(id: "${id}") { contactpersonen { organisation { contactpersonen { id } } } } }`;
  const { data, errors } = await harness.graphql(query, {}, { as: harness.upstream });
  expect([data, errors]).toMatchObject([null, [{ extensions: { code: 'LIMIT_EXCEEDED' } }]]);
  await stuff(0);
});

describe('signing in', () => {
  test('failures are limited for each client, and charged to that client at Nextcloud', async () => {
    const { calls } = harness.upstream.sandbox!;
    const from = newClientAddress();
    await harness.admin.viewer();
    const guess = (i: number) =>
      harness.graphql('{ __typename }', {}, { as: { user: 'admin', password: `guess ${i}` }, from });
    const statuses = (await Promise.all(Array.from({ length: 20 }, (_, i) => guess(i)))).map(({ status }) => status);

    expect(statuses.sort()).toEqual([...Array(8).fill(401), ...Array(12).fill(429)]);
    expect(calls.filter(({ forwardedFor }) => forwardedFor === from)).toHaveLength(8);
    expect(await outcomeOf(harness.client({ as: harness.upstream, from }).viewer())).toBe('ok');
    expect(await outcomeOf(harness.client({ as: { user: 'admin', password: 'admin' } }).viewer())).toBe('ok');
  });

  test('a wrong credential closes a socket, and brings up no dialogue in a browser', async () => {
    expect(await overSocket('{ __typename }', {}, 'Basic eDp5')).toEqual({ closed: 4403 });
    const { status, headers } = await harness.graphql('{ __typename }', {}, { as: { user: 'x', password: 'y' } });
    expect([status, headers.get('www-authenticate')]).toEqual([401, null]);
  });

  test('an app password works as a bearer token', async () => {
    const result = await overSocket('{ viewer { username } }', {}, `Bearer ${harness.upstream.password}`);
    expect(result).toEqual({ data: { viewer: { username: 'admin' } } });
  });

  test('an account that is disabled in Nextcloud is refused within 30 seconds', async () => {
    const client = harness.client({ as: await harness.upstream.createUser({ id: 'kort' }) });
    await client.viewer();
    await harness.upstream.setEnabled('kort', false);
    const now = Date.now.bind(Date);
    jest.spyOn(Date, 'now').mockImplementation(() => now() + 30_000);
    expect(await outcomeOf(client.viewer())).toBe('UNAUTHENTICATED');
  });
});

test('a compiled query answers as it did before it was compiled, mistakes included', async () => {
  const query = `query ($first: Int!, $filter: OrganisationFilter, $more: Boolean! = true) {
    organisations(first: $first, filter: $filter) { totalCount edges @include(if: $more) { cursor node { naam createdAt } } } }`;
  const cases = [{ first: 1, filter: { search: 'eerste', type: 'LEVERANCIER' } }, { first: 101 }, { first: 'x' }];
  const answer = async (text: string, variables: object) => {
    const { status, data, errors } = await harness.graphql(text, variables);
    return { status, data, errors };
  };
  const interpreted = await Promise.all(cases.map((variables, i) => answer(`${query} #${i}`, variables)));
  for (let round = 0; round < 3; round += 1) {
    // With a variable that differs, so that no kept answer is given.
    expect(await Promise.all(cases.map((variables) => answer(query, { ...variables, round })))).toEqual(interpreted);
  }
  expect(interpreted[0].data.organisations.totalCount).toBe(1);
});

test('CORS is open to the configured origin only', async () => {
  const allowed = async (origin: string) => {
    const headers = {
      origin,
      'access-control-request-method': 'POST',
      'access-control-request-headers': 'authorization',
    };
    return (await fetch(`${harness.gateway.url}/graphql`, { method: 'OPTIONS', headers })).headers.get(
      'access-control-allow-origin',
    );
  };
  expect([await allowed(ORIGIN), await allowed('https://elders.example')]).toEqual([ORIGIN, null]);
});

test('a request is logged under its id, and an internal error tells the caller nothing', async () => {
  const { catalogue } = harness.gateway.inProcess!.components.services;
  jest.spyOn(catalogue, 'organisation').mockRejectedValue(new Error('select secret from table') as never);
  const { errors, headers } = await harness.graphql('{ organisation(id: "1") { id } }');
  expect(errors).toMatchObject([
    { message: expect.not.stringContaining('secret'), extensions: { code: 'INTERNAL_SERVER_ERROR' } },
  ]);
  await eventually(() => {
    const lines = harness.gateway.log
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines.filter(({ requestId }) => requestId === headers.get('x-request-id'))).toMatchObject([
      { level: 'error', err: { message: 'select secret from table' } },
      { level: 'info', route: '/graphql', status: 200 },
    ]);
  });
});

test('health and metrics tell how it stands', async () => {
  const get = (path: string) => fetch(harness.gateway.url + path);
  expect([(await get('/healthz')).status, await (await get('/readyz')).json()]).toEqual([
    200,
    { status: 'ready', database: 'up', nextcloud: 'up' },
  ]);
  const metrics = await (await get('/metrics')).text();
  for (const line of [
    /^orgsync_upstream_request_duration_seconds_count\{route="POST \/ocs\/v2.php\/cloud\/users"\} [1-9]/m,
    /^orgsync_sync_duration_seconds_count [1-9]/m,
    /^orgsync_organisations\{state="in_sync"\} [1-9]/m,
    /^orgsync_organisations\{state="degraded"\} 0/m,
    /^orgsync_cache_hits_total [1-9]/m,
  ]) {
    expect(metrics).toMatch(line);
  }
  expect(metrics).not.toContain('voorbeeld.example');
});

test.each(['POST', 'GET'])('an operationName that names no operation runs nothing, in a %s', async (method) => {
  const naam = harness.upstream.unique('Ongevraagd');
  const query = `mutation A { registerOrganisation(input: { naam: "${naam}", type: LEVERANCIER }) { organisationId } }`;
  const asked = { query, operationName: 'B' };
  const url = `${harness.gateway.url}/graphql`;
  const response = await (method === 'GET'
    ? fetch(`${url}?${new URLSearchParams(asked)}`)
    : fetch(url, { method, headers: { 'content-type': 'application/json' }, body: JSON.stringify(asked) }));
  expect([response.status, await response.json()]).toMatchObject([
    400,
    { errors: [{ extensions: { code: 'OPERATION_RESOLUTION_FAILURE' } }] },
  ]);
  const found = await harness.graphql(
    `{ organisations(filter: { search: "${naam}" }) { totalCount } }`,
    {},
    { as: harness.upstream },
  );
  expect(found.data).toEqual({ organisations: { totalCount: 0 } });
});

test('a subscription that is posted is told to use a WebSocket', async () => {
  const posted = await harness.graphql(
    'subscription { organisationEvents { event { id } } }',
    {},
    { as: harness.upstream },
  );
  expect(posted).toMatchObject({
    status: 400,
    errors: [{ message: expect.stringContaining('WebSocket'), extensions: { code: 'BAD_REQUEST' } }],
  });
});

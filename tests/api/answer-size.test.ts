import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll, describe, expect, jest, test } from '@jest/globals';
import { basicAuthorization } from '../../src/datasources/upstream/upstream-client.js';
import { runCli } from '../support/cli.js';
import { eventually, useHarness } from '../support/harness.js';
import { aliased, LARGEST_LOGO, multiplyingRegistration, registerWithLogo, times } from '../support/large-requests.js';
import { collect, outcomeOf } from '../support/outcomes.js';
import { askOverSocket, socketClient } from '../support/socket.js';

type Variables = Record<string, unknown>;

const harness = useHarness();
const asAdmin = () => ({ authorization: basicAuthorization(harness.upstream.user, harness.upstream.password) });
const tooLarge = (limit: string) => ({
  message: expect.stringContaining(`An answer can hold at most ${limit}`),
  extensions: { code: 'LIMIT_EXCEEDED', limit: 'ANSWER_SIZE' },
});
const LOGOS = 7;
const withLogo: string[] = [];

beforeAll(async () => {
  for (let i = 0; i < LOGOS; i += 1) withLogo.push(await registerWithLogo(harness, `Logo ${i}`));
});
afterEach(() => void jest.restoreAllMocks());

describe.each([
  ['HTTP', (query: string, variables?: Variables) => harness.graphql(query, variables, { as: harness.upstream })],
  [
    'WebSocket',
    (query: string, variables?: Variables) => askOverSocket(harness.gateway, { query, variables }, asAdmin()),
  ],
])('over %s', (name, send) => {
  test('an answer of five logos is given and one of seven is refused, also once the query is compiled', async () => {
    const query = 'query ($n: Int!) { organisations(first: $n, filter: { search: "logo" }) { nodes { extra } } }';
    for (let round = 0; round < 2; round += 1) {
      expect((await send(query, { n: 5, round })).data.organisations.nodes).toHaveLength(5);
      expect(await send(query, { n: 7, round })).toMatchObject({ data: null, errors: [tooLarge('16 MB')] });
    }
  });

  test.each([
    ['characters of three bytes', '€'.repeat(250_000)],
    ['characters that JSON escapes', '\u0001'.repeat(125_000)],
  ])('the size is in bytes as they are sent: %s', async (_title, text) => {
    const { id } = await harness.register({ extra: { logo: text }, contactpersonen: [] });
    const ask = (count: number) => send(`{ organisation(id: "${id}") { ${aliased(count, 'extra')} } }`);
    expect((await ask(22)).errors).toBeUndefined();
    expect((await ask(23)).errors).toMatchObject([tooLarge('16 MB')]);
  });

  test('a mutation with too large an answer tells what it did, without its records', async () => {
    const answer = await send(
      `mutation ($ids: [ID!]!, $id: ID!, $plaats: String) {
        all: setOrganisationsStatus(ids: $ids, status: ACTIEF) { results { organisationId it: organisation { extra } } }
        updateOrganisation(id: $id, input: { plaats: $plaats }) { userErrors { code } organisation { plaats } } }`,
      { ids: withLogo, id: withLogo[0], plaats: name },
    );
    expect(answer.errors).toBeUndefined();
    expect(answer.data).toEqual({
      all: { results: withLogo.map((organisationId) => ({ organisationId, it: null })) },
      updateOrganisation: { userErrors: [], organisation: null },
    });
    expect(answer.extensions.omitted).toMatchObject({
      code: 'LIMIT_EXCEEDED',
      message: expect.stringMatching(/16 MB.*has run/),
    });
    expect(await harness.admin.organisation(withLogo[0])).toMatchObject({ plaats: name, status: 'ACTIEF' });
  });

  test('a query of more values than usual is answered whole', async () => {
    const { id } = await harness.register({ contactpersonen: Array.from({ length: 20 }, () => harness.person()) });
    const nested = `${times(3, () => 'organisation { contactpersonen {')} ${aliased(25, 'roles')} ${times(3, () => '} }')}`;
    const { data } = await send(`{ ${nested.replace('organisation', `organisation(id: "${id}")`)} }`);
    expect(JSON.stringify(data).match(/"a24"/g)).toHaveLength(20 ** 3);
  });

  test('mistakes that repeat the input are few and short', async () => {
    const extra = Object.fromEntries(
      ['x'.repeat(5_000), ...times(2_000, (i) => `p${i}`).split(' ')].map((p) => [p, 1]),
    );
    const { data } = await send(
      `mutation ($id: ID!, $extra: JSONObject) {
        updateOrganisation(id: $id, input: { extra: $extra }) { userErrors { field message } } }`,
      { id: withLogo[0], extra },
    );
    const { userErrors } = data.updateOrganisation;
    expect(userErrors).toHaveLength(1_000);
    expect(JSON.stringify(userErrors[0]).length).toBeLessThan(2_100);
  });

  test.each([
    ['a literal', `{ organisations(first: "${'x'.repeat(5_000)}") { totalCount } }`, {}, 1],
    [
      'variables',
      'query ($type: [OrganisationType!]) { organisations(filter: { type: $type }) { totalCount } }',
      { type: Array(100).fill('x'.repeat(5_000)) },
      11,
    ],
  ])('errors about %s are few and short', async (_title, query, variables, count) => {
    const { errors } = await send(query, variables);
    expect(errors).toHaveLength(count);
    expect(Math.max(...errors.map(({ message }: Error) => message.length))).toBeLessThanOrEqual(1_000);
  });
});

test('an anonymous registration that multiplies its receipt is made, and answered with its id', async () => {
  const { query, variables } = multiplyingRegistration(harness);
  const { data, errors, extensions } = await harness.graphql(query, variables);
  expect([errors, extensions.omitted.code]).toEqual([undefined, 'LIMIT_EXCEEDED']);
  expect(data.made).toMatchObject({ record: null, userErrors: [], sync: { state: expect.any(String) } });
  expect((await harness.settled(data.made.organisationId)).naam).toBe(variables.input.naam);
});

test("lists that are cut short in one mutation's records leave the next one's outcome whole", async () => {
  const { id } = await harness.register({ contactpersonen: Array.from({ length: 20 }, () => harness.person()) });
  const nested = `${times(4, () => 'organisation { contactpersonen {')} id ${times(4, () => '} }')}`;
  const { data, extensions } = await harness.graphql(
    `mutation { first: updateOrganisation(id: "${id}", input: {}) { ${nested} }
      second: updateOrganisation(id: "${id}", input: { naam: "" }) { userErrors { field } } }`,
    {},
    { as: harness.upstream },
  );
  expect(data).toEqual({ first: { organisation: null }, second: { userErrors: [{ field: [expect.anything()] }] } });
  expect(extensions.omitted.message).toContain('150000 values');
});

test('a subscription refuses an event that is too large, and gives the next', async () => {
  const { id } = await harness.register({ contactpersonen: [] });
  const query = `subscription { organisationEvents { organisation { id ${aliased(7, 'extra')} } } }`;
  const client = socketClient(harness.gateway, asAdmin());
  const results: unknown[] = [];
  client.subscribe({ query }, { next: (result) => results.push(result), error: () => {}, complete: () => {} });

  let changes = 0;
  const hearOf = (changed: string, result: object) =>
    eventually(async () => {
      await harness.admin.updateOrganisation({ id: changed, input: { plaats: `Plaats ${(changes += 1)}` } });
      expect(results).toContainEqual(expect.objectContaining(result));
    });
  await hearOf(withLogo[1], { data: null, errors: [tooLarge('16 MB')] });
  await hearOf(id, { data: { organisationEvents: { organisation: expect.objectContaining({ id }) } } });
  await client.dispose();
});

test('no more logos are loaded than the answer has room for', async () => {
  const loads = jest.spyOn(harness.gateway.inProcess!.components.store.largeValues, 'fill');
  const query = `{ organisation(id: "${withLogo[0]}") { ${aliased(30, 'extra')} } }`;
  const answer = await harness.graphql(query, {}, { as: harness.upstream });
  expect([loads.mock.calls.length, answer]).toMatchObject([5, { data: null, errors: [tooLarge('16 MB')] }]);
});

test('the client and the export page through more logos than one answer holds', async () => {
  const found = await collect(harness.admin.organisationsWithContacts({ filter: { search: 'logo' } }));
  expect(found.map(({ id, extra }) => [id, extra?.logo === LARGEST_LOGO])).toEqual(withLogo.map((id) => [id, true]));
  expect(await outcomeOf(collect(harness.admin.organisations({ first: 101 })))).toBe('LIMIT_EXCEEDED');

  const file = join(harness.gateway.settings.DATA_DIR!, 'export.json');
  const { user, password } = harness.upstream;
  const settings = { ORGSYNC_URL: harness.gateway.url, ORGSYNC_USER: user, ORGSYNC_PASSWORD: password };
  expect(await runCli(['export', file], settings)).toMatchObject({ code: 0, stderr: '' });
  const exported: { id: string }[] = JSON.parse(readFileSync(file, 'utf8'));
  expect(exported.map(({ id }) => id)).toEqual(expect.arrayContaining(withLogo));
});

test('the longest cursor that a list gives out is taken back', async () => {
  const names = ['乙', '甲'].map((letter) => letter.repeat(255));
  for (const naam of names) await harness.register({ naam, plaats: 'Langstraat', contactpersonen: [] });
  const found = await collect(harness.admin.organisations({ first: 1, filter: { search: 'langstraat' } }));
  expect(found.map(({ naam }) => naam).sort()).toEqual(names);
});

import { hash } from 'node:crypto';
import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import { afterEach, beforeAll, describe, expect, jest, test } from '@jest/globals';
import { basicAuthorization } from '../../src/datasources/upstream/upstream-client.js';
import { useHarness } from '../support/harness.js';
import { aliased } from '../support/large-requests.js';

const harness = useHarness();
const sha256 = (text: string) => hash('sha256', text);
const asAdmin = () => ({ authorization: basicAuthorization(harness.upstream.user, harness.upstream.password) });
const hashOf = (query: string) => ({ extensions: { persistedQuery: { version: 1, sha256Hash: sha256(query) } } });

async function send(method: string, asked: object, headers: Record<string, string> = {}) {
  const texts = Object.entries(asked).map(([name, value]) => [name, name === 'query' ? value : JSON.stringify(value)]);
  const response = await fetch(`${harness.gateway.url}/graphql?${method === 'GET' ? new URLSearchParams(texts) : ''}`, {
    method,
    headers: { 'content-type': 'application/json', ...headers },
    body: method === 'POST' ? JSON.stringify(asked) : undefined,
  });
  const { data, errors } = JSON.parse(await response.text());
  const { status } = response;
  return { status, data, code: errors?.[0].extensions.code, cacheControl: response.headers.get('cache-control') };
}

const persist = (query: string, headers = {}) => send('POST', { query, ...hashOf(query) }, headers);

let id: string;
beforeAll(async () => void ({ id } = await harness.register({ naam: 'Eerste' })));
afterEach(() => void jest.restoreAllMocks());

describe.each(['GET', 'POST'])('over %s', (method) => {
  test("Apollo Client's link sends a text once, and again to a gateway that does not know it", async () => {
    const sent: string[] = [];
    const watched: typeof fetch = (url, init) => {
      const hasText = 'query' in JSON.parse(String(init?.body ?? '{}'));
      sent.push(`${init?.method} ${hasText ? 'text' : 'hash'}`);
      return fetch(url, init);
    };
    const client = new ApolloClient({
      cache: new InMemoryCache(),
      link: new PersistedQueryLink({ sha256, useGETForHashedQueries: method === 'GET' }).concat(
        new HttpLink({ uri: `${harness.gateway.url}/graphql`, fetch: watched, headers: asAdmin() }),
      ),
    });
    const query = gql(`query ${method}($id: ID!) { organisation(id: $id) { id naam } }`);
    const ask = async () => {
      const { data } = await client.query({ query, variables: { id }, fetchPolicy: 'network-only' });
      expect(data).toMatchObject({ organisation: { naam: 'Eerste' } });
      return sent.splice(0);
    };
    const [miss, hit] = [[`${method} hash`, 'POST text'], [`${method} hash`]];
    expect([await ask(), await ask()]).toEqual([miss, hit]);
    await harness.gateway.restart();
    expect([await ask(), await ask()]).toEqual([miss, hit]);

    const mutation = gql(`mutation ${method}($id: ID!, $plaats: String) {
      updateOrganisation(id: $id, input: { plaats: $plaats }) { organisationId } }`);
    for (const plaats of ['Ede', method]) await client.mutate({ mutation, variables: { id, plaats } });
    expect(sent).toEqual(['POST hash', 'POST text', 'POST hash']);
    expect((await harness.admin.organisation(id))?.plaats).toBe(method);
  });

  test('a hash runs with the rights of whoever sends it, also when its answer is kept', async () => {
    const query = `query ${method} { organisation(id: "${id}") { sync { state } } }`;
    await persist(query, asAdmin());
    const runs = jest.spyOn(harness.gateway.inProcess!.components.services.catalogue, 'organisation');
    for (let round = 0; round < 4; round += 1) {
      expect((await send(method, hashOf(query), asAdmin())).data.organisation.sync).toEqual({ state: 'IN_SYNC' });
      expect((await send(method, hashOf(query))).data.organisation.sync).toBeNull();
    }
    expect(runs.mock.calls.length).toBeLessThan(8);
    expect((await send(method, hashOf(query), { authorization: 'Basic eDp5' })).status).toBe(401);
  });

  test.each([
    ['past a limit', `{ ${aliased(31, '__typename')} }`, 'LIMIT_EXCEEDED'],
    ['invalid', '{ nothing }', 'GRAPHQL_VALIDATION_FAILED'],
  ])('a query that is %s is not kept', async (_title, query, code) => {
    expect(await send(method, { query, ...hashOf(query) })).toMatchObject({ status: 400, code });
    expect(await send(method, hashOf(query))).toEqual({
      status: 200,
      code: 'PERSISTED_QUERY_NOT_FOUND',
      cacheControl: 'no-store',
    });
  });

  test('the variables that come with a hash are held to the limits', async () => {
    const query = 'query ($first: Int!) { organisations(first: $first) { totalCount } }';
    await persist(query);
    const deep = JSON.parse(`${'['.repeat(60)}${']'.repeat(60)}`);
    for (const variables of [{ first: 101 }, { first: 1, deep }]) {
      expect((await send(method, { ...hashOf(query), variables })).code).toBe('LIMIT_EXCEEDED');
    }
  });

  test("a query cannot take another's hash", async () => {
    const query = `query ${method} { __typename }`;
    const other = { query: '{ viewer { username } }', ...hashOf(query) };
    expect(await send(method, other)).toMatchObject({ status: 400, code: 'BAD_USER_INPUT' });
    expect((await send(method, hashOf(query))).code).toBe('PERSISTED_QUERY_NOT_FOUND');
  });

  test.each([
    true,
    { version: 2, sha256Hash: sha256('') },
    { version: 1 },
    { version: 1, sha256Hash: 'abc' },
    { version: 1, sha256Hash: { toString: null } },
  ])("a persistedQuery of %j is the caller's mistake", async (persistedQuery) => {
    expect(await send(method, { extensions: { persistedQuery } })).toMatchObject({
      status: 400,
      code: 'BAD_USER_INPUT',
    });
  });
});

test('a GET runs no mutation by its hash', async () => {
  const query = `mutation { updateOrganisation(id: "${id}", input: { adres: "Markt 1" }) { organisationId } }`;
  expect((await persist(query)).code).toBe('UNAUTHENTICATED');
  expect((await send('GET', hashOf(query), asAdmin())).status).toBe(405);
  expect((await harness.admin.organisation(id))?.adres).toBeNull();
  expect((await send('POST', hashOf(query), asAdmin())).data.updateOrganisation.organisationId).toBe(id);
});

test('the texts that are kept are bounded, each and together', async () => {
  const padded = (name: string, length: number) => `query ${name} { __typename } #`.padEnd(length, 'x');
  const isKept = async (query: string) => (await send('POST', hashOf(query))).code === undefined;
  const tooLong = padded('Long', 100_001);
  expect([(await persist(tooLong)).data, await isKept(tooLong)]).toEqual([{ __typename: 'Query' }, false]);
  const queries = Array.from({ length: 45 }, (_, i) => padded(`Q${i}`, 100_000));
  for (const query of queries) await persist(query);
  expect([await isKept(queries[0]), await isKept(queries[44])]).toEqual([false, true]);
});

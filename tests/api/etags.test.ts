import { hash } from 'node:crypto';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { basicAuthorization } from '../../src/datasources/upstream/upstream-client.js';
import { useHarness } from '../support/harness.js';

const FRONTEND = 'https://catalogus.example';
const harness = useHarness({ settings: { CORS_ORIGINS: FRONTEND } });
/** By the third time, the gateway gives the answer that it has kept. */
const ROUNDS = 4;
const NOT_KEPT = { cacheControl: 'no-store', etag: null };

async function get(query: string | Record<string, string>, headers: Record<string, string> = {}) {
  const search = new URLSearchParams(typeof query === 'string' ? { query } : query);
  const response = await fetch(`${harness.gateway.url}/graphql?${search}`, { headers });
  return {
    status: response.status,
    text: await response.text(),
    etag: response.headers.get('etag')!,
    cacheControl: response.headers.get('cache-control'),
    vary: response.headers.get('vary'),
    allowed: response.headers.get('access-control-allow-origin'),
  };
}

let id: string;
let query: string;
beforeAll(async () => {
  ({ id } = await harness.register({ naam: 'Eerste' }));
  query = `{ organisation(id: "${id}") { naam sync { state } } }`;
});

test.each([
  ['that the gateway keeps', () => query],
  ['that it works out each time', () => '{ viewer { username } }'],
])('an anonymous answer %s has an ETag, and a cache must ask before each use', async (_title, text) => {
  const first = await get(text(), { origin: FRONTEND });
  expect(first).toMatchObject({
    status: 200,
    etag: expect.stringMatching(/^"[\w-]+"$/),
    cacheControl: 'no-cache',
    vary: 'Accept, Authorization, Cookie, Origin',
    allowed: FRONTEND,
  });
  const holding = (held: string) => get(text(), { origin: FRONTEND, 'if-none-match': held });
  for (const held of [first.etag, `W/${first.etag}`, `"a,b" , ${first.etag},"c"`, '*']) {
    expect(await holding(held)).toEqual({ ...first, status: 304, text: '' });
  }
  for (const held of ['"other"', first.etag.slice(1, -1), '"*"', '']) expect(await holding(held)).toEqual(first);
});

test('a persisted query has the ETag of its text', async () => {
  const extensions = JSON.stringify({ persistedQuery: { version: 1, sha256Hash: hash('sha256', query) } });
  const { etag } = await get({ query, extensions });
  expect((await get({ extensions }, { 'if-none-match': etag })).status).toBe(304);
});

test('the ETag differs for each media type', async () => {
  const { etag } = await get(query, { accept: 'application/json' });
  expect((await get(query, { accept: 'application/graphql-response+json', 'if-none-match': etag })).status).toBe(200);
});

test('the ETag lasts until the answer changes, as when the organisation stops being public', async () => {
  const { id } = await harness.register({ naam: 'Tweede' });
  const query = `{ organisation(id: "${id}") { naam } }`;
  const held = { 'if-none-match': (await get(query)).etag };
  await harness.admin.updateOrganisation({ id, input: { plaats: 'Ede' } });
  for (let round = 0; round < ROUNDS; round += 1) expect((await get(query, held)).status).toBe(304);
  await harness.admin.setOrganisationStatus({ id, status: 'INACTIEF' });
  expect(await get(query, held)).toMatchObject({ status: 200, text: expect.stringContaining('"organisation":null') });
});

test.each([
  ['a failed field', '{ organisations(first: 101) { totalCount } }', {}],
  ['an invalid query', '{ nothing }', {}],
  ['a mutation', 'mutation { sweep { checked } }', {}],
  ['wrong credentials', '{ __typename }', { authorization: 'Basic eDp5' }],
  ['a media type that the gateway lacks', '{ __typename }', { accept: 'text/csv' }],
])('the answer to %s is kept nowhere', async (_title, query, headers) => {
  for (let round = 0; round < ROUNDS; round += 1) {
    const answer = await get(query, { ...headers, 'if-none-match': '*' });
    expect(answer).toMatchObject({ ...NOT_KEPT, text: expect.stringContaining('"errors"') });
  }
});

test('the answer to a POST is kept nowhere, also after the same GET', async () => {
  for (let round = 0; round < ROUNDS; round += 1) {
    await get(query);
    const { headers } = await harness.graphql(query);
    expect({ cacheControl: headers.get('cache-control'), etag: headers.get('etag') }).toEqual(NOT_KEPT);
  }
});

describe('a known caller', () => {
  async function expectOwnAnswers(credentials: Record<string, string>) {
    for (let round = 0; round < ROUNDS; round += 1) {
      const anonymous = await get(query);
      expect(anonymous.text).toContain('"sync":null');
      const answer = await get(query, { ...credentials, 'if-none-match': `${anonymous.etag}, *` });
      expect(answer).toMatchObject({ ...NOT_KEPT, status: 200, text: expect.stringContaining('IN_SYNC') });
    }
  }

  test('with a password gets their own answer, which no cache may keep', () =>
    expectOwnAnswers({ authorization: basicAuthorization(harness.upstream.user, harness.upstream.password) }));

  test('with a key does too, until the moment that it is revoked', async () => {
    const asAdmin = async (mutation: string) => (await harness.graphql(mutation, {}, { as: harness.upstream })).data.it;
    const { apiKey, secret } = await asAdmin(
      'mutation { it: createApiKey(input: { name: "Partner", access: READ }) { apiKey { id } secret } }',
    );
    const credentials = { authorization: `Bearer ${secret}` };
    await expectOwnAnswers(credentials);
    await asAdmin(`mutation { it: revokeApiKey(id: "${apiKey.id}") { userErrors { code } } }`);
    expect(await get(query, credentials)).toMatchObject({ ...NOT_KEPT, status: 401 });
  });

  test('with a cookie does too, from a page that may use it, until the moment that they sign out', async () => {
    const { gateway, upstream } = harness;
    const post = (path: string, headers: object, body?: URLSearchParams) =>
      fetch(gateway.url + path, {
        method: 'POST',
        redirect: 'manual',
        headers: { origin: gateway.url, ...headers },
        body,
      });
    const form = new URLSearchParams({ username: upstream.user, password: upstream.password });
    const [cookie] = (await post('/auth/sign-in', {}, form)).headers.getSetCookie()[0].split(';');
    const credentials = { cookie, origin: gateway.url };
    await expectOwnAnswers(credentials);
    expect(await get(query, { cookie, origin: FRONTEND })).toEqual(await get(query, { origin: FRONTEND }));
    await post('/auth/sign-out', { cookie });
    expect((await get(query, credentials)).text).toContain('"sync":null');
  });
});

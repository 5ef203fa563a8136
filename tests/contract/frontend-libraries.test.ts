/** Relay and Apollo Client, as they come, against a gateway. */
import { execFile } from 'node:child_process';
import { copyFile, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { basicAuthorization } from '../../src/datasources/upstream/upstream-client.js';
import { useHarness } from '../support/harness.js';

const require = createRequire(import.meta.url);
const relay = require('relay-runtime');

const harness = useHarness();

const SCREEN = `
  graphql\`
    fragment screen_list on Query
    @refetchable(queryName: "screenListQuery")
    @argumentDefinitions(
      first: { type: "Int", defaultValue: 2 }
      after: { type: "String" }
      last: { type: "Int" }
      before: { type: "String" }
    ) {
      organisations(first: $first, after: $after, last: $last, before: $before) @connection(key: "screen_organisations") {
        edges { node { id naam } }
      }
    }
  \`;
  graphql\`
    fragment screen_organisation on Organisation @refetchable(queryName: "screenOrganisationQuery") {
      plaats
      contactpersonen { displayName user { username } }
    }
  \`;
  graphql\`
    fragment screen_user on User @refetchable(queryName: "screenUserQuery") { username contactpersonen { roles } }
  \`;
`;

describe('Relay', () => {
  const NAMES = ['Aalten', 'Bergen', 'Cuijk', 'Dongen', 'Ede'];
  let folder: string;

  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), 'orgsync-relay-'));
    await mkdir(join(folder, 'src'));
    await writeFile(join(folder, 'src/screen.js'), SCREEN);
    await copyFile('schema.graphql', join(folder, 'schema.graphql'));
    const config = { src: 'src', schema: 'schema.graphql', language: 'javascript', eagerEsModules: false };
    await writeFile(join(folder, 'relay.config.json'), JSON.stringify(config));
    await promisify(execFile)(require('relay-compiler'), ['--noWatchman'], { cwd: folder });
    for (const naam of NAMES) await harness.register({ naam, status: 'CONCEPT', contactpersonen: [] });
  });
  afterAll(() => rm(folder, { recursive: true, force: true }));

  const compiled = (name: string) => require(join(folder, `src/__generated__/${name}.graphql.js`));

  /** Gives a function that runs a fragment's own query, and reads the fragment from Relay's store. */
  function screenOf(name: string) {
    const network = relay.Network.create(async ({ text }: { text: string }, variables: object) => {
      const { data, errors } = await harness.graphql(text, variables, { as: harness.upstream });
      expect(errors).toBeUndefined();
      return { data };
    });
    const environment = new relay.Environment({ network, store: new relay.Store(new relay.RecordSource()) });
    const fragment = compiled(name);
    return async (variables: object) => {
      const data = await relay.fetchQuery(environment, fragment.metadata.refetch.operation, variables).toPromise();
      const snapshot = environment.lookup(relay.getSelector(fragment, data.node ?? data));
      expect(snapshot.isMissingData).toBe(false);
      return snapshot.data;
    };
  }

  test.each([
    ['forward', {}, 'hasNextPage', 'endCursor'],
    ['backward', { last: 2 }, 'hasPreviousPage', 'startCursor'],
  ])('pages a connection %s, into one list', async (direction, start, hasMore, cursor) => {
    const load = screenOf('screen_list');
    const { connection } = compiled('screen_list').metadata.refetch;
    let { organisations } = await load(start);
    const lengths = [organisations.edges.length];
    while (organisations.pageInfo[hasMore]) {
      // As `usePaginationFragment` does.
      const variables = relay.getPaginationVariables(direction, 2, organisations.pageInfo[cursor], {}, {}, connection);
      ({ organisations } = await load(variables));
      lengths.push(organisations.edges.length);
    }
    expect(lengths).toEqual([2, 4, 5]);
    expect(organisations.edges).toMatchObject(NAMES.map((naam) => ({ node: { naam } })));
  });

  test('refetches an organisation and an account through `node`', async () => {
    const { id, contacts } = await harness.register({ status: 'CONCEPT', plaats: 'Ede' });
    const { username } = contacts[0].user!;
    const refetch = screenOf('screen_organisation');
    expect(await refetch({ id })).toMatchObject({ plaats: 'Ede', contactpersonen: [{ user: { username } }] });
    await harness.admin.updateOrganisation({ id, input: { plaats: 'Epe' } });
    expect(await refetch({ id })).toMatchObject({ plaats: 'Epe' });

    const { data } = await harness.graphql(`{ user(username: "${username}") { id } }`, {}, { as: harness.upstream });
    expect(await screenOf('screen_user')(data.user)).toMatchObject({
      username,
      contactpersonen: [{ roles: contacts[0].roles }],
    });
  });
});

test('Apollo Client, with no cache settings, shows a user as enabled after the approval that enabled them', async () => {
  const { id, contacts } = await harness.register({ status: 'CONCEPT' });
  const headers = { authorization: basicAuthorization(harness.upstream.user, harness.upstream.password) };
  const link = new HttpLink({ uri: `${harness.gateway.url}/graphql`, headers });
  const client = new ApolloClient({ link, cache: new InMemoryCache() });
  const account = {
    query: gql('query ($username: String!) { user(username: $username) { id displayName enabled } }'),
    variables: { username: contacts[0].user!.username },
  };
  expect((await client.query(account)).data).toMatchObject({ user: { enabled: false } });

  const mutation = gql(`mutation ($id: ID!) {
    setOrganisationStatus(id: $id, status: ACTIEF) { organisation { id contactpersonen { id user { id enabled } } } }
  }`);
  await client.mutate({ mutation, variables: { id } });

  expect(client.readQuery(account)).toMatchObject({
    user: { enabled: true, displayName: contacts[0].user!.displayName },
  });
  client.stop();
});

/** Requests that could take far more memory than they are long, to a gateway that has little. */
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import type { Client } from 'graphql-ws';
import { basicAuthorization } from '../../src/datasources/upstream/upstream-client.js';
import { useHarness } from '../support/harness.js';
import { aliased, LARGEST_LOGO, multiplyingRegistration, registerWithLogo, times } from '../support/large-requests.js';
import { report } from '../support/resilience.js';
import { answerTo, socketClient } from '../support/socket.js';

interface Operation {
  query: string;
  variables?: Record<string, unknown>;
}

const AT_ONCE = 12;
const long = (seed: number) => `${seed}`.padEnd(1_000_000, 'x');
const padding = (seed: number) => `#${long(seed).slice(0, 900_000)}€`;

(process.env.TEST_DATABASE_URL ? describe : describe.skip)('a gateway with a heap of 512 MB', () => {
  const settings = { NODE_OPTIONS: '--max-old-space-size=512' };
  let socket: Client;
  afterAll(() => socket.dispose());
  const harness = useHarness({ database: 'server', spawned: true, settings });
  let [withLogo, crowded] = ['', ''];

  beforeAll(async () => {
    // Opened while the gateway is idle: a busy one can miss the three seconds that a socket has to sign in.
    socket = socketClient(
      harness.gateway,
      { authorization: basicAuthorization('admin', harness.upstream.password) },
      false,
    );
    withLogo = await registerWithLogo(harness, 'Logo');
    const contactpersonen = Array.from({ length: 40 }, () => harness.person());
    crowded = (await harness.register({ beschrijving: 'lang '.repeat(2_000), contactpersonen })).id;
  });

  const overHttp = ({ query, variables }: Operation) => harness.graphql(query, variables, { as: harness.upstream });
  const overSocket = (operation: Operation) => answerTo(operation, socket);

  async function expectToServeOn() {
    const { data } = await harness.graphql(`{ organisation(id: "${crowded}") { id } }`);
    expect([data, harness.gateway.process!.output.stderr]).toEqual([{ organisation: { id: crowded } }, '']);
  }

  async function timed<Result>(title: string, work: () => Promise<Result>): Promise<Result> {
    const start = performance.now();
    return work().finally(() => report(`${title}: ${Math.round(performance.now() - start)} ms`));
  }

  const withText = (type: string, field: string) => (seed: number) => ({
    query: `query ($text: ${type}) { ${aliased(30, field)} }`,
    variables: { text: long(seed) },
  });
  const filtered = (type: unknown[]) => ({
    query: `query ($type: [OrganisationType!]) { ${aliased(30, 'organisations(filter: { type: $type }) { totalCount }')} }`,
    variables: { type },
  });
  const nested = (levels: number, leaf: string) => ({
    query: `{ organisation(id: "${crowded}") {
      ${times(levels, () => 'contactpersonen { organisation {')} ${leaf} ${times(levels, () => '} }')} } }`,
  });

  const OVERSIZED: [string, RegExp, (seed: number) => Operation][] = [
    ['a cursor', /`after` has at most 4096/, withText('String', 'organisations(after: $text) { totalCount }')],
    [
      'a search',
      /search has at most 255/,
      withText('String', 'contactpersonen(filter: { search: $text }) { totalCount }'),
    ],
    ['an id', /`id` has at most 255/, withText('ID!', 'organisation(id: $text) { id }')],
    [
      'an id in a filter',
      /`organisationId` has at most 255/,
      withText('ID', 'contactpersonen(filter: { organisationId: $text }) { totalCount }'),
    ],
    ['a username', /`username` has at most 255/, withText('String!', 'user(username: $text) { username }')],
    [
      'an id in a bulk call',
      /`ids` has at most 255/,
      (seed) => ({
        query: `mutation { setOrganisationsStatus(ids: ["${long(seed)}"], status: ACTIEF) { __typename } }`,
      }),
    ],
    ['a list in a filter', /`type` has at most 100 values/, () => filtered(Array(90_000).fill('GEMEENTE'))],
    ['a list of mistakes', /invalid value/, () => filtered(Array(450_000).fill(1))],
    [
      'a logo under aliases',
      /at most 16 MB/,
      () => ({ query: `{ organisation(id: "${withLogo}") { ${aliased(30, 'extra')} } }` }),
    ],
    ['a long text in nested lists', /at most 16 MB/, () => nested(2, aliased(30, 'beschrijving'))],
    [
      'long aliases in nested lists',
      /at most 16 MB/,
      () =>
        nested(
          3,
          times(3, (i) => `${`a${i}`.padEnd(128, 'x')}: id`),
        ),
    ],
    ['many values in nested lists', /at most 1000000 values/, () => nested(3, aliased(30, 'sync { state }'))],
    [
      'many values that are waited for',
      /values that have to be looked up/,
      () => nested(3, aliased(5, 'owner { organisations { id } }')),
    ],
    ['many rows', /at most 110000 rows/, () => nested(4, 'id')],
    [
      'an alias in introspection',
      /name in a query can have at most 128/,
      (seed) => ({ query: `{ __schema { types { fields { a${long(seed)}: name } } } }` }),
    ],
    [
      'introspection under aliases',
      /cost of at most/,
      () => ({
        query: `{ ${aliased(30, '__schema { types { ...Type fields { type { ...Type ofType { ...Type ofType { ...Type } } } } } }')} }
          fragment Type on __Type { fields { description args { description } type { description } } }`,
      }),
    ],
    ['comments', /at most 20000 lines/, (seed) => ({ query: `{ __typename } #${seed}${'\n#'.repeat(330_000)}` })],
  ];

  test.each(OVERSIZED)('refuses %s, and serves on', async (title, message, operation) => {
    await timed(`${title}, alone`, () => overHttp(operation(AT_ONCE)));
    const answers = await timed(`${title}, ${AT_ONCE} at once`, () =>
      Promise.all(Array.from({ length: AT_ONCE }, (_, i) => (i % 2 ? overHttp : overSocket)(operation(i)))),
    );
    for (const answer of answers) {
      expect(answer.errors?.[0].message ?? JSON.stringify(answer).slice(0, 100)).toMatch(message);
      expect(JSON.stringify(answer).length).toBeLessThan(20_000);
    }
    await expectToServeOn();
  });

  test('gives more logos at once than its heap holds', async () => {
    const query = `{ organisation(id: "${withLogo}") { ${aliased(5, 'extra')} } }`;
    const lengthIn = async (run: number): Promise<number> => {
      const { data, errors } = await overHttp({ query, variables: { run } });
      // On a slow machine some wait too long for a connection, and are told to try again.
      if (errors?.every(({ extensions }) => extensions.code === 'DATABASE_UNAVAILABLE')) return lengthIn(run);
      expect(errors).toBeUndefined();
      return data.organisation.a4.logo.length;
    };
    const lengths = Array.from({ length: 4 * AT_ONCE }, (_, run) => lengthIn(run));
    expect(new Set(await timed('logos', () => Promise.all(lengths)))).toEqual(new Set([LARGEST_LOGO.length]));
    await expectToServeOn();
  });

  test('refuses an id in a subscription, and serves on', async () => {
    const query = `subscription { organisationEvents(organisationId: "${long(0)}") { event { id } } }`;
    expect((await overSocket({ query })).errors).toMatchObject([
      { message: '`organisationId` has at most 255 characters.' },
    ]);
    await expectToServeOn();
  });

  test('answers a registration that multiplies its receipt without the receipt, and serves on', async () => {
    const { query, variables } = multiplyingRegistration(harness);
    const { data, extensions } = await timed('a receipt', () => harness.graphql(query, variables));
    expect(data.made).toMatchObject({ organisationId: expect.any(String), record: null });
    expect(extensions.omitted.message).toContain('at most 16 MB');
    await expectToServeOn();
  });

  // Each is within the limits, and together they are more than the heap if a cache keeps them.
  test.each([
    ['long queries that come back', 200, 3, (seed: number) => `{ __typename } ${padding(seed)}`],
    [
      'names out of long queries',
      320,
      1,
      (seed: number) => `{ user(username: "nobody-at-all-${seed}") { email } } ${padding(seed)}`,
    ],
    ['queries of many comments', 400, 1, (seed: number) => `{ __typename } #${seed}${'\n#'.repeat(19_000)}`],
  ])(
    'keeps no more than it has room for of %s',
    async (title, count, runs, query) => {
      await timed(`${count} ${title}`, async () => {
        for (let seed = 0; seed < count; seed += 1) {
          for (let run = 0; run < runs; run += 1) {
            expect((await overHttp({ query: query(seed), variables: { run } })).errors).toBeUndefined();
          }
        }
      });
      await expectToServeOn();
    },
    300_000,
  );
});

import { beforeAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { cursorFor } from '../../src/services/input/cursors.js';
import { useHarness } from '../support/harness.js';
import { atRest, cheapestDatabase } from '../support/resilience.js';
import { SEED } from '../support/seeded.js';

interface Edge {
  cursor: string;
  node: { id: string; naam?: string; createdAt?: string; updatedAt?: string };
}

const NAMES = ['Ede', 'bergen', 'Bergen', "'s-Hertogenbosch", 'Zwolle', 'Bergen', 'Échteld', 'Aalten', 'Ede'];

const harness = useHarness({ database: cheapestDatabase });
const ids: string[] = [];

beforeAll(async () => {
  for (const [index, naam] of NAMES.entries()) {
    const contactpersonen = [harness.person(index % 2 ? 'anna' : 'bo', { achternaam: naam })];
    const type = index % 2 ? 'GEMEENTE' : 'LEVERANCIER';
    ids.push((await harness.register({ naam, type, status: 'CONCEPT', contactpersonen })).id);
  }
  await atRest(harness);
});

const ask = (list: string, given: string, variables: object, fields = 'id') =>
  harness.graphql(
    `query ($first: Int, $after: String, $last: Int, $before: String) {
      page: ${list}(${given} first: $first, after: $after, last: $last, before: $before) {
        edges { cursor node { ${fields} } } pageInfo { hasPreviousPage hasNextPage startCursor endCursor } } }`,
    variables,
    { as: harness.upstream, from: '198.51.100.1' },
  );

const whole = async (list: string, given: string, fields?: string): Promise<Edge[]> =>
  (await ask(list, given, { first: 100 }, fields)).data.page.edges;

const ORDERS = ['NAAM', 'NAAM_DESCENDING', 'NEWEST_FIRST', 'OLDEST_FIRST', 'RECENTLY_UPDATED'];

describe.each([
  ...ORDERS.map((order) => ['organisations', `orderBy: ${order}`, '{ type: [GEMEENTE] }', 20] as const),
  ['contactpersonen', '', '{ search: "anna" }', 20] as const,
  ['auditEvents', '', '{ actions: ["organisation.registered"] }', 50] as const,
])('%s(%s)', (list, order, filter, defaultSize) => {
  test('any page is that part of the whole list, also from the cursor of a row that the filter leaves out', async () => {
    const all = await whole(list, order);
    const filtered = new Set((await whole(list, `${order} filter: ${filter}`)).map(({ cursor }) => cursor));
    expect([filtered.size > 2, filtered.size < all.length, all.length < 100]).toEqual([true, true, true]);

    const size = fc.option(fc.nat(6), { freq: 3 });
    const place = fc.option(fc.nat(all.length - 1), { freq: 2 });
    const property = fc.asyncProperty(fc.boolean(), size, place, size, place, async (narrow, first, a, last, b) => {
      const places = [...all.keys()].filter((i) => !narrow || filtered.has(all[i].cursor));
      const [from, to] = [a ?? -1, b ?? Infinity];
      const between = places.filter((i) => i > from && i < to);
      const taken =
        last === null ? between.slice(0, first ?? defaultSize) : between.slice(Math.max(between.length - last, 0));
      const edges = taken.map((i) => all[i]);
      const isCut = taken.length < between.length;

      const variables = { first, last, after: all[from]?.cursor, before: all[to]?.cursor };
      const { data } = await ask(list, narrow ? `${order} filter: ${filter}` : order, variables);
      expect(data.page).toEqual({
        edges,
        pageInfo: {
          hasPreviousPage: last === null ? places.some((i) => i <= from) : isCut,
          hasNextPage: last === null ? isCut : places.some((i) => i >= to),
          startCursor: edges[0]?.cursor ?? null,
          endCursor: edges.at(-1)?.cursor ?? (list === 'auditEvents' ? (variables.after ?? expect.any(String)) : null),
        },
      });
    });
    await fc.assert(property, { numRuns: 120, seed: Number(SEED) });
  });
});

test('each order is what its name says', async () => {
  const idsBy = async (order: string) => (await whole('organisations', `orderBy: ${order}`)).map(({ node }) => node.id);
  expect(await idsBy('OLDEST_FIRST')).toEqual(ids);
  expect(await idsBy('NEWEST_FIRST')).toEqual(ids.toReversed());
  expect(await idsBy('NAAM_DESCENDING')).toEqual((await idsBy('NAAM')).reverse());

  // The register's times are in whole seconds.
  await new Promise((resolve) => setTimeout(resolve, 1_100));
  await harness.admin.updateOrganisation({ id: ids[2], input: { plaats: 'Bergen' } });
  const updated = await whole('organisations', 'orderBy: RECENTLY_UPDATED', 'id updatedAt');
  const times = updated.map(({ node }) => node.updatedAt);
  expect([updated[0].node.id, times]).toEqual([ids[2], times.toSorted().reverse()]);
});

test('a cursor of the former order of names works as `before`, in that order', async () => {
  const { data } = await ask('organisations', '', { last: 2, before: cursorFor('naam', ['bergen', '']) }, 'naam');
  const { edges, pageInfo } = data.page;
  expect(edges.map(({ node }: Edge) => node.naam)).toEqual(["'s-Hertogenbosch", 'Aalten']);
  const earlier = await ask('organisations', '', { last: 2, before: pageInfo.endCursor }, 'naam');
  expect(earlier.data.page.edges).toEqual([edges[0]]);
});

test.each(['organisations', 'contactpersonen', 'auditEvents'])('%s names the argument that is wrong', async (list) => {
  const refusals = [
    [{ last: -1 }, 'BAD_USER_INPUT', '`last` cannot be negative'],
    [{ last: 101 }, 'LIMIT_EXCEEDED', 'at most 100'],
    [{ before: 'nonsense' }, 'BAD_USER_INPUT', '`before` is not a cursor'],
    [{ before: cursorFor('oldest', ['', '1']) }, 'BAD_USER_INPUT', '`before` is not a cursor'],
    [{ before: cursorFor('audit', ['', 'x']) }, 'BAD_USER_INPUT', '`before` is not a cursor'],
    [{ before: 'x'.repeat(4_097) }, 'LIMIT_EXCEEDED', '`before` has at most 4096'],
  ] as const;
  for (const [variables, code, words] of refusals) {
    const { errors } = await ask(list, '', variables);
    expect(errors).toMatchObject([{ message: expect.stringContaining(words), extensions: { code } }]);
  }
});

import { randomUUID } from 'node:crypto';
import { beforeAll, expect, test } from '@jest/globals';
import { byVersion, describeRegister } from '../support/upstream/suite.js';
import type { ObjectList } from '../support/upstream/upstream.js';

const COUNT = 22;

describeRegister('lists of objects', { register: 'catalogue' }, (upstream) => {
  const ids = Array.from({ length: COUNT }, () => randomUUID());
  const get = (query: string) =>
    upstream.request<ObjectList>('GET', `${upstream.objectsPath('organisation')}?${query}`);
  const list = async (query: string) => (await get(query)).body;
  const names = async (query: string) => (await list(query)).results.map(({ naam }) => naam);

  beforeAll(async () => {
    for (const [index, id] of ids.entries()) {
      const naam = `Dorp ${String(index).padStart(2, '0')}`;
      await upstream.createObject('organisation', {
        id,
        naam,
        type: 'Gemeente',
        status: index < 3 ? 'Actief' : 'Concept',
      });
    }
  });

  test('a page holds 20 unless told otherwise', async () => {
    expect(await list('')).toMatchObject({ total: COUNT, page: 1, pages: 2, limit: 20, results: { length: 20 } });
    expect((await list('_limit=5000')).results).toHaveLength(COUNT);
  });

  test('_order, _page and _offset pick the rows', async () => {
    expect(await names('_order[naam]=asc&_limit=2&_page=2')).toEqual(['Dorp 02', 'Dorp 03']);
    expect(await names('_order[naam]=desc&_limit=2&_offset=1')).toEqual(['Dorp 20', 'Dorp 19']);
    expect(await list('_limit=2&_offset=900')).toMatchObject({ results: [], total: COUNT, page: 451 });
  });

  test('the UUID as a second sort key makes paging on a tied key complete', async () => {
    const seen: string[] = [];
    for (let page = 1; seen.length < COUNT && page <= COUNT; page += 1) {
      const { results } = await list(`_order[type]=asc&_order[@self.uuid]=asc&_limit=5&_page=${page}`);
      seen.push(...results.map(({ id }) => id));
    }
    expect(seen).toEqual([...ids].sort());
  });

  test('the newest can come first, to the second', async () => {
    const times = (await list('_order[@self.updated]=desc')).results.map((object) => object['@self'].updated);
    expect(times).toEqual([...times].sort().reverse());
    expect(times[0]).toMatch(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\+00:00$/);
  });

  test('a filter takes one value or several, and tells letter case apart on 1.0', async () => {
    expect((await list('status=Actief')).total).toBe(3);
    expect((await list('status[]=Actief&status[]=Concept')).total).toBe(COUNT);
    expect((await list('status=actief')).total).toBe(byVersion(upstream, { '0.2': 3, '1.0': 0 }));
  });

  test('a filter on an unknown property gives an empty list, not an error', async () => {
    expect(await get('nosuch=1')).toMatchObject({ status: 200, body: { results: [], total: 0 } });
  });

  test('_search ignores letter case', async () => {
    expect(await names('_search=dORP%2007')).toEqual(['Dorp 07']);
  });

  test('0.2 ignores _ids, but both select by @self[uuid]', async () => {
    const [a, b] = ids;
    const expected = byVersion(upstream, { '0.2': COUNT, '1.0': 2 });
    expect((await list(`_ids=${a},${b}`)).total).toBe(expected);
    expect((await list(`_ids[]=${a}&_ids[]=${b}`)).total).toBe(expected);
    expect((await names(`@self[uuid][]=${a}&@self[uuid][]=${b}`)).sort()).toEqual(['Dorp 00', 'Dorp 01']);
  });

  test('on 0.2 a metadata filter reaches into other schemas', async () => {
    const { id } = await upstream.createObject('contact', { voornaam: 'Anna' });
    expect((await list(`@self[uuid][]=${id}`)).total).toBe(byVersion(upstream, { '0.2': 1, '1.0': 0 }));
  });

  test('"changed since" finds nothing on 1.0', async () => {
    const { total } = await list('@self[updated][gte]=2020-01-01&_limit=1');
    expect(total >= COUNT).toBe(byVersion(upstream, { '0.2': true, '1.0': false }));
  });

  test('_fields leaves the named properties, the id and the metadata', async () => {
    const [row = {}] = (await list('_fields=naam&_limit=1')).results;
    const inverses = byVersion(upstream, { '0.2': ['contactpersonen', 'deelnemers'], '1.0': [] });
    expect(Object.keys(row).sort()).toEqual(['@self', ...inverses, 'id', 'naam']);
  });

  test('100 ids fit in a URL, and 200 do not', async () => {
    const filter = (length: number) => Array.from({ length }, () => `deelnames[]=${randomUUID()}`).join('&');
    expect((await get(filter(100))).status).toBe(200);
    expect((await get(filter(200))).status).toBe(414);
  });
});

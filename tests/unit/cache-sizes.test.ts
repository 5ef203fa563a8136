import { expect, jest, test } from '@jest/globals';
import { CatalogueCache } from '../../src/datasources/cache/catalogue-cache.js';
import type { Store } from '../../src/datasources/store/store.js';
import { foreignAccount, newOrganisation } from '../../src/domain/new-records.js';

const MEGABYTE_OF_TEXT = 'x'.repeat(500_000);
const names = (count: number) => Array.from({ length: count }, (_, i) => `name ${i}`);
const cacheOver = (ledger: object) => new CatalogueCache({ ledger } as Store, { hits: 0, misses: 0 });

test('organisations are weighed by the memory that they take, not by their JSON', async () => {
  const extra = { tags: Array.from({ length: 100_000 }, () => ({})) };
  const cache = cacheOver({
    organisations: (ids: string[]) => ids.map((id) => newOrganisation(id, new Date(), { extra })),
  });
  await cache.loadOrganisations(names(25));
  expect([cache.organisation('name 0'), cache.organisation('name 24')?.id]).toEqual([undefined, 'name 24']);
});

test('large accounts push out the oldest', async () => {
  const seen = { displayName: '', email: null, enabled: true, groups: [MEGABYTE_OF_TEXT], lastLogin: null };
  const cache = cacheOver({
    accounts: (usernames: string[]) => usernames.map((username) => foreignAccount(username, { ...seen, username })),
  });
  await cache.loadUsers(names(60));
  expect([cache.user('name 0'), cache.user('name 59')?.view?.username]).toEqual([undefined, 'name 59']);
});

test('derived values are weighed once they are known', async () => {
  const cache = cacheOver({});
  const compute = jest.fn(async () => MEGABYTE_OF_TEXT);
  for (const name of [...names(20), 'name 19']) await cache.derive(name, compute);
  expect(compute).toHaveBeenCalledTimes(20);
  await cache.derive('name 0', compute);
  expect(compute).toHaveBeenCalledTimes(21);
});

test('long keys push nothing out, and are told apart', async () => {
  const cache = cacheOver({});
  for (const name of names(20)) await cache.derive(MEGABYTE_OF_TEXT + name, async () => name);
  expect(await cache.derive(`${MEGABYTE_OF_TEXT}name 0`, async () => 'anew')).toBe('name 0');
});

import { describe, expect, test } from '@jest/globals';
import { writingTogether } from '../../src/datasources/store/write-together.js';
import { databaseKinds } from '../support/database/database.js';
import { organisationWith, save, useStore } from '../support/database/store.js';

describe.each(databaseKinds())('writes that arrive together, %s', (kind) => {
  const at = useStore(kind);

  async function counter() {
    const [id] = await save(at.store, organisationWith({ naam: 'Ede' }));
    const write = writingTogether(at.store);
    const count = () =>
      write(async (tx) => ({ revision: tx.revision, count: ++(await tx.organisation(id))!.progress.attempts }));
    return { write, count, stored: async () => (await at.other.ledger.organisation(id))!.progress.attempts };
  }

  test("share a transaction, see each other's edits, and get their own results", async () => {
    const { count, stored } = await counter();
    const results = await Promise.all([count(), count(), count()]);
    expect(results).toEqual([1, 2, 3].map((count) => ({ revision: results[0].revision, count })));
    expect(await stored()).toBe(3);
  });

  test('fail together, and leave nothing behind', async () => {
    const { write, count, stored } = await counter();
    const outcomes = await Promise.allSettled([count(), write(() => Promise.reject(new Error('no')))]);
    expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'rejected']);
    expect([await stored(), (await count()).count]).toEqual([0, 1]);
  });
});

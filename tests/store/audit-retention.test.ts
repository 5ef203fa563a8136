import { beforeEach, describe, expect, test } from '@jest/globals';
import { pino } from 'pino';
import { referenceTo } from '../../src/datasources/store/person-names.js';
import type { Store } from '../../src/datasources/store/store.js';
import { AuditRetention } from '../../src/services/audit/audit-retention.js';
import { databaseKinds } from '../support/database/database.js';
import { useStore } from '../support/database/store.js';

const DAYS = 30;
const DAY_MS = 86_400_000;

describe.each(databaseKinds())('old audit events, %s', (kind) => {
  const at = useStore(kind);
  let lines: { msg: string; deleted?: number; webhookId?: string }[];
  const log = pino({}, { write: (line) => void lines.push(JSON.parse(line)) });
  const prune = (store: Store = at.store) => new AuditRetention(store, DAYS, log).prune(DAYS);
  const event = (age: number, more = {}) => ({
    ...{ at: new Date(Date.now() - age * DAY_MS), actor: 'system', action: 'organisation.updated' },
    ...{ organisationId: 'ede', details: { age }, ...more },
  });
  const add = (...events: ReturnType<typeof event>[]) => at.store.write((tx) => tx.trail.add(events));
  const events = () => at.other.listings.auditEvents(null, 0, 5_000);
  const ages = async () => (await events()).map(({ details }) => details?.age);

  beforeEach(async () => {
    lines = [];
    await at.database.executeSql('truncate audit_event, pruned_event, person_name, webhook cascade');
  });

  test('go when they are past the limit, and leave no hole behind a younger one', async () => {
    await add(...[90, 30.01, 29.99, 60, 0].map((age) => event(age)));
    await prune();
    expect(await ages()).toEqual([29.99, 60, 0]);
    expect(lines).toMatchObject([{ deleted: 2, days: DAYS }]);
  });

  test('the newest stays, and is not overdue', async () => {
    await add(event(50), event(40));
    expect(await at.store.pruning.overdueSeconds(DAYS)).toBeCloseTo(20 * 86_400, -5);
    await prune();
    expect([await ages(), await at.store.pruning.overdueSeconds(DAYS)]).toEqual([[40], 0]);
  });

  test('with nothing to delete, nothing is written', async () => {
    await add(event(1), event(0));
    const before = await at.store.listings.clock();
    await prune();
    expect([await at.store.listings.clock(), lines]).toEqual([before, []]);
  });

  test('go in batches, each once, when two replicas begin together', async () => {
    await add(...Array.from({ length: 2_500 }, () => event(40)), event(0));
    const ids = (await events()).map(({ id }) => Number(id));
    expect(await at.store.pruning.due(DAYS, 1_000)).toEqual({ upToId: ids[999], keptFor: null });
    await Promise.all([prune(), prune(at.other)]);
    expect(await ages()).toEqual([0]);
    expect(lines.reduce((sum, { deleted = 0 }) => sum + deleted, 0)).toBe(2_500);
    expect(await at.other.pruning.lastDeletedId({ within: null }, 0)).toBe(ids[2_499]);
  });

  test('a stop waits for one batch at most', async () => {
    await add(...Array.from({ length: 2_500 }, () => event(40)));
    const retention = new AuditRetention(at.store, DAYS, log);
    retention.start();
    await retention.stop();
    expect(await events()).toHaveLength(1_500);
  });

  test.each([true, false])('stay from the first that a webhook awaits, when its `enabled` is %s', async (enabled) => {
    const endpoint = { id: 'hook', url: 'https://partner.example', actions: ['contact.added'] };
    await at.store.write((tx) => tx.webhooks.add(endpoint, 'secret'));
    await at.database.executeSql(`update webhook set enabled = ${enabled}`);
    await add(event(70), event(60, { action: 'contact.added' }), event(50), event(0));
    await prune();
    expect(await ages()).toEqual([60, 50, 0]);
    expect(lines).toContainEqual(expect.objectContaining({ webhookId: 'hook' }));

    await at.store.write((tx) => tx.webhooks.resume('hook'));
    const { progress } = at.store.webhooks;
    await progress.noteDelivered((await progress.next('hook'))!);
    await prune();
    expect(await ages()).toEqual([0]);
  });

  test('it is known which organisations and actions lost events', async () => {
    await add(event(60), event(50, { organisationId: 'bergen', action: 'contact.added' }));
    await add(event(40, { organisationId: null }), event(0));
    const [ede, bergen, nobodys] = (await events()).map(({ id }) => Number(id));
    await prune();
    const { pruning } = at.other;
    expect([
      await pruning.lastDeletedId({ within: null }, 0),
      await pruning.lastDeletedId({ within: null }, nobodys),
      await pruning.lastDeletedId({ within: ['ede'] }, 0),
      await pruning.lastDeletedId({ within: ['ede'] }, ede),
      await pruning.lastDeletedId({ within: null, actions: ['contact.added'] }, 0),
      await pruning.lastDeletedId({ within: ['ede'], actions: ['contact.added'] }, 0),
    ]).toEqual([nobodys, null, ede, null, bergen, null]);
  });

  test('a former display name goes with the last event that tells whose it was', async () => {
    const names = { account: 'awit', gone: 'Anna Zwart', later: 'Anna Grijs', address: 'anna@ede.example' };
    const [account, gone, later, address] = Object.keys(names).map((_, n) => `00000000-0000-4000-8000-00000000000${n}`);
    await at.database.executeSql(
      'insert into person_name select id, id, name, lower(name) from unnest($1::text[], $2::text[]) as row (id, name)',
      [[account, gone, later, address], Object.values(names)],
    );
    const failed = (age: number, id: string) =>
      event(age, {
        action: 'sync.failed',
        details: { message: `Name account ${referenceTo({ id: account })} ${referenceTo({ id })}: refused.` },
      });
    await add(failed(60, gone), failed(50, later), failed(40, address), failed(0, later));
    await prune();
    const { rows } = await at.database.executeSql('select name from person_name order by id');
    expect(rows).toEqual([names.account, names.later, names.address].map((name) => ({ name })));
  });
});

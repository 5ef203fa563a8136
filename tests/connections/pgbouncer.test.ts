import { randomUUID } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { ServerDatabase } from '../../src/datasources/store/server-database.js';
import { checkDatabase } from '../../src/services/doctor/database-check.js';
import { eventually, openHarness } from '../support/harness.js';
import { closingAfterEach } from './closing.js';
import { startPgBouncer } from './pgbouncer.js';

const closing = closingAfterEach();
const pooledUrl = async (settings?: Record<string, string>) => closing(await startPgBouncer(settings)).url;

test('the gateway registers and activates an organisation, and sends live events', async () => {
  const harness = closing(await openHarness({ spawned: true, settings: { DATABASE_URL: await pooledUrl() } }));
  const { id, contacts } = await harness.register({ status: 'CONCEPT' });
  const stop = new AbortController();
  const statuses: unknown[] = [];
  const listening = (async () => {
    const events = harness.admin.organisationEvents({ organisationId: id }, { signal: stop.signal });
    for await (const { organisation } of events) statuses.push(organisation?.status);
  })();
  closing({ close: () => (stop.abort(), listening) });
  // Only an event shows that the subscription has begun.
  await eventually(async () => {
    await harness.admin.updateOrganisation({ id, input: { plaats: randomUUID() } });
    expect(statuses).toContain('CONCEPT');
  });

  await harness.admin.setOrganisationStatus({ id, status: 'ACTIEF' });
  expect(await harness.settled(id)).toMatchObject({ status: 'ACTIEF', sync: { state: 'IN_SYNC' } });
  await eventually(() => expect(statuses).toContain('ACTIEF'));
  // Mail goes through the job queue.
  expect(await harness.tokenFor(contacts[0]!.email!)).toMatch(/\w/);
});

test('every connection limits idle transactions from its first query on', async () => {
  const database = closing(new ServerDatabase(await pooledUrl()));
  const sql = "select pg_backend_pid() as pid, current_setting('idle_in_transaction_session_timeout') as timeout";
  // The job queue's way in, then the ledger's, then the locks'.
  const answers = [await database.executeSql(sql)];
  const clients = await Promise.all(Array.from({ length: 8 }, () => database.pool.connect()));
  for (const client of clients) answers.push(await client.query(sql, []).finally(() => client.release()));
  await database.tryLock(['any']);
  answers.push(await database['lockSession']!.query(sql));

  const rows = answers.map(({ rows }) => rows[0] as { pid: number; timeout: string });
  expect(new Set(rows.map(({ pid }) => pid)).size).toBe(9);
  expect(rows.map(({ timeout }) => timeout)).toEqual(Array(10).fill('30s'));
});

test('a transaction that is left open is ended, and its lock freed', async () => {
  const database = closing(new ServerDatabase(await pooledUrl()));
  const frozen = await database.pool.connect();
  closing({ close: () => frozen.release() });
  await frozen.query('begin; select pg_advisory_xact_lock(1)', []);
  const tryLock = async () => (await database.executeSql('select pg_try_advisory_xact_lock(1) as free')).rows;

  expect(await tryLock()).toEqual([{ free: false }]);
  await eventually(async () => expect(await tryLock()).toEqual([{ free: true }]), 90_000);
  await expect(frozen.query('commit', [])).rejects.toMatchObject({ code: 'DATABASE_UNAVAILABLE' });
});

test.each<[Record<string, string>, string, RegExp]>([
  [{}, 'ok', /takes the connection/],
  [{ pool_mode: 'transaction' }, 'failure', /pool_mode = session/],
  [{ pool_mode: 'transaction', server_round_robin: '1', min_pool_size: '3' }, 'failure', /pool_mode = session/],
  [{ pool_mode: 'statement' }, 'failure', /pool_mode = session/],
])("with %j, doctor's verdict is %s", async (settings, outcome, message) => {
  const check = await checkDatabase({ databaseUrl: await pooledUrl(settings), dataDir: '' });
  expect(check).toMatchObject({ outcome, message: expect.stringMatching(message) });
});

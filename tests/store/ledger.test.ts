import { randomBytes, randomUUID } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import type { Queue } from '../../src/datasources/store/jobs.js';
import type { LedgerTransaction } from '../../src/datasources/store/ledger-transaction.js';
import { linkAccount, removeContact } from '../../src/domain/contact-edits.js';
import { markChanged } from '../../src/domain/edits.js';
import { rejection } from '../../src/domain/errors.js';
import { foreignAccount } from '../../src/domain/new-records.js';
import { databaseKinds } from '../support/database/database.js';
import { edit, eventually, organisationWith, save, useStore } from '../support/database/store.js';

const AWKWARD = ['nul\0byte', 'lone\ud800half', 'Fryslân 👩‍👩‍👧', `'"\\u0000 $1 %_`, randomBytes(6_000).toString('hex')];
const awkward = AWKWARD.map((text) => [JSON.stringify(text).slice(0, 24), text]);

describe.each(databaseKinds())('the ledger, %s', (kind) => {
  const at = useStore(kind);
  const rows = async (sql: string, ...values: unknown[]) => (await at.database.executeSql(sql, values)).rows;
  const jobsOf = (id: string) =>
    rows(`select name, data from pgboss.job where data->>'organisationId' = $1 order by name`, id);

  describe('records', () => {
    test.each(awkward)('%s comes back whole', async (_title, text) => {
      const record = organisationWith(
        { naam: text, plaats: text, kvkNummer: text, cbsCode: text, extra: { [text]: [text] } },
        { voornaam: text, achternaam: text, email: text },
      );
      const username = randomUUID();
      const seen = { username, displayName: text, email: text, enabled: true, groups: [text], lastLogin: null };
      await at.store.write(async (tx) => {
        tx.addOrganisation(record);
        tx.putAccount(foreignAccount(username, seen));
        tx.audit({ actor: text, action: 'test', organisationId: record.id, subject: text, details: { text } });
        await tx.setMemo('note', text);
      });

      const { ledger, listings } = at.other;
      expect(await ledger.organisation(record.id)).toEqual(record);
      expect(await ledger.organisationsLike({ kvkNummer: text })).toEqual([record]);
      expect((await ledger.account(username))?.seen).toEqual(seen);
      expect(await ledger.memo('note')).toBe(text);
      expect(await listings.auditEvents([record.id], 0, 9)).toMatchObject([{ details: { text } }]);
      expect(await ledger.organisation(text)).toBeUndefined();
    });

    test('memberships and holders follow the record', async () => {
      const username = randomUUID();
      const record = organisationWith({ status: 'ACTIEF', type: 'GEMEENTE' }, { email: 'anna@bergen.example' });
      const [contact] = record.contacts;
      linkAccount(record, contact, username);
      await save(at.store, record);
      await at.store.write((tx) => tx.putAccount({ ...foreignAccount(username, null), origin: 'created' }));
      const { ledger } = at.other;

      const roles = ['ORGANISATIE_BEHEERDER', 'GEBRUIK_BEHEERDER'];
      const organisationId = record.id;
      expect(await ledger.memberships([username])).toEqual([
        { username, organisationId, contactId: contact.id, active: true, proven: true, roles, namingRight: 2 },
      ]);
      expect(await ledger.holdersOf([contact.id])).toEqual([{ contactId: contact.id, organisationId, approved: true }]);
      expect(await ledger.looseAccounts()).toEqual([]);

      await edit(at.store, record.id, (stored) => removeContact(stored, stored.contacts[0]));
      expect(await ledger.memberships([username])).toEqual([]);
      expect(await ledger.looseAccounts()).toMatchObject([{ username }]);
    });

    test('a list of accounts does not overwrite what was written after it was read', async () => {
      const username = randomUUID();
      const listed = { username, displayName: 'Anna', email: null, enabled: true, groups: [], lastLogin: null };
      const { revision } = await at.store.listings.clock();
      await at.store.write((tx) => tx.putAccount(foreignAccount(username, { ...listed, enabled: false })));

      await at.store.write((tx) => tx.noteAccounts([listed], revision, () => true));
      expect((await at.store.ledger.account(username))?.seen?.enabled).toBe(false);
      await at.store.write((tx) => tx.noteAccounts([listed], revision + 1, () => true));
      expect((await at.store.ledger.account(username))?.seen?.enabled).toBe(true);
    });
  });

  describe('a write', () => {
    async function register(tx: LedgerTransaction, id: string): Promise<string> {
      markChanged(tx.addOrganisation({ ...organisationWith({ naam: 'Bergen' }), id }), 'anna', tx.now);
      tx.audit({ actor: 'anna', action: 'organisation.registered', organisationId: id });
      tx.mail({ template: 'registration-received', to: 'anna@bergen.example', organisationId: id });
      await tx.remember(id, { inputHash: 'hash', result: [id] });
      await tx.rates.add(id, 60);
      return id;
    }
    const tracesOf = async (id: string) => ({
      records: (await at.other.ledger.organisations([id])).length,
      events: (await at.other.listings.auditEvents([id], 0, 9)).length,
      jobs: (await jobsOf(id)).length,
      keys: (await at.other.scratch().recall(id)) ? 1 : 0,
      count: await at.other.rates.count(id),
    });
    const NOTHING = { records: 0, events: 0, jobs: 0, keys: 0, count: 0 };

    test('stores the record with its events, its mail and its sync job', async () => {
      const id = await at.store.write((tx) => register(tx, randomUUID()));
      const dueAt = (await at.other.ledger.organisation(id))?.progress.dueAt;

      expect(await tracesOf(id)).toEqual({ records: 1, events: 1, jobs: 2, keys: 1, count: 1 });
      expect(await jobsOf(id)).toMatchObject([{ name: 'mail' }, { name: 'sync', data: { dueAt } }]);
      expect(await at.other.ledger.pendingOrganisationIds()).toContain(id);

      await edit(at.store, id, (record) => (record.pending.naam = 'Bergen NH'));
      expect(await jobsOf(id)).toHaveLength(2);
    });

    test('as a dry run gives its result, and leaves nothing', async () => {
      const id = randomUUID();
      expect(await at.store.write((tx) => register(tx, id), { dryRun: true })).toBe(id);
      expect(await tracesOf(id)).toEqual(NOTHING);
    });

    test.each([
      [
        'a rejection',
        rejection('DUPLICATE', null, {
          en: 'Connection Error BV has this KvK number.',
          nl: 'Dit nummer is in gebruik.',
        }),
      ],
      ['a mistake', Object.assign(new TypeError('Invalid URL'), { code: 'ERR_INVALID_URL' })],
    ])('that ends in %s passes it on, and leaves nothing', async (_title, error) => {
      const id = randomUUID();
      await expect(at.store.write((tx) => register(tx, id).then(() => Promise.reject(error)))).rejects.toBe(error);
      expect(await tracesOf(id)).toEqual(NOTHING);
    });

    test('whose job cannot be stored leaves no record either', async () => {
      const id = randomUUID();
      const write = at.store.write(async (tx) => {
        await register(tx, id);
        tx.mail({ template: 'registration-review', to: 'jsonb refuses \0', organisationId: id });
      });
      await expect(write).rejects.toThrow(/unicode/i);
      expect(await tracesOf(id)).toEqual(NOTHING);
    });

    test('loses no edit to others that run at once', async () => {
      const [id] = await save(at.store, organisationWith({}));
      const count = [at.store, at.other].flatMap((store) =>
        Array.from({ length: 5 }, () => edit(store, id, ({ progress }) => (progress.version += 1))),
      );
      await Promise.all(count);
      expect((await at.store.ledger.organisation(id))?.progress.version).toBe(10);
    });

    test('keeps both edits when it reads one record twice at once', async () => {
      const [id] = await save(at.store, organisationWith({}));
      await at.store.write((tx) =>
        Promise.all([1, 2].map(async () => ((await tx.organisations([id]))[0].progress.version += 1))),
      );
      expect((await at.store.ledger.organisation(id))?.progress.version).toBe(2);
    });
  });

  describe('a job', () => {
    const take = async (queue: Queue, id: string) =>
      (await at.other.jobs.take(queue, 100)).find(({ data }) => data.organisationId === id);
    const skipWaiting = (id: string) => rows('update pgboss.job set start_after = now() where id = $1', id);

    test('is handed out once, and again when it was not finished in time', async () => {
      const organisationId = randomUUID();
      await at.store.jobs.add([{ queue: 'sync', data: { organisationId, dueAt: 'now' } }]);
      const { id } = await eventually(() => take('sync', organisationId));
      expect(await take('sync', organisationId)).toBeUndefined();

      await rows(`update pgboss.job set started_on = started_on - interval '11 seconds' where id = $1`, id);
      await rows('update pgboss.version set maintained_on = null');
      const again = await eventually(() => skipWaiting(id).then(() => take('sync', organisationId)));
      expect(again).toMatchObject({ id, retryCount: 1 });

      await at.store.jobs.finish('sync', id);
      expect(await at.store.jobs.exists('sync', id)).toBe(false);
    });

    test('that failed comes back', async () => {
      const organisationId = randomUUID();
      await at.store.write((tx) => tx.mail({ template: 'invitation-join', to: 'bo@bergen.example', organisationId }));
      const { id } = await eventually(() => take('mail', organisationId));
      await at.store.jobs.retryLater('mail', id);
      await skipWaiting(id);
      expect(await eventually(() => take('mail', organisationId))).toMatchObject({ id, retryCount: 1, retryLimit: 17 });
    });
  });

  describe('keys, counters and tokens', () => {
    const target = () => ({ organisationId: randomUUID(), contactId: randomUUID(), invitationId: randomUUID() });
    const inDays = (days: number) => new Date(Date.now() + days * 86_400_000);

    test.each(awkward)('%s can be a key', async (_title, key) => {
      await at.store.write((tx) => tx.remember(key, { inputHash: 'hash', result: [key] }));
      expect(await at.other.write((tx) => tx.recall(key))).toEqual({ inputHash: 'hash', result: [key] });
      expect(await at.store.rates.add(key, 60)).toBe(1);
    });

    test('of equal requests at once, only the first finds its idempotency key unused', async () => {
      const key = randomUUID();
      const answers = [at.store, at.other, at.store, at.other].map((store) =>
        store.write(async (tx) => {
          const fresh = { inputHash: 'hash', result: [randomUUID()] };
          return ((await tx.recall(key)) ?? (await tx.remember(key, fresh), fresh)).result[0];
        }),
      );
      expect(new Set(await Promise.all(answers)).size).toBe(1);
    });

    test('a counter misses nobody, and is taken back no further than zero', async () => {
      const key = randomUUID();
      const counts = await Promise.all([at.store, at.other, at.store].map(({ rates }) => rates.add(key, 600)));
      expect(counts.sort()).toEqual([1, 2, 3]);
      await at.store.rates.takeBack(key);
      expect(await at.other.rates.count(key)).toBe(2);
      for (let i = 0; i < 3; i += 1) await at.store.rates.takeBack(key);
      expect(await at.other.rates.add(key, 600)).toBe(1);
    });

    test('a counter starts anew after its window', async () => {
      const key = randomUUID();
      await at.store.rates.add(key, -1);
      expect(await at.store.rates.count(key)).toBe(0);
      expect([await at.store.rates.add(key, 600), await at.store.rates.add(key, 600)]).toEqual([1, 2]);
    });

    test('a token is stored only as a hash, which opens nothing', async () => {
      const invitation = target();
      const token = await at.store.tokens.issue(invitation, inDays(7));
      const stored = await rows('select * from invitation_token where invitation_id = $1', invitation.invitationId);

      expect(await at.other.tokens.find(token)).toEqual(invitation);
      expect(JSON.stringify(stored)).not.toContain(token);
      expect(await at.other.tokens.find((stored[0] as { hash: string }).hash)).toBeUndefined();
      await at.store.tokens.discard(invitation.invitationId);
      expect(await at.other.tokens.find(token)).toBeUndefined();
    });

    test('pruning takes what has run out, and keeps a key for more than a day', async () => {
      const { store } = at;
      const tokens = [await store.tokens.issue(target(), inDays(-1)), await store.tokens.issue(target(), inDays(1))];
      for (const age of ['25 hours', '49 hours']) {
        await store.write((tx) => tx.remember(age, { inputHash: age, result: [] }));
        await rows('update idempotency_key set created_at = now() - input_hash::interval where input_hash = $1', age);
      }
      await Promise.all([store.rates.add('over', -1), store.rates.add('running', 600)]);
      await store.prune();

      expect(await store.tokens.find(tokens[0])).toBeUndefined();
      expect(await store.tokens.find(tokens[1])).toBeDefined();
      expect(await store.scratch().recall('49 hours')).toBeUndefined();
      expect(await store.scratch().recall('25 hours')).toBeDefined();
      expect(await rows('select key from rate_counter where resets_at < now()')).toEqual([]);
      expect(await store.rates.count('running')).toBe(1);
    });
  });
});

import { beforeAll, describe, expect, test } from '@jest/globals';
import { CompiledQuery, Kysely, PostgresDialect } from 'kysely';
import type { EventSearch } from '../../src/datasources/store/audit-trail.js';
import { Listings } from '../../src/datasources/store/listings.js';
import * as migration from '../../src/datasources/store/migrations/0006-filters.js';
import type { ContactSearch, OrganisationSearch } from '../../src/datasources/store/searches.js';
import type { Db, Tables } from '../../src/datasources/store/tables.js';
import { blankOrganisation } from '../../src/domain/catalogue.js';
import { foreignAccount } from '../../src/domain/new-records.js';
import { mailRefused } from '../../src/domain/plan/diagnose.js';
import type { Invitation } from '../../src/domain/records.js';
import { databaseKinds } from '../support/database/database.js';
import { organisationWith, save, useStore } from '../support/database/store.js';
import { accountNamed } from '../support/situations/examples.js';

const BY_NAME = { column: 'sort_key' } as const;
const PAGE = { limit: 21 };
const START = Date.parse('2026-01-01T00:00:00Z');
const minute = (count: number) => new Date(START + count * 60_000);

/** 5,000 organisations, 10,000 contacts and 20,000 events. What is searched for below is rare, and sorts anywhere. */
const ROWS = `
  insert into organisation (id, revision, record, deleted, in_register, status, sync_state, search_text,
                            sort_key, sort_name, sort_created, sort_updated, created_ms, kvk, cbs, problems)
  select 'o' || n, 1, repeat('x', 500), false, true, 'ACTIEF', 'IN_SYNC', md5('o' || n),
         md5('o' || n), '', md5('c' || n), md5('u' || n), ${START} + n * 60000::bigint, 10000000 + n, lpad(n::text, 4, '0'),
         case when n % 1000 = 0 then '{MAIL_REFUSED}' else '{}' end::text[]
  from generate_series(1, 5000) as n;

  insert into contact (organisation_id, id, listed, in_register, approved, active, proven, sort_key, sort_name,
                       search_text, roles, invitation, invitation_expires_ms)
  select 'o' || (n + 1) / 2, 'c' || n, true, true, true, true, true, md5('c' || n), '',
         case when n % 2000 = 0 then 'anna vuurtoren' else 'bo ' || left(md5('c' || n), 8) end,
         case when n % 2000 = 0 then '{VNG_RAADPLEGER}' else '{GEBRUIK_RAADPLEGER}' end::text[],
         case when n % 1000 = 0 then 'SENT' else 'ACCEPTED' end,
         case when n % 2000 = 0 then 1 when n % 1000 = 0 then 9e12 end
  from generate_series(1, 10000) as n;

  insert into audit_event (at, actor, action, organisation_id)
  select to_timestamp(${START / 1_000} + n * 60), case when n % 4000 = 0 then 'anonymous' else 'system' end,
         case when n % 4000 = 0 then 'organisation.deleted' else 'group.added' end, 'o' || n % 5000
  from generate_series(1, 20000) as n;

  analyze;
`;

describe.each(databaseKinds())('query plans, %s', (kind) => {
  const at = useStore(kind);
  let db: Db;
  let listings: Listings;
  let queries: CompiledQuery[] = [];

  beforeAll(async () => {
    await at.database.executeSql(ROWS);
    const dialect = new PostgresDialect({ pool: at.database.pool });
    db = new Kysely<Tables>({ dialect, log: ({ query }) => void queries.push(query) });
    listings = new Listings(db);
  });

  async function expectIndexed(index: string, count: number, read: () => Promise<unknown[]>) {
    queries = [];
    expect(await read()).toHaveLength(count);
    const { sql, parameters } = queries.findLast((query) => !query.sql.includes('person_name'))!;
    const { rows } = await db.executeQuery(CompiledQuery.raw(`explain ${sql}`, [...parameters]));
    const plan = rows.flatMap((row) => Object.values(row as object)).join('\n');
    expect(plan).toContain(index);
    expect(plan).not.toContain('Seq Scan');
    return plan;
  }

  test.each<[Partial<OrganisationSearch>, string, number]>([
    [{ kvkNummer: '1000 2500' }, 'organisation_kvk_idx', 1],
    [{ cbsCode: 'GM0363' }, 'organisation_cbs_idx', 1],
    [{ createdAfter: minute(4_995) }, 'organisation_created_ms_idx', 5],
    [{ createdBefore: minute(6) }, 'organisation_created_ms_idx', 5],
    [{ problem: ['MAIL_REFUSED', 'UNKNOWN_MEMBER'] }, 'organisation_problems_idx', 5],
    [{ contact: 'urtor' }, 'contact_trigrams_idx', 5],
    [{ contact: 'A. Vuurtoren' }, 'contact_trigrams_idx', 5],
  ])('organisations with %j come from %s', async (filter, index, count) => {
    const search = { activeOnly: false, within: null, ...filter };
    await expectIndexed(index, count, () => listings.organisationPage(search, BY_NAME, PAGE));
    await expectIndexed(index, count, async () => Array(await listings.countOrganisations(search)));
  });

  test.each<[Partial<ContactSearch>, string, number]>([
    [{ roles: ['VNG_RAADPLEGER'] }, 'contact_roles_idx', 5],
    [{ invitation: ['EXPIRED'] }, 'contact_invitation_', 5],
    [{ invitation: ['SENT', 'NONE'] }, 'contact_invitation_', 5],
  ])('contacts with %j come from %s', async (filter, index, count) => {
    const search = { within: null, ...filter };
    await expectIndexed(index, count, () => listings.contactPage(search, BY_NAME, PAGE));
    await expectIndexed(index, count, async () => Array(await listings.countContacts(search)));
  });

  test.each<[Partial<EventSearch>, string, number]>([
    [{ actions: ['organisation.deleted'] }, 'audit_event_action_id_idx', 5],
    [{ actors: ['anonymous'] }, 'audit_event_actor_id_idx', 5],
    [{ since: minute(19_996) }, 'audit_event_at_idx', 5],
    [{ until: minute(6) }, 'audit_event_at_idx', 5],
  ])('events with %j come from %s', async (filter, index, count) => {
    await expectIndexed(index, count, () => listings.auditPage({ within: null, ...filter }, PAGE));
  });

  test.each(['sort_key', 'sort_created', 'sort_updated'] as const)(
    '%s is read in order, either way',
    async (column) => {
      for (const descending of [false, true]) {
        for (const backwards of [false, true]) {
          const window = { ...PAGE, backwards, [backwards ? 'before' : 'after']: ['8', ''] };
          const read = () =>
            listings.organisationPage({ activeOnly: true, within: null }, { column, descending }, window);
          expect(await expectIndexed(`organisation_${column}_id_idx`, 21, read)).not.toContain('Sort');
        }
      }
    },
  );
});

describe.each(databaseKinds())('migration 0006, %s', (kind) => {
  const at = useStore(kind);
  const UNDO = `
    alter table organisation drop column created_ms, drop column sort_updated, drop column problems;
    alter table contact drop column invitation, drop column invitation_expires_ms;
    update contact set roles = '{}' where username is null;
    alter table account drop column admin;
    drop function trigrams cascade;
    drop index contact_roles_idx, audit_event_action_id_idx, audit_event_actor_id_idx, audit_event_at_idx;
  `;
  const rows = () =>
    Promise.all(
      ['organisation order by id', 'contact order by id', 'account order by username'].map(async (table) =>
        (await at.database.executeSql(`select * from ${table}`)).rows.map((row) => ({
          ...(row as object),
          record: '',
        })),
      ),
    );

  test('fills in what a write would, and dates the invitations that went out', async () => {
    const states: Partial<Invitation>[] = [{}, { accepted: true }, { undelivered: 'waiting' }];
    const people = states.map((_, i) => ({ achternaam: 'Öztürk', email: `p${i}@ede.example` }));
    const record = organisationWith({ naam: 'Ede', type: 'GEMEENTE' }, ...people);
    const metadata = { createdAt: '2025-03-01T10:00:00+01:00', updatedAt: '2025-04-01T10:00:00+02:00' };
    Object.assign(record, { seen: { ...metadata, fields: blankOrganisation() } });
    record.progress.problems = [mailRefused(null)];
    record.contacts.forEach((contact, i) => {
      const link = { id: `i${i}`, purpose: 'password', address: people[i].email, expiresAt: '2026-01-08T00:00:00Z' };
      contact.invitation = { ...link, accepted: false, undelivered: null, ...states[i] } as Invitation;
    });
    await save(at.store, record, organisationWith({ naam: 'Epe' }));
    await at.store.write((tx) => {
      tx.putAccount(foreignAccount('root', accountNamed('root', { groups: ['admin'] })));
      tx.putAccount(foreignAccount('anna', accountNamed('anna')));
    });
    const written = await rows();

    await at.database.executeSql(UNDO);
    await migration.up(new Kysely<Tables>({ dialect: new PostgresDialect({ pool: at.database.pool }) }));

    expect(await rows()).toEqual(written);
    expect(written[0]).toContainEqual(
      expect.objectContaining({ sort_updated: '2025-04-01T08:00:00.000Z', problems: ['MAIL_REFUSED'] }),
    );
    const { listings, ledger } = at.store;
    expect(await listings.administrators()).toEqual(['root']);
    expect(await listings.countOrganisations({ activeOnly: false, within: null, contact: 'ozturk p1@' })).toBe(1);
    expect(await listings.countContacts({ within: null, roles: ['ORGANISATIE_BEHEERDER'] })).toBe(1);
    expect((await ledger.organisation(record.id))!.contacts.map(({ invitation }) => invitation!.sentAt)).toEqual([
      '2026-01-01T00:00:00.000Z',
      '2026-01-01T00:00:00.000Z',
      undefined,
    ]);
  });
});

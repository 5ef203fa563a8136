import { describe, expect, test } from '@jest/globals';
import { Kysely, PostgresDialect } from 'kysely';
import * as migration from '../../src/datasources/store/migrations/0007-review-and-people.js';
import type { Tables } from '../../src/datasources/store/tables.js';
import type { Account, OrganisationFields } from '../../src/domain/catalogue.js';
import { deleteOrganisation, editOrganisation } from '../../src/domain/edits.js';
import { foreignAccount } from '../../src/domain/new-records.js';
import type { AccountRecord } from '../../src/domain/records.js';
import { databaseKinds } from '../support/database/database.js';
import { edit, organisationWith, save, useStore } from '../support/database/store.js';
import { accountNamed, ANNA, NOW } from '../support/situations/examples.js';

const managed = (username: string, rest: Partial<Account> = {}): AccountRecord => ({
  ...foreignAccount(username, accountNamed(username, rest)),
  origin: 'created',
});

function registered(firstKnownAt: string, fields: Partial<OrganisationFields>, hoursToDecision?: number) {
  const decidedAt = hoursToDecision && new Date(Date.parse(firstKnownAt) + hoursToDecision * 3_600_000).toISOString();
  return { ...organisationWith(fields), firstKnownAt, ...(decidedAt && { decidedAt }) };
}

describe.each(databaseKinds())('statistics, %s', (kind) => {
  const at = useStore(kind);
  const figures = () => at.other.listings.figures();

  test('of an empty ledger are empty', async () => {
    const accounts = { enabled: 0, disabled: 0, neverSignedIn: 0 };
    expect(await figures()).toEqual({
      organisations: [],
      registrationsByMonth: [],
      medianHoursToDecision: null,
      accounts,
    });
  });

  test('count organisations as they are now, and registrations by their month in UTC, deleted ones too', async () => {
    const [waiting, deleted] = await save(
      at.store,
      registered('2026-03-31T23:59:59Z', { type: 'GEMEENTE' }),
      registered('2025-12-01T00:00:00Z', { type: 'COMMUNITY', status: 'ACTIEF' }, 100),
      registered('2026-04-01T01:00:00+02:00', { type: 'GEMEENTE', status: 'ACTIEF' }, 1),
      registered('2026-04-01T00:00:00Z', { status: 'INACTIEF' }, 4),
      registered('2026-04-02T00:00:00Z', { type: 'GEMEENTE', status: 'ACTIEF' }, 7),
    );
    await edit(at.store, waiting, (record) => editOrganisation(record, { type: 'LEVERANCIER' }));
    await edit(at.store, waiting, (record) => editOrganisation(record, { plaats: 'Ede' }));
    await edit(at.store, deleted, deleteOrganisation);
    await at.store.write((tx) => tx.addOrganisation(organisationWith({})), { dryRun: true });

    expect(await figures()).toMatchObject({
      organisations: [
        { type: 'GEMEENTE', status: 'ACTIEF', count: 2 },
        { type: 'LEVERANCIER', status: 'CONCEPT', count: 1 },
        { type: null, status: 'INACTIEF', count: 1 },
      ],
      registrationsByMonth: [
        { month: '2025-12', count: 1 },
        { month: '2026-03', count: 2 },
        { month: '2026-04', count: 2 },
      ],
      medianHoursToDecision: 5.5,
    });
  });

  test('count the managed accounts that exist, also after a change and an erasure', async () => {
    const put = (...records: AccountRecord[]) => at.store.write((tx) => records.forEach((each) => tx.putAccount(each)));
    await put(managed('anna'), managed('bo'), managed('cas'), managed('dirk', { enabled: false }), managed('eva'));
    await put(managed('root', { groups: ['admin'] }), foreignAccount('fem', accountNamed('fem')));
    expect((await figures()).accounts).toEqual({ enabled: 4, disabled: 1, neverSignedIn: 5 });

    await put(managed('anna', { lastLogin: NOW.toISOString() }), managed('bo', { enabled: false }));
    await put({ ...managed('eva'), seen: null });
    await at.store.write((tx) => tx.traces.forget(['cas'], ['cas'], String, 'erased'));
    expect((await figures()).accounts).toEqual({ enabled: 1, disabled: 2, neverSignedIn: 2 });
  });

  describe('migration 0007', () => {
    const UNDO = `
      drop function tally_organisation, tally_account cascade;
      drop table organisation_key, erasure, organisation_tally, account_tally;
      alter table clock drop column erased_revision;
      alter table organisation drop column review, drop column created_month, drop column decision_ms,
        drop column retained_since_ms, drop column request_lapses_ms, drop column merged, drop column deelnames;
      alter table contact drop column suspended, drop column access_checked_ms;
      alter table account drop column enabled, drop column signed_in;
    `;
    async function migrateAgain(): Promise<void> {
      await at.database.executeSql(UNDO);
      await migration.up(new Kysely<Tables>({ dialect: new PostgresDialect({ pool: at.database.pool }) }));
    }

    test('fills in what a write would', async () => {
      const record = organisationWith({ naam: 'Ede (EDE)', website: 'ede.nl' }, { email: ANNA });
      record.contacts[0].accessReviewedAt = NOW.toISOString();
      await save(at.store, record);
      const tables = ['organisation order by id', 'contact', 'account order by 1', 'organisation_key order by 1, 2'];
      const state = () =>
        Promise.all([
          figures(),
          ...tables.map(async (table) => (await at.database.executeSql(`select * from ${table}`)).rows),
        ]);
      const written = await state();
      await migrateAgain();
      expect(await state()).toEqual(written);
    });

    test('dates an approval by its first event, and a decision only for one that waited', async () => {
      const ids = await save(at.store, ...[0, 1, 2].map(() => organisationWith({ status: 'ACTIEF' })));
      const [waited, born, withoutEvents] = ids;
      const event = (organisationId: string, action: string, details: Record<string, string>) =>
        at.store.write((tx) =>
          tx.audit({ actor: 'system', action: `organisation.${action}`, organisationId, details }),
        );
      await event(waited, 'registered', { status: 'CONCEPT' });
      await event(waited, 'status', { from: 'CONCEPT', to: 'ACTIEF' });
      await event(born, 'registered', { status: 'ACTIEF' });
      for (const id of [waited, born]) await event(id, 'status', { from: 'INACTIEF', to: 'ACTIEF' });
      for (const id of ids) await edit(at.store, id, (record) => delete record.approvedAt);
      await migrateAgain();

      const times = (await at.store.listings.auditEvents(ids, 0, 9)).map((each) => new Date(each.at).toISOString());
      const dates = async (id: string) => {
        const { approvedAt, decidedAt, rejection } = (await at.store.ledger.organisation(id))!;
        return { approvedAt, decidedAt, rejection };
      };
      expect(await Promise.all([waited, born, withoutEvents].map(dates))).toEqual([
        { approvedAt: times[1], decidedAt: times[1] },
        { approvedAt: times[2] },
        {},
      ]);
    });
  });
});

import { CompiledQuery, sql } from 'kysely';
import type { PublicTraits, SharedKey } from '../../domain/duplicate-hints.js';
import type { Duplicate } from '../../domain/duplicates.js';
import type { SyncState } from '../../domain/problems.js';
import type { AuditEvent } from '../../domain/records.js';
import { AuditTrail, type EventSearch } from './audit-trail.js';
import { findDuplicates, findKeysLike, findSharedKeys } from './duplicates.js';
import { PersonNames } from './person-names.js';
import { anyOf, storable } from './rows.js';
import {
  findContacts,
  findOrganisations,
  isUnfinishedOrLiving,
  type ContactSearch,
  type OrganisationSearch,
} from './searches.js';
import { readFigures, type Figures } from './statistics.js';
import type { Db, Tables } from './tables.js';
import { inWindow, type Sorting, type Window } from './windows.js';

/** Built once, since it runs before every request. */
const READ_CLOCK = CompiledQuery.raw('select revision, erased_revision, swept_at from clock');

export interface Changes {
  organisationIds: string[];
  usernames: string[];
  /** The accounts that are contacts of those organisations now. */
  members: string[];
}

export interface Order {
  column: 'sort_key' | 'sort_name' | 'sort_created' | 'sort_updated';
  descending?: boolean;
}

const sortingBy = ({ column, descending = false }: Order): Sorting => ({
  columns: [column, 'id'],
  descending,
  valuesAt: (position) => position.map(storable),
});

const keyIn = ({ column }: Order) => sql.ref<string>(column).as('key');
const COUNT = sql<number>`count(*)::int`.as('count');

/** Searches, counts and pages. They give ids; the records come through the cache. */
export class Listings {
  constructor(private readonly db: Db) {}

  organisationPage(search: OrganisationSearch, order: Order, window: Window) {
    const rows = findOrganisations(this.db, search).select(['id', 'id as organisationId', keyIn(order)]);
    return inWindow(rows, sortingBy(order), window).execute();
  }

  async countOrganisations(search: OrganisationSearch): Promise<number> {
    return (await findOrganisations(this.db, search).select(COUNT).executeTakeFirstOrThrow()).count;
  }

  contactPage(search: ContactSearch, order: Order, window: Window) {
    const rows = findContacts(this.db, search).select(['id', 'organisation_id as organisationId', keyIn(order)]);
    return inWindow(rows, sortingBy(order), window).execute();
  }

  async countContacts(search: ContactSearch): Promise<number> {
    return (await findContacts(this.db, search).select(COUNT).executeTakeFirstOrThrow()).count;
  }

  countBySyncState(): Promise<{ state: SyncState; count: number }[]> {
    const rows = this.db.selectFrom('organisation').select(['sync_state as state', COUNT]);
    return rows.where(isUnfinishedOrLiving).groupBy('sync_state').execute();
  }

  duplicates(): Promise<Duplicate[]> {
    return findDuplicates(this.db);
  }

  sharedKeys(ids: readonly string[]): Promise<SharedKey[][]> {
    return findSharedKeys(this.db, ids);
  }

  keysLike(traits: PublicTraits, { activeOnly }: { activeOnly: boolean }): Promise<SharedKey[]> {
    return findKeysLike(this.db, traits, activeOnly);
  }

  figures(): Promise<Figures> {
    return readFigures(this.db);
  }

  /** The rejected registrations that were kept since before this time. */
  async retainedBefore(time: number): Promise<string[]> {
    const rows = this.db.selectFrom('organisation').select('id').where('retained_since_ms', '<', Math.floor(time));
    return (await rows.execute()).map(({ id }) => id);
  }

  /** Proven or not, and lapsed or not. `within` is null for all. */
  async withRequests(within: string[] | null): Promise<string[]> {
    let rows = this.db.selectFrom('organisation').select('id').where('request_lapses_ms', 'is not', null);
    if (within) rows = rows.where('id', '=', anyOf(within));
    return (await rows.orderBy('id').execute()).map(({ id }) => id);
  }

  async withLapsedRequests(time: number): Promise<string[]> {
    const rows = this.db.selectFrom('organisation').select('id').where('request_lapses_ms', '<=', time);
    return (await rows.execute()).map(({ id }) => id);
  }

  auditEvents(within: string[] | null, afterId: number, limit: number): Promise<AuditEvent[]> {
    return new AuditTrail(this.db).events(within, afterId, limit);
  }

  auditPage(search: EventSearch, window: Window): Promise<AuditEvent[]> {
    return new AuditTrail(this.db).page(search, window);
  }

  /** The ways in which the audit trail spells this name. */
  spellingsOf(name: string): Promise<string[]> {
    return new PersonNames(this.db).spellingsOf(name);
  }

  async administrators(): Promise<string[]> {
    const rows = await this.db.selectFrom('account').select('username').where('admin', '=', true).execute();
    return rows.map(({ username }) => username);
  }

  async lastAuditEventId(): Promise<number> {
    const last = await this.db.selectFrom('audit_event').select('id').orderBy('id', 'desc').limit(1).executeTakeFirst();
    return Number(last?.id ?? 0);
  }

  async clock(): Promise<{ revision: number; erasedRevision: number; sweptAt: Date | null }> {
    const { rows } = await this.db.executeQuery<Tables['clock']>(READ_CLOCK);
    const [{ revision, erased_revision, swept_at }] = rows as [Tables['clock']];
    return { revision: Number(revision), erasedRevision: Number(erased_revision), sweptAt: swept_at };
  }

  async changesSince(revision: number): Promise<Changes> {
    const { rows } = await sql<Changes>`
      with changed as (select array(select id from organisation where revision > ${revision}) as ids)
      select ids as "organisationIds",
             array(select username from account where revision > ${revision}) as usernames,
             array(select username from contact where organisation_id = any(ids) and username is not null) as members
      from changed`.execute(this.db);
    return rows[0] ?? { organisationIds: [], usernames: [], members: [] };
  }
}

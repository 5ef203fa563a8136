import { sql } from 'kysely';
import { namesIn, withNames } from '../../domain/audit-names.js';
import { chunks } from '../../domain/lists.js';
import type { AuditEntry, AuditEvent } from '../../domain/records.js';
import { PersonNames } from './person-names.js';
import { anyOf, ROWS_A_STATEMENT, storable } from './rows.js';
import type { Db } from './tables.js';
import { inWindow, type Position, type Sorting, type Window } from './windows.js';

export interface EventSearch {
  /** Null for all. */
  within: string[] | null;
  actions?: string[] | null;
  /** Any of these, in this very spelling. Left out for all. */
  actors?: string[];
  since?: Date | null;
  until?: Date | null;
}

/** More than a gateway can write, so an id that is made from the time is beyond all that were given out. */
const IDS_A_MILLISECOND = 10;

export const positionOfEvent = (id: string): Position => ['', id];

const OLDEST_FIRST: Sorting = { columns: ['id'], descending: false, valuesAt: ([, id]) => [id] };

/** An index does not take every length. A filter's actor is shorter than this, so it still has to match whole. */
const INDEXED_ACTOR = sql<string>`left(actor, 256)`;

/** By number, since PostgreSQL does not read every year as JavaScript writes it. */
const moment = (date: Date) => sql<Date>`to_timestamp(${date.getTime() / 1_000})`;

export const inJson = (name: string) => JSON.stringify(name).slice(1, -1);

/** The audit events. Their rows name people by reference. */
export class AuditTrail {
  private readonly names: PersonNames;

  constructor(private readonly db: Db) {
    this.names = new PersonNames(db);
  }

  /** Only in a write transaction: ids are given out one after another, so none can appear behind a cursor. */
  async add(entries: (AuditEntry & { at?: Date })[]): Promise<void> {
    const conceal = await this.names.concealer(namesIn(entries));
    for (const batch of chunks(entries, ROWS_A_STATEMENT)) {
      const rows = batch
        .map((entry) => withNames(entry, conceal))
        .map(({ at, actor, action, organisationId, subject, details }) => ({
          // Only the sandbox's examples bring a time of their own.
          ...(at && { at }),
          actor: storable(actor),
          action,
          subject: subject && storable(subject),
          organisation_id: organisationId,
          details: details ? JSON.stringify(details) : null,
        }));
      await this.db.insertInto('audit_event').values(rows).execute();
    }
  }

  /** Oldest first. */
  events(within: string[] | null, afterId: number, limit: number): Promise<AuditEvent[]> {
    return this.page({ within }, { limit, after: positionOfEvent(String(afterId)) });
  }

  async page({ within, actions, actors, since, until }: EventSearch, window: Window): Promise<AuditEvent[]> {
    let query = this.db.selectFrom('audit_event').selectAll();
    if (within) query = query.where('organisation_id', '=', anyOf(within));
    if (actions?.length) query = query.where('action', '=', anyOf(actions));
    if (actors) query = query.where(INDEXED_ACTOR, '=', anyOf([...actors, ...(await this.names.referencesTo(actors))]));
    if (since) query = query.where('at', '>=', moment(since));
    if (until) query = query.where('at', '<', moment(until));
    const rows = await inWindow(query, OLDEST_FIRST, window).execute();
    const reveal = await this.names.revealer(rows.flatMap(({ actor, subject, details }) => [actor, subject, details]));
    return rows.map(({ id, at, actor, action, organisation_id, subject, details }) => ({
      id: String(id),
      at,
      actor: reveal(actor),
      action,
      organisationId: organisation_id,
      subject: subject && reveal(subject),
      details: details === null ? null : (JSON.parse(reveal(details, inJson)) as Record<string, unknown>),
    }));
  }

  /** After a restore: a follower's cursor may be past the backup's last event, and must not skip new ones. */
  async skipIdsUntil(now: Date): Promise<void> {
    const next = now.getTime() * IDS_A_MILLISECOND;
    await sql`
      select setval(sequence, greatest(${next}::bigint, nextval(sequence)))
      from pg_get_serial_sequence('audit_event', 'id') as sequence`.execute(this.db);
  }
}

import { sql } from 'kysely';
import type { EventSearch } from './audit-trail.js';
import { PersonTraces } from './person-traces.js';
import { anyOf } from './rows.js';
import type { Db } from './tables.js';
import { AWAITS_EVENT, NEWEST_EVENT_ID } from './webhook-tables.js';

export interface DueEvents {
  /** The events up to this id may go. Null if none may. */
  upToId: number | null;
  /** The webhook that has yet to get the next event, where only that keeps it. */
  keptFor: string | null;
}

/** By the database's clock, which also gave the events their times. */
const cutOff = (days: number) => sql<Date>`now() - make_interval(days => ${days})`;

/** The newest event always stays: webhooks, subscribers and followers take their first place from it. */
const isOverdue = (days: number) => sql<boolean>`(at < ${cutOff(days)} and audit_event.id < ${NEWEST_EVENT_ID})`;

/** Deletes the audit trail from its oldest end, so that what remains has no holes, and notes what went. */
export class AuditPruning {
  constructor(private readonly db: Db) {}

  /** It needs no transaction: events only age, and webhooks only move on. */
  async due(days: number, limit: number): Promise<DueEvents> {
    const awaitedBy = sql<string | null>`(select min(webhook.id) from webhook where ${AWAITS_EVENT})`;
    const oldest = await this.db
      .selectFrom('audit_event')
      .select(['id', isOverdue(days).as('overdue'), awaitedBy.as('awaitedBy')])
      .orderBy('id')
      .limit(limit)
      .execute();
    const kept = oldest.find(({ overdue, awaitedBy }) => !overdue || awaitedBy !== null);
    const last = kept ? oldest[oldest.indexOf(kept) - 1] : oldest.at(-1);
    return { upToId: last ? Number(last.id) : null, keptFor: kept?.overdue ? kept.awaitedBy : null };
  }

  /** Only in a write transaction. Gives how many events went: none, if another replica was first. */
  async deleteUpTo(id: number): Promise<number> {
    await new PersonTraces(this.db).dropFormerNamesUpTo(id);
    const { rows } = await sql<{ count: number }>`
      with deleted as (delete from audit_event where id <= ${id} returning id, organisation_id, action),
      noted as (
        insert into pruned_event (organisation_id, action, last_id)
        select coalesce(organisation_id, ''), action, max(id) from deleted group by 1, 2
        on conflict (organisation_id, action) do update set last_id = excluded.last_id)
      select count(*)::integer as count from deleted`.execute(this.db);
    return rows[0]?.count ?? 0;
  }

  /** The newest deleted event after `afterId` that this search would have found, if any. */
  async lastDeletedId({ within, actions }: Pick<EventSearch, 'within' | 'actions'>, afterId: number) {
    let query = this.db.selectFrom('pruned_event').select('last_id').where('last_id', '>', afterId);
    if (within) query = query.where('organisation_id', '=', anyOf(within));
    if (actions?.length) query = query.where('action', '=', anyOf(actions));
    const row = await query.orderBy('last_id', 'desc').limit(1).executeTakeFirst();
    return row ? Number(row.last_id) : null;
  }

  /** How long ago the oldest event should have gone; 0 if none should have. */
  async overdueSeconds(days: number): Promise<number> {
    const seconds = sql<number | null>`extract(epoch from ${cutOff(days)} - min(at))::float8`;
    const query = this.db.selectFrom('audit_event').select(seconds.as('seconds')).where(isOverdue(days));
    return (await query.executeTakeFirst())?.seconds ?? 0;
  }
}

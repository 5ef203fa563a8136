import { sql } from 'kysely';
import { namesIn, withNames } from '../../domain/audit-names.js';
import { chunks } from '../../domain/lists.js';
import type { AuditEntry, AuditEvent } from '../../domain/records.js';
import { PersonNames } from './person-names.js';
import { anyOf, ROWS_A_STATEMENT, storable } from './rows.js';
import type { Db } from './tables.js';

/** More than a gateway can write, so an id that is made from the time is beyond all that were given out. */
const IDS_A_MILLISECOND = 10;

const inJson = (name: string) => JSON.stringify(name).slice(1, -1);

/** The audit events. Their rows name people by reference. */
export class AuditTrail {
  private readonly names: PersonNames;

  constructor(private readonly db: Db) {
    this.names = new PersonNames(db);
  }

  /** Only in a write transaction: ids are given out one after another, so none can appear behind a cursor. */
  async add(entries: AuditEntry[]): Promise<void> {
    const conceal = await this.names.concealer(namesIn(entries));
    for (const batch of chunks(entries, ROWS_A_STATEMENT)) {
      const rows = batch
        .map((entry) => withNames(entry, conceal))
        .map(({ actor, action, organisationId, subject, details }) => ({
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
  async events(within: string[] | null, afterId: number, limit: number): Promise<AuditEvent[]> {
    const query = this.db.selectFrom('audit_event').selectAll().where('id', '>', afterId).orderBy('id').limit(limit);
    const rows = await (within ? query.where('organisation_id', '=', anyOf(within)) : query).execute();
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

import { sql } from 'kysely';
import { SYSTEM } from '../../domain/records.js';
import { MAX_BACKLOG_COUNTED, OLD_SECRET_HOURS, webhookEntry, type WebhookView } from '../../domain/webhooks.js';
import { AuditTrail } from './audit-trail.js';
import type { Db } from './tables.js';
import { WebhookProgress } from './webhook-progress.js';
import { AWAITS_EVENT, NEWEST_EVENT_ID, NOT_FAILING, withWebhookTables, type WebhookDb } from './webhook-tables.js';

const PAUSED =
  'Paused, because a backup was restored. If it was deleted or its secret was rotated since that backup, ' +
  'do so again before you resume it.';

const BACKLOG = sql<number>`(
  select count(*)::integer from (select 1 from audit_event where ${AWAITS_EVENT} limit ${MAX_BACKLOG_COUNTED}) as waiting)`;

export type Endpoint = Pick<WebhookView, 'id' | 'url' | 'actions'>;

/** The endpoints and their secrets. Change them only in a write transaction; `progress` needs none. */
export class Webhooks {
  readonly progress: WebhookProgress;
  private readonly db: WebhookDb;
  private readonly trail: AuditTrail;

  constructor(db: Db) {
    this.db = withWebhookTables(db);
    this.progress = new WebhookProgress(this.db);
    this.trail = new AuditTrail(db);
  }

  /** Without their backlogs, which take counting. */
  endpoints(): Promise<Endpoint[]> {
    return this.db.selectFrom('webhook').select(['id', 'url', 'actions']).execute();
  }

  /** Oldest first. */
  views(id?: string): Promise<WebhookView[]> {
    const query = this.db
      .selectFrom('webhook')
      .select(['id', 'url', 'actions', 'enabled', 'last_error as lastError', BACKLOG.as('backlog')])
      .orderBy('created_at');
    return (id ? query.where('id', '=', id) : query).execute();
  }

  /** It gets the events that are stored after this. */
  async add(endpoint: Endpoint, secret: string): Promise<void> {
    const row = { ...endpoint, position: NEWEST_EVENT_ID };
    await this.db.insertInto('webhook').values(row).execute();
    await this.db.insertInto('webhook_secret').values({ webhook_id: endpoint.id, secret }).execute();
  }

  /** Those that sign now, newest first. */
  async secrets(id: string): Promise<string[]> {
    const rows = await this.db
      .selectFrom('webhook_secret')
      .select('secret')
      .where('webhook_id', '=', id)
      .where(sql<boolean>`(expires_at is null or expires_at > now())`)
      .orderBy('expires_at', 'desc')
      .execute();
    return rows.map(({ secret }) => secret);
  }

  async rotate(id: string, secret: string): Promise<void> {
    await this.db
      .deleteFrom('webhook_secret')
      .where('expires_at', '<', sql<Date>`now()`)
      .execute();
    await this.db
      .updateTable('webhook_secret')
      .set({ expires_at: sql`now() + make_interval(hours => ${OLD_SECRET_HOURS})` })
      .where('webhook_id', '=', id)
      .where('expires_at', 'is', null)
      .execute();
    await this.db.insertInto('webhook_secret').values({ webhook_id: id, secret }).execute();
  }

  async resume(id: string): Promise<void> {
    const changes = { enabled: true, ...NOT_FAILING };
    await this.db.updateTable('webhook').set(changes).where('id', '=', id).execute();
  }

  async remove(id: string): Promise<void> {
    await this.db.deleteFrom('webhook').where('id', '=', id).execute();
  }

  /** One webhook, or all. Gives how many were on; each of those gets an audit event. */
  async switchOff(reason: string, id?: string): Promise<number> {
    const update = this.db
      .updateTable('webhook')
      .set({ enabled: false, last_error: reason })
      .where('enabled', '=', true);
    const switched = await (id ? update.where('id', '=', id) : update).returning(['id', 'url']).execute();
    await this.trail.add(switched.map((webhook) => webhookEntry(SYSTEM, 'webhook.disabled', webhook, { reason })));
    return switched.length;
  }

  /** After a restore, which brings back deleted endpoints and old secrets. Skip the audit ids first. */
  pauseAll(): Promise<number> {
    return this.switchOff(PAUSED);
  }
}

import { sql } from 'kysely';
import { GIVE_UP_AFTER_DAYS, pauseSeconds, type WebhookEvent } from '../../domain/webhooks.js';
import { AWAITS_EVENT, NEWEST_EVENT_ID, NOT_FAILING, type WebhookDb } from './webhook-tables.js';

export interface Delivery {
  webhookId: string;
  url: string;
  /** In a row, so far. */
  failures: number;
  event: WebhookEvent;
}

/** Each webhook's place in the audit trail. It is no part of the ledger, so it does not take the clock's row. */
export class WebhookProgress {
  constructor(private readonly db: WebhookDb) {}

  private get due() {
    return this.db
      .selectFrom('webhook')
      .where('enabled', '=', true)
      .where(sql<boolean>`(next_try_at is null or next_try_at <= now())`)
      .where('position', '<', NEWEST_EVENT_ID);
  }

  async dueIds(): Promise<string[]> {
    return (await this.due.select('id').execute()).map(({ id }) => id);
  }

  /** What to send now, if anything. The event is read as it is stored, which is without people's names. */
  async next(webhookId: string): Promise<Delivery | null> {
    const due = this.due.select(['url', 'failures', NEWEST_EVENT_ID.as('newestId')]);
    const webhook = await due.where('id', '=', webhookId).executeTakeFirst();
    if (!webhook) return null;
    const event = await this.db
      .selectFrom('webhook')
      .innerJoinLateral(
        (query) => query.selectFrom('audit_event').selectAll().where(AWAITS_EVENT).orderBy('id').limit(1).as('event'),
        (join) => join.onTrue(),
      )
      .select(['event.id', 'at', 'action', 'organisation_id as organisationId', 'subject'])
      .where('webhook.id', '=', webhookId)
      .executeTakeFirst();
    const { url, failures, newestId } = webhook;
    if (event) return { webhookId, url, failures, event: { ...event, id: String(event.id) } };
    // So that events of other actions are looked through once. None can appear behind `newestId`.
    await this.before(webhookId, newestId).set({ position: newestId }).execute();
    return null;
  }

  async noteDelivered({ webhookId, event }: Delivery): Promise<void> {
    const position = Number(event.id);
    await this.before(webhookId, position)
      .set({ position, ...NOT_FAILING })
      .execute();
  }

  /** Plans the next try. `overdue`: it has been failing for so long that it should be switched off. */
  async noteFailed({ webhookId, failures, event }: Delivery, error: string): Promise<{ overdue: boolean }> {
    const row = await this.before(webhookId, Number(event.id))
      .set({
        failures: sql`failures + 1`,
        failing_since: sql`coalesce(failing_since, now())`,
        next_try_at: sql`now() + make_interval(secs => ${pauseSeconds(failures)})`,
        last_error: error,
      })
      .returning(sql<boolean>`failing_since <= now() - make_interval(days => ${GIVE_UP_AFTER_DAYS})`.as('overdue'))
      .executeTakeFirst();
    return row ?? { overdue: false };
  }

  async endPauses(): Promise<void> {
    await this.db.updateTable('webhook').set({ next_try_at: null }).where('next_try_at', 'is not', null).execute();
  }

  /** A replica that lost its lock while it was sending must not undo what another has done since. */
  private before(webhookId: string, eventId: number) {
    return this.db
      .updateTable('webhook')
      .where('id', '=', webhookId)
      .where('enabled', '=', true)
      .where('position', '<', eventId);
  }
}

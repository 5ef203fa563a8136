import { sql, type Generated } from 'kysely';
import type { Db } from './tables.js';

type WebhookTables = {
  webhook: {
    id: string;
    created_at: Generated<Date>;
    url: string;
    actions: string[] | null;
    enabled: Generated<boolean>;
    /** The id of the last audit event that it needs no more. */
    position: number;
    failures: Generated<number>;
    failing_since: Date | null;
    next_try_at: Date | null;
    last_error: string | null;
  };
  /** Not hashed, since signing takes the secret itself. The current one has no `expires_at`. */
  webhook_secret: { webhook_id: string; secret: string; expires_at: Date | null };
};

export const withWebhookTables = (db: Db) => db.withTables<WebhookTables>();
export type WebhookDb = ReturnType<typeof withWebhookTables>;

export const NEWEST_EVENT_ID = sql<number>`(select coalesce(max(id), 0) from audit_event)`;

/** For a query on both tables: the webhook has yet to get this event. */
export const AWAITS_EVENT = sql<boolean>`audit_event.id > webhook.position
  and (webhook.actions is null or audit_event.action = any(webhook.actions))`;

export const NOT_FAILING = { failures: 0, failing_since: null, next_try_at: null, last_error: null };

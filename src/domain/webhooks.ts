/** What a webhook is sent, and when. */
import { subjectIdName } from './audit-actions.js';
import type { AuditEntry, AuditEvent } from './records.js';
import { isUuid } from './text.js';

export const MAX_WEBHOOKS = 20;
export const MAX_BACKLOG_COUNTED = 100_000;
export const GIVE_UP_AFTER_DAYS = 3;
export const OLD_SECRET_HOURS = 24;
const LONGEST_PAUSE_SECONDS = 3_600;

export interface WebhookView {
  id: string;
  url: string;
  /** Null for all. */
  actions: string[] | null;
  enabled: boolean;
  lastError: string | null;
  backlog: number;
}

export const WEBHOOK_STATES = ['ok', 'failing', 'off'] as const;

export function stateOf({ enabled, lastError }: Pick<WebhookView, 'enabled' | 'lastError'>) {
  if (!enabled) return 'off';
  return lastError === null ? 'ok' : 'failing';
}

export type WebhookEvent = Pick<AuditEvent, 'id' | 'at' | 'action' | 'organisationId' | 'subject'>;

export interface WebhookMessage {
  id: string;
  body: string;
}

/** The same at each try. It holds ids only: an event's actor and details can name people. */
export function messageFor(
  webhookId: string,
  { id, at, action, organisationId, subject }: WebhookEvent,
): WebhookMessage {
  const idName = subjectIdName(action);
  const data = { eventId: id, organisationId, ...(idName && isUuid(subject ?? '') && { [idName]: subject }) };
  // Event ids alone would come again in a new database, and a receiver would take those for repeats.
  return { id: `msg_${webhookId}_${id}`, body: JSON.stringify({ type: action, timestamp: at.toISOString(), data }) };
}

export const pauseSeconds = (earlierFailures: number) => Math.min(2 ** earlierFailures, LONGEST_PAUSE_SECONDS);

/** Of the URL only the origin is kept, since a path or query can hold a token. */
export const webhookEntry = (
  actor: string,
  action: string,
  { id, url }: Pick<WebhookView, 'id' | 'url'>,
  details: Record<string, unknown> = {},
): AuditEntry => ({
  actor,
  action,
  organisationId: null,
  subject: id,
  details: { origin: new URL(url).origin, ...details },
});

import type { Logger } from 'pino';
import type { Metrics } from '../../datasources/metrics.js';
import type { Store } from '../../datasources/store/store.js';
import type { Delivery } from '../../datasources/store/webhook-progress.js';
import { WebhookSender, type SendFailure } from '../../datasources/webhooks/webhook-sender.js';
import { GIVE_UP_AFTER_DAYS, messageFor } from '../../domain/webhooks.js';
import { Ticker } from '../jobs/ticker.js';

const LOOK_EVERY_MS = 500;

/**
 * Each webhook has a place in the audit trail rather than a queue, and moves on only when an event was taken. A lock
 * lets one replica at a time send to it, which keeps the order. Webhooks do not wait for each other.
 */
export class WebhookDelivery {
  private readonly sender: WebhookSender;
  private readonly ticker: Ticker;
  private readonly running = new Map<string, Promise<unknown>>();
  private justStarted = true;
  private stopped = false;

  constructor(
    private readonly store: Store,
    allowPrivate: boolean,
    private readonly metrics: Metrics,
    private readonly log: Logger,
  ) {
    this.sender = new WebhookSender({ allowPrivate });
    this.ticker = new Ticker('webhooks', LOOK_EVERY_MS, () => this.startDue(), log);
  }

  start(): void {
    this.ticker.start();
  }

  /** Waits for no receiver: what is broken off is sent again. */
  async stop(): Promise<void> {
    this.stopped = true;
    this.sender.close();
    await this.ticker.stop();
    await Promise.all(this.running.values());
  }

  private async startDue(): Promise<void> {
    const { locks, webhooks } = this.store;
    // A restart may have mended the cause, such as a certificate that was not trusted.
    if (this.justStarted) await webhooks.progress.endPauses();
    this.justStarted = false;

    for (const webhookId of await webhooks.progress.dueIds()) {
      if (this.running.has(webhookId)) continue;
      const run = locks
        .ifFree(`webhook:${webhookId}`, (assertHeld) => this.catchUp(webhookId, assertHeld))
        .catch((err: unknown) => this.log.warn({ err, webhookId }, 'webhook delivery was interrupted'))
        .finally(() => this.running.delete(webhookId));
      this.running.set(webhookId, run);
    }
  }

  /** The webhook is read again for each event, so that a rotation or a deletion holds at once. */
  private async catchUp(webhookId: string, assertHeld: () => void): Promise<void> {
    const { webhooks } = this.store;
    while (!this.stopped) {
      const delivery = await webhooks.progress.next(webhookId);
      if (!delivery) return;
      const secrets = await webhooks.secrets(webhookId);
      if (secrets.length === 0) return;
      assertHeld();

      const endTimer = this.metrics.webhookSeconds.startTimer();
      const failure = await this.sender.send(delivery.url, messageFor(webhookId, delivery.event), secrets);
      if (failure && this.stopped) return;
      endTimer();
      this.metrics.webhookTries.inc({ outcome: failure ? 'failed' : 'delivered' });
      if (failure) return this.noteFailure(delivery, failure);
      await webhooks.progress.noteDelivered(delivery);
    }
  }

  private async noteFailure(delivery: Delivery, { error, gone }: SendFailure): Promise<void> {
    const { webhookId, failures } = delivery;
    const { overdue } = await this.store.webhooks.progress.noteFailed(delivery, error);
    if (failures === 0) this.log.warn({ webhookId, cause: error }, 'a webhook is failing');
    if (!gone && !overdue) return;

    const reason = gone
      ? `Switched off at its own request. ${error}`
      : `Switched off after failing for ${GIVE_UP_AFTER_DAYS} days. ${error}`;
    await this.store.write((tx) => tx.webhooks.switchOff(reason, webhookId));
    this.log.warn({ webhookId, cause: reason }, 'a webhook was switched off');
  }
}

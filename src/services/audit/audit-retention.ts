import { setTimeout } from 'node:timers/promises';
import type { Logger } from 'pino';
import type { Store } from '../../datasources/store/store.js';
import { Ticker } from '../jobs/ticker.js';

const EVERY_MS = 600_000;
/** Other writes wait for a batch, so it is small, and they get a turn before the next. */
const BATCH = 1_000;
const PAUSE_MS = 50;

/** Deletes the audit events that are older than `days`. Every replica may run it at once. */
export class AuditRetention {
  private readonly ticker: Ticker | null;
  private stopped = false;

  constructor(
    private readonly store: Store,
    days: number | null,
    private readonly log: Logger,
  ) {
    this.ticker = days === null ? null : new Ticker('audit retention', EVERY_MS, () => this.prune(days), log);
  }

  start(): void {
    this.ticker?.start();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await this.ticker?.stop();
  }

  async prune(days: number): Promise<void> {
    let deleted = 0;
    while (!this.stopped) {
      const { upToId, keptFor } = await this.store.pruning.due(days, BATCH);
      if (upToId === null) {
        if (keptFor) this.log.warn({ webhookId: keptFor }, 'old audit events are kept until this webhook has had them');
        break;
      }
      deleted += await this.store.write((tx) => tx.pruning.deleteUpTo(upToId));
      await setTimeout(PAUSE_MS);
    }
    if (deleted > 0) this.log.info({ deleted, days }, 'old audit events were deleted');
  }
}

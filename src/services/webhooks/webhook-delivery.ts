import type { Logger } from 'pino';
import type { Metrics } from '../../datasources/metrics.js';
import type { Store } from '../../datasources/store/store.js';

export class WebhookDelivery {
  constructor(
    private readonly store: Store,
    private readonly allowPrivate: boolean,
    private readonly metrics: Metrics,
    private readonly log: Logger,
  ) {}

  start(): void {}

  async stop(): Promise<void> {}
}

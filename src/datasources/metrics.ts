import { Counter, Gauge, Histogram, Registry } from 'prom-client';

export class Metrics {
  readonly registry = new Registry();

  readonly upstreamSeconds = new Histogram({
    name: 'orgsync_upstream_request_duration_seconds',
    help: 'Time that Nextcloud and OpenRegister take to answer.',
    labelNames: ['route'],
    buckets: [0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 15, 60],
    registers: [this.registry],
  });

  readonly upstreamErrors = new Counter({
    name: 'orgsync_upstream_errors_total',
    help: 'Calls that got no answer, or not one that the gateway could use.',
    labelNames: ['route', 'failure'],
    registers: [this.registry],
  });

  readonly syncSeconds = new Histogram({
    name: 'orgsync_sync_duration_seconds',
    help: 'Time that a sync of one organisation takes.',
    buckets: [0.1, 0.25, 0.5, 1, 2, 5, 10, 30, 120],
    registers: [this.registry],
  });

  readonly organisations = new Gauge({
    name: 'orgsync_organisations',
    help: 'Organisations by sync state: in_sync, pending or degraded.',
    labelNames: ['state'],
    registers: [this.registry],
  });

  readonly databaseUp = new Gauge({
    name: 'orgsync_database_up',
    help: '1 if the database answered during this scrape, else 0.',
    registers: [this.registry],
  });

  readonly nextcloudUp = new Gauge({
    name: 'orgsync_nextcloud_up',
    help: '0 while this replica takes Nextcloud to be away, else 1.',
    registers: [this.registry],
  });

  readonly lastSweep = new Gauge({
    name: 'orgsync_last_sweep_timestamp_seconds',
    help: 'When the last complete sweep began, on any replica.',
    registers: [this.registry],
  });

  readonly webhooks = new Gauge({
    name: 'orgsync_webhooks',
    help: 'Webhooks by state: ok, failing or off.',
    labelNames: ['state'],
    registers: [this.registry],
  });

  readonly webhookBacklog = new Gauge({
    name: 'orgsync_webhook_backlog',
    help: 'Events that the webhooks in each state have yet to take.',
    labelNames: ['state'],
    registers: [this.registry],
  });

  readonly webhookTries = new Counter({
    name: 'orgsync_webhook_tries_total',
    help: 'Messages that this replica tried to send, by outcome: delivered or failed.',
    labelNames: ['outcome'],
    registers: [this.registry],
  });

  readonly webhookSeconds = new Histogram({
    name: 'orgsync_webhook_try_duration_seconds',
    help: 'Time that one try of a webhook takes.',
    buckets: [0.025, 0.1, 0.25, 1, 2.5, 5, 15],
    registers: [this.registry],
  });

  readonly auditOverdue = new Gauge({
    name: 'orgsync_audit_overdue_seconds',
    help: 'How long the oldest audit event has been past RETAIN_AUDIT_DAYS; 0 without that setting.',
    registers: [this.registry],
  });

  /** Plain numbers, since a single request can count thousands. */
  readonly cache = { hits: 0, misses: 0 };

  constructor() {
    const { cache, registry } = this;
    // A series that begins at its first failure shows no rise for it.
    for (const outcome of ['delivered', 'failed']) this.webhookTries.inc({ outcome }, 0);
    for (const outcome of ['hits', 'misses'] as const) {
      new Counter({
        name: `orgsync_cache_${outcome}_total`,
        help: `Reads of the in-memory cache: ${outcome}.`,
        registers: [registry],
        collect() {
          this.reset();
          this.inc(cache[outcome]);
        },
      });
    }
  }
}

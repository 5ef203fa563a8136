import type { FastifyPluginCallback } from 'fastify';
import { collectDefaultMetrics } from 'prom-client';
import { SYNC_STATES } from '../../domain/problems.js';
import { stateOf, WEBHOOK_STATES } from '../../domain/webhooks.js';
import { baselineOf } from '../../services/sync/newcomers.js';
import type { Components } from '../components.js';

export const healthRoutes: FastifyPluginCallback<{ components: Components }> = (app, { components }, done) => {
  const { store, metrics, availability } = components;
  collectDefaultMetrics({ register: metrics.registry, eventLoopMonitoringPrecision: 100 });

  app.get('/healthz', () => ({ status: 'ok' }));

  // Ready without Nextcloud too, once it has been read: reads go on, and registrations are accepted.
  app.get('/readyz', async (_request, reply) => {
    const catalogueRead = await baselineOf(store.ledger).then(Boolean, () => null);
    const ready = catalogueRead === true && !components.draining;
    return reply.code(ready ? 200 : 503).send({
      status: ready ? 'ready' : 'not ready',
      database: catalogueRead === null ? 'down' : 'up',
      nextcloud: availability.staleSince ? 'down' : 'up',
    });
  });

  app.get('/metrics', async (_request, reply) => {
    // The other figures matter most when the database is away.
    const isRead = await readGauges(components).then(
      () => true,
      () => false,
    );
    if (!isRead) for (const gauge of [metrics.organisations, metrics.webhooks, metrics.webhookBacklog]) gauge.reset();
    metrics.databaseUp.set(Number(isRead));
    metrics.nextcloudUp.set(availability.staleSince ? 0 : 1);
    return reply.type(metrics.registry.contentType).send(await metrics.registry.metrics());
  });
  done();
};

async function readGauges({ store, metrics, settings }: Components): Promise<void> {
  const counts = await store.listings.countBySyncState();
  for (const state of SYNC_STATES) {
    metrics.organisations.set({ state: state.toLowerCase() }, counts.find((row) => row.state === state)?.count ?? 0);
  }
  metrics.lastSweep.set(((await store.listings.clock()).sweptAt?.getTime() ?? 0) / 1000);
  if (settings.retainAuditDays) metrics.auditOverdue.set(await store.pruning.overdueSeconds(settings.retainAuditDays));

  const webhooks = await store.webhooks.views();
  for (const state of WEBHOOK_STATES) {
    const backlogs = webhooks.filter((webhook) => stateOf(webhook) === state).map(({ backlog }) => backlog);
    metrics.webhooks.set({ state }, backlogs.length);
    metrics.webhookBacklog.set(
      { state },
      backlogs.reduce((sum, backlog) => sum + backlog, 0),
    );
  }
}

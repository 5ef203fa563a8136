import type { ServerResponse } from 'node:http';
import { describe, expect, test } from '@jest/globals';
import { eventually, useHarness } from '../support/harness.js';
import { metric } from '../support/resilience.js';
import { verifies } from '../support/webhook-receiver.js';
import { ALLOW_PRIVATE, useWebhooks } from '../support/webhooks.js';

const UPDATES = ['organisation.updated'];

(process.env.TEST_DATABASE_URL ? describe : describe.skip)('a webhook on two replicas', () => {
  const harness = useHarness({ settings: ALLOW_PRIVATE, database: 'server', spawned: true });
  const webhooks = useWebhooks(harness);

  test('is sent to by one at a time, and the other goes on when that one is killed', async () => {
    const { id: organisationId } = await harness.register();
    const first = harness.gateway;
    const update = (via: { url: string }) =>
      harness
        .client({ as: harness.upstream, via })
        .updateOrganisation({ id: organisationId, input: { adres: harness.upstream.unique('Markt') } });

    // The first replica is alone when it begins a message, which stays unanswered.
    const waiting: ServerResponse[] = [];
    const { receiver, id, secret } = await webhooks.subscribe(UPDATES, (response) => waiting.push(response));
    await update(first);
    await eventually(() => expect(waiting).toHaveLength(1));
    const second = await harness.addReplica();

    // Once the second has sent to another webhook, it has passed this one over.
    await webhooks.subscribe(UPDATES);
    await eventually(async () => {
      await Promise.all([update(first), update(second)]);
      expect(await metric(second, 'tries_total{outcome="delivered"}')).toBeGreaterThan(0);
    });
    expect(waiting.filter(({ closed }) => !closed).length).toBeLessThanOrEqual(1);
    const rotated = await webhooks.rotate(id, { via: second });

    await first.stop('SIGKILL');
    receiver.answer = 204;
    await eventually(() => expect(receiver.withoutRepeats.length).toBeGreaterThan(1), 60_000);
    await first.start();
    await webhooks.shows(id, { backlog: 0 });

    const updates = (await webhooks.eventsSince(id)).filter(({ action }) => UPDATES.includes(action));
    const later = receiver.received.slice(waiting.length).map(({ data }) => data.eventId);
    expect(later).toEqual(updates.map((event) => event.id));
    expect(receiver.received.every((message) => verifies(secret, message))).toBe(true);
    expect(verifies(rotated.secret, receiver.received.at(-1)!)).toBe(true);
  });
});

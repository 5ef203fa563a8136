import type { ServerResponse } from 'node:http';
import { beforeAll, expect, test } from '@jest/globals';
import { query } from '../support/database/inspect.js';
import { eventually, useHarness } from '../support/harness.js';
import { atRest, cheapestDatabase, metric } from '../support/resilience.js';
import { verifies, type Receiver } from '../support/webhook-receiver.js';
import { ALLOW_PRIVATE, useWebhooks } from '../support/webhooks.js';

const harness = useHarness({ settings: ALLOW_PRIVATE, database: cheapestDatabase });
const webhooks = useWebhooks(harness);
const UPDATES = ['organisation.updated'];

let organisationId: string;
beforeAll(async () => void ({ id: organisationId } = await harness.register()));

const update = () =>
  harness.admin.updateOrganisation({ id: organisationId, input: { adres: harness.upstream.unique('Markt') } });
const eventIds = ({ withoutRepeats }: Receiver) => withoutRepeats.map(({ data }) => data.eventId);
const updatesSince = async (id: string) =>
  (await webhooks.eventsSince(id)).filter(({ action }) => UPDATES.includes(action)).map((event) => event.id);
const hasHad = (receiver: Receiver, count: number) =>
  eventually(() => expect(receiver.received.length).toBeGreaterThanOrEqual(count));

/** By the time a webhook that is made now has had an event, the others have had their turn too. */
async function afterAnotherRound(): Promise<void> {
  const witness = await webhooks.subscribe(UPDATES);
  await update();
  await webhooks.shows(witness.id, { backlog: 0 });
  await webhooks.remove(witness.id);
}

/** Its next failure is followed by the longest pause, so only what the test does can bring another try. */
async function failingForLong() {
  const failing = await webhooks.subscribe(UPDATES, 503);
  await query(harness, 'update webhook set failures = 20');
  await update();
  await webhooks.shows(failing.id, { enabled: true, lastError: 'The endpoint answered 503.' });
  return failing;
}

test('every event since its creation arrives once, in order and signed, with ids and nothing else', async () => {
  const { receiver, id, secret } = await webhooks.subscribe();
  const organisation = await harness.register({ contactpersonen: [harness.person('anna'), harness.person('bram')] });
  const [anna, bram] = organisation.contacts;
  await harness.firstSignIn(anna.email!);
  await harness.admin.removeContactpersoon({ id: bram.id });
  await harness.admin.setOrganisationStatus({ id: organisation.id, status: 'INACTIEF', reason: 'Op verzoek van Anna' });
  await atRest(harness);
  await webhooks.shows(id, { backlog: 0, lastError: null });

  const events = await webhooks.eventsSince(id);
  const contactIds = [anna.id, bram.id];
  expect(events.map(({ action }) => action)).toEqual(
    expect.arrayContaining(['contact.removed', 'account.created', 'invitation.accepted', 'owner.changed']),
  );
  expect(receiver.received.map(({ body }) => JSON.parse(body))).toEqual(
    events.map(({ id: eventId, action, at, subject }) => ({
      type: action,
      timestamp: at,
      data: {
        eventId,
        organisationId: organisation.id,
        ...(contactIds.includes(subject!) && { contactpersoonId: subject }),
      },
    })),
  );
  expect(receiver.received.filter((message) => !verifies(secret, message))).toEqual([]);
  expect(receiver.received[0].headers['content-type']).toBe('application/json');
});

test('a webhook with actions gets only those, and its backlog counts only those', async () => {
  const { receiver, id } = await webhooks.subscribe(['organisation.status'], 500);
  const other = await harness.register();
  await afterAnotherRound();
  expect(await webhooks.read(id)).toMatchObject({ backlog: 0, lastError: null });
  await harness.admin.setOrganisationStatus({ id: other.id, status: 'INACTIEF' });
  await update();
  expect(await webhooks.read(id)).toMatchObject({ backlog: 1 });
  receiver.answer = 200;
  await webhooks.shows(id, { backlog: 0 });
  expect(receiver.withoutRepeats).toMatchObject([{ type: 'organisation.status', data: { organisationId: other.id } }]);
});

test('a failed message is tried again under the same id, and later ones wait for it', async () => {
  const { receiver, id, secret } = await webhooks.subscribe(UPDATES, (response) =>
    response.writeHead(500, 'internal words').end('internal words'),
  );
  await update();
  await update();
  await hasHad(receiver, 2);
  expect(await webhooks.read(id)).toMatchObject({ enabled: true, backlog: 2, lastError: 'The endpoint answered 500.' });
  expect(new Set(receiver.received.map((message) => message.id + message.body)).size).toBe(1);

  receiver.answer = 202;
  await webhooks.shows(id, { backlog: 0, lastError: null });
  expect(eventIds(receiver)).toEqual(await updatesSince(id));
  expect(receiver.received.every((message) => verifies(secret, message))).toBe(true);
  expect(await query(harness, 'select failures, failing_since from webhook')).toEqual([
    { failures: 0, failing_since: null },
  ]);
});

test('the pause between tries is kept, and resumeWebhook ends it', async () => {
  const { receiver, id } = await failingForLong();
  const pause = 'select extract(epoch from next_try_at - failing_since)::integer as seconds from webhook';
  expect(await query(harness, pause)).toEqual([{ seconds: 3_600 }]);
  await afterAnotherRound();
  expect(receiver.received).toHaveLength(1);

  receiver.answer = 204;
  await webhooks.resume(id);
  await webhooks.shows(id, { backlog: 0, lastError: null });
});

test('a restart ends the pause', async () => {
  const { receiver, id } = await failingForLong();
  receiver.answer = 204;
  await harness.gateway.restart();
  await webhooks.shows(id, { backlog: 0, lastError: null });
  expect(eventIds(receiver)).toEqual(await updatesSince(id));
});

test('after three days of failures it is off, and resumeWebhook gives it three more from where it was', async () => {
  const { receiver, id } = await failingForLong();
  const failingFor = (interval: string) =>
    query(harness, `update webhook set failing_since = now() - interval '${interval}', next_try_at = null`);
  await failingFor('71 hours');
  await hasHad(receiver, 2);
  await afterAnotherRound();
  expect(await webhooks.read(id)).toMatchObject({ enabled: true });

  await failingFor('73 hours');
  const reason = 'Switched off after failing for 3 days. The endpoint answered 503.';
  await webhooks.shows(id, { enabled: false, lastError: reason, backlog: 2 });
  expect(await webhooks.eventsSince(id)).toContainEqual(
    expect.objectContaining({
      actor: 'system',
      action: 'webhook.disabled',
      subject: id,
      details: { origin: new URL(receiver.url).origin, reason },
    }),
  );

  expect((await webhooks.resume(id)).webhook).toMatchObject({ enabled: true, lastError: null, backlog: 2 });
  await webhooks.shows(id, { enabled: true, lastError: 'The endpoint answered 503.' });
  receiver.answer = 204;
  await webhooks.shows(id, { enabled: true, backlog: 0 });
  expect(eventIds(receiver)).toEqual(await updatesSince(id));
});

test('a 410 switches it off at once, also past a restart, and another webhook is told', async () => {
  const watcher = await webhooks.subscribe(['webhook.disabled']);
  const { receiver, id } = await webhooks.subscribe(UPDATES, 410);
  await update();
  await webhooks.shows(id, { enabled: false, lastError: expect.stringContaining('410') });
  await webhooks.shows(watcher.id, { backlog: 0 });
  expect(watcher.receiver.received).toMatchObject([{ data: { organisationId: null, webhookId: id } }]);

  receiver.answer = 204;
  await harness.gateway.restart();
  await afterAnotherRound();
  expect(receiver.received).toHaveLength(1);
  await webhooks.resume(id);
  await webhooks.shows(id, { backlog: 0 });
  expect(eventIds(receiver)).toEqual(await updatesSince(id));
});

test('a redirect is a failure, and is not followed', async () => {
  const elsewhere = await webhooks.listen();
  const { id } = await webhooks.subscribe(UPDATES, (response) =>
    response.writeHead(307, { location: elsewhere.url }).end(),
  );
  await update();
  await webhooks.shows(id, { backlog: 1, lastError: 'The endpoint answered 307. Redirects are not followed.' });
  expect(elsewhere.connections).toBe(0);
});

test('each rotated secret signs along for a day, and then only the newest does', async () => {
  const { receiver, id, secret: first } = await webhooks.subscribe(UPDATES);
  const secrets = [first, (await webhooks.rotate(id)).secret, (await webhooks.rotate(id)).secret];
  const verifiedAfter = async (hours: number) => {
    await query(harness, `update webhook_secret set expires_at = expires_at - interval '${hours} hours'`);
    await update();
    await webhooks.shows(id, { backlog: 0 });
    return secrets.map((secret) => verifies(secret, receiver.received.at(-1)!));
  };
  expect(await verifiedAfter(23)).toEqual([true, true, true]);
  expect(await verifiedAfter(2)).toEqual([false, false, true]);
});

test('a deleted webhook is sent no more of its backlog, and its secrets are gone', async () => {
  const waiting: ServerResponse[] = [];
  const { receiver, id } = await webhooks.subscribe(UPDATES, (response) => waiting.push(response));
  await update();
  await update();
  await hasHad(receiver, 1);
  expect(await webhooks.remove(id)).toEqual({ webhook: null, secret: null, userErrors: [] });
  waiting[0].end();
  await afterAnotherRound();
  expect(receiver.received).toHaveLength(1);
  expect(await query(harness, 'select * from webhook_secret')).toEqual([]);
});

test('an endpoint that never answers holds up no change, no other webhook and no shutdown', async () => {
  const slow = await webhooks.subscribe(UPDATES, () => undefined);
  await update();
  await hasHad(slow.receiver, 1);
  await afterAnotherRound();
  await harness.gateway.restart();
  // Had anything waited for the first try to time out, that would have been noted.
  await hasHad(slow.receiver, 2);
  expect(await webhooks.read(slow.id)).toMatchObject({ backlog: 2, lastError: null });
  expect(slow.receiver.withoutRepeats).toHaveLength(1);
});

test('sending takes no turn among the writes to the ledger', async () => {
  const { receiver, id } = await failingForLong();
  await atRest(harness);
  receiver.answer = 204;
  const revision = () => query(harness, 'select revision from clock');
  const before = await revision();
  await query(harness, 'update webhook set next_try_at = null');
  await eventually(async () => expect(await query(harness, 'select failures from webhook')).toEqual([{ failures: 0 }]));
  expect(await revision()).toEqual(before);
  expect(eventIds(receiver)).toEqual(await updatesSince(id));
});

test('the metrics count webhooks, backlogs and tries, and neither they nor the log show a URL', async () => {
  await harness.gateway.restart();
  const { receiver } = await failingForLong();
  const [off, ok] = [await webhooks.subscribe(UPDATES, 410), await webhooks.subscribe(UPDATES)];
  await update();
  await webhooks.shows(off.id, { enabled: false });
  await webhooks.shows(ok.id, { backlog: 0 });

  const byState = (name: string) =>
    Promise.all(['ok', 'failing', 'off'].map((state) => metric(harness.gateway, `${name}{state="${state}"}`)));
  expect(await byState('orgsync_webhooks')).toEqual([1, 1, 1]);
  expect(await byState('orgsync_webhook_backlog')).toEqual([0, 2, 1]);
  expect(await metric(harness.gateway, 'tries_total{outcome="delivered"}')).toBe(1);
  expect(await metric(harness.gateway, 'tries_total{outcome="failed"}')).toBe(2);
  expect(await metric(harness.gateway, 'webhook_try_duration_seconds_count')).toBe(3);
  const shown = harness.gateway.log + (await (await fetch(`${harness.gateway.url}/metrics`)).text());
  expect(shown).toContain('a webhook was switched off');
  for (const hidden of [new URL(receiver.url).host, 'whsec_']) expect(shown).not.toContain(hidden);
});

test('after a restore it is paused, and then goes on across the jump in audit ids', async () => {
  const { receiver, id } = await failingForLong();
  receiver.answer = 204;
  const paused = await harness.gateway.inProcess!.components.store.write(async (tx) => {
    await tx.trail.skipIdsUntil(tx.now);
    return [await tx.webhooks.pauseAll(), await tx.webhooks.pauseAll()];
  });
  expect(paused).toEqual([1, 0]);
  await harness.gateway.restart();
  await afterAnotherRound();
  expect(receiver.received).toHaveLength(1);
  const lastError = expect.stringContaining('a backup was restored');
  expect(await webhooks.read(id)).toMatchObject({ enabled: false, lastError, backlog: 2 });

  await webhooks.resume(id);
  await webhooks.shows(id, { backlog: 0 });
  expect(eventIds(receiver)).toEqual(await updatesSince(id));
  expect(Number(eventIds(receiver)[1])).toBeGreaterThan(2 ** 32);
});

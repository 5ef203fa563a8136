import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import type { Fault } from '../../src/sandbox/index.js';
import { eventually, openHarness, useHarness } from '../support/harness.js';
import { collect } from '../support/outcomes.js';
import { Relay } from '../support/relay.js';
import { atRest, cheapestDatabase, firstSweep } from '../support/resilience.js';
import { createsAccount, expectRegistered, newRegistration } from './registrations.js';

describe('an anonymous registration', () => {
  const harness = useHarness({ database: cheapestDatabase });
  let relay: Relay;
  beforeAll(async () => {
    relay = await Relay.to(harness.upstream.url);
    await harness.gateway.restart({ NEXTCLOUD_URL: relay.url });
  });
  afterAll(() => relay.close());

  const outages = [
    { outage: 'refuses connections', setAway: (away: boolean) => (away ? relay.close() : relay.open()) },
    { outage: 'is in maintenance', setAway: (away: boolean) => harness.upstream.sandbox!.setMaintenance(away) },
  ];

  describe.each(outages)('while Nextcloud $outage', ({ setAway }) => {
    afterEach(() => setAway(false));

    test.each([
      { gateway: 'that was running', restarts: false },
      { gateway: 'that starts meanwhile', restarts: true },
    ])('is accepted by a gateway $gateway, and completed later', async ({ restarts }) => {
      const registration = newRegistration(harness);
      await setAway(true);
      if (restarts) await harness.gateway.restart();

      const { sync } = await harness.client().registerOrganisation(registration);
      expect(sync).toMatchObject({ state: 'PENDING', problems: [{ code: 'UPSTREAM_UNAVAILABLE' }] });

      await setAway(false);
      await atRest(harness);
      expectRegistered(harness, registration);
      expect(await harness.mails(registration.email)).toHaveLength(1);
    });
  });

  test('is accepted by a gateway that has never reached Nextcloud', async () => {
    const fresh = await openHarness({
      database: cheapestDatabase,
      before: async ({ sandbox }) => sandbox!.setMaintenance(true),
    });
    try {
      const registration = newRegistration(fresh);
      expect((await fresh.client().registerOrganisation(registration)).sync?.state).toBe('PENDING');

      fresh.upstream.sandbox!.setMaintenance(false);
      await atRest(fresh);
      expectRegistered(fresh, registration);
    } finally {
      await fresh.close();
    }
  });
});

describe('a call that keeps failing', () => {
  const harness = useHarness({ database: cheapestDatabase });
  const failing = new Map<string, { fault: Fault; times: number; triedAt: number[] }>();
  beforeAll(async () => {
    await harness.register({ type: 'GEMEENTE' });
    await firstSweep(harness.gateway);
    harness.upstream.sandbox!.intercept((call) => {
      const plan = createsAccount(call) ? failing.get(String(call.body.userid)) : undefined;
      return plan && plan.triedAt.push(Date.now()) <= plan.times ? plan.fault : undefined;
    });
  });

  /** Registers an organisation whose account cannot be made the first `times`. */
  async function registerWith(fault: Omit<Fault, 'when'>, times: number) {
    const registration = newRegistration(harness);
    const triedAt: number[] = [];
    failing.set(registration.email, { fault: { when: 'before', ...fault }, times, triedAt });
    const { organisationId, sync } = await harness.client().registerOrganisation(registration);
    const pauses = () => triedAt.slice(1).map((at, i) => at - triedAt[i]!);
    return { id: organisationId!, sync, registration, pauses };
  }

  const failuresOf = async (organisationId: string) =>
    (await collect(harness.admin.auditEvents({ organisationId }))).filter(({ action }) => action === 'sync.failed');

  test.concurrent('is tried at growing intervals, turns DEGRADED with its reason, and can be mended', async () => {
    const { id, sync, registration, pauses } = await registerWith({ status: 500, body: 'SQLSTATE[HY000] secret' }, 6);
    expect(sync?.state).toBe('PENDING');

    const stuck = (await harness.settled(id, 90_000)).sync;
    expect(stuck).toMatchObject({ state: 'DEGRADED', problems: [{ code: 'UPSTREAM_FAILED' }] });
    expect(stuck?.problems[0]?.message).toMatch(/Create account .* HTTP 500/);
    expect(JSON.stringify(stuck)).not.toContain('SQLSTATE');
    expect(await failuresOf(id)).toMatchObject([{ details: { code: 'UPSTREAM_FAILED' } }]);
    expect(pauses()).toHaveLength(5);
    pauses().forEach((pause, i) => expect(pause).toBeGreaterThanOrEqual(1000 * 2 ** i));

    expect((await harness.admin.syncOrganisation({ id })).sync?.state).toBe('IN_SYNC');
    expectRegistered(harness, registration);
  });

  test.concurrent.each([429, 503])('waits as long as the Retry-After of a %d asks', async (status) => {
    const { id, registration, pauses } = await registerWith({ status, headers: { 'retry-after': '5' } }, 1);

    expect((await harness.settled(id)).sync?.state).toBe('IN_SYNC');
    expect(pauses()[0]).toBeGreaterThanOrEqual(5_000);
    expectRegistered(harness, registration);
  });

  test.concurrent('at the edit limit makes a new name wait, while the rest of the change goes on', async () => {
    const sandbox = harness.upstream.sandbox!;
    const { id, contacts } = await harness.register();
    const account = () => sandbox.state.users.get(contacts[0]!.email!);
    sandbox.exhaustEditLimit();

    const { sync } = await harness.admin.updateContactpersoon({ id: contacts[0]!.id, input: { voornaam: 'Bea' } });
    expect(sync).toMatchObject({ state: 'PENDING', problems: [{ code: 'UPSTREAM_BUSY' }] });
    await harness.admin.setOrganisationStatus({ id, status: 'INACTIEF' });
    await eventually(() => expect(account()).toMatchObject({ enabled: false, displayName: 'anna Jansen' }));

    sandbox.resetLimits();
    await eventually(() => expect(account()?.displayName).toBe('Bea Jansen'), 60_000);
  });
});

describe('a value that the register refuses', () => {
  const harness = useHarness({ database: cheapestDatabase });

  test('is DEGRADED at once, with a reason and an audit event, and holds up no deactivation', async () => {
    const sandbox = harness.upstream.sandbox!;
    const { id, contacts } = await harness.register();
    const refusal: Fault = { when: 'before', status: 400, body: '{"error":"Validation failed"}' };
    sandbox.intercept(({ body }) => (body.plaats === 'Nergens' ? refusal : undefined));

    await harness.admin.updateOrganisation({ id, input: { plaats: 'Nergens' } });
    const problem = { code: 'UPSTREAM_REFUSED', message: expect.stringContaining('plaats') };
    expect((await harness.settled(id)).sync).toMatchObject({ state: 'DEGRADED', problems: [problem] });
    const events = await collect(harness.admin.auditEvents({ organisationId: id }));
    expect(events.filter(({ action }) => action === 'sync.failed')).toMatchObject([{ details: problem }]);

    await harness.admin.setOrganisationStatus({ id, status: 'INACTIEF' });
    await harness.settled(id);
    expect(sandbox.state.organisations.get(id)?.data.status).toBe('Deactief');
    expect(sandbox.state.users.get(contacts[0]!.email!)?.enabled).toBe(false);
  });
});

import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { environmentFor } from '../support/cli.js';
import { openTestDatabase, type TestDatabase } from '../support/database/database.js';
import { gatewayUsers, newClientAddress } from '../support/gateway-users.js';
import { eventually, RunningGateway, type Harness } from '../support/harness.js';
import { collect, outcomeOf } from '../support/outcomes.js';
import { firstSweep } from '../support/resilience.js';
import { openUpstream, type Upstream } from '../support/upstream/upstream.js';
import { createsAccount, expectRegistered, newRegistration } from './registrations.js';

const SETTINGS = { PORT: '0', POLL_SECONDS: '0.5', SWEEP_SECONDS: '3600', TRUST_PROXY: 'true' };
const REGISTRATIONS_PER_HOUR = 2;

(process.env.TEST_DATABASE_URL ? describe : describe.skip)('two replicas', () => {
  let upstream: Upstream;
  let database: TestDatabase;
  let one: RunningGateway;
  let other: RunningGateway;
  let harness: Pick<Harness, 'upstream' | keyof ReturnType<typeof gatewayUsers>>;
  const adminOn = (via: RunningGateway) => harness.client({ as: upstream, via });

  beforeAll(async () => {
    [upstream, database] = await Promise.all([openUpstream(), openTestDatabase('server')]);
    const limit = { REGISTRATIONS_PER_HOUR: String(REGISTRATIONS_PER_HOUR) };
    const settings = { ...SETTINGS, ...limit, ...environmentFor(upstream), ...database.settings };
    [one, other] = [new RunningGateway(settings, true), new RunningGateway(settings, true)];
    await Promise.all([one.start(), other.start()]);
    harness = { upstream, ...gatewayUsers(one, upstream) };
    await firstSweep(one);
  });
  afterAll(async () => {
    await Promise.all([one.stop(), other.stop()]);
    await Promise.all([upstream.close(), database.remove()]);
  });

  test('start at once on an empty database', async () => {
    for (const { url, log } of [one, other]) {
      expect((await fetch(`${url}/readyz`)).status).toBe(200);
      expect(log).not.toMatch(/"level":(50|"error")/);
    }
  });

  test("show a caller their own write at once, whatever the other's cache held", async () => {
    const { id } = await harness.register();
    for (const [i, [writer, reader]] of [
      [one, other],
      [other, one],
      [one, other],
    ].entries()) {
      await adminOn(reader!).organisation(id);
      await adminOn(writer!).updateOrganisation({ id, input: { plaats: `Plaats ${i}` } });
      expect((await adminOn(reader!).organisation(id))?.plaats).toBe(`Plaats ${i}`);
    }
  });

  test('refuse an account at once that the other has disabled', async () => {
    const { id, contacts } = await harness.register();
    const manager = harness.client({ as: await harness.firstSignIn(contacts[0]!.email!), via: other });
    expect((await manager.viewer())?.organisations).toMatchObject([{ id }]);

    await adminOn(one).setOrganisationStatus({ id, status: 'INACTIEF' });
    expect(await outcomeOf(manager.viewer())).toBe('UNAUTHENTICATED');
  });

  test("count a client's registrations and failed sign-ins together", async () => {
    const from = newClientAddress();
    const register = (via: RunningGateway) =>
      outcomeOf(harness.client({ from, via }).registerOrganisation(newRegistration(harness)));
    expect((await Promise.all([one, other, one, other].map(register))).sort()).toEqual([
      'LIMIT_EXCEEDED',
      'LIMIT_EXCEEDED',
      'ok',
      'ok',
    ]);

    const guess = (via: RunningGateway, nth: number) =>
      outcomeOf(harness.client({ from, via, as: { user: 'admin', password: `wrong ${nth}` } }).viewer());
    for (let nth = 0; nth < 7; nth += 1) {
      expect([await guess(one, nth), await guess(other, nth)]).toEqual(['UNAUTHENTICATED', 'UNAUTHENTICATED']);
    }
    expect([await guess(one, 7), await guess(other, 8)]).toEqual(['UNAUTHENTICATED', 'RATE_LIMITED']);
    expect(upstream.sandbox!.calls.filter(({ forwardedFor }) => forwardedFor === from)).toHaveLength(8);
  });

  test('share idempotency keys, also at the same moment', async () => {
    const [from, registration] = [newClientAddress(), newRegistration(harness)];
    const register = (via: RunningGateway, { input } = registration) =>
      harness.client({ from, via }).registerOrganisation({ input, idempotencyKey: 'form-1' });

    const [first, second] = await Promise.all([register(one), register(other)]);
    expect(second.organisationId).toBe(first.organisationId);
    await harness.settled(first.organisationId!);
    expectRegistered(harness, registration);
    expect(await outcomeOf(register(other, newRegistration(harness)))).toBe('CONFLICT idempotencyKey');
  });

  test("send live events of the other's changes", async () => {
    const { id } = await harness.register();
    const stop = new AbortController();
    const places: unknown[] = [];
    const listening = (async () => {
      const events = adminOn(other).organisationEvents({ organisationId: id }, { signal: stop.signal });
      for await (const { organisation } of events) places.push(organisation?.plaats);
    })();

    // Nothing tells when a subscription has begun, so changes are made until one is heard.
    let changes = 0;
    await eventually(async () => {
      await adminOn(one).updateOrganisation({ id, input: { plaats: `Plaats ${++changes}` } });
      expect(places).not.toEqual([]);
    });
    await adminOn(one).updateOrganisation({ id, input: { plaats: 'Laatste' } });
    await eventually(() => expect(places).toContain('Laatste')).finally(() => stop.abort());
    await listening;
  });

  test('give an audit cursor that skips nothing while both write', async () => {
    const read = (via: RunningGateway, after?: string) => collect(adminOn(via).auditEvents({ after }));
    const followed = await read(one);
    let writing = true;
    const writes = Promise.all(
      [one, other, one, other].map(async (via) => {
        const admin = adminOn(via);
        const id = (await admin.registerOrganisation(newRegistration(harness))).organisationId!;
        for (let i = 0; i < 8; i += 1) await admin.updateOrganisation({ id, input: { plaats: `Plaats ${i}` } });
      }),
    ).finally(() => (writing = false));
    for (let turn = 0; writing; turn += 1) {
      followed.push(...(await read(turn % 2 ? one : other, followed.at(-1)?.cursor)));
    }
    await writes;
    followed.push(...(await read(other, followed.at(-1)?.cursor)));

    expect(followed.filter(({ action }) => action === 'organisation.updated').length).toBeGreaterThanOrEqual(32);
    expect(followed).toEqual((await read(one)).slice(0, followed.length));
  });

  // Each is killed in its turn, so one of the two times it is the one that polls.
  test.each([0, 1])('take over the jobs and the polling of replica %d when it is killed', async (index) => {
    const [victim, survivor] = index === 0 ? [one, other] : [other, one];
    const sandbox = upstream.sandbox!;
    const { id, contacts } = await harness.register();
    const registration = newRegistration(harness);
    sandbox.intercept(async (call) => void (createsAccount(call) && (await victim.stop('SIGKILL'))));

    await harness
      .client({ via: victim })
      .registerOrganisation(registration)
      .catch(() => undefined);
    expect((await victim.process!.exited).code).toBeNull();
    sandbox.intercept(null);
    await eventually(() => expectRegistered(harness, registration));

    // Twice, since a new leader's first sweep can find the first change, and only a poll the second.
    await upstream.patchObject('organisation', id, { status: 'Deactief' });
    await eventually(() => expect(sandbox.state.users.get(contacts[0]!.email!)?.enabled).toBe(false));
    await upstream.patchObject('organisation', id, { plaats: 'Buiten' });
    await eventually(async () => expect((await adminOn(survivor).organisation(id))?.plaats).toBe('Buiten'));
    await victim.start();
  });
});

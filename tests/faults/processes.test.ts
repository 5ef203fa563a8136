/** A gateway as a process of its own, which is killed or asked to stop, with a mail server that can be cut off. */
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { databaseKinds } from '../support/database/database.js';
import { eventually, openHarness, type Harness } from '../support/harness.js';
import { collect } from '../support/outcomes.js';
import { Relay } from '../support/relay.js';
import { firstSweep } from '../support/resilience.js';
import { smtpInbox } from '../support/upstream/smtp.js';
import { createsAccount, expectRegistered, newRegistration } from './registrations.js';

const inbox = smtpInbox();
const mailsTo = (address: string) => inbox.received.filter(({ to }) => to.includes(address)).length;

describe.each(databaseKinds())('on the %s database', (database) => {
  let harness: Harness;
  let mailLine: Relay;
  beforeAll(async () => {
    mailLine = await Relay.to(inbox.url);
    const settings = { SMTP_URL: mailLine.url, MAIL_FROM: 'catalogus@voorbeeld.example' };
    harness = await openHarness({ database, spawned: true, settings });
    await firstSweep(harness.gateway);
  });
  afterEach(() => harness.upstream.sandbox!.intercept(null));
  afterAll(async () => {
    await harness?.close();
    await mailLine.close();
  });

  test('a mail that fails is retried, and fails no change', async () => {
    const registration = newRegistration(harness);
    await mailLine.close();
    try {
      const { organisationId } = await harness.client().registerOrganisation(registration);
      expect((await harness.settled(organisationId!)).sync?.state).toBe('IN_SYNC');
      expectRegistered(harness, registration);
      await eventually(async () => {
        const events = await collect(harness.admin.auditEvents({ organisationId }));
        expect(events.map(({ action }) => action)).toContain('mail.failed');
      });
    } finally {
      await mailLine.open();
    }
    await eventually(() => expect(mailsTo(registration.email)).toBe(1), 60_000);
  });

  test('after kill -9 a restart finishes the work unasked, and only the mail being sent goes twice', async () => {
    const [earlier, cutShort] = [newRegistration(harness), newRegistration(harness)];
    const { gateway, upstream } = harness;
    await harness.client().registerOrganisation(earlier);
    await eventually(() => expect(mailsTo(earlier.email)).toBe(1));

    // The account is made, and the mail delivered, and the gateway hears of neither.
    mailLine.losesReply = () => mailsTo(cutShort.email) > 0;
    upstream.sandbox!.intercept(async (call) => {
      if (!createsAccount(call)) return;
      await eventually(() => expect(mailsTo(cutShort.email)).toBe(1));
      await gateway.stop('SIGKILL');
    });
    await expect(harness.client().registerOrganisation(cutShort)).rejects.toMatchObject({ code: 'UNREACHABLE' });
    await eventually(() => expect(upstream.sandbox!.state.users.get(cutShort.email)?.enabled).toBe(true));
    upstream.sandbox!.intercept(null);
    mailLine.losesReply = () => false;

    await gateway.start();
    await eventually(() => {
      expectRegistered(harness, cutShort);
      expect(mailsTo(cutShort.email)).toBe(2);
    }, 30_000);
    expect(mailsTo(earlier.email)).toBe(1);
  });

  test('SIGTERM lets a request that is under way finish, and ends the process cleanly', async () => {
    const registration = newRegistration(harness);
    const { child, waitFor, exited } = harness.gateway.process!;
    harness.upstream.sandbox!.intercept(async (call) => {
      if (!createsAccount(call)) return;
      child.kill('SIGTERM');
      await waitFor(/"draining"/);
    });

    const { sync } = await harness.client().registerOrganisation(registration);
    expect(sync?.state).toBe('IN_SYNC');
    expectRegistered(harness, registration);
    expect(await exited).toMatchObject({ code: 0, stderr: '' });
  });
});

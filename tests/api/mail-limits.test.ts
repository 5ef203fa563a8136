import { beforeAll, describe, expect, test } from '@jest/globals';
import { letTimePass, query } from '../support/database/inspect.js';
import { eventually, useHarness, type Harness } from '../support/harness.js';
import { collect } from '../support/outcomes.js';
import { atRest, cheapestDatabase } from '../support/resilience.js';
import { smtpInbox } from '../support/upstream/smtp.js';

const nothingIsDue = (harness: Harness) =>
  eventually(async () =>
    expect(
      await query(
        harness,
        "select id from pgboss.job where name = 'mail' and start_after < now() + interval '1 minute'",
      ),
    ).toEqual([]),
  );

describe('mail to one address', () => {
  const harness = useHarness({ database: cheapestDatabase, settings: { REVIEW_EMAIL: 'toets@voorbeeld.example' } });

  test('that strangers cause is three a day, by any route, and holds no link of theirs', async () => {
    const victim = harness.person('https://pillen.example/voornaam', { email: 'doel@voorbeeld.example' });
    const naam = 'Koop op https://pillen.example/nu of www.pillen.example';
    for (let count = 0; count < 10; count += 1) {
      await harness.client().registerOrganisation({ input: { naam, type: 'LEVERANCIER', contactpersonen: [victim] } });
    }
    const body = JSON.stringify({
      naam,
      type: 'leverancier',
      contactpersonen: [{ ...victim, email: 'Doel+1@voorbeeld.example' }],
    });
    const form = await fetch(`${harness.gateway.url}/register`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    expect(form.status).toBe(201);
    const written = await harness.upstream.createObject('organisation', { naam, 'e-mailadres': victim.email });
    await harness.admin.syncOrganisation({ id: written.id });
    await atRest(harness);
    expect([
      (await harness.mails(victim.email)).length,
      (await harness.mails('toets@voorbeeld.example')).length,
    ]).toEqual([3, 12]);

    expect(await harness.mails('doel+1@voorbeeld.example')).toEqual([]);

    // They cannot use up what an approval sends.
    await harness.register({ naam, contactpersonen: [victim] });
    await harness.tokenFor(victim.email);
    for (const { subject, text, html } of await harness.mails()) {
      expect(subject).toContain('pillen[.]example');
      expect(subject + text + html).not.toMatch(/pillen\.example|https:\/\/pillen/);
    }
  });

  test('that managers cause is ten an hour, and the invitation after those waits', async () => {
    const [anna, victim] = [harness.person('anna'), harness.person('doel')];
    const { id: organisationId } = await harness.register({ contactpersonen: [anna] });
    const manager = harness.client({ as: await harness.firstSignIn(anna.email) });
    let id = '';
    for (let count = 1; count <= 13; count += 1) {
      if (id) await manager.removeContactpersoon({ id });
      id = (await manager.addContactpersoon({ organisationId, input: victim })).contactpersoonId!;
      await nothingIsDue(harness);
    }
    expect(await harness.mails(victim.email)).toHaveLength(10);
    expect(await manager.contactpersoon(id)).toMatchObject({ invitation: 'NONE' });

    await letTimePass(harness);
    await atRest(harness);
    expect(await harness.mails(victim.email)).toHaveLength(11);
    expect(await manager.contactpersoon(id)).toMatchObject({ invitation: 'SENT' });
    const token = await harness.tokenFor(victim.email, 11);
    expect(await harness.client().acceptInvitation({ token, password: 'Zeven-kleine-Vuurtorens-41' })).toMatchObject({
      username: victim.email,
    });
  });
});

describe('a mail server that answers 550', () => {
  const inbox = smtpInbox();
  const harness = useHarness({ database: cheapestDatabase });
  beforeAll(() => harness.gateway.restart({ SMTP_URL: inbox.url, MAIL_FROM: 'catalogus@voorbeeld.example' }));

  test('is asked once, and the problem names the contact until a resend or another address', async () => {
    const { id, contacts } = await harness.register({ contactpersonen: [harness.person('unknown')] });
    const contactpersoonId = contacts[0].id;
    async function isRefused(times: number) {
      await atRest(harness);
      const refused = {
        contactpersonen: [{ invitation: 'NONE' }],
        sync: { state: 'DEGRADED', problems: [{ code: 'MAIL_REFUSED', subject: contactpersoonId }] },
      };
      expect(await harness.admin.organisation(id)).toMatchObject(refused);
      await harness.admin.syncOrganisation({ id });
      expect(await harness.admin.organisation(id)).toMatchObject(refused);
      const failures = (await collect(harness.admin.auditEvents({ organisationId: id }))).filter(
        ({ action }) => action === 'mail.failed',
      );
      expect(failures.map(({ details }) => details?.final)).toEqual(Array(times).fill(true));
    }
    await isRefused(1);
    await harness.admin.resendInvitation({ contactpersoonId });
    await isRefused(2);

    const { email } = harness.person('anna');
    await harness.admin.updateContactpersoon({ id: contactpersoonId, input: { email } });
    await atRest(harness);
    expect(inbox.received.map(({ to }) => to)).toEqual([[email]]);
    expect(await harness.admin.organisation(id)).toMatchObject({
      contactpersonen: [{ invitation: 'SENT' }],
      sync: { state: 'IN_SYNC' },
    });
  });
});

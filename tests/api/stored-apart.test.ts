/** What the ledger keeps out of its records and its audit rows. */
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { afterAll, describe, expect, test } from '@jest/globals';
import { databaseKinds } from '../support/database/database.js';
import { query } from '../support/database/inspect.js';
import { eventually, useHarness } from '../support/harness.js';
import { collect } from '../support/outcomes.js';

const logoOf = (letters: string) => `data:image/png;base64,${letters.repeat(100_000)}`;

describe.each(databaseKinds())('on the %s database', (database) => {
  const harness = useHarness({ profile: '1.0', database });
  const mailServer = createServer((socket) => socket.destroy());
  afterAll(() => void mailServer.close());
  const textOf = async (table: string) => JSON.stringify(await query(harness, `select * from ${table}`));

  test('a logo is no part of its record, comes back whole, and is no news to a sweep or an import', async () => {
    const { admin, upstream, gateway } = harness;
    const [ours, theirs] = [logoOf('QUJD'), logoOf('REVG')];
    const { id, extra } = await harness.register({ extra: { logo: ours } });
    expect([extra?.logo === ours, (await upstream.getObject('organisation', id))?.logo === ours]).toEqual([true, true]);
    expect((await textOf('organisation')).length).toBeLessThan(10_000);
    expect((await admin.sweep({ dryRun: true })).results).toEqual([]);
    const { results } = await admin.importOrganisations({ organisations: [{ id, extra: { logo: ours } }] });
    expect(results).toMatchObject([{ outcome: 'UNCHANGED' }]);

    await upstream.patchObject('organisation', id, { logo: theirs });
    await admin.sweep();
    await gateway.inProcess!.components.store.prune();
    expect((await admin.organisation(id))?.extra?.logo === theirs).toBe(true);
    expect(await query(harness, 'select hash from large_value')).toHaveLength(1);
  });

  test("a reference that is written into the register reaches no other organisation's value", async () => {
    await harness.register({ extra: { logo: logoOf('R0hJ') } });
    const { id } = await harness.register();
    const [{ hash }] = (await query(harness, 'select hash from large_value')) as { hash: string }[];
    await harness.upstream.patchObject('organisation', id, { logo: `\0large:${hash}:1` });
    await harness.admin.syncOrganisation({ id });
    expect((await harness.admin.organisation(id))?.extra).toEqual({});
  });

  test('audit rows and mail jobs name nobody, and one write takes a person out of all events', async () => {
    const { admin, upstream, gateway } = harness;
    // It hangs up, so mail stays queued.
    await once(mailServer.listen(0, '127.0.0.1'), 'listening');
    const SMTP_URL = `smtp://127.0.0.1:${(mailServer.address() as AddressInfo).port}`;
    await gateway.restart({ SMTP_URL, MAIL_FROM: 'catalogus@voorbeeld.example' });
    const [zoe, stranger] = [harness.person('zoë'), harness.person('vreemde')];
    const { id: organisationId, contacts } = await harness.register({ contactpersonen: [zoe] });
    const { username } = contacts[0].user!;
    await upstream.createObject('contact', { 'e-mailadres': stranger.email, organisatie: organisationId });
    await admin.setOrganisationStatus({
      id: organisationId,
      status: 'INACTIEF',
      reason: `Gevraagd door ${zoe.email}.`,
    });
    await eventually(async () => expect(await textOf('pgboss.job')).toContain('invitation-password'));

    const shown = async () => JSON.stringify(await collect(admin.auditEvents({ organisationId })));
    const stored = (await textOf('audit_event')) + (await textOf('pgboss.job'));
    for (const name of [username, zoe.email, stranger.email, '"admin"']) {
      expect({ name, shown: (await shown()).includes(name), stored: stored.includes(name) }).toEqual({
        name,
        shown: true,
        stored: false,
      });
    }

    await query(
      harness,
      `update person_name set name = id where person_id = (select person_id from person_name where name = '${zoe.email}')`,
    );
    const shownNow = await shown();
    expect([username, zoe.email].filter((name) => shownNow.includes(name))).toEqual([]);
  });
});

import { hash } from 'node:crypto';
import { afterEach, describe, expect, test } from '@jest/globals';
import { OrgsyncClient } from '../../src/client/index.js';
import { basicAuthorization } from '../../src/datasources/upstream/upstream-client.js';
import { askWith, CREATE_KEY } from '../support/api-keys.js';
import { databaseKinds } from '../support/database/database.js';
import { allRows, naming } from '../support/database/traces.js';
import { eventually } from '../support/eventually.js';
import { collect } from '../support/outcomes.js';
import { signInWithForm, viewerWith } from '../support/session.js';
import { smtpInbox } from '../support/upstream/smtp.js';
import { GOOD_PASSWORD } from '../support/upstream/upstream.js';
import { openInstallation, type Installation } from './installation.js';
import { killInMigration } from './kill-in-migration.js';
import { leaveReleasedState, pagesAfter, sendForm, type ReleasedState } from './released-state.js';

const TIMEOUT_MS = 300_000;
const inbox = smtpInbox();
let site: Installation;
afterEach(() => site?.close());

/** So that a failure does not print megabytes. */
const digestOf = (value: unknown) => hash('sha256', String(value));

async function rowsOf(from: string): Promise<string[]> {
  return (await site.query<{ text: string }>(`select row::text as text from ${from}`)).map(({ text }) => text);
}

const mailJobs = () => rowsOf(`pgboss.job row where name = 'mail'`);

/** Which of the tables' rows hold a username, an address or a logo. */
async function misplaced({ names, form, edited }: ReleasedState) {
  const mails = await mailJobs();
  expect(mails).not.toEqual([]);
  const records = await rowsOf('organisation row');
  return {
    events: naming(await rowsOf('audit_event row'), names).slice(0, 100),
    mails: naming(mails, names),
    logos: [form.body.logo, edited.extra.logo].filter((logo) => records.some((row) => row.includes(logo.slice(-100))))
      .length,
  };
}

/** While the register and the mail server still fail, so that the migration's own work is seen. */
async function expectSameReads(state: ReleasedState): Promise<void> {
  await site.start('current');
  const admin = site.client(state.operator);
  const events = [];
  for await (const event of admin.auditEvents()) if (events.push(event) === state.events.length) break;
  expect(events).toEqual(state.events);
  expect(await pagesAfter(admin, state.cursors)).toEqual(state.nextPages);
  for (const id of [state.edited.id, state.activated])
    expect((await admin.organisation(id))?.sync?.state).toBe('PENDING');
  await site.stop();
}

async function expectAllToWork(state: ReleasedState): Promise<void> {
  const { upstream } = site;
  const { addresses, edited, held, form, addition, registration } = state;
  upstream.sandbox!.intercept(null);
  await site.mailServer.open();
  await site.start('current');
  const admin = site.client(state.operator);

  await eventually(async () => {
    expect(await upstream.getObject('organisation', state.activated)).toHaveProperty('status', 'Actief');
    expect(await upstream.getUser(addresses.sleeper)).toMatchObject({ enabled: true });
    expect((await upstream.getObject('organisation', edited.id))?.plaats).toBe(edited.plaats);
    expect(await collect(admin.organisations({ filter: { syncState: 'PENDING' } }))).toEqual([]);
  }, 120_000);
  await eventually(() => expect(site.mailsTo(addresses.queued)).not.toEqual([]), 120_000);

  for (const [address, token] of [
    [addresses.invited, state.token],
    [addresses.queued, await site.tokenFor(addresses.queued)],
  ]) {
    await site.client().acceptInvitation({ token, password: GOOD_PASSWORD });
    expect(await upstream.canSignIn(address, GOOD_PASSWORD)).toBe(true);
  }

  expect(await upstream.getUser(addresses.held)).toBeNull();
  await admin.syncOrganisation({ id: held.id, approve: held.fingerprint });
  expect(await upstream.getUser(addresses.held)).toMatchObject({ enabled: true });

  const manager = site.client(state.manager);
  expect((await manager.addContactpersoon(addition.variables)).contactpersoonId).toBe(addition.contactpersoonId);
  const other = { ...addition.variables, input: { ...addition.variables.input, functie: 'Anders' } };
  await expect(manager.addContactpersoon(other)).rejects.toMatchObject({ userErrors: [{ code: 'CONFLICT' }] });
  expect((await site.client().registerOrganisation(registration.variables)).organisation).toEqual(
    registration.organisation,
  );
  expect(await sendForm(site, form.body)).toEqual(form.receipt);

  for (const [id, logo] of [
    [form.receipt.id, form.body.logo],
    [edited.id, edited.extra.logo],
  ]) {
    const read = [(await admin.organisation(id))?.extra?.logo, (await upstream.getObject('organisation', id))?.logo];
    expect(read.map(digestOf)).toEqual([logo, logo].map(digestOf));
  }

  // With the queue empty, no second copy can follow.
  await eventually(async () => {
    await site.tokenFor(addresses.held);
    await site.stop();
    const waiting = await mailJobs();
    if (waiting.length > 0) await site.start('current');
    expect(waiting).toEqual([]);
  }, 120_000);
  expect([addresses.queued, addresses.invited].map((address) => site.mailsTo(address).length)).toEqual([1, 1]);
}

/** What the release did not have works on what it stored. */
async function expectNewFeatures({ manager, addition }: ReleasedState): Promise<void> {
  await site.start('current');
  const [gateway, { organisationId }] = [{ url: site.url() }, addition.variables];
  expect(await viewerWith(gateway, await signInWithForm(gateway, manager))).toBe(manager.user);

  const input = { name: 'Koppeling', access: 'READ', organisationId };
  const { data } = await askWith(basicAuthorization(manager.user, manager.password), gateway, CREATE_KEY, { input });
  const managers =
    '{ contactpersonen(last: 5, filter: { roles: [ORGANISATIE_BEHEERDER] }) { nodes { user { username } } } }';
  const answer = await askWith(`Bearer ${data.createApiKey.secret}`, gateway, managers);
  expect(answer.data.contactpersonen.nodes).toEqual([{ user: { username: manager.user } }]);
  await site.stop();
}

/** The release wrote their addresses and names into events, problems and the mail queue. */
async function expectErasure({ operator, addresses, names }: ReleasedState): Promise<void> {
  const terms = [...names.filter((name) => name !== operator.user), 'Jansen'];
  const traces = async () => naming([...(await allRows(site.query)), ...site.log()!.split('\n')], terms);
  expect((await traces()).length).toBeGreaterThan(terms.length);
  await site.start('current');
  const credentials = { username: operator.user, password: operator.password };
  const admin = new OrgsyncClient({ url: `${site.url()}/graphql`, credentials });
  for (const email of Object.values(addresses)) {
    const { fingerprint: approve } = await admin.erasePerson({ email, dryRun: true });
    await eventually(async () => expect((await admin.erasePerson({ email, approve })).sync?.state).toBe('IN_SYNC'));
  }
  await admin.sweep();
  await site.stop();
  expect(await traces()).toEqual([]);
}

async function expectUpgrade(state: ReleasedState): Promise<void> {
  await expectSameReads(state);
  const afterMigration = await misplaced(state);
  await expectAllToWork(state);
  await expectNewFeatures(state);
  await expectErasure(state);
  expect(afterMigration).toEqual({ events: [], mails: [], logos: 0 });
}

describe.each(databaseKinds())('what the release left in the %s database', (kind) => {
  test(
    'all works on',
    async () => {
      site = await openInstallation(kind, '1.0', inbox);
      const state = await leaveReleasedState(site);
      const before = await misplaced(state);
      expect(state.names.filter((name) => before.events.join().includes(name)).length).toBeGreaterThan(5);
      expect([before.mails.length > 0, before.logos]).toEqual([true, 2]);

      await expectUpgrade(state);
    },
    TIMEOUT_MS,
  );

  test(
    'all works on after a kill in the middle of the migration',
    async () => {
      site = await openInstallation(kind, '0.2', inbox);
      const state = await leaveReleasedState(site);
      await killInMigration(site);

      await expectUpgrade(state);
    },
    TIMEOUT_MS,
  );
});

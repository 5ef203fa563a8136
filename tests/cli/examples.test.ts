/** The example data of the built-in sandbox, as its users see it. */
import { cp, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { OrgsyncClient } from '../../src/client/index.js';
import { spawnCli, type CliEnvironment, type RunningCli } from '../support/cli.js';
import { openTestDatabase, type TestDatabase } from '../support/database/database.js';
import { eventually } from '../support/eventually.js';
import { collect } from '../support/outcomes.js';

const DAY_MS = 86_400_000;
const LISTED = 39;
const EVERYTHING = `query ($filter: OrganisationFilter) {
  organisations(first: 100, filter: $filter) {
    nodes {
      id naam type status website email beschrijving createdAt logoUrl
      review { state reason decidedAt }
      sync { state }
    }
  }
}`;

interface Listed {
  id: string;
  naam: string;
  type: string;
  status: string;
  website: string | null;
  email: string | null;
  beschrijving: string | null;
  createdAt: string;
  logoUrl: string | null;
  review: { state: string; reason: string | null; decidedAt: string | null };
  sync: { state: string };
}

const databases: TestDatabase[] = [];
const running: RunningCli[] = [];
afterAll(async () => {
  await Promise.all(running.map((cli) => cli.stop('SIGKILL')));
  await Promise.all(databases.map((database) => database.remove()));
});

/** With an empty database in it, which saves most of a first start. */
async function newFolder(): Promise<string> {
  const database = await openTestDatabase('embedded');
  databases.push(database);
  const { DATA_DIR } = database.settings;
  await cp(join(DATA_DIR, 'database'), join(DATA_DIR, 'sandbox/database'), { recursive: true });
  return DATA_DIR;
}

function spawn(settings: CliEnvironment): RunningCli {
  const cli = spawnCli(['serve'], { PORT: '0', ...settings });
  running.push(cli);
  return cli;
}

async function serve(settings: CliEnvironment) {
  const cli = spawn(settings);
  const [banner, url] = await cli.waitFor(/ {2}Console[^]*GraphQL +(\S+)\/graphql[^]*afresh/);
  const as = (username: string) =>
    new OrgsyncClient({ url: `${url}/graphql`, credentials: { username, password: username } });
  const admin = as('admin');
  const list = async (filter = {}) =>
    (await admin.request<{ organisations: { nodes: Listed[] } }>(EVERYTHING, { filter })).organisations.nodes;
  const mail = async () =>
    (await (await fetch(`${url}/mail`)).text()).replaceAll('&#x2F;', '/').split('<article').slice(1);
  return { cli, banner, url, as, admin, anyone: new OrgsyncClient({ url: `${url}/graphql` }), list, mail };
}

const names = (organisations: { naam: string }[]) => organisations.map(({ naam }) => naam);

describe('a new sandbox', () => {
  let sandbox: Awaited<ReturnType<typeof serve>>;
  let all: Listed[];
  const startedAt = Date.now();
  const idOf = (name: string) => all.find(({ naam }) => naam === name)!.id;

  beforeAll(async () => {
    sandbox = await serve({ DATA_DIR: await newFolder() });
    all = await sandbox.list();
  });
  afterAll(() => sandbox.cli.stop());

  test('names the console first, and then each sign-in', () => {
    const lines = sandbox.banner.split('\n').map((line) => line.trim().split(/ {2,}/));
    expect(lines.slice(0, 5)).toEqual([
      ['Console', `${sandbox.url}/console/`],
      ['Sign-in', 'admin / admin', 'Administrator of the catalogue'],
      ['reviewer / reviewer', 'Reviewer of registrations'],
      ['manager / manager', 'Manager of Gemeente Zandvliet'],
      ['contact / contact', 'Contact of Gemeente Zandvliet'],
    ]);
  });

  test('has organisations of every type and in every state, at addresses that are nobody’s', async () => {
    expect(all).toHaveLength(LISTED);
    expect(new Set(all.map(({ type }) => type)).size).toBe(4);
    expect(all.filter(({ review }) => review.state === 'WAITING')).toHaveLength(5);
    expect(all.filter(({ status }) => status === 'INACTIEF').map(({ review }) => review)).toMatchObject([
      { state: 'APPROVED' },
      { state: 'REJECTED', reason: expect.stringContaining('leveranciers') },
    ]);
    expect(names(await sandbox.list({ deleted: true }))).toEqual(['Ponskaart Automatisering BV']);
    expect(Math.max(...all.map(({ naam }) => naam.length))).toBeGreaterThan(150);
    expect(names(all.filter(({ beschrijving }) => !beschrijving))).toEqual([
      'Gemeente Zandvliet',
      'Polder Software BV',
      'Samenwerking Rivierland',
    ]);
    const contacts = await collect(sandbox.admin.contactpersonen());
    const addresses = [...all, ...contacts].map(({ email }) => email).concat(all.map(({ website }) => website));
    expect(addresses.filter((address) => address && !address.endsWith('.example'))).toEqual([]);
  });

  test('is in step with its Nextcloud, but for one held change', async () => {
    const held = 'Burenhulp Sociaal Domein Software BV';
    expect(names(all.filter(({ sync }) => sync.state !== 'IN_SYNC'))).toEqual([held]);
    expect(await sandbox.admin.heldChanges(idOf(held))).toMatchObject([
      { kind: 'ADDRESS_CHANGED', from: 'naomi@burenhulpsoftware.example', to: 'n.pinas@burenhulpgroep.example' },
    ]);
    expect(await sandbox.admin.sweep()).toMatchObject({ checked: LISTED, results: [], problems: [] });
    // Nor has the sweep of the start mended anything.
    const events = await collect(sandbox.admin.auditEvents());
    expect(events.filter(({ at, action }) => Date.parse(at) >= startedAt || action === 'sync.failed')).toEqual([]);
  });

  test('has a year of registrations and decisions, and a history in the order of its dates', async () => {
    const { registrationsByMonth, medianHoursToDecision } = await sandbox.admin.statistics();
    expect(registrationsByMonth!.length).toBeGreaterThanOrEqual(12);
    expect(new Set(registrationsByMonth!.map(({ count }) => count)).size).toBeGreaterThan(3);
    expect(medianHoursToDecision).toBeGreaterThan(24);
    const waits = all.flatMap(({ createdAt, review: { decidedAt } }) =>
      decidedAt ? Date.parse(decidedAt) - Date.parse(createdAt) : [],
    );
    expect(waits).toHaveLength(LISTED - 5);
    expect(waits.filter((ms) => ms <= 0 || ms > 10 * DAY_MS)).toEqual([]);

    const times = (await collect(sandbox.admin.auditEvents())).map(({ at }) => Date.parse(at));
    expect(times).toEqual(times.toSorted((a, b) => a - b));
    expect(Date.now() - times[0]).toBeGreaterThan(365 * DAY_MS);
  });

  test('has one likely duplicate, joint bodies with members, and logos', async () => {
    const { organisations } = await sandbox.admin.request<{
      organisations: { nodes: { naam: string; possibleDuplicates: unknown[] }[] };
    }>(`{ organisations(filter: { review: [WAITING] }) {
      nodes { naam possibleDuplicates { organisation { naam status } } }
    } }`);
    expect(organisations.nodes.flatMap(({ possibleDuplicates }) => possibleDuplicates)).toEqual([
      { organisation: { naam: 'Kievitsbloem Zaaksystemen BV', status: 'ACTIEF' } },
    ]);

    const { deelnemers } = (await sandbox.anyone.relations(idOf('ICT-samenwerking De Vier Weerden')))!;
    expect(names(deelnemers)).toContain('Gemeente Zandvliet');
    expect(deelnemers).toHaveLength(4);

    const logos = await Promise.all(all.flatMap(({ logoUrl }) => (logoUrl ? fetch(logoUrl) : [])));
    expect(logos.map(({ headers }) => headers.get('content-type'))).toEqual(Array(6).fill('image/svg+xml'));
  });

  test('holds nothing that the API would refuse', async () => {
    const { organisations } = await sandbox.admin.request<{ organisations: { nodes: object[] } }>(`{
      organisations(first: 100) { nodes { naam type website email adres plaats beschrijving
        contactpersonen { voornaam tussenvoegsel achternaam email functie roles } } }
    }`);
    for (const input of organisations.nodes) {
      // The one mistake keeps it from being stored, and the answer names all mistakes.
      const { registerOrganisation } = await sandbox.admin.request<{ registerOrganisation: unknown }>(
        'mutation ($input: RegisterOrganisationInput!) { registerOrganisation(input: $input) { userErrors { field } } }',
        { input: { ...input, id: 'no id' } },
      );
      expect(registerOrganisation).toEqual({ userErrors: [{ field: expect.arrayContaining(['id']) }] });
    }
  });

  test('shows the manager colleagues in every state, and a request to join', async () => {
    const manager = sandbox.as('manager');
    const organisationId = idOf('Gemeente Zandvliet');
    const { organisation } = await manager.request<{ organisation: unknown }>(
      `query ($id: ID!) { organisation(id: $id) {
        owner { username }
        contactpersonen { voornaam invitation suspended user { enabled lastLogin } }
      } }`,
      { id: organisationId },
    );
    const used = { invitation: 'ACCEPTED', suspended: false, user: { enabled: true, lastLogin: expect.any(String) } };
    expect(organisation).toMatchObject({
      owner: { username: 'manager' },
      contactpersonen: [
        ...['Femke', 'Joris', 'Ruud', 'Samira'].map((voornaam) => ({ voornaam, ...used })),
        { voornaam: 'Wouter', suspended: true, user: { enabled: false } },
        { voornaam: 'Ingrid', invitation: 'EXPIRED', user: { lastLogin: null } },
        { voornaam: 'Priya', invitation: 'SENT', user: { lastLogin: null } },
      ],
    });
    const due = await collect(manager.contactpersonen({ filter: { accessReviewDue: true } }));
    expect(due).toMatchObject([{ voornaam: 'Ruud' }]);
    expect(await manager.joinRequests(organisationId)).toMatchObject([{ email: 'thijs@zandvliet.example' }]);
  });

  test.each([
    ['admin', { admin: true }, { viewerCanManage: true, viewerCanSetStatus: true }, LISTED],
    ['reviewer', { admin: false, reviewer: true }, { viewerCanManage: false, viewerCanSetStatus: true }, LISTED],
    ['manager', { admin: false, reviewer: false }, { viewerCanManage: true, viewerCanSetStatus: false }, LISTED - 7],
    ['contact', { admin: false, reviewer: false }, { viewerCanManage: false, viewerCanSetStatus: false }, LISTED - 7],
  ])('gives %s the rights of that kind of user', async (username, viewer, organisation, totalCount) => {
    const answer = await sandbox.as(username).request(
      `query ($id: ID!) {
        viewer { admin reviewer }
        organisation(id: $id) { viewerCanManage viewerCanSetStatus contactpersonen { id } }
        organisations { totalCount }
      }`,
      { id: idOf('Gemeente Zandvliet') },
    );
    expect(answer).toMatchObject({
      viewer,
      organisation: { ...organisation, contactpersonen: expect.any(Array) },
      organisations: { totalCount },
    });
  });

  // From here on the data is changed.
  test('mails only the two open invitations, whose links work, and then what a newcomer causes', async () => {
    const { anyone, mail } = sandbox;
    await eventually(async () => expect(await mail()).toHaveLength(2));
    const [, token] = /invitation\/([\w-]+)/.exec((await mail()).find((text) => text.includes('zoe@'))!)!;
    expect(await anyone.acceptInvitation({ token, password: 'een lang wachtwoord' })).toMatchObject({ userErrors: [] });

    const contactpersonen = [{ achternaam: 'Wit', email: 'anna@voorbeeld.example' }];
    await anyone.registerOrganisation({ input: { naam: 'Voorbeeld BV', type: 'LEVERANCIER', contactpersonen } });
    await eventually(async () => expect(await mail()).toHaveLength(4));
    expect((await mail()).slice(0, 2).join()).toContain('beoordeling@catalogus.example');
  });

  test('lets each user settle what waits for them', async () => {
    const settled = { userErrors: [], sync: { state: 'IN_SYNC' } };
    const waiting = idOf('Samenwerking Rivierland');
    expect(await sandbox.as('reviewer').setOrganisationStatus({ id: waiting, status: 'ACTIEF' })).toMatchObject(
      settled,
    );

    const manager = sandbox.as('manager');
    const [request] = (await manager.joinRequests(idOf('Gemeente Zandvliet')))!;
    expect(await manager.approveJoinRequest({ id: request.id })).toMatchObject(settled);

    const id = idOf('Burenhulp Sociaal Domein Software BV');
    const [held] = (await sandbox.admin.heldChanges(id))!;
    expect(await sandbox.admin.decideHeldChanges({ id, reject: [held.id] })).toMatchObject(settled);
    const [deleted] = await sandbox.list({ deleted: true });
    expect(await sandbox.admin.restoreOrganisation({ id: deleted.id })).toMatchObject(settled);
  });
});

test('a first start that is killed between the sandbox and the ledger is finished by the next', async () => {
  const DATA_DIR = await newFolder();
  const first = spawn({ DATA_DIR });
  const stored = () => readFile(join(DATA_DIR, 'sandbox/nextcloud.jsonl'), 'utf8').catch(() => '');
  while (first.child.exitCode === null && !(await stored()).includes('Zandvliet')) await setTimeout(5);
  expect((await first.stop('SIGKILL')).stdout).not.toContain('listening');

  const { cli, admin, as, list } = await serve({ DATA_DIR });
  expect(await list()).toHaveLength(LISTED);
  expect(await admin.sweep()).toMatchObject({ checked: LISTED, results: [], problems: [] });
  expect((await as('manager').viewer())?.organisations).toHaveLength(1);
  await cli.stop();
});

test('with SYNC_MANAGER the accounts have their managers from the start', async () => {
  const startedAt = new Date().toISOString();
  const { cli, admin } = await serve({ DATA_DIR: await newFolder(), SYNC_MANAGER: 'true' });
  expect(await admin.sweep()).toMatchObject({ results: [], problems: [] });
  const events = (await collect(admin.auditEvents())).filter(({ action }) => action === 'account.manager');
  expect(events.map(({ at }) => at < startedAt)).toEqual(Array(6).fill(true));
  await cli.stop();
});

test("one's own REVIEWER_GROUP and REVIEW_EMAIL win, and the banner names only a reviewer who is one", async () => {
  const DATA_DIR = await newFolder();
  const own = await serve({ DATA_DIR, REVIEWER_GROUP: 'keurders', REVIEW_EMAIL: 'keuring@eigen.example' });
  expect(own.banner).toContain('reviewer / reviewer');
  expect((await own.as('reviewer').viewer())?.groups).toEqual(['keurders']);
  await own.anyone.registerOrganisation({ input: { naam: 'Voorbeeld BV', type: 'LEVERANCIER' } });
  await eventually(async () => expect((await own.mail()).join()).toContain('keuring@eigen.example'));
  await own.cli.stop();

  const usual = await serve({ DATA_DIR });
  expect(usual.banner).not.toContain('reviewer');
  expect(await usual.as('reviewer').request('{ viewer { reviewer } }')).toEqual({ viewer: { reviewer: false } });
  await usual.cli.stop();
});

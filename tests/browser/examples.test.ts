import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { rm } from 'node:fs/promises';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { useHarness } from '../support/harness.js';
import { installClient } from '../support/installed-client.js';
import { signIn } from './graphiql-page.js';
import { screenshot, shows, usePages } from './watched-page.js';

const open = usePages();
const harness = useHarness();
const children: ChildProcess[] = [];
let project: string;

beforeAll(async () => void (project = await installClient()));
afterAll(async () => {
  for (const child of children) child.kill();
  await rm(project, { recursive: true, force: true });
});

const inProject = (env: Record<string, string>) => ({
  cwd: project,
  env: { ORGSYNC_URL: `${harness.gateway.url}/graphql`, ...env },
});

test('the live-status page registers, and shows the approval as it happens', async () => {
  const server = spawn(process.execPath, ['examples/live-status/serve.js'], inProject({ EXAMPLE_PORT: '0' }));
  children.push(server);
  const origin = String(await once(server.stdout, 'data')).trim();
  await harness.gateway.restart({ SESSION_ORIGINS: origin });
  const page = await open(origin);
  await page.getByLabel('Name', { exact: true }).fill('Voorbeeld BV');
  await page.getByLabel('Your surname').fill('Wit');
  await page.getByLabel('Your e-mail address').fill('wit@nergens');
  await page.getByRole('button', { name: 'Register' }).click();
  await shows(page, '[role=alert]', 'not an e-mail address');
  await screenshot(page, 'example-register');
  await page.getByLabel('Your e-mail address').fill('wit@voorbeeld.example');
  await page.getByRole('button', { name: 'Register' }).click();
  await shows(page, '#status', 'CONCEPT');

  const follow = async ({ user, password }: { user: string; password: string }) => {
    await page.getByRole('link', { name: 'Sign in' }).click();
    await signIn(page, user, password);
  };
  await follow(await harness.upstream.createUser({ id: 'outsider' }));
  await shows(page, '[role=alert]', 'can follow events');
  await screenshot(page, 'example-follow');
  await page.getByRole('button', { name: 'Sign out' }).click();
  await follow(harness.upstream);
  await shows(page, '#live', 'Following live');
  const id = (await page.locator('#id').textContent())!;
  await harness.admin.setOrganisationStatus({ id, status: 'ACTIEF' });
  await shows(page, '#status', /^ACTIEF$/);
  expect(await page.getByRole('alert', { includeHidden: true }).textContent()).toBe('');
  await screenshot(page, 'example-live');
});

async function readFeed(password = harness.upstream.password) {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['examples/follow-audit-feed.js', 'feed.cursor', '--once'],
    inProject({ ORGSYNC_USER: harness.upstream.user, ORGSYNC_PASSWORD: password }),
  );
  return stdout.split('\n').flatMap((line) => (line ? [JSON.parse(line)] : []));
}

test('the audit script prints each event once, across runs', async () => {
  const { id } = await harness.register({ status: 'CONCEPT' });
  const first = await readFeed();
  await harness.admin.deleteOrganisation({ id });
  const second = await readFeed();
  expect(second).toContainEqual(expect.objectContaining({ organisationId: id, action: 'organisation.deleted' }));

  const all: string[] = [];
  for await (const event of harness.admin.auditEvents()) all.push(event.id);
  expect([...first, ...second, ...(await readFeed())].map((event) => event.id)).toEqual(all);
});

test('the audit script stops at a wrong password', async () => {
  await expect(readFeed('wrong')).rejects.toMatchObject({ code: 1, stderr: expect.stringMatching(/^UNAUTHENTICATED/) });
});

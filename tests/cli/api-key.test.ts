/** The commands with an API key. */
import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from '@jest/globals';
import { makeKey } from '../support/api-keys.js';
import { runCli, type CliEnvironment } from '../support/cli.js';
import { useHarness } from '../support/harness.js';
import { scratchFiles } from '../support/scratch-files.js';
import { ENCODINGS, forClient } from '../support/settings.js';

const h = useHarness({ settings: { REVIEWER_GROUP: 'reviewers' } });
const file = scratchFiles();
const A_KEY = `osk_${'a'.repeat(43)}`;

let id: string, waiting: string, withKey: CliEnvironment, asReviewer: CliEnvironment;
beforeAll(async () => {
  [{ id }, { id: waiting }] = [await h.register(), await h.register({ status: 'CONCEPT' })];
  withKey = { ORGSYNC_API_KEY: (await makeKey(h, h.upstream)).secret };
  const { user, password } = await h.upstream.createUser({ id: 'reviewer', groups: ['reviewers'] });
  asReviewer = { ORGSYNC_USER: user, ORGSYNC_PASSWORD: password };
});

const run = (env: CliEnvironment, ...args: string[]) => runCli(args, { ORGSYNC_URL: h.gateway.url, ...env });

test('list, status and export give a key for the catalogue what they give a reviewer', async () => {
  for (const args of [['list'], ['status'], ['status', waiting]]) {
    const [key, reviewer] = await Promise.all([run(withKey, ...args), run(asReviewer, ...args)]);
    expect(key).toEqual({ ...reviewer, code: 0, stderr: reviewer.stderr.replace('_USER', '_API_KEY') });
    expect(key.stdout).toContain(waiting);
  }
  const exported = async (env: CliEnvironment) => {
    const path = file('');
    expect(await run(env, 'export', path)).toMatchObject({ code: 0, stderr: '' });
    return readFileSync(path, 'utf8');
  };
  const [byKey, byReviewer] = await Promise.all([exported(withKey), exported(asReviewer)]);
  expect(byKey).toBe(byReviewer);
  expect(byKey).toContain('@voorbeeld.example');
});

test("an organisation's key is told that it sees only a part", async () => {
  const other = await h.register();
  const own = { ORGSYNC_API_KEY: (await makeKey(h, h.upstream, { organisationId: id })).secret };
  const [exported, status] = await Promise.all([run(own, 'export', file('')), run(own, 'status', other.id)]);
  expect(exported).toMatchObject({ code: 0, stderr: expect.stringContaining('only what ORGSYNC_API_KEY may see') });
  expect(status).toMatchObject({ code: 1, stderr: expect.stringContaining('that ORGSYNC_API_KEY may inspect') });
});

test.each([
  ['approve', () => [waiting, '--dry-run']],
  ['deactivate', () => [id]],
  ['duplicates', () => []],
  ['sync', () => []],
  ['adopt', () => []],
  ['import', () => [file('naam,type\nNieuw,gemeente\n')]],
])('%s says that it is not for a key', async (command, args) => {
  expect(await run(withKey, command, ...args())).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/^\w+ API key cannot .*administrator, in place of ORGSYNC_API_KEY\.\n$/),
  });
});

test('a revoked key is named as the cause', async () => {
  const key = await makeKey(h, h.upstream);
  await h.admin.revokeApiKey({ id: key.id });
  expect(await run({ ORGSYNC_API_KEY: key.secret }, 'list')).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/has been revoked\..* Set ORGSYNC_API_KEY to a key that works\.\n$/),
  });
});

test.each(ENCODINGS)('a key is read from a file in %s', (_name, encode) => {
  const { settings, warnings } = forClient({ ORGSYNC_API_KEY_FILE: file(encode(`${A_KEY} \r\n\r\n`)) });
  expect([settings?.apiKey, warnings]).toEqual([A_KEY, []]);
});

test('for one call, a key goes before its file, and an emptied user makes way', () => {
  const inDotEnv = { ORGSYNC_API_KEY_FILE: 'missing', ORGSYNC_PASSWORD: 'geheim' };
  expect(forClient({ ...inDotEnv, ORGSYNC_USER: '', ORGSYNC_API_KEY: A_KEY }).settings).toEqual({
    url: expect.any(URL),
    apiKey: A_KEY,
  });
});

test.each([
  [{ ORGSYNC_API_KEY: A_KEY, ORGSYNC_USER: 'admin' }, 'Both an API key and ORGSYNC_USER are set'],
  [{ ORGSYNC_API_KEY: A_KEY.slice(0, -1) }, 'ORGSYNC_API_KEY is not an API key'],
  [{ ORGSYNC_API_KEY: `${A_KEY}\n${A_KEY}` }, 'ORGSYNC_API_KEY is not an API key'],
  [{ ORGSYNC_USER: 'admin', ORGSYNC_PASSWORD: A_KEY }, 'An API key goes in ORGSYNC_API_KEY'],
])('a mistake in the settings is told without the key: %#', (environment, cause) => {
  const { error } = forClient(environment);
  expect(error).toContain(cause);
  expect(error).not.toContain('aaaa');
});

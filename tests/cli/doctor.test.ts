import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test } from '@jest/globals';
import { lockFolder } from '../../src/datasources/store/folder-lock.js';
import type { Sandbox } from '../../src/sandbox/index.js';
import { readSettings } from '../../src/server/settings.js';
import type { Check } from '../../src/services/doctor/check.js';
import { checkDatabase } from '../../src/services/doctor/database-check.js';
import { checkMail } from '../../src/services/doctor/mail-checks.js';
import { checkUpstream } from '../../src/services/doctor/upstream-checks.js';
import { environmentFor, runCli, type CliEnvironment } from '../support/cli.js';
import { scratchFiles } from '../support/scratch-files.js';
import { smtpInbox } from '../support/upstream/smtp.js';
import { openUpstream, type Upstream, type UpstreamOptions } from '../support/upstream/upstream.js';

const RELEASED_CHECKS =
  'settings connection credentials writes versions other-sync entity-flag schemas access database mail'.split(' ');
const scratch = scratchFiles();
const inbox = smtpInbox();
const opened: Upstream[] = [];
afterEach(() => Promise.all(opened.splice(0).map((upstream) => upstream.close())));

async function open(options: UpstreamOptions = {}) {
  const upstream = await openUpstream(options);
  opened.push(upstream);
  return { sandbox: upstream.sandbox as Sandbox, environment: environmentFor(upstream) };
}

const mailSettings = () => ({ SMTP_URL: inbox.url, MAIL_FROM: 'a@example.org', PUBLIC_URL: 'https://gateway.example' });
const findings = (checks: Check[]) =>
  checks
    .filter(({ outcome }) => outcome === 'warning' || outcome === 'failure')
    .map(({ outcome, name, message }) => `${outcome} ${name}: ${message}`);
const matching = (...patterns: RegExp[]) => patterns.map((pattern) => expect.stringMatching(pattern));

describe('the command', () => {
  test('passes a sound installation, and leaves nothing behind', async () => {
    const { sandbox, environment } = await open();
    const state = () => JSON.stringify(sandbox.state.snapshot(), (key, value) => (key === 'updated' ? null : value));
    const [before, DATA_DIR] = [state(), scratch(undefined, 'd')];
    const { code, stdout, stderr } = await runCli(['doctor', '--json'], {
      ...environment,
      ...mailSettings(),
      DATA_DIR,
    });

    expect([code, stderr]).toEqual([0, '']);
    const { ok, checks } = JSON.parse(stdout);
    expect([ok, checks.filter(({ outcome }) => outcome !== 'ok')]).toEqual([true, []]);
    expect(checks.map(({ name }) => name)).toEqual(expect.arrayContaining(RELEASED_CHECKS));
    expect([state(), existsSync(DATA_DIR), inbox.received]).toEqual([before, false, []]);
  });

  test('tries a wrong password once, and ends with one line and exit code 1', async () => {
    const { sandbox, environment } = await open();
    const { code, stdout, stderr } = await runCli(['doctor'], { ...environment, NEXTCLOUD_PASSWORD: 'wrong' });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^1 check failed\. .*NEXTCLOUD_PASSWORD\.\n$/)]);
    expect(stdout).toMatch(/^failure +credentials .*\nskipped +writes /m);
    expect(sandbox.calls.filter(({ path }) => path !== '/status.php')).toHaveLength(1);
  });

  test('reports a wrong setting as a check', async () => {
    const { code, stdout } = await runCli(['doctor', '--json'], { PORT: 'x' });
    const checks = [{ name: 'settings', outcome: 'failure', message: expect.stringMatching(/^PORT: /) }];
    expect([code, JSON.parse(stdout)]).toEqual([1, { ok: false, checks }]);
  });
});

interface Case extends UpstreamOptions {
  given?: CliEnvironment;
  prepare?: (sandbox: Sandbox) => unknown;
}
const TRUSTING = { TRUST_REGISTER: 'true' };
const apps = (versions: Sandbox['behaviour']['apps']): Case => ({
  prepare: ({ behaviour }) => (behaviour.apps = versions),
});

test.each<[string, Case, RegExp[]]>([
  ['no Nextcloud', { given: { NEXTCLOUD_URL: '' } }, [/^warning connection: .*sandbox/]],
  [
    'no answer',
    { prepare: (sandbox) => sandbox.intercept(() => ({ when: 'before', drop: true })) },
    [/^failure connection: .*NEXTCLOUD_URL/],
  ],
  [
    'another site',
    { prepare: (sandbox) => sandbox.intercept(() => ({ when: 'before', status: 200, body: '<p>' })) },
    [/^failure connection: .*is not Nextcloud/],
  ],
  ['maintenance', { prepare: (sandbox) => sandbox.setMaintenance(true) }, [/^failure connection: .*maintenance:mode/]],
  [
    'no administrator',
    { prepare: ({ state }) => state.users.update('admin', { groups: [] }) },
    [/^failure credentials: .*group "admin"/],
  ],
  [
    'password confirmation',
    { prepare: ({ behaviour }) => (behaviour.passwordConfirmationRequired = true) },
    [/^failure writes: .*real password/],
  ],
  [
    'no oauth2 app',
    {
      ...apps({ oauth2: null }),
      given: { NEXTCLOUD_CLIENT_ID: 'a'.repeat(64), NEXTCLOUD_CLIENT_SECRET: 'b'.repeat(64) },
    },
    [/^failure sign-in: .*app:enable oauth2/],
  ],
  ['no OpenRegister', apps({ openregister: null }), [/^failure versions: .*app:enable/]],
  ['an old OpenRegister', apps({ openregister: '0.2.8' }), [/^failure versions: .*Upgrade to 0\.2\.9/]],
  ['a release that was never run', apps({ openregister: '0.2.10' }), [/^warning versions: .*never run.*--trial/]],
  ['the 2026 schemas before setup', { register: '2026' }, [/^failure schemas: .*no property for email.*orgsync setup/]],
  [
    'a half-renamed register',
    { prepare: ({ state }) => void (state.schemas.get('organisatie')!.properties.name = { type: 'string' }) },
    [/^warning schemas: The register is half renamed: it has both name and naam\./],
  ],
  [
    'the SoftwareCatalog app',
    apps({ softwarecatalog: '0.1.0' }),
    [/^warning other-sync: .*app:disable softwarecatalog/],
  ],
  ['a fresh 0.2.11', { prepare: ({ behaviour }) => (behaviour.entityFlagMissing = true) }, [/^warning entity-flag: /]],
  ['no register', { register: 'none' }, [/^failure schemas: OPENREGISTER_REGISTER: .*orgsync setup/]],
  [
    "the catalogue's schemas",
    { register: 'catalogue' },
    [/^warning schemas: .*adres/, /^warning access: .*contactpersoon \(create/],
  ],
  ['trust in open schemas', { register: 'other-spelling', given: TRUSTING }, [/^failure access: TRUST_REGISTER/]],
  ['trust in closed schemas', { given: TRUSTING }, []],
  ['1.0.1', { profile: '1.0' }, [/^warning entity-flag: /, /^warning access: .*Keep TRUST_REGISTER off/]],
  ['trust in 1.0.1', { profile: '1.0', given: TRUSTING }, [/^warning entity-flag: /, /^failure access: .*never safe/]],
])('what it finds of %s', async (_title, { given, prepare, ...options }, expected) => {
  const { sandbox, environment } = await open(options);
  prepare?.(sandbox);
  expect(findings(await checkUpstream(readSettings({ ...environment, ...given })))).toEqual(matching(...expected));
});

describe('the database', () => {
  test('may be held by a running gateway', async () => {
    const dataDir = scratch(undefined, 'd');
    mkdirSync(join(dataDir, 'database'), { recursive: true });
    const unlock = await lockFolder(join(dataDir, 'database'));
    expect(await checkDatabase({ databaseUrl: null, dataDir }).finally(unlock)).toMatchObject({ outcome: 'ok' });
  });

  test('needs a folder, or a server that answers', async () => {
    const { sandbox } = await open();
    await opened.pop()?.close();
    const databaseUrl = sandbox.url.replace('http://', 'postgres://orgsync:secret@');
    const checks = [databaseUrl, null].map((url) => checkDatabase({ databaseUrl: url, dataDir: scratch('a file') }));
    expect(findings(await Promise.all(checks))).toEqual(
      matching(/^failure database: DATABASE_URL: (?!.*secret).*ECONNREFUSED/, /^failure database: DATA_DIR: /),
    );
  });
});

describe('mail', () => {
  const found = async (given: CliEnvironment) =>
    findings(await checkMail(readSettings({ ...mailSettings(), ...given })));

  test('should go to a server that takes the password, with links that people can follow', async () => {
    expect(await found({ SMTP_URL: '' })).toEqual(matching(/^warning mail: .*Set SMTP_URL/));
    expect(await found({ SMTP_URL: inbox.url.replace('p%40ss', 'x') })).toEqual(matching(/^failure mail: SMTP_URL: /));
    expect(await found({ PUBLIC_URL: '' })).toEqual(matching(/^warning mail: .*Set PUBLIC_URL/));
  });

  test.each([
    ['Join\n\n{{#open}}', /cannot be used/],
    ['Join\n\nWelcome', /lacks \{\{link\}\}/],
    ['\n{{link}}', /no subject/],
  ])('cannot use the template %j', async (template, cause) => {
    const MAIL_TEMPLATES_DIR = scratch(undefined, 'd');
    mkdirSync(MAIL_TEMPLATES_DIR);
    writeFileSync(join(MAIL_TEMPLATES_DIR, 'invitation-join.txt'), template);
    expect(await found({ SMTP_URL: '', MAIL_TEMPLATES_DIR })).toEqual(matching(/^warning mail/, cause));
  });
});

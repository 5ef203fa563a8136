import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { loadEnvFile } from '../../src/cli/env-file.js';
import { readSettings, SETTING_NAMES } from '../../src/server/settings.js';
import { scratchFiles } from '../support/scratch-files.js';

const scratch = scratchFiles();
const NEXTCLOUD = { NEXTCLOUD_URL: 'https://cloud.example', NEXTCLOUD_USER: 'admin', NEXTCLOUD_PASSWORD: 'secret' };
const mappingFile = (mapping: object) => scratch(JSON.stringify(mapping), 'json');

test('without settings, or with empty ones, the gateway runs on the sandbox and trusts nobody', () => {
  expect(readSettings({})).toMatchObject({
    host: '127.0.0.1',
    port: 4000,
    nextcloud: null,
    databaseUrl: null,
    names: { register: 'voorzieningen', organisationSchema: 'organisatie', contactSchema: 'contactpersoon' },
    mail: { smtpUrl: null, language: 'nl' },
    rules: { autoApprove: false, trustRegister: false, reviewerGroup: null, registrationsPerHour: 20 },
    every: { pollMs: 10_000, sweepMs: 300_000 },
    corsOrigins: [],
    trustProxy: 0,
  });
  expect(readSettings(Object.fromEntries(SETTING_NAMES.map((name) => [name, ''])))).toEqual(readSettings({}));
});

test.each([
  [{ NEXTCLOUD_URL: ' https://Cloud.example/nc/index.php/ ' }, { nextcloud: { url: 'https://cloud.example/nc' } }],
  [{ NEXTCLOUD_PASSWORD: ' as typed ' }, { nextcloud: { password: ' as typed ' } }],
  [{ NEXTCLOUD_APP_PASSWORD: 'app' }, { nextcloud: { password: 'secret', appPassword: 'app' } }],
  [{ AUTO_APPROVE: 'TRUE', TRUST_REGISTER: '0' }, { rules: { autoApprove: true, trustRegister: false } }],
  [
    { CORS_ORIGINS: 'https://A.example/, http://b.example:81' },
    { corsOrigins: ['https://a.example', 'http://b.example:81'] },
  ],
  [{ TRUST_PROXY: 'true' }, { trustProxy: 1 }],
  [{ TRUST_PROXY: '10.0.0.0/8,loopback' }, { trustProxy: ['10.0.0.0/8', 'loopback'] }],
  [
    { POLL_SECONDS: '0.5', LOG_LEVEL: 'WARN' },
    { every: { pollMs: 500 }, logLevel: 'warn' },
  ],
])('%j is read', (environment, expected) => {
  expect(readSettings({ ...NEXTCLOUD, ...environment })).toMatchObject(expected);
});

test.each([
  ['PORT', '70000'],
  ['PORT', '40.5'],
  ['NEXTCLOUD_URL', 'cloud.example'],
  ['NEXTCLOUD_URL', 'https://admin:secret@cloud.example'],
  ['NEXTCLOUD_URL', 'https://:secret@cloud.example'],
  ['NEXTCLOUD_USER', ''],
  ['NEXTCLOUD_PASSWORD', ''],
  ['NEXTCLOUD_CONCURRENCY', '0'],
  ['DATABASE_URL', 'mysql://root:secret@db/orgsync'],
  ['SMTP_URL', 'mail.example:25'],
  ['MAIL_FROM', 'Catalogus'],
  ['MAIL_LANGUAGE', 'de'],
  ['MAIL_TEMPLATES_DIR', 'no/such/folder'],
  ['REVIEW_EMAIL', 'a@example.org, b@example.org'],
  ['REVIEWER_GROUP', 'gebruik-beheerder'],
  ['TRUST_REGISTER', 'maybe'],
  ['POLL_SECONDS', '10s'],
  ['CORS_ORIGINS', 'https://a.example/form'],
  ['TRUST_PROXY', 'nginx'],
  ['TRUST_PROXY', '10.0.0.0/99'],
  ['MAPPING_FILE', 'no/such/file.json'],
  ['SMTP_URL_FILE', 'no/such/file'],
])('%s=%s is refused by name, on one line without secrets', (name, value) => {
  expect(() => readSettings({ ...NEXTCLOUD, [name]: value })).toThrow(new RegExp(`^${name}: (?!.*secret).*\\.$`));
});

test('all mistakes are named at once', () => {
  expect(() => readSettings({ PORT: 'x', LOG_LEVEL: 'loud' })).toThrow(/^PORT: .* LOG_LEVEL: /);
});

test('production needs a real Nextcloud, and real mail a sender', () => {
  expect(() => readSettings({ NODE_ENV: 'production' })).toThrow(/^NEXTCLOUD_URL: /);
  expect(() => readSettings({ ...NEXTCLOUD, SMTP_URL: 'smtp://mail.example' })).toThrow(/^MAIL_FROM: /);
});

test('a secret comes from a file or from the environment, not from both', () => {
  const environment = { ...NEXTCLOUD, NEXTCLOUD_PASSWORD_FILE: scratch('\uFEFFfrom file\r\n') };
  expect(readSettings({ ...environment, NEXTCLOUD_PASSWORD: '' }).nextcloud?.password).toBe('from file');
  expect(() => readSettings(environment)).toThrow('not both');
});

test('an app password comes from a file too, and needs the real one beside it', () => {
  const environment = { ...NEXTCLOUD, NEXTCLOUD_APP_PASSWORD_FILE: scratch('app\n') };
  expect(readSettings(environment).nextcloud?.appPassword).toBe('app');
  expect(() => readSettings({ ...environment, NEXTCLOUD_PASSWORD: '' })).toThrow(/^NEXTCLOUD_PASSWORD: .*real/);
});

test('a mapping file is checked, and cannot make administrators', () => {
  const { rules } = readSettings({ MAPPING_FILE: mappingFile({ roleGroups: { VNG_RAADPLEGER: 'vng' } }) });
  expect(rules.roleGroups).toMatchObject({ VNG_RAADPLEGER: 'vng', GEBRUIK_BEHEERDER: 'gebruik-beheerder' });
  for (const mapping of [
    { roleGroups: { VNG_RAADPLEGER: 'admin' } },
    { property: {} },
    { statusWords: { OPEN: [] } },
  ]) {
    expect(() => readSettings({ MAPPING_FILE: mappingFile(mapping) })).toThrow(/^MAPPING_FILE/);
  }
});

test('the docs name every setting', () => {
  const docs = readFileSync(new URL('../../docs/settings.md', import.meta.url), 'utf8');
  expect(SETTING_NAMES.filter((name) => !docs.includes(`\`${name}\``))).toEqual([]);
});

describe('a .env file', () => {
  const TEXT =
    '\uFEFFA=1\r\n  \r\n  # B=2\r\nexport C = "x # y" # note\r\nD=a#b$c=d # note\r\nE= # none\r\nF=1\r\nF=é\r\n';
  function load(content: string | Buffer, environment: NodeJS.ProcessEnv = {}) {
    loadEnvFile(scratch(content, 'env'), environment);
    return environment;
  }

  test.each(['utf8', 'utf16le'] as const)('is read as Windows saves it in %s', (encoding) => {
    expect(load(Buffer.from(TEXT, encoding))).toEqual({ A: '1', C: 'x # y', D: 'a#b$c=d', E: '', F: 'é' });
  });

  test('does not override the environment', () => {
    expect(load('A=1\nB=2', { A: '', B: '3' })).toEqual({ A: '', B: '3' });
  });

  test('names a line that cannot be read, without repeating it', () => {
    expect(() => load('A=1\nsecret\nB=2')).toThrow(/line 2: write NAME=value, or start a comment with #\.$/);
  });
});

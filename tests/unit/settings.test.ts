import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { describe, expect, test } from '@jest/globals';
import { readSettings, SETTING_NAMES } from '../../src/server/settings.js';
import { scratchFiles } from '../support/scratch-files.js';
import { ENCODINGS, forClient, forGateway, NEXTCLOUD } from '../support/settings.js';

const scratch = scratchFiles();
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
    retainAuditDays: null,
    corsOrigins: [],
    sessionOrigins: [],
    webhookAllowPrivate: false,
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
  [
    { NEXTCLOUD_PUBLIC_URL: 'https://public.example/', NEXTCLOUD_CLIENT_ID: 'id', NEXTCLOUD_CLIENT_SECRET: 'secret' },
    { nextcloud: { url: 'https://cloud.example', oauthClient: { publicUrl: 'https://public.example' } } },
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
  ['RETAIN_AUDIT_DAYS', '0'],
  ['RETAIN_AUDIT_DAYS', '0.25'],
  ['RETAIN_AUDIT_DAYS', '2y'],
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

test("Nextcloud's OAuth client needs both its id and its secret, and is not used on the sandbox", () => {
  const [id, secret] = [{ NEXTCLOUD_CLIENT_ID: 'id' }, { NEXTCLOUD_CLIENT_SECRET_FILE: scratch('secret\n') }];
  expect(readSettings({ ...NEXTCLOUD, ...id, ...secret }).nextcloud?.oauthClient).toEqual({
    id: 'id',
    secret: 'secret',
  });
  expect(forGateway({ ...NEXTCLOUD, ...id }).error).toMatch(/^NEXTCLOUD_CLIENT_SECRET: must be set/);
  expect(forGateway({ ...NEXTCLOUD, ...secret }).error).toMatch(/^NEXTCLOUD_CLIENT_ID: must be set/);
  expect(forGateway(id)).toMatchObject({
    settings: { nextcloud: null },
    warnings: [expect.stringContaining('NEXTCLOUD_CLIENT_ID')],
  });
});

describe('SESSION_ORIGINS', () => {
  test.each([
    ['https://api.example.org/orgsync', 'https://App.example.org:443/', ['https://app.example.org']],
    ['https://a.b.example.co.uk', 'https://example.co.uk:8443', ['https://example.co.uk:8443']],
    ['https://api.café.nl', 'https://café.nl', ['https://xn--caf-dma.nl']],
    ['http://localhost:4000', 'http://localhost:5173, http://localhost', ['http://localhost:5173', 'http://localhost']],
    ['', 'http://127.0.0.1:8080', ['http://127.0.0.1:8080']],
  ])('beside PUBLIC_URL "%s" takes %s', (PUBLIC_URL, SESSION_ORIGINS, expected) => {
    expect(readSettings({ PUBLIC_URL, SESSION_ORIGINS }).sessionOrigins).toEqual(expected);
  });

  test.each([
    ['https://api.example.org', '*', 'without *'],
    ['https://api.example.org', 'https://*.example.org', 'without *'],
    ['https://api.example.org', 'null', 'must be origins'],
    ['https://api.example.org', 'app.example.org', 'must be origins'],
    ['https://api.example.org', 'app.example.org:8080', 'must be origins'],
    ['https://api.example.org', 'https://app.example.org/console', 'without a path'],
    ['https://api.example.org', 'https://me:secret@app.example.org', 'must be origins'],
    ['https://api.example.org', 'http://app.example.org', 'same site'],
    ['https://api.example.org', 'https://app.example.org,https://example.com', 'https://example.com is not'],
    ['https://one.co.uk', 'https://other.co.uk', 'same site'],
    ['https://one.github.io', 'https://other.github.io', 'same site'],
    ['http://10.0.0.1', 'http://11.0.0.1', 'same site'],
    ['', 'http://localhost:5173', 'http://127.0.0.1 without PUBLIC_URL'],
  ])('beside PUBLIC_URL "%s" refuses %s', (PUBLIC_URL, SESSION_ORIGINS, reason) => {
    const { error } = forGateway({ PUBLIC_URL, SESSION_ORIGINS });
    expect(error).toMatch(/^SESSION_ORIGINS: (?!.*secret).*\.$/);
    expect(error).toContain(reason);
  });

  test('goes by HOST without PUBLIC_URL', () => {
    expect(forGateway({ HOST: '0.0.0.0', SESSION_ORIGINS: 'http://localhost:5173' }).error).toBeUndefined();
    expect(forGateway({ HOST: '::1', SESSION_ORIGINS: 'http://[::1]:5173' }).error).toBeUndefined();
  });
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

describe('quotes that were left on a value', () => {
  const ALL = {
    ...NEXTCLOUD,
    HOST: '0.0.0.0',
    PORT: '4100',
    NEXTCLOUD_APP_PASSWORD: 'app',
    OPENREGISTER_REGISTER: 'catalogus',
    MAPPING_FILE: mappingFile({ roleGroups: { VNG_RAADPLEGER: 'vng' } }),
    DATABASE_URL_FILE: scratch('postgres://u:p@db/orgsync'),
    DATA_DIR: '/my data',
    SMTP_URL: 'smtp://mail.example',
    MAIL_FROM: '"Catalogus, de" <a@b.example>',
    REVIEW_EMAIL: '',
    REVIEWER_GROUP: "'s-Hertogenbosch",
    AUTO_APPROVE: 'true',
    CORS_ORIGINS: 'https://a.example,https://b.example',
  };

  test.each(['""', "''", '“”', '‘’', '„”'])('%s around every value read like none', ([open, close]) => {
    const quoted = Object.fromEntries(Object.entries(ALL).map(([name, value]) => [name, open + value + close]));
    expect(forGateway(quoted)).toEqual({ settings: readSettings(ALL), warnings: [] });
  });

  test.each([
    ['"Catalogus <a@b.example>"', 'Catalogus <a@b.example>'],
    ['"a@b.example"', 'a@b.example'],
    ['"Catalogus" <a@b.example>', '"Catalogus" <a@b.example>'],
    ['"\\"Catalogus, de\\" <a@b.example>"', '"Catalogus, de" <a@b.example>'],
    ["'t Duin <a@b.example>", "'t Duin <a@b.example>"],
  ])('MAIL_FROM=%s is %s', (MAIL_FROM, from) => {
    expect(forGateway({ MAIL_FROM })).toMatchObject({ settings: { mail: { from } }, warnings: [] });
  });

  test.each(['"secret"', "'secret'", '“secret”'])('stay part of the password %s, with a warning', (password) => {
    expect(forGateway({ ...NEXTCLOUD, NEXTCLOUD_PASSWORD: password })).toMatchObject({
      settings: { nextcloud: { password } },
      warnings: [expect.stringMatching(/^NEXTCLOUD_PASSWORD: the quotes (?!.*secret)/)],
    });
  });

  test('come off a password once, and never off one from a file', () => {
    const quoted = { NEXTCLOUD_URL: '"https://cloud.example"', NEXTCLOUD_USER: 'admin' };
    for (const given of [{ NEXTCLOUD_PASSWORD: '""secret""' }, { NEXTCLOUD_PASSWORD_FILE: scratch('"secret"') }]) {
      expect(readSettings({ ...quoted, ...given }).nextcloud?.password).toBe('"secret"');
    }
  });

  test('do not hide production', () => {
    expect(() => readSettings({ NODE_ENV: '"production"' })).toThrow(/^NEXTCLOUD_URL: /);
  });

  test("come off the client's settings too", () => {
    const given = { ORGSYNC_URL: '"https://gateway.example"', ORGSYNC_USER: '"admin"', ORGSYNC_PASSWORD: '"secret"' };
    const { settings, warnings } = forClient(given);
    expect([settings?.url.href, settings?.credentials, warnings]).toEqual([
      'https://gateway.example/graphql',
      { username: 'admin', password: 'secret' },
      [],
    ]);
  });
});

describe('a secret from a file', () => {
  const withFile = (content: string | Buffer, name = 'NEXTCLOUD_PASSWORD') =>
    forGateway({ ...NEXTCLOUD, [name]: '', [`${name}_FILE`]: scratch(content) });

  test.each(ENCODINGS)('is read in %s', (_title, encode) => {
    const file = scratch(encode('caféteria€\r\n'));
    expect(withFile(encode('caféteria€\r\n  \r\n')).settings?.nextcloud?.password).toBe('caféteria€');
    expect(forClient({ ORGSYNC_USER: 'a', ORGSYNC_PASSWORD_FILE: file }).settings?.credentials.password).toBe(
      'caféteria€',
    );
  });

  test.each([
    ['Windows-1252', iconv.encode('sécret', 'cp1252'), 'sécret', /line 1 .* read as Windows-1252/],
    ['the space that cmd.exe adds', 'secret \r\n', 'secret ', /a space at one end/],
    ['a second line', 'secret\nsecret2\n', 'secret\nsecret2', /a line break/],
    ['earlier damage', 'sÃ©cret', 'sÃ©cret', /line 1 looks damaged/],
  ])('with %s is used, with a warning that holds none of it', (_title, content, password, cause) => {
    const { settings, warnings } = withFile(content);
    expect([settings?.nextcloud?.password, warnings]).toEqual([password, [expect.stringMatching(cause)]]);
    expect(warnings[0]).toMatch(/^NEXTCLOUD_PASSWORD_FILE: (?!.*cret)/);
  });

  test.each([
    ['NEXTCLOUD_PASSWORD', iconv.encode('sécret', 'cp850'), /line 1 is not UTF-8/],
    ['NEXTCLOUD_PASSWORD', Buffer.concat([Buffer.from('sécret'), Buffer.from([0xe9])]), /line 1 mixes/],
    ['NEXTCLOUD_PASSWORD', 'secret\0', /line 1 holds a zero byte/],
    ['NEXTCLOUD_PASSWORD', 'NEXTCLOUD_PASSWORD=secret', /only the value/],
    ['DATABASE_URL', 'postgres://u:secret@db/one\npostgres://u:secret@db/two', /more than one line/],
  ])('%s_FILE with %j is refused, and none of it is shown', (name, content, cause) => {
    const { error } = withFile(content, name);
    expect(error).toMatch(cause);
    expect(error).toMatch(new RegExp(`^${name}_FILE: (?!.*cret)`));
  });

  test('a URL is read without its quotes and spaces, and an empty file is named', () => {
    expect(withFile('"postgres://db/orgsync" \r\n', 'DATABASE_URL').settings?.databaseUrl).toBe(
      'postgres://db/orgsync',
    );
    expect(withFile('\n', 'DATABASE_URL').warnings).toEqual([expect.stringMatching(/^DATABASE_URL_FILE: .*empty/)]);
  });

  test('a password that was given in place of the path is not repeated', () => {
    expect(forClient({ ORGSYNC_USER: 'a', ORGSYNC_PASSWORD_FILE: 'secret' }).error).toBe(
      'ORGSYNC_PASSWORD_FILE: there is no such file. Correct the path.',
    );
  });

  test("the client's password goes before its file", () => {
    const given = { ORGSYNC_USER: 'a', ORGSYNC_PASSWORD: 'typed', ORGSYNC_PASSWORD_FILE: scratch('kept') };
    expect(forClient(given).settings?.credentials.password).toBe('typed');
  });
});

test.each(['se#cret', '123#cret', 'se/cret', '/secret', '12?cret'])(
  'the password %s in a URL needs encoding',
  (password) => {
    for (const given of [
      { DATABASE_URL: `postgres://u:${password}@db/orgsync` },
      { SMTP_URL: `smtp://u:${password}@mail.example:587` },
    ]) {
      expect(() => readSettings(given)).toThrow(/^\w+_URL: (?!.*cret).*%23/);
    }
  },
);

test.each(['postgres://db:5432/orgsync?user=a@b.example', 'postgres://u:p@ss@db/orgsync', 'postgres://u:%23@[::1]/o'])(
  '%s is a URL',
  (DATABASE_URL) => expect(readSettings({ DATABASE_URL }).databaseUrl).toBe(DATABASE_URL),
);

import { existsSync, statSync } from 'node:fs';
import { isIP } from 'node:net';
import { resolve } from 'node:path';
import { z } from 'zod';
import { SettingError } from '../domain/errors.js';
import { LANGUAGES } from '../domain/mail.js';
import { DEFAULT_ROLE_GROUPS } from '../domain/roles.js';
import { addressOf } from '../domain/sameness.js';
import { isSameSite } from './auth/same-site.js';
import { readMappingFile } from './mapping-file.js';
import { settingValue, type Environment, type Warn } from './setting-values.js';
import { readThemeFile } from './theme-file.js';

export type Settings = ReturnType<typeof readSettings>;

const oneOf = <const Words extends readonly string[]>(words: Words) =>
  z
    .string()
    .toLowerCase()
    .pipe(z.enum(words, `must be one of ${words.join(', ')}`));

const flag = z.stringbool({ error: 'must be true or false' }).default(false);

function numberFrom(min: number, max: number, kind: 'number' | 'whole number' = 'whole number', otherwise = '') {
  const fits = (value: number) => value >= min && value <= max && (kind === 'number' || Number.isInteger(value));
  return z.string().transform(Number).refine(fits, `must be a ${kind} from ${min} to ${max}${otherwise}`);
}

const urlWith = (...schemes: string[]) =>
  z
    .string()
    .refine(
      (text) => URL.parse(text) !== null && schemes.some((scheme) => text.toLowerCase().startsWith(`${scheme}://`)),
      {
        error: `must be a URL that starts with ${schemes.map((scheme) => `${scheme}://`).join(' or ')}`,
        abort: true,
      },
    );

/** A #, / or ? ends a URL's first part, so a piece of the password would pass for the port, and show up in messages. */
const CUT_PASSWORD = /#.*@|^\w+:\/\/[^/?@:]*:\d*[/?][^=?]*@.*[./:]/;

const secretUrl = (...schemes: string[]) =>
  z
    .string()
    .refine(
      (text) => !/^\w+:\/\/.*@/.test(text) || (URL.parse(text) !== null && !CUT_PASSWORD.test(text)),
      'cannot be read. In its password, write # as %23, / as %2F and ? as %3F; check its host and port too',
    )
    .pipe(urlWith(...schemes));

const webAddress = urlWith('https', 'http')
  .transform((text) => new URL(text))
  .refine(
    (url) => !url.username && !url.password && !url.search && !url.hash,
    'must have no credentials, query or fragment',
  )
  .transform(({ href }) => href.replace(/(\/index\.php)?\/*$/, ''));

const listOf = (text: string) => text.split(/[\s,]+/).filter(Boolean);

const origins = z
  .string()
  .transform((text) => listOf(text).map((origin) => origin.toLowerCase().replace(/\/$/, '')))
  .refine(
    (list) => list.every((origin) => origin === '*' || URL.parse(origin)?.origin === origin),
    'must be * or origins such as https://catalogus.example, without a path',
  );

const isOrigin = (text: string) => URL.parse(text) !== null && new URL(text).href === `${new URL(text).origin}/`;

const sessionOrigins = z
  .string()
  .transform(listOf)
  .refine((list) => !list.some((origin) => origin.includes('*')), {
    error: 'must name each origin, without *, since its pages act as whoever is signed in',
    abort: true,
  })
  .refine((list) => list.every(isOrigin), 'must be origins such as https://catalogus.example, without a path')
  .transform((list) => list.map((origin) => new URL(origin).origin));

function isRange(text: string): boolean {
  const [, address = '', bits = '1'] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  const longest = { 4: 32, 6: 128 }[isIP(address)] ?? 0;
  return ['loopback', 'linklocal', 'uniquelocal'].includes(text) || (Number(bits) >= 1 && Number(bits) <= longest);
}

/** `true` is one proxy. Trusting any number of them would let a client name its own address. */
const proxies = z.string().transform((text, context) => {
  if (/^(true|false)$/i.test(text)) return Number(/true/i.test(text));
  if (/^\d+$/.test(text)) return Number(text);
  if (!listOf(text).every(isRange)) context.addIssue('must be true, a number of proxies, or their addresses');
  return listOf(text);
});

const isFolder = (path: string) => existsSync(path) && statSync(path).isDirectory();
const isAddress = (text: string) => addressOf(text) !== null;

const shape = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: numberFrom(0, 65_535).default(4000),
  PUBLIC_URL: webAddress.optional(),
  NEXTCLOUD_URL: webAddress.optional(),
  NEXTCLOUD_PUBLIC_URL: webAddress.optional(),
  NEXTCLOUD_USER: z.string().optional(),
  NEXTCLOUD_PASSWORD: z.string().optional(),
  NEXTCLOUD_APP_PASSWORD: z.string().optional(),
  NEXTCLOUD_CLIENT_ID: z.string().optional(),
  NEXTCLOUD_CLIENT_SECRET: z.string().optional(),
  NEXTCLOUD_CONCURRENCY: numberFrom(1, 64).default(8),
  NEXTCLOUD_EDIT_LIMIT: numberFrom(5, 1_000_000).default(50),
  NEXTCLOUD_TIMEOUT_SECONDS: numberFrom(0.1, 600, 'number').default(30),
  OPENREGISTER_REGISTER: z.string().default('voorzieningen'),
  OPENREGISTER_ORGANISATIE_SCHEMA: z.string().default('organisatie'),
  OPENREGISTER_CONTACTPERSOON_SCHEMA: z.string().default('contactpersoon'),
  MAPPING_FILE: z.string().optional(),
  THEME_FILE: z.string().optional(),
  DATABASE_URL: secretUrl('postgres', 'postgresql').optional(),
  DATA_DIR: z.string().default('data'),
  SMTP_URL: secretUrl('smtp', 'smtps').optional(),
  MAIL_FROM: z
    .string()
    // What is left of "\"Name\" <address>".
    .overwrite((text) => text.replace(/^\\"(.*)\\"(?=\s*<)/, '"$1"'))
    .refine((text) => /^[^<>\p{Cc}]*<[^\s<>]+@[^\s<>]+>$|^[^\s<>]+@[^\s<>]+$/u.test(text), 'must be an e-mail address')
    .optional(),
  MAIL_LANGUAGE: oneOf(LANGUAGES).default('nl'),
  MAIL_TEMPLATES_DIR: z.string().refine(isFolder, 'must be a folder').optional(),
  REVIEW_EMAIL: z.string().refine(isAddress, 'must be one e-mail address').optional(),
  AUTO_APPROVE: flag,
  TRUST_REGISTER: flag,
  REVIEWER_GROUP: z.string().optional(),
  SYNC_MANAGER: flag,
  RETAIN_REJECTED_DAYS: numberFrom(0, 36_500, 'number').default(90),
  RETAIN_AUDIT_DAYS: numberFrom(1, 36_500, 'whole number', ', or empty to keep every event').optional(),
  ACCESS_REVIEW_DAYS: numberFrom(0, 36_500, 'number').default(365),
  POLL_SECONDS: numberFrom(0.1, 86_400, 'number').default(10),
  SWEEP_SECONDS: numberFrom(0.1, 604_800, 'number').default(300),
  REGISTRATIONS_PER_HOUR: numberFrom(0, 1_000_000).default(20),
  CORS_ORIGINS: origins.default([]),
  SESSION_ORIGINS: sessionOrigins.default([]),
  WEBHOOK_ALLOW_PRIVATE: flag,
  TRUST_PROXY: proxies.default(0),
  LOG_LEVEL: oneOf(['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent']).default('info'),
});

export const SETTING_NAMES = Object.keys(shape.shape);

/** Checks the settings, and throws one error that names each wrong one. No value is repeated: it may be a secret. */
export function readSettings(environment: Environment, warn: Warn = () => undefined) {
  const valueOf = (name: string) => settingValue(environment, name, warn);
  const parsed = shape.safeParse(Object.fromEntries(SETTING_NAMES.map((name) => [name, valueOf(name)])));
  if (!parsed.success) {
    throw new SettingError(parsed.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}.`).join(' '));
  }
  const given = parsed.data;
  const mapping = given.MAPPING_FILE ? readMappingFile(given.MAPPING_FILE, warn) : {};
  const roleGroups = { ...DEFAULT_ROLE_GROUPS, ...mapping.roleGroups };
  const mistakes = mistakesAcross(given, valueOf('NODE_ENV'), Object.values(roleGroups));
  if (mistakes.length > 0) throw new SettingError(mistakes.join(' '));

  const { NEXTCLOUD_URL: url, NEXTCLOUD_USER: user, NEXTCLOUD_PASSWORD: password } = given;
  const { NEXTCLOUD_APP_PASSWORD: appPassword, NEXTCLOUD_CLIENT_ID: id, NEXTCLOUD_CLIENT_SECRET: secret } = given;
  const forBrowsers = given.NEXTCLOUD_PUBLIC_URL ? { publicUrl: given.NEXTCLOUD_PUBLIC_URL } : {};
  const optional = {
    ...forBrowsers,
    ...(appPassword && { appPassword }),
    ...(id && secret && { oauthClient: { id, secret, ...forBrowsers } }),
  };
  if (!url && user && password) warn('NEXTCLOUD_URL', 'is not set, so NEXTCLOUD_USER and its password are not used.');
  if (!url && (id || secret)) warn('NEXTCLOUD_URL', 'is not set, so NEXTCLOUD_CLIENT_ID and its secret are not used.');
  return {
    host: given.HOST,
    port: given.PORT,
    publicUrl: given.PUBLIC_URL ?? null,
    /** Null stands for the built-in sandbox. */
    nextcloud: url && user && password ? { url, user, password, ...optional } : null,
    upstream: {
      concurrency: given.NEXTCLOUD_CONCURRENCY,
      editLimit: given.NEXTCLOUD_EDIT_LIMIT,
      timeoutMs: given.NEXTCLOUD_TIMEOUT_SECONDS * 1000,
    },
    names: {
      register: given.OPENREGISTER_REGISTER,
      organisationSchema: given.OPENREGISTER_ORGANISATIE_SCHEMA,
      contactSchema: given.OPENREGISTER_CONTACTPERSOON_SCHEMA,
    },
    mapping,
    theme: given.THEME_FILE ? readThemeFile(given.THEME_FILE, warn) : '',
    databaseUrl: given.DATABASE_URL ?? null,
    dataDir: resolve(given.DATA_DIR),
    mail: {
      smtpUrl: given.SMTP_URL ?? null,
      from: given.MAIL_FROM ?? 'orgsync@localhost',
      language: given.MAIL_LANGUAGE,
      templatesDir: given.MAIL_TEMPLATES_DIR,
    },
    rules: {
      roleGroups,
      autoApprove: given.AUTO_APPROVE,
      trustRegister: given.TRUST_REGISTER,
      reviewEmail: given.REVIEW_EMAIL ?? null,
      reviewerGroup: given.REVIEWER_GROUP ?? null,
      registrationsPerHour: given.REGISTRATIONS_PER_HOUR,
      syncManager: given.SYNC_MANAGER,
      retainRejectedDays: given.RETAIN_REJECTED_DAYS,
      accessReviewDays: given.ACCESS_REVIEW_DAYS,
    },
    /** Null keeps every event. */
    retainAuditDays: given.RETAIN_AUDIT_DAYS ?? null,
    every: { pollMs: given.POLL_SECONDS * 1000, sweepMs: given.SWEEP_SECONDS * 1000 },
    corsOrigins: given.CORS_ORIGINS,
    sessionOrigins: given.SESSION_ORIGINS,
    webhookAllowPrivate: given.WEBHOOK_ALLOW_PRIVATE,
    trustProxy: given.TRUST_PROXY,
    logLevel: given.LOG_LEVEL,
  };
}

function mistakesAcross(given: z.infer<typeof shape>, NODE_ENV: string | undefined, roleGroups: string[]): string[] {
  const { NEXTCLOUD_URL: url, NEXTCLOUD_USER: user, NEXTCLOUD_PASSWORD: password } = given;
  const { NEXTCLOUD_CLIENT_ID: clientId, NEXTCLOUD_CLIENT_SECRET: clientSecret } = given;
  return [
    !url && NODE_ENV === 'production' && 'NEXTCLOUD_URL: must be set with NODE_ENV=production.',
    url && !user && 'NEXTCLOUD_USER: must be set with NEXTCLOUD_URL, to an administrator.',
    url && !password && "NEXTCLOUD_PASSWORD: must be set with NEXTCLOUD_URL, to that administrator's real password.",
    url && clientId && !clientSecret && 'NEXTCLOUD_CLIENT_SECRET: must be set with NEXTCLOUD_CLIENT_ID.',
    url && clientSecret && !clientId && 'NEXTCLOUD_CLIENT_ID: must be set with NEXTCLOUD_CLIENT_SECRET.',
    ...given.SESSION_ORIGINS.map((origin) => otherSiteMistake(origin, given)),
    url && given.SMTP_URL && !given.MAIL_FROM && 'MAIL_FROM: must be set with SMTP_URL.',
    roleGroups.includes(given.REVIEWER_GROUP ?? '') &&
      "REVIEWER_GROUP: must not be a role's group, or having that role would make anybody a reviewer.",
  ].filter((mistake): mistake is string => typeof mistake === 'string');
}

function otherSiteMistake(origin: string, { PUBLIC_URL, HOST }: z.infer<typeof shape>): string | false {
  const host = ['0.0.0.0', '::'].includes(HOST) ? 'localhost' : isIP(HOST) === 6 ? `[${HOST}]` : HOST;
  const own = PUBLIC_URL ?? `http://${host}`;
  return (
    !(URL.parse(own) !== null && isSameSite(new URL(origin), new URL(own))) &&
    `SESSION_ORIGINS: ${origin} is not on the same site as ${PUBLIC_URL ? 'PUBLIC_URL' : `the gateway, which is at ${own} without PUBLIC_URL`}, ` +
      'so browsers would not send the cookie. Both need the same scheme and domain, as https://app.example.org and https://api.example.org have.'
  );
}

import { readFileSync } from 'node:fs';
import { SettingError } from '../domain/errors.js';
import { decode, LINE_END, type Doubt } from '../text/decode.js';

export type Environment = Record<string, string | undefined>;

/** Hears of what was read, but may not be what was meant. No message holds any part of a value. */
export type Warn = (name: string, message: string) => void;

/** Each can come from a file, which NAME_FILE names. */
export const SECRETS = [
  'NEXTCLOUD_PASSWORD',
  'NEXTCLOUD_APP_PASSWORD',
  'NEXTCLOUD_CLIENT_SECRET',
  'DATABASE_URL',
  'SMTP_URL',
  'ORGSYNC_PASSWORD',
  'ORGSYNC_API_KEY',
];

const QUOTED = /^(?:"(.*)"|'(.*)'|[“”„](.*)[“”]|[‘’‚](.*)[‘’])$/s;

/** `message` follows the name of a file or a line. */
export const ENCODING_DOUBTS: Record<Doubt['kind'], { stops: boolean; message: string }> = {
  'zero byte': { stops: true, message: 'holds a zero byte, as when UTF-16 is added to UTF-8. Retype it in UTF-8.' },
  mixed: { stops: true, message: 'mixes UTF-8 with another encoding. Retype it in UTF-8.' },
  'other code page': { stops: true, message: 'is not UTF-8, and its encoding is unclear. Save the file as UTF-8.' },
  'broken UTF-8': { stops: true, message: 'is not valid UTF-8. Retype it, and save the file as UTF-8.' },
  'taken for Windows-1252': {
    stops: false,
    message: 'is not UTF-8, and was read as Windows-1252. Save the file as UTF-8 to be sure.',
  },
  'damaged earlier': { stops: false, message: 'looks damaged by an earlier conversion. If it is, retype it.' },
};

const READ_FAILURES: Record<string, string> = {
  ENOENT: 'there is no such file. Correct the path.',
  EISDIR: 'is a folder. Name a file; Docker makes a folder when a file to mount is missing.',
  EACCES: 'this user may not read the file. Correct its permissions.',
};

/** A setting's text, from the environment or from its file. Empty counts as not set. */
export function settingValue(environment: Environment, name: string, warn: Warn): string | undefined {
  const file = SECRETS.includes(name) && unquoted(environment[`${name}_FILE`]);
  const clean = (text: string | undefined, source: string) =>
    /^(NEXTCLOUD|ORGSYNC)_PASSWORD$/.test(name) ? password(text ?? '', source, environment, warn) : unquoted(text);
  const value = clean(environment[name], name);
  if (!file) return value || undefined;
  if (value) throw new SettingError(`${name}: give either this or ${name}_FILE, not both.`);

  const secret = clean(readSecret(name, file, warn), `${name}_FILE`);
  if (!secret) warn(`${name}_FILE`, `the file is empty, so ${name} is not set.`);
  return secret || undefined;
}

/** The text of the file that a setting names. The path is not repeated: a secret may have been given in its place. */
export function readSettingFile(name: string, path: string, warn: Warn): string {
  const { text, doubt } = decode(bytesOf(name, path));
  if (doubt) {
    const { stops, message } = ENCODING_DOUBTS[doubt.kind];
    if (stops) throw new SettingError(`${name}: line ${doubt.line} ${message}`);
    warn(name, `line ${doubt.line} ${message}`);
  }
  return text;
}

function bytesOf(name: string, path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    throw new SettingError(`${name}: ${READ_FAILURES[code] ?? `cannot be read (${code}).`}`);
  }
}

function readSecret(name: string, path: string, warn: Warn): string {
  const text = readSettingFile(`${name}_FILE`, path, warn).replace(/[\r\n]\s*$/, '');
  if (text.startsWith(`${name}=`)) {
    throw new SettingError(`${name}_FILE: line 1 starts with ${name}=. The file must hold only the value.`);
  }
  // A URL parser would join the lines.
  if (name.endsWith('_URL') && LINE_END.test(text.trim())) {
    throw new SettingError(`${name}_FILE: has more than one line. The file must hold only the URL.`);
  }
  return text;
}

/** `docker run --env-file` leaves a value's quotes on it, and a word processor curls them. */
function unquoted(text = ''): string {
  return (betweenQuotes(text) ?? text).trim();
}

function betweenQuotes(text = ''): string | undefined {
  const [, ...groups] = QUOTED.exec(text.trim()) ?? [];
  return groups.find((group) => group !== undefined);
}

/**
 * Quotes may be part of a password, and each wrong guess counts against the account. They cannot be part of the URL or
 * the user beside it, so those tell whether whatever passed the settings on has left their quotes.
 */
function password(text: string, source: string, environment: Environment, warn: Warn): string {
  const inner = betweenQuotes(text);
  const beside = ['URL', 'USER'].map((word) => environment[source.replace(/PASSWORD.*/, word)]);
  const quotesWereLeft = !source.endsWith('_FILE') && beside.some((value) => betweenQuotes(value) !== undefined);
  if (inner !== undefined && quotesWereLeft) return inner;

  const doubt =
    (inner !== undefined && 'the quotes around the password count as part of it. If they are not, remove them.') ||
    (LINE_END.test(text) && 'a line break counts as part of the password. If it is not, remove it.') ||
    (text !== text.trim() && 'a space at one end counts as part of the password. If it is not, remove it.');
  if (doubt) warn(source, doubt);
  return text;
}

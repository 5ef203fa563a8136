import type { Account, ContactFields } from './catalogue.js';
import { addressOf, partsOf, readableAddress, spellingsOfAddress } from './sameness.js';
import { withoutAccents } from './text.js';
import { shortDigest } from './versions.js';

const MAX_USERNAME = 64;
const MAX_DISPLAY_NAME = 64;

/** Whether this is the address that the account has in Nextcloud. */
export const hasAddress = ({ email }: Account, address: string) => addressOf(email) === address;

export const answersTo = (account: Account, address: string) =>
  account.username.toLowerCase() === address || hasAddress(account, address);

/** The username for an address: attempt 1 is the plain form, later ones carry their number. */
export function usernameFor(address: string, attempt = 1): string {
  // People have to type it, so `fryslan` is better than `xn--frysln-mta`, and that is better than `______`.
  const readable = readableAddress(address);
  return numbered(/\P{ASCII}/u.test(withoutAccents(partsOf(readable)[1])) ? address : readable, attempt);
}

function numbered(address: string, attempt: number): string {
  const cleaned = withoutAccents(address).replace(/[^a-z0-9._@-]/gu, '_');
  const number = attempt === 1 ? '' : `-${attempt}`;
  return cleaned.slice(0, MAX_USERNAME - number.length) + number;
}

/** From either spelling of its domain, since accounts were once named after the one that was typed. */
export function couldBeUsernameFor(username: string, address: string): boolean {
  const attempt = Number(/-(\d+)$/.exec(username)?.[1] ?? 1);
  return spellingsOfAddress(address).some(
    (one) => username === numbered(one, 1) || username === numbered(one, attempt),
  );
}

export const NAME_PARTS = ['voornaam', 'tussenvoegsel', 'achternaam'] as const;

export const fullName = ({ voornaam, tussenvoegsel, achternaam }: ContactFields) =>
  [voornaam, tussenvoegsel, achternaam]
    .join(' ')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();

export const accountNameFor = (fields: ContactFields) =>
  [...fullName(fields)].slice(0, MAX_DISPLAY_NAME).join('').trim();

export const digestOfManager = (username: string | null | undefined) =>
  username ? shortDigest(username.toLowerCase(), 6) : undefined;

import { isEmail } from 'class-validator';
import type { Account, ContactFields } from './catalogue.js';
import { withoutAccents } from './text.js';

const MAX_USERNAME = 64;
const MAX_DISPLAY_NAME = 64;

/** The form in which addresses are compared; null for one that no mail can go to. */
export function addressOf(email: string | null | undefined): string | null {
  const address = email?.trim().normalize('NFC').toLowerCase();
  // Quoted local parts are valid, but can hide commas and line breaks.
  return address?.isWellFormed() && !/["\s]/.test(address) && isEmail(address) ? address : null;
}

export const answersTo = (account: Account, address: string) =>
  account.username.toLowerCase() === address || account.email?.toLowerCase() === address;

/** The username for an address: attempt 1 is the plain form, later ones carry their number. */
export function usernameFor(address: string, attempt = 1): string {
  const cleaned = withoutAccents(address).replace(/[^a-z0-9._@-]/gu, '_');
  const number = attempt === 1 ? '' : `-${attempt}`;
  return cleaned.slice(0, MAX_USERNAME - number.length) + number;
}

export function couldBeUsernameFor(username: string, address: string): boolean {
  const attempt = Number(/-(\d+)$/.exec(username)?.[1] ?? 1);
  return username === usernameFor(address) || username === usernameFor(address, attempt);
}

export const fullName = ({ voornaam, tussenvoegsel, achternaam }: ContactFields) =>
  [voornaam, tussenvoegsel, achternaam]
    .join(' ')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();

export const accountNameFor = (fields: ContactFields) =>
  [...fullName(fields)].slice(0, MAX_DISPLAY_NAME).join('').trim();

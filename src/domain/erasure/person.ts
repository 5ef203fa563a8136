import type { Account } from '../catalogue.js';
import { unique } from '../lists.js';
import { contactFields } from '../record-state.js';
import type { AccountRecord, ContactRecord } from '../records.js';
import { addressOf, spellingsOfAddress } from '../sameness.js';

/** Which records and which words stand for one person. */

export interface Person {
  address: string;
  /** The accounts that the gateway keeps for this address. */
  ownAccounts: string[];
  /** Those, their foreign accounts, and the usernames and addresses that they had before. */
  identifiers: string[];
  /** As their contacts and accounts spell them. */
  names: string[];
}

/** A held address makes nobody's contact theirs: anybody who can write in the register can put it there. */
export function isContactOf({ address, ownAccounts }: Pick<Person, 'address' | 'ownAccounts'>, contact: ContactRecord) {
  const { approved, link } = contact;
  const own = approved?.address ?? addressOf(contactFields(contact).email);
  if (own === address) return true;
  return !!link && ownAccounts.includes(link.username) && (link.standing === 'member' || own === null);
}

/** In lower case. A name of one word is left out: it is too often somebody else's, or no name at all. */
export const termsOf = ({ address, identifiers, names }: Person) =>
  unique(
    [...spellingsOfAddress(address), ...identifiers, ...names.filter((name) => name.includes(' '))].map((term) =>
      term.toLowerCase(),
    ),
  ).sort((a, b) => b.length - a.length);

const escaped = (term: string) => term.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replaceAll(' ', '\\s+');

/** Gives a function that replaces these terms where they stand whole, so not in `johanna@` or `anna@x.nl-2`. */
export function replacerOf(terms: string[], pseudonym: string): (text: string) => string {
  const [before, after] = [String.raw`(?<![\p{L}\p{N}@]|[\p{L}\p{N}][._+-])`, String.raw`(?![._+-]?[\p{L}\p{N}@])`];
  const pattern = new RegExp(`${before}(?:${terms.map(escaped).join('|')})${after}`, 'giu');
  return (text) => text.replace(pattern, pseudonym);
}

export function finderOf(person: Person): (text: string) => boolean {
  const remove = replacerOf(termsOf(person), '');
  return (text) => remove(text) !== text;
}

/** It was never handed to anybody. */
export const isUnused = ({ origin, mayReceivePassword }: AccountRecord, seen: Account | null) =>
  origin === 'created' && (seen === null || (mayReceivePassword && seen.lastLogin === null && seen.email === null));

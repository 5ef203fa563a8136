import { characters } from '../values.js';
import { OcsError } from './ocs-call.js';

const MAX_NAME_LENGTH = 64;
const MIN_PASSWORD_LENGTH = 10;
const MAX_PASSWORD_BYTES = 469;
// A sample: the real policy knows a million.
const COMMON_PASSWORDS = new Set(['password', 'password123', 'passwordpassword', '1234567890', 'qwertyuiop']);

export function checkUserId(id: string): void {
  if (/[^a-zA-Z0-9 _.@'-]/.test(id)) {
    throw new OcsError(101, `Only the following characters are allowed in an Login: a-z, A-Z, 0-9, spaces and _.@-'`);
  }
  if (id.trim() === '') throw new OcsError(101, 'A valid Login must be provided');
  if (id.trim() !== id) throw new OcsError(101, 'Login contains whitespace at the beginning or at the end');
  if (id === '.' || id === '..') throw new OcsError(101, 'Login must not consist of dots only');
  if (id.length > MAX_NAME_LENGTH) throw new OcsError(101, 'Username is too long');
}

export function checkDisplayName(name: string): void {
  if (characters(name) > MAX_NAME_LENGTH) throw new OcsError(101, 'Invalid displayname');
}

export function checkEmail(address: string): void {
  if (!/^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z0-9-]+(\.[a-z0-9-]+)+$/i.test(address)) throw new OcsError(101);
}

export function checkPassword(password: string): void {
  const bytes = Buffer.byteLength(password);
  if (bytes > MAX_PASSWORD_BYTES) throw new OcsError(101, 'Invalid password value');
  const hints = [
    COMMON_PASSWORDS.has(password.toLowerCase()) &&
      'Password is among the 1,000,000 most common ones. Please make it unique.',
    bytes < MIN_PASSWORD_LENGTH && `Password needs to be at least ${MIN_PASSWORD_LENGTH} characters long.`,
  ].filter(Boolean);
  if (hints.length > 0) throw new OcsError(107, hints.join(' '));
}

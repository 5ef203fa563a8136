import { createHash, randomBytes, randomUUID } from 'node:crypto';

export const digest = (secret: string): string => createHash('sha256').update(secret).digest('base64url');

/** Salted but fast: these are test passwords, and a benchmark makes tens of thousands. */
export function hashPassword(password: string, salt: string = randomUUID().slice(0, 8)): string {
  return `${salt}:${digest(salt + password)}`;
}

export const matchesPassword = (password: string, hash: string | null): boolean =>
  hash !== null && hashPassword(password, hash.slice(0, hash.indexOf(':'))) === hash;

export const newAppPassword = (): string => randomBytes(36).toString('hex');

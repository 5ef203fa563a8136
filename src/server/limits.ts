import { RequestError } from '../domain/errors.js';

export const MEGABYTE = 1_048_576;
export const MAX_BODY_BYTES = MEGABYTE;
/** Far more than any input needs, and far less than overflows the stack of code that walks it. */
export const MAX_NESTING = 48;

export const pastLimit = (message: string) => new RequestError('LIMIT_EXCEEDED', message);

export function checkNesting(json: unknown, depth = 0): void {
  if (typeof json !== 'object' || json === null) return;
  if (depth >= MAX_NESTING) throw pastLimit(`JSON can nest at most ${MAX_NESTING} deep.`);
  for (const inner of Object.values(json)) checkNesting(inner, depth + 1);
}

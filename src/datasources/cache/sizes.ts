/** What keeps a cache within a number of bytes, whatever callers send. */
import { hash } from 'node:crypto';

const LONGEST_KEY = 1_000;
const SLOT_BYTES = 16;
const HEADER_BYTES = 48;

/** A key that is made of a caller's input, as its hash when it is long. */
export const boundedKey = (key: string) => (key.length > LONGEST_KEY ? hash('sha256', key) : key);

/** A generous estimate of the memory that plain data takes. The length of its JSON can be twenty times too low. */
export function heapBytes(value: unknown, seen = new Set<object>()): number {
  if (typeof value === 'string') return SLOT_BYTES + 2 * value.length;
  if (typeof value !== 'object' || value === null || seen.has(value)) return 0;
  seen.add(value);
  let bytes = HEADER_BYTES;
  if (Array.isArray(value)) for (const item of value) bytes += SLOT_BYTES + heapBytes(item, seen);
  else for (const [name, inner] of Object.entries(value)) bytes += SLOT_BYTES + name.length + heapBytes(inner, seen);
  return bytes;
}

/** The options of an LRUCache of plain data. The first header is the cache's own bookkeeping. */
export const atMostBytes = (maxSize: number) => ({
  maxSize,
  sizeCalculation: (value: unknown, key: unknown) => HEADER_BYTES + heapBytes(key) + heapBytes(value),
});

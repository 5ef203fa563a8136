/** Automatic persisted queries. Apollo speaks the protocol, and keeps only a query that is valid and within the limits. */
import { hash } from 'node:crypto';
import type { PersistedQueryOptions } from '@apollo/server';
import { LRUCache } from 'lru-cache';
import { atMostBytes } from '../../datasources/cache/sizes.js';
import { RequestError } from '../../domain/errors.js';

const MAX_BYTES = 8_000_000;
/** A longer one is answered and not kept, so that a few cannot push out all others. */
const MAX_QUERY_LENGTH = 100_000;
const SHA_256 = /^[0-9a-f]{64}$/;

/** Each replica has its own: a client that is told of a miss sends the text again. */
export function persistedQueries(): PersistedQueryOptions {
  const queries = new LRUCache<string, string>(atMostBytes(MAX_BYTES));
  return {
    cache: {
      get: (key) => Promise.resolve(queries.get(key)),
      set(key, query) {
        // Copies: text from a URL can be a slice of it, and would keep all of it in memory.
        if (query.length <= MAX_QUERY_LENGTH) queries.set(structuredClone(key), structuredClone(query));
        return Promise.resolve();
      },
      delete: (key) => Promise.resolve(queries.delete(key)),
    },
  };
}

/** Apollo would call these mistakes errors of the server. */
export function checkPersistedQuery(query: unknown, extensions: unknown): void {
  const { persistedQuery } = (extensions ?? {}) as Record<string, unknown>;
  if (!persistedQuery) return;
  const { version, sha256Hash } = persistedQuery as Record<string, unknown>;
  if (version !== 1) throw mistake('`persistedQuery.version` must be 1.');
  if (typeof sha256Hash !== 'string' || !SHA_256.test(sha256Hash)) {
    throw mistake('`persistedQuery.sha256Hash` must be a SHA-256 hash, as 64 hexadecimal digits in lower case.');
  }
  if (typeof query === 'string' && hash('sha256', query) !== sha256Hash) {
    throw mistake('`persistedQuery.sha256Hash` is not the hash of this query.');
  }
}

const mistake = (message: string) => new RequestError('BAD_USER_INPUT', message);

import type { FastifyRequest } from 'fastify';
import { checkNesting } from '../limits.js';
import { checkPersistedQuery } from './persisted-queries.js';
import { checkQuery } from './query-limits.js';

/** Refuses a request that is past a limit. One that is malformed is left for Apollo to report. */
export function checkRequest({ method, url, body }: FastifyRequest): void {
  const asked = (method === 'POST' ? (body ?? {}) : askedIn(url)) as Record<string, unknown>;
  if (typeof asked.query === 'string') checkQuery(asked.query);
  checkNesting(asked);
  checkPersistedQuery(asked.query, asked.extensions);
}

/** As Apollo reads it. Fastify leaves a value with a stray `%` undecoded, so the limits would judge another text. */
function askedIn(url: string) {
  const { searchParams } = new URL(url, 'http://gateway');
  const json = (name: string): unknown => {
    try {
      return JSON.parse(searchParams.get(name) ?? 'null');
    } catch {
      return null;
    }
  };
  return { query: searchParams.get('query'), variables: json('variables'), extensions: json('extensions') };
}

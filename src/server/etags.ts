import type { FastifyRequest } from 'fastify';

/** Whether `If-None-Match` names this ETag. A proxy that compresses an answer marks its ETag as weak. */
export const clientHolds = ({ headers }: FastifyRequest, etag: string): boolean =>
  headers['if-none-match']?.split(',').some((held) => [etag, `W/${etag}`, '*'].includes(held.trim())) ?? false;

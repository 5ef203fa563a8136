import cors, { type FastifyCorsOptions } from '@fastify/cors';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Settings } from './settings.js';

const COMMON = { methods: ['GET', 'POST'], exposedHeaders: ['x-request-id', 'etag'], maxAge: 3_600 };

/** Only the pages of SESSION_ORIGINS may read the answer to a request that carried the cookie. */
export async function allowOtherOrigins(app: FastifyInstance, { corsOrigins, sessionOrigins }: Settings) {
  if (corsOrigins.length === 0 && sessionOrigins.length === 0) return;
  const withSession: FastifyCorsOptions = { ...COMMON, origin: sessionOrigins, credentials: true };
  const withoutSession: FastifyCorsOptions = { ...COMMON, origin: corsOrigins };
  // With a delegator, every answer gets `Vary: Origin`.
  await app.register(cors, {
    delegator: ({ headers: { origin = '' } }: FastifyRequest) =>
      Promise.resolve(sessionOrigins.includes(origin) ? withSession : withoutSession),
  });
}

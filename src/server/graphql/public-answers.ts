/** The one kind of answer that may be kept outside the gateway: to an anonymous GET, and without errors. */
import { hash } from 'node:crypto';
import type { FastifyReply } from 'fastify';
import { clientHolds } from '../etags.js';

/**
 * A cache must ask before each use, so the gateway sees who is asking now, and what is public now. `Vary` is for where a
 * cache does not ask, as when a browser goes back.
 */
const ASK_FIRST = { 'cache-control': 'no-cache', vary: 'Accept, Authorization, Cookie, Origin' };

export const etagOf = (contentType: string, body: string) =>
  `"${hash('sha256', `${contentType}\n${body}`, 'base64url')}"`;

export function sendPublic(reply: FastifyReply, etag: string, body: string | Buffer): FastifyReply {
  reply.headers(ASK_FIRST).header('etag', etag);
  return clientHolds(reply.request, etag) ? reply.code(304).removeHeader('content-type').send() : reply.send(body);
}

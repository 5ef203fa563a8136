import type { FastifyRequest } from 'fastify';
import type { Client } from '../../services/access/caller.js';
import type { Components } from '../components.js';
import { isFromTrustedPage, opensWindow } from './origins.js';
import { sessionTokenIn } from './session-cookie.js';

/** A cookie that does not count is not looked up, so such a request is in every way an anonymous one. */
export function clientOf(request: FastifyRequest, components: Components): Client {
  const token = sessionTokenIn(request, components);
  const session = token && isFromTrustedPage(request, components) ? token : undefined;
  return { authorization: request.headers.authorization, session, address: request.ip };
}

/**
 * For the gateway's own pages, which people reach by a link from anywhere. Such a page may show who is signed in, since
 * no other page can read or frame it. Its GET must change nothing.
 */
export function visitorOf(request: FastifyRequest, components: Components): Client {
  const counts = opensWindow(request) || isFromTrustedPage(request, components);
  const session = counts ? sessionTokenIn(request, components) : undefined;
  return { authorization: undefined, session, address: request.ip };
}

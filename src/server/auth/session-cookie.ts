import type { FastifyReply, FastifyRequest } from 'fastify';
import type { SignedIn } from '../../datasources/nextcloud/admin-ranges.js';
import { SESSION_HOURS } from '../../services/access/sessions.js';
import type { Components } from '../components.js';
import { Cookies } from './cookies.js';

const NAME = 'session';

/** Whoever sent the request: `clientOf` says whether it counts. */
export const sessionTokenIn = (request: FastifyRequest, { settings }: Components) =>
  (request.headers.cookie && new Cookies(settings.publicUrl).read(request).get(NAME)) || undefined;

/** The session that the browser had ends, but only once the new one has started. */
export async function startSession(reply: FastifyReply, components: Components, account: SignedIn): Promise<void> {
  const { sessions, settings } = components;
  const replaced = sessionTokenIn(reply.request, components);
  const token = await sessions.start(account);
  if (replaced) await sessions.end(replaced);
  new Cookies(settings.publicUrl).set(reply, NAME, token, SESSION_HOURS * 3_600);
}

export async function endSession(reply: FastifyReply, components: Components): Promise<void> {
  const token = sessionTokenIn(reply.request, components);
  if (token) await components.sessions.end(token);
  new Cookies(components.settings.publicUrl).clear(reply, NAME);
}

import cookie from '@fastify/cookie';
import formbody from '@fastify/formbody';
import type { FastifyInstance, FastifyPluginAsync } from 'fastify';
import type { Components } from '../components.js';
import { addFormRoutes } from './form.routes.js';
import { addOAuthRoutes } from './oauth.routes.js';
import { destinationOf, isFromTrustedPage } from './origins.js';
import { endSession } from './session-cookie.js';
import { problemOf, refuse, showSignedOut, wantsPage } from './sign-in-page.js';

const MAX_FORM_BYTES = 16_384;

type WithNext = { next?: unknown };

export const authRoutes: FastifyPluginAsync<{ components: Components }> = async (app, { components }) => {
  await app.register(cookie);
  app.addHook('onRoute', (route) => void (route.bodyLimit = MAX_FORM_BYTES));
  app.setErrorHandler((error, request, reply) => refuse(reply, components, problemOf(error, request)));

  await app.register(async (scope) => {
    scope.removeContentTypeParser('text/plain');
    await scope.register(formbody);
    if (components.oauth) addOAuthRoutes(scope, components, components.oauth);
    else addFormRoutes(scope, components);
  });
  await app.register((scope) => addSignOut(scope, components));
};

async function addSignOut(app: FastifyInstance, components: Components): Promise<void> {
  // Nobody stays signed in because of what a body holds, such as empty JSON.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, _body, done) => done(null));
  await app.register(formbody);

  app.post<{ Querystring: WithNext; Body?: WithNext }>('/auth/sign-out', async (request, reply) => {
    if (!isFromTrustedPage(request, components)) return refuse(reply, components, 'otherOrigin');
    await endSession(reply, components);
    if (!wantsPage(request)) return reply.code(204).send();
    const given = request.body?.next ?? request.query.next;
    const next = given ? destinationOf(given, request, components) : null;
    return next ? reply.redirect(next, 303) : showSignedOut(reply, components);
  });
}

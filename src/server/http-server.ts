import fastify, { LogController, type FastifyBaseLogger, type FastifyInstance, type FastifyReply } from 'fastify';
import { randomUUID } from 'node:crypto';
import { authRoutes } from './auth/auth.routes.js';
import type { Components } from './components.js';
import { allowOtherOrigins } from './cors.js';
import { httpFailureOf } from './failures.js';
import { dropForwardedPorts } from './forwarded-for.js';
import { graphqlRoutes } from './graphql/graphql.routes.js';
import { MAX_BODY_BYTES } from './limits.js';
import { consoleRoutes } from './pages/console.routes.js';
import { graphiqlRoutes } from './pages/graphiql.routes.js';
import { showInvitation } from './pages/invitation-page.js';
import { INVITATION_PATH, invitationRoutes } from './pages/invitation.routes.js';
import { JOIN_PATH, joinRoutes, showJoinPage } from './pages/join.routes.js';
import { mailRoutes } from './pages/mail.routes.js';
import { healthRoutes } from './routes/health.routes.js';
import { logoRoutes } from './routes/logo.routes.js';
import { registrationRoutes } from './routes/registration.routes.js';
import { refuseUnreadable, secureDrain, securityHeaders } from './security-headers.js';

const REQUEST_ID = /^[\w.-]{1,64}$/;
const QUIET_ROUTES = ['/healthz', '/readyz', '/metrics'];
const CLOSE_IDLE_EVERY_MS = 100;
const ROUTES = [
  graphqlRoutes,
  authRoutes,
  healthRoutes,
  consoleRoutes,
  graphiqlRoutes,
  invitationRoutes,
  joinRoutes,
  mailRoutes,
  registrationRoutes,
  logoRoutes,
];

export async function createHttpServer(components: Components): Promise<FastifyInstance> {
  const { trustProxy } = components.settings;
  const headers = securityHeaders(components.settings);
  const withCommonHeaders = (reply: FastifyReply) => reply.headers(headers).header('x-request-id', reply.request.id);
  const loggerInstance: FastifyBaseLogger = components.log;
  const app = fastify({
    loggerInstance,
    // Fastify's own lines hold the URL, and so tokens and queries.
    logController: new LogController({ disableRequestLogging: true, requestIdLogLabel: 'requestId' }),
    genReqId: ({ headers: { 'x-request-id': id } }) =>
      typeof id === 'string' && REQUEST_ID.test(id) ? id : randomUUID(),
    trustProxy: typeof trustProxy === 'number' ? (_address, hop) => hop < trustProxy : trustProxy,
    bodyLimit: MAX_BODY_BYTES,
    // These are plain keys here: no body is merged into an object, and a socket or a GET lets them through too.
    onProtoPoisoning: 'ignore',
    onConstructorPoisoning: 'ignore',
    requestTimeout: 60_000,
    clientErrorHandler: refuseUnreadable(headers),
    // A URL that cannot be decoded reaches no route and no hook, and Fastify's own answer repeats it.
    frameworkErrors(_error, { url }, reply: FastifyReply) {
      withCommonHeaders(reply);
      if (url.startsWith(INVITATION_PATH)) showInvitation(reply, components, { problem: { name: 'deadLink' } });
      else if (url.startsWith(JOIN_PATH)) showJoinPage(reply, components, { problem: 'deadLink' });
      else reply.code(400).send({ message: 'This is not a valid URL.' });
    },
  });

  app.decorate('theme', components.settings.theme);
  app.addHook('onRequest', ({ raw }, reply, done) => {
    dropForwardedPorts(raw.headers);
    withCommonHeaders(reply);
    done();
  });
  app.addHook('onResponse', ({ method, routeOptions: { url: route }, log }, reply, done) => {
    const line = { method, route, status: reply.statusCode, ms: Math.round(reply.elapsedTime) };
    log[QUIET_ROUTES.includes(route ?? '') ? 'debug' : 'info'](line, 'request');
    done();
  });
  secureDrain(app, headers);
  // A kept-alive connection whose request is answered during the drain would otherwise hold it up.
  app.addHook('preClose', (done) => {
    const timer = setInterval(() => app.server.closeIdleConnections(), CLOSE_IDLE_EVERY_MS).unref();
    app.server.once('close', () => clearInterval(timer));
    done();
  });
  app.setErrorHandler((error, request, reply) => {
    const { status, message } = httpFailureOf(error, request);
    return reply.code(status).send({ message });
  });
  app.setNotFoundHandler((_request, reply) => reply.code(404).send({ message: 'Not found. The API is at /graphql.' }));

  await allowOtherOrigins(app, components.settings);
  for (const routes of ROUTES) await app.register(routes, { components });
  return app;
}

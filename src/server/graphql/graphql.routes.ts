import { fastifyApolloHandler } from '@as-integrations/fastify';
import websocket from '@fastify/websocket';
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import type { OperationDefinitionNode } from 'graphql';
import { clientOf } from '../auth/client.js';
import type { Components } from '../components.js';
import { httpFailureOf } from '../failures.js';
import { MAX_BODY_BYTES } from '../limits.js';
import { secureHandshakes, securityHeaders } from '../security-headers.js';
import { AnswerCache, isRepeatable, type Answer } from './answer-cache.js';
import { startApollo } from './apollo.js';
import { checkRequest } from './check-request.js';
import { Executor, type RequestContext } from './executor.js';
import { etagOf, sendPublic } from './public-answers.js';
import { socketHandler } from './socket.js';
import { Turns } from './turns.js';

const GOING_AWAY = 1001;
const CLOSE_WITHIN_MS = 1_000;

const send = (reply: FastifyReply, { body, etag }: Answer<string | Buffer>) =>
  etag ? sendPublic(reply, etag, body) : reply.send(body);

export const graphqlRoutes: FastifyPluginAsync<{ components: Components }> = async (app, { components }) => {
  const executor = new Executor(components.availability);
  const answers = new AnswerCache(components.cache, components.availability);
  const turns = new Turns();
  const apollo = await startApollo(executor, components.log);
  app.addHook('onClose', () => apollo.stop());
  await app.register(websocket, {
    options: { maxPayload: MAX_BODY_BYTES },
    preClose(done) {
      for (const socket of this.websocketServer.clients) {
        socket.close(GOING_AWAY);
        setTimeout(() => socket.terminate(), CLOSE_WITHIN_MS).unref();
      }
      this.websocketServer.close();
      done();
    },
  });
  secureHandshakes(app, securityHeaders(components.settings));

  app.setErrorHandler((error, request, reply) => {
    const { status, code, message } = httpFailureOf(error, request);
    // An outage is an answer of the API, as it is when a resolver meets it: proxies replace the body of a 503.
    return reply.code(status === 503 ? 200 : status).send({ errors: [{ message, extensions: { code } }] });
  });

  // The context is made before Apollo is called, so that a refusal costs nothing and keeps its own status.
  const contexts = new WeakMap<object, RequestContext>();
  const toApollo = fastifyApolloHandler(apollo, {
    context: (request) => Promise.resolve(contexts.get(request) as RequestContext),
  });
  async function handler(request: FastifyRequest, reply: FastifyReply) {
    checkRequest(request);
    const { method, headers, url, body: posted } = request;
    await turns.gather();
    const caller = await components.openCaller(clientOf(request, components));
    const { known, keep } = answers.placeFor(caller.rights, [method, headers.accept, method === 'POST' ? posted : url]);
    if (known) return send(reply.type(known.contentType), known);

    await turns.take();
    let answered: OperationDefinitionNode | undefined;
    const onSuccess = (definition: OperationDefinitionNode) => (answered = definition);
    contexts.set(request, { caller, services: components.services, log: request.log, onSuccess });
    const body: unknown = await toApollo.call(app, request, reply);
    // Apollo has a Cache-Control of its own for a hash that it does not know.
    reply.header('cache-control', 'no-store');
    // It runs a query before it finds that the client accepts no JSON.
    if (!answered || reply.statusCode !== 200 || typeof body !== 'string') return body;

    const contentType = String(reply.getHeader('content-type'));
    const isPublic = method === 'GET' && !caller.rights.isKnown;
    const answer = { contentType, body, etag: isPublic ? etagOf(contentType, body) : null };
    if (isRepeatable(answered)) keep(answer);
    return send(reply, answer);
  }

  app.post('/graphql', handler);
  app.route({ method: 'GET', url: '/graphql', handler, wsHandler: socketHandler(components, executor) });
};

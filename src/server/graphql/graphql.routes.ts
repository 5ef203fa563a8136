import { fastifyApolloHandler } from '@as-integrations/fastify';
import websocket from '@fastify/websocket';
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import { clientOf } from '../auth/client.js';
import type { Components } from '../components.js';
import { httpFailureOf } from '../failures.js';
import { checkNesting, MAX_BODY_BYTES } from '../limits.js';
import { AnswerCache } from './answer-cache.js';
import { startApollo } from './apollo.js';
import { Executor, type RequestContext } from './executor.js';
import { checkQuery } from './query-limits.js';
import { socketHandler } from './socket.js';

const GOING_AWAY = 1001;
const CLOSE_WITHIN_MS = 1_000;

export const graphqlRoutes: FastifyPluginAsync<{ components: Components }> = async (app, { components }) => {
  const executor = new Executor(components.availability);
  const answers = new AnswerCache(components.cache, components.availability);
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
    const asked = (request.method === 'POST' ? request.body : request.query) ?? {};
    const { query } = asked as Record<string, unknown>;
    for (const text of [query].flat()) if (typeof text === 'string') checkQuery(text);
    checkNesting(asked);
    const caller = await components.openCaller(clientOf(request, components));
    const { known, keep } = answers.placeFor(caller.rights, [request.method, request.headers.accept, asked]);
    if (known) return reply.type(known.contentType).send(known.body);

    let repeatable = false;
    const onRepeatable = () => (repeatable = true);
    contexts.set(request, { caller, services: components.services, log: request.log, onRepeatable });
    const text: unknown = await toApollo.call(app, request, reply);
    if (repeatable && typeof text === 'string') keep(String(reply.getHeader('content-type')), text);
    return text;
  }

  app.post('/graphql', handler);
  app.route({ method: 'GET', url: '/graphql', handler, wsHandler: socketHandler(components, executor) });
};

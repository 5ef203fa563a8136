/** GraphQL over graphql-ws, which passes by Apollo, so the limits and the error handling are applied here again. */
import type { WebSocket } from '@fastify/websocket';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { execute, getOperationAST, GraphQLError, parse, validate, type ExecutionArgs } from 'graphql';
import type { Context as SocketContext, SubscribePayload } from 'graphql-ws';
import { makeHandler, type Extra } from 'graphql-ws/use/@fastify/websocket';
import { schema } from '../../resolvers/schema.js';
import { AnswerBudget } from '../../services/access/answer-budget.js';
import { clientOf } from '../auth/client.js';
import type { Components } from '../components.js';
import { failureOf } from '../failures.js';
import { checkNesting, pastLimit } from '../limits.js';
import { briefly, EXECUTION_OPTIONS, presentError, type Executor, type RequestContext } from './executor.js';
import { checkQuery } from './query-limits.js';

const MAX_OPERATIONS = 20;
const CLOSE_CODES: Record<number, number> = { 401: 4403, 429: 4429 };
const TRY_AGAIN_LATER = 1013;

type Connection = SocketContext<Record<string, unknown> | undefined, Extra>;

export function socketHandler(components: Components, executor: Executor) {
  function openCaller({ connectionParams: params, extra: { request } }: Connection) {
    const given = params?.authorization ?? params?.Authorization ?? request.headers.authorization;
    return components.openCaller({
      ...clientOf(request, components),
      authorization: typeof given === 'string' ? given : undefined,
    });
  }

  async function prepare(connection: Connection, { query, variables, operationName }: SubscribePayload) {
    if (Object.keys(connection.subscriptions).length > MAX_OPERATIONS) {
      throw pastLimit(`A connection can run at most ${MAX_OPERATIONS} operations at once.`);
    }
    checkQuery(query);
    checkNesting(variables);
    const document = parse(query);
    const mistakes = validate(schema, document);
    if (mistakes.length > 0) return mistakes;
    const caller = await openCaller(connection);
    const contextValue: RequestContext = { caller, services: components.services, log: connection.extra.request.log };
    return {
      schema,
      document,
      operationName,
      variableValues: variables,
      contextValue,
      options: EXECUTION_OPTIONS,
    } satisfies ExecutionArgs;
  }

  const serve = makeHandler({
    async onConnect(connection) {
      try {
        await openCaller(connection);
      } catch (error) {
        const { status, message } = failureOf(error, connection.extra.request.log);
        connection.extra.socket.close(CLOSE_CODES[status] ?? TRY_AGAIN_LATER, message.slice(0, 120));
      }
    },
    onSubscribe: (connection, _id, payload) =>
      prepare(connection, payload).catch((error: unknown) => [asGraphQLError(error, connection.extra.request)]),
    execute: (args) =>
      executor.withRoom(getOperationAST(args.document, args.operationName), args.contextValue as RequestContext, () =>
        execute(args),
      ),
    onNext: (_connection, _id, _payload, { document, operationName, contextValue }, result) => {
      const context = contextValue as RequestContext;
      const { errors, ...rest } = executor.present(result, getOperationAST(document, operationName), context);
      context.caller.answer = new AnswerBudget();
      return { ...rest, ...(errors && { errors: errors.map((error) => briefly(error.toJSON())) }) };
    },
    onError: ({ extra }, _id, _payload, errors) =>
      errors.map((error) => briefly(presentError(error, extra.request.log).toJSON())),
  });

  return function (this: FastifyInstance, socket: WebSocket, request: FastifyRequest) {
    void serve.call(this, socket, request);
    // graphql-ws would print a client's broken frame to the console. ws closes the socket by itself.
    socket.removeAllListeners('error').on('error', (err) => request.log.info({ err }, 'socket closed'));
  };
}

function asGraphQLError(error: unknown, { log }: FastifyRequest): GraphQLError {
  if (error instanceof GraphQLError) return error;
  const { code, message } = failureOf(error, log);
  return new GraphQLError(message, { extensions: { code } });
}

import { ApolloServer, type ApolloServerPlugin, type GraphQLRequestListener } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { GraphQLError, OperationTypeNode, type ExecutionResult } from 'graphql';
import type { Logger } from 'pino';
import { schema } from '../../resolvers/schema.js';
import { documentStore } from './document-store.js';
import { briefly, type Executor, type RequestContext } from './executor.js';
import { persistedQueries } from './persisted-queries.js';

interface ApolloContext extends RequestContext {
  result?: Promise<ExecutionResult>;
}

const needsSocket = () =>
  new GraphQLError('A subscription needs a WebSocket: connect to this address with graphql-ws.', {
    extensions: { code: 'BAD_REQUEST', http: { status: 400 } },
  });

/**
 * Runs the operation, and answers unless there are errors for Apollo to format. Apollo's way to an executor makes getters
 * that refer to the response. V8 puts those in its old generation, so each result would outlive many quick collections.
 */
const answerWith = (executor: Executor): ApolloServerPlugin<ApolloContext> => {
  const listener: GraphQLRequestListener<ApolloContext> = {
    didResolveOperation: ({ operation }) =>
      operation?.operation === OperationTypeNode.SUBSCRIPTION ? Promise.reject(needsSocket()) : Promise.resolve(),
    async responseForOperation({ queryHash, document, request, response, contextValue }) {
      // As it was asked for. Apollo's own is null when it matches nothing, which would run a document's only operation.
      const { operationName = null, variables } = request;
      contextValue.result = executor.run(
        { key: queryHash as string, document, operationName, variables },
        contextValue,
      );
      const result = await contextValue.result.catch(() => null);
      if (!result || result.errors) return null;
      return { http: response.http, body: { kind: 'single', singleResult: result } };
    },
  };
  return { requestDidStart: () => Promise.resolve(listener) };
};

/** Apollo speaks HTTP, parses and validates. Its `gateway` option is the one way to hand it a result with errors. */
export async function startApollo(executor: Executor, logger: Logger): Promise<ApolloServer<RequestContext>> {
  const apollo = new ApolloServer<ApolloContext>({
    gateway: {
      load: () => Promise.resolve({ executor: ({ context }) => context.result as Promise<ExecutionResult> }),
      onSchemaLoadOrUpdate(announce) {
        announce({ apiSchema: schema, coreSupergraphSdl: '' });
        return () => undefined;
      },
      stop: () => Promise.resolve(),
    },
    logger,
    documentStore: documentStore(),
    formatError: briefly,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    persistedQueries: persistedQueries(),
    // It would refuse a plain GET. `clientOf` decides by the request's origin whether its cookie counts, a GET runs no
    // mutation, and no Basic challenge is ever sent.
    csrfPrevention: false,
    stopOnTerminationSignals: false,
    plugins: [
      answerWith(executor),
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();
  return apollo;
}

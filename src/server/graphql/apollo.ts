import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type { Logger } from 'pino';
import { schema } from '../../resolvers/schema.js';
import { documentStore } from './document-store.js';
import { briefly, type Executor, type RequestContext } from './executor.js';
import { persistedQueries } from './persisted-queries.js';

/** Apollo speaks HTTP, parses and validates. Its `gateway` option is the one way to hand it another executor. */
export async function startApollo(executor: Executor, logger: Logger): Promise<ApolloServer<RequestContext>> {
  const apollo = new ApolloServer<RequestContext>({
    gateway: {
      load: () =>
        Promise.resolve({
          executor: ({ queryHash: key, document, operationName, request: { variables }, context }) =>
            executor.run({ key, document, operationName, variables }, context as RequestContext),
        }),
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

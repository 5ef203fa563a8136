import type { FastifyBaseLogger } from 'fastify';
import {
  execute,
  getOperationAST,
  getVariableValues,
  GraphQLError,
  OperationTypeNode,
  type DocumentNode,
  type ExecutionResult,
  type OperationDefinitionNode,
} from 'graphql';
import { compileQuery, isCompiledQuery, type CompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import { schema } from '../../resolvers/schema.js';
import { MAX_ROWS } from '../../services/access/session.js';
import type { Context } from '../../services/services.js';
import type { Availability } from '../../services/watch/availability.js';
import { failureOf } from '../failures.js';
import { isRepeatable } from './answer-cache.js';

/** Compiling costs as much as dozens of runs, so it is for queries that come back. */
const COMPILE_AT_RUN = 3;

export interface RequestContext extends Context {
  log: FastifyBaseLogger;
  /** Called if the answer may be given to this caller again. A function, since Apollo copies the context. */
  onRepeatable?: () => void;
}

export interface Operation {
  /** Stands for the document. */
  key: string;
  document: DocumentNode;
  operationName: string | null;
  variables: Record<string, unknown> | undefined;
}

/** Runs valid operations, and makes their results fit to be sent. */
export class Executor {
  private readonly queries = new LRUCache<string, { runs: number; compiled?: CompiledQuery }>({ max: 200 });

  constructor(private readonly availability: Availability) {}

  async run(operation: Operation, context: RequestContext): Promise<ExecutionResult> {
    const { document, operationName, variables: variableValues } = operation;
    const definition = getOperationAST(document, operationName);
    const running =
      (definition && this.runCompiled(operation, definition, context)) ??
      execute({ schema, document, operationName, variableValues, contextValue: context });
    const result = this.present(await running, context);
    if (definition && !result.errors && isRepeatable(definition)) context.onRepeatable?.();
    return result;
  }

  present(result: ExecutionResult, { session, log }: RequestContext): ExecutionResult {
    if (session.overspent) {
      const message = `An answer can hold at most ${MAX_ROWS} rows: the cost is too high. Nest fewer lists.`;
      return { data: null, errors: [new GraphQLError(message, { extensions: { code: 'LIMIT_EXCEEDED' } })] };
    }
    const { staleSince } = this.availability;
    return {
      ...result,
      ...(result.errors && { errors: result.errors.map((error) => presentError(error, log)) }),
      ...(staleSince && { extensions: { stale: true, staleSince: staleSince.toISOString() } }),
    };
  }

  private runCompiled(
    { key, document, operationName, variables }: Operation,
    definition: OperationDefinitionNode,
    context: RequestContext,
  ) {
    if (definition.operation !== OperationTypeNode.QUERY) return undefined;
    const name = `${key}:${operationName}`;
    const entry = this.queries.get(name) ?? { runs: 0 };
    if (entry.runs === 0) this.queries.set(name, entry);
    if ((entry.runs += 1) === COMPILE_AT_RUN) {
      const compiled = compileQuery(schema, document, operationName ?? undefined);
      if (isCompiledQuery(compiled)) entry.compiled = compiled;
    }
    if (!entry.compiled) return undefined;
    // graphql itself judges the variables, so that a query does not answer differently once it is compiled.
    const { coerced } = getVariableValues(schema, definition.variableDefinitions ?? [], variables ?? {});
    return coerced && entry.compiled.query(undefined, context, coerced);
  }
}

/** Also takes graphql-jit's errors, which only look like GraphQLErrors. */
export function presentError(error: GraphQLError, log: FastifyBaseLogger): GraphQLError {
  const { originalError, path, locations } = error;
  const isGraphQLsOwn = !originalError || originalError instanceof GraphQLError;
  if (isGraphQLsOwn && error instanceof GraphQLError) return error;
  const { code, message } = isGraphQLsOwn ? { code: undefined, message: error.message } : failureOf(originalError, log);
  return Object.assign(new GraphQLError(message, { path, extensions: { code } }), { locations });
}

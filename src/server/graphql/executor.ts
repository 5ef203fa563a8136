import { setImmediate } from 'node:timers/promises';
import type { FastifyBaseLogger } from 'fastify';
import {
  execute,
  getOperationAST,
  getVariableValues,
  GraphQLError,
  Kind,
  OperationTypeNode,
  type DocumentNode,
  type ExecutionResult,
  type GraphQLFormattedError,
  type OperationDefinitionNode,
} from 'graphql';
import { compileQuery, isCompiledQuery, type CompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import pLimit from 'p-limit';
import { then, type MaybePromise } from '../../datasources/cache/loaders.js';
import { schema } from '../../resolvers/schema.js';
import { fieldsIn } from '../../resolvers/selection-size.js';
import { AnswerBudget } from '../../services/access/answer-budget.js';
import { shortened } from '../../services/input/shortened.js';
import type { Context } from '../../services/services.js';
import type { Availability } from '../../services/watch/availability.js';
import { failureOf } from '../failures.js';
import { withinSize } from './answer-size.js';
import { documentBytes } from './document-store.js';

/** Compiling costs as much as dozens of runs, so it is for queries that come back. */
const COMPILE_AT_RUN = 3;
const MAX_COMPILED_BYTES = 48_000_000;
/** The code for one field. */
const FIELD_BYTES = 16_000;
const MAX_ERRORS = 100;
const MAX_LOCATIONS = 10;

/** The message of each of these errors is made from the whole value. */
export const EXECUTION_OPTIONS = { maxCoercionErrors: 10 };

export interface RequestContext extends Context {
  log: FastifyBaseLogger;
  /** Called for an answer without errors. A function, since Apollo copies the context. */
  onSuccess?: (definition: OperationDefinitionNode) => void;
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
  private readonly queries = new LRUCache<string, { runs: number; compiled?: CompiledQuery }>({
    max: 200,
    maxSize: MAX_COMPILED_BYTES,
  });
  private readonly oneLargeAnswer = pLimit(1);

  constructor(private readonly availability: Availability) {}

  async run(operation: Operation, context: RequestContext): Promise<ExecutionResult> {
    const { document, operationName, variables: variableValues } = operation;
    const definition = getOperationAST(document, operationName);
    const build = () =>
      (definition && this.runCompiled(operation, definition, context)) ??
      execute({ schema, document, operationName, variableValues, contextValue: context, options: EXECUTION_OPTIONS });
    const result = this.present(await this.withRoom(definition, context, build), definition, context);
    if (definition && !result.errors) context.onSuccess?.(definition);
    return result;
  }

  /** A query that outgrows the usual room starts again with more, when it is its turn. A mutation cannot start again. */
  async withRoom(
    definition: OperationDefinitionNode | null | undefined,
    { caller }: RequestContext,
    build: () => MaybePromise<ExecutionResult>,
  ): Promise<ExecutionResult> {
    if (definition?.operation !== OperationTypeNode.QUERY) return build();
    // What will be refused is let go at once, not when its caller's turn comes.
    const buildOrDrop = () => then(build(), (result) => (caller.answer.passed === null ? result : { data: null }));
    const result = await buildOrDrop();
    if (!caller.answer.needsMoreRoom) return result;
    return this.oneLargeAnswer(async () => {
      // The answer before this one is sent first, and other callers are served in between.
      await setImmediate();
      caller.answer = AnswerBudget.large();
      return buildOrDrop();
    });
  }

  present(
    result: ExecutionResult,
    definition: OperationDefinitionNode | null | undefined,
    { caller, log }: RequestContext,
  ): ExecutionResult {
    const { staleSince } = this.availability;
    const presented = {
      ...result,
      ...(result.errors && { errors: result.errors.slice(0, MAX_ERRORS).map((error) => presentError(error, log)) }),
      ...(staleSince && { extensions: { stale: true, staleSince: staleSince.toISOString() } }),
    };
    return withinSize(presented, caller.answer, definition?.operation === OperationTypeNode.MUTATION);
  }

  private runCompiled(
    { key, document, operationName, variables }: Operation,
    definition: OperationDefinitionNode,
    context: RequestContext,
  ) {
    if (definition.operation !== OperationTypeNode.QUERY) return undefined;
    // graphql-jit looks variables up in plain objects.
    if (definition.variableDefinitions?.some(({ variable }) => variable.name.value in {})) return undefined;
    const name = `${key}:${operationName}`;
    let entry = this.queries.get(name) ?? { runs: 0 };
    if (entry.runs === 0) this.queries.set(name, entry, { size: 1 });
    if ((entry.runs += 1) === COMPILE_AT_RUN) {
      const size = compiledBytes(document, definition);
      const compiled = size <= MAX_COMPILED_BYTES / 4 && compileQuery(schema, document, operationName ?? undefined);
      if (compiled && isCompiledQuery(compiled)) this.queries.set(name, (entry = { ...entry, compiled }), { size });
    }
    if (!entry.compiled) return undefined;
    // graphql itself judges the variables, so that a query does not answer differently once it is compiled.
    const { coerced } = getVariableValues(schema, definition.variableDefinitions ?? [], variables ?? {}, {
      maxErrors: 0,
    });
    return coerced && entry.compiled.query(undefined, context, coerced);
  }
}

/** A compiled query holds on to its document, and repeats the values in it. */
function compiledBytes(document: DocumentNode, { selectionSet }: OperationDefinitionNode): number {
  const fragments = document.definitions.filter((each) => each.kind === Kind.FRAGMENT_DEFINITION);
  const byName = Object.fromEntries(fragments.map((fragment) => [fragment.name.value, fragment]));
  return 2 * documentBytes(document) + FIELD_BYTES * fieldsIn(selectionSet, byName);
}

/** graphql's messages repeat the value or the name that they are about, whatever its length. */
export const briefly = (error: GraphQLFormattedError): GraphQLFormattedError => ({
  ...error,
  message: shortened(error.message),
  ...(error.locations && { locations: error.locations.slice(0, MAX_LOCATIONS) }),
});

/** Also takes graphql-jit's errors, which only look like GraphQLErrors. */
export function presentError(error: GraphQLError, log: FastifyBaseLogger): GraphQLError {
  const { originalError, path, locations } = error;
  const isGraphQLsOwn = !originalError || originalError instanceof GraphQLError;
  if (isGraphQLsOwn && error instanceof GraphQLError)
    return Object.assign(error, { message: shortened(error.message) });
  const { code, message } = isGraphQLsOwn ? { code: undefined, message: error.message } : failureOf(originalError, log);
  return Object.assign(new GraphQLError(message, { path, extensions: { code } }), { locations });
}

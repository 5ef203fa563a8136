/** Has every list ask the answer's budget for room before its rows are built. */
import {
  defaultFieldResolver,
  getNamedType,
  getNullableType,
  isEnumType,
  isListType,
  isNullableType,
  isObjectType,
  OperationTypeNode,
  type GraphQLField,
  type GraphQLResolveInfo,
  type GraphQLSchema,
} from 'graphql';
import type { UserError } from '../domain/errors.js';
import { shortened } from '../services/input/shortened.js';
import type { Context } from '../services/services.js';
import { fieldsIn } from './selection-size.js';

type Field = GraphQLField<unknown, Context>;
type Rows = unknown[] | null | undefined;

const MAX_USER_ERRORS = 1_000;
const RECORD_TYPES = ['Organisation', 'Contactpersoon', 'User'];
const OUTCOME_TYPE = /(Payload|Result)$/;

export function boundAnswers(schema: GraphQLSchema): void {
  const types = Object.values(schema.getTypeMap()).filter(isObjectType);
  for (const type of types.filter(({ name }) => !name.startsWith('__'))) {
    for (const field of Object.values(type.getFields()) as Field[]) {
      const named = getNamedType(field.type);
      if (named.name === 'UserError') shortenUserErrors(field);
      if (RECORD_TYPES.includes(type.name)) countLookups(field);
      // A list of an enum's words is short, and a resolver would slow down every row that has one.
      if (isListType(getNullableType(field.type)) && !isEnumType(named)) countValues(field);
      const isRecord = RECORD_TYPES.includes(named.name) && isNullableType(field.type);
      if (isRecord && OUTCOME_TYPE.test(type.name)) noteRecord(field);
    }
  }
}

/** Nothing more is looked up for an answer that will not be sent. */
function countLookups(field: Field): void {
  const { resolve, type } = field;
  const isList = isListType(getNullableType(type));
  if (!resolve || !(isList || isNullableType(type))) return;
  field.resolve = (root, args, context, info) => {
    const { answer } = context.caller;
    if (answer.passed !== null) return isList ? [] : null;
    const value = resolve(root, args, context, info);
    if (value instanceof Promise) answer.noteLookup();
    return value;
  };
}

function countValues(field: Field): void {
  const { resolve = defaultFieldResolver } = field;
  field.resolve = (root, args, context, info) => {
    const rows = resolve(root, args, context, info) as Rows | Promise<Rows>;
    return rows instanceof Promise
      ? rows.then((found) => admitted(found, context, info))
      : admitted(rows, context, info);
  };
}

function admitted(rows: Rows, { caller: { answer } }: Context, info: GraphQLResolveInfo): Rows {
  if (!rows?.length) return rows;
  const values = rows.length * valuesInRow(info);
  const isMutation = info.operation.operation === OperationTypeNode.MUTATION;
  return (isMutation ? answer.takeInMutation(values, info.path) : answer.takeValues(values)) ? rows : [];
}

/** Both executors give all rows of a field the same array. */
const rowSizes = new WeakMap<object, number>();

function valuesInRow({ fieldNodes, fragments }: GraphQLResolveInfo): number {
  let size = rowSizes.get(fieldNodes);
  if (size === undefined) {
    size = fieldNodes.reduce((sum, { selectionSet }) => sum + fieldsIn(selectionSet, fragments), 1);
    rowSizes.set(fieldNodes, size);
  }
  return size;
}

function noteRecord(field: Field): void {
  const { resolve = defaultFieldResolver } = field;
  field.resolve = (root, args, context, info) => {
    context.caller.answer.records.add(info.path);
    return resolve(root, args, context, info);
  };
}

/** They name what the caller sent, one for each mistake. */
function shortenUserErrors(field: Field): void {
  const { resolve = defaultFieldResolver } = field;
  field.resolve = (...call) =>
    (resolve(...call) as UserError[]).slice(0, MAX_USER_ERRORS).map(({ code, field: path, message, dutch }) => ({
      code,
      field: path && path.map(shortened),
      message: shortened(message),
      dutch: shortened(dutch),
    }));
}

/** Writes operations and reads answers by the schema alone, so that a new field is walked without being named. */
import {
  buildClientSchema,
  getIntrospectionQuery,
  getNamedType,
  isLeafType,
  isObjectType,
  type GraphQLNamedType,
  type GraphQLObjectType,
} from 'graphql';
import type { Harness } from '../../support/harness.js';

export type Root = 'Query' | 'Mutation' | 'Subscription';
export type Arguments = Record<string, unknown>;
/** An object in an answer. */
export type Row = Record<string, unknown> & { __typename: string };

export const isRow = (value: unknown): value is Row => typeof value === 'object' && !!value && '__typename' in value;

export type Schema = Awaited<ReturnType<typeof introspect>>;

export async function introspect({ graphql }: Harness) {
  const schema = buildClientSchema((await graphql(getIntrospectionQuery())).data);
  const types = Object.values(schema.getTypeMap()).filter(isObjectType);
  return {
    /** As `Type.field`. */
    fields: types
      .filter(({ name }) => !name.startsWith('__'))
      .flatMap((type) => Object.keys(type.getFields()).map((field) => `${type.name}.${field}`)),

    /** Asks for one field of a root, and for everything below it, to `depth` objects deep. An interface needs a `type`. */
    operation(root: Root, name: string, args: Arguments, { operationName = 'Walk', depth = Infinity, type = '' } = {}) {
      const field = (schema.getType(root) as GraphQLObjectType).getFields()[name];
      // A page size in a variable would cost as much as the largest page.
      const { first, last, ...variables } = args;
      const given = field.args.filter((arg) => arg.name in variables);
      const declared = inBrackets(given.map((arg) => `$${arg.name}: ${String(arg.type)}`));
      const passed = inBrackets([
        ...given.map((arg) => `${arg.name}: $${arg.name}`),
        ...Object.entries({ first, last }).flatMap(([end, size]) =>
          typeof size === 'number' ? `${end}: ${size}` : [],
        ),
      ]);
      const selection = selectionOf(schema.getType(type) ?? getNamedType(field.type), [], depth);
      const body = `${name}${passed} ${type ? `{ __typename ... on ${type} ${selection} }` : selection}`;
      // A subscription can have one field only.
      const typename = root === 'Subscription' ? '' : '__typename';
      return { query: `${root.toLowerCase()} ${operationName}${declared} { ${typename} ${body} }`, variables };
    },
  };
}

const inBrackets = (items: string[]) => (items.length > 0 ? `(${items.join(', ')})` : '');

/** A type that comes back on its own path gives only its plain values, which ends the circles. */
function selectionOf(type: GraphQLNamedType, above: GraphQLNamedType[], depth: number): string {
  if (isLeafType(type)) return '';
  if (!isObjectType(type)) throw new Error(`The walk knows no way into ${type.name}.`);
  // A page's `nodes` goes further, as does a live event's own `organisation`. Two trees would pass the limit on fields.
  const isSecondTree = above.at(-1)?.name.endsWith('Edge') || above.join() === 'OrganisationEvent,AuditEvent';
  const isLast = above.includes(type) || above.length + 1 >= depth || isSecondTree;
  const fields = Object.values(type.getFields())
    .filter((field) => !isLast || isLeafType(getNamedType(field.type)))
    .map((field) => `${field.name} ${selectionOf(getNamedType(field.type), [...above, type], depth)}`);
  return `{ __typename ${fields.join(' ')} }`;
}

/** Not null, false, zero or empty: any of those could stand for a refusal. */
const isReal = (value: unknown) => (value && typeof value === 'object' ? Object.keys(value).length > 0 : !!value);

/** The paths to the real values in an answer, such as `Query.organisation Organisation.owner User.email`. */
export function servedPaths(value: unknown): string[] {
  if (Array.isArray(value)) return [...new Set(value.flatMap(servedPaths))].sort();
  if (!isRow(value)) return [];
  const { __typename: type, ...fields } = value;
  return Object.entries(fields)
    .filter(([, inner]) => isReal(inner))
    .flatMap(([name, inner]) => [`${type}.${name}`, ...servedPaths(inner).map((path) => `${type}.${name} ${path}`)])
    .sort();
}

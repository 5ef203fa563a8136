import { assertInterfaceType, assertObjectType, type GraphQLSchema, type GraphQLTypeResolver } from 'graphql';
import { getMetadataStorage } from 'type-graphql';

type Method = (root: unknown, context: unknown) => unknown;

/**
 * type-graphql sorts and converts a resolver's parameters at every call, which for a field of each row costs more than
 * the field itself. Those that take just the row and the context, and have no middleware, are called without that.
 */
export function callFieldResolversDirectly(schema: GraphQLSchema): void {
  const { fieldResolvers, objectTypes, interfaceTypes } = getMetadataStorage();
  for (const { kind, target, methodName, schemaName, params, middlewares, roles, getObjectType } of fieldResolvers) {
    const takesRowAndContext = params?.every(
      (param) => param.kind === ['root', 'context'][param.index] && !('propertyName' in param && param.propertyName),
    );
    const type = objectTypes.find((each) => each.target === getObjectType?.());
    if (kind !== 'external' || !takesRowAndContext || middlewares?.length || roles || !type) continue;

    const field = assertObjectType(schema.getType(type.name)).getFields()[schemaName];
    const resolver = new (target as new () => Record<string, Method>)();
    const method = resolver[methodName]?.bind(resolver);
    if (field && method) field.resolve = (root, _args, context) => method(root, context);
  }
  // type-graphql's wrapper of a `resolveType` gives a promise, which graphql-jit does not wait for.
  for (const { name, resolveType } of interfaceTypes) {
    assertInterfaceType(schema.getType(name)).resolveType = resolveType as GraphQLTypeResolver<unknown, unknown>;
  }
}

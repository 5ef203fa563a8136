import 'reflect-metadata';
import { afterAll, expect, test } from '@jest/globals';
import { assertObjectType, graphql } from 'graphql';
import { buildSchemaSync, Ctx, FieldResolver, ObjectType, Query, Resolver, Root, UseMiddleware } from 'type-graphql';
import { callFieldResolversDirectly } from '../../src/resolvers/direct-calls.js';

// type-graphql keeps one list of types in the process, and this worker's other files use it for the real schema.
const { TypeGraphQLMetadataStorage } = globalThis;
delete globalThis.TypeGraphQLMetadataStorage;
afterAll(() => void Object.assign(globalThis, { TypeGraphQLMetadataStorage }));

@ObjectType()
class Row {
  name = 'a';
}

@Resolver(() => Row)
class Rows {
  @Query(() => Row)
  row() {
    return new Row();
  }

  @FieldResolver(() => String)
  direct(@Root() row: Row, @Ctx() context: { mark: string }) {
    return row.name + context.mark;
  }

  @FieldResolver(() => String)
  swapped(@Ctx() context: { mark: string }, @Root() row: Row) {
    return row.name + context.mark;
  }

  @FieldResolver(() => String)
  picked(@Root('name') name: string) {
    return name;
  }

  @FieldResolver(() => String)
  @UseMiddleware(() => Promise.resolve('refused'))
  guarded() {
    return 'secret';
  }
}

test('only a resolver that takes just the row and the context is called directly, and all answer as before', async () => {
  const schema = buildSchemaSync({ resolvers: [Rows] });
  const fields = Object.values(assertObjectType(schema.getType('Row')).getFields());
  const before = fields.map(({ resolve }) => resolve);

  callFieldResolversDirectly(schema);

  expect(fields.filter(({ resolve }) => !before.includes(resolve)).map(({ name }) => name)).toEqual(['direct']);
  expect(
    await graphql({ schema, source: '{ row { direct swapped picked guarded } }', contextValue: { mark: '!' } }),
  ).toEqual({ data: { row: { direct: 'a!', swapped: 'a!', picked: 'a', guarded: 'refused' } } });
});

// Apollo and type-graphql on Express with their defaults, answering from memory, without any access rule.
import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import { ApolloServer } from '@apollo/server';
import { expressMiddleware } from '@as-integrations/express5';
import express from 'express';
import { Arg, buildSchema, Field, ID, Int, ObjectType, Query, Resolver } from 'type-graphql';

const { organisations } = JSON.parse(readFileSync(process.argv[2], 'utf8')).data;

/** JavaScript has no decorator syntax, so they are called. */
function objectType(name, fields) {
  const Type = class {};
  for (const [field, type] of Object.entries(fields)) Field(() => type)(Type.prototype, field);
  ObjectType(name)(Type);
  return Type;
}

const User = objectType('User', { username: String, enabled: Boolean });
const Contactpersoon = objectType('Contactpersoon', { id: ID, displayName: String, user: User });
const Organisation = objectType('Organisation', { id: ID, naam: String, contactpersonen: [Contactpersoon] });
const PageInfo = objectType('PageInfo', { endCursor: String });
const Connection = objectType('OrganisationConnection', { nodes: [Organisation], pageInfo: PageInfo });

class OrganisationResolver {
  organisations() {
    return organisations;
  }
}
Arg('first', () => Int)(OrganisationResolver.prototype, 'organisations', 0);
Arg('after', () => String, { nullable: true })(OrganisationResolver.prototype, 'organisations', 1);
Query(() => Connection)(OrganisationResolver.prototype, 'organisations');
Resolver()(OrganisationResolver);

const apollo = new ApolloServer({ schema: await buildSchema({ resolvers: [OrganisationResolver] }) });
await apollo.start();
const server = express()
  .use('/graphql', express.json(), expressMiddleware(apollo))
  .listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));

import { Ctx, ID, Query, Resolver } from 'type-graphql';
import { usernameIn } from '../domain/nodes.js';
import { RequiredArg } from '../schema/arguments.js';
import { Node } from '../schema/node.type.js';
import type { Context } from '../services/services.js';

@Resolver()
export class NodeResolver {
  @Query(() => Node, {
    nullable: true,
    description:
      'What `organisation`, `contactpersoon` or `user` gives for this id; null if the caller may not see it.',
  })
  node(@Ctx() { caller, services }: Context, @RequiredArg('id', () => ID, 'The `id` of any `Node`.') id: string) {
    const username = usernameIn(id);
    return username === null ? services.catalogue.record(caller, id) : services.users.user(caller, username);
  }
}

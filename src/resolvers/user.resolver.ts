import { Ctx, FieldResolver, ID, Query, Resolver, Root } from 'type-graphql';
import { idOfUser } from '../domain/nodes.js';
import type { UserView } from '../domain/views.js';
import { RequiredArg } from '../schema/arguments.js';
import { Contactpersoon } from '../schema/contactpersoon.type.js';
import { Organisation } from '../schema/organisation.type.js';
import { User } from '../schema/user.type.js';
import type { Context } from '../services/services.js';

@Resolver(() => User)
export class UserResolver {
  @Query(() => User, { nullable: true, description: "The caller's own account; null without credentials." })
  viewer(@Ctx() { caller, services }: Context) {
    return services.users.viewer(caller);
  }

  @Query(() => User, {
    nullable: true,
    description: "One account: the caller's own or a colleague's, or for administrators any. Otherwise null.",
  })
  user(
    @Ctx() { caller, services }: Context,
    @RequiredArg('username', () => String, 'Its id in Nextcloud.') username: string,
  ) {
    return services.users.user(caller, username);
  }

  @FieldResolver(() => ID, { description: 'For `node` and for caches. It never changes, and nothing else has it.' })
  id(@Root() { username }: UserView) {
    return idOfUser(username);
  }

  @FieldResolver(() => Boolean, {
    description: "Whether `groups` has the reviewers' group. So it is false for a caller who may not see that group.",
  })
  reviewer(@Root() user: UserView, @Ctx() { caller, services }: Context) {
    return services.users.isReviewer(caller, user);
  }

  @FieldResolver(() => [String], {
    description: 'Its Nextcloud groups. Others than the holder and administrators see only the role groups.',
  })
  groups(@Root() user: UserView, @Ctx() { caller, services }: Context) {
    return services.users.groupsOf(caller, user);
  }

  @FieldResolver(() => [Organisation], {
    description: 'The organisations that it is a contact of, as far as the caller may see their members.',
  })
  organisations(@Root() user: UserView, @Ctx() { caller, services }: Context) {
    return services.users.organisationsOf(caller, user);
  }

  @FieldResolver(() => [Contactpersoon], { description: 'Its own contacts in those organisations, with their roles.' })
  contactpersonen(@Root() user: UserView, @Ctx() { caller, services }: Context) {
    return services.users.contactsOf(caller, user);
  }
}

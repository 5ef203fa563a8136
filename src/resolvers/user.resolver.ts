import { Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import type { UserView } from '../domain/views.js';
import { RequiredArg } from '../schema/arguments.js';
import { Organisation } from '../schema/organisation.type.js';
import { User } from '../schema/user.type.js';
import type { Context } from '../services/services.js';

@Resolver(() => User)
export class UserResolver {
  @Query(() => User, { nullable: true, description: "The caller's own account; null without credentials." })
  viewer(@Ctx() { session, services }: Context) {
    return services.users.viewer(session);
  }

  @Query(() => User, {
    nullable: true,
    description: "One account: the caller's own or a colleague's, or for administrators any. Otherwise null.",
  })
  user(
    @Ctx() { session, services }: Context,
    @RequiredArg('username', () => String, 'Its id in Nextcloud.') username: string,
  ) {
    return services.users.user(session, username);
  }

  @FieldResolver(() => [String], {
    description: 'Its Nextcloud groups. Others than the holder and administrators see only the role groups.',
  })
  groups(@Root() user: UserView, @Ctx() { session, services }: Context) {
    return services.users.groupsOf(session, user);
  }

  @FieldResolver(() => [Organisation], {
    description: 'The organisations that it is a contact of, as far as the caller may see their members.',
  })
  organisations(@Root() user: UserView, @Ctx() { session, services }: Context) {
    return services.users.organisationsOf(session, user);
  }
}

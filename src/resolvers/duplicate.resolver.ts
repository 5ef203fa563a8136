import { Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import type * as domain from '../domain/duplicates.js';
import { Duplicate } from '../schema/duplicate.type.js';
import { Organisation } from '../schema/organisation.type.js';
import { User } from '../schema/user.type.js';
import type { Context } from '../services/services.js';

@Resolver(() => Duplicate)
export class DuplicateResolver {
  @Query(() => [Duplicate], {
    nullable: true,
    description: 'The organisations and accounts that are listed twice. Null for others than administrators.',
  })
  duplicates(@Ctx() { caller, services }: Context) {
    return services.duplicates.all(caller);
  }

  @FieldResolver(() => [Organisation], { description: 'The organisations that share it; none for `email`.' })
  organisations(@Root() duplicate: domain.Duplicate, @Ctx() { caller, services }: Context) {
    return services.duplicates.organisationsOf(caller, duplicate);
  }

  @FieldResolver(() => [User], { description: 'For `email`, the accounts that the gateway keeps for that address.' })
  users(@Root() duplicate: domain.Duplicate, @Ctx() { caller, services }: Context) {
    return services.duplicates.usersOf(caller, duplicate);
  }
}

import { Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import type * as domain from '../domain/api-keys.js';
import { ApiKey, ApiKeyInput, ApiKeyPayload } from '../schema/api-key.type.js';
import { OptionalArg, RequiredArg } from '../schema/arguments.js';
import { Organisation } from '../schema/organisation.type.js';
import { User } from '../schema/user.type.js';
import type { Context } from '../services/services.js';

@Resolver(() => ApiKey)
export class ApiKeyResolver {
  @Query(() => [ApiKey], { description: 'The API keys that the caller could revoke, oldest first.' })
  apiKeys(
    @Ctx() { caller, services }: Context,
    @OptionalArg('organisationId', () => ID, 'Only those of this organisation.') organisationId: string | null,
  ) {
    return services.apiKeys.list(caller, organisationId);
  }

  @FieldResolver(() => Organisation, { nullable: true, description: 'Its organisation; null for the whole catalogue.' })
  organisation(@Root() { organisationId }: domain.ApiKey, @Ctx() { caller, services }: Context) {
    return organisationId === null ? null : services.catalogue.organisation(caller, organisationId);
  }

  @FieldResolver(() => User, {
    nullable: true,
    description: 'Who made it, if the caller may see them. It ends when they lose the right to make it.',
  })
  createdBy(@Root() { maker }: domain.ApiKey, @Ctx() { caller, services }: Context) {
    return services.users.user(caller, maker);
  }

  @Mutation(() => ApiKeyPayload, {
    description: "Makes an API key. For the organisation's managers and administrators, and never for a key.",
  })
  createApiKey(
    @Ctx() { caller, services }: Context,
    @RequiredArg('input', () => ApiKeyInput, 'The key to make.') input: ApiKeyInput,
  ) {
    return services.apiKeys.create(caller, input);
  }

  @Mutation(() => ApiKeyPayload, {
    description: "Ends an API key at once, and for good. For the organisation's managers and administrators.",
  })
  revokeApiKey(@Ctx() { caller, services }: Context, @RequiredArg('id', () => ID, "The key's id.") id: string) {
    return services.apiKeys.revoke(caller, id);
  }
}

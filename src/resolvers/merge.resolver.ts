import { Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { OrganisationView } from '../domain/views.js';
import { Approve, DryRun, OrganisationId, RequiredArg } from '../schema/arguments.js';
import { Organisation } from '../schema/organisation.type.js';
import { MergePayload } from '../schema/payloads.js';
import type { Context } from '../services/services.js';

@Resolver(() => Organisation)
export class MergeResolver {
  @Query(() => Organisation, {
    nullable: true,
    description: 'The active organisation that this id lives on in: itself, or the one that it was merged into.',
  })
  successor(@Ctx() { caller, services }: Context, @OrganisationId() id: string) {
    return services.relations.successor(caller, id);
  }

  @FieldResolver(() => Organisation, {
    nullable: true,
    description: 'The one that it was merged into, once that is through.',
  })
  mergedInto(@Root() { merged, successorId }: OrganisationView, @Ctx() { caller, services }: Context) {
    return merged && successorId ? services.catalogue.organisation(caller, successorId) : null;
  }

  @Mutation(() => MergePayload, {
    description:
      'Moves the people of the sources, and all that refers to them, to the target, and then makes them INACTIEF. ' +
      'It cannot be undone, so it needs a dry run first. For administrators.',
  })
  mergeOrganisations(
    @Ctx() { caller, services }: Context,
    @RequiredArg('sourceIds', () => [ID], 'The organisations that end: at most 20.') sourceIds: string[],
    @RequiredArg('targetId', () => ID, 'The active organisation that goes on.') targetId: string,
    @DryRun() dryRun: boolean,
    @Approve() approve: string | null,
  ) {
    return services.merges.merge(caller, { sourceIds, targetId, dryRun, approve });
  }
}

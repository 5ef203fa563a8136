import { Ctx, FieldResolver, ID, Mutation, Resolver, Root } from 'type-graphql';
import type { OrganisationView } from '../domain/views.js';
import { OptionalArg, OrganisationId } from '../schema/arguments.js';
import { HeldChange } from '../schema/held-change.type.js';
import { Organisation } from '../schema/organisation.type.js';
import { OrganisationPayload } from '../schema/payloads.js';
import type { Context } from '../services/services.js';

@Resolver(() => Organisation)
export class RepairResolver {
  @FieldResolver(() => [HeldChange], {
    nullable: true,
    description: 'The changes in the register that await approval. Null for others than reviewers and administrators.',
  })
  heldChanges(@Root() organisation: OrganisationView, @Ctx() { caller, services }: Context) {
    return services.heldChanges.list(caller, organisation);
  }

  @Mutation(() => OrganisationPayload, {
    description:
      'Approves or rejects held changes, by their ids; the others stay held. Rejecting undoes a change in the ' +
      'register. CONFLICT, with nothing decided, if one of them is no longer held. For administrators.',
  })
  decideHeldChanges(
    @Ctx() { caller, services }: Context,
    @OrganisationId() id: string,
    @OptionalArg('approve', () => [ID], 'The changes to let through.') approve: string[] | null,
    @OptionalArg('reject', () => [ID], 'The changes to undo.') reject: string[] | null,
  ) {
    return services.heldChanges.decide(caller, id, approve ?? [], reject ?? []);
  }

  @Mutation(() => OrganisationPayload, {
    description: 'Brings a deleted organisation back, as INACTIEF, with its contacts. For administrators.',
  })
  restoreOrganisation(@Ctx() { caller, services }: Context, @OrganisationId() id: string) {
    return services.repairs.restore(caller, id);
  }

  @Mutation(() => OrganisationPayload, {
    description:
      'Gives up the accepted changes that the register refuses, except those that take access away. ' +
      'An organisation or contact that it refuses to make is deleted. For administrators.',
  })
  discardPendingChanges(@Ctx() { caller, services }: Context, @OrganisationId() id: string) {
    return services.repairs.discard(caller, id);
  }
}

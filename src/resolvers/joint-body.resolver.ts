import { Ctx, FieldResolver, ID, Mutation, Resolver, Root } from 'type-graphql';
import type { OrganisationView } from '../domain/views.js';
import { RequiredArg } from '../schema/arguments.js';
import { Organisation } from '../schema/organisation.type.js';
import { OrganisationPayload } from '../schema/payloads.js';
import type { Context } from '../services/services.js';

const BodyId = () => RequiredArg('id', () => ID, "The joint body's id.");
const DeelnemerId = () => RequiredArg('deelnemerId', () => ID, "The member's id.");

@Resolver(() => Organisation)
export class JointBodyResolver {
  @FieldResolver(() => [Organisation], { description: "A joint body's members that the caller may see, by name." })
  deelnemers(@Root() organisation: OrganisationView, @Ctx() { caller, services }: Context) {
    return services.relations.deelnemers(caller, organisation);
  }

  @FieldResolver(() => [Organisation], {
    description: 'The joint bodies that it takes part in and that the caller may see, by name.',
  })
  deelnames(@Root() organisation: OrganisationView, @Ctx() { caller, services }: Context) {
    return services.relations.deelnames(caller, organisation);
  }

  @Mutation(() => OrganisationPayload, {
    description:
      'Adds a member to a SAMENWERKING or COMMUNITY. That gives nobody any rights. ' +
      "For the body's ORGANISATIE_BEHEERDER and administrators.",
  })
  addDeelnemer(@Ctx() { caller, services }: Context, @BodyId() id: string, @DeelnemerId() deelnemerId: string) {
    return services.jointBodies.add(caller, id, deelnemerId);
  }

  @Mutation(() => OrganisationPayload, {
    description: 'Takes a member out of a joint body. For the ORGANISATIE_BEHEERDER of either, and administrators.',
  })
  removeDeelnemer(@Ctx() { caller, services }: Context, @BodyId() id: string, @DeelnemerId() deelnemerId: string) {
    return services.jointBodies.remove(caller, id, deelnemerId);
  }
}

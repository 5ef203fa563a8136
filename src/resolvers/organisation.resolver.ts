import { Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { organisationVersion } from '../domain/versions.js';
import type { OrganisationOrder as Order, OrganisationView } from '../domain/views.js';
import { OptionalArg, OrganisationId, RequiredArg } from '../schema/arguments.js';
import { OrganisationConnection } from '../schema/connections.js';
import { Contactpersoon } from '../schema/contactpersoon.type.js';
import { OrganisationOrder } from '../schema/enums.js';
import { OrganisationFilter } from '../schema/organisation.inputs.js';
import { ABOUT, Entity, Organisation } from '../schema/organisation.type.js';
import { RecordPageArgs } from '../schema/page.args.js';
import { JSONObject } from '../schema/scalars.js';
import { Sync } from '../schema/sync.type.js';
import { User } from '../schema/user.type.js';
import type { Context } from '../services/services.js';

const forInsiders = (description: string) => ({
  nullable: true,
  description: `${description} Null for others than its contacts, reviewers and administrators.`,
});

@Resolver(() => Organisation)
export class OrganisationResolver {
  @Query(() => Organisation, { nullable: true, description: 'One organisation; null if the caller may not see it.' })
  organisation(@Ctx() { caller, services }: Context, @OrganisationId() id: string) {
    return services.catalogue.organisation(caller, id);
  }

  @Query(() => OrganisationConnection, {
    description: 'The active organisations; for reviewers and administrators, all of them.',
  })
  organisations(
    @Ctx() { caller, services }: Context,
    @OptionalArg('filter', () => OrganisationFilter, 'Which ones.') filter: OrganisationFilter | null,
    @RequiredArg('orderBy', () => OrganisationOrder, 'In which order.', 'NAAM') orderBy: Order,
    @Args(() => RecordPageArgs) page: RecordPageArgs,
  ) {
    return services.catalogue.organisations(caller, filter ?? {}, orderBy, page);
  }

  @FieldResolver(() => Boolean, {
    description: 'Whether the caller may change its details and contacts. False once it is deleted or merged.',
  })
  viewerCanManage(@Root() { id, deleted, successorId }: OrganisationView, @Ctx() { caller }: Context) {
    return !deleted && !successorId && caller.rights.may('manage', id);
  }

  @FieldResolver(() => Boolean, {
    description: 'Whether the caller may set its status. False once it is deleted or merged.',
  })
  viewerCanSetStatus(@Root() { id, deleted, successorId }: OrganisationView, @Ctx() { caller }: Context) {
    return !deleted && !successorId && caller.rights.may('setStatus', id);
  }

  @FieldResolver(() => JSONObject, forInsiders(ABOUT.extra))
  extra(@Root() organisation: OrganisationView, @Ctx() { caller, services }: Context) {
    return services.catalogue.extraOf(caller, organisation.id, organisation);
  }

  @FieldResolver(() => User, forInsiders('The account that owns its object.'))
  owner(@Root() organisation: OrganisationView, @Ctx() { caller, services }: Context) {
    return services.users.ownerOf(caller, organisation);
  }

  @FieldResolver(() => [Contactpersoon], forInsiders('Its people, at most 500, the longest-serving first.'))
  contactpersonen(@Root() organisation: OrganisationView, @Ctx() { caller }: Context) {
    return caller.counted(organisation.contacts);
  }

  @FieldResolver(() => [User], forInsiders("Its entity's members; only administrators see the administrators."))
  users(@Root() organisation: OrganisationView, @Ctx() { caller, services }: Context) {
    return services.users.membersOf(caller, organisation);
  }

  @FieldResolver(() => Sync, forInsiders('Whether Nextcloud and OpenRegister have followed.'))
  sync(@Root() organisation: OrganisationView, @Ctx() { services }: Context) {
    return services.catalogue.syncOf(organisation);
  }

  @FieldResolver(() => String, {
    nullable: true,
    description:
      'Stands for what it holds now. Send it back in an import, so that the row undoes no later change. ' +
      'Null for others than its ORGANISATIE_BEHEERDER, reviewers and administrators.',
  })
  version(@Root() organisation: OrganisationView) {
    return organisationVersion(organisation);
  }

  @FieldResolver(() => Entity, { nullable: true, description: 'Its tenant. Null for others than administrators.' })
  entity(@Root() organisation: OrganisationView) {
    return organisation.entity;
  }
}

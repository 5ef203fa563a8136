import {
  Args,
  Ctx,
  FieldResolver,
  ID,
  Query,
  Resolver,
  Root,
  Subscription,
  type SubscribeResolverData,
} from 'type-graphql';
import type { AuditEvent } from '../domain/records.js';
import { OptionalArg } from '../schema/arguments.js';
import { AuditEventFilter } from '../schema/audit-event.inputs.js';
import { OrganisationEvent } from '../schema/audit-event.type.js';
import { AuditEventConnection } from '../schema/connections.js';
import { Organisation } from '../schema/organisation.type.js';
import { EventPageArgs } from '../schema/page.args.js';
import type { Context } from '../services/services.js';

const OfOrganisation = () => OptionalArg('organisationId', () => ID, 'Only those of this organisation.');

@Resolver(() => OrganisationEvent)
export class AuditResolver {
  @Query(() => AuditEventConnection, {
    description:
      'The audit trail, oldest first. Its cursor never skips an event, so it is a change feed too. ' +
      "An ORGANISATIE_BEHEERDER sees their organisation's; reviewers and administrators see all.",
  })
  auditEvents(
    @Ctx() { caller, services }: Context,
    @OfOrganisation() organisationId: string | null,
    @OptionalArg('filter', () => AuditEventFilter, 'Which ones.') filter: AuditEventFilter | null,
    @Args(() => EventPageArgs) page: EventPageArgs,
  ) {
    return services.audit.events(caller, organisationId, filter ?? {}, page);
  }

  @Subscription(() => OrganisationEvent, {
    description: 'The audit events that the caller may see, from now on. It ends with an error when their access does.',
    subscribe: ({ args, context }: SubscribeResolverData<unknown, { organisationId?: string | null }, Context>) =>
      context.services.liveEvents.subscribe(context.caller, args.organisationId?.toLowerCase() ?? null),
  })
  organisationEvents(@Root() event: AuditEvent, @OfOrganisation() _organisationId: string | null) {
    return { event };
  }

  @FieldResolver(() => Organisation, {
    nullable: true,
    description: 'The organisation as it is now; null once deleted.',
  })
  organisation(@Root() { event }: { event: AuditEvent }, @Ctx() { caller, services }: Context) {
    return event.organisationId === null ? null : services.catalogue.organisation(caller, event.organisationId);
  }
}

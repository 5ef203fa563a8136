import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type * as records from '../domain/records.js';
import { AuditEvent } from '../schema/audit-event.type.js';
import { Organisation } from '../schema/organisation.type.js';
import type { Context } from '../services/services.js';

@Resolver(() => AuditEvent)
export class AuditEventResolver {
  @FieldResolver(() => Organisation, {
    nullable: true,
    description: 'The organisation as it is now; null once deleted, or if the caller may not see it.',
  })
  organisation(@Root() { organisationId }: records.AuditEvent, @Ctx() { caller, services }: Context) {
    return organisationId === null ? null : services.catalogue.organisation(caller, organisationId);
  }

  @FieldResolver(() => String, {
    nullable: true,
    description:
      "The actor's display name as it is now, or the name of the API key. Null for `system` and `anonymous`, and for " +
      'an account that is erased, that the gateway does not know, or that the caller may not see.',
  })
  actorName(@Root() event: records.AuditEvent, @Ctx() { caller, services }: Context) {
    return services.eventNames.ofActor(caller, event);
  }

  @FieldResolver(() => String, {
    nullable: true,
    description:
      'The name of the contact, account or API key in `subject`. Null for other subjects, for a contact that was ' +
      'removed, and where `actorName` would be.',
  })
  subjectName(@Root() event: records.AuditEvent, @Ctx() { caller, services }: Context) {
    return services.eventNames.ofSubject(caller, event);
  }
}

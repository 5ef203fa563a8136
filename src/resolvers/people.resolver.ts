import { Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { managerOf, type ContactView } from '../domain/views.js';
import { Approve, ContactId, DryRun, RequiredArg } from '../schema/arguments.js';
import { Contactpersoon } from '../schema/contactpersoon.type.js';
import { ContactpersoonPayload, ErasurePayload } from '../schema/payloads.js';
import { JSONObject } from '../schema/scalars.js';
import type { Context } from '../services/services.js';

const Email = () => RequiredArg('email', () => String, "The person's e-mail address, in any spelling.");

@Resolver(() => Contactpersoon)
export class PeopleResolver {
  @Query(() => JSONObject, {
    nullable: true,
    description:
      'All that the gateway and the register hold about one address. Null for others than administrators and the ' +
      'person, whose account a link must have proven it for.',
  })
  personalData(@Ctx() { caller, services }: Context, @Email() email: string) {
    return services.personalData.read(caller, email);
  }

  @FieldResolver(() => Contactpersoon, {
    nullable: true,
    description: "The organisation's owner; null for the owner themself.",
  })
  manager(@Root() contact: ContactView) {
    return managerOf(contact);
  }

  @FieldResolver(() => Boolean, {
    nullable: true,
    description: 'True if their access was last confirmed, or else given, ACCESS_REVIEW_DAYS ago or longer.',
  })
  accessReviewDue(@Root() contact: ContactView, @Ctx() { services }: Context) {
    return services.catalogue.isDueForReview(contact);
  }

  @Mutation(() => ContactpersoonPayload, {
    description:
      'Takes away what a contact gives, and keeps the contact; or gives that back. ' +
      "For the organisation's ORGANISATIE_BEHEERDER and administrators.",
  })
  setContactpersoonSuspended(
    @Ctx() { caller, services }: Context,
    @ContactId() id: string,
    @RequiredArg('suspended', () => Boolean, 'False lifts the suspension.') suspended: boolean,
  ) {
    return services.oversight.setSuspended(caller, id, suspended);
  }

  @Mutation(() => ContactpersoonPayload, {
    description:
      'Notes that a contact still needs their access. ' +
      "For the organisation's ORGANISATIE_BEHEERDER and administrators, and never for their own contact.",
  })
  confirmAccess(@Ctx() { caller, services }: Context, @ContactId('contactpersoonId') id: string) {
    return services.oversight.confirmAccess(caller, id);
  }

  @Mutation(() => ErasurePayload, {
    description:
      "Deletes a person's contacts, and an account that the gateway made, with its files. The gateway then forgets " +
      'them. It cannot be undone, so it needs a dry run first. For administrators.',
  })
  erasePerson(
    @Ctx() { caller, services }: Context,
    @Email() email: string,
    @DryRun() dryRun: boolean,
    @Approve() approve: string | null,
  ) {
    return services.erasures.erase(caller, email, dryRun, approve);
  }
}

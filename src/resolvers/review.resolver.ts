import { Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { OrganisationView } from '../domain/views.js';
import { OptionalArg, OrganisationId, RequiredArg } from '../schema/arguments.js';
import { Organisation } from '../schema/organisation.type.js';
import { OrganisationPayload } from '../schema/payloads.js';
import { DuplicateHint, Review } from '../schema/review.type.js';
import { Statistics } from '../schema/statistics.type.js';
import { User } from '../schema/user.type.js';
import type { Context } from '../services/services.js';

const forReviewers = (description: string) => ({
  nullable: true,
  description: `${description} Null for others than reviewers and administrators.`,
});

@Resolver(() => Organisation)
export class ReviewResolver {
  @Query(() => Statistics, { description: 'The catalogue in figures, as far as the caller may see them.' })
  statistics(@Ctx() { caller, services }: Context) {
    return services.statistics.read(caller);
  }

  @Query(() => [DuplicateHint], {
    description:
      'At most 10 organisations that the caller may see, and that may be the one in a registration form; the ' +
      'likeliest first. A value that is half typed or invalid matches nothing. Open to anyone.',
  })
  similarOrganisations(
    @Ctx() { caller, services }: Context,
    @OptionalArg('naam', () => String, 'The whole name, with or without its legal form.') naam: string | null,
    @OptionalArg('kvkNummer', () => String, 'All 8 digits.') kvkNummer: string | null,
    @OptionalArg('cbsCode', () => String, 'With all 4 digits.') cbsCode: string | null,
    @OptionalArg('website', () => String, 'Only its host counts.') website: string | null,
  ) {
    return services.relations.similar(caller, { naam, kvkNummer, cbsCode, website });
  }

  @FieldResolver(() => Review, forReviewers('The decision on its registration.'))
  review(@Root() { review }: OrganisationView) {
    return review;
  }

  @FieldResolver(() => [DuplicateHint], forReviewers('At most 10 others that may be the same, the likeliest first.'))
  possibleDuplicates(@Root() organisation: OrganisationView, @Ctx() { caller, services }: Context) {
    return services.relations.possibleDuplicates(caller, organisation);
  }

  @FieldResolver(() => User, forReviewers('Who was signed in when it was registered. That gives them no rights here.'))
  registeredBy(@Root() { registeredBy }: OrganisationView, @Ctx() { caller, services }: Context) {
    return registeredBy === null ? null : services.users.user(caller, registeredBy);
  }

  @Mutation(() => OrganisationPayload, {
    description:
      'Turns down a registration that was never active. It becomes INACTIEF, and is deleted after ' +
      'RETAIN_REJECTED_DAYS. For reviewers and administrators.',
  })
  rejectRegistration(
    @Ctx() { caller, services }: Context,
    @OrganisationId() id: string,
    @RequiredArg('reason', () => String, 'Why, in at most 1,000 characters.') reason: string,
    @RequiredArg('notify', () => Boolean, 'Mail the reason to its first contact.', true) notify: boolean,
  ) {
    return services.organisations.reject(caller, id, reason, notify);
  }
}

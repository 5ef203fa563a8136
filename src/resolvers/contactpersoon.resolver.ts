import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { contactVersion } from '../domain/versions.js';
import { invitationExpiresAt, invitationSentAt, invitationState, type ContactView } from '../domain/views.js';
import { ContactId, IdempotencyKey, OptionalArg, OrganisationId, RequiredArg } from '../schema/arguments.js';
import { ContactpersoonConnection } from '../schema/connections.js';
import {
  ContactpersoonFilter,
  ContactpersoonInput,
  UpdateContactpersoonInput,
} from '../schema/contactpersoon.inputs.js';
import { ABOUT, Contactpersoon } from '../schema/contactpersoon.type.js';
import { InvitationState } from '../schema/enums.js';
import { Organisation } from '../schema/organisation.type.js';
import { RecordPageArgs } from '../schema/page.args.js';
import { ContactpersoonPayload } from '../schema/payloads.js';
import { DateTime, JSONObject } from '../schema/scalars.js';
import { User } from '../schema/user.type.js';
import { ifVisible } from '../services/access/guards.js';
import type { Context } from '../services/services.js';

@Resolver(() => Contactpersoon)
export class ContactpersoonResolver {
  @Query(() => Contactpersoon, { nullable: true, description: 'One contact; null if the caller may not see it.' })
  contactpersoon(@Ctx() { caller, services }: Context, @ContactId() id: string) {
    return services.catalogue.contact(caller, id);
  }

  @Query(() => ContactpersoonConnection, { description: 'The contacts that the caller may see, by surname.' })
  contactpersonen(
    @Ctx() { caller, services }: Context,
    @OptionalArg('filter', () => ContactpersoonFilter, 'Which ones.') filter: ContactpersoonFilter | null,
    @Args(() => RecordPageArgs) page: RecordPageArgs,
  ) {
    return services.catalogue.contacts(caller, filter ?? {}, page);
  }

  @FieldResolver(() => Organisation, { nullable: true, description: 'Their organisation; null once it is deleted.' })
  organisation(@Root() { parent }: ContactView, @Ctx() { caller }: Context) {
    return ifVisible(caller, parent);
  }

  @FieldResolver(() => User, {
    nullable: true,
    description: 'Their account. One that existed already is null here until its holder has accepted.',
  })
  user(@Root() contact: ContactView, @Ctx() { caller, services }: Context) {
    return services.users.ofContact(caller, contact);
  }

  @FieldResolver(() => JSONObject, { nullable: true, description: ABOUT.extra })
  extra(@Root() contact: ContactView, @Ctx() { caller, services }: Context) {
    return services.catalogue.extraOf(caller, contact.parent.id, contact);
  }

  @FieldResolver(() => InvitationState, { description: 'The state of the last link that was mailed to them.' })
  invitation(@Root() { invitation }: ContactView) {
    return invitationState(invitation, new Date());
  }

  @FieldResolver(() => DateTime, {
    nullable: true,
    description: 'When the mail server took the mail with that link; null until it has.',
  })
  invitationSentAt(@Root() { invitation }: ContactView) {
    return invitationSentAt(invitation);
  }

  @FieldResolver(() => DateTime, {
    nullable: true,
    description: 'When that link stops working, or did. Null unless `invitation` is SENT or EXPIRED.',
  })
  invitationExpiresAt(@Root() { invitation }: ContactView) {
    return invitationExpiresAt(invitation);
  }

  @FieldResolver(() => String, {
    description: 'Stands for what it holds now. Send it back in an import, so that the row undoes no later change.',
  })
  version(@Root() contact: ContactView) {
    return contactVersion(contact);
  }

  @Mutation(() => ContactpersoonPayload, {
    description: "Adds a contact, with an account. For the organisation's ORGANISATIE_BEHEERDER and administrators.",
  })
  addContactpersoon(
    @Ctx() { caller, services }: Context,
    @OrganisationId('organisationId') organisationId: string,
    @RequiredArg('input', () => ContactpersoonInput, 'The contact.') input: ContactpersoonInput,
    @IdempotencyKey() key: string | null,
  ) {
    return services.contacts.add(caller, organisationId, input, key);
  }

  @Mutation(() => ContactpersoonPayload, {
    description:
      "Changes a contact. For the organisation's ORGANISATIE_BEHEERDER and administrators; " +
      'contacts can change their own name, telephone number and job title.',
  })
  updateContactpersoon(
    @Ctx() { caller, services }: Context,
    @ContactId() id: string,
    @RequiredArg('input', () => UpdateContactpersoonInput, 'What to change.') input: UpdateContactpersoonInput,
  ) {
    return services.contacts.update(caller, id, input);
  }

  @Mutation(() => ContactpersoonPayload, {
    description:
      'Removes a contact. The account stays, disabled if it has no active organisation left. ' +
      "For the organisation's ORGANISATIE_BEHEERDER and administrators.",
  })
  removeContactpersoon(@Ctx() { caller, services }: Context, @ContactId() id: string) {
    return services.contacts.remove(caller, id);
  }
}

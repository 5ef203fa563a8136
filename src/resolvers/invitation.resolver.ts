import { Ctx, Mutation, Resolver } from 'type-graphql';
import { ContactId, OptionalArg, RequiredArg } from '../schema/arguments.js';
import { ContactpersoonPayload, InvitationPayload } from '../schema/payloads.js';
import type { Context } from '../services/services.js';

@Resolver()
export class InvitationResolver {
  @Mutation(() => ContactpersoonPayload, {
    description:
      "Mails a new link, and voids the old. For the organisation's ORGANISATIE_BEHEERDER and administrators.",
  })
  resendInvitation(@Ctx() { caller, services }: Context, @ContactId('contactpersoonId') contactId: string) {
    return services.invitations.resend(caller, contactId);
  }

  @Mutation(() => InvitationPayload, {
    description:
      'Follows a mailed link: sets the first password, joins an organisation or confirms a new address. ' +
      'For a new address, or an account that the gateway does not manage, the holder must be signed in.',
  })
  acceptInvitation(
    @Ctx() { caller, services }: Context,
    @RequiredArg('token', () => String, 'The last part of the link.') token: string,
    @OptionalArg('password', () => String, 'The password to set, for a new account only.') password: string | null,
  ) {
    return services.invitations.accept(caller, token, password);
  }
}

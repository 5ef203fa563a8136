import { Ctx, FieldResolver, ID, Mutation, Resolver, Root } from 'type-graphql';
import type * as catalogue from '../domain/catalogue.js';
import type { OrganisationView } from '../domain/views.js';
import { OptionalArg, OrganisationId, RequiredArg } from '../schema/arguments.js';
import { Role } from '../schema/enums.js';
import { JoinRequest, JoinRequestInput, JoinRequestPayload } from '../schema/join-request.type.js';
import { Organisation } from '../schema/organisation.type.js';
import { ContactpersoonPayload } from '../schema/payloads.js';
import type { Context } from '../services/services.js';

const DECIDERS =
  "the organisation's ORGANISATIE_BEHEERDER, administrators, and reviewers where no ORGANISATIE_BEHEERDER can sign in";

const RequestId = () => RequiredArg('id', () => ID, "The request's id.");

@Resolver(() => Organisation)
export class JoinRequestResolver {
  @FieldResolver(() => [JoinRequest], {
    nullable: true,
    description: `The confirmed requests that await a decision. Null for others than ${DECIDERS}.`,
  })
  joinRequests(@Root() organisation: OrganisationView, @Ctx() { caller, services }: Context) {
    return services.joinDecisions.open(caller, organisation);
  }

  @Mutation(() => JoinRequestPayload, {
    description:
      'Asks to become a contact of an active organisation, and mails a link to prove the address. ' +
      'The answer is the same whether or not the address is known. Open to anyone.',
  })
  requestToJoin(
    @Ctx() { caller, services }: Context,
    @OrganisationId('organisationId') organisationId: string,
    @RequiredArg('input', () => JoinRequestInput, 'Who asks.') input: JoinRequestInput,
  ) {
    return services.joinRequests.ask(caller, organisationId, input);
  }

  @Mutation(() => JoinRequestPayload, {
    description: 'Follows the mailed link. Only then do those who decide see the request.',
  })
  confirmJoinRequest(
    @Ctx() { caller, services }: Context,
    @RequiredArg('token', () => String, 'The last part of the link.') token: string,
  ) {
    return services.joinRequests.confirm(caller, token);
  }

  @Mutation(() => ContactpersoonPayload, { description: `Makes a contact of whoever asked. For ${DECIDERS}.` })
  approveJoinRequest(
    @Ctx() { caller, services }: Context,
    @RequestId() id: string,
    @OptionalArg('roles', () => [Role], "The organisation's default when left out.") roles: catalogue.Role[] | null,
  ) {
    return services.joinDecisions.approve(caller, id, roles);
  }

  @Mutation(() => JoinRequestPayload, { description: `Deletes a request, and mails whoever asked. For ${DECIDERS}.` })
  declineJoinRequest(
    @Ctx() { caller, services }: Context,
    @RequestId() id: string,
    @OptionalArg('reason', () => String, 'Why; it goes into that mail and the audit trail.') reason: string | null,
  ) {
    return services.joinDecisions.decline(caller, id, reason);
  }
}

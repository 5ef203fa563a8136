import { BaseClient, type RequestOptions } from './base-client.js';
import { accepted } from './errors.js';
import type { CallOptions } from './options.js';
import { paginateToFit } from './paging.js';
import type { SubscribeOptions } from './subscription.js';
import * as api from './generated/operations.js';

/** For a mutation that makes a secret. A repeat would make a second, and leave one in use that nobody has seen. */
const once = (call?: CallOptions): RequestOptions => ({ ...call, repeatable: false });

/** One method for each operation of the API. A mutation throws `InputError` where its payload has `userErrors`. */
export class OrgsyncClient extends BaseClient {
  async viewer(call?: CallOptions) {
    return (await this.request(api.ViewerDocument, {}, call)).viewer;
  }

  async user(username: string, call?: CallOptions) {
    return (await this.request(api.UserDocument, { username }, call)).user;
  }

  /** With its contacts, accounts, entity and sync state, as far as the caller may see them. */
  async organisation(id: string, call?: CallOptions) {
    return (await this.request(api.OrganisationDocument, { id }, call)).organisation;
  }

  async contactpersoon(id: string, call?: CallOptions) {
    return (await this.request(api.ContactpersoonDocument, { id }, call)).contactpersoon;
  }

  /** An organisation, a contact or a user, which `__typename` tells apart. */
  async node(id: string, call?: CallOptions) {
    return (await this.request(api.NodeDocument, { id }, call)).node;
  }

  organisations(variables: api.OrganisationsQueryVariables = {}, call?: CallOptions) {
    return paginateToFit(
      async (page) => (await this.request(api.OrganisationsDocument, { ...variables, ...page }, call)).organisations,
      variables,
    );
  }

  organisationsWithContacts(variables: api.OrganisationsWithContactsQueryVariables = {}, call?: CallOptions) {
    return paginateToFit(
      async (page) =>
        (await this.request(api.OrganisationsWithContactsDocument, { ...variables, ...page }, call)).organisations,
      variables,
    );
  }

  /** As `organisationsWithContacts`, with the sync state and the versions that `importOrganisations` takes back. */
  organisationsForExport(variables: api.OrganisationsForExportQueryVariables = {}, call?: CallOptions) {
    return paginateToFit(
      async (page) =>
        (await this.request(api.OrganisationsForExportDocument, { ...variables, ...page }, call)).organisations,
      variables,
    );
  }

  contactpersonen(variables: api.ContactpersonenQueryVariables = {}, call?: CallOptions) {
    return paginateToFit(
      async (page) =>
        (await this.request(api.ContactpersonenDocument, { ...variables, ...page }, call)).contactpersonen,
      variables,
    );
  }

  /** Oldest first. Keep the last event's `cursor`, and pass it as `after` to go on from there. */
  auditEvents(variables: api.AuditEventsQueryVariables = {}, call?: CallOptions) {
    return paginateToFit(async (page) => {
      const { edges, pageInfo } = (await this.request(api.AuditEventsDocument, { ...variables, ...page }, call))
        .auditEvents;
      return { nodes: edges.map(({ cursor, node }) => ({ ...node, cursor })), pageInfo };
    }, variables);
  }

  async *organisationEvents(variables: api.OrganisationEventsSubscriptionVariables = {}, options?: SubscribeOptions) {
    for await (const data of this.subscribe(api.OrganisationEventsDocument, variables, options)) {
      yield data.organisationEvents;
    }
  }

  async registerOrganisation(variables: api.RegisterOrganisationMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.RegisterOrganisationDocument, variables, call)).registerOrganisation);
  }

  async updateOrganisation(variables: api.UpdateOrganisationMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.UpdateOrganisationDocument, variables, call)).updateOrganisation);
  }

  async setOrganisationStatus(variables: api.SetOrganisationStatusMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.SetOrganisationStatusDocument, variables, call)).setOrganisationStatus);
  }

  async transferOwnership(variables: api.TransferOwnershipMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.TransferOwnershipDocument, variables, call)).transferOwnership);
  }

  async deleteOrganisation(variables: api.DeleteOrganisationMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.DeleteOrganisationDocument, variables, call)).deleteOrganisation);
  }

  async addContactpersoon(variables: api.AddContactpersoonMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.AddContactpersoonDocument, variables, call)).addContactpersoon);
  }

  async updateContactpersoon(variables: api.UpdateContactpersoonMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.UpdateContactpersoonDocument, variables, call)).updateContactpersoon);
  }

  async removeContactpersoon(variables: api.RemoveContactpersoonMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.RemoveContactpersoonDocument, variables, call)).removeContactpersoon);
  }

  async resendInvitation(variables: api.ResendInvitationMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.ResendInvitationDocument, variables, call)).resendInvitation);
  }

  async acceptInvitation(variables: api.AcceptInvitationMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.AcceptInvitationDocument, variables, call)).acceptInvitation);
  }

  async syncOrganisation(variables: api.SyncOrganisationMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.SyncOrganisationDocument, variables, call)).syncOrganisation);
  }

  async adoptOrganisation(variables: api.AdoptOrganisationMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.AdoptOrganisationDocument, variables, call)).adoptOrganisation);
  }

  /** Null where the caller may not see them, or the organisation. */
  async heldChanges(id: string, call?: CallOptions) {
    return (await this.request(api.HeldChangesDocument, { id }, call)).organisation?.heldChanges ?? null;
  }

  async decideHeldChanges(variables: api.DecideHeldChangesMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.DecideHeldChangesDocument, variables, call)).decideHeldChanges);
  }

  async restoreOrganisation(variables: api.RestoreOrganisationMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.RestoreOrganisationDocument, variables, call)).restoreOrganisation);
  }

  async discardPendingChanges(variables: api.DiscardPendingChangesMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.DiscardPendingChangesDocument, variables, call)).discardPendingChanges);
  }

  /** A row's own mistakes are not thrown: they are in its result. */
  async setOrganisationsStatus(variables: api.SetOrganisationsStatusMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.SetOrganisationsStatusDocument, variables, call)).setOrganisationsStatus);
  }

  /** A row's own mistakes are not thrown: they are in its result. */
  async importOrganisations(variables: api.ImportOrganisationsMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.ImportOrganisationsDocument, variables, call)).importOrganisations);
  }

  /** Has no time limit unless one is given: it answers when every organisation is done. */
  async sweep(variables: api.SweepMutationVariables = {}, call?: RequestOptions) {
    return (await this.request(api.SweepDocument, variables, { timeoutMs: 0, ...call })).sweep;
  }

  /** Null where the caller may not see the organisation. Its parts are for reviewers and administrators. */
  async review(id: string, call?: CallOptions) {
    return (await this.request(api.ReviewDocument, { id }, call)).organisation;
  }

  /** Its joint bodies, its members, and what it was merged into. */
  async relations(id: string, call?: CallOptions) {
    return (await this.request(api.RelationsDocument, { id }, call)).organisation;
  }

  async successor(id: string, call?: CallOptions) {
    return (await this.request(api.SuccessorDocument, { id }, call)).successor;
  }

  /** Null where they are not the caller's to decide. */
  async joinRequests(id: string, call?: CallOptions) {
    return (await this.request(api.JoinRequestsDocument, { id }, call)).organisation?.joinRequests ?? null;
  }

  async personalData(email: string, call?: CallOptions) {
    return (await this.request(api.PersonalDataDocument, { email }, call)).personalData;
  }

  async statistics(call?: CallOptions) {
    return (await this.request(api.StatisticsDocument, {}, call)).statistics;
  }

  async rejectRegistration(variables: api.RejectRegistrationMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.RejectRegistrationDocument, variables, call)).rejectRegistration);
  }

  /** Needs the `fingerprint` of a dry run as `approve`. Repeat the call to see how far a PENDING merge is. */
  async mergeOrganisations(variables: api.MergeOrganisationsMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.MergeOrganisationsDocument, variables, call)).mergeOrganisations);
  }

  async addDeelnemer(variables: api.AddDeelnemerMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.AddDeelnemerDocument, variables, call)).addDeelnemer);
  }

  async removeDeelnemer(variables: api.RemoveDeelnemerMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.RemoveDeelnemerDocument, variables, call)).removeDeelnemer);
  }

  async requestToJoin(variables: api.RequestToJoinMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.RequestToJoinDocument, variables, call)).requestToJoin);
  }

  async confirmJoinRequest(variables: api.ConfirmJoinRequestMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.ConfirmJoinRequestDocument, variables, call)).confirmJoinRequest);
  }

  async approveJoinRequest(variables: api.ApproveJoinRequestMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.ApproveJoinRequestDocument, variables, call)).approveJoinRequest);
  }

  async declineJoinRequest(variables: api.DeclineJoinRequestMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.DeclineJoinRequestDocument, variables, call)).declineJoinRequest);
  }

  async setContactpersoonSuspended(variables: api.SetContactpersoonSuspendedMutationVariables, call?: RequestOptions) {
    return accepted(
      (await this.request(api.SetContactpersoonSuspendedDocument, variables, call)).setContactpersoonSuspended,
    );
  }

  async confirmAccess(variables: api.ConfirmAccessMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.ConfirmAccessDocument, variables, call)).confirmAccess);
  }

  /** Needs the `fingerprint` of a dry run as `approve`. Repeat the call to see how far a PENDING erasure is. */
  async erasePerson(variables: api.ErasePersonMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.ErasePersonDocument, variables, call)).erasePerson);
  }

  /** Those that the caller could revoke. */
  async apiKeys(variables: api.ApiKeysQueryVariables = {}, call?: CallOptions) {
    return (await this.request(api.ApiKeysDocument, variables, call)).apiKeys;
  }

  async createApiKey(variables: api.CreateApiKeyMutationVariables, call?: CallOptions) {
    return accepted((await this.request(api.CreateApiKeyDocument, variables, once(call))).createApiKey);
  }

  async revokeApiKey(variables: api.RevokeApiKeyMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.RevokeApiKeyDocument, variables, call)).revokeApiKey);
  }

  async webhooks(call?: CallOptions) {
    return (await this.request(api.WebhooksDocument, {}, call)).webhooks;
  }

  async createWebhook(variables: api.CreateWebhookMutationVariables, call?: CallOptions) {
    return accepted((await this.request(api.CreateWebhookDocument, variables, once(call))).createWebhook);
  }

  async resumeWebhook(variables: api.ResumeWebhookMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.ResumeWebhookDocument, variables, call)).resumeWebhook);
  }

  async rotateWebhookSecret(variables: api.RotateWebhookSecretMutationVariables, call?: CallOptions) {
    return accepted((await this.request(api.RotateWebhookSecretDocument, variables, once(call))).rotateWebhookSecret);
  }

  async deleteWebhook(variables: api.DeleteWebhookMutationVariables, call?: RequestOptions) {
    return accepted((await this.request(api.DeleteWebhookDocument, variables, call)).deleteWebhook);
  }
}

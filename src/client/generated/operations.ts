/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
export type ContactpersoonFilter = {
  organisationId?: string | null | undefined;
  search?: string | null | undefined;
};

export type ContactpersoonInput = {
  achternaam: string;
  email: string;
  extra?: Record<string, unknown> | null | undefined;
  functie?: string | null | undefined;
  roles?: Array<Role> | null | undefined;
  telefoon?: string | null | undefined;
  tussenvoegsel?: string | null | undefined;
  username?: string | null | undefined;
  voornaam?: string | null | undefined;
};

export type ImportContactpersoonInput = {
  achternaam?: string | null | undefined;
  email?: string | null | undefined;
  extra?: Record<string, unknown> | null | undefined;
  functie?: string | null | undefined;
  roles?: Array<Role> | null | undefined;
  telefoon?: string | null | undefined;
  tussenvoegsel?: string | null | undefined;
  voornaam?: string | null | undefined;
};

export type ImportOrganisationInput = {
  adres?: string | null | undefined;
  beschrijving?: string | null | undefined;
  cbsCode?: string | null | undefined;
  contactpersonen?: Array<ImportContactpersoonInput> | null | undefined;
  email?: string | null | undefined;
  extra?: Record<string, unknown> | null | undefined;
  id?: string | null | undefined;
  kvkNummer?: string | null | undefined;
  naam?: string | null | undefined;
  plaats?: string | null | undefined;
  postcode?: string | null | undefined;
  status?: OrganisationStatus | null | undefined;
  telefoon?: string | null | undefined;
  type?: OrganisationType | null | undefined;
  website?: string | null | undefined;
};

export type ImportOutcome =
  | 'CREATED'
  | 'REJECTED'
  | 'UNCHANGED'
  | 'UPDATED';

export type InvitationState =
  | 'ACCEPTED'
  | 'EXPIRED'
  | 'NONE'
  | 'SENT';

export type OrganisationFilter = {
  search?: string | null | undefined;
  status?: Array<OrganisationStatus> | null | undefined;
  syncState?: Array<SyncState> | null | undefined;
  type?: Array<OrganisationType> | null | undefined;
};

export type OrganisationOrder =
  | 'NAAM'
  | 'NEWEST_FIRST';

export type OrganisationStatus =
  | 'ACTIEF'
  | 'CONCEPT'
  | 'INACTIEF';

export type OrganisationType =
  | 'COMMUNITY'
  | 'GEMEENTE'
  | 'LEVERANCIER'
  | 'SAMENWERKING';

export type RegisterOrganisationInput = {
  adres?: string | null | undefined;
  beschrijving?: string | null | undefined;
  cbsCode?: string | null | undefined;
  contactpersonen?: Array<ContactpersoonInput> | null | undefined;
  email?: string | null | undefined;
  extra?: Record<string, unknown> | null | undefined;
  id?: string | null | undefined;
  kvkNummer?: string | null | undefined;
  naam: string;
  plaats?: string | null | undefined;
  postcode?: string | null | undefined;
  status?: OrganisationStatus | null | undefined;
  telefoon?: string | null | undefined;
  type: OrganisationType;
  website?: string | null | undefined;
};

export type Role =
  | 'AANBOD_BEHEERDER'
  | 'FUNCTIONEEL_BEHEERDER'
  | 'GEBRUIK_BEHEERDER'
  | 'GEBRUIK_RAADPLEGER'
  | 'ORGANISATIE_BEHEERDER'
  | 'VNG_RAADPLEGER';

export type SyncState =
  | 'DEGRADED'
  | 'IN_SYNC'
  | 'PENDING';

export type UpdateContactpersoonInput = {
  achternaam?: string | null | undefined;
  email?: string | null | undefined;
  extra?: Record<string, unknown> | null | undefined;
  functie?: string | null | undefined;
  roles?: Array<Role> | null | undefined;
  telefoon?: string | null | undefined;
  tussenvoegsel?: string | null | undefined;
  username?: string | null | undefined;
  voornaam?: string | null | undefined;
};

export type UpdateOrganisationInput = {
  adres?: string | null | undefined;
  beschrijving?: string | null | undefined;
  cbsCode?: string | null | undefined;
  email?: string | null | undefined;
  extra?: Record<string, unknown> | null | undefined;
  kvkNummer?: string | null | undefined;
  naam?: string | null | undefined;
  plaats?: string | null | undefined;
  postcode?: string | null | undefined;
  telefoon?: string | null | undefined;
  website?: string | null | undefined;
};

export type UserErrorCode =
  | 'CONFLICT'
  | 'DUPLICATE'
  | 'INVALID'
  | 'LIMIT_EXCEEDED'
  | 'NOT_FOUND'
  | 'NOT_SUPPORTED';

export type SyncFieldsFragment = { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> };

export type SyncStepFieldsFragment = { kind: string, subject: string | null, description: string };

export type UserErrorFieldsFragment = { code: UserErrorCode, field: Array<string> | null, message: string };

export type UserFieldsFragment = { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null };

export type ContactpersoonFieldsFragment = { id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState };

export type ContactpersoonDetailsFragment = { id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, organisation: { id: string, naam: string } | null, user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null } | null };

export type OrganisationFieldsFragment = { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null };

export type AuditEventFieldsFragment = { id: string, at: string, actor: string, action: string, organisationId: string | null, subject: string | null, details: Record<string, unknown> | null };

export type OrganisationResultFragment = { organisationId: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState }> | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> };

export type ContactpersoonResultFragment = { contactpersoonId: string | null, contactpersoon: { id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, organisation: { id: string, naam: string } | null, user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null } | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> };

export type SyncResultFragment = { fingerprint: string | null, steps: Array<{ kind: string, subject: string | null, description: string }>, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> };

export type ViewerQueryVariables = Exact<{ [key: string]: never; }>;


export type ViewerQuery = { viewer: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null, organisations: Array<{ id: string, naam: string, status: OrganisationStatus }> } | null };

export type UserQueryVariables = Exact<{
  username: string;
}>;


export type UserQuery = { user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null, organisations: Array<{ id: string, naam: string, status: OrganisationStatus }> } | null };

export type OrganisationQueryVariables = Exact<{
  id: string;
}>;


export type OrganisationQuery = { organisation: { extra: Record<string, unknown> | null, id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, owner: { username: string } | null, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null } | null }> | null, users: Array<{ username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null }> | null, entity: { name: string, active: boolean, members: Array<string> } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null } | null };

export type OrganisationSyncQueryVariables = Exact<{
  id: string;
}>;


export type OrganisationSyncQuery = { organisation: { sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null } | null };

export type OrganisationsQueryVariables = Exact<{
  filter?: OrganisationFilter | null | undefined;
  orderBy?: OrganisationOrder;
  first?: number;
  after?: string | null | undefined;
}>;


export type OrganisationsQuery = { organisations: { totalCount: number, nodes: Array<{ id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type OrganisationsWithContactsQueryVariables = Exact<{
  filter?: OrganisationFilter | null | undefined;
  orderBy?: OrganisationOrder;
  first?: number;
  after?: string | null | undefined;
}>;


export type OrganisationsWithContactsQuery = { organisations: { totalCount: number, nodes: Array<{ extra: Record<string, unknown> | null, id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState }> | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ContactpersoonQueryVariables = Exact<{
  id: string;
}>;


export type ContactpersoonQuery = { contactpersoon: { id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, organisation: { id: string, naam: string } | null, user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null } | null } | null };

export type ContactpersonenQueryVariables = Exact<{
  filter?: ContactpersoonFilter | null | undefined;
  first?: number;
  after?: string | null | undefined;
}>;


export type ContactpersonenQuery = { contactpersonen: { totalCount: number, nodes: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, organisation: { id: string, naam: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type AuditEventsQueryVariables = Exact<{
  organisationId?: string | null | undefined;
  first?: number;
  after?: string | null | undefined;
}>;


export type AuditEventsQuery = { auditEvents: { edges: Array<{ cursor: string, node: { id: string, at: string, actor: string, action: string, organisationId: string | null, subject: string | null, details: Record<string, unknown> | null } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type RegisterOrganisationMutationVariables = Exact<{
  input: RegisterOrganisationInput;
  idempotencyKey?: string | null | undefined;
}>;


export type RegisterOrganisationMutation = { registerOrganisation: { organisationId: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState }> | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type UpdateOrganisationMutationVariables = Exact<{
  id: string;
  input: UpdateOrganisationInput;
}>;


export type UpdateOrganisationMutation = { updateOrganisation: { organisationId: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState }> | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type SetOrganisationStatusMutationVariables = Exact<{
  id: string;
  status: OrganisationStatus;
  reason?: string | null | undefined;
}>;


export type SetOrganisationStatusMutation = { setOrganisationStatus: { organisationId: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState }> | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type TransferOwnershipMutationVariables = Exact<{
  id: string;
  contactpersoonId: string;
}>;


export type TransferOwnershipMutation = { transferOwnership: { organisationId: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState }> | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type DeleteOrganisationMutationVariables = Exact<{
  id: string;
}>;


export type DeleteOrganisationMutation = { deleteOrganisation: { organisationId: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState }> | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type AddContactpersoonMutationVariables = Exact<{
  organisationId: string;
  input: ContactpersoonInput;
  idempotencyKey?: string | null | undefined;
}>;


export type AddContactpersoonMutation = { addContactpersoon: { contactpersoonId: string | null, contactpersoon: { id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, organisation: { id: string, naam: string } | null, user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null } | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type UpdateContactpersoonMutationVariables = Exact<{
  id: string;
  input: UpdateContactpersoonInput;
}>;


export type UpdateContactpersoonMutation = { updateContactpersoon: { contactpersoonId: string | null, contactpersoon: { id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, organisation: { id: string, naam: string } | null, user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null } | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type RemoveContactpersoonMutationVariables = Exact<{
  id: string;
}>;


export type RemoveContactpersoonMutation = { removeContactpersoon: { contactpersoonId: string | null, contactpersoon: { id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, organisation: { id: string, naam: string } | null, user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null } | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type ResendInvitationMutationVariables = Exact<{
  contactpersoonId: string;
}>;


export type ResendInvitationMutation = { resendInvitation: { contactpersoonId: string | null, contactpersoon: { id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, organisation: { id: string, naam: string } | null, user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null } | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type AcceptInvitationMutationVariables = Exact<{
  token: string;
  password?: string | null | undefined;
}>;


export type AcceptInvitationMutation = { acceptInvitation: { username: string | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type SyncOrganisationMutationVariables = Exact<{
  id: string;
  dryRun?: boolean;
  approve?: string | null | undefined;
}>;


export type SyncOrganisationMutation = { syncOrganisation: { fingerprint: string | null, steps: Array<{ kind: string, subject: string | null, description: string }>, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type AdoptOrganisationMutationVariables = Exact<{
  id: string;
  dryRun?: boolean;
}>;


export type AdoptOrganisationMutation = { adoptOrganisation: { fingerprint: string | null, steps: Array<{ kind: string, subject: string | null, description: string }>, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type SweepMutationVariables = Exact<{
  dryRun?: boolean;
}>;


export type SweepMutation = { sweep: { checked: number, results: Array<{ organisationId: string, steps: Array<{ kind: string, subject: string | null, description: string }>, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null }>, problems: Array<{ code: string, message: string, subject: string | null }> } };

export type SetOrganisationsStatusMutationVariables = Exact<{
  ids: Array<string> | string;
  status: OrganisationStatus;
  reason?: string | null | undefined;
}>;


export type SetOrganisationsStatusMutation = { setOrganisationsStatus: { results: Array<{ organisationId: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> }>, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type ImportOrganisationsMutationVariables = Exact<{
  organisations: Array<ImportOrganisationInput> | ImportOrganisationInput;
  dryRun?: boolean;
}>;


export type ImportOrganisationsMutation = { importOrganisations: { results: Array<{ outcome: ImportOutcome, organisationId: string | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> }>, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type OrganisationEventsSubscriptionVariables = Exact<{
  organisationId?: string | null | undefined;
}>;


export type OrganisationEventsSubscription = { organisationEvents: { event: { id: string, at: string, actor: string, action: string, organisationId: string | null, subject: string | null, details: Record<string, unknown> | null }, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null } | null } };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const AuditEventFieldsFragmentDoc = new TypedDocumentString(`
    fragment AuditEventFields on AuditEvent {
  id
  at
  actor
  action
  organisationId
  subject
  details
}
    `, {"fragmentName":"AuditEventFields"}) as unknown as TypedDocumentString<AuditEventFieldsFragment, unknown>;
export const OrganisationFieldsFragmentDoc = new TypedDocumentString(`
    fragment OrganisationFields on Organisation {
  id
  naam
  type
  status
  active
  website
  email
  telefoon
  adres
  postcode
  plaats
  kvkNummer
  cbsCode
  beschrijving
  createdAt
  updatedAt
}
    `, {"fragmentName":"OrganisationFields"}) as unknown as TypedDocumentString<OrganisationFieldsFragment, unknown>;
export const ContactpersoonFieldsFragmentDoc = new TypedDocumentString(`
    fragment ContactpersoonFields on Contactpersoon {
  id
  voornaam
  tussenvoegsel
  achternaam
  displayName
  email
  telefoon
  functie
  roles
  extra
  invitation
}
    `, {"fragmentName":"ContactpersoonFields"}) as unknown as TypedDocumentString<ContactpersoonFieldsFragment, unknown>;
export const SyncFieldsFragmentDoc = new TypedDocumentString(`
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}
    `, {"fragmentName":"SyncFields"}) as unknown as TypedDocumentString<SyncFieldsFragment, unknown>;
export const UserErrorFieldsFragmentDoc = new TypedDocumentString(`
    fragment UserErrorFields on UserError {
  code
  field
  message
}
    `, {"fragmentName":"UserErrorFields"}) as unknown as TypedDocumentString<UserErrorFieldsFragment, unknown>;
export const OrganisationResultFragmentDoc = new TypedDocumentString(`
    fragment OrganisationResult on OrganisationPayload {
  organisationId
  organisation {
    ...OrganisationFields
    contactpersonen {
      ...ContactpersoonFields
    }
  }
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}
fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment ContactpersoonFields on Contactpersoon {
  id
  voornaam
  tussenvoegsel
  achternaam
  displayName
  email
  telefoon
  functie
  roles
  extra
  invitation
}
fragment OrganisationFields on Organisation {
  id
  naam
  type
  status
  active
  website
  email
  telefoon
  adres
  postcode
  plaats
  kvkNummer
  cbsCode
  beschrijving
  createdAt
  updatedAt
}`, {"fragmentName":"OrganisationResult"}) as unknown as TypedDocumentString<OrganisationResultFragment, unknown>;
export const UserFieldsFragmentDoc = new TypedDocumentString(`
    fragment UserFields on User {
  username
  displayName
  email
  enabled
  admin
  managed
  groups
  lastLogin
}
    `, {"fragmentName":"UserFields"}) as unknown as TypedDocumentString<UserFieldsFragment, unknown>;
export const ContactpersoonDetailsFragmentDoc = new TypedDocumentString(`
    fragment ContactpersoonDetails on Contactpersoon {
  ...ContactpersoonFields
  organisation {
    id
    naam
  }
  user {
    ...UserFields
  }
}
    fragment UserFields on User {
  username
  displayName
  email
  enabled
  admin
  managed
  groups
  lastLogin
}
fragment ContactpersoonFields on Contactpersoon {
  id
  voornaam
  tussenvoegsel
  achternaam
  displayName
  email
  telefoon
  functie
  roles
  extra
  invitation
}`, {"fragmentName":"ContactpersoonDetails"}) as unknown as TypedDocumentString<ContactpersoonDetailsFragment, unknown>;
export const ContactpersoonResultFragmentDoc = new TypedDocumentString(`
    fragment ContactpersoonResult on ContactpersoonPayload {
  contactpersoonId
  contactpersoon {
    ...ContactpersoonDetails
  }
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}
fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment UserFields on User {
  username
  displayName
  email
  enabled
  admin
  managed
  groups
  lastLogin
}
fragment ContactpersoonFields on Contactpersoon {
  id
  voornaam
  tussenvoegsel
  achternaam
  displayName
  email
  telefoon
  functie
  roles
  extra
  invitation
}
fragment ContactpersoonDetails on Contactpersoon {
  ...ContactpersoonFields
  organisation {
    id
    naam
  }
  user {
    ...UserFields
  }
}`, {"fragmentName":"ContactpersoonResult"}) as unknown as TypedDocumentString<ContactpersoonResultFragment, unknown>;
export const SyncStepFieldsFragmentDoc = new TypedDocumentString(`
    fragment SyncStepFields on SyncStep {
  kind
  subject
  description
}
    `, {"fragmentName":"SyncStepFields"}) as unknown as TypedDocumentString<SyncStepFieldsFragment, unknown>;
export const SyncResultFragmentDoc = new TypedDocumentString(`
    fragment SyncResult on SyncPayload {
  steps {
    ...SyncStepFields
  }
  fingerprint
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}
fragment SyncStepFields on SyncStep {
  kind
  subject
  description
}
fragment UserErrorFields on UserError {
  code
  field
  message
}`, {"fragmentName":"SyncResult"}) as unknown as TypedDocumentString<SyncResultFragment, unknown>;
export const ViewerDocument = new TypedDocumentString(`
    query Viewer {
  viewer {
    ...UserFields
    organisations {
      id
      naam
      status
    }
  }
}
    fragment UserFields on User {
  username
  displayName
  email
  enabled
  admin
  managed
  groups
  lastLogin
}`) as unknown as TypedDocumentString<ViewerQuery, ViewerQueryVariables>;
export const UserDocument = new TypedDocumentString(`
    query User($username: String!) {
  user(username: $username) {
    ...UserFields
    organisations {
      id
      naam
      status
    }
  }
}
    fragment UserFields on User {
  username
  displayName
  email
  enabled
  admin
  managed
  groups
  lastLogin
}`) as unknown as TypedDocumentString<UserQuery, UserQueryVariables>;
export const OrganisationDocument = new TypedDocumentString(`
    query Organisation($id: ID!) {
  organisation(id: $id) {
    ...OrganisationFields
    extra
    owner {
      username
    }
    contactpersonen {
      ...ContactpersoonFields
      user {
        ...UserFields
      }
    }
    users {
      ...UserFields
    }
    entity {
      name
      active
      members
    }
    sync {
      ...SyncFields
    }
  }
}
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}
fragment UserFields on User {
  username
  displayName
  email
  enabled
  admin
  managed
  groups
  lastLogin
}
fragment ContactpersoonFields on Contactpersoon {
  id
  voornaam
  tussenvoegsel
  achternaam
  displayName
  email
  telefoon
  functie
  roles
  extra
  invitation
}
fragment OrganisationFields on Organisation {
  id
  naam
  type
  status
  active
  website
  email
  telefoon
  adres
  postcode
  plaats
  kvkNummer
  cbsCode
  beschrijving
  createdAt
  updatedAt
}`) as unknown as TypedDocumentString<OrganisationQuery, OrganisationQueryVariables>;
export const OrganisationSyncDocument = new TypedDocumentString(`
    query OrganisationSync($id: ID!) {
  organisation(id: $id) {
    sync {
      ...SyncFields
    }
  }
}
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}`) as unknown as TypedDocumentString<OrganisationSyncQuery, OrganisationSyncQueryVariables>;
export const OrganisationsDocument = new TypedDocumentString(`
    query Organisations($filter: OrganisationFilter, $orderBy: OrganisationOrder! = NAAM, $first: Int! = 100, $after: String) {
  organisations(filter: $filter, orderBy: $orderBy, first: $first, after: $after) {
    nodes {
      ...OrganisationFields
      sync {
        ...SyncFields
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
    totalCount
  }
}
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}
fragment OrganisationFields on Organisation {
  id
  naam
  type
  status
  active
  website
  email
  telefoon
  adres
  postcode
  plaats
  kvkNummer
  cbsCode
  beschrijving
  createdAt
  updatedAt
}`) as unknown as TypedDocumentString<OrganisationsQuery, OrganisationsQueryVariables>;
export const OrganisationsWithContactsDocument = new TypedDocumentString(`
    query OrganisationsWithContacts($filter: OrganisationFilter, $orderBy: OrganisationOrder! = NAAM, $first: Int! = 100, $after: String) {
  organisations(filter: $filter, orderBy: $orderBy, first: $first, after: $after) {
    nodes {
      ...OrganisationFields
      extra
      contactpersonen {
        ...ContactpersoonFields
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
    totalCount
  }
}
    fragment ContactpersoonFields on Contactpersoon {
  id
  voornaam
  tussenvoegsel
  achternaam
  displayName
  email
  telefoon
  functie
  roles
  extra
  invitation
}
fragment OrganisationFields on Organisation {
  id
  naam
  type
  status
  active
  website
  email
  telefoon
  adres
  postcode
  plaats
  kvkNummer
  cbsCode
  beschrijving
  createdAt
  updatedAt
}`) as unknown as TypedDocumentString<OrganisationsWithContactsQuery, OrganisationsWithContactsQueryVariables>;
export const ContactpersoonDocument = new TypedDocumentString(`
    query Contactpersoon($id: ID!) {
  contactpersoon(id: $id) {
    ...ContactpersoonDetails
  }
}
    fragment UserFields on User {
  username
  displayName
  email
  enabled
  admin
  managed
  groups
  lastLogin
}
fragment ContactpersoonFields on Contactpersoon {
  id
  voornaam
  tussenvoegsel
  achternaam
  displayName
  email
  telefoon
  functie
  roles
  extra
  invitation
}
fragment ContactpersoonDetails on Contactpersoon {
  ...ContactpersoonFields
  organisation {
    id
    naam
  }
  user {
    ...UserFields
  }
}`) as unknown as TypedDocumentString<ContactpersoonQuery, ContactpersoonQueryVariables>;
export const ContactpersonenDocument = new TypedDocumentString(`
    query Contactpersonen($filter: ContactpersoonFilter, $first: Int! = 100, $after: String) {
  contactpersonen(filter: $filter, first: $first, after: $after) {
    nodes {
      ...ContactpersoonFields
      organisation {
        id
        naam
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
    totalCount
  }
}
    fragment ContactpersoonFields on Contactpersoon {
  id
  voornaam
  tussenvoegsel
  achternaam
  displayName
  email
  telefoon
  functie
  roles
  extra
  invitation
}`) as unknown as TypedDocumentString<ContactpersonenQuery, ContactpersonenQueryVariables>;
export const AuditEventsDocument = new TypedDocumentString(`
    query AuditEvents($organisationId: ID, $first: Int! = 100, $after: String) {
  auditEvents(organisationId: $organisationId, first: $first, after: $after) {
    edges {
      cursor
      node {
        ...AuditEventFields
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
    fragment AuditEventFields on AuditEvent {
  id
  at
  actor
  action
  organisationId
  subject
  details
}`) as unknown as TypedDocumentString<AuditEventsQuery, AuditEventsQueryVariables>;
export const RegisterOrganisationDocument = new TypedDocumentString(`
    mutation RegisterOrganisation($input: RegisterOrganisationInput!, $idempotencyKey: String) {
  registerOrganisation(input: $input, idempotencyKey: $idempotencyKey) {
    ...OrganisationResult
  }
}
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}
fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment ContactpersoonFields on Contactpersoon {
  id
  voornaam
  tussenvoegsel
  achternaam
  displayName
  email
  telefoon
  functie
  roles
  extra
  invitation
}
fragment OrganisationFields on Organisation {
  id
  naam
  type
  status
  active
  website
  email
  telefoon
  adres
  postcode
  plaats
  kvkNummer
  cbsCode
  beschrijving
  createdAt
  updatedAt
}
fragment OrganisationResult on OrganisationPayload {
  organisationId
  organisation {
    ...OrganisationFields
    contactpersonen {
      ...ContactpersoonFields
    }
  }
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<RegisterOrganisationMutation, RegisterOrganisationMutationVariables>;
export const UpdateOrganisationDocument = new TypedDocumentString(`
    mutation UpdateOrganisation($id: ID!, $input: UpdateOrganisationInput!) {
  updateOrganisation(id: $id, input: $input) {
    ...OrganisationResult
  }
}
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}
fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment ContactpersoonFields on Contactpersoon {
  id
  voornaam
  tussenvoegsel
  achternaam
  displayName
  email
  telefoon
  functie
  roles
  extra
  invitation
}
fragment OrganisationFields on Organisation {
  id
  naam
  type
  status
  active
  website
  email
  telefoon
  adres
  postcode
  plaats
  kvkNummer
  cbsCode
  beschrijving
  createdAt
  updatedAt
}
fragment OrganisationResult on OrganisationPayload {
  organisationId
  organisation {
    ...OrganisationFields
    contactpersonen {
      ...ContactpersoonFields
    }
  }
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<UpdateOrganisationMutation, UpdateOrganisationMutationVariables>;
export const SetOrganisationStatusDocument = new TypedDocumentString(`
    mutation SetOrganisationStatus($id: ID!, $status: OrganisationStatus!, $reason: String) {
  setOrganisationStatus(id: $id, status: $status, reason: $reason) {
    ...OrganisationResult
  }
}
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}
fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment ContactpersoonFields on Contactpersoon {
  id
  voornaam
  tussenvoegsel
  achternaam
  displayName
  email
  telefoon
  functie
  roles
  extra
  invitation
}
fragment OrganisationFields on Organisation {
  id
  naam
  type
  status
  active
  website
  email
  telefoon
  adres
  postcode
  plaats
  kvkNummer
  cbsCode
  beschrijving
  createdAt
  updatedAt
}
fragment OrganisationResult on OrganisationPayload {
  organisationId
  organisation {
    ...OrganisationFields
    contactpersonen {
      ...ContactpersoonFields
    }
  }
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<SetOrganisationStatusMutation, SetOrganisationStatusMutationVariables>;
export const TransferOwnershipDocument = new TypedDocumentString(`
    mutation TransferOwnership($id: ID!, $contactpersoonId: ID!) {
  transferOwnership(id: $id, contactpersoonId: $contactpersoonId) {
    ...OrganisationResult
  }
}
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}
fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment ContactpersoonFields on Contactpersoon {
  id
  voornaam
  tussenvoegsel
  achternaam
  displayName
  email
  telefoon
  functie
  roles
  extra
  invitation
}
fragment OrganisationFields on Organisation {
  id
  naam
  type
  status
  active
  website
  email
  telefoon
  adres
  postcode
  plaats
  kvkNummer
  cbsCode
  beschrijving
  createdAt
  updatedAt
}
fragment OrganisationResult on OrganisationPayload {
  organisationId
  organisation {
    ...OrganisationFields
    contactpersonen {
      ...ContactpersoonFields
    }
  }
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<TransferOwnershipMutation, TransferOwnershipMutationVariables>;
export const DeleteOrganisationDocument = new TypedDocumentString(`
    mutation DeleteOrganisation($id: ID!) {
  deleteOrganisation(id: $id) {
    ...OrganisationResult
  }
}
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}
fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment ContactpersoonFields on Contactpersoon {
  id
  voornaam
  tussenvoegsel
  achternaam
  displayName
  email
  telefoon
  functie
  roles
  extra
  invitation
}
fragment OrganisationFields on Organisation {
  id
  naam
  type
  status
  active
  website
  email
  telefoon
  adres
  postcode
  plaats
  kvkNummer
  cbsCode
  beschrijving
  createdAt
  updatedAt
}
fragment OrganisationResult on OrganisationPayload {
  organisationId
  organisation {
    ...OrganisationFields
    contactpersonen {
      ...ContactpersoonFields
    }
  }
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<DeleteOrganisationMutation, DeleteOrganisationMutationVariables>;
export const AddContactpersoonDocument = new TypedDocumentString(`
    mutation AddContactpersoon($organisationId: ID!, $input: ContactpersoonInput!, $idempotencyKey: String) {
  addContactpersoon(
    organisationId: $organisationId
    input: $input
    idempotencyKey: $idempotencyKey
  ) {
    ...ContactpersoonResult
  }
}
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}
fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment UserFields on User {
  username
  displayName
  email
  enabled
  admin
  managed
  groups
  lastLogin
}
fragment ContactpersoonFields on Contactpersoon {
  id
  voornaam
  tussenvoegsel
  achternaam
  displayName
  email
  telefoon
  functie
  roles
  extra
  invitation
}
fragment ContactpersoonDetails on Contactpersoon {
  ...ContactpersoonFields
  organisation {
    id
    naam
  }
  user {
    ...UserFields
  }
}
fragment ContactpersoonResult on ContactpersoonPayload {
  contactpersoonId
  contactpersoon {
    ...ContactpersoonDetails
  }
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<AddContactpersoonMutation, AddContactpersoonMutationVariables>;
export const UpdateContactpersoonDocument = new TypedDocumentString(`
    mutation UpdateContactpersoon($id: ID!, $input: UpdateContactpersoonInput!) {
  updateContactpersoon(id: $id, input: $input) {
    ...ContactpersoonResult
  }
}
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}
fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment UserFields on User {
  username
  displayName
  email
  enabled
  admin
  managed
  groups
  lastLogin
}
fragment ContactpersoonFields on Contactpersoon {
  id
  voornaam
  tussenvoegsel
  achternaam
  displayName
  email
  telefoon
  functie
  roles
  extra
  invitation
}
fragment ContactpersoonDetails on Contactpersoon {
  ...ContactpersoonFields
  organisation {
    id
    naam
  }
  user {
    ...UserFields
  }
}
fragment ContactpersoonResult on ContactpersoonPayload {
  contactpersoonId
  contactpersoon {
    ...ContactpersoonDetails
  }
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<UpdateContactpersoonMutation, UpdateContactpersoonMutationVariables>;
export const RemoveContactpersoonDocument = new TypedDocumentString(`
    mutation RemoveContactpersoon($id: ID!) {
  removeContactpersoon(id: $id) {
    ...ContactpersoonResult
  }
}
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}
fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment UserFields on User {
  username
  displayName
  email
  enabled
  admin
  managed
  groups
  lastLogin
}
fragment ContactpersoonFields on Contactpersoon {
  id
  voornaam
  tussenvoegsel
  achternaam
  displayName
  email
  telefoon
  functie
  roles
  extra
  invitation
}
fragment ContactpersoonDetails on Contactpersoon {
  ...ContactpersoonFields
  organisation {
    id
    naam
  }
  user {
    ...UserFields
  }
}
fragment ContactpersoonResult on ContactpersoonPayload {
  contactpersoonId
  contactpersoon {
    ...ContactpersoonDetails
  }
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<RemoveContactpersoonMutation, RemoveContactpersoonMutationVariables>;
export const ResendInvitationDocument = new TypedDocumentString(`
    mutation ResendInvitation($contactpersoonId: ID!) {
  resendInvitation(contactpersoonId: $contactpersoonId) {
    ...ContactpersoonResult
  }
}
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}
fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment UserFields on User {
  username
  displayName
  email
  enabled
  admin
  managed
  groups
  lastLogin
}
fragment ContactpersoonFields on Contactpersoon {
  id
  voornaam
  tussenvoegsel
  achternaam
  displayName
  email
  telefoon
  functie
  roles
  extra
  invitation
}
fragment ContactpersoonDetails on Contactpersoon {
  ...ContactpersoonFields
  organisation {
    id
    naam
  }
  user {
    ...UserFields
  }
}
fragment ContactpersoonResult on ContactpersoonPayload {
  contactpersoonId
  contactpersoon {
    ...ContactpersoonDetails
  }
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<ResendInvitationMutation, ResendInvitationMutationVariables>;
export const AcceptInvitationDocument = new TypedDocumentString(`
    mutation AcceptInvitation($token: String!, $password: String) {
  acceptInvitation(token: $token, password: $password) {
    username
    userErrors {
      ...UserErrorFields
    }
  }
}
    fragment UserErrorFields on UserError {
  code
  field
  message
}`) as unknown as TypedDocumentString<AcceptInvitationMutation, AcceptInvitationMutationVariables>;
export const SyncOrganisationDocument = new TypedDocumentString(`
    mutation SyncOrganisation($id: ID!, $dryRun: Boolean! = false, $approve: String) {
  syncOrganisation(id: $id, dryRun: $dryRun, approve: $approve) {
    ...SyncResult
  }
}
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}
fragment SyncStepFields on SyncStep {
  kind
  subject
  description
}
fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment SyncResult on SyncPayload {
  steps {
    ...SyncStepFields
  }
  fingerprint
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<SyncOrganisationMutation, SyncOrganisationMutationVariables>;
export const AdoptOrganisationDocument = new TypedDocumentString(`
    mutation AdoptOrganisation($id: ID!, $dryRun: Boolean! = false) {
  adoptOrganisation(id: $id, dryRun: $dryRun) {
    ...SyncResult
  }
}
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}
fragment SyncStepFields on SyncStep {
  kind
  subject
  description
}
fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment SyncResult on SyncPayload {
  steps {
    ...SyncStepFields
  }
  fingerprint
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<AdoptOrganisationMutation, AdoptOrganisationMutationVariables>;
export const SweepDocument = new TypedDocumentString(`
    mutation Sweep($dryRun: Boolean! = false) {
  sweep(dryRun: $dryRun) {
    checked
    results {
      organisationId
      steps {
        ...SyncStepFields
      }
      sync {
        ...SyncFields
      }
    }
    problems {
      code
      message
      subject
    }
  }
}
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}
fragment SyncStepFields on SyncStep {
  kind
  subject
  description
}`) as unknown as TypedDocumentString<SweepMutation, SweepMutationVariables>;
export const SetOrganisationsStatusDocument = new TypedDocumentString(`
    mutation SetOrganisationsStatus($ids: [ID!]!, $status: OrganisationStatus!, $reason: String) {
  setOrganisationsStatus(ids: $ids, status: $status, reason: $reason) {
    results {
      organisationId
      organisation {
        ...OrganisationFields
      }
      sync {
        ...SyncFields
      }
      userErrors {
        ...UserErrorFields
      }
    }
    userErrors {
      ...UserErrorFields
    }
  }
}
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}
fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment OrganisationFields on Organisation {
  id
  naam
  type
  status
  active
  website
  email
  telefoon
  adres
  postcode
  plaats
  kvkNummer
  cbsCode
  beschrijving
  createdAt
  updatedAt
}`) as unknown as TypedDocumentString<SetOrganisationsStatusMutation, SetOrganisationsStatusMutationVariables>;
export const ImportOrganisationsDocument = new TypedDocumentString(`
    mutation ImportOrganisations($organisations: [ImportOrganisationInput!]!, $dryRun: Boolean! = false) {
  importOrganisations(organisations: $organisations, dryRun: $dryRun) {
    results {
      outcome
      organisationId
      sync {
        ...SyncFields
      }
      userErrors {
        ...UserErrorFields
      }
    }
    userErrors {
      ...UserErrorFields
    }
  }
}
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    code
    message
    subject
  }
}
fragment UserErrorFields on UserError {
  code
  field
  message
}`) as unknown as TypedDocumentString<ImportOrganisationsMutation, ImportOrganisationsMutationVariables>;
export const OrganisationEventsDocument = new TypedDocumentString(`
    subscription OrganisationEvents($organisationId: ID) {
  organisationEvents(organisationId: $organisationId) {
    event {
      ...AuditEventFields
    }
    organisation {
      ...OrganisationFields
    }
  }
}
    fragment OrganisationFields on Organisation {
  id
  naam
  type
  status
  active
  website
  email
  telefoon
  adres
  postcode
  plaats
  kvkNummer
  cbsCode
  beschrijving
  createdAt
  updatedAt
}
fragment AuditEventFields on AuditEvent {
  id
  at
  actor
  action
  organisationId
  subject
  details
}`) as unknown as TypedDocumentString<OrganisationEventsSubscription, OrganisationEventsSubscriptionVariables>;
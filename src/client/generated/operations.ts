/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** What an API key can do. */
export type ApiKeyAccess =
  /** It sees what a manager sees in its organisation. For the whole catalogue, it sees what a reviewer sees. */
  | 'READ'
  /** It also changes its organisation. It cannot make a manager, or change the owner or a contact's address. */
  | 'WRITE';

/** A new API key. */
export type ApiKeyInput = {
  /** WRITE needs an `organisationId`. */
  access: ApiKeyAccess;
  /** A year from now when left out. */
  expiresAt?: string | null | undefined;
  /** What it is for, in at most 100 characters. */
  name: string;
  /** An active organisation. Left out, the key is for the whole catalogue, which is for administrators. */
  organisationId?: string | null | undefined;
};

/** Which events to list. All conditions must hold; an empty list is no condition. */
export type AuditEventFilter = {
  /** Any of these, such as `organisation.status`. */
  actions?: Array<string> | null | undefined;
  /** The whole `actor` as the caller is shown it, without regard to letter case. */
  actor?: string | null | undefined;
  /** At this moment or later. */
  since?: string | null | undefined;
  /** Before this moment. */
  until?: string | null | undefined;
};

/** Which contacts to list. All conditions must hold; an empty list is no condition. */
export type ContactpersoonFilter = {
  /** Whether they were added or last confirmed more than ACCESS_REVIEW_DAYS ago. */
  accessReviewDue?: boolean | null | undefined;
  /** Any of these. */
  invitation?: Array<InvitationState> | null | undefined;
  /** Only those of this organisation. */
  organisationId?: string | null | undefined;
  /** Any of these. */
  roles?: Array<Role> | null | undefined;
  /** Words that all occur in the name or the address. */
  search?: string | null | undefined;
};

/** A new contact. An organisation's first is also its ORGANISATIE_BEHEERDER and owner. */
export type ContactpersoonInput = {
  /** The surname. */
  achternaam: string;
  /** The e-mail address. It identifies the person, without regard to letter case. */
  email: string;
  /** The register's other properties, by their own names. Those left out stay. */
  extra?: Record<string, unknown> | null | undefined;
  /** The job title. */
  functie?: string | null | undefined;
  /** All of the contact's roles. A new contact without any gets the default for its organisation. */
  roles?: Array<Role> | null | undefined;
  /** The telephone number. */
  telefoon?: string | null | undefined;
  /** The prefix of the surname, such as `van der`. */
  tussenvoegsel?: string | null | undefined;
  /** Administrators only: link this existing Nextcloud account, without an invitation. */
  username?: string | null | undefined;
  /** The first name. */
  voornaam?: string | null | undefined;
};

/** A contact in an imported row, matched by address. What is left out or blank stays. */
export type ImportContactpersoonInput = {
  /** The surname. */
  achternaam?: string | null | undefined;
  /** The e-mail address. It identifies the person, without regard to letter case. */
  email?: string | null | undefined;
  /** The register's other properties, by their own names. Those left out stay. */
  extra?: Record<string, unknown> | null | undefined;
  /** The job title. */
  functie?: string | null | undefined;
  /** All of the contact's roles. A new contact without any gets the default for its organisation. */
  roles?: Array<Role> | null | undefined;
  /** The telephone number. */
  telefoon?: string | null | undefined;
  /** The prefix of the surname, such as `van der`. */
  tussenvoegsel?: string | null | undefined;
  /** The contact's `version` when it was exported. The row is rejected if it would undo a later change. */
  version?: string | null | undefined;
  /** The first name. */
  voornaam?: string | null | undefined;
};

/** One row of an import. It matches on id, then KvK number or CBS code, then name and type. What is left out or blank stays as it is. The row of a merged organisation only adds contacts to its target. */
export type ImportOrganisationInput = {
  /** Street and number. */
  adres?: string | null | undefined;
  /** A short description. */
  beschrijving?: string | null | undefined;
  /** The code at Statistics Netherlands, such as `0363`. Active organisations cannot share one. */
  cbsCode?: string | null | undefined;
  /** Contacts to add or change. None is removed. */
  contactpersonen?: Array<ImportContactpersoonInput> | null | undefined;
  /** Members to add to a joint body, each by its id, KvK number, CBS code or name. They may stand in any row of this call. None is removed. */
  deelnemers?: Array<string> | null | undefined;
  /** The general e-mail address. */
  email?: string | null | undefined;
  /** The register's other properties, by their own names. Those left out stay. */
  extra?: Record<string, unknown> | null | undefined;
  /** The organisation to change, or the UUID for a new one. */
  id?: string | null | undefined;
  /** The 8-digit number at the Chamber of Commerce. Active organisations cannot share one. */
  kvkNummer?: string | null | undefined;
  /** The name, of at most 255 characters. Two organisations can have the same. A new organisation needs one. */
  naam?: string | null | undefined;
  /** The town. */
  plaats?: string | null | undefined;
  /** The postcode, such as `1234 AB`. */
  postcode?: string | null | undefined;
  /** CONCEPT for a new one, when left out. */
  status?: OrganisationStatus | null | undefined;
  /** The general telephone number. */
  telefoon?: string | null | undefined;
  /** The kind of organisation. A new one needs it. */
  type?: OrganisationType | null | undefined;
  /** The organisation's `version` when it was exported. The row is rejected if it would undo a later change. */
  version?: string | null | undefined;
  /** The website. `https://` is added where it lacks. */
  website?: string | null | undefined;
};

/** What an imported row did, or in a dry run would do. */
export type ImportOutcome =
  /** It matched no organisation, and made one. */
  | 'CREATED'
  /** It has a mistake, and changed nothing. */
  | 'REJECTED'
  /** The organisation that it matched holds its values already. */
  | 'UNCHANGED'
  /** It changed the organisation that it matched. */
  | 'UPDATED';

/** The state of a contact's link. */
export type InvitationState =
  /** The link was used. */
  | 'ACCEPTED'
  /** The link was not used within 7 days. Send a new one with `resendInvitation`. */
  | 'EXPIRED'
  /** No link was mailed: the organisation is not active, none is needed, or the mail waits or was refused. */
  | 'NONE'
  /** A link was mailed, and can be used. */
  | 'SENT';

/** Who asks to join. */
export type JoinRequestInput = {
  /** The surname. */
  achternaam: string;
  /** The e-mail address. A link to prove it is mailed there. */
  email: string;
  /** The job title. */
  functie?: string | null | undefined;
  /** For whoever decides, in at most 1,000 characters. */
  message?: string | null | undefined;
  /** The prefix of the surname, such as `van der`. */
  tussenvoegsel?: string | null | undefined;
  /** The first name. */
  voornaam?: string | null | undefined;
};

/** Which organisations to list. All conditions must hold; an empty list is no condition. */
export type OrganisationFilter = {
  /** This whole code, however it is spelled: `GM0363` finds `0363`. */
  cbsCode?: string | null | undefined;
  /** Words that all occur in the name or address of one contact, among the contacts that the caller may see. */
  contact?: string | null | undefined;
  /** `createdAt` is later than this. */
  createdAfter?: string | null | undefined;
  /** `createdAt` is earlier than this. */
  createdBefore?: string | null | undefined;
  /** True lists the deleted ones, for administrators. Left out, they show only where `syncState` or `problem` asks for unfinished work. */
  deleted?: boolean | null | undefined;
  /** True finds those whose `joinRequests` shows the caller a request. False finds all others. */
  hasJoinRequests?: boolean | null | undefined;
  /** This whole number, however it is spelled. */
  kvkNummer?: string | null | undefined;
  /** A problem with any of these codes, among the organisations whose `sync` the caller may see. */
  problem?: Array<string> | null | undefined;
  /** Any of these. */
  review?: Array<ReviewState> | null | undefined;
  /** Words that all occur in the name, town, KvK number or CBS code. */
  search?: string | null | undefined;
  /** Any of these. */
  status?: Array<OrganisationStatus> | null | undefined;
  /** Any of these, among the organisations whose `sync` the caller may see. */
  syncState?: Array<SyncState> | null | undefined;
  /** Any of these. */
  type?: Array<OrganisationType> | null | undefined;
};

/** How to sort organisations. */
export type OrganisationOrder =
  /** By name, without regard to letter case, accents, punctuation, `'s-` and `'t`. */
  | 'NAAM'
  /** The reverse of NAAM. */
  | 'NAAM_DESCENDING'
  /** By the time of registration, the latest first. */
  | 'NEWEST_FIRST'
  /** The reverse of NEWEST_FIRST. */
  | 'OLDEST_FIRST'
  /** By `updatedAt`, the latest first. */
  | 'RECENTLY_UPDATED';

/** Where an organisation stands. */
export type OrganisationStatus =
  /** Approved: it is public, and its contacts can sign in. */
  | 'ACTIEF'
  /** Registered, and not yet approved. */
  | 'CONCEPT'
  /** Switched off. Its data and accounts are kept. */
  | 'INACTIEF';

/** The kind of organisation. */
export type OrganisationType =
  /** A community around a product. */
  | 'COMMUNITY'
  /** A municipality. */
  | 'GEMEENTE'
  /** A supplier. */
  | 'LEVERANCIER'
  /** A joint body of municipalities. */
  | 'SAMENWERKING';

/** A new organisation. */
export type RegisterOrganisationInput = {
  /** Street and number. */
  adres?: string | null | undefined;
  /** A short description. */
  beschrijving?: string | null | undefined;
  /** The code at Statistics Netherlands, such as `0363`. Active organisations cannot share one. */
  cbsCode?: string | null | undefined;
  /** Its people: at most 20, or 500 for an administrator. */
  contactpersonen?: Array<ContactpersoonInput> | null | undefined;
  /** The general e-mail address. */
  email?: string | null | undefined;
  /** The register's other properties, by their own names. Those left out stay. */
  extra?: Record<string, unknown> | null | undefined;
  /** Administrators only: the UUID to keep. */
  id?: string | null | undefined;
  /** The 8-digit number at the Chamber of Commerce. Active organisations cannot share one. */
  kvkNummer?: string | null | undefined;
  /** The name, of at most 255 characters. Two organisations can have the same. */
  naam: string;
  /** The town. */
  plaats?: string | null | undefined;
  /** The postcode, such as `1234 AB`. */
  postcode?: string | null | undefined;
  /** Administrators only; CONCEPT when left out. */
  status?: OrganisationStatus | null | undefined;
  /** The general telephone number. */
  telefoon?: string | null | undefined;
  /** The kind of organisation. */
  type: OrganisationType;
  /** The website. `https://` is added where it lacks. */
  website?: string | null | undefined;
};

/** Where a registration stands. */
export type ReviewState =
  /** It is active, or was once. */
  | 'APPROVED'
  /** It was turned down, or merged away before it was ever active. It can still be activated, unless it was merged. */
  | 'REJECTED'
  /** It was never active, and is not rejected. */
  | 'WAITING';

/** A contact's role. Each is a Nextcloud group. */
export type Role =
  /** Manages what the organisation offers. */
  | 'AANBOD_BEHEERDER'
  /** Manages the whole catalogue. Only administrators grant it. */
  | 'FUNCTIONEEL_BEHEERDER'
  /** Manages what the organisation uses. */
  | 'GEBRUIK_BEHEERDER'
  /** Reads what the organisation uses. */
  | 'GEBRUIK_RAADPLEGER'
  /** Manages the organisation's details, contacts, ordinary roles and owner. */
  | 'ORGANISATIE_BEHEERDER'
  /** Reads the whole catalogue. Only administrators grant it. */
  | 'VNG_RAADPLEGER';

/** How far Nextcloud and OpenRegister have followed. */
export type SyncState =
  /** All is done but what `problems` lists, which retrying will not mend. */
  | 'DEGRADED'
  /** All is done. `problems` may still name what this server cannot do. */
  | 'IN_SYNC'
  /** Accepted, and being carried out or retried. */
  | 'PENDING';

/** Changes to a contact. A field left out stays; null clears it. */
export type UpdateContactpersoonInput = {
  /** The surname. */
  achternaam?: string | null | undefined;
  /** The e-mail address. It identifies the person, without regard to letter case. */
  email?: string | null | undefined;
  /** The register's other properties, by their own names. Those left out stay. */
  extra?: Record<string, unknown> | null | undefined;
  /** The job title. */
  functie?: string | null | undefined;
  /** All of the contact's roles. A new contact without any gets the default for its organisation. */
  roles?: Array<Role> | null | undefined;
  /** The telephone number. */
  telefoon?: string | null | undefined;
  /** The prefix of the surname, such as `van der`. */
  tussenvoegsel?: string | null | undefined;
  /** Administrators only: link this existing Nextcloud account, without an invitation. */
  username?: string | null | undefined;
  /** The first name. */
  voornaam?: string | null | undefined;
};

/** Changes to an organisation. A field left out stays; null clears it. */
export type UpdateOrganisationInput = {
  /** Street and number. */
  adres?: string | null | undefined;
  /** A short description. */
  beschrijving?: string | null | undefined;
  /** The code at Statistics Netherlands, such as `0363`. Active organisations cannot share one. */
  cbsCode?: string | null | undefined;
  /** The general e-mail address. */
  email?: string | null | undefined;
  /** The register's other properties, by their own names. Those left out stay. */
  extra?: Record<string, unknown> | null | undefined;
  /** The 8-digit number at the Chamber of Commerce. Active organisations cannot share one. */
  kvkNummer?: string | null | undefined;
  /** A data URL of a PNG, JPEG, GIF, WebP, AVIF or SVG image. Null removes the logo. */
  logo?: string | null | undefined;
  /** The name, of at most 255 characters. Two organisations can have the same. */
  naam?: string | null | undefined;
  /** The town. */
  plaats?: string | null | undefined;
  /** The postcode, such as `1234 AB`. */
  postcode?: string | null | undefined;
  /** The general telephone number. */
  telefoon?: string | null | undefined;
  /** The website. `https://` is added where it lacks. */
  website?: string | null | undefined;
};

/** The kind of mistake. */
export type UserErrorCode =
  /** The present state does not allow this. */
  | 'CONFLICT'
  /** Something else has this code, address or id already. */
  | 'DUPLICATE'
  /** A value is missing or has the wrong form. */
  | 'INVALID'
  /** Too long, too many or too often. */
  | 'LIMIT_EXCEEDED'
  /** There is no such thing, or the caller may not see it. */
  | 'NOT_FOUND'
  /** The register's schema has no property for this value. */
  | 'NOT_SUPPORTED';

/** A new webhook. */
export type WebhookInput = {
  /** Audit actions, such as `organisation.status`. All when left out. */
  actions?: Array<string> | null | undefined;
  /** An https URL at a public address, without a username or password. */
  url: string;
};

export type OrganisationNameFragment = { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus };

export type ReviewQueryVariables = Exact<{
  id: string;
}>;


export type ReviewQuery = { organisation: { review: { state: ReviewState, reason: string | null, decidedAt: string | null } | null, registeredBy: { username: string, displayName: string } | null, possibleDuplicates: Array<{ reasons: Array<string>, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus } }> | null } | null };

export type RelationsQueryVariables = Exact<{
  id: string;
}>;


export type RelationsQuery = { organisation: { mergedInto: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus } | null, deelnemers: Array<{ id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus }>, deelnames: Array<{ id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus }> } | null };

export type SuccessorQueryVariables = Exact<{
  id: string;
}>;


export type SuccessorQuery = { successor: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null } | null };

export type JoinRequestsQueryVariables = Exact<{
  id: string;
}>;


export type JoinRequestsQuery = { organisation: { joinRequests: Array<{ id: string, displayName: string, email: string, functie: string | null, message: string | null, createdAt: string }> | null } | null };

export type PersonalDataQueryVariables = Exact<{
  email: string;
}>;


export type PersonalDataQuery = { personalData: Record<string, unknown> | null };

export type StatisticsQueryVariables = Exact<{ [key: string]: never; }>;


export type StatisticsQuery = { statistics: { medianHoursToDecision: number | null, organisations: Array<{ type: OrganisationType | null, status: OrganisationStatus, count: number }>, registrationsByMonth: Array<{ month: string, count: number }> | null, accounts: { enabled: number, disabled: number, neverSignedIn: number } | null } };

export type RejectRegistrationMutationVariables = Exact<{
  id: string;
  reason: string;
  notify?: boolean;
}>;


export type RejectRegistrationMutation = { rejectRegistration: { organisationId: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, logoUrl: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null }> | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type MergeOrganisationsMutationVariables = Exact<{
  sourceIds: Array<string> | string;
  targetId: string;
  dryRun?: boolean;
  approve?: string | null | undefined;
}>;


export type MergeOrganisationsMutation = { mergeOrganisations: { gainAccess: Array<string>, fingerprint: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null } | null, steps: Array<{ kind: string, subject: string | null, description: string }>, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type AddDeelnemerMutationVariables = Exact<{
  id: string;
  deelnemerId: string;
}>;


export type AddDeelnemerMutation = { addDeelnemer: { organisationId: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, logoUrl: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null }> | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type RemoveDeelnemerMutationVariables = Exact<{
  id: string;
  deelnemerId: string;
}>;


export type RemoveDeelnemerMutation = { removeDeelnemer: { organisationId: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, logoUrl: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null }> | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type RequestToJoinMutationVariables = Exact<{
  organisationId: string;
  input: JoinRequestInput;
}>;


export type RequestToJoinMutation = { requestToJoin: { userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type ConfirmJoinRequestMutationVariables = Exact<{
  token: string;
}>;


export type ConfirmJoinRequestMutation = { confirmJoinRequest: { userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type ApproveJoinRequestMutationVariables = Exact<{
  id: string;
  roles?: Array<Role> | Role | null | undefined;
}>;


export type ApproveJoinRequestMutation = { approveJoinRequest: { contactpersoonId: string | null, contactpersoon: { id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null, suspended: boolean, accessReviewedAt: string | null, organisation: { id: string, naam: string } | null, user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null, id: string, reviewer: boolean } | null, manager: { id: string, displayName: string } | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type DeclineJoinRequestMutationVariables = Exact<{
  id: string;
  reason?: string | null | undefined;
}>;


export type DeclineJoinRequestMutation = { declineJoinRequest: { userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type SetContactpersoonSuspendedMutationVariables = Exact<{
  id: string;
  suspended: boolean;
}>;


export type SetContactpersoonSuspendedMutation = { setContactpersoonSuspended: { contactpersoonId: string | null, contactpersoon: { id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null, suspended: boolean, accessReviewedAt: string | null, organisation: { id: string, naam: string } | null, user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null, id: string, reviewer: boolean } | null, manager: { id: string, displayName: string } | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type ConfirmAccessMutationVariables = Exact<{
  contactpersoonId: string;
}>;


export type ConfirmAccessMutation = { confirmAccess: { contactpersoonId: string | null, contactpersoon: { id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null, suspended: boolean, accessReviewedAt: string | null, organisation: { id: string, naam: string } | null, user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null, id: string, reviewer: boolean } | null, manager: { id: string, displayName: string } | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type ErasePersonMutationVariables = Exact<{
  email: string;
  dryRun?: boolean;
  approve?: string | null | undefined;
}>;


export type ErasePersonMutation = { erasePerson: { remains: Array<string>, fingerprint: string | null, steps: Array<{ kind: string, subject: string | null, description: string }>, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type SyncProblemFieldsFragment = { code: string, message: string, subject: string | null };

export type SyncFieldsFragment = { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> };

export type SyncStepFieldsFragment = { kind: string, subject: string | null, description: string };

export type UserErrorFieldsFragment = { code: UserErrorCode, field: Array<string> | null, message: string };

export type FieldChangeFieldsFragment = { field: Array<string>, from: string | null, to: string | null, widensAccess: boolean };

export type UserFieldsFragment = { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null };

export type UserStandingFragment = { id: string, reviewer: boolean };

export type UserDetailsFragment = { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null, id: string, reviewer: boolean, organisations: Array<{ id: string, naam: string, status: OrganisationStatus }>, contactpersonen: Array<{ id: string, roles: Array<Role>, organisation: { id: string } | null }> };

export type ContactpersoonFieldsFragment = { id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState };

export type InvitationDatesFragment = { invitationSentAt: string | null, invitationExpiresAt: string | null };

export type ContactpersoonStandingFragment = { suspended: boolean, accessReviewedAt: string | null, manager: { id: string, displayName: string } | null };

export type ContactpersoonDetailsFragment = { id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null, suspended: boolean, accessReviewedAt: string | null, organisation: { id: string, naam: string } | null, user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null, id: string, reviewer: boolean } | null, manager: { id: string, displayName: string } | null };

export type OrganisationFieldsFragment = { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null };

export type OrganisationDisplayFragment = { logoUrl: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean };

export type ApiKeyFieldsFragment = { id: string, name: string, access: ApiKeyAccess, createdAt: string, expiresAt: string, lastUsedAt: string | null, organisation: { id: string, naam: string } | null, createdBy: { username: string, displayName: string } | null };

export type WebhookFieldsFragment = { id: string, url: string, actions: Array<string> | null, enabled: boolean, lastError: string | null, backlog: number };

export type AuditEventFieldsFragment = { id: string, at: string, actor: string, action: string, organisationId: string | null, subject: string | null, details: Record<string, unknown> | null };

export type OrganisationResultFragment = { organisationId: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, logoUrl: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null }> | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> };

export type ContactpersoonResultFragment = { contactpersoonId: string | null, contactpersoon: { id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null, suspended: boolean, accessReviewedAt: string | null, organisation: { id: string, naam: string } | null, user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null, id: string, reviewer: boolean } | null, manager: { id: string, displayName: string } | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> };

export type SyncResultFragment = { fingerprint: string | null, steps: Array<{ kind: string, subject: string | null, description: string }>, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> };

export type ApiKeyResultFragment = { secret: string | null, apiKey: { id: string, name: string, access: ApiKeyAccess, createdAt: string, expiresAt: string, lastUsedAt: string | null, organisation: { id: string, naam: string } | null, createdBy: { username: string, displayName: string } | null } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> };

export type WebhookResultFragment = { secret: string | null, webhook: { id: string, url: string, actions: Array<string> | null, enabled: boolean, lastError: string | null, backlog: number } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> };

export type NodeQueryVariables = Exact<{
  id: string;
}>;


export type NodeQuery = { node:
    | { __typename: 'Contactpersoon', id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null, suspended: boolean, accessReviewedAt: string | null, organisation: { id: string, naam: string } | null, user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null, id: string, reviewer: boolean } | null, manager: { id: string, displayName: string } | null }
    | { __typename: 'Organisation', id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, logoUrl: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean }
    | { __typename: 'User', username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null, id: string, reviewer: boolean, organisations: Array<{ id: string, naam: string, status: OrganisationStatus }>, contactpersonen: Array<{ id: string, roles: Array<Role>, organisation: { id: string } | null }> }
   | null };

export type ViewerQueryVariables = Exact<{ [key: string]: never; }>;


export type ViewerQuery = { viewer: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null, id: string, reviewer: boolean, organisations: Array<{ id: string, naam: string, status: OrganisationStatus }>, contactpersonen: Array<{ id: string, roles: Array<Role>, organisation: { id: string } | null }> } | null };

export type UserQueryVariables = Exact<{
  username: string;
}>;


export type UserQuery = { user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null, id: string, reviewer: boolean, organisations: Array<{ id: string, naam: string, status: OrganisationStatus }>, contactpersonen: Array<{ id: string, roles: Array<Role>, organisation: { id: string } | null }> } | null };

export type OrganisationQueryVariables = Exact<{
  id: string;
}>;


export type OrganisationQuery = { organisation: { extra: Record<string, unknown> | null, id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, logoUrl: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean, owner: { username: string } | null, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null, suspended: boolean, accessReviewedAt: string | null, user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null, id: string, reviewer: boolean } | null, manager: { id: string, displayName: string } | null }> | null, users: Array<{ username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null, id: string, reviewer: boolean }> | null, entity: { name: string, active: boolean, members: Array<string> } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null } | null };

export type OrganisationSyncQueryVariables = Exact<{
  id: string;
}>;


export type OrganisationSyncQuery = { organisation: { sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null } | null };

export type HeldChangesQueryVariables = Exact<{
  id: string;
}>;


export type HeldChangesQuery = { organisation: { heldChanges: Array<{ id: string, kind: string, from: string | null, to: string | null, description: string, onReject: string, contactpersoon: { id: string, displayName: string } | null }> | null } | null };

export type OrganisationsQueryVariables = Exact<{
  filter?: OrganisationFilter | null | undefined;
  orderBy?: OrganisationOrder;
  first?: number;
  after?: string | null | undefined;
}>;


export type OrganisationsQuery = { organisations: { totalCount: number, nodes: Array<{ deleted: boolean, id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, logoUrl: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type OrganisationsWithContactsQueryVariables = Exact<{
  filter?: OrganisationFilter | null | undefined;
  orderBy?: OrganisationOrder;
  first?: number;
  after?: string | null | undefined;
}>;


export type OrganisationsWithContactsQuery = { organisations: { totalCount: number, nodes: Array<{ extra: Record<string, unknown> | null, id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, logoUrl: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null }> | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type OrganisationsForExportQueryVariables = Exact<{
  filter?: OrganisationFilter | null | undefined;
  orderBy?: OrganisationOrder;
  first?: number;
  after?: string | null | undefined;
}>;


export type OrganisationsForExportQuery = { organisations: { totalCount: number, nodes: Array<{ extra: Record<string, unknown> | null, version: string | null, id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, sync: { state: SyncState } | null, deelnemers: Array<{ id: string }>, mergedInto: { id: string } | null, contactpersonen: Array<{ version: string, suspended: boolean, id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState }> | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ContactpersoonQueryVariables = Exact<{
  id: string;
}>;


export type ContactpersoonQuery = { contactpersoon: { id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null, suspended: boolean, accessReviewedAt: string | null, organisation: { id: string, naam: string } | null, user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null, id: string, reviewer: boolean } | null, manager: { id: string, displayName: string } | null } | null };

export type ContactpersonenQueryVariables = Exact<{
  filter?: ContactpersoonFilter | null | undefined;
  first?: number;
  after?: string | null | undefined;
}>;


export type ContactpersonenQuery = { contactpersonen: { totalCount: number, nodes: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null, organisation: { id: string, naam: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type DuplicatesQueryVariables = Exact<{ [key: string]: never; }>;


export type DuplicatesQuery = { duplicates: Array<{ field: string, key: string, organisations: Array<{ id: string, naam: string, status: OrganisationStatus }>, users: Array<{ username: string, lastLogin: string | null, organisations: Array<{ id: string, naam: string }> }> }> | null };

export type AuditEventsQueryVariables = Exact<{
  organisationId?: string | null | undefined;
  filter?: AuditEventFilter | null | undefined;
  first?: number;
  after?: string | null | undefined;
}>;


export type AuditEventsQuery = { auditEvents: { edges: Array<{ cursor: string, node: { id: string, at: string, actor: string, action: string, organisationId: string | null, subject: string | null, details: Record<string, unknown> | null } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type RegisterOrganisationMutationVariables = Exact<{
  input: RegisterOrganisationInput;
  idempotencyKey?: string | null | undefined;
}>;


export type RegisterOrganisationMutation = { registerOrganisation: { organisationId: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, logoUrl: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null }> | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type UpdateOrganisationMutationVariables = Exact<{
  id: string;
  input: UpdateOrganisationInput;
}>;


export type UpdateOrganisationMutation = { updateOrganisation: { organisationId: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, logoUrl: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null }> | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type SetOrganisationStatusMutationVariables = Exact<{
  id: string;
  status: OrganisationStatus;
  reason?: string | null | undefined;
}>;


export type SetOrganisationStatusMutation = { setOrganisationStatus: { organisationId: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, logoUrl: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null }> | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type TransferOwnershipMutationVariables = Exact<{
  id: string;
  contactpersoonId: string;
}>;


export type TransferOwnershipMutation = { transferOwnership: { organisationId: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, logoUrl: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null }> | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type DeleteOrganisationMutationVariables = Exact<{
  id: string;
}>;


export type DeleteOrganisationMutation = { deleteOrganisation: { organisationId: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, logoUrl: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null }> | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type AddContactpersoonMutationVariables = Exact<{
  organisationId: string;
  input: ContactpersoonInput;
  idempotencyKey?: string | null | undefined;
}>;


export type AddContactpersoonMutation = { addContactpersoon: { contactpersoonId: string | null, contactpersoon: { id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null, suspended: boolean, accessReviewedAt: string | null, organisation: { id: string, naam: string } | null, user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null, id: string, reviewer: boolean } | null, manager: { id: string, displayName: string } | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type UpdateContactpersoonMutationVariables = Exact<{
  id: string;
  input: UpdateContactpersoonInput;
}>;


export type UpdateContactpersoonMutation = { updateContactpersoon: { contactpersoonId: string | null, contactpersoon: { id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null, suspended: boolean, accessReviewedAt: string | null, organisation: { id: string, naam: string } | null, user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null, id: string, reviewer: boolean } | null, manager: { id: string, displayName: string } | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type RemoveContactpersoonMutationVariables = Exact<{
  id: string;
}>;


export type RemoveContactpersoonMutation = { removeContactpersoon: { contactpersoonId: string | null, contactpersoon: { id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null, suspended: boolean, accessReviewedAt: string | null, organisation: { id: string, naam: string } | null, user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null, id: string, reviewer: boolean } | null, manager: { id: string, displayName: string } | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type ResendInvitationMutationVariables = Exact<{
  contactpersoonId: string;
}>;


export type ResendInvitationMutation = { resendInvitation: { contactpersoonId: string | null, contactpersoon: { id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null, suspended: boolean, accessReviewedAt: string | null, organisation: { id: string, naam: string } | null, user: { username: string, displayName: string, email: string | null, enabled: boolean, admin: boolean, managed: boolean, groups: Array<string>, lastLogin: string | null, id: string, reviewer: boolean } | null, manager: { id: string, displayName: string } | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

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


export type SetOrganisationsStatusMutation = { setOrganisationsStatus: { results: Array<{ organisationId: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, logoUrl: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> }>, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type ImportOrganisationsMutationVariables = Exact<{
  organisations: Array<ImportOrganisationInput> | ImportOrganisationInput;
  dryRun?: boolean;
  force?: boolean;
}>;


export type ImportOrganisationsMutation = { importOrganisations: { results: Array<{ outcome: ImportOutcome, organisationId: string | null, mergedFromId: string | null, naam: string | null, changesOmitted: number, contactsLetIn: number, contactsShutOut: number, changes: Array<{ field: Array<string>, from: string | null, to: string | null, widensAccess: boolean }>, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> }>, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type OrganisationEventsSubscriptionVariables = Exact<{
  organisationId?: string | null | undefined;
}>;


export type OrganisationEventsSubscription = { organisationEvents: { event: { id: string, at: string, actor: string, action: string, organisationId: string | null, subject: string | null, details: Record<string, unknown> | null }, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, logoUrl: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean } | null } };

export type DecideHeldChangesMutationVariables = Exact<{
  id: string;
  approve?: Array<string> | string | null | undefined;
  reject?: Array<string> | string | null | undefined;
}>;


export type DecideHeldChangesMutation = { decideHeldChanges: { organisationId: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, logoUrl: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null }> | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type RestoreOrganisationMutationVariables = Exact<{
  id: string;
}>;


export type RestoreOrganisationMutation = { restoreOrganisation: { organisationId: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, logoUrl: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null }> | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type DiscardPendingChangesMutationVariables = Exact<{
  id: string;
}>;


export type DiscardPendingChangesMutation = { discardPendingChanges: { organisationId: string | null, organisation: { id: string, naam: string, type: OrganisationType | null, status: OrganisationStatus, active: boolean, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, plaats: string | null, kvkNummer: string | null, cbsCode: string | null, beschrijving: string | null, createdAt: string | null, updatedAt: string | null, logoUrl: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean, contactpersonen: Array<{ id: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, displayName: string, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, extra: Record<string, unknown> | null, invitation: InvitationState, invitationSentAt: string | null, invitationExpiresAt: string | null }> | null } | null, sync: { state: SyncState, checkedAt: string | null, problems: Array<{ code: string, message: string, subject: string | null }> } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type ApiKeysQueryVariables = Exact<{
  organisationId?: string | null | undefined;
}>;


export type ApiKeysQuery = { apiKeys: Array<{ id: string, name: string, access: ApiKeyAccess, createdAt: string, expiresAt: string, lastUsedAt: string | null, organisation: { id: string, naam: string } | null, createdBy: { username: string, displayName: string } | null }> };

export type CreateApiKeyMutationVariables = Exact<{
  input: ApiKeyInput;
}>;


export type CreateApiKeyMutation = { createApiKey: { secret: string | null, apiKey: { id: string, name: string, access: ApiKeyAccess, createdAt: string, expiresAt: string, lastUsedAt: string | null, organisation: { id: string, naam: string } | null, createdBy: { username: string, displayName: string } | null } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type RevokeApiKeyMutationVariables = Exact<{
  id: string;
}>;


export type RevokeApiKeyMutation = { revokeApiKey: { secret: string | null, apiKey: { id: string, name: string, access: ApiKeyAccess, createdAt: string, expiresAt: string, lastUsedAt: string | null, organisation: { id: string, naam: string } | null, createdBy: { username: string, displayName: string } | null } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type WebhooksQueryVariables = Exact<{ [key: string]: never; }>;


export type WebhooksQuery = { webhooks: Array<{ id: string, url: string, actions: Array<string> | null, enabled: boolean, lastError: string | null, backlog: number }> };

export type CreateWebhookMutationVariables = Exact<{
  input: WebhookInput;
}>;


export type CreateWebhookMutation = { createWebhook: { secret: string | null, webhook: { id: string, url: string, actions: Array<string> | null, enabled: boolean, lastError: string | null, backlog: number } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type ResumeWebhookMutationVariables = Exact<{
  id: string;
}>;


export type ResumeWebhookMutation = { resumeWebhook: { secret: string | null, webhook: { id: string, url: string, actions: Array<string> | null, enabled: boolean, lastError: string | null, backlog: number } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type RotateWebhookSecretMutationVariables = Exact<{
  id: string;
}>;


export type RotateWebhookSecretMutation = { rotateWebhookSecret: { secret: string | null, webhook: { id: string, url: string, actions: Array<string> | null, enabled: boolean, lastError: string | null, backlog: number } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

export type DeleteWebhookMutationVariables = Exact<{
  id: string;
}>;


export type DeleteWebhookMutation = { deleteWebhook: { secret: string | null, webhook: { id: string, url: string, actions: Array<string> | null, enabled: boolean, lastError: string | null, backlog: number } | null, userErrors: Array<{ code: UserErrorCode, field: Array<string> | null, message: string }> } };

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
export const OrganisationNameFragmentDoc = new TypedDocumentString(`
    fragment OrganisationName on Organisation {
  id
  naam
  type
  status
}
    `, {"fragmentName":"OrganisationName"}) as unknown as TypedDocumentString<OrganisationNameFragment, unknown>;
export const FieldChangeFieldsFragmentDoc = new TypedDocumentString(`
    fragment FieldChangeFields on FieldChange {
  field
  from
  to
  widensAccess
}
    `, {"fragmentName":"FieldChangeFields"}) as unknown as TypedDocumentString<FieldChangeFieldsFragment, unknown>;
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
export const UserStandingFragmentDoc = new TypedDocumentString(`
    fragment UserStanding on User {
  id
  reviewer
}
    `, {"fragmentName":"UserStanding"}) as unknown as TypedDocumentString<UserStandingFragment, unknown>;
export const UserDetailsFragmentDoc = new TypedDocumentString(`
    fragment UserDetails on User {
  ...UserFields
  ...UserStanding
  organisations {
    id
    naam
    status
  }
  contactpersonen {
    id
    roles
    organisation {
      id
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
}
fragment UserStanding on User {
  id
  reviewer
}`, {"fragmentName":"UserDetails"}) as unknown as TypedDocumentString<UserDetailsFragment, unknown>;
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
export const OrganisationDisplayFragmentDoc = new TypedDocumentString(`
    fragment OrganisationDisplay on Organisation {
  logoUrl
  viewerCanManage
  viewerCanSetStatus
}
    `, {"fragmentName":"OrganisationDisplay"}) as unknown as TypedDocumentString<OrganisationDisplayFragment, unknown>;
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
export const InvitationDatesFragmentDoc = new TypedDocumentString(`
    fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
}
    `, {"fragmentName":"InvitationDates"}) as unknown as TypedDocumentString<InvitationDatesFragment, unknown>;
export const SyncProblemFieldsFragmentDoc = new TypedDocumentString(`
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
    `, {"fragmentName":"SyncProblemFields"}) as unknown as TypedDocumentString<SyncProblemFieldsFragment, unknown>;
export const SyncFieldsFragmentDoc = new TypedDocumentString(`
    fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
  }
}
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}`, {"fragmentName":"SyncFields"}) as unknown as TypedDocumentString<SyncFieldsFragment, unknown>;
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
    ...OrganisationDisplay
    contactpersonen {
      ...ContactpersoonFields
      ...InvitationDates
    }
  }
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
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
fragment OrganisationDisplay on Organisation {
  logoUrl
  viewerCanManage
  viewerCanSetStatus
}`, {"fragmentName":"OrganisationResult"}) as unknown as TypedDocumentString<OrganisationResultFragment, unknown>;
export const ContactpersoonStandingFragmentDoc = new TypedDocumentString(`
    fragment ContactpersoonStanding on Contactpersoon {
  suspended
  accessReviewedAt
  manager {
    id
    displayName
  }
}
    `, {"fragmentName":"ContactpersoonStanding"}) as unknown as TypedDocumentString<ContactpersoonStandingFragment, unknown>;
export const ContactpersoonDetailsFragmentDoc = new TypedDocumentString(`
    fragment ContactpersoonDetails on Contactpersoon {
  ...ContactpersoonFields
  ...InvitationDates
  ...ContactpersoonStanding
  organisation {
    id
    naam
  }
  user {
    ...UserFields
    ...UserStanding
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
fragment UserStanding on User {
  id
  reviewer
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
}
fragment ContactpersoonStanding on Contactpersoon {
  suspended
  accessReviewedAt
  manager {
    id
    displayName
  }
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
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment UserStanding on User {
  id
  reviewer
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
}
fragment ContactpersoonStanding on Contactpersoon {
  suspended
  accessReviewedAt
  manager {
    id
    displayName
  }
}
fragment ContactpersoonDetails on Contactpersoon {
  ...ContactpersoonFields
  ...InvitationDates
  ...ContactpersoonStanding
  organisation {
    id
    naam
  }
  user {
    ...UserFields
    ...UserStanding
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
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
export const ApiKeyFieldsFragmentDoc = new TypedDocumentString(`
    fragment ApiKeyFields on ApiKey {
  id
  name
  access
  organisation {
    id
    naam
  }
  createdAt
  createdBy {
    username
    displayName
  }
  expiresAt
  lastUsedAt
}
    `, {"fragmentName":"ApiKeyFields"}) as unknown as TypedDocumentString<ApiKeyFieldsFragment, unknown>;
export const ApiKeyResultFragmentDoc = new TypedDocumentString(`
    fragment ApiKeyResult on ApiKeyPayload {
  apiKey {
    ...ApiKeyFields
  }
  secret
  userErrors {
    ...UserErrorFields
  }
}
    fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment ApiKeyFields on ApiKey {
  id
  name
  access
  organisation {
    id
    naam
  }
  createdAt
  createdBy {
    username
    displayName
  }
  expiresAt
  lastUsedAt
}`, {"fragmentName":"ApiKeyResult"}) as unknown as TypedDocumentString<ApiKeyResultFragment, unknown>;
export const WebhookFieldsFragmentDoc = new TypedDocumentString(`
    fragment WebhookFields on Webhook {
  id
  url
  actions
  enabled
  lastError
  backlog
}
    `, {"fragmentName":"WebhookFields"}) as unknown as TypedDocumentString<WebhookFieldsFragment, unknown>;
export const WebhookResultFragmentDoc = new TypedDocumentString(`
    fragment WebhookResult on WebhookPayload {
  webhook {
    ...WebhookFields
  }
  secret
  userErrors {
    ...UserErrorFields
  }
}
    fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment WebhookFields on Webhook {
  id
  url
  actions
  enabled
  lastError
  backlog
}`, {"fragmentName":"WebhookResult"}) as unknown as TypedDocumentString<WebhookResultFragment, unknown>;
export const ReviewDocument = new TypedDocumentString(`
    query Review($id: ID!) {
  organisation(id: $id) {
    review {
      state
      reason
      decidedAt
    }
    registeredBy {
      username
      displayName
    }
    possibleDuplicates {
      reasons
      organisation {
        ...OrganisationName
      }
    }
  }
}
    fragment OrganisationName on Organisation {
  id
  naam
  type
  status
}`) as unknown as TypedDocumentString<ReviewQuery, ReviewQueryVariables>;
export const RelationsDocument = new TypedDocumentString(`
    query Relations($id: ID!) {
  organisation(id: $id) {
    mergedInto {
      ...OrganisationName
    }
    deelnemers {
      ...OrganisationName
    }
    deelnames {
      ...OrganisationName
    }
  }
}
    fragment OrganisationName on Organisation {
  id
  naam
  type
  status
}`) as unknown as TypedDocumentString<RelationsQuery, RelationsQueryVariables>;
export const SuccessorDocument = new TypedDocumentString(`
    query Successor($id: ID!) {
  successor(id: $id) {
    ...OrganisationFields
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
}`) as unknown as TypedDocumentString<SuccessorQuery, SuccessorQueryVariables>;
export const JoinRequestsDocument = new TypedDocumentString(`
    query JoinRequests($id: ID!) {
  organisation(id: $id) {
    joinRequests {
      id
      displayName
      email
      functie
      message
      createdAt
    }
  }
}
    `) as unknown as TypedDocumentString<JoinRequestsQuery, JoinRequestsQueryVariables>;
export const PersonalDataDocument = new TypedDocumentString(`
    query PersonalData($email: String!) {
  personalData(email: $email)
}
    `) as unknown as TypedDocumentString<PersonalDataQuery, PersonalDataQueryVariables>;
export const StatisticsDocument = new TypedDocumentString(`
    query Statistics {
  statistics {
    organisations {
      type
      status
      count
    }
    registrationsByMonth {
      month
      count
    }
    medianHoursToDecision
    accounts {
      enabled
      disabled
      neverSignedIn
    }
  }
}
    `) as unknown as TypedDocumentString<StatisticsQuery, StatisticsQueryVariables>;
export const RejectRegistrationDocument = new TypedDocumentString(`
    mutation RejectRegistration($id: ID!, $reason: String!, $notify: Boolean! = true) {
  rejectRegistration(id: $id, reason: $reason, notify: $notify) {
    ...OrganisationResult
  }
}
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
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
fragment OrganisationDisplay on Organisation {
  logoUrl
  viewerCanManage
  viewerCanSetStatus
}
fragment OrganisationResult on OrganisationPayload {
  organisationId
  organisation {
    ...OrganisationFields
    ...OrganisationDisplay
    contactpersonen {
      ...ContactpersoonFields
      ...InvitationDates
    }
  }
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<RejectRegistrationMutation, RejectRegistrationMutationVariables>;
export const MergeOrganisationsDocument = new TypedDocumentString(`
    mutation MergeOrganisations($sourceIds: [ID!]!, $targetId: ID!, $dryRun: Boolean! = false, $approve: String) {
  mergeOrganisations(
    sourceIds: $sourceIds
    targetId: $targetId
    dryRun: $dryRun
    approve: $approve
  ) {
    organisation {
      ...OrganisationFields
    }
    gainAccess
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
}
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
}`) as unknown as TypedDocumentString<MergeOrganisationsMutation, MergeOrganisationsMutationVariables>;
export const AddDeelnemerDocument = new TypedDocumentString(`
    mutation AddDeelnemer($id: ID!, $deelnemerId: ID!) {
  addDeelnemer(id: $id, deelnemerId: $deelnemerId) {
    ...OrganisationResult
  }
}
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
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
fragment OrganisationDisplay on Organisation {
  logoUrl
  viewerCanManage
  viewerCanSetStatus
}
fragment OrganisationResult on OrganisationPayload {
  organisationId
  organisation {
    ...OrganisationFields
    ...OrganisationDisplay
    contactpersonen {
      ...ContactpersoonFields
      ...InvitationDates
    }
  }
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<AddDeelnemerMutation, AddDeelnemerMutationVariables>;
export const RemoveDeelnemerDocument = new TypedDocumentString(`
    mutation RemoveDeelnemer($id: ID!, $deelnemerId: ID!) {
  removeDeelnemer(id: $id, deelnemerId: $deelnemerId) {
    ...OrganisationResult
  }
}
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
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
fragment OrganisationDisplay on Organisation {
  logoUrl
  viewerCanManage
  viewerCanSetStatus
}
fragment OrganisationResult on OrganisationPayload {
  organisationId
  organisation {
    ...OrganisationFields
    ...OrganisationDisplay
    contactpersonen {
      ...ContactpersoonFields
      ...InvitationDates
    }
  }
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<RemoveDeelnemerMutation, RemoveDeelnemerMutationVariables>;
export const RequestToJoinDocument = new TypedDocumentString(`
    mutation RequestToJoin($organisationId: ID!, $input: JoinRequestInput!) {
  requestToJoin(organisationId: $organisationId, input: $input) {
    userErrors {
      ...UserErrorFields
    }
  }
}
    fragment UserErrorFields on UserError {
  code
  field
  message
}`) as unknown as TypedDocumentString<RequestToJoinMutation, RequestToJoinMutationVariables>;
export const ConfirmJoinRequestDocument = new TypedDocumentString(`
    mutation ConfirmJoinRequest($token: String!) {
  confirmJoinRequest(token: $token) {
    userErrors {
      ...UserErrorFields
    }
  }
}
    fragment UserErrorFields on UserError {
  code
  field
  message
}`) as unknown as TypedDocumentString<ConfirmJoinRequestMutation, ConfirmJoinRequestMutationVariables>;
export const ApproveJoinRequestDocument = new TypedDocumentString(`
    mutation ApproveJoinRequest($id: ID!, $roles: [Role!]) {
  approveJoinRequest(id: $id, roles: $roles) {
    ...ContactpersoonResult
  }
}
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment UserStanding on User {
  id
  reviewer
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
}
fragment ContactpersoonStanding on Contactpersoon {
  suspended
  accessReviewedAt
  manager {
    id
    displayName
  }
}
fragment ContactpersoonDetails on Contactpersoon {
  ...ContactpersoonFields
  ...InvitationDates
  ...ContactpersoonStanding
  organisation {
    id
    naam
  }
  user {
    ...UserFields
    ...UserStanding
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
}`) as unknown as TypedDocumentString<ApproveJoinRequestMutation, ApproveJoinRequestMutationVariables>;
export const DeclineJoinRequestDocument = new TypedDocumentString(`
    mutation DeclineJoinRequest($id: ID!, $reason: String) {
  declineJoinRequest(id: $id, reason: $reason) {
    userErrors {
      ...UserErrorFields
    }
  }
}
    fragment UserErrorFields on UserError {
  code
  field
  message
}`) as unknown as TypedDocumentString<DeclineJoinRequestMutation, DeclineJoinRequestMutationVariables>;
export const SetContactpersoonSuspendedDocument = new TypedDocumentString(`
    mutation SetContactpersoonSuspended($id: ID!, $suspended: Boolean!) {
  setContactpersoonSuspended(id: $id, suspended: $suspended) {
    ...ContactpersoonResult
  }
}
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment UserStanding on User {
  id
  reviewer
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
}
fragment ContactpersoonStanding on Contactpersoon {
  suspended
  accessReviewedAt
  manager {
    id
    displayName
  }
}
fragment ContactpersoonDetails on Contactpersoon {
  ...ContactpersoonFields
  ...InvitationDates
  ...ContactpersoonStanding
  organisation {
    id
    naam
  }
  user {
    ...UserFields
    ...UserStanding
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
}`) as unknown as TypedDocumentString<SetContactpersoonSuspendedMutation, SetContactpersoonSuspendedMutationVariables>;
export const ConfirmAccessDocument = new TypedDocumentString(`
    mutation ConfirmAccess($contactpersoonId: ID!) {
  confirmAccess(contactpersoonId: $contactpersoonId) {
    ...ContactpersoonResult
  }
}
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment UserStanding on User {
  id
  reviewer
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
}
fragment ContactpersoonStanding on Contactpersoon {
  suspended
  accessReviewedAt
  manager {
    id
    displayName
  }
}
fragment ContactpersoonDetails on Contactpersoon {
  ...ContactpersoonFields
  ...InvitationDates
  ...ContactpersoonStanding
  organisation {
    id
    naam
  }
  user {
    ...UserFields
    ...UserStanding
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
}`) as unknown as TypedDocumentString<ConfirmAccessMutation, ConfirmAccessMutationVariables>;
export const ErasePersonDocument = new TypedDocumentString(`
    mutation ErasePerson($email: String!, $dryRun: Boolean! = false, $approve: String) {
  erasePerson(email: $email, dryRun: $dryRun, approve: $approve) {
    remains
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
}
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
}`) as unknown as TypedDocumentString<ErasePersonMutation, ErasePersonMutationVariables>;
export const NodeDocument = new TypedDocumentString(`
    query Node($id: ID!) {
  node(id: $id) {
    __typename
    ...OrganisationFields
    ...OrganisationDisplay
    ...ContactpersoonDetails
    ...UserDetails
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
fragment UserStanding on User {
  id
  reviewer
}
fragment UserDetails on User {
  ...UserFields
  ...UserStanding
  organisations {
    id
    naam
    status
  }
  contactpersonen {
    id
    roles
    organisation {
      id
    }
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
}
fragment ContactpersoonStanding on Contactpersoon {
  suspended
  accessReviewedAt
  manager {
    id
    displayName
  }
}
fragment ContactpersoonDetails on Contactpersoon {
  ...ContactpersoonFields
  ...InvitationDates
  ...ContactpersoonStanding
  organisation {
    id
    naam
  }
  user {
    ...UserFields
    ...UserStanding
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
fragment OrganisationDisplay on Organisation {
  logoUrl
  viewerCanManage
  viewerCanSetStatus
}`) as unknown as TypedDocumentString<NodeQuery, NodeQueryVariables>;
export const ViewerDocument = new TypedDocumentString(`
    query Viewer {
  viewer {
    ...UserDetails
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
fragment UserStanding on User {
  id
  reviewer
}
fragment UserDetails on User {
  ...UserFields
  ...UserStanding
  organisations {
    id
    naam
    status
  }
  contactpersonen {
    id
    roles
    organisation {
      id
    }
  }
}`) as unknown as TypedDocumentString<ViewerQuery, ViewerQueryVariables>;
export const UserDocument = new TypedDocumentString(`
    query User($username: String!) {
  user(username: $username) {
    ...UserDetails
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
fragment UserStanding on User {
  id
  reviewer
}
fragment UserDetails on User {
  ...UserFields
  ...UserStanding
  organisations {
    id
    naam
    status
  }
  contactpersonen {
    id
    roles
    organisation {
      id
    }
  }
}`) as unknown as TypedDocumentString<UserQuery, UserQueryVariables>;
export const OrganisationDocument = new TypedDocumentString(`
    query Organisation($id: ID!) {
  organisation(id: $id) {
    ...OrganisationFields
    ...OrganisationDisplay
    extra
    owner {
      username
    }
    contactpersonen {
      ...ContactpersoonFields
      ...InvitationDates
      ...ContactpersoonStanding
      user {
        ...UserFields
        ...UserStanding
      }
    }
    users {
      ...UserFields
      ...UserStanding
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
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment UserStanding on User {
  id
  reviewer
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
}
fragment ContactpersoonStanding on Contactpersoon {
  suspended
  accessReviewedAt
  manager {
    id
    displayName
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
fragment OrganisationDisplay on Organisation {
  logoUrl
  viewerCanManage
  viewerCanSetStatus
}`) as unknown as TypedDocumentString<OrganisationQuery, OrganisationQueryVariables>;
export const OrganisationSyncDocument = new TypedDocumentString(`
    query OrganisationSync($id: ID!) {
  organisation(id: $id) {
    sync {
      ...SyncFields
    }
  }
}
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
  }
}`) as unknown as TypedDocumentString<OrganisationSyncQuery, OrganisationSyncQueryVariables>;
export const HeldChangesDocument = new TypedDocumentString(`
    query HeldChanges($id: ID!) {
  organisation(id: $id) {
    heldChanges {
      id
      kind
      from
      to
      description
      onReject
      contactpersoon {
        id
        displayName
      }
    }
  }
}
    `) as unknown as TypedDocumentString<HeldChangesQuery, HeldChangesQueryVariables>;
export const OrganisationsDocument = new TypedDocumentString(`
    query Organisations($filter: OrganisationFilter, $orderBy: OrganisationOrder! = NAAM, $first: Int! = 100, $after: String) {
  organisations(filter: $filter, orderBy: $orderBy, first: $first, after: $after) {
    nodes {
      ...OrganisationFields
      ...OrganisationDisplay
      deleted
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
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment OrganisationDisplay on Organisation {
  logoUrl
  viewerCanManage
  viewerCanSetStatus
}`) as unknown as TypedDocumentString<OrganisationsQuery, OrganisationsQueryVariables>;
export const OrganisationsWithContactsDocument = new TypedDocumentString(`
    query OrganisationsWithContacts($filter: OrganisationFilter, $orderBy: OrganisationOrder! = NAAM, $first: Int! = 100, $after: String) {
  organisations(filter: $filter, orderBy: $orderBy, first: $first, after: $after) {
    nodes {
      ...OrganisationFields
      ...OrganisationDisplay
      extra
      contactpersonen {
        ...ContactpersoonFields
        ...InvitationDates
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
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
fragment OrganisationDisplay on Organisation {
  logoUrl
  viewerCanManage
  viewerCanSetStatus
}`) as unknown as TypedDocumentString<OrganisationsWithContactsQuery, OrganisationsWithContactsQueryVariables>;
export const OrganisationsForExportDocument = new TypedDocumentString(`
    query OrganisationsForExport($filter: OrganisationFilter, $orderBy: OrganisationOrder! = NAAM, $first: Int! = 100, $after: String) {
  organisations(filter: $filter, orderBy: $orderBy, first: $first, after: $after) {
    nodes {
      ...OrganisationFields
      extra
      version
      sync {
        state
      }
      deelnemers {
        id
      }
      mergedInto {
        id
      }
      contactpersonen {
        ...ContactpersoonFields
        version
        suspended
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
}`) as unknown as TypedDocumentString<OrganisationsForExportQuery, OrganisationsForExportQueryVariables>;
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
fragment UserStanding on User {
  id
  reviewer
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
}
fragment ContactpersoonStanding on Contactpersoon {
  suspended
  accessReviewedAt
  manager {
    id
    displayName
  }
}
fragment ContactpersoonDetails on Contactpersoon {
  ...ContactpersoonFields
  ...InvitationDates
  ...ContactpersoonStanding
  organisation {
    id
    naam
  }
  user {
    ...UserFields
    ...UserStanding
  }
}`) as unknown as TypedDocumentString<ContactpersoonQuery, ContactpersoonQueryVariables>;
export const ContactpersonenDocument = new TypedDocumentString(`
    query Contactpersonen($filter: ContactpersoonFilter, $first: Int! = 100, $after: String) {
  contactpersonen(filter: $filter, first: $first, after: $after) {
    nodes {
      ...ContactpersoonFields
      ...InvitationDates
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
}
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
}`) as unknown as TypedDocumentString<ContactpersonenQuery, ContactpersonenQueryVariables>;
export const DuplicatesDocument = new TypedDocumentString(`
    query Duplicates {
  duplicates {
    field
    key
    organisations {
      id
      naam
      status
    }
    users {
      username
      lastLogin
      organisations {
        id
        naam
      }
    }
  }
}
    `) as unknown as TypedDocumentString<DuplicatesQuery, DuplicatesQueryVariables>;
export const AuditEventsDocument = new TypedDocumentString(`
    query AuditEvents($organisationId: ID, $filter: AuditEventFilter, $first: Int! = 100, $after: String) {
  auditEvents(
    organisationId: $organisationId
    filter: $filter
    first: $first
    after: $after
  ) {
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
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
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
fragment OrganisationDisplay on Organisation {
  logoUrl
  viewerCanManage
  viewerCanSetStatus
}
fragment OrganisationResult on OrganisationPayload {
  organisationId
  organisation {
    ...OrganisationFields
    ...OrganisationDisplay
    contactpersonen {
      ...ContactpersoonFields
      ...InvitationDates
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
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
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
fragment OrganisationDisplay on Organisation {
  logoUrl
  viewerCanManage
  viewerCanSetStatus
}
fragment OrganisationResult on OrganisationPayload {
  organisationId
  organisation {
    ...OrganisationFields
    ...OrganisationDisplay
    contactpersonen {
      ...ContactpersoonFields
      ...InvitationDates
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
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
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
fragment OrganisationDisplay on Organisation {
  logoUrl
  viewerCanManage
  viewerCanSetStatus
}
fragment OrganisationResult on OrganisationPayload {
  organisationId
  organisation {
    ...OrganisationFields
    ...OrganisationDisplay
    contactpersonen {
      ...ContactpersoonFields
      ...InvitationDates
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
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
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
fragment OrganisationDisplay on Organisation {
  logoUrl
  viewerCanManage
  viewerCanSetStatus
}
fragment OrganisationResult on OrganisationPayload {
  organisationId
  organisation {
    ...OrganisationFields
    ...OrganisationDisplay
    contactpersonen {
      ...ContactpersoonFields
      ...InvitationDates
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
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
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
fragment OrganisationDisplay on Organisation {
  logoUrl
  viewerCanManage
  viewerCanSetStatus
}
fragment OrganisationResult on OrganisationPayload {
  organisationId
  organisation {
    ...OrganisationFields
    ...OrganisationDisplay
    contactpersonen {
      ...ContactpersoonFields
      ...InvitationDates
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
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment UserStanding on User {
  id
  reviewer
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
}
fragment ContactpersoonStanding on Contactpersoon {
  suspended
  accessReviewedAt
  manager {
    id
    displayName
  }
}
fragment ContactpersoonDetails on Contactpersoon {
  ...ContactpersoonFields
  ...InvitationDates
  ...ContactpersoonStanding
  organisation {
    id
    naam
  }
  user {
    ...UserFields
    ...UserStanding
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
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment UserStanding on User {
  id
  reviewer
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
}
fragment ContactpersoonStanding on Contactpersoon {
  suspended
  accessReviewedAt
  manager {
    id
    displayName
  }
}
fragment ContactpersoonDetails on Contactpersoon {
  ...ContactpersoonFields
  ...InvitationDates
  ...ContactpersoonStanding
  organisation {
    id
    naam
  }
  user {
    ...UserFields
    ...UserStanding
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
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment UserStanding on User {
  id
  reviewer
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
}
fragment ContactpersoonStanding on Contactpersoon {
  suspended
  accessReviewedAt
  manager {
    id
    displayName
  }
}
fragment ContactpersoonDetails on Contactpersoon {
  ...ContactpersoonFields
  ...InvitationDates
  ...ContactpersoonStanding
  organisation {
    id
    naam
  }
  user {
    ...UserFields
    ...UserStanding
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
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment UserStanding on User {
  id
  reviewer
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
}
fragment ContactpersoonStanding on Contactpersoon {
  suspended
  accessReviewedAt
  manager {
    id
    displayName
  }
}
fragment ContactpersoonDetails on Contactpersoon {
  ...ContactpersoonFields
  ...InvitationDates
  ...ContactpersoonStanding
  organisation {
    id
    naam
  }
  user {
    ...UserFields
    ...UserStanding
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
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
      ...SyncProblemFields
    }
  }
}
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
        ...OrganisationDisplay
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
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
}
fragment OrganisationDisplay on Organisation {
  logoUrl
  viewerCanManage
  viewerCanSetStatus
}`) as unknown as TypedDocumentString<SetOrganisationsStatusMutation, SetOrganisationsStatusMutationVariables>;
export const ImportOrganisationsDocument = new TypedDocumentString(`
    mutation ImportOrganisations($organisations: [ImportOrganisationInput!]!, $dryRun: Boolean! = false, $force: Boolean! = false) {
  importOrganisations(
    organisations: $organisations
    dryRun: $dryRun
    force: $force
  ) {
    results {
      outcome
      organisationId
      mergedFromId
      naam
      changes {
        ...FieldChangeFields
      }
      changesOmitted
      contactsLetIn
      contactsShutOut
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
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
  }
}
fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment FieldChangeFields on FieldChange {
  field
  from
  to
  widensAccess
}`) as unknown as TypedDocumentString<ImportOrganisationsMutation, ImportOrganisationsMutationVariables>;
export const OrganisationEventsDocument = new TypedDocumentString(`
    subscription OrganisationEvents($organisationId: ID) {
  organisationEvents(organisationId: $organisationId) {
    event {
      ...AuditEventFields
    }
    organisation {
      ...OrganisationFields
      ...OrganisationDisplay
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
fragment OrganisationDisplay on Organisation {
  logoUrl
  viewerCanManage
  viewerCanSetStatus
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
export const DecideHeldChangesDocument = new TypedDocumentString(`
    mutation DecideHeldChanges($id: ID!, $approve: [ID!], $reject: [ID!]) {
  decideHeldChanges(id: $id, approve: $approve, reject: $reject) {
    ...OrganisationResult
  }
}
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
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
fragment OrganisationDisplay on Organisation {
  logoUrl
  viewerCanManage
  viewerCanSetStatus
}
fragment OrganisationResult on OrganisationPayload {
  organisationId
  organisation {
    ...OrganisationFields
    ...OrganisationDisplay
    contactpersonen {
      ...ContactpersoonFields
      ...InvitationDates
    }
  }
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<DecideHeldChangesMutation, DecideHeldChangesMutationVariables>;
export const RestoreOrganisationDocument = new TypedDocumentString(`
    mutation RestoreOrganisation($id: ID!) {
  restoreOrganisation(id: $id) {
    ...OrganisationResult
  }
}
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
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
fragment OrganisationDisplay on Organisation {
  logoUrl
  viewerCanManage
  viewerCanSetStatus
}
fragment OrganisationResult on OrganisationPayload {
  organisationId
  organisation {
    ...OrganisationFields
    ...OrganisationDisplay
    contactpersonen {
      ...ContactpersoonFields
      ...InvitationDates
    }
  }
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<RestoreOrganisationMutation, RestoreOrganisationMutationVariables>;
export const DiscardPendingChangesDocument = new TypedDocumentString(`
    mutation DiscardPendingChanges($id: ID!) {
  discardPendingChanges(id: $id) {
    ...OrganisationResult
  }
}
    fragment SyncProblemFields on SyncProblem {
  code
  message
  subject
}
fragment SyncFields on Sync {
  state
  checkedAt
  problems {
    ...SyncProblemFields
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
fragment InvitationDates on Contactpersoon {
  invitationSentAt
  invitationExpiresAt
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
fragment OrganisationDisplay on Organisation {
  logoUrl
  viewerCanManage
  viewerCanSetStatus
}
fragment OrganisationResult on OrganisationPayload {
  organisationId
  organisation {
    ...OrganisationFields
    ...OrganisationDisplay
    contactpersonen {
      ...ContactpersoonFields
      ...InvitationDates
    }
  }
  sync {
    ...SyncFields
  }
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<DiscardPendingChangesMutation, DiscardPendingChangesMutationVariables>;
export const ApiKeysDocument = new TypedDocumentString(`
    query ApiKeys($organisationId: ID) {
  apiKeys(organisationId: $organisationId) {
    ...ApiKeyFields
  }
}
    fragment ApiKeyFields on ApiKey {
  id
  name
  access
  organisation {
    id
    naam
  }
  createdAt
  createdBy {
    username
    displayName
  }
  expiresAt
  lastUsedAt
}`) as unknown as TypedDocumentString<ApiKeysQuery, ApiKeysQueryVariables>;
export const CreateApiKeyDocument = new TypedDocumentString(`
    mutation CreateApiKey($input: ApiKeyInput!) {
  createApiKey(input: $input) {
    ...ApiKeyResult
  }
}
    fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment ApiKeyFields on ApiKey {
  id
  name
  access
  organisation {
    id
    naam
  }
  createdAt
  createdBy {
    username
    displayName
  }
  expiresAt
  lastUsedAt
}
fragment ApiKeyResult on ApiKeyPayload {
  apiKey {
    ...ApiKeyFields
  }
  secret
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<CreateApiKeyMutation, CreateApiKeyMutationVariables>;
export const RevokeApiKeyDocument = new TypedDocumentString(`
    mutation RevokeApiKey($id: ID!) {
  revokeApiKey(id: $id) {
    ...ApiKeyResult
  }
}
    fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment ApiKeyFields on ApiKey {
  id
  name
  access
  organisation {
    id
    naam
  }
  createdAt
  createdBy {
    username
    displayName
  }
  expiresAt
  lastUsedAt
}
fragment ApiKeyResult on ApiKeyPayload {
  apiKey {
    ...ApiKeyFields
  }
  secret
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<RevokeApiKeyMutation, RevokeApiKeyMutationVariables>;
export const WebhooksDocument = new TypedDocumentString(`
    query Webhooks {
  webhooks {
    ...WebhookFields
  }
}
    fragment WebhookFields on Webhook {
  id
  url
  actions
  enabled
  lastError
  backlog
}`) as unknown as TypedDocumentString<WebhooksQuery, WebhooksQueryVariables>;
export const CreateWebhookDocument = new TypedDocumentString(`
    mutation CreateWebhook($input: WebhookInput!) {
  createWebhook(input: $input) {
    ...WebhookResult
  }
}
    fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment WebhookFields on Webhook {
  id
  url
  actions
  enabled
  lastError
  backlog
}
fragment WebhookResult on WebhookPayload {
  webhook {
    ...WebhookFields
  }
  secret
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<CreateWebhookMutation, CreateWebhookMutationVariables>;
export const ResumeWebhookDocument = new TypedDocumentString(`
    mutation ResumeWebhook($id: ID!) {
  resumeWebhook(id: $id) {
    ...WebhookResult
  }
}
    fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment WebhookFields on Webhook {
  id
  url
  actions
  enabled
  lastError
  backlog
}
fragment WebhookResult on WebhookPayload {
  webhook {
    ...WebhookFields
  }
  secret
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<ResumeWebhookMutation, ResumeWebhookMutationVariables>;
export const RotateWebhookSecretDocument = new TypedDocumentString(`
    mutation RotateWebhookSecret($id: ID!) {
  rotateWebhookSecret(id: $id) {
    ...WebhookResult
  }
}
    fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment WebhookFields on Webhook {
  id
  url
  actions
  enabled
  lastError
  backlog
}
fragment WebhookResult on WebhookPayload {
  webhook {
    ...WebhookFields
  }
  secret
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<RotateWebhookSecretMutation, RotateWebhookSecretMutationVariables>;
export const DeleteWebhookDocument = new TypedDocumentString(`
    mutation DeleteWebhook($id: ID!) {
  deleteWebhook(id: $id) {
    ...WebhookResult
  }
}
    fragment UserErrorFields on UserError {
  code
  field
  message
}
fragment WebhookFields on Webhook {
  id
  url
  actions
  enabled
  lastError
  backlog
}
fragment WebhookResult on WebhookPayload {
  webhook {
    ...WebhookFields
  }
  secret
  userErrors {
    ...UserErrorFields
  }
}`) as unknown as TypedDocumentString<DeleteWebhookMutation, DeleteWebhookMutationVariables>;
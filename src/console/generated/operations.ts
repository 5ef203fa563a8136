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

/** The language of a message. */
export type Language =
  /** English. */
  | 'EN'
  /** Dutch. */
  | 'NL';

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

export type MeQueryVariables = Exact<{ [key: string]: never; }>;


export type MeQuery = { viewer: { contactpersonen: Array<{ id: string, displayName: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, suspended: boolean, invitation: InvitationState, invitationExpiresAt: string | null, accessReviewDue: boolean | null, accessReviewedAt: string | null, organisation: { id: string, naam: string } | null, user: { username: string, enabled: boolean, lastLogin: string | null } | null }> } | null };

export type PartyQueryVariables = Exact<{
  id: string;
}>;


export type PartyQuery = { organisation: { type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, review: { state: ReviewState } | null, mergedInto: { id: string, naam: string } | null } | null };

export type MergePreviewMutationVariables = Exact<{
  sourceIds: Array<string> | string;
  targetId: string;
  language: Language;
}>;


export type MergePreviewMutation = { mergeOrganisations: { fingerprint: string | null, gainAccess: Array<string>, steps: Array<{ kind: string, description: string }>, userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type ErasurePreviewMutationVariables = Exact<{
  email: string;
  language: Language;
}>;


export type ErasurePreviewMutation = { erasePerson: { fingerprint: string | null, remains: Array<string>, steps: Array<{ kind: string, description: string }>, userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type NamedFragment = { id: string, naam: string };

export type StandingFragment = { status: OrganisationStatus, deleted: boolean, review: { state: ReviewState } | null, mergedInto: { id: string, naam: string } | null };

export type ListedFragment = { type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, review: { state: ReviewState } | null, mergedInto: { id: string, naam: string } | null };

export type PagingFragment = { hasNextPage: boolean, hasPreviousPage: boolean, startCursor: string | null, endCursor: string | null };

export type StepFragment = { kind: string, description: string };

export type ObjectionFragment = { field: Array<string> | null, message: string };

export type ChangesSubscriptionVariables = Exact<{ [key: string]: never; }>;


export type ChangesSubscription = { organisationEvents: { event: { id: string } } };

export type HeldFragment = { id: string, kind: string, from: string | null, to: string | null, roles: Array<Role>, canReject: boolean, contactpersoon: { id: string, displayName: string } | null };

export type TroubledFragment = { type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, sync: { state: SyncState, problems: Array<{ code: string, subject: string | null, message: string }> } | null, heldChanges: Array<{ id: string, kind: string, from: string | null, to: string | null, roles: Array<Role>, canReject: boolean, contactpersoon: { id: string, displayName: string } | null }> | null, review: { state: ReviewState } | null, mergedInto: { id: string, naam: string } | null };

export type AttentionQueryVariables = Exact<{
  filter: OrganisationFilter;
  language: Language;
  first?: number | null | undefined;
  after?: string | null | undefined;
  last?: number | null | undefined;
  before?: string | null | undefined;
}>;


export type AttentionQuery = { organisations: { totalCount: number, pageInfo: { hasNextPage: boolean, hasPreviousPage: boolean, startCursor: string | null, endCursor: string | null }, nodes: Array<{ type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, sync: { state: SyncState, problems: Array<{ code: string, subject: string | null, message: string }> } | null, heldChanges: Array<{ id: string, kind: string, from: string | null, to: string | null, roles: Array<Role>, canReject: boolean, contactpersoon: { id: string, displayName: string } | null }> | null, review: { state: ReviewState } | null, mergedInto: { id: string, naam: string } | null }> }, pending: { totalCount: number } };

export type SubjectsQueryVariables = Exact<{
  id: string;
}>;


export type SubjectsQuery = { organisation: { contactpersonen: Array<{ id: string, displayName: string, user: { username: string } | null }> | null } | null };

export type DoublesQueryVariables = Exact<{ [key: string]: never; }>;


export type DoublesQuery = { duplicates: Array<{ field: string, key: string, organisations: Array<{ type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, review: { state: ReviewState } | null, mergedInto: { id: string, naam: string } | null }>, users: Array<{ username: string, contactpersonen: Array<{ id: string, organisation: { id: string, naam: string } | null }> }> }> | null };

export type AdoptionPreviewMutationVariables = Exact<{
  id: string;
  language: Language;
}>;


export type AdoptionPreviewMutation = { adoptOrganisation: { steps: Array<{ kind: string, description: string }>, userErrors: Array<{ field: Array<string> | null, message: string }> } };

export type DirectoryQueryVariables = Exact<{
  filter?: OrganisationFilter | null | undefined;
  orderBy?: OrganisationOrder;
  first?: number | null | undefined;
  after?: string | null | undefined;
  last?: number | null | undefined;
  before?: string | null | undefined;
}>;


export type DirectoryQuery = { organisations: { totalCount: number, pageInfo: { hasNextPage: boolean, hasPreviousPage: boolean, startCursor: string | null, endCursor: string | null }, nodes: Array<{ type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, review: { state: ReviewState } | null, mergedInto: { id: string, naam: string } | null }> } };

export type EventFragment = { id: string, at: string, action: string, actor: string, actorName: string | null, subject: string | null, subjectName: string | null, details: Record<string, unknown> | null, organisation: { id: string, naam: string } | null };

export type HistoryQueryVariables = Exact<{
  organisationId?: string | null | undefined;
  filter?: AuditEventFilter | null | undefined;
  first?: number | null | undefined;
  after?: string | null | undefined;
  last?: number | null | undefined;
  before?: string | null | undefined;
}>;


export type HistoryQuery = { auditEvents: { pageInfo: { hasNextPage: boolean, hasPreviousPage: boolean, startCursor: string | null, endCursor: string | null }, nodes: Array<{ id: string, at: string, action: string, actor: string, actorName: string | null, subject: string | null, subjectName: string | null, details: Record<string, unknown> | null, organisation: { id: string, naam: string } | null }> } };

export type WaitingQueryVariables = Exact<{ [key: string]: never; }>;


export type WaitingQuery = { registrations: { totalCount: number }, degraded: { totalCount: number, nodes: Array<{ viewerCanManage: boolean, id: string, naam: string }> }, asked: { nodes: Array<{ id: string, naam: string, joinRequests: Array<{ id: string }> | null }> } };

export type AccessDueQueryVariables = Exact<{
  organisationId: string;
}>;


export type AccessDueQuery = { contactpersonen: { totalCount: number } };

export type OldestWaitingQueryVariables = Exact<{ [key: string]: never; }>;


export type OldestWaitingQuery = { organisations: { nodes: Array<{ createdAt: string | null, type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, review: { state: ReviewState } | null, mergedInto: { id: string, naam: string } | null }> } };

export type PublicCountsQueryVariables = Exact<{ [key: string]: never; }>;


export type PublicCountsQuery = { statistics: { organisations: Array<{ type: OrganisationType | null, count: number }> } };

export type RequestFragment = { id: string, displayName: string, email: string, functie: string | null, message: string | null, createdAt: string };

export type KeysQueryVariables = Exact<{
  organisationId?: string | null | undefined;
}>;


export type KeysQuery = { apiKeys: Array<{ id: string, name: string, access: ApiKeyAccess, expiresAt: string, lastUsedAt: string | null, organisation: { id: string, naam: string } | null, createdBy: { displayName: string } | null }> };

export type ProfileFragment = { beschrijving: string | null, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, kvkNummer: string | null, cbsCode: string | null, createdAt: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean, type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, owner: { username: string, displayName: string } | null, review: { reason: string | null, decidedAt: string | null, state: ReviewState } | null, possibleDuplicates: Array<{ reasons: Array<string>, organisation: { type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, review: { state: ReviewState } | null, mergedInto: { id: string, naam: string } | null } }> | null, registeredBy: { displayName: string } | null, joinRequests: Array<{ id: string, displayName: string, email: string, functie: string | null, message: string | null, createdAt: string }> | null, deelnames: Array<{ type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, review: { state: ReviewState } | null, mergedInto: { id: string, naam: string } | null }>, sync: { state: SyncState, problems: Array<{ code: string, subject: string | null, message: string }> } | null, heldChanges: Array<{ id: string, kind: string, from: string | null, to: string | null, roles: Array<Role>, canReject: boolean, contactpersoon: { id: string, displayName: string } | null }> | null, mergedInto: { id: string, naam: string } | null };

export type OrganisationQueryVariables = Exact<{
  id: string;
  language: Language;
}>;


export type OrganisationQuery = { organisation: { beschrijving: string | null, website: string | null, email: string | null, telefoon: string | null, adres: string | null, postcode: string | null, kvkNummer: string | null, cbsCode: string | null, createdAt: string | null, viewerCanManage: boolean, viewerCanSetStatus: boolean, type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, owner: { username: string, displayName: string } | null, review: { reason: string | null, decidedAt: string | null, state: ReviewState } | null, possibleDuplicates: Array<{ reasons: Array<string>, organisation: { type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, review: { state: ReviewState } | null, mergedInto: { id: string, naam: string } | null } }> | null, registeredBy: { displayName: string } | null, joinRequests: Array<{ id: string, displayName: string, email: string, functie: string | null, message: string | null, createdAt: string }> | null, deelnames: Array<{ type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, review: { state: ReviewState } | null, mergedInto: { id: string, naam: string } | null }>, sync: { state: SyncState, problems: Array<{ code: string, subject: string | null, message: string }> } | null, heldChanges: Array<{ id: string, kind: string, from: string | null, to: string | null, roles: Array<Role>, canReject: boolean, contactpersoon: { id: string, displayName: string } | null }> | null, mergedInto: { id: string, naam: string } | null } | null, successor: { id: string, naam: string } | null };

export type MembersQueryVariables = Exact<{
  id: string;
}>;


export type MembersQuery = { organisation: { deelnemers: Array<{ type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, review: { state: ReviewState } | null, mergedInto: { id: string, naam: string } | null }> } | null };

export type ColleagueFragment = { id: string, displayName: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, suspended: boolean, invitation: InvitationState, invitationExpiresAt: string | null, accessReviewDue: boolean | null, accessReviewedAt: string | null, user: { username: string, enabled: boolean, lastLogin: string | null } | null };

export type PeopleQueryVariables = Exact<{
  filter: ContactpersoonFilter;
  first?: number | null | undefined;
  after?: string | null | undefined;
  last?: number | null | undefined;
  before?: string | null | undefined;
}>;


export type PeopleQuery = { contactpersonen: { totalCount: number, pageInfo: { hasNextPage: boolean, hasPreviousPage: boolean, startCursor: string | null, endCursor: string | null }, nodes: Array<{ id: string, displayName: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, suspended: boolean, invitation: InvitationState, invitationExpiresAt: string | null, accessReviewDue: boolean | null, accessReviewedAt: string | null, user: { username: string, enabled: boolean, lastLogin: string | null } | null }> } };

export type PersonQueryVariables = Exact<{
  id: string;
}>;


export type PersonQuery = { contactpersoon: { id: string, displayName: string, voornaam: string | null, tussenvoegsel: string | null, achternaam: string | null, email: string | null, telefoon: string | null, functie: string | null, roles: Array<Role>, suspended: boolean, invitation: InvitationState, invitationExpiresAt: string | null, accessReviewDue: boolean | null, accessReviewedAt: string | null, organisation: { id: string } | null, user: { username: string, enabled: boolean, lastLogin: string | null } | null } | null };

export type SimilarQueryVariables = Exact<{
  naam?: string | null | undefined;
  kvkNummer?: string | null | undefined;
  cbsCode?: string | null | undefined;
  website?: string | null | undefined;
}>;


export type SimilarQuery = { similarOrganisations: Array<{ reasons: Array<string>, organisation: { type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, review: { state: ReviewState } | null, mergedInto: { id: string, naam: string } | null } }> };

export type HintFragment = { reasons: Array<string>, organisation: { type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, review: { state: ReviewState } | null, mergedInto: { id: string, naam: string } | null } };

export type QueueQueryVariables = Exact<{
  filter: OrganisationFilter;
  orderBy?: OrganisationOrder;
  first?: number | null | undefined;
  after?: string | null | undefined;
  last?: number | null | undefined;
  before?: string | null | undefined;
}>;


export type QueueQuery = { organisations: { totalCount: number, pageInfo: { hasNextPage: boolean, hasPreviousPage: boolean, startCursor: string | null, endCursor: string | null }, nodes: Array<{ createdAt: string | null, website: string | null, kvkNummer: string | null, type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, registeredBy: { displayName: string } | null, contactpersonen: Array<{ id: string, displayName: string, email: string | null }> | null, possibleDuplicates: Array<{ reasons: Array<string>, organisation: { type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, review: { state: ReviewState } | null, mergedInto: { id: string, naam: string } | null } }> | null, review: { state: ReviewState } | null, mergedInto: { id: string, naam: string } | null }> } };

export type RegistrationFragment = { createdAt: string | null, website: string | null, kvkNummer: string | null, type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, registeredBy: { displayName: string } | null, contactpersonen: Array<{ id: string, displayName: string, email: string | null }> | null, possibleDuplicates: Array<{ reasons: Array<string>, organisation: { type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, review: { state: ReviewState } | null, mergedInto: { id: string, naam: string } | null } }> | null, review: { state: ReviewState } | null, mergedInto: { id: string, naam: string } | null };

export type VisitorQueryVariables = Exact<{ [key: string]: never; }>;


export type VisitorQuery = { site: { sandbox: boolean, nextcloudUrl: string | null, passwordResetUrl: string | null }, viewer: { username: string, displayName: string, email: string | null, admin: boolean, reviewer: boolean, contactpersonen: Array<{ id: string, roles: Array<Role>, suspended: boolean, accessReviewDue: boolean | null, organisation: { viewerCanManage: boolean, type: OrganisationType | null, plaats: string | null, logoUrl: string | null, id: string, naam: string, status: OrganisationStatus, deleted: boolean, review: { state: ReviewState } | null, mergedInto: { id: string, naam: string } | null } | null }> } | null };

export type WebhooksQueryVariables = Exact<{ [key: string]: never; }>;


export type WebhooksQuery = { webhooks: Array<{ id: string, url: string, actions: Array<string> | null, enabled: boolean, lastError: string | null, backlog: number }> };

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
export const PagingFragmentDoc = new TypedDocumentString(`
    fragment Paging on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}
    `, {"fragmentName":"Paging"}) as unknown as TypedDocumentString<PagingFragment, unknown>;
export const StepFragmentDoc = new TypedDocumentString(`
    fragment Step on SyncStep {
  kind
  description(language: $language)
}
    `, {"fragmentName":"Step"}) as unknown as TypedDocumentString<StepFragment, unknown>;
export const ObjectionFragmentDoc = new TypedDocumentString(`
    fragment Objection on UserError {
  field
  message(language: $language)
}
    `, {"fragmentName":"Objection"}) as unknown as TypedDocumentString<ObjectionFragment, unknown>;
export const NamedFragmentDoc = new TypedDocumentString(`
    fragment Named on Organisation {
  id
  naam
}
    `, {"fragmentName":"Named"}) as unknown as TypedDocumentString<NamedFragment, unknown>;
export const EventFragmentDoc = new TypedDocumentString(`
    fragment Event on AuditEvent {
  id
  at
  action
  actor
  actorName
  subject
  subjectName
  details
  organisation {
    ...Named
  }
}
    fragment Named on Organisation {
  id
  naam
}`, {"fragmentName":"Event"}) as unknown as TypedDocumentString<EventFragment, unknown>;
export const StandingFragmentDoc = new TypedDocumentString(`
    fragment Standing on Organisation {
  status
  deleted
  review {
    state
  }
  mergedInto {
    ...Named
  }
}
    fragment Named on Organisation {
  id
  naam
}`, {"fragmentName":"Standing"}) as unknown as TypedDocumentString<StandingFragment, unknown>;
export const ListedFragmentDoc = new TypedDocumentString(`
    fragment Listed on Organisation {
  ...Named
  ...Standing
  type
  plaats
  logoUrl
}
    fragment Named on Organisation {
  id
  naam
}
fragment Standing on Organisation {
  status
  deleted
  review {
    state
  }
  mergedInto {
    ...Named
  }
}`, {"fragmentName":"Listed"}) as unknown as TypedDocumentString<ListedFragment, unknown>;
export const HeldFragmentDoc = new TypedDocumentString(`
    fragment Held on HeldChange {
  id
  kind
  from
  to
  roles
  canReject
  contactpersoon {
    id
    displayName
  }
}
    `, {"fragmentName":"Held"}) as unknown as TypedDocumentString<HeldFragment, unknown>;
export const TroubledFragmentDoc = new TypedDocumentString(`
    fragment Troubled on Organisation {
  ...Listed
  sync {
    state
    problems {
      code
      subject
      message(language: $language)
    }
  }
  heldChanges {
    ...Held
  }
}
    fragment Named on Organisation {
  id
  naam
}
fragment Standing on Organisation {
  status
  deleted
  review {
    state
  }
  mergedInto {
    ...Named
  }
}
fragment Listed on Organisation {
  ...Named
  ...Standing
  type
  plaats
  logoUrl
}
fragment Held on HeldChange {
  id
  kind
  from
  to
  roles
  canReject
  contactpersoon {
    id
    displayName
  }
}`, {"fragmentName":"Troubled"}) as unknown as TypedDocumentString<TroubledFragment, unknown>;
export const HintFragmentDoc = new TypedDocumentString(`
    fragment Hint on DuplicateHint {
  reasons
  organisation {
    ...Listed
  }
}
    fragment Named on Organisation {
  id
  naam
}
fragment Standing on Organisation {
  status
  deleted
  review {
    state
  }
  mergedInto {
    ...Named
  }
}
fragment Listed on Organisation {
  ...Named
  ...Standing
  type
  plaats
  logoUrl
}`, {"fragmentName":"Hint"}) as unknown as TypedDocumentString<HintFragment, unknown>;
export const RequestFragmentDoc = new TypedDocumentString(`
    fragment Request on JoinRequest {
  id
  displayName
  email
  functie
  message
  createdAt
}
    `, {"fragmentName":"Request"}) as unknown as TypedDocumentString<RequestFragment, unknown>;
export const ProfileFragmentDoc = new TypedDocumentString(`
    fragment Profile on Organisation {
  ...Listed
  ...Troubled
  beschrijving
  website
  email
  telefoon
  adres
  postcode
  kvkNummer
  cbsCode
  createdAt
  viewerCanManage
  viewerCanSetStatus
  owner {
    username
    displayName
  }
  review {
    reason
    decidedAt
  }
  possibleDuplicates {
    ...Hint
  }
  registeredBy {
    displayName
  }
  joinRequests {
    ...Request
  }
  deelnames {
    ...Listed
  }
}
    fragment Named on Organisation {
  id
  naam
}
fragment Standing on Organisation {
  status
  deleted
  review {
    state
  }
  mergedInto {
    ...Named
  }
}
fragment Listed on Organisation {
  ...Named
  ...Standing
  type
  plaats
  logoUrl
}
fragment Held on HeldChange {
  id
  kind
  from
  to
  roles
  canReject
  contactpersoon {
    id
    displayName
  }
}
fragment Troubled on Organisation {
  ...Listed
  sync {
    state
    problems {
      code
      subject
      message(language: $language)
    }
  }
  heldChanges {
    ...Held
  }
}
fragment Request on JoinRequest {
  id
  displayName
  email
  functie
  message
  createdAt
}
fragment Hint on DuplicateHint {
  reasons
  organisation {
    ...Listed
  }
}`, {"fragmentName":"Profile"}) as unknown as TypedDocumentString<ProfileFragment, unknown>;
export const ColleagueFragmentDoc = new TypedDocumentString(`
    fragment Colleague on Contactpersoon {
  id
  displayName
  voornaam
  tussenvoegsel
  achternaam
  email
  telefoon
  functie
  roles
  suspended
  invitation
  invitationExpiresAt
  accessReviewDue
  accessReviewedAt
  user {
    username
    enabled
    lastLogin
  }
}
    `, {"fragmentName":"Colleague"}) as unknown as TypedDocumentString<ColleagueFragment, unknown>;
export const RegistrationFragmentDoc = new TypedDocumentString(`
    fragment Registration on Organisation {
  ...Listed
  createdAt
  website
  kvkNummer
  registeredBy {
    displayName
  }
  contactpersonen {
    id
    displayName
    email
  }
  possibleDuplicates {
    ...Hint
  }
}
    fragment Named on Organisation {
  id
  naam
}
fragment Standing on Organisation {
  status
  deleted
  review {
    state
  }
  mergedInto {
    ...Named
  }
}
fragment Listed on Organisation {
  ...Named
  ...Standing
  type
  plaats
  logoUrl
}
fragment Hint on DuplicateHint {
  reasons
  organisation {
    ...Listed
  }
}`, {"fragmentName":"Registration"}) as unknown as TypedDocumentString<RegistrationFragment, unknown>;
export const MeDocument = new TypedDocumentString(`
    query Me {
  viewer {
    contactpersonen {
      ...Colleague
      organisation {
        ...Named
      }
    }
  }
}
    fragment Named on Organisation {
  id
  naam
}
fragment Colleague on Contactpersoon {
  id
  displayName
  voornaam
  tussenvoegsel
  achternaam
  email
  telefoon
  functie
  roles
  suspended
  invitation
  invitationExpiresAt
  accessReviewDue
  accessReviewedAt
  user {
    username
    enabled
    lastLogin
  }
}`) as unknown as TypedDocumentString<MeQuery, MeQueryVariables>;
export const PartyDocument = new TypedDocumentString(`
    query Party($id: ID!) {
  organisation(id: $id) {
    ...Listed
  }
}
    fragment Named on Organisation {
  id
  naam
}
fragment Standing on Organisation {
  status
  deleted
  review {
    state
  }
  mergedInto {
    ...Named
  }
}
fragment Listed on Organisation {
  ...Named
  ...Standing
  type
  plaats
  logoUrl
}`) as unknown as TypedDocumentString<PartyQuery, PartyQueryVariables>;
export const MergePreviewDocument = new TypedDocumentString(`
    mutation MergePreview($sourceIds: [ID!]!, $targetId: ID!, $language: Language!) {
  mergeOrganisations(sourceIds: $sourceIds, targetId: $targetId, dryRun: true) {
    fingerprint
    gainAccess
    steps {
      ...Step
    }
    userErrors {
      ...Objection
    }
  }
}
    fragment Step on SyncStep {
  kind
  description(language: $language)
}
fragment Objection on UserError {
  field
  message(language: $language)
}`) as unknown as TypedDocumentString<MergePreviewMutation, MergePreviewMutationVariables>;
export const ErasurePreviewDocument = new TypedDocumentString(`
    mutation ErasurePreview($email: String!, $language: Language!) {
  erasePerson(email: $email, dryRun: true) {
    fingerprint
    remains(language: $language)
    steps {
      ...Step
    }
    userErrors {
      ...Objection
    }
  }
}
    fragment Step on SyncStep {
  kind
  description(language: $language)
}
fragment Objection on UserError {
  field
  message(language: $language)
}`) as unknown as TypedDocumentString<ErasurePreviewMutation, ErasurePreviewMutationVariables>;
export const ChangesDocument = new TypedDocumentString(`
    subscription Changes {
  organisationEvents {
    event {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<ChangesSubscription, ChangesSubscriptionVariables>;
export const AttentionDocument = new TypedDocumentString(`
    query Attention($filter: OrganisationFilter!, $language: Language!, $first: Int, $after: String, $last: Int, $before: String) {
  organisations(
    filter: $filter
    first: $first
    after: $after
    last: $last
    before: $before
  ) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...Troubled
    }
  }
  pending: organisations(filter: {syncState: [PENDING]}) {
    totalCount
  }
}
    fragment Named on Organisation {
  id
  naam
}
fragment Standing on Organisation {
  status
  deleted
  review {
    state
  }
  mergedInto {
    ...Named
  }
}
fragment Listed on Organisation {
  ...Named
  ...Standing
  type
  plaats
  logoUrl
}
fragment Paging on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}
fragment Held on HeldChange {
  id
  kind
  from
  to
  roles
  canReject
  contactpersoon {
    id
    displayName
  }
}
fragment Troubled on Organisation {
  ...Listed
  sync {
    state
    problems {
      code
      subject
      message(language: $language)
    }
  }
  heldChanges {
    ...Held
  }
}`) as unknown as TypedDocumentString<AttentionQuery, AttentionQueryVariables>;
export const SubjectsDocument = new TypedDocumentString(`
    query Subjects($id: ID!) {
  organisation(id: $id) {
    contactpersonen {
      id
      displayName
      user {
        username
      }
    }
  }
}
    `) as unknown as TypedDocumentString<SubjectsQuery, SubjectsQueryVariables>;
export const DoublesDocument = new TypedDocumentString(`
    query Doubles {
  duplicates {
    field
    key
    organisations {
      ...Listed
    }
    users {
      username
      contactpersonen {
        id
        organisation {
          ...Named
        }
      }
    }
  }
}
    fragment Named on Organisation {
  id
  naam
}
fragment Standing on Organisation {
  status
  deleted
  review {
    state
  }
  mergedInto {
    ...Named
  }
}
fragment Listed on Organisation {
  ...Named
  ...Standing
  type
  plaats
  logoUrl
}`) as unknown as TypedDocumentString<DoublesQuery, DoublesQueryVariables>;
export const AdoptionPreviewDocument = new TypedDocumentString(`
    mutation AdoptionPreview($id: ID!, $language: Language!) {
  adoptOrganisation(id: $id, dryRun: true) {
    steps {
      ...Step
    }
    userErrors {
      ...Objection
    }
  }
}
    fragment Step on SyncStep {
  kind
  description(language: $language)
}
fragment Objection on UserError {
  field
  message(language: $language)
}`) as unknown as TypedDocumentString<AdoptionPreviewMutation, AdoptionPreviewMutationVariables>;
export const DirectoryDocument = new TypedDocumentString(`
    query Directory($filter: OrganisationFilter, $orderBy: OrganisationOrder! = NAAM, $first: Int, $after: String, $last: Int, $before: String) {
  organisations(
    filter: $filter
    orderBy: $orderBy
    first: $first
    after: $after
    last: $last
    before: $before
  ) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...Listed
    }
  }
}
    fragment Named on Organisation {
  id
  naam
}
fragment Standing on Organisation {
  status
  deleted
  review {
    state
  }
  mergedInto {
    ...Named
  }
}
fragment Listed on Organisation {
  ...Named
  ...Standing
  type
  plaats
  logoUrl
}
fragment Paging on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}`) as unknown as TypedDocumentString<DirectoryQuery, DirectoryQueryVariables>;
export const HistoryDocument = new TypedDocumentString(`
    query History($organisationId: ID, $filter: AuditEventFilter, $first: Int, $after: String, $last: Int, $before: String) {
  auditEvents(
    organisationId: $organisationId
    filter: $filter
    first: $first
    after: $after
    last: $last
    before: $before
  ) {
    pageInfo {
      ...Paging
    }
    nodes {
      ...Event
    }
  }
}
    fragment Named on Organisation {
  id
  naam
}
fragment Paging on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}
fragment Event on AuditEvent {
  id
  at
  action
  actor
  actorName
  subject
  subjectName
  details
  organisation {
    ...Named
  }
}`) as unknown as TypedDocumentString<HistoryQuery, HistoryQueryVariables>;
export const WaitingDocument = new TypedDocumentString(`
    query Waiting {
  registrations: organisations(filter: {review: [WAITING]}) {
    totalCount
  }
  degraded: organisations(filter: {syncState: [DEGRADED]}, first: 10) {
    totalCount
    nodes {
      ...Named
      viewerCanManage
    }
  }
  asked: organisations(filter: {hasJoinRequests: true}, first: 50) {
    nodes {
      ...Named
      joinRequests {
        id
      }
    }
  }
}
    fragment Named on Organisation {
  id
  naam
}`) as unknown as TypedDocumentString<WaitingQuery, WaitingQueryVariables>;
export const AccessDueDocument = new TypedDocumentString(`
    query AccessDue($organisationId: ID!) {
  contactpersonen(
    filter: {organisationId: $organisationId, accessReviewDue: true}
  ) {
    totalCount
  }
}
    `) as unknown as TypedDocumentString<AccessDueQuery, AccessDueQueryVariables>;
export const OldestWaitingDocument = new TypedDocumentString(`
    query OldestWaiting {
  organisations(filter: {review: [WAITING]}, orderBy: OLDEST_FIRST, first: 5) {
    nodes {
      ...Listed
      createdAt
    }
  }
}
    fragment Named on Organisation {
  id
  naam
}
fragment Standing on Organisation {
  status
  deleted
  review {
    state
  }
  mergedInto {
    ...Named
  }
}
fragment Listed on Organisation {
  ...Named
  ...Standing
  type
  plaats
  logoUrl
}`) as unknown as TypedDocumentString<OldestWaitingQuery, OldestWaitingQueryVariables>;
export const PublicCountsDocument = new TypedDocumentString(`
    query PublicCounts {
  statistics {
    organisations {
      type
      count
    }
  }
}
    `) as unknown as TypedDocumentString<PublicCountsQuery, PublicCountsQueryVariables>;
export const KeysDocument = new TypedDocumentString(`
    query Keys($organisationId: ID) {
  apiKeys(organisationId: $organisationId) {
    id
    name
    access
    expiresAt
    lastUsedAt
    organisation {
      ...Named
    }
    createdBy {
      displayName
    }
  }
}
    fragment Named on Organisation {
  id
  naam
}`) as unknown as TypedDocumentString<KeysQuery, KeysQueryVariables>;
export const OrganisationDocument = new TypedDocumentString(`
    query Organisation($id: ID!, $language: Language!) {
  organisation(id: $id) {
    ...Profile
  }
  successor(id: $id) {
    ...Named
  }
}
    fragment Named on Organisation {
  id
  naam
}
fragment Standing on Organisation {
  status
  deleted
  review {
    state
  }
  mergedInto {
    ...Named
  }
}
fragment Listed on Organisation {
  ...Named
  ...Standing
  type
  plaats
  logoUrl
}
fragment Held on HeldChange {
  id
  kind
  from
  to
  roles
  canReject
  contactpersoon {
    id
    displayName
  }
}
fragment Troubled on Organisation {
  ...Listed
  sync {
    state
    problems {
      code
      subject
      message(language: $language)
    }
  }
  heldChanges {
    ...Held
  }
}
fragment Request on JoinRequest {
  id
  displayName
  email
  functie
  message
  createdAt
}
fragment Profile on Organisation {
  ...Listed
  ...Troubled
  beschrijving
  website
  email
  telefoon
  adres
  postcode
  kvkNummer
  cbsCode
  createdAt
  viewerCanManage
  viewerCanSetStatus
  owner {
    username
    displayName
  }
  review {
    reason
    decidedAt
  }
  possibleDuplicates {
    ...Hint
  }
  registeredBy {
    displayName
  }
  joinRequests {
    ...Request
  }
  deelnames {
    ...Listed
  }
}
fragment Hint on DuplicateHint {
  reasons
  organisation {
    ...Listed
  }
}`) as unknown as TypedDocumentString<OrganisationQuery, OrganisationQueryVariables>;
export const MembersDocument = new TypedDocumentString(`
    query Members($id: ID!) {
  organisation(id: $id) {
    deelnemers {
      ...Listed
    }
  }
}
    fragment Named on Organisation {
  id
  naam
}
fragment Standing on Organisation {
  status
  deleted
  review {
    state
  }
  mergedInto {
    ...Named
  }
}
fragment Listed on Organisation {
  ...Named
  ...Standing
  type
  plaats
  logoUrl
}`) as unknown as TypedDocumentString<MembersQuery, MembersQueryVariables>;
export const PeopleDocument = new TypedDocumentString(`
    query People($filter: ContactpersoonFilter!, $first: Int, $after: String, $last: Int, $before: String) {
  contactpersonen(
    filter: $filter
    first: $first
    after: $after
    last: $last
    before: $before
  ) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...Colleague
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}
fragment Colleague on Contactpersoon {
  id
  displayName
  voornaam
  tussenvoegsel
  achternaam
  email
  telefoon
  functie
  roles
  suspended
  invitation
  invitationExpiresAt
  accessReviewDue
  accessReviewedAt
  user {
    username
    enabled
    lastLogin
  }
}`) as unknown as TypedDocumentString<PeopleQuery, PeopleQueryVariables>;
export const PersonDocument = new TypedDocumentString(`
    query Person($id: ID!) {
  contactpersoon(id: $id) {
    ...Colleague
    organisation {
      id
    }
  }
}
    fragment Colleague on Contactpersoon {
  id
  displayName
  voornaam
  tussenvoegsel
  achternaam
  email
  telefoon
  functie
  roles
  suspended
  invitation
  invitationExpiresAt
  accessReviewDue
  accessReviewedAt
  user {
    username
    enabled
    lastLogin
  }
}`) as unknown as TypedDocumentString<PersonQuery, PersonQueryVariables>;
export const SimilarDocument = new TypedDocumentString(`
    query Similar($naam: String, $kvkNummer: String, $cbsCode: String, $website: String) {
  similarOrganisations(
    naam: $naam
    kvkNummer: $kvkNummer
    cbsCode: $cbsCode
    website: $website
  ) {
    ...Hint
  }
}
    fragment Named on Organisation {
  id
  naam
}
fragment Standing on Organisation {
  status
  deleted
  review {
    state
  }
  mergedInto {
    ...Named
  }
}
fragment Listed on Organisation {
  ...Named
  ...Standing
  type
  plaats
  logoUrl
}
fragment Hint on DuplicateHint {
  reasons
  organisation {
    ...Listed
  }
}`) as unknown as TypedDocumentString<SimilarQuery, SimilarQueryVariables>;
export const QueueDocument = new TypedDocumentString(`
    query Queue($filter: OrganisationFilter!, $orderBy: OrganisationOrder! = OLDEST_FIRST, $first: Int, $after: String, $last: Int, $before: String) {
  organisations(
    filter: $filter
    orderBy: $orderBy
    first: $first
    after: $after
    last: $last
    before: $before
  ) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...Registration
    }
  }
}
    fragment Named on Organisation {
  id
  naam
}
fragment Standing on Organisation {
  status
  deleted
  review {
    state
  }
  mergedInto {
    ...Named
  }
}
fragment Listed on Organisation {
  ...Named
  ...Standing
  type
  plaats
  logoUrl
}
fragment Paging on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}
fragment Hint on DuplicateHint {
  reasons
  organisation {
    ...Listed
  }
}
fragment Registration on Organisation {
  ...Listed
  createdAt
  website
  kvkNummer
  registeredBy {
    displayName
  }
  contactpersonen {
    id
    displayName
    email
  }
  possibleDuplicates {
    ...Hint
  }
}`) as unknown as TypedDocumentString<QueueQuery, QueueQueryVariables>;
export const VisitorDocument = new TypedDocumentString(`
    query Visitor {
  site {
    sandbox
    nextcloudUrl
    passwordResetUrl
  }
  viewer {
    username
    displayName
    email
    admin
    reviewer
    contactpersonen {
      id
      roles
      suspended
      accessReviewDue
      organisation {
        ...Listed
        viewerCanManage
      }
    }
  }
}
    fragment Named on Organisation {
  id
  naam
}
fragment Standing on Organisation {
  status
  deleted
  review {
    state
  }
  mergedInto {
    ...Named
  }
}
fragment Listed on Organisation {
  ...Named
  ...Standing
  type
  plaats
  logoUrl
}`) as unknown as TypedDocumentString<VisitorQuery, VisitorQueryVariables>;
export const WebhooksDocument = new TypedDocumentString(`
    query Webhooks {
  webhooks {
    id
    url
    actions
    enabled
    lastError
    backlog
  }
}
    `) as unknown as TypedDocumentString<WebhooksQuery, WebhooksQueryVariables>;
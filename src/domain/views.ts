/**
 * What callers read. A view holds everything; who may see which part is decided later, per request.
 * No view's literal begins with a spread: V8 would give each its own shape, which slows down every read of a field.
 */
import {
  ADMINISTRATORS_GROUP,
  type Account,
  type ContactFields,
  type Entity,
  type Extra,
  type OrganisationFields,
} from './catalogue.js';
import { requesterName, requestsOfOutsiders } from './join-requests.js';
import { deelnamesOf } from './joint-bodies.js';
import { isEmpty } from './json.js';
import { fullName } from './person.js';
import type { Problem, SyncState } from './problems.js';
import {
  contactFields,
  currentContacts,
  isDeleted,
  organisationFields,
  rolesOf,
  statusOf,
  syncStateOf,
  usernameOf,
} from './record-state.js';
import type { ContactRecord, Invitation, JoinRequest, OrganisationRecord } from './records.js';
import { accessCheckedAt, reviewStateOf, type ReviewState } from './review.js';
import { addressOf } from './sameness.js';
import { lastWithdrawal } from './withdrawals.js';

export interface SyncView {
  state: SyncState;
  problems: Problem[];
  checkedAt: Date | null;
}

export interface OrganisationView extends OrganisationFields {
  id: string;
  naam: string;
  active: boolean;
  deleted: boolean;
  createdAt: Date | null;
  updatedAt: Date | null;
  ownerUsername: string | null;
  contacts: ContactView[];
  entity: Entity | null;
  sync: SyncView;
  /** When access was last taken away here; 0 for never. */
  lastWithdrawal: number;
  review: { state: ReviewState; reason: string | null; decidedAt: Date | null };
  registeredBy: string | null;
  /** The target, from the moment that its merge is accepted. */
  successorId: string | null;
  /** That merge is through. */
  merged: boolean;
  deelnameIds: string[];
  ownerContactId: string | null;
  /** Proven ones, which may have lapsed. */
  joinRequests: JoinRequest[];
  /** Built from a registrant's own input, and shown to them alone. */
  receipt: boolean;
}

export interface ContactView extends ContactFields {
  id: string;
  displayName: string;
  username: string | null;
  invitation: Invitation | null;
  suspended: boolean;
  accessReviewedAt: Date | null;
  /** When their access was last confirmed, or else given. Null while they have none to confirm. */
  accessCheckedAt: number | null;
  parent: OrganisationView;
}

export interface UserView extends Omit<Account, 'lastLogin'> {
  admin: boolean;
  managed: boolean;
  lastLogin: Date | null;
}

export interface Page<Node> {
  nodes: Node[];
  cursors: string[];
  hasPreviousPage: boolean;
  hasNextPage: boolean;
  startCursor: string | null;
  endCursor: string | null;
}

export interface CountedPage<Node> extends Page<Node> {
  count: () => number | Promise<number>;
}

export type OrganisationOrder = 'NAAM' | 'NAAM_DESCENDING' | 'NEWEST_FIRST' | 'OLDEST_FIRST' | 'RECENTLY_UPDATED';

export const INVITATION_STATES = ['NONE', 'SENT', 'EXPIRED', 'ACCEPTED'] as const;
export type InvitationState = (typeof INVITATION_STATES)[number];

export function invitationState(invitation: Invitation | null, now: Date): InvitationState {
  if (!invitation) return 'NONE';
  if (invitation.accepted) return 'ACCEPTED';
  if (invitation.undelivered) return 'NONE';
  return new Date(invitation.expiresAt) > now ? 'SENT' : 'EXPIRED';
}

const dateOf = (text: string | null | undefined) => (text ? new Date(text) : null);

export const invitationSentAt = (invitation: Invitation | null) => dateOf(invitation?.sentAt);

/** Null where there is no link to wait for. */
export const invitationExpiresAt = (invitation: Invitation | null) =>
  invitation?.accepted || invitation?.undelivered ? null : dateOf(invitation?.expiresAt);

const filled = (extra: Extra) => Object.fromEntries(Object.entries(extra).filter(([, value]) => !isEmpty(value)));

export const syncView = ({ progress }: OrganisationRecord): SyncView => ({
  state: syncStateOf(progress),
  problems: progress.problems,
  checkedAt: dateOf(progress.checkedAt),
});

export function organisationView(record: OrganisationRecord): OrganisationView {
  const fields = organisationFields(record);
  const status = statusOf(record);
  const view: OrganisationView = {
    id: record.id,
    ...fields,
    naam: fields.naam ?? '',
    status,
    active: status === 'ACTIEF',
    deleted: isDeleted(record),
    extra: filled(fields.extra),
    createdAt: dateOf(record.seen?.createdAt),
    updatedAt: dateOf(record.seen?.updatedAt),
    ownerUsername: record.seen?.owner ?? null,
    contacts: [],
    entity: record.entity,
    sync: syncView(record),
    lastWithdrawal: lastWithdrawal(record.withdrawals),
    review: {
      state: reviewStateOf(record),
      reason: record.rejection?.reason ?? null,
      decidedAt: dateOf(record.rejection?.at ?? record.approvedAt),
    },
    registeredBy: record.registeredBy ?? null,
    successorId: record.merge?.into ?? null,
    merged: record.merge?.closed ?? false,
    deelnameIds: deelnamesOf(record),
    ownerContactId: record.ownerContactId,
    joinRequests: requestsOfOutsiders(record).filter(({ proven }) => proven),
    receipt: false,
  };
  view.contacts = currentContacts(record).map((contact) => contactView(record, contact, view));
  return view;
}

/** While another address is held, the approved one is shown. */
export function shownEmail(contact: ContactRecord): string | null {
  const { email } = contactFields(contact);
  const approved = contact.approved?.address;
  return approved && approved !== email && approved !== addressOf(email) ? approved : email;
}

function contactView(record: OrganisationRecord, contact: ContactRecord, parent: OrganisationView): ContactView {
  const fields = contactFields(contact);
  return {
    id: contact.id,
    ...fields,
    email: shownEmail(contact),
    displayName: fullName(fields) || (fields.email ?? ''),
    roles: rolesOf(contact),
    extra: filled(fields.extra),
    username: record.adopted ? usernameOf(contact) : (contact.link?.username ?? null),
    invitation: contact.invitation,
    suspended: contact.suspended ?? false,
    accessReviewedAt: dateOf(contact.accessReviewedAt),
    accessCheckedAt: accessCheckedAt(contact),
    parent,
  };
}

/** The owner is the manager of an organisation's other contacts. */
export const managerOf = ({ id, parent }: ContactView) =>
  (id !== parent.ownerContactId && parent.contacts.find((other) => other.id === parent.ownerContactId)) || null;

export function userView(account: Account, managed: boolean): UserView {
  const admin = account.groups.includes(ADMINISTRATORS_GROUP);
  return { admin, ...account, managed: managed && !admin, lastLogin: dateOf(account.lastLogin) };
}

export interface HeldChangeView {
  id: string;
  kind: string;
  contactpersoon: ContactView | null;
  from: string | null;
  to: string | null;
  description: string;
  roles: string[];
  onReject: string;
  canReject: boolean;
}

export const joinRequestView = (request: JoinRequest) => ({
  id: request.id,
  displayName: requesterName(request) || request.address,
  email: request.address,
  functie: request.fields.functie,
  message: request.message,
  createdAt: new Date(request.createdAt),
});

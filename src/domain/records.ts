/**
 * The ledger: what the gateway has accepted, approved and last seen. These records are stored as JSON,
 * so a change to their shape, other than a new optional field, needs a migration.
 */
import type {
  Account,
  ContactFields,
  ContactObject,
  Entity,
  OrganisationFields,
  OrganisationObject,
  RegisterObject,
  Role,
  Status,
} from './catalogue.js';
import type { Cause, InvitationPurpose } from './mail.js';
import type { Problem } from './problems.js';
import type { Step } from './steps.js';

/** One object of the register, with the changes that are on their way to it. */
export interface Draft<Fields> {
  /** The last reading. It is the base of each pending value: the value that it was to replace. */
  seen: RegisterObject<Fields> | null;
  /** Accepted, and not yet seen in the register. */
  pending: Partial<Fields>;
  /** Written since the last reading, and not answered. Finding these in the register is no conflict. */
  sent: Partial<Fields>;
}

export interface OrganisationRecord extends Draft<OrganisationFields> {
  id: string;
  /** False for one that was there before the gateway: it is read, and otherwise left alone. */
  adopted: boolean;
  life: 'creating' | 'present' | 'deleting' | 'gone';
  seen: OrganisationObject | null;
  approvedStatus: Status;
  /** It was approved at some time. */
  wasActive: boolean;
  activationAnnounced: boolean;
  firstKnownAt: string;
  ownerContactId: string | null;
  /** Longest-serving first. */
  contacts: ContactRecord[];
  /** Accounts that were let go, and may still have to be disabled or lose groups. */
  formerAccounts: string[];
  entity: Entity | null;
  /** The last values on which object and entity agreed. They tell which side changed since. */
  agreed: Partial<Pick<Entity, 'name' | 'active'>>;
  /** The members that the gateway answers for, and so may remove. */
  ownMembers: string[];
  /** Absent until access is first taken away. */
  withdrawals?: Withdrawals;
  /** The account that was signed in when it was registered. It has no rights here for that. */
  registeredBy?: string;
  approvedAt?: string;
  /** When it was first approved or rejected. Absent for one that never waited. */
  decidedAt?: string;
  rejection?: ReviewRejection;
  /** Accepted changes to its `deelnames`, by joint body: true to take part, false to leave. */
  participation?: Record<string, boolean>;
  /** Of a joint body: the ids in its `deelnemers` that the gateway answers for, and so may remove. */
  ownDeelnemers?: string[];
  joinRequests?: JoinRequest[];
  /** It is the source of a merge. */
  merge?: Merge;
  /** The merges that it is the target of, until nothing refers to their sources any more. */
  takeovers?: Takeover[];
  progress: Progress;
}

export interface ReviewRejection {
  at: string;
  /** Null for a registration that was merged into another. */
  reason: string | null;
  /** It was restored, or came from a backup. It is not cleared out until it is rejected again. */
  kept?: true;
}

export interface JoinRequest {
  id: string;
  address: string;
  fields: Partial<ContactFields>;
  message: string | null;
  createdAt: string;
  /** The mailed link was followed. Until then, anybody may have typed the address. */
  proven: boolean;
}

export interface Merge {
  into: string;
  fingerprint: string;
  /** They are the target's, also while their objects still point here. */
  contactIds: string[];
  /** They stay in the entity until the target has everything. */
  members: string[];
  closed: boolean;
}

export interface Takeover {
  sourceId: string;
  wasApproved: boolean;
  closed: boolean;
  /** Objects that the register refuses to change, and that an administrator has given up. */
  givenUp: string[];
  /** For each person in both: the id of the source's contact, which goes, and that of the one that stays. */
  joinedContacts?: Record<string, string>;
}

/** When access was last taken away, in milliseconds since 1970. An older export must not give it back. */
export interface Withdrawals {
  /** The organisation stopped being active. */
  status?: number;
  /** A contact lost a role or their place, by a digest of their address. */
  people?: Record<string, number>;
  /** A member left this joint body. */
  deelnemers?: number;
  /** Until then, anybody may have lost access without a trace here. */
  unknown?: number;
}

export interface Progress {
  /** Counts accepted changes, so that a running sync notices a new one. */
  version: number;
  /** Who asked for the work that is under way. */
  actor: string;
  /** What kind of caller that was, which decides how much mail may come of it. */
  cause: Cause;
  /** Somebody has lost access here, and Nextcloud may not know yet. Such a sync has a lane of its own. */
  revoking: boolean;
  /** What has yet to be read since a backup was restored. Until the register is, the record grants nothing. */
  recheck: 'register' | 'accounts' | null;
  /** When to sync next; null when there is nothing left to try. */
  dueAt: string | null;
  attempts: number;
  /** Retrying goes on, but has not helped for so long that someone should look. */
  stuck: boolean;
  /** The id is new and nothing was sent yet, so there is nothing upstream to read. */
  untouched: boolean;
  /** Steps that were started and not seen to succeed. */
  unconfirmed: Step[];
  refusals: Refusal[];
  problems: Problem[];
  checkedAt: string | null;
}

export interface Refusal {
  stepKey: string;
  at: string;
  problem: Problem;
}

export interface ContactRecord extends Draft<ContactFields> {
  id: string;
  life: 'creating' | 'present' | 'deleting';
  seen: ContactObject | null;
  /** Its object is to be pointed at this organisation again. */
  returning: { from: string | null } | null;
  /** What access rests on. Null for a contact that was added in the register and awaits approval. */
  approved: { address: string | null; roles: Role[] } | null;
  /** An administrator put this address here, so an existing managed account joins unasked. */
  vouched: boolean;
  link: AccountLink | null;
  invitation: Invitation | null;
  /** It keeps its roles and its account, and they give nothing. */
  suspended?: true;
  accessReviewedAt?: string;
  /** Its object is blanked before it is deleted, since OpenRegister keeps what is deleted. */
  erased?: true;
}

export interface AccountLink {
  username: string;
  /** The contact's address when the link was made. */
  address: string | null;
  /**
   * `invited`: the holder has yet to accept. `named`: only the register says so, which proves nothing.
   * `lost`: the account was deleted, so whatever has its name now may be somebody else's.
   */
  standing: 'member' | 'invited' | 'named' | 'lost';
  /** The holder knows of this membership. */
  announced: boolean;
  /** The organisation whose merge brought them here, for the mail that tells them. */
  mergedFrom?: string;
}

export interface Invitation {
  id: string;
  purpose: InvitationPurpose;
  address: string;
  /** Absent until the mail server has taken the mail. */
  sentAt?: string;
  expiresAt: string;
  accepted: boolean;
  /** `waiting`: the address has had its share of mail. `refused`: the mail server will not take it. */
  undelivered: 'waiting' | 'refused' | null;
}

export interface AccountRecord {
  username: string;
  /** `claimed`: the name is reserved, and the account not yet seen to exist. */
  origin: 'claimed' | 'created' | 'adopted' | 'foreign';
  /** The person that a managed account belongs to. */
  address: string | null;
  /** The contact that names a managed account. */
  madeFor: { organisationId: string; contactId: string } | null;
  /** The name that the gateway last gave it. A name that the holder chose since is left alone. */
  givenName: string | null;
  mayReceivePassword: boolean;
  /** Proven by a link, and not yet seen on the account. */
  pendingEmail: string | null;
  /** Tells the gateway's own disabling from an administrator's. Set before the call is made. */
  disabledByGateway: boolean;
  /** That is only assumed, since a backup was restored, and the account has not been read since. */
  disablingAssumed?: true;
  /** The role groups that a foreign account has for being a contact, and so may lose. */
  grantedGroups: string[];
  seen: Account | null;
}

/** What one contact means for its account. */
export interface Membership {
  organisationId: string;
  contactId: string;
  active: boolean;
  roles: Role[];
  /** False while the organisation is not adopted or rechecked: that grants nothing, but nothing is taken either. */
  proven: boolean;
  /** Its right to name the account: 2 if its organisation was approved, 1 if it never was, 0 if it is deleted. */
  namingRight: number;
}

export const SYSTEM = 'system';
export const ANONYMOUS = 'anonymous';

export interface AuditEntry {
  actor: string;
  action: string;
  organisationId: string | null;
  subject?: string | null;
  details?: Record<string, unknown> | null;
}

export interface AuditEvent extends AuditEntry {
  id: string;
  at: Date;
}

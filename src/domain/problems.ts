import { canonical } from './json.js';
import { worded, type Wording } from './wording.js';

export type ProblemCode =
  | 'NOT_ADOPTED'
  | 'ACCOUNT_NOT_ADOPTED'
  | 'MAIL_REFUSED'
  | 'UNAPPROVED_CHANGE'
  | 'UNUSABLE_ADDRESS'
  | 'DUPLICATE_CONTACT'
  | 'UNPROVEN_USERNAME'
  | 'UNKNOWN_MEMBER'
  | 'DISABLED_BY_HAND'
  | 'ACCOUNT_MISSING'
  | 'ENTITY_FLAG_REFUSED'
  | 'STATUS_SUBSTITUTED'
  | 'STATUS_NOT_STORED'
  | 'VALUE_NOT_STORED'
  | 'SWEEP_STOPPED'
  | 'ERASURE_WAITS'
  | 'UPSTREAM_UNAVAILABLE'
  | 'UPSTREAM_BUSY'
  | 'UPSTREAM_FAILED'
  | 'UPSTREAM_REFUSED'
  | 'CREDENTIAL_REFUSED';

export interface Problem {
  code: ProblemCode;
  message: string;
  /** Absent from what earlier releases stored, so read it with `dutchOf`. */
  dutch?: string;
  subject: string | null;
}

export const problem = (code: ProblemCode, message: Wording, subject: string | null = null): Problem => ({
  code,
  ...worded(message),
  subject,
});

/** The Dutch says nothing new, so a problem is the same one with or without it. */
export const problemKey = ({ code, message, subject }: Problem) => canonical([code, message, subject]);

export const SYNC_STATES = ['IN_SYNC', 'PENDING', 'DEGRADED'] as const;
export type SyncState = (typeof SYNC_STATES)[number];

import type { Generated, Kysely } from 'kysely';
import type { ApiKeyAccess } from '../../domain/api-keys.js';
import type { OrganisationType, Role, Status } from '../../domain/catalogue.js';
import type { SyncState } from '../../domain/problems.js';
import type { ReviewState } from '../../domain/review.js';
import type { InvitationState } from '../../domain/views.js';

/** `record` holds the truth, as JSON. The other columns, and all of `contact`, are derived from it for queries. */
export interface Tables {
  clock: {
    revision: number;
    swept_at: Date | null;
    /** The revision of the last erasure. What was read before it may name somebody who is forgotten. */
    erased_revision: number;
  };
  organisation: {
    id: string;
    revision: number;
    record: string;
    deleted: boolean;
    in_register: boolean;
    status: Status;
    type: OrganisationType | null;
    sync_state: SyncState;
    sort_key: string;
    /** Only for cursors of formats 1 and 2. */
    sort_name: string;
    sort_created: string;
    sort_updated: string;
    created_ms: number;
    problems: string[];
    search_text: string;
    name_key: string | null;
    kvk: string | null;
    cbs: string | null;
    /** The accounts that its sync may lock, in lower case. */
    usernames: string[];
    review: ReviewState;
    /** As `2026-12`, in UTC. */
    created_month: string;
    decision_ms: number | null;
    retained_since_ms: number | null;
    request_lapses_ms: number | null;
    merged: boolean;
    deelnames: string[];
  };
  /** What duplicate hints compare. */
  organisation_key: { key: string; organisation_id: string };
  erasure: { id: string; address: string; due_ms: number; record: string };
  contact: {
    organisation_id: string;
    id: string;
    listed: boolean;
    in_register: boolean;
    approved: boolean;
    sort_key: string;
    /** Only for cursors of formats 1 and 2. */
    sort_name: string;
    search_text: string;
    username: string | null;
    active: boolean;
    proven: boolean;
    roles: Role[];
    naming_right: number;
    invitation: InvitationState;
    invitation_expires_ms: number | null;
    suspended: boolean;
    access_checked_ms: number | null;
  };
  account: {
    username: string;
    revision: number;
    record: string;
    origin: string;
    address: string | null;
    admin: boolean;
    /** Null for an account that the gateway does not manage, like the next. */
    enabled: boolean | null;
    signed_in: boolean | null;
  };
  audit_event: {
    id: Generated<number>;
    at: Generated<Date>;
    actor: string;
    action: string;
    organisation_id: string | null;
    subject: string | null;
    details: string | null;
  };
  /** The newest deleted event of each action in each organisation. The empty id stands for no organisation. */
  pruned_event: { organisation_id: string; action: string; last_id: number };
  invitation_token: {
    hash: string;
    organisation_id: string;
    contact_id: string;
    invitation_id: string;
    expires_at: Date;
  };
  session: { hash: string; username: string; first_login: number | null; started_at: Date; used_at: Date };
  api_key: {
    id: string;
    hash: string;
    name: string;
    access: ApiKeyAccess;
    organisation_id: string | null;
    maker: string;
    first_login: number | null;
    created_at: Date;
    expires_at: Date;
    last_used_at: Date | null;
  };
  idempotency_key: { key: string; input_hash: string; result: string; created_at: Generated<Date> };
  rate_counter: { key: string; count: number; resets_at: Date };
  allowance_use: { id: string; key: string; expires_at: Date };
  person_name: { id: string; person_id: string; name: string; lower_name: string };
  large_value: { organisation_id: string; hash: string; json: string };
  memo: { key: string; value: string };
}

export type Db = Kysely<Tables>;

/** The rows of organisations and contacts that a search finds. */
import { sql, type ExpressionBuilder, type RawBuilder, type SqlBool } from 'kysely';
import type { OrganisationType, Role, Status } from '../../domain/catalogue.js';
import type { SyncState } from '../../domain/problems.js';
import type { ReviewState } from '../../domain/review.js';
import { searchTerms } from '../../domain/search.js';
import type { InvitationState } from '../../domain/views.js';
import { anyOf, containing, identityColumns, isStorable } from './rows.js';
import type { Db, Tables } from './tables.js';

export interface OrganisationSearch {
  activeOnly: boolean;
  /** `unfinished`: those that are not deleted, and the deleted ones that are not in sync. Default: false. */
  deleted?: boolean | 'unfinished';
  /** Null for all. */
  within: string[] | null;
  search?: string | null;
  status?: Status[] | null;
  type?: OrganisationType[] | null;
  syncState?: SyncState[] | null;
  problem?: string[] | null;
  contact?: string | null;
  kvkNummer?: string | null;
  cbsCode?: string | null;
  createdAfter?: Date | null;
  createdBefore?: Date | null;
  review?: ReviewState[] | null;
  /** Those with a request to join that the caller can read, or else all others. */
  joinRequests?: { waiting: boolean; ids: string[] };
}

export interface ContactSearch {
  within: string[] | null;
  search?: string | null;
  roles?: Role[] | null;
  invitation?: InvitationState[] | null;
  /** Those whose access was last checked before this time, or else all others. */
  accessReview?: { due: boolean; checkedBefore: number };
}

type Condition = RawBuilder<SqlBool>;

const allOf = (conditions: Condition[]): Condition => sql`(${sql.join([sql`true`, ...conditions], sql` and `)})`;
const oneOf = (conditions: Condition[]): Condition => sql`(${sql.join([sql`false`, ...conditions], sql` or `)})`;

const holdsAnyOf = (column: string, values: string[]): Condition =>
  sql`${sql.ref(column)} && ${values.filter(isStorable)}::text[]`;

const holdsEveryWord = (search: string) =>
  allOf(searchTerms(search).map((forms) => sql`search_text like any(${forms.map(containing)}::text[])`));

/** Follows from `holdsEveryWord`, and has an index. A word of one or two letters has no trigram. */
const holdsEveryTrigram = (search: string) =>
  allOf(
    searchTerms(search)
      .filter((forms) => forms.every((form) => form.length >= 3))
      .map((forms) => oneOf(forms.map((form) => sql`trigrams(search_text) @> trigrams(${form})`))),
  );

/** The column says SENT of an expired link too, since nothing is written when one expires. */
function hasInvitation(state: InvitationState, now: number): Condition {
  if (state === 'SENT') return sql`(invitation = 'SENT' and invitation_expires_ms > ${now})`;
  if (state === 'EXPIRED') return sql`(invitation = 'SENT' and invitation_expires_ms <= ${now})`;
  return sql`invitation = ${state}`;
}

export const isUnfinishedOrLiving = (eb: ExpressionBuilder<Tables, 'organisation'>) =>
  eb('deleted', '=', false).or('sync_state', '!=', 'IN_SYNC');

export function findOrganisations(db: Db, wanted: OrganisationSearch) {
  const { activeOnly, deleted = false, within, search, status, type, syncState, problem, contact } = wanted;
  const { kvkNummer, cbsCode, createdAfter, createdBefore, review, joinRequests } = wanted;
  const { kvk, cbs } = identityColumns({ kvkNummer, cbsCode });
  let query = db
    .selectFrom('organisation')
    .where((eb) => (deleted === 'unfinished' ? isUnfinishedOrLiving(eb) : eb('deleted', '=', deleted)));
  if (activeOnly) query = query.where('status', '=', 'ACTIEF');
  if (within) query = query.where('id', '=', anyOf(within));
  if (search) query = query.where(holdsEveryWord(search));
  if (status?.length) query = query.where('status', '=', anyOf(status));
  if (type?.length) query = query.where('type', '=', anyOf(type));
  if (syncState?.length) query = query.where('sync_state', '=', anyOf(syncState));
  if (review?.length) query = query.where('review', '=', anyOf(review));
  if (joinRequests) query = query.where(sql<boolean>`(id = ${anyOf(joinRequests.ids)}) = ${joinRequests.waiting}`);
  if (problem?.length) query = query.where(holdsAnyOf('problems', problem));
  // Punctuation alone has no key, and finds nothing.
  if (kvkNummer?.trim()) query = query.where('kvk', '=', kvk ?? '');
  if (cbsCode?.trim()) query = query.where('cbs', '=', cbs ?? '');
  if (createdAfter) query = query.where('created_ms', '>', createdAfter.getTime());
  if (createdBefore) query = query.where('created_ms', '<', createdBefore.getTime());
  if (contact?.trim()) {
    const contacts = findContacts(db, { within, search: contact }).where(holdsEveryTrigram(contact));
    query = query.where('id', 'in', contacts.select('organisation_id'));
  }
  return query;
}

export function findContacts(db: Db, { within, search, roles, invitation, accessReview }: ContactSearch) {
  let query = db.selectFrom('contact').where('listed', '=', true);
  if (within) query = query.where('organisation_id', '=', anyOf(within));
  if (search) query = query.where(holdsEveryWord(search));
  if (roles?.length) query = query.where(holdsAnyOf('roles', roles));
  if (accessReview) {
    const isDue = sql<boolean>`access_checked_ms <= ${accessReview.checkedBefore}`;
    query = query.where(accessReview.due ? isDue : sql<boolean>`(${isDue}) is not true`);
  }
  if (invitation?.length) query = query.where(oneOf(invitation.map((state) => hasInvitation(state, Date.now()))));
  return query;
}

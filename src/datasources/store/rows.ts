/** How records become rows. */
import { sql, type Insertable } from 'kysely';
import { hintKeys } from '../../domain/duplicate-hints.js';
import { lapsesAt } from '../../domain/join-requests.js';
import { deelnamesOf } from '../../domain/joint-bodies.js';
import { unique } from '../../domain/lists.js';
import { fullName } from '../../domain/person.js';
import {
  accountsInvolved,
  contactFields,
  isAdministrator,
  isDeleted,
  isManaged,
  membershipOf,
  organisationFields,
  rolesOf,
  statusOf,
  syncStateOf,
} from '../../domain/record-state.js';
import type { AccountRecord, ContactRecord, OrganisationRecord } from '../../domain/records.js';
import { accessCheckedAt, retainedSince, reviewStateOf } from '../../domain/review.js';
import { keyOf, type Identifiers } from '../../domain/sameness.js';
import { searchTextOfOrganisation, searchTextOfPerson, sortKey } from '../../domain/search.js';
import { withoutAccents } from '../../domain/text.js';
import { invitationExpiresAt, invitationState, shownEmail } from '../../domain/views.js';
import type { Tables } from './tables.js';

export const ROWS_A_STATEMENT = 200;

/** Keeps index entries small, whatever the register holds. */
const indexed = (key: string) => key.slice(0, 255).toWellFormed();

export const indexedUsername = (username: string) => indexed(username.toLowerCase());

/** The order of formats 1 and 2, in which their cursors go on. */
const formerSortKey = (name: string) =>
  withoutAccents(name.toWellFormed())
    .toLowerCase()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();

export function identityColumns(fields: Identifiers) {
  const column = (field: Parameters<typeof keyOf>[1]) => {
    const key = keyOf(fields, field);
    return key && indexed(key);
  };
  return { name_key: column('naam'), kvk: column('kvkNummer'), cbs: column('cbsCode') };
}

export function organisationKeys(record: OrganisationRecord) {
  const fields = organisationFields(record);
  return {
    sort_key: indexed(sortKey(fields.naam ?? '')),
    sort_name: indexed(formerSortKey(fields.naam ?? '')),
    search_text: searchTextOfOrganisation(fields),
    ...identityColumns(fields),
  };
}

export function contactKeys(contact: ContactRecord) {
  const fields = contactFields(contact);
  const name = [fields.achternaam, fields.voornaam].join(' ');
  return {
    sort_key: indexed(sortKey(name)),
    sort_name: indexed(formerSortKey(name)),
    search_text: searchTextOfPerson(fullName(fields), shownEmail(contact)),
  };
}

/** Until its object is made, an organisation counts as made and written when it was registered. */
export function organisationFilterColumns({ seen, firstKnownAt, progress }: OrganisationRecord) {
  const timeOf = (text?: string | null) => Date.parse(text ?? '') || Date.parse(firstKnownAt) || 0;
  return {
    created_ms: timeOf(seen?.createdAt),
    sort_updated: new Date(timeOf(seen?.updatedAt)).toISOString(),
    problems: unique(progress.problems.map(({ code }) => code)),
  };
}

export const contactFilterColumns = (contact: ContactRecord) => ({
  roles: rolesOf(contact),
  // As it was before any link expired.
  invitation: invitationState(contact.invitation, new Date(0)),
  invitation_expires_ms: invitationExpiresAt(contact.invitation)?.getTime() ?? null,
});

export const accountFilterColumns = (record: AccountRecord) => ({ admin: isAdministrator(record) });

export function organisationLifeColumns(record: OrganisationRecord) {
  const { decidedAt, joinRequests } = record;
  const { created_ms } = organisationFilterColumns(record);
  return {
    review: reviewStateOf(record),
    created_month: new Date(created_ms).toISOString().slice(0, 7),
    decision_ms: decidedAt ? Math.max(0, Date.parse(decidedAt) - Date.parse(record.firstKnownAt)) : null,
    retained_since_ms: retainedSince(record),
    request_lapses_ms: joinRequests?.length ? Math.min(...joinRequests.map(lapsesAt)) : null,
    merged: record.merge !== undefined,
    deelnames: isDeleted(record) ? [] : deelnamesOf(record).filter(isStorable).map(indexed),
  };
}

export const contactLifeColumns = (contact: ContactRecord) => ({
  suspended: contact.suspended ?? false,
  access_checked_ms: accessCheckedAt(contact),
});

export function accountLifeColumns(record: AccountRecord) {
  const seen = isManaged(record) && !isAdministrator(record) ? record.seen : null;
  return { enabled: seen && seen.enabled, signed_in: seen && seen.lastLogin !== null };
}

export const storedHintKeys = (keys: string[]) => unique(keys.map((key) => storable(indexed(key))));

export const hintKeyRows = (record: OrganisationRecord): Tables['organisation_key'][] =>
  storedHintKeys(hintKeys(record)).map((key) => ({ key, organisation_id: record.id }));

export function organisationRow(record: OrganisationRecord, revision: number): Insertable<Tables['organisation']> {
  return {
    id: record.id,
    revision,
    record: JSON.stringify(record),
    deleted: isDeleted(record),
    in_register: record.life === 'present',
    status: statusOf(record),
    type: organisationFields(record).type,
    sync_state: syncStateOf(record.progress),
    sort_created: record.firstKnownAt,
    ...organisationKeys(record),
    ...organisationFilterColumns(record),
    ...organisationLifeColumns(record),
    usernames: accountsInvolved(record).filter(isStorable).map(indexedUsername),
  };
}

export function contactRows(record: OrganisationRecord): Tables['contact'][] {
  return record.contacts.map((contact) => {
    const membership = membershipOf(record, contact);
    const here = contact.seen === null || contact.seen.organisationId === record.id;
    return {
      organisation_id: record.id,
      id: contact.id,
      listed: contact.life !== 'deleting',
      in_register: contact.life === 'present' && here,
      approved: contact.approved !== null && here,
      ...contactKeys(contact),
      ...contactFilterColumns(contact),
      ...contactLifeColumns(contact),
      username: membership && (contact.link?.username ?? null),
      active: membership?.active ?? false,
      proven: membership?.proven ?? false,
      naming_right: membership?.namingRight ?? 0,
    };
  });
}

export const accountRow = (record: AccountRecord, revision: number): Tables['account'] => ({
  username: record.username,
  revision,
  record: JSON.stringify(record),
  origin: record.origin,
  address: record.address,
  ...accountFilterColumns(record),
  ...accountLifeColumns(record),
});

/** PostgreSQL's text cannot hold these, so nothing is stored under such a key. */
export const isStorable = (key: string) => !key.includes('\0') && key.isWellFormed();

export const storable = (text: string) => text.toWellFormed().replaceAll('\0', '\uFFFD');

export const anyOf = <Value extends string>(values: readonly Value[]) =>
  sql<Value>`any(${values.filter(isStorable)}::text[])`;

/** As a pattern for `like`. */
export const containing = (text: string) => `%${text.replace(/[\\%_]/g, '\\$&')}%`;

/** How records become rows. */
import { sql, type Insertable } from 'kysely';
import { fullName } from '../../domain/person.js';
import {
  accountsInvolved,
  contactFields,
  isDeleted,
  membershipOf,
  organisationFields,
  statusOf,
  syncStateOf,
} from '../../domain/record-state.js';
import type { AccountRecord, OrganisationRecord } from '../../domain/records.js';
import { folded } from '../../domain/text.js';
import { shownEmail } from '../../domain/views.js';
import type { Tables } from './tables.js';

export const ROWS_A_STATEMENT = 200;

/** Keeps index entries small, whatever the register holds. */
export const indexed = (text: string) => folded(text).slice(0, 255).toWellFormed();

export const indexedUsername = (username: string) => username.toLowerCase().slice(0, 255).toWellFormed();

const searchText = (parts: (string | null)[]) => folded(parts.join(' '));

export function organisationRow(record: OrganisationRecord, revision: number): Insertable<Tables['organisation']> {
  const { naam, type, plaats, kvkNummer, cbsCode } = organisationFields(record);
  return {
    id: record.id,
    revision,
    record: JSON.stringify(record),
    deleted: isDeleted(record),
    in_register: record.life === 'present',
    status: statusOf(record),
    type,
    sync_state: syncStateOf(record.progress),
    sort_name: indexed(naam ?? ''),
    sort_created: record.firstKnownAt,
    search_text: searchText([naam, plaats, kvkNummer, cbsCode]),
    kvk: kvkNummer && indexed(kvkNummer),
    cbs: cbsCode && indexed(cbsCode),
    usernames: accountsInvolved(record).filter(isStorable).map(indexedUsername),
  };
}

export function contactRows(record: OrganisationRecord): Tables['contact'][] {
  return record.contacts.map((contact) => {
    const fields = contactFields(contact);
    const membership = membershipOf(record, contact);
    const here = contact.seen === null || contact.seen.organisationId === record.id;
    return {
      organisation_id: record.id,
      id: contact.id,
      listed: contact.life !== 'deleting',
      in_register: contact.life === 'present' && here,
      approved: contact.approved !== null && here,
      sort_name: indexed([fields.achternaam, fields.voornaam].join(' ')),
      search_text: searchText([fullName(fields), shownEmail(contact)]),
      username: membership && (contact.link?.username ?? null),
      active: membership?.active ?? false,
      proven: membership?.proven ?? false,
      roles: membership?.roles ?? [],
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
});

/** PostgreSQL's text cannot hold these, so nothing is stored under such a key. */
export const isStorable = (key: string) => !key.includes('\0') && key.isWellFormed();

export const storable = (text: string) => text.toWellFormed().replaceAll('\0', '\uFFFD');

export const anyOf = <Value extends string>(values: readonly Value[]) =>
  sql<Value>`any(${values.filter(isStorable)}::text[])`;

/** What a row did, read from the organisation before and after it. So it also holds what the row did not ask for. */
import { CONTACT_TEXTS, ORGANISATION_TEXTS, type Extra, type Role } from '../../domain/catalogue.js';
import { canonical, isEmpty } from '../../domain/json.js';
import { comparable, referenceIn, withReferences } from '../../domain/large-values.js';
import { approvedContacts, isActive, usernameOf } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import type { ContactView, OrganisationView } from '../../domain/views.js';
import { shortened } from '../input/shortened.js';

export interface FieldChange {
  field: string[];
  from: string | null;
  to: string | null;
  widensAccess: boolean;
}

export interface ContactChanges {
  /** Its place in the row. */
  index: number;
  before: ContactView | undefined;
  after: ContactView;
  changes: FieldChange[];
}

/** Paths start at the organisation, or at the contact. */
export interface RowChanges {
  own: FieldChange[];
  contacts: ContactChanges[];
}

const ORGANISATION_FIELDS = ['status', 'type', ...ORGANISATION_TEXTS] as const;
const CONTACT_FIELDS = [...CONTACT_TEXTS, 'roles'] as const;
/** A quarter of an answer, which leaves room for the rows' errors and sync problems. */
const MAX_BYTES = 4 * 1_048_576;

/** `places` gives the place in the row of each contact that it added or changed, by the contact's id. */
export function changesBetween(
  before: OrganisationView | undefined,
  after: OrganisationView,
  places: ReadonlyMap<string, number>,
): RowChanges {
  const earlier = new Map(before?.contacts.map((contact) => [contact.id, contact]));
  const contacts = after.contacts.flatMap((contact) => {
    const [index, old] = [places.get(contact.id), earlier.get(contact.id)];
    return index === undefined ? [] : { index, before: old, after: contact, changes: contactChanges(old, contact) };
  });
  return {
    // An organisation's own address is only told of its activation. No link goes there, so it opens nothing.
    own: differences(ORGANISATION_FIELDS, before, after, (field) => field === 'status' && after.active),
    contacts: contacts.sort((a, b) => a.index - b.index),
  };
}

function contactChanges(before: ContactView | undefined, after: ContactView): FieldChange[] {
  const isGained = (role: Role) => !before?.roles.includes(role);
  const widens = (field: string) => field === 'email' || (field === 'roles' && after.roles.some(isGained));
  return differences(CONTACT_FIELDS, before, after, widens);
}

function differences<Key extends string>(
  keys: readonly Key[],
  before: (Record<Key, string | string[] | null> & { extra: Extra }) | undefined,
  after: Record<Key, string | string[] | null> & { extra: Extra },
  widens: (field: Key) => boolean,
): FieldChange[] {
  const text = (value: string | string[] | null | undefined) => [value].flat().join(', ') || null;
  const plain = keys.flatMap((key) => {
    const [from, to] = [text(before?.[key]), text(after[key])];
    return from === to ? [] : { field: [key], from, to, widensAccess: widens(key) };
  });
  return [...plain, ...extraDifferences(before?.extra ?? {}, after.extra)];
}

function extraDifferences(before: Extra, after: Extra): FieldChange[] {
  const valuesIn = (extra: Extra) => new Map(Object.entries(withReferences({ extra }).extra));
  const [old, current] = [valuesIn(before), valuesIn(after)];
  return [...new Set([...old.keys(), ...current.keys()])].flatMap((name) => {
    const [from, to] = [old.get(name), current.get(name)];
    if (comparable(from) === comparable(to)) return [];
    return { field: ['extra', name], from: extraText(from), to: extraText(to), widensAccess: false };
  });
}

function extraText(value: unknown): string | null {
  const reference = referenceIn(value);
  if (reference) return `(a value of ${Math.round(reference.bytes / 1_024)} KB)`;
  return isEmpty(value) ? null : typeof value === 'string' ? value : canonical(value);
}

/** With paths that start at the row, and long values cut. */
export function listed({ own, contacts }: RowChanges): FieldChange[] {
  const ofContacts = contacts.flatMap(({ index, changes }) =>
    changes.map((change) => ({ ...change, field: ['contactpersonen', String(index), ...change.field] })),
  );
  const cut = (text: string | null) => text && shortened(text);
  return [...own, ...ofContacts].map((change) => ({ ...change, from: cut(change.from), to: cut(change.to) }));
}

/** Those of a call's changes that its answer has room for. What widens access gets its room first. */
export function fitting(changes: FieldChange[]): Set<FieldChange> {
  let room = MAX_BYTES;
  const wideningFirst = changes.toSorted((a, b) => Number(b.widensAccess) - Number(a.widensAccess));
  return new Set(wideningFirst.filter((change) => (room -= Buffer.byteLength(JSON.stringify(change))) >= 0));
}

/** The people whom this organisation lets in, by address, or by the account of one that has no address. */
export function peopleAdmitted(record: OrganisationRecord | undefined): Set<string> {
  const contacts = record && isActive(record) ? approvedContacts(record).filter(({ suspended }) => !suspended) : [];
  return new Set(contacts.flatMap((contact) => contact.approved?.address ?? usernameOf(contact) ?? []));
}

export function headcount(before: Set<string>, after: Set<string>) {
  const onlyIn = (these: Set<string>, those: Set<string>) => [...these].filter((person) => !those.has(person)).length;
  return { contactsLetIn: onlyIn(after, before), contactsShutOut: onlyIn(before, after) };
}

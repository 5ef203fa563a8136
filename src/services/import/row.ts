/** Works out and records what one imported row changes. */
import { randomUUID } from 'node:crypto';
import { MAX_CONTACTS, type ContactFields, type Extra } from '../../domain/catalogue.js';
import { rejectIfAny, userError, type UserError } from '../../domain/errors.js';
import { isEmpty } from '../../domain/json.js';
import { changesIn } from '../../domain/patches.js';
import { NAME_PARTS } from '../../domain/person.js';
import {
  approvedContacts,
  contactFields,
  currentContacts,
  hasMoved,
  isManager,
  organisationFields,
  rolesOf,
  statusOf,
} from '../../domain/record-state.js';
import type { ContactRecord, OrganisationRecord } from '../../domain/records.js';
import { roleSet } from '../../domain/roles.js';
import { addressOf, CODES, nameKey, shares } from '../../domain/sameness.js';
import { isUuid } from '../../domain/text.js';
import { shownEmail } from '../../domain/views.js';
import { requireChangeable } from '../access/guards.js';
import type { Change } from '../changes/change.js';
import { repeatedAddresses, under, type InputChecker } from '../input/input-checker.js';
import { contactPatch } from '../input/normalise.js';
import {
  createOrganisation,
  duplicateCodes,
  duplicatesAfter,
  notAUuid,
  setStatus,
  updateDetails,
} from '../organisations/organisation-edits.js';
import { createContact, tooManyContacts, updateContact } from '../people/contact-edits.js';
import { matchContact } from './matching.js';
import { filled, readRow, type ImportRow, type RowContact } from './read-row.js';

/** The place in the row of each contact that it added or changed, by the contact's id. */
export type Places = Map<string, number>;

export async function createFromRow(change: Change, checker: InputChecker, row: ImportRow) {
  const { id, fields } = row;
  const contacts = row.contacts.map((contact) => contact.fields);
  rejectIfAny([
    ...(id === null || isUuid(id) ? [] : [notAUuid()]),
    ...checker.organisation(fields, { isNew: true }),
    ...(await duplicateCodes(change.tx, id, fields)),
    ...contacts.flatMap((contact, i) => under(['contactpersonen', i], checker.contact(contact, { isNew: true }))),
    ...under(['contactpersonen'], repeatedAddresses(contacts)),
    ...(contacts.length > MAX_CONTACTS ? [tooManyContacts(['contactpersonen'])] : []),
  ]);
  const record = createOrganisation(change, id ?? randomUUID(), { status: 'CONCEPT', ...fields });
  record.progress.untouched = id === null;
  const places: Places = new Map(contacts.map((contact, i) => [createContact(change, record, contact).id, i]));
  return { record, places };
}

/** Gives null if the row changes nothing. Only what changes is checked, so an export always imports. */
export async function updateFromRow(change: Change, checker: InputChecker, row: ImportRow, record: OrganisationRecord) {
  const current = { ...organisationFields(record), status: statusOf(record) };
  const { status, ...details } = newIn(row.fields, current, readRow(current).fields);
  // Two lists that spell a code differently must not overwrite each other at every import.
  for (const code of CODES) if (shares(code, details, current)) delete details[code];
  const unclaimed = new Set(currentContacts(record));
  const contacts = row.contacts.map((given, place) => {
    const { fields } = given;
    // Contacts that look alike each have their own line in an export.
    const free = { ...record, contacts: [...unclaimed] };
    const contact = exportedContact(free.contacts, given) ?? matchContact(free, fields) ?? matchContact(record, fields);
    if (contact) unclaimed.delete(contact);
    return { place, contact, email: fields.email, patch: contact ? newForContact(record, contact, given) : fields };
  });
  const changed = contacts.filter(({ contact, patch }) => !contact || !isEmpty(patch));
  if (!status && isEmpty(details) && changed.length === 0) return null;

  requireChangeable(record, ['id']);
  const total = currentContacts(record).length + changed.filter(({ contact }) => !contact).length;
  rejectIfAny([
    ...checker.organisation(details, { isNew: false }),
    ...(details.type && current.type ? [typeIsFixed(record, current.type)] : []),
    ...(await duplicatesAfter(change.tx, record, { ...details, status })),
    ...(status === 'ACTIEF' && row.id !== record.id ? strangersIn(record, contacts) : []),
    ...contacts.flatMap(({ contact, patch }, i) =>
      under(
        ['contactpersonen', i],
        [...checker.contact(patch, { isNew: !contact }), ...heldIn(record, contact, patch)],
      ),
    ),
    ...under(['contactpersonen'], repeatedPeople(contacts)),
    ...(total > MAX_CONTACTS ? [tooManyContacts(['contactpersonen'])] : []),
  ]);
  const people = contacts.map(({ contact, patch }) => contact && { current: contactFields(contact), patch });
  rejectIfAny(
    checker.rowChange(
      { current: organisationFields(record), patch: { ...details, ...(status && { status }) } },
      people,
    ),
  );

  if (!isEmpty(details)) updateDetails(change, record, details);
  if (status) setStatus(change, record, status, null);
  const places: Places = new Map();
  for (const { place, contact, patch } of changed) {
    if (contact) updateContact(change, record, contact, patch);
    places.set((contact ?? createContact(change, record, patch)).id, place);
  }
  return places;
}

/** Contacts from the register may share an address, or have none. Only a version tells those apart. */
function exportedContact(candidates: ContactRecord[], { fields, version }: RowContact) {
  if (!version) return undefined;
  const contact = candidates.find(({ id }) => version.isOfContact(id));
  if (!contact || addressOf(shownEmail(contact)) !== addressOf(fields.email)) return undefined;
  // What stands in place of an address, such as "n.v.t.", can come back as a blank.
  return !fields.email || version.had('email', fields.email) ? contact : undefined;
}

/** Two contacts that have one address already are no mistake of the row. */
function repeatedPeople(matched: { contact?: ContactRecord; email?: string | null }[]): UserError[] {
  return repeatedAddresses(matched).filter(({ field }) => {
    const place = Number(field?.[0]);
    const contact = matched[place]?.contact;
    return !contact || matched.findIndex((other) => other.contact === contact) < place;
  });
}

/** What differs both from the stored value and from its normalised form, which is how an exported value comes back. */
function newIn<Fields extends { extra: Extra }>(patch: Partial<Fields>, stored: Fields, normalised: Partial<Fields>) {
  return changesIn(changesIn(patch, stored), { ...stored, ...normalised });
}

function newForContact(record: OrganisationRecord, contact: ContactRecord, { fields: given, version }: RowContact) {
  const stored = { ...contactFields(contact), roles: rolesOf(contact) };
  // The first contact got this role whatever the row said, so the same row must not take it away again.
  // An export showed the role, so there it was taken out on purpose.
  const keepsRole = contact.id === record.ownerContactId && isManager(contact) && !version?.isOfContact(contact.id);
  const roles = given.roles && keepsRole ? roleSet([...given.roles, 'ORGANISATIE_BEHEERDER']) : given.roles;
  const news = newIn(filled({ ...given, roles, email: undefined }), stored, contactPatch(stored));
  return { ...movedNameParts(given, news, stored), ...news };
}

/** When `de` and `Vries` become `Jansen - de Vries`, the `de` has moved. Left in place too, it would show twice. */
function movedNameParts(given: Partial<ContactFields>, news: Partial<ContactFields>, stored: ContactFields) {
  const holds = (text: string | null | undefined, part: string) =>
    ` ${nameKey(text ?? '')} `.includes(` ${nameKey(part)} `);
  const hasMovedOut = (part: string | null) =>
    !!part &&
    nameKey(part) !== '' &&
    NAME_PARTS.some((other) => holds(news[other], part) && !holds(stored[other], part));
  const moved = NAME_PARTS.filter((name) => name !== 'achternaam' && !given[name] && hasMovedOut(stored[name]));
  return Object.fromEntries(moved.map((name) => [name, null]));
}

/** A list that is imported with the wrong --type must not retype everything that its codes match. */
const typeIsFixed = ({ id }: OrganisationRecord, type: string) =>
  userError('CONFLICT', ['type'], {
    en: `This row fits organisation ${id}, which is a ${type}. A type cannot be changed.`,
    nl:
      `Deze rij past bij een organisatie van het soort ${type} (${id}). U kunt het soort organisatie niet ` +
      'wijzigen. Pas de rij aan.',
  });

function heldIn(record: OrganisationRecord, contact: ContactRecord | undefined, patch: object): UserError[] {
  if (!contact || isEmpty(patch) || (contact.approved && !hasMoved(record, contact))) return [];
  return [
    userError('CONFLICT', ['email'], {
      en: `This contact awaits approval: see "orgsync sync ${record.id} --dry-run".`,
      nl: `Deze contactpersoon wacht op goedkeuring. Bekijk de wijziging met "orgsync sync ${record.id} --dry-run".`,
    }),
  ];
}

/** Anybody can register under a municipality's name and code. A list must not let them in, also once turned down. */
function strangersIn(record: OrganisationRecord, matched: { contact?: ContactRecord }[]): UserError[] {
  const isStranger = (contact: ContactRecord) => !contact.vouched && !matched.some((row) => row.contact === contact);
  if (!approvedContacts(record).some(isStranger)) return [];
  const message = {
    en:
      `This row fits organisation ${record.id}, and would let in contacts that no administrator added. ` +
      'Review it first, or name its contacts, or give its id.',
    nl:
      `Deze rij past bij een organisatie (${record.id}) met contactpersonen die niet door een beheerder van de ` +
      'catalogus zijn toegevoegd. Zij zouden toegang krijgen. Controleer eerst de organisatie, of zet de ' +
      'contactpersonen of het id in de rij.',
  };
  return [userError('CONFLICT', ['status'], message)];
}

/** A row that names a merged organisation. Its target keeps its details and status, and only gains the people it lacks. */
import { MAX_CONTACTS } from '../../domain/catalogue.js';
import { rejectIfAny } from '../../domain/errors.js';
import { currentContacts } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { requireChangeable } from '../access/guards.js';
import type { Change } from '../changes/change.js';
import { repeatedAddresses, under, type InputChecker } from '../input/input-checker.js';
import { createContact, tooManyContacts } from '../people/contact-edits.js';
import { matchContact, type Match } from './matching.js';
import type { ImportRow } from './read-row.js';
import type { Places } from './row.js';

/** Gives null if the row changes nothing. */
export function addFromMergedRow(
  change: Change,
  checker: InputChecker,
  row: ImportRow,
  { record: target, sources }: Match,
): Places | null {
  // Whom a source still holds did not move, since it was never approved. They get in only by asking to join.
  const holders: OrganisationRecord[] = [target, ...sources];
  const given = row.contacts.map(({ fields }) => (holders.some((one) => matchContact(one, fields)) ? null : fields));
  const lacking = given.flatMap((fields, place) => (fields ? { fields, place } : []));
  if (lacking.length === 0) return null;

  requireChangeable(target, ['id']);
  rejectIfAny([
    ...lacking.flatMap(({ fields, place }) =>
      under(['contactpersonen', place], checker.contact(fields, { isNew: true })),
    ),
    ...under(['contactpersonen'], repeatedAddresses(given.map((fields) => fields ?? {}))),
    ...(currentContacts(target).length + lacking.length > MAX_CONTACTS ? [tooManyContacts(['contactpersonen'])] : []),
  ]);
  return new Map(lacking.map(({ fields, place }) => [createContact(change, target, fields).id, place]));
}

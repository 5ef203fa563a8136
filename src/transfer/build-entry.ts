import type { ImportOrganisationInput } from '../client/index.js';
import type { Column } from './columns.js';
import { fold, type Field } from './fields.js';
import { readName } from '../domain/person-name.js';
import { NAME_PARTS } from '../domain/person.js';
import { parseMembers } from './member-list.js';
import { say, type Language } from './message.js';
import { CellError } from './spreadsheet-cell.js';
import type { Entry, RowError, RowNote } from './types.js';
import { parseRoles, parseStatus, parseType } from './words.js';

const PARSERS: Partial<Record<Field, (text: string) => unknown>> = {
  type: parseType,
  status: parseStatus,
  deelnemers: parseMembers,
  'contact.roles': parseRoles,
};

const ENGLISH_PARTS = { voornaam: 'first name', tussenvoegsel: 'prefix', achternaam: 'surname' };
type NamePart = keyof typeof ENGLISH_PARTS;

/** The values of an organisation or a contact, and the column that each came from. */
class Part {
  readonly values: Record<string, unknown> = {};
  readonly columns: Record<string, string> = {};

  set(name: string, value: unknown, header: string): void {
    this.columns[name] = header;
    if (value === undefined) return;
    if (!name.startsWith('extra.')) this.values[name] = value;
    else this.values.extra = { ...(this.values.extra as object | undefined), [name.slice('extra.'.length)]: value };
  }
}

/** Makes an organisation with at most one contact from a row. Blank cells are left out, so they wipe nothing. */
export function buildEntry(
  row: number,
  columns: readonly Column[],
  read: (column: Column) => string,
  language: Language | undefined,
): Entry {
  const [organisation, contact] = [new Part(), new Part()];
  const errors: RowError[] = [];
  for (const column of columns) {
    const { field, header, pick = String } = column;
    try {
      const text = pick(read(column)).normalize().trim();
      const value = text === '' ? undefined : (PARSERS[field] ?? String)(text);
      if (field.startsWith('contact.')) contact.set(field.slice('contact.'.length), value, header);
      else organisation.set(field, value, header);
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      errors.push({ row, column: header, message: say(error.wording, language) });
    }
  }
  const notes = splitFullName(contact, row, language);
  if (contact.values.achternaam !== undefined) lendAddress(organisation, contact, columns);

  const input = organisation.values as ImportOrganisationInput;
  // Somebody who empties a contact's cells easily overlooks its version.
  const hasContact = Object.keys(contact.values).some((name) => name !== 'version');
  if (hasContact) input.contactpersonen = [contact.values];
  const contactOrigins = hasContact ? [{ row, columns: contact.columns, notes }] : [];
  const fillsOnly = columns.filter(({ borrowed }) => borrowed).map(({ field }) => field);
  return {
    row,
    columns: organisation.columns,
    notes: hasContact ? [] : notes,
    input,
    contactOrigins,
    fillsOnly,
    errors,
  };
}

/** Whether the file names people but has only one column of addresses, which is then theirs. */
export function sharesAddressColumn(columns: readonly Column[]): boolean {
  const has = (wanted: Field) => columns.some(({ field }) => field === wanted);
  return (
    (has('contact.naam') || has('contact.achternaam')) &&
    !has('contact.email') &&
    columns.some(({ field, mapped, borrowed }) => field === 'email' && !mapped && !borrowed)
  );
}

/** Gives a note where the parts are a guess. A part's own column wins over the whole name. */
function splitFullName(contact: Part, row: number, language: Language | undefined): RowNote[] {
  const { naam: fullName = '', achternaam } = contact.values as Record<string, string | undefined>;
  const header = contact.columns.naam;
  delete contact.values.naam;
  if (header === undefined || achternaam !== undefined) return [];
  const { parts, doubt } = readName(fullName);
  const doubts = doubt === null ? [] : [doubt];
  for (const name of NAME_PARTS) {
    const [own, part] = [contact.values[name] as string | undefined, parts[name]];
    if (own === undefined) contact.set(name, part, header);
    else if (part !== undefined && fold(part) !== fold(own)) doubts.push(`left out "${part}"`);
  }
  if (doubts.length === 0) return [];
  const read = (label: (name: NamePart) => string) =>
    NAME_PARTS.filter((name) => contact.values[name])
      .map((name) => `${label(name)} "${String(contact.values[name])}"`)
      .join(', ');
  const message = {
    command: `Read "${fullName}" as ${read(String) || 'no name'}: ${doubts.join('; ')}.`,
    en: `"${fullName}" was read as ${read((name) => ENGLISH_PARTS[name]) || 'no name'}. Check that this is right and complete.`,
    nl: `"${fullName}" is gelezen als ${read(String) || 'geen naam'}. Controleer of dat klopt en volledig is.`,
  };
  return [{ row, column: header, message: say(message, language) }];
}

function lendAddress(organisation: Part, contact: Part, columns: readonly Column[]): void {
  if (!sharesAddressColumn(columns)) return;
  for (const { field, header, mapped, borrowed } of columns) {
    if ((field !== 'email' && field !== 'telefoon') || mapped || borrowed || field in contact.columns) continue;
    contact.set(field, organisation.values[field], header);
    delete organisation.values[field];
  }
}

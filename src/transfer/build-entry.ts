import type { ImportOrganisationInput } from '../client/index.js';
import type { Column } from './columns.js';
import type { Field } from './fields.js';
import { splitName } from '../domain/person-name.js';
import { CellError } from './spreadsheet-cell.js';
import type { Entry, RowError } from './types.js';
import { parseRoles, parseStatus, parseType } from './words.js';

const PARSERS: Partial<Record<Field, (text: string) => unknown>> = {
  type: parseType,
  status: parseStatus,
  'contact.roles': parseRoles,
};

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
export function buildEntry(row: number, columns: readonly Column[], read: (column: Column) => string): Entry {
  const [organisation, contact] = [new Part(), new Part()];
  const errors: RowError[] = [];
  for (const column of columns) {
    const { field, header } = column;
    try {
      const text = read(column).normalize().trim();
      const value = text === '' ? undefined : (PARSERS[field] ?? String)(text);
      if (field.startsWith('contact.')) contact.set(field.slice('contact.'.length), value, header);
      else organisation.set(field, value, header);
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      errors.push({ row, column: header, message: error.message });
    }
  }
  splitFullName(contact);
  if (contact.values.achternaam !== undefined) lendAddress(organisation, contact, columns);

  const input = organisation.values as ImportOrganisationInput;
  const hasContact = Object.keys(contact.values).length > 0;
  if (hasContact) input.contactpersonen = [contact.values];
  const contactOrigins = hasContact ? [{ row, columns: contact.columns }] : [];
  return { row, columns: organisation.columns, input, contactOrigins, errors };
}

/** Whether the file names people but has only one column of addresses, which is then theirs. */
export function sharesAddressColumn(columns: readonly Column[]): boolean {
  const has = (wanted: Field) => columns.some(({ field }) => field === wanted);
  return (
    (has('contact.naam') || has('contact.achternaam')) &&
    !has('contact.email') &&
    columns.some(({ field, mapped }) => field === 'email' && !mapped)
  );
}

function splitFullName(contact: Part): void {
  const fullName = contact.values.naam as string | undefined;
  const header = contact.columns.naam;
  delete contact.values.naam;
  if (header === undefined || contact.values.achternaam !== undefined) return;
  for (const [name, value] of Object.entries(splitName(fullName ?? ''))) {
    if (contact.values[name] === undefined) contact.set(name, value, header);
  }
}

function lendAddress(organisation: Part, contact: Part, columns: readonly Column[]): void {
  if (!sharesAddressColumn(columns)) return;
  for (const { field, header, mapped } of columns) {
    if ((field !== 'email' && field !== 'telefoon') || mapped || field in contact.columns) continue;
    contact.set(field, organisation.values[field], header);
    delete organisation.values[field];
  }
}

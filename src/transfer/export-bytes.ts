import { stringify } from 'csv-stringify/sync';
import writeWorkbook from 'write-excel-file/universal';
import { isKeptRelation } from '../domain/joint-bodies.js';
import { CODES, keyOf } from '../domain/sameness.js';
import type { ExportedOrganisation } from './fetch-for-export.js';
import { CONTACT_FIELDS, INFORMATION_HEADERS, ORGANISATION_FIELDS, VERSION_HEADERS, type Field } from './fields.js';
import { writeMembers } from './member-list.js';
import { writeCell } from './spreadsheet-cell.js';

type ExportedContact = NonNullable<ExportedOrganisation['contactpersonen']>[number];
export type ExportFormat = keyof typeof WRITERS;

const WRITERS = { csv: toCsv, xlsx: toXlsx, json: toJson };
const STORED_CONTACT_FIELDS = CONTACT_FIELDS.filter((field) => field !== 'naam');
const FIELDS: Field[] = [...ORGANISATION_FIELDS, ...STORED_CONTACT_FIELDS.map((field) => `contact.${field}` as const)];
const CONTACT_PREFIX = 'contact.';

/** The columns after the fields. Scripts find a column by its place, so a new one goes at the end. */
const ADDED: Record<
  string,
  (organisation: ExportedOrganisation, contact?: ExportedContact) => string | null | undefined
> = {
  [INFORMATION_HEADERS.createdAt]: ({ createdAt }) => createdAt,
  [INFORMATION_HEADERS.updatedAt]: ({ updatedAt }) => updatedAt,
  [INFORMATION_HEADERS.sync]: ({ sync }) => sync?.state,
  [INFORMATION_HEADERS.invitation]: (_organisation, contact) => contact?.invitation,
  [VERSION_HEADERS.version]: ({ version }) => version,
  [VERSION_HEADERS['contact.version']]: (_organisation, contact) => contact?.version,
  deelnemers: (organisation) => writeMembers(memberIds(organisation) ?? []),
  [INFORMATION_HEADERS.mergedInto]: ({ mergedInto }) => mergedInto?.id,
  [INFORMATION_HEADERS.suspended]: (_organisation, contact) => (contact?.suspended ? 'yes' : undefined),
};
const HEADERS = [...FIELDS, ...Object.keys(ADDED)];
/** A logo can be larger than a request may be, and would keep its organisation from being imported. */
const MAX_EXTRA_LENGTH = 256 * 1024;

/** The content of a file that `readImport` reads back. */
export async function exportBytes(
  format: ExportFormat,
  organisations: readonly ExportedOrganisation[],
): Promise<Uint8Array<ArrayBuffer>> {
  const content = await WRITERS[format](withoutSharedCodes(organisations));
  return typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(await content.arrayBuffer());
}

const memberIds = ({ deelnemers }: ExportedOrganisation) =>
  deelnemers?.length ? deelnemers.map(({ id }) => id) : undefined;

/** A duplicate that was merged still has the code of its target. An empty gateway would take their rows for one. */
function withoutSharedCodes(organisations: readonly ExportedOrganisation[]): ExportedOrganisation[] {
  const keysOf = (one: ExportedOrganisation) => CODES.map((code) => [code, `${code} ${keyOf(one, code)}`] as const);
  const holders = new Map<string, number>();
  for (const [, key] of organisations.flatMap(keysOf)) holders.set(key, (holders.get(key) ?? 0) + 1);
  return organisations.map((one) => {
    const shared = one.mergedInto ? keysOf(one).filter(([, key]) => holders.get(key) !== 1) : [];
    return { ...one, ...Object.fromEntries(shared.map(([code]) => [code, null])) };
  });
}

/** Semicolons and a byte-order mark: what Excel with Dutch settings opens correctly. */
function toCsv(organisations: readonly ExportedOrganisation[]): string {
  // Commas and tabs are quoted too, or a spreadsheet that splits on them could find a formula inside a cell.
  const options = { delimiter: ';', bom: true, record_delimiter: 'windows', quoted_match: /[,\t\r\n]/ } as const;
  return stringify(toRows(organisations, 'csv'), options);
}

function toXlsx(organisations: readonly ExportedOrganisation[]): Promise<Blob> {
  // The format "@" keeps a cell text, with its zeros, also after someone edits it.
  const rows = toRows(organisations, 'xlsx').map((cells, index) =>
    cells.map((text) => ({
      type: String,
      format: '@',
      // A reader takes _x000D_ for an escaped character.
      value: text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_').replaceAll('\r', '_x000D_'),
      ...(index === 0 && { fontWeight: 'bold' as const }),
    })),
  );
  const columns = HEADERS.map(() => ({ width: 22 }));
  return writeWorkbook(rows, { sheet: 'Organisaties', stickyRowsCount: 1, columns }).toBlob();
}

/** A row for each contact, or one for an organisation that has none. */
function toRows(organisations: readonly ExportedOrganisation[], format: 'csv' | 'xlsx'): string[][] {
  const rowOf = (organisation: ExportedOrganisation, contact?: ExportedContact) => {
    const values = [
      ...ORGANISATION_FIELDS.map((field) => organisation[field]),
      ...STORED_CONTACT_FIELDS.map((field) => [contact?.[field]].flat().join(', ')),
    ];
    return [
      ...FIELDS.map((field, index) => writeCell(values[index] ?? '', field, format)),
      // An id that was made in the register can be any text.
      ...Object.values(ADDED).map((valueOf) => writeCell(valueOf(organisation, contact) ?? '', 'id', format)),
    ];
  };
  const rows = organisations.flatMap((organisation) => {
    const contacts = organisation.contactpersonen ?? [];
    return contacts.length === 0 ? [rowOf(organisation)] : contacts.map((contact) => rowOf(organisation, contact));
  });
  return [HEADERS, ...rows];
}

function toJson(organisations: readonly ExportedOrganisation[]): string {
  const objects = organisations.map((organisation) => ({
    ...pick(organisation, ORGANISATION_FIELDS),
    contactpersonen: organisation.contactpersonen?.map((contact) => ({
      ...pick(contact, STORED_CONTACT_FIELDS),
      ...addedKeys(organisation, contact),
    })),
    ...addedKeys(organisation),
    deelnemers: memberIds(organisation),
  }));
  return `${JSON.stringify(objects, null, 2)}\n`;
}

/** Those of the contact if one is given, or else those of the organisation. */
function addedKeys(organisation: ExportedOrganisation, contact?: ExportedContact) {
  const own = Object.entries(ADDED).filter(([header]) => header.startsWith(CONTACT_PREFIX) === (contact !== undefined));
  return Object.fromEntries(
    own.map(([header, valueOf]) => [header.replace(CONTACT_PREFIX, ''), valueOf(organisation, contact) ?? undefined]),
  );
}

function pick<Source extends { extra: Record<string, unknown> | null }>(
  source: Source,
  fields: readonly (keyof Source)[],
) {
  const filled = fields.map((field) => [field, source[field]] as const).filter(([, value]) => value !== null);
  const extra = Object.entries(source.extra ?? {}).filter(
    ([name, value]) => !isKeptRelation(name) && value !== null && JSON.stringify(value).length <= MAX_EXTRA_LENGTH,
  );
  return { ...Object.fromEntries(filled), ...(extra.length > 0 && { extra: Object.fromEntries(extra) }) };
}

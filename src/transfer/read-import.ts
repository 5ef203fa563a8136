import { parseColumnMap } from './columns.js';
import { readCsvTable } from './csv-table.js';
import { fold, TYPE_OF_HEADER } from './fields.js';
import { contentOf } from './file-content.js';
import { IDENTIFYING_FIELDS } from './find-header.js';
import { jsonEntries } from './json-entries.js';
import { MAX_REQUEST_BYTES, requestBytes } from './limits.js';
import { mergeEntries } from './merge-entries.js';
import { failingIn } from './message.js';
import { tableEntries } from './table-entries.js';
import type { Entry, ImportFile, ReadOptions } from './types.js';
import { readXlsxTable } from './xlsx-table.js';

/** Throws a `ReadError` where the file as a whole cannot be read. A row's own mistakes are in its entry. */
export async function readImport(bytes: Uint8Array, fileName: string, options: ReadOptions = {}): Promise<ImportFile> {
  const file = await failingIn(options.language, () => readEntries(bytes, fileName, options));
  for (const entry of file.entries) completeEntry(entry, options);
  const entries = mergeEntries(file.entries);
  for (const entry of entries) {
    // Only after merging: a row that adds a contact may leave the status to the first row.
    if (options.status) entry.input.status ??= options.status;
    if (requestBytes(entry.input) > MAX_REQUEST_BYTES) {
      const message = 'The organisation holds more than one request can carry (1 MB). Shorten its longest values.';
      entry.errors.push({ row: entry.row, column: null, message });
    }
  }
  return { ...file, entries, language: options.language };
}

async function readEntries(bytes: Uint8Array, fileName: string, options: ReadOptions): Promise<ImportFile> {
  const map = parseColumnMap(options.map);
  const notes: string[] = [];
  const content = contentOf(bytes, fileName, notes, options.encoding);
  if (content.format === 'json') return jsonEntries(content.text, map, notes);
  const table =
    content.format === 'xlsx'
      ? await readXlsxTable(bytes, map, notes, options.sheet)
      : { rows: readCsvTable(content.text, map) };
  return tableEntries(table, map, notes, options);
}

function completeEntry(entry: Entry, options: ReadOptions): void {
  const type = options.type ?? TYPE_OF_HEADER.get(fold(entry.columns.naam ?? ''));
  if (type) entry.input.type ??= type;
  if (entry.errors.length === 0 && IDENTIFYING_FIELDS.every((field) => !entry.input[field])) {
    const remedy = entry.input.contactpersonen ? "Repeat its name on each contact's row" : 'Fill in its name';
    const message = `The row does not say which organisation it is. ${remedy}.`;
    const column = entry.columns.naam ?? null;
    entry.errors.push({ row: entry.row, column, message, ...(column === null && { missingColumn: 'naam' }) });
  }
}

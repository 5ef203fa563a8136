import { parseColumnMap } from './columns.js';
import { readCsvTable } from './csv-table.js';
import { fold, TYPE_OF_HEADER } from './fields.js';
import { contentOf } from './file-content.js';
import { IDENTIFYING_FIELDS } from './find-header.js';
import { jsonEntries } from './json-entries.js';
import { MAX_REQUEST_BYTES, requestBytes } from './limits.js';
import { mergeEntries } from './merge-entries.js';
import { failingIn, say, type Message } from './message.js';
import { tableEntries } from './table-entries.js';
import type { Entry, ImportFile, ReadOptions } from './types.js';
import { readXlsxTable } from './xlsx-table.js';

const TOO_LARGE: Message = {
  command: 'The organisation holds more than one request can carry (1 MB). Shorten its longest values.',
  en: 'This organisation has more than 1 MB of details. Shorten its longest values.',
  nl: 'Deze organisatie heeft meer dan 1 MB aan gegevens. Kort de langste waarden in.',
};
const NO_ROWS: Message = { en: 'The file lists no organisations.', nl: 'In het bestand staan geen organisaties.' };

/** Throws a `ReadError` where the file as a whole cannot be read. A row's own mistakes are in its entry. */
export async function readImport(bytes: Uint8Array, fileName: string, options: ReadOptions = {}): Promise<ImportFile> {
  const { language } = options;
  const file = await failingIn(language, () => readEntries(bytes, fileName, options));
  for (const entry of file.entries) completeEntry(entry, options);
  const entries = mergeEntries(file.entries, language);
  for (const entry of entries) {
    // Only after merging: a row that adds a contact may leave the status to the first row.
    if (options.status) entry.input.status ??= options.status;
    if (requestBytes(entry.input) > MAX_REQUEST_BYTES) {
      entry.errors.push({ row: entry.row, column: null, message: say(TOO_LARGE, language) });
    }
  }
  if (entries.length === 0) file.notes.push(say(NO_ROWS, language));
  return { ...file, entries, language };
}

async function readEntries(bytes: Uint8Array, fileName: string, options: ReadOptions): Promise<ImportFile> {
  const map = parseColumnMap(options.map);
  const notes: Message[] = [];
  const content = contentOf(bytes, fileName, notes, options.encoding);
  if (content.format === 'json') return jsonEntries(content.text, map, notes, options.language);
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
    const remedy = entry.input.contactpersonen
      ? { en: "Repeat its name on each contact's row", nl: 'Herhaal de naam in de rij van elke contactpersoon' }
      : { en: 'Fill in its name', nl: 'Vul de naam in' };
    const unnamed = {
      en: `The row does not say which organisation it is. ${remedy.en}.`,
      nl: `In de rij staat niet om welke organisatie het gaat. ${remedy.nl}.`,
    };
    const message = say(unnamed, options.language);
    const column = entry.columns.naam ?? null;
    entry.errors.push({ row: entry.row, column, message, ...(column === null && { missingColumn: 'naam' }) });
  }
}

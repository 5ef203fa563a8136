import { buildEntry, sharesAddressColumn } from './build-entry.js';
import { assignColumns, checkMapIsUsed, listed, type Column, type ColumnMap } from './columns.js';
import { CONTROLS } from './controls.js';
import { isInformation } from './fields.js';
import { findHeader, widestRow } from './find-header.js';
import { settleHidden } from './hidden-cells.js';
import { MAX_COLUMNS, MAX_ROWS, TOO_MANY_ROWS } from './limits.js';
import { ReadError, say, type Language, type Message } from './message.js';
import { readCell } from './spreadsheet-cell.js';
import type { Entry, ImportFile, ReadOptions, Table, TableRow } from './types.js';

const FOOTER = /^(?:(?:eind|sub|grand )?(?:totaal|total)(?::|$)|(?:bron|source):)/i;

/** Turns the rows of a CSV file or a sheet into one entry each. */
export function tableEntries(sheet: Table, map: ColumnMap, notes: Message[], options: ReadOptions): ImportFile {
  const table = sheet.rows;
  if (table.length === 0) {
    throw new ReadError({
      en: 'The file is empty. It needs a header row, and a row for each organisation.',
      nl: 'Het bestand is leeg. Het moet een rij met kolomnamen hebben, en een rij voor elke organisatie.',
    });
  }
  const header = findHeader(table, map);
  if (!header) {
    checkMapIsUsed(map, widestRow(table));
    const found = listed(widestRow(table));
    throw new ReadError({
      command: `No column holds the organisation's name: found ${found}. Name it with --map COLUMN=naam.`,
      en: `No column holds the organisation's name: found ${found}. Choose it under ${CONTROLS.map.en}.`,
      nl: `Geen kolom is herkend als de naam van de organisatie. Gevonden: ${found}. Kies de kolom bij ${CONTROLS.map.nl}.`,
    });
  }
  const headers = header.row.cells;
  if (headers.length > MAX_COLUMNS) {
    throw new ReadError({
      en: 'The file has more than 1,000 columns. Remove those that are not needed.',
      nl: 'Het bestand heeft meer dan 1.000 kolommen. Verwijder de kolommen die niet nodig zijn.',
    });
  }
  checkMapIsUsed(map, headers);
  const columns = assignColumns(headers, map);

  // Files that were joined, or printed in pages, repeat their header.
  const isHeader = ({ cells }: TableRow) => columns.every(({ index }) => cells[index] === headers[index]);
  const rows = table.slice(header.index + 1).filter((row) => !isHeader(row));
  const last = rows.at(-1);
  if (last && FOOTER.test(last.cells.find((cell) => cell.trim() !== '')?.trim() ?? '')) {
    rows.pop();
    notes.push({
      en: `Row ${last.number} was taken for a footer, and skipped.`,
      nl: `Rij ${last.number} lijkt een voettekst en is overgeslagen.`,
    });
  }
  if (rows.length > MAX_ROWS) throw new ReadError(TOO_MANY_ROWS);
  if (header.index > 0) {
    notes.push({
      en: `The header is row ${header.row.number}; what stands above it was skipped.`,
      nl: `De kolomnamen staan in rij ${header.row.number}. Wat daarboven staat is overgeslagen.`,
    });
  }
  if (sharesAddressColumn(columns)) {
    notes.push({
      en: 'There is no column "contact email", so in a row that names a contact the address and phone number are theirs.',
      nl:
        'Er is geen kolom "e-mail contactpersoon". In een rij met een contactpersoon horen het e-mailadres en het ' +
        'telefoonnummer daarom bij die persoon.',
    });
  }
  const shown = settleHidden(sheet, rows, columns, options);
  const { language } = options;
  return {
    entries: shown.rows.map((row) => entryOf(row, columns, shown.skippedColumns, headers.length, language)),
    unusedColumns: unusedColumns(headers, columns, rows, language),
    notes: [...notes, ...shown.notes].map((note) => say(note, language)),
    hiddenRows: shown.hiddenRows,
    undecided: shown.undecided.map((choice) => say(choice, language)),
  };
}

function entryOf(
  { number, cells }: TableRow,
  columns: Column[],
  skipped: ReadonlySet<Column>,
  width: number,
  language: Language | undefined,
): Entry {
  const read = (column: Column) => (skipped.has(column) ? '' : readCell(cells[column.index] ?? '', column.field));
  const entry = buildEntry(number, columns, read, language);
  const message = misshapen(cells, width);
  return message ? { ...entry, errors: [{ row: number, column: null, message: say(message, language) }] } : entry;
}

/** A row that does not fit the header would put values in the wrong fields, or make an organisation of a remark. */
function misshapen(cells: string[], width: number): Message | undefined {
  if (cells.length === 1 && width > 1) {
    return {
      en: `The row has one cell and the header ${width}. Use the header's separator, or remove the row if it is a remark.`,
      nl:
        `De rij heeft één cel, maar er zijn ${width} kolommen. Gebruik hetzelfde scheidingsteken als bij de kolomnamen, ` +
        'of verwijder de rij als het een opmerking is.',
    };
  }
  if (cells.slice(width).some((cell) => cell.trim() !== '')) {
    return {
      en: `The row has ${cells.length} cells and the header ${width}. Put quotes around a value that holds the separator.`,
      nl:
        `De rij heeft ${cells.length} cellen en de rij met kolomnamen ${width}. ` +
        'Zet aanhalingstekens om een waarde waar het scheidingsteken in staat.',
    };
  }
  return undefined;
}

function unusedColumns(
  headers: string[],
  columns: Column[],
  rows: TableRow[],
  language: Language | undefined,
): string[] {
  const used = new Set(columns.map(({ index }) => index));
  return headers.flatMap((header, index) => {
    if (used.has(index) || isInformation(header)) return [];
    if (header.trim() !== '') return [header.trim()];
    const nameless = { en: `(column ${index + 1}, no header)`, nl: `(kolom ${index + 1}, zonder naam)` };
    return rows.some(({ cells }) => cells[index]?.trim()) ? [say(nameless, language)] : [];
  });
}

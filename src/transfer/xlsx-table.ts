import readWorkbook from 'read-excel-file/universal';
import type { Wording } from '../domain/wording.js';
import type { ColumnMap } from './columns.js';
import { CONTROLS } from './controls.js';
import { findHeader } from './find-header.js';
import { ReadError, type Message } from './message.js';
import type { Table, TableRow } from './types.js';
import { boundedParts, packed } from './xlsx-bounds.js';
import { hiddenCells, sheetParts, type SheetPart } from './xlsx-hidden.js';

interface Sheet extends SheetPart {
  name: string;
  rows: TableRow[];
}

/** Reads the sheet that is named, or else the only one that lists organisations. */
export async function readXlsxTable(
  bytes: Uint8Array,
  map: ColumnMap,
  notes: Message[],
  wanted?: string,
): Promise<Table> {
  const sheets = await readSheets(bytes);
  const sheet = wanted === undefined ? likeliestSheet(sheets, map, notes) : namedSheet(sheets, wanted);
  if (!sheet) return { rows: [] };
  const hiddenSheet = sheet.hidden && wanted === undefined ? sheet.name : undefined;
  return { rows: sheet.rows, hidden: hiddenCells(sheet), hiddenSheet };
}

/** The names of the filled sheets, and the rows of the one that would be read, if that is clear. */
export async function readXlsxOutline(
  bytes: Uint8Array,
  map: ColumnMap,
  wanted?: string,
): Promise<{ sheets: string[]; rows: TableRow[] }> {
  const filled = (await readSheets(bytes)).filter(isFilled);
  const [sheet, rival] = wanted === undefined ? candidates(filled, map) : filled.filter(isNamed(wanted));
  return { sheets: filled.map(({ name }) => name), rows: sheet && !rival ? sheet.rows : [] };
}

const isFilled = ({ rows }: Sheet) => rows.length > 0;
const isNamed = (wanted: string) => (sheet: Sheet) => sheet.name.toLowerCase() === wanted.toLowerCase();

function namesOf(sheets: Sheet[]): Wording {
  const list = (mark: string) => sheets.map(({ name, hidden }) => `"${name}"${hidden ? mark : ''}`).join(', ');
  return { en: list(' (hidden)'), nl: list(' (verborgen)') };
}

function namedSheet(sheets: Sheet[], wanted: string): Sheet {
  const sheet = sheets.find(isNamed(wanted));
  if (sheet) return sheet;
  const names = namesOf(sheets);
  throw new ReadError({
    command: `The workbook has no sheet "${wanted}". Give --sheet one of ${names.en}.`,
    en: `The workbook has no sheet "${wanted}". Under ${CONTROLS.sheet.en}, choose one of ${names.en}.`,
    nl: `De werkmap heeft geen werkblad "${wanted}". Kies bij ${CONTROLS.sheet.nl} uit ${names.nl}.`,
  });
}

function likeliestSheet(sheets: Sheet[], map: ColumnMap, notes: Message[]): Sheet | undefined {
  const filled = sheets.filter(isFilled);
  const fitting = candidates(filled, map);
  if (fitting.length > 1) {
    const names = namesOf(fitting);
    throw new ReadError({
      command: `The sheets ${names.en} all list organisations. Choose one with --sheet.`,
      en: `The sheets ${names.en} all list organisations. Choose one under ${CONTROLS.sheet.en}.`,
      nl: `Op de werkbladen ${names.nl} staan organisaties. Kies er een bij ${CONTROLS.sheet.nl}.`,
    });
  }
  const [chosen] = fitting;
  if (filled.length > 1) {
    const others = namesOf(filled.filter((sheet) => sheet !== chosen));
    notes.push({ en: `Sheets not read: ${others.en}.`, nl: `Niet gelezen werkbladen: ${others.nl}.` });
  }
  return chosen;
}

/** The sheets that list organisations equally well, or else the first one in sight. */
function candidates(filled: Sheet[], map: ColumnMap): Sheet[] {
  const listing = filled.filter(({ rows }) => findHeader(rows, map));
  const visible = preferring(listing, ({ hidden }) => !hidden);
  const fitting = preferring(visible, ({ rows }) => !findHeader(rows, map)?.borrowed);
  return fitting.length > 0 ? fitting : preferring(filled, ({ hidden }) => !hidden).slice(0, 1);
}

function preferring(sheets: Sheet[], isBetter: (sheet: Sheet) => boolean): Sheet[] {
  const better = sheets.filter(isBetter);
  return better.length > 0 ? better : sheets;
}

async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = boundedParts(bytes);
    const sheets: { sheet: string; data?: unknown[][] }[] = await readWorkbook(packed(parts));
    // A sheet that is one chart has no data.
    return sheetParts(parts).map((part, index) => ({
      ...part,
      name: sheets[index]?.sheet ?? '',
      rows: filledRows(sheets[index]?.data ?? []),
    }));
  } catch (cause) {
    if (cause instanceof ReadError) throw cause;
    throw new ReadError(
      {
        en: 'The file is damaged, or not an XLSX workbook. Open it and save it as XLSX or CSV.',
        nl: 'Het bestand is beschadigd of is geen XLSX-werkmap. Open het en sla het op als XLSX of CSV.',
      },
      { cause },
    );
  }
}

function filledRows(data: unknown[][]): TableRow[] {
  return data.flatMap((cells, index) =>
    cells.some((cell) => cell !== null) ? [{ number: index + 1, cells: cells.map(cellText) }] : [],
  );
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toJSON()?.replace('T00:00:00.000Z', '') ?? '';
  return typeof cell === 'string' || typeof cell === 'number' || typeof cell === 'boolean' ? String(cell) : '';
}

import readWorkbook from 'read-excel-file/node';
import type { ColumnMap } from './columns.js';
import { findHeader } from './find-header.js';
import type { TableRow } from './types.js';
import { boundedWorkbook, WorkbookTooLargeError } from './xlsx-bounds.js';

interface Sheet {
  name: string;
  rows: TableRow[];
}

/** Reads the sheet that is named, or else the only one that lists organisations. */
export async function readXlsxTable(
  bytes: Buffer,
  map: ColumnMap,
  notes: string[],
  wanted?: string,
): Promise<TableRow[]> {
  const sheets = await readSheets(bytes);
  const names = (some: Sheet[]) => some.map(({ name }) => `"${name}"`).join(', ');
  if (wanted !== undefined) {
    const sheet = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    if (!sheet) throw new Error(`The workbook has no sheet "${wanted}". Give --sheet one of ${names(sheets)}.`);
    return sheet.rows;
  }
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const fitting = filled.filter(({ rows }) => findHeader(rows, map));
  if (fitting.length > 1)
    throw new Error(`The sheets ${names(fitting)} all list organisations. Choose one with --sheet.`);
  const chosen = fitting[0] ?? filled[0];
  if (filled.length > 1) notes.push(`Sheets not read: ${names(filled.filter((sheet) => sheet !== chosen))}.`);
  return chosen?.rows ?? [];
}

async function readSheets(bytes: Buffer): Promise<Sheet[]> {
  try {
    const sheets = await readWorkbook(boundedWorkbook(bytes));
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: filledRows(data) }));
  } catch (cause) {
    if (cause instanceof WorkbookTooLargeError) throw cause;
    throw new Error('The file is damaged, or not an XLSX workbook. Open it and save it as XLSX or CSV.', { cause });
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

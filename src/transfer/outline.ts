import { parseColumnMap, type ColumnMap } from './columns.js';
import { readCsvTable } from './csv-table.js';
import { isAddedByExport } from './fields.js';
import { contentOf } from './file-content.js';
import { findHeader, widestRow } from './find-header.js';
import { jsonHeaders } from './json-entries.js';
import { MAX_COLUMNS } from './limits.js';
import { failingIn } from './message.js';
import type { ReadOptions, TableRow } from './types.js';
import { readXlsxOutline } from './xlsx-table.js';

export interface Outline {
  /** The sheets that hold something, hidden ones too. None for CSV and JSON. */
  sheets: string[];
  /** The columns that `map` can name. None while a sheet has yet to be chosen. */
  headers: string[];
}

/** What there is to choose from, also in a file that `readImport` refuses until a sheet or a column is chosen. */
export function outlineOf(bytes: Uint8Array, fileName: string, options: ReadOptions = {}): Promise<Outline> {
  return failingIn(options.language, async () => {
    const map = parseColumnMap(options.map);
    const content = contentOf(bytes, fileName, [], options.encoding);
    if (content.format === 'xlsx') {
      const { sheets, rows } = await readXlsxOutline(bytes, map, options.sheet);
      return { sheets, headers: mappable(headerRow(rows, map)) };
    }
    const { format, text } = content;
    const headers = format === 'json' ? jsonHeaders(text) : headerRow(readCsvTable(text, map), map);
    return { sheets: [], headers: mappable(headers) };
  });
}

const headerRow = (rows: TableRow[], map: ColumnMap) => findHeader(rows, map)?.row.cells ?? widestRow(rows);

function mappable(headers: string[]): string[] {
  const named = new Set(headers.map((header) => header.trim()));
  return [...named].filter((header) => header !== '' && !isAddedByExport(header)).slice(0, MAX_COLUMNS);
}

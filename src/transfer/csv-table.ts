import { CsvError, parse, type Options } from 'csv-parse/sync';
import type { Wording } from '../domain/wording.js';
import type { ColumnMap } from './columns.js';
import { findHeader } from './find-header.js';
import { MAX_ROWS, MAX_SHEET_ROWS, MAX_TITLE_ROWS, TOO_MANY_ROWS } from './limits.js';
import { ReadError } from './message.js';
import type { TableRow } from './types.js';

const DELIMITERS = [',', ';', '\t', '|'];
const SEP_LINE = /^"?sep=(.)"?[,;\t ]*(?=[\r\n]|$)/i;
const SAMPLE_LENGTH = 256 * 1024;

export function readCsvTable(text: string, map: ColumnMap): TableRow[] {
  const declared = SEP_LINE.exec(text);
  // The line break stays, so that rows keep their numbers.
  const body = text.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? detectDelimiter(body.slice(0, SAMPLE_LENGTH), map);
  const rows: TableRow[] = [];
  try {
    parseInto(rows, body, { delimiter });
    return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return readWithStrayQuotes(body, delimiter);
  }
}

/** Accepts `De "Groene" Zorg`, but not a quote that swallows the rows after it. */
function readWithStrayQuotes(text: string, delimiter: string): TableRow[] {
  const unclosed = (place: Wording) =>
    new ReadError({
      en: `A quote (") ${place.en} is never closed. Close it, or remove it, and try again.`,
      nl: `Een aanhalingsteken (") ${place.nl} wordt nergens gesloten. Sluit of verwijder het en probeer het opnieuw.`,
    });
  const rows: TableRow[] = [];
  try {
    parseInto(rows, text, { delimiter, relax_quotes: true });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const last = rows.at(-1)?.number ?? 0;
    throw unclosed({ en: `in the first row after row ${last}`, nl: `in de eerste rij na rij ${last}` });
  }
  const swallowing = rows.find(({ cells }) => cells.some((cell) => cell.startsWith('"') && /[\r\n]/.test(cell)));
  if (swallowing) throw unclosed({ en: `in row ${swallowing.number}`, nl: `in rij ${swallowing.number}` });
  return rows;
}

function parseInto(rows: TableRow[], text: string, options: Options): void {
  let records = 0;
  parse(text, {
    ...options,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    skip_empty_lines: true,
    // Lets a space stand before an opening quote.
    ltrim: true,
    on_record: (cells: string[], { empty_lines }) => {
      const number = ++records + empty_lines;
      if (cells.some((cell) => cell.trim() !== '')) rows.push({ number, cells });
      if (rows.length > MAX_ROWS + MAX_TITLE_ROWS + 1 || records > MAX_SHEET_ROWS) throw new ReadError(TOO_MANY_ROWS);
      return null;
    },
  });
}

/** The delimiter that shows the best header wins: counting characters is misled by titles and by commas in names. */
function detectDelimiter(sample: string, map: ColumnMap): string {
  const candidates = DELIMITERS.map((delimiter) => {
    const rows: TableRow[] = [];
    try {
      parseInto(rows, sample, { delimiter, relax_quotes: true, to_line: 200 });
    } catch {
      // The sample may end inside a quoted cell; the rows before it will do.
    }
    const header = findHeader(rows, map);
    const width = header?.row.cells.length ?? Math.max(0, ...rows.map(({ cells }) => cells.length));
    return { delimiter, known: header?.known ?? 0, width };
  });
  const [best] = candidates.sort((a, b) => b.known - a.known || b.width - a.width);
  // With one column there is nothing to split, and a comma is part of a name.
  return best && best.width > 1 ? best.delimiter : '\0';
}

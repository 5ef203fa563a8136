import { Unzip, UnzipInflate, zipSync } from 'fflate';
import { MAX_SHEET_ROWS, TOO_MANY_ROWS } from './limits.js';
import { ReadError } from './message.js';

const MAX_UNPACKED_BYTES = 200 * 1024 * 1024;
const MAX_CELLS = 10_000_000;
// Deflate grows a thousandfold at most, so one chunk unpacks to 16 MB at most.
const CHUNK_BYTES = 16 * 1024;
const ROW_OR_CELL = /<(?:\w{1,20}:)?(?:row|c)\s[^<>]*>/g;
const ADDRESS = /\sr=["']([A-Z]*)(\d+)["']/;

/** The XML files of a workbook, by path. */
export type WorkbookParts = Record<string, Uint8Array>;

/**
 * The XLSX library unpacks everything and fills in the whole rectangle of a sheet, so a tiny file can exhaust
 * memory. This measures both first. Only what it measured may be read, so the library gets these parts packed anew.
 */
export function boundedParts(bytes: Uint8Array): WorkbookParts {
  const parts = unpackXml(bytes);
  const cells = Object.values(parts).reduce((sum, part) => sum + rectangleOf(part), 0);
  if (cells > MAX_CELLS) {
    throw new ReadError({
      en: 'The workbook spans more than 10 million cells. Delete stray cells far from the table, or save the sheet as CSV.',
      nl: 'De werkmap beslaat meer dan 10 miljoen cellen. Verwijder losse cellen ver van de tabel, of sla het werkblad op als CSV.',
    });
  }
  return parts;
}

/** Not compressed, or the library would unpack large parts in a worker, which the console's policy forbids. */
export function packed(parts: WorkbookParts): Blob {
  return new Blob([zipSync(parts, { level: 0 })]);
}

/** Counts the bytes that come out: the sizes that an archive states can be false. */
function unpackXml(bytes: Uint8Array): WorkbookParts {
  const parts: WorkbookParts = {};
  let unpacked = 0;
  let failure: Error | undefined;
  const unzip = new Unzip((file) => {
    if (!/\.(xml|rels)$/.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, final) => {
      if (error) return void (failure ??= error);
      unpacked += chunk.length;
      chunks.push(chunk);
      if (final) parts[file.name] = joined(chunks.splice(0));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    unzip.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
    if (failure) throw failure;
    if (unpacked > MAX_UNPACKED_BYTES) {
      throw new ReadError({
        en: 'The workbook unpacks to more than 200 MB. Split it, or save the sheet as CSV.',
        nl: 'De werkmap is uitgepakt groter dan 200 MB. Splits de werkmap, of sla het werkblad op als CSV.',
      });
    }
  }
  return parts;
}

function joined(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

function rectangleOf(xml: Uint8Array): number {
  let [lastRow, lastFilledRow, lastFilledColumn] = [0, 0, 0];
  for (const [tag] of new TextDecoder('latin1').decode(xml).matchAll(ROW_OR_CELL)) {
    const [, letters = '', digits = '0'] = ADDRESS.exec(tag) ?? [];
    lastRow = Math.max(lastRow, Number(digits));
    // A cell that closes itself holds only formatting.
    if (letters === '' || tag.endsWith('/>')) continue;
    lastFilledRow = Math.max(lastFilledRow, Number(digits));
    lastFilledColumn = Math.max(lastFilledColumn, columnNumber(letters));
  }
  if (lastRow > MAX_SHEET_ROWS) throw new ReadError(TOO_MANY_ROWS);
  return Math.max(lastRow, lastFilledRow * lastFilledColumn);
}

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

import type { Message } from './message.js';

export const MAX_FILE_BYTES = 20 * 1024 * 1024;
export const MAX_ROWS = 100_000;
/** A spreadsheet's own limit. Empty rows count towards this one only. */
export const MAX_SHEET_ROWS = 1_048_576;
export const MAX_COLUMNS = 1000;
/** Titles and notes may fill this many rows above the header. */
export const MAX_TITLE_ROWS = 30;
/** One organisation has to fit in one request, which the gateway limits to 1 MB. */
export const MAX_REQUEST_BYTES = 900_000;

export const requestBytes = (input: object) => new TextEncoder().encode(JSON.stringify(input)).length;

export const TOO_MANY_ROWS: Message = {
  en: 'The file has more than 100,000 rows. Split it into smaller files.',
  nl: 'Het bestand heeft meer dan 100.000 rijen. Verdeel het over kleinere bestanden.',
};

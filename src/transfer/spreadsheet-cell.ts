import type { Field } from './fields.js';
import { ReadError } from './message.js';

// An apostrophe in front marks a cell as text. In 's-Hertogenbosch or 't Gooi it is just a letter.
const MARKED_AS_TEXT = /^'+(?:[=+\-@#\t\r]|\d[\d.,]*(?:[Ee]\+\d+)?$)/;
const FORMULA = /^[=+\-@\t\r]/;
const QUOTED_BY_FORMULA = /^="([^"]*)"$/;
const PLACEHOLDER = /^(?:-+|–|n\.?v\.?t\.?|n\/a|null|\\N)$/i;
const FORMULA_FAILURE = /^#(?:N\/[AB]|REF!|VERW!|VALUE!|WAARDE!|NAME\?|NAAM\?|DIV\/0!|DEEL\/0!|#{2,})$/;
const SCIENTIFIC = /^\d(?:[.,]\d+)?E\+\d+$/i;
const NUMBER = /^\d[\d.,]*$/;
const PHONE_WITHOUT_ZERO = /^[1-9]\d{8}$/;
const PHONE_WITHOUT_PLUS = /^31[1-9]\d{8}$/;

/** A mistake in one cell. It rejects that row, and no other. */
export class CellError extends ReadError {}

/** Undoes what spreadsheets do to a value, and what `writeCell` did to protect it. */
export function readCell(cell: string, field: Field): string {
  const text = cell.trim();
  if (MARKED_AS_TEXT.test(text)) return text.slice(1);
  const quoted = QUOTED_BY_FORMULA.exec(text)?.[1];
  if (quoted !== undefined) return quoted;
  if (FORMULA_FAILURE.test(text)) {
    throw new CellError({
      en: `"${text}" is a spreadsheet's error, not a value. Mend or empty the cell.`,
      nl: `"${text}" is een foutmelding van de spreadsheet, geen waarde. Verbeter de cel of maak die leeg.`,
    });
  }
  if (PLACEHOLDER.test(text) && !field.endsWith('naam')) return '';
  if (field === 'kvkNummer' || field === 'cbsCode') return digitsOf(withPlainDigits(text));
  if (field === 'deelnemers') return text.replace(/^(\d+)[.,]00?$/, '$1');
  // A plain space can be part of a postcode, as in 110 001. Between thousands, spreadsheets put a no-break one.
  if (field === 'postcode') return text.includes(' ') ? text : digitsOf(withPlainDigits(text));
  return field.endsWith('telefoon') ? phoneNumber(withPlainDigits(text)) : text;
}

/** Keeps a value from running as a formula in CSV (XLSX cells have a type), and from being "repaired" on import. */
export function writeCell(value: string, field: Field, format: 'csv' | 'xlsx'): string {
  // The reader trims too, and of a marked tab it would keep only the mark.
  const text = value.trim();
  const looksDamaged =
    FORMULA_FAILURE.test(text) || SCIENTIFIC.test(text) || (NUMBER.test(text) && readCell(text, field) !== text);
  const runs = format === 'csv' ? FORMULA.test(text) : QUOTED_BY_FORMULA.test(text);
  return runs || looksDamaged || MARKED_AS_TEXT.test(text) ? `'${text}` : text;
}

const withPlainDigits = (text: string) => text.replace(/[０-９]/g, (digit) => digit.normalize('NFKC'));

/** Strips a number's formatting. The gateway puts a code's leading zeros back. */
function digitsOf(text: string): string {
  if (SCIENTIFIC.test(text)) {
    throw new CellError({
      en: `"${text}" was rounded by a spreadsheet. Format the column as text and enter it again.`,
      nl: `"${text}" is door een spreadsheet afgerond. Maak de kolom op als tekst en vul de waarde opnieuw in.`,
    });
  }
  return /^(\d+|\d{1,3}(?:[.,'\s]\d{3})+)(?:[.,]00?)?$/.exec(text)?.[1]?.replace(/\D/g, '') ?? text;
}

function phoneNumber(text: string): string {
  const digits = /\s/.test(text) ? text : digitsOf(text);
  if (PHONE_WITHOUT_ZERO.test(digits)) return `0${digits}`;
  return PHONE_WITHOUT_PLUS.test(digits) ? `+${digits}` : text;
}

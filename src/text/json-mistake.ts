import { printParseErrorCode, visit, type ParseOptions } from 'jsonc-parser';
import { LINE_END } from './decode.js';

type Code = ReturnType<typeof printParseErrorCode>;
type Wording = Record<'en' | 'nl', string>;

const NO_VALUE = { en: 'a value is missing', nl: 'er ontbreekt een waarde' };
const BACKSLASH = { en: 'a backslash in text must be doubled', nl: 'een backslash in tekst moet dubbel staan' };
const CAUSES: Partial<Record<Code, Wording>> = {
  InvalidSymbol: {
    en: 'text must stand between straight double quotes (")',
    nl: 'tekst moet tussen rechte dubbele aanhalingstekens (") staan',
  },
  PropertyNameExpected: {
    en: 'a name between double quotes is missing',
    nl: 'er ontbreekt een naam tussen dubbele aanhalingstekens',
  },
  ValueExpected: NO_VALUE,
  ColonExpected: { en: 'a colon is missing before this', nl: 'hiervoor ontbreekt een dubbele punt' },
  CommaExpected: { en: 'a comma is missing before this', nl: 'hiervoor ontbreekt een komma' },
  CloseBraceExpected: { en: 'a closing } is missing', nl: 'er ontbreekt een afsluitende }' },
  CloseBracketExpected: { en: 'a closing ] is missing', nl: 'er ontbreekt een afsluitende ]' },
  EndOfFileExpected: { en: 'there is more after the last closing bracket', nl: 'na het laatste haakje staat nog iets' },
  InvalidCommentToken: { en: 'JSON cannot have a comment', nl: 'in JSON mag geen commentaar staan' },
  UnexpectedEndOfComment: { en: 'a comment is not closed', nl: 'commentaar is niet afgesloten' },
  UnexpectedEndOfString: { en: 'a closing double quote is missing', nl: 'er ontbreekt een afsluitend aanhalingsteken' },
  UnexpectedEndOfNumber: { en: 'a number is not complete', nl: 'een getal is niet volledig' },
  InvalidUnicode: BACKSLASH,
  InvalidEscapeCharacter: BACKSLASH,
  InvalidCharacter: {
    en: 'this text has a tab or another control character in it',
    nl: 'in deze tekst staat een tab of een ander onzichtbaar teken',
  },
};
const SYMBOL_CAUSES: Partial<Record<string, Wording>> = {
  '=': { en: 'write a colon in place of =', nl: 'schrijf een dubbele punt in plaats van =' },
  '`': { en: 'remove the ` marks, which are no part of JSON', nl: 'verwijder de tekens `, die niet in JSON horen' },
  ';': { en: 'write a comma in place of ;', nl: 'schrijf een komma in plaats van ;' },
  '#': { en: 'JSON cannot have a comment that starts with #', nl: 'in JSON mag geen commentaar met # staan' },
};
const INVISIBLE = {
  en: 'there is a no-break space or an invisible character; type a plain space',
  nl: 'hier staat een vaste spatie of een onzichtbaar teken; typ een gewone spatie',
};

/** "line 3, column 7" */
export const placeAt = (text: string, index: number): string => placeOf(text, index).en;

function placeOf(text: string, index: number): Wording {
  const lines = text.slice(0, index).split(LINE_END);
  const [line, column] = [lines.length, (lines.at(-1) ?? '').length + 1];
  return { en: `line ${line}, column ${column}`, nl: `regel ${line}, positie ${column}` };
}

/** The first mistake, as in "line 3, column 7: a comma is missing before this". It quotes nothing from the text. */
export const jsonMistake = (text: string, options?: ParseOptions) => wordedJsonMistake(text, options)?.en;

export function wordedJsonMistake(
  text: string,
  options: ParseOptions = { disallowComments: true },
): Wording | undefined {
  let mistake: Wording | undefined;
  try {
    visit(text, { onError: (code, at) => (mistake ??= describe(text, printParseErrorCode(code), at)) }, options);
  } catch (error) {
    // The parser recurses.
    if (!(error instanceof RangeError)) throw error;
    mistake ??= { en: 'its brackets are nested too deeply', nl: 'er staan te veel haakjes binnen elkaar' };
  }
  return mistake;
}

function describe(text: string, code: Code, at: number): Wording {
  const placed = (index: number, { en, nl }: Wording) => {
    const place = placeOf(text, index);
    return { en: `${place.en}: ${en}`, nl: `${place.nl}: ${nl}` };
  };
  const before = text.slice(0, at).trimEnd();
  const next = text.charAt(at);
  if (next === '' && code !== 'CloseBraceExpected' && code !== 'CloseBracketExpected') {
    return placed(before.length, { en: 'the file ends too early', nl: 'het bestand houdt te vroeg op' });
  }
  const closes = /[\]}]/.test(next);
  if (closes && before.endsWith(',')) {
    return placed(before.length - 1, { en: 'a comma has nothing after it', nl: 'na een komma staat niets' });
  }
  if (closes && code === 'CommaExpected') {
    return placed(at, {
      en: 'this bracket does not match the one that is open',
      nl: 'dit haakje past niet bij het haakje dat nog open staat',
    });
  }
  if (/^0\d$/.test(text.slice(at - 1, at + 1))) {
    return placed(at, {
      en: 'a number that starts with 0 needs double quotes',
      nl: 'een getal dat met 0 begint moet tussen dubbele aanhalingstekens staan',
    });
  }
  const ofSymbol = /[\s\p{C}]/u.test(next) ? INVISIBLE : SYMBOL_CAUSES[next];
  return placed(at, (code === 'InvalidSymbol' && ofSymbol) || (CAUSES[code] ?? NO_VALUE));
}

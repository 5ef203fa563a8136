import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

// UTF-32LE comes before UTF-16LE, whose mark it starts with.
const BYTE_ORDER_MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

// What a UTF-8 letter looks like when it is read as Windows-1252: Ã© for é, â€™ for ’.
const UTF8_READ_AS_1252 = /[ÂÃ][\u00a0-\u00bf]|â€/;
// What DOS, Mac and other code pages look like then: a sign or a capital inside a word.
const OTHER_CODE_PAGE = /\ufffd|\p{L}[‚ƒ„†‡ˆ‰‹Œ¡¢£¤³¹]\p{L}|\p{Ll}[ŠŽŸ‘]\p{Ll}|\p{L}[‚ƒ‡ˆ‰]/u;

/** Turns a file's bytes into text. Where it has to assume an encoding, it says so in `notes`. */
export function decodeText(bytes: Buffer, notes: string[], encoding?: string): string {
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw new Error(
      `The encoding "${String(encoding)}" is unknown. Use a name like utf-8, windows-1252, cp850 or macintosh.`,
    );
  }
  const known = markedEncoding(bytes) ?? encoding ?? unmarkedUnicode(bytes);
  const text = iconv.decode(bytes, known ?? 'windows-1252');
  if (text.includes('\0')) {
    const line = lineAt(text, text.indexOf('\0'));
    throw new Error(`The file is not text: line ${line} holds a zero byte. Save it again as CSV, XLSX or JSON.`);
  }

  if (known === undefined) {
    if (UTF8_READ_AS_1252.test(text))
      refuse(bytes.toString(), /\ufffd/, 'mixes UTF-8 with another encoding. Retype that, and save it as UTF-8');
    refuse(
      text,
      OTHER_CODE_PAGE,
      'is neither UTF-8 nor Windows-1252. Save it as UTF-8, or give --encoding (such as cp850 or macintosh)',
    );
    notes.push(
      `The file is not UTF-8 and was read as Windows-1252. If ${locate(text, /\P{ASCII}/u)} is wrong, give --encoding.`,
    );
  } else if (/^utf-?8$/i.test(known) && !isUtf8(bytes)) {
    refuse(text, /\ufffd/, 'is not valid UTF-8. Save it again as UTF-8');
  } else {
    const damaged = locate(text, UTF8_READ_AS_1252) ?? locate(text, /\ufffd/);
    if (damaged) notes.push(`${damaged} looks damaged by an earlier conversion; it is imported as it stands.`);
  }
  // Joining files, or saving one twice, leaves marks further on.
  return text.replaceAll('\ufeff', '');
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
}

/** A header starts with plain letters, so in UTF-16 every other byte is zero. */
function unmarkedUnicode(bytes: Buffer): string | undefined {
  if (bytes[0] && bytes[1] === 0 && bytes[2] && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] && bytes[2] === 0 && bytes[3]) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : undefined;
}

function refuse(text: string, pattern: RegExp, cause: string): void {
  const place = locate(text, pattern);
  if (place) throw new Error(`The file has ${place}, so it ${cause}.`);
}

/** Names the word and the line of the first match. */
function locate(text: string, pattern: RegExp): string | undefined {
  const index = text.search(pattern);
  if (index < 0) return undefined;
  const before = /[^\s,;"]*$/.exec(text.slice(Math.max(0, index - 20), index))?.[0] ?? '';
  const after = /^[^\r\n\t ,;"]*/.exec(text.slice(index, index + 20))?.[0] ?? '';
  return `"${before}${after}" on line ${lineAt(text, index)}`;
}

export function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}

import { Buffer } from 'node:buffer';
import iconv from 'iconv-lite';

// UTF-32LE comes before UTF-16LE, whose mark it starts with.
const BYTE_ORDER_MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

const UTF8 = /^utf-?8$/i;
// What a UTF-8 letter looks like when it is read as Windows-1252: Ã© for é, â€™ for ’.
const UTF8_READ_AS_1252 = /[ÂÃ][\u00a0-\u00bf]|â€/;
// What DOS, Mac and other code pages look like then: a sign or a capital inside a word.
const OTHER_CODE_PAGE = /\ufffd|\p{L}[‚ƒ„†‡ˆ‰‹Œ¡¢£¤³¹]\p{L}|\p{Ll}[ŠŽŸ‘]\p{Ll}|\p{L}[‚ƒ‡ˆ‰]/u;

export const LINE_END = /\r\n?|\n/;

/** Why the text may not be what its author saw. */
export interface Doubt {
  kind: 'zero byte' | 'mixed' | 'other code page' | 'broken UTF-8' | 'taken for Windows-1252' | 'damaged earlier';
  line: number;
  /** From the file, so not to be shown where that may hold a secret. */
  word: string;
}

export interface Decoded {
  text: string;
  doubt: Doubt | undefined;
}

/** Turns a file's bytes into text. A byte-order mark goes before `encoding`, and that before a guess. */
export function decode(content: Uint8Array, encoding?: string): Decoded {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const known = markedEncoding(bytes) ?? encoding ?? unmarkedUnicode(bytes);
  const text = known && UTF8.test(known) ? utf8Text(bytes) : iconv.decode(bytes, known ?? 'windows-1252');
  // Joining files, or saving one twice, leaves marks further on.
  return { text: text.replaceAll('\ufeff', ''), doubt: doubtOf(bytes, text, known) };
}

/** Each line by itself, for a file that several programs have added to. */
export function decodeLines(bytes: Buffer): Decoded[] {
  const known = markedEncoding(bytes) ?? unmarkedUnicode(bytes) ?? 'utf-8';
  const narrow = known === 'utf-8' ? bytes : Buffer.from(iconv.decode(bytes, known));
  const lines = narrow.toString('latin1').split(LINE_END);
  // A line in UTF-16 cannot be told from the next, since half of its line end is left there.
  return lines.map((line) => decode(Buffer.from(line, 'latin1'), line.includes('\0') ? 'utf-8' : undefined));
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(LINE_END).length;
}

/** A browser's Buffer would mark broken letters otherwise than Node's. */
const utf8Text = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

/** Not that of `node:buffer`, which a browser's Buffer lacks. */
function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
}

/** A file starts with plain letters, so in UTF-16 every other byte is zero. */
function unmarkedUnicode(bytes: Buffer): string | undefined {
  if (bytes[0] && bytes[1] === 0 && bytes[2] && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] && bytes[2] === 0 && bytes[3]) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : undefined;
}

function doubtOf(bytes: Buffer, text: string, known: string | undefined): Doubt | undefined {
  if (text.includes('\0')) return find('zero byte', text, /\0/);
  if (known === undefined) {
    if (UTF8_READ_AS_1252.test(text)) return find('mixed', utf8Text(bytes), /\ufffd/);
    return find('other code page', text, OTHER_CODE_PAGE) ?? find('taken for Windows-1252', text, /\P{ASCII}/u);
  }
  if (UTF8.test(known) && !isUtf8(bytes)) return find('broken UTF-8', text, /\ufffd/);
  return find('damaged earlier', text, UTF8_READ_AS_1252) ?? find('damaged earlier', text, /\ufffd/);
}

function find(kind: Doubt['kind'], text: string, pattern: RegExp): Doubt | undefined {
  const index = text.search(pattern);
  if (index < 0) return undefined;
  const before = /[^\s,;"]*$/.exec(text.slice(Math.max(0, index - 20), index))?.[0] ?? '';
  const after = /^[^\r\n\t ,;"]*/.exec(text.slice(index, index + 20))?.[0] ?? '';
  return { kind, line: lineAt(text, index), word: before + after };
}

import iconv from 'iconv-lite';
import { decode, type Doubt } from '../text/decode.js';

const REFUSALS: Partial<Record<Doubt['kind'], string>> = {
  mixed: 'mixes UTF-8 with another encoding. Retype that, and save it as UTF-8',
  'other code page':
    'is neither UTF-8 nor Windows-1252. Save it as UTF-8, or give --encoding (such as cp850 or macintosh)',
  'broken UTF-8': 'is not valid UTF-8. Save it again as UTF-8',
};

/** Turns an import file's bytes into text. Where it has to assume an encoding, it says so in `notes`. */
export function decodeText(bytes: Uint8Array, notes: string[], encoding?: string): string {
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw new Error(
      `The encoding "${String(encoding)}" is unknown. Use a name like utf-8, windows-1252, cp850 or macintosh.`,
    );
  }
  const { text, doubt } = decode(bytes, encoding);
  if (!doubt) return text;

  const { kind, line, word } = doubt;
  const place = `"${word}" on line ${line}`;
  if (kind === 'zero byte') {
    throw new Error(`The file is not text: line ${line} holds a zero byte. Save it again as CSV, XLSX or JSON.`);
  }
  if (REFUSALS[kind]) throw new Error(`The file has ${place}, so it ${REFUSALS[kind]}.`);
  notes.push(
    kind === 'damaged earlier'
      ? `${place} looks damaged by an earlier conversion; it is imported as it stands.`
      : `The file is not UTF-8 and was read as Windows-1252. If ${place} is wrong, give --encoding.`,
  );
  return text;
}

import iconv from 'iconv-lite';
import { decode, type Doubt } from '../text/decode.js';
import { CONTROLS } from './controls.js';
import { ReadError, type Message } from './message.js';

const TOLERATED: Doubt['kind'][] = ['damaged earlier', 'taken for Windows-1252'];

/** Turns an import file's bytes into text. Where it has to assume an encoding, it says so in `notes`. */
export function decodeText(bytes: Uint8Array, notes: Message[], encoding?: string): string {
  if (encoding !== undefined && !iconv.encodingExists(encoding)) throw new ReadError(unknownEncoding(encoding));
  const { text, doubt } = decode(bytes, encoding);
  if (doubt && !TOLERATED.includes(doubt.kind)) throw new ReadError(explain(doubt));
  if (doubt) notes.push(explain(doubt));
  return text;
}

const unknownEncoding = (name: string): Message => ({
  command: `The encoding "${name}" is unknown. Use a name like utf-8, windows-1252, cp850 or macintosh.`,
  en: `The character set "${name}" is unknown. Choose another under ${CONTROLS.encoding.en}.`,
  nl: `De tekenset "${name}" is onbekend. Kies een andere bij ${CONTROLS.encoding.nl}.`,
});

function explain({ kind, line, word }: Doubt): Message {
  const [place, plek] = [`"${word}" on line ${line}`, `"${word}" op regel ${line}`];
  switch (kind) {
    case 'zero byte':
      return {
        command: `The file is not text: line ${line} holds a zero byte. Save it again as CSV, XLSX or JSON.`,
        en: `The file is not text: line ${line} cannot be read. Save it again as CSV, XLSX or JSON.`,
        nl: `Het bestand is geen tekst: regel ${line} is onleesbaar. Sla het opnieuw op als CSV, XLSX of JSON.`,
      };
    case 'mixed':
      return {
        en: `The file has ${place}, so it mixes UTF-8 with another encoding. Retype that, and save it as UTF-8.`,
        nl: `In het bestand staat ${plek}: er lopen twee tekensets door elkaar. Typ dat opnieuw en sla het op als UTF-8.`,
      };
    case 'other code page': {
      const neither = `The file has ${place}, so it is neither UTF-8 nor Windows-1252. Save it as UTF-8`;
      return {
        command: `${neither}, or give --encoding (such as cp850 or macintosh).`,
        en: `${neither}, or choose the right ${CONTROLS.encoding.en}.`,
        nl:
          `In het bestand staat ${plek}: het is geen UTF-8 en geen Windows-1252. ` +
          `Sla het op als UTF-8, of kies de juiste ${CONTROLS.encoding.nl}.`,
      };
    }
    case 'broken UTF-8':
      return {
        en: `The file has ${place}, so it is not valid UTF-8. Save it again as UTF-8.`,
        nl: `In het bestand staat ${plek}: het is geen geldige UTF-8. Sla het opnieuw op als UTF-8.`,
      };
    case 'damaged earlier':
      return {
        en: `${place} looks damaged by an earlier conversion; it is imported as it stands.`,
        nl: `${plek} lijkt bij een eerdere omzetting beschadigd. Het wordt geïmporteerd zoals het er staat.`,
      };
    case 'taken for Windows-1252': {
      const assumed = `The file is not UTF-8 and was read as Windows-1252. If ${place} is wrong`;
      return {
        command: `${assumed}, give --encoding.`,
        en: `${assumed}, choose another ${CONTROLS.encoding.en}.`,
        nl: `Het bestand is gelezen als Windows-1252. Klopt ${plek} niet? Kies dan een andere ${CONTROLS.encoding.nl}.`,
      };
    }
  }
}

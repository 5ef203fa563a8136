import { decodeText } from './decode-text.js';
import { MAX_FILE_BYTES } from './limits.js';
import { ReadError, type Message } from './message.js';

export type FileContent = { format: 'xlsx' } | { format: 'csv' | 'json'; text: string };

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];

/** The content decides the format, since people rename files. */
export function contentOf(bytes: Uint8Array, fileName: string, notes: Message[], encoding?: string): FileContent {
  if (bytes.length > MAX_FILE_BYTES) {
    throw new ReadError({
      en: 'The file is larger than 20 MB. Split it into smaller files.',
      nl: 'Het bestand is groter dan 20 MB. Verdeel het over kleinere bestanden.',
    });
  }
  const startsWith = (signature: number[]) => signature.every((byte, index) => bytes[index] === byte);
  if (startsWith(ZIP)) return { format: 'xlsx' };
  if (startsWith(OLD_OFFICE)) {
    throw new ReadError({
      en: 'The file is an old XLS workbook, or has a password. Save it as XLSX or CSV, without a password.',
      nl: 'Het bestand is een oude XLS-werkmap of heeft een wachtwoord. Sla het op als XLSX of CSV, zonder wachtwoord.',
    });
  }
  const text = withoutCodeFence(decodeText(bytes, notes, encoding));
  const isJson = /.\.json$/i.test(fileName) || /^\s*(?:\[\s*[{\]]|\{\s*")/.test(text);
  return { format: isJson ? 'json' : 'csv', text };
}

/** Text copied from a chat or a wiki comes between lines of backticks. The line breaks stay, and so the row numbers. */
function withoutCodeFence(text: string): string {
  const fenced = text.startsWith('```') && text.trimEnd().endsWith('\n```');
  return fenced ? text.trimEnd().slice(0, -3).replace(/^.*/, '') : text;
}

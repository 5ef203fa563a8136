import { CONTROLS } from './controls.js';
import type { ReportChange } from './import-report.js';
import { say, type Language, type Message } from './message.js';
import type { Entry, RowNote } from './types.js';

/** The entry without the changes that the file does not mean, which only show beside what is stored. Else undefined. */
export function keepingStored(
  entry: Entry,
  changes: readonly ReportChange[],
  language: Language | undefined,
): Entry | undefined {
  const input: Record<string, unknown> = { ...entry.input };
  const notes: RowNote[] = [];
  for (const change of changes) {
    const message = reasonToKeep(entry, change);
    if (message === undefined) continue;
    // The name may be all that finds the organisation.
    if (change.field === 'naam') input.naam = change.from;
    else delete input[change.field];
    notes.push({ row: change.row, column: change.column, message: say(message, language) });
  }
  return notes.length > 0 ? { ...entry, input, notes: [...(entry.notes ?? []), ...notes] } : undefined;
}

function reasonToKeep({ fillsOnly = [] }: Entry, { field, column, from, to }: ReportChange): Message | undefined {
  if (from === null) return undefined;
  if (fillsOnly.includes(field)) {
    return {
      command: `The stored ${field} differs, and stays. To replace it, give --map "${column}=${field}".`,
      en: `The stored value differs, and stays. To replace it, choose this column's field under ${CONTROLS.map.en}.`,
      nl: `De opgeslagen waarde is anders en blijft staan. Wilt u die vervangen? Kies dan bij ${CONTROLS.map.nl} het veld voor deze kolom.`,
    };
  }
  if (field === 'postcode' && /^0\d+$/.test(from) && from.replace(/^0+/, '') === to) {
    return {
      en: 'This is the stored postcode without its leading zero, as a spreadsheet leaves it. The stored one stays.',
      nl: 'Dit is de opgeslagen postcode zonder de nul vooraan, die een spreadsheet weglaat. De opgeslagen postcode blijft staan.',
    };
  }
  return undefined;
}

/** What to do with the parts of a sheet that its user does not see. Nothing is written until they have said. */
import type { Wording } from '../domain/wording.js';
import { listed, type Column } from './columns.js';
import { CONTROLS } from './controls.js';
import type { Message } from './message.js';
import { rowList } from './row-list.js';
import type { HiddenChoice, ReadOptions, Table, TableRow } from './types.js';

/** These only say which record a row is. People hide them, and a row without them is less safe. */
const ALWAYS_READ: readonly string[] = ['id', 'version', 'contact.version'];

const CHOSEN: Record<HiddenChoice, Wording> = {
  skip: { en: 'These were left out.', nl: 'Deze zijn overgeslagen.' },
  include: { en: 'These were read.', nl: 'Deze zijn gelezen.' },
};

const toChoose = (what: Wording, flag: string): Message => ({
  command: `${what.en} Give ${flag} skip to leave these out, or ${flag} include to import them.`,
  en: `${what.en} Under ${CONTROLS.hidden.en}, choose whether to import these or leave them out.`,
  nl: `${what.nl} Kies bij ${CONTROLS.hidden.nl} of u deze wilt importeren of overslaan.`,
});

export interface Visibility {
  rows: TableRow[];
  /** Their cells read as blank. */
  skippedColumns: ReadonlySet<Column>;
  hiddenRows: number[];
  notes: Message[];
  undecided: Message[];
}

export function settleHidden(
  { hidden, hiddenSheet }: Table,
  rows: TableRow[],
  columns: Column[],
  { hiddenRows: rowChoice, hiddenColumns: columnChoice }: ReadOptions,
): Visibility {
  const isHidden = ({ number }: TableRow) => hidden?.rows.has(number);
  const hiddenRows = rows.filter(isHidden).map(({ number }) => number);
  const read = rowChoice === 'skip' ? rows.filter((row) => !isHidden(row)) : rows;
  const hiddenColumns = columns.filter(
    ({ index, field, mapped }) =>
      !mapped &&
      !ALWAYS_READ.includes(field) &&
      hidden?.hasColumn(index) &&
      read.some(({ cells }) => cells[index]?.trim()),
  );

  const [notes, undecided]: [Message[], Message[]] = [[], []];
  const report = (what: Wording, flag: string, choice: HiddenChoice | undefined) => {
    if (choice) notes.push({ en: `${what.en} ${CHOSEN[choice].en}`, nl: `${what.nl} ${CHOSEN[choice].nl}` });
    else undecided.push(toChoose(what, flag));
  };
  if (hiddenSheet !== undefined) {
    undecided.push({
      command: `The sheet "${hiddenSheet}" is hidden. Give --sheet "${hiddenSheet}" to import it.`,
      en: `The sheet "${hiddenSheet}" is hidden. Choose it under ${CONTROLS.sheet.en} to import it.`,
      nl: `Het werkblad "${hiddenSheet}" is verborgen. Kies het bij ${CONTROLS.sheet.nl} om het te importeren.`,
    });
  }
  if (hiddenRows.length > 0) {
    const what = {
      en: `Hidden or filtered out in the workbook: ${rowList(hiddenRows)}.`,
      nl: `Verborgen of weggefilterd in de werkmap: ${rowList(hiddenRows, 'nl')}.`,
    };
    report(what, '--hidden-rows', rowChoice);
  }
  if (hiddenColumns.length > 0) {
    const headers = listed(hiddenColumns.map(({ header }) => header));
    const what = {
      en: `Hidden columns in the workbook: ${headers}.`,
      nl: `Verborgen kolommen in de werkmap: ${headers}.`,
    };
    report(what, '--hidden-columns', columnChoice);
  }
  const skippedColumns = new Set(columnChoice === 'skip' ? hiddenColumns : []);
  return { rows: read, skippedColumns, hiddenRows, notes, undecided };
}

import { CONTROLS } from './controls.js';
import { fieldOfHeader, fold, MAPPABLE_FIELDS, type Field } from './fields.js';
import { ReadError } from './message.js';
import { isPublicNameHeader, PUBLIC_NAME_COLUMNS, publicColumnsBeside, type PublicColumn } from './public-lists.js';

/** What `--map` says, by folded header. A null field leaves the column out. */
export type ColumnMap = ReadonlyMap<string, { header: string; field: Field | null }>;

export interface Column {
  index: number;
  header: string;
  field: Field;
  /** Chosen by `--map`, and so never second-guessed. */
  mapped: boolean;
  /** Known only as a public list's. Such a column fills a gap, and replaces no stored value. */
  borrowed?: boolean;
  pick?: PublicColumn['pick'];
}

export function parseColumnMap(pairs: readonly string[] = []): ColumnMap {
  return new Map(
    pairs.map((pair) => {
      const at = pair.lastIndexOf('=');
      if (at < 1) throw malformed(pair);
      const [header, name] = [pair.slice(0, at), pair.slice(at + 1).trim()];
      const field = name === '-' || name === '' ? null : fieldOfHeader(name);
      if (field === undefined) throw unknownField(name);
      return [keyOf(header), { header, field }];
    }),
  );
}

export function fieldOf(header: string, map: ColumnMap): Field | undefined {
  const mapped = map.get(keyOf(header));
  return mapped ? (mapped.field ?? undefined) : fieldOfHeader(header);
}

/** Whether the header holds the name where no usual one does. */
export function isBorrowedName(header: string, map: ColumnMap): boolean {
  return isPublicNameHeader(header) && !map.has(keyOf(header));
}

/** Gives each field at most one column. A mapped column displaces a recognised one; two of a kind are refused. */
export function assignColumns(headers: readonly string[], map: ColumnMap): Column[] {
  const columns = headers.flatMap((header, index): Column[] => {
    const field = fieldOf(header, map);
    return field ? [{ index, header: header.trim(), field, mapped: map.has(keyOf(header)) }] : [];
  });
  const byField = new Map<Field, Column>();
  for (const column of columns.sort((a, b) => Number(b.mapped) - Number(a.mapped))) {
    const rival = byField.get(column.field);
    if (!rival) byField.set(column.field, column);
    else if (rival.mapped === column.mapped) throw ambiguous(rival, column);
  }
  borrowColumns(byField, headers, map);
  return [...byField.values()];
}

/** Gives the fields that have no column yet those of a public list. */
function borrowColumns(byField: Map<Field, Column>, headers: readonly string[], map: ColumnMap): void {
  const keys = headers.map(keyOf);
  const borrow = ({ header, field, pick }: PublicColumn) => {
    const index = keys.indexOf(keyOf(header));
    const taken = byField.get(field);
    // Also a column that `--map` names has more in its cells than the value.
    if (taken?.index === index) taken.pick = pick && ((cell) => pick(cell) || cell);
    if (index < 0 || taken || map.has(keyOf(header))) return;
    byField.set(field, { index, header: headers[index]?.trim() ?? '', field, mapped: false, borrowed: true, pick });
  };
  if (!byField.has('naam')) PUBLIC_NAME_COLUMNS.forEach(borrow);
  publicColumnsBeside(byField.get('naam')?.header ?? '').forEach(borrow);
}

/** A `--map` that names no column is a typing mistake, and would otherwise lose that column in silence. */
export function checkMapIsUsed(map: ColumnMap, headers: readonly string[]): void {
  const present = new Set(headers.map(keyOf));
  for (const [key, { header }] of map) {
    if (present.has(key)) continue;
    const columns = listed(headers);
    throw new ReadError({
      command: `--map names "${header}", but the file's columns are ${columns}.`,
      en: `The file has no column "${header}", only ${columns}. Change this under ${CONTROLS.map.en}.`,
      nl: `Het bestand heeft geen kolom "${header}", alleen ${columns}. Pas dit aan bij ${CONTROLS.map.nl}.`,
    });
  }
}

/** A short list of headers for a message. */
export function listed(headers: readonly string[]): string {
  const named = headers.filter((header) => header.trim() !== '');
  const shown = named.slice(0, 20).map((header) => JSON.stringify(header.trim().slice(0, 40)));
  return shown.join(', ') + (named.length > shown.length ? ', …' : '');
}

function keyOf(header: string): string {
  return fold(header) || header.trim();
}

function malformed(pair: string): ReadError {
  return new ReadError({
    command: `--map "${pair}" is not of the form COLUMN=FIELD. Write it like --map Bedrijf=naam.`,
    en: `"${pair}" does not name a column and a field. Choose both under ${CONTROLS.map.en}.`,
    nl: `"${pair}" noemt geen kolom met een veld. Kies beide bij ${CONTROLS.map.nl}.`,
  });
}

function unknownField(name: string): ReadError {
  const fields = MAPPABLE_FIELDS.join(', ');
  return new ReadError({
    command: `--map names the unknown field "${name}". Use one of ${fields}, extra.NAME, or - for none.`,
    en: `There is no field "${name}". Choose another under ${CONTROLS.map.en}.`,
    nl: `Het veld "${name}" bestaat niet. Kies een ander veld bij ${CONTROLS.map.nl}.`,
  });
}

function ambiguous(first: Column, second: Column): ReadError {
  const both = `The columns "${first.header}" and "${second.header}" both mean`;
  const beide = `De kolommen "${first.header}" en "${second.header}" betekenen hetzelfde.`;
  if (keyOf(first.header) === keyOf(second.header)) {
    return new ReadError({
      command: `${both} ${first.field}. Rename or remove one.`,
      en: `${both} the same. Rename or remove one.`,
      nl: `${beide} Geef een van beide een andere naam, of verwijder die.`,
    });
  }
  return new ReadError({
    command: `${both} ${first.field}. Give one another field, or leave it out with --map "${second.header}=-".`,
    en: `${both} the same. Under ${CONTROLS.map.en}, give one another field or leave it out.`,
    nl: `${beide} Kies bij ${CONTROLS.map.nl} voor een van beide een ander veld, of sla die over.`,
  });
}

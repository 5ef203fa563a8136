/** A joint body may name members that other rows of the file are to make, and a file takes several calls. */
import type { ImportOrganisationInput } from '../client/index.js';
import { unique } from '../domain/lists.js';
import { CODES, keyOf, type Identifiers } from '../domain/sameness.js';
import { rejectedRow, type ReportRow } from './import-report.js';
import { say, type Language } from './message.js';
import { rowList } from './row-list.js';
import type { Entry } from './types.js';

/** What is sent for an entry, and how the gateway's result is completed. */
export interface Sending {
  input: ImportOrganisationInput;
  complete: (row: ReportRow) => ReportRow;
}

const keysOf = (id: string | null | undefined, fields: Identifiers) => [
  id ? [`id ${id.toLowerCase()}`] : [],
  CODES.flatMap((code) => (keyOf(fields, code) ? `${code} ${keyOf(fields, code)}` : [])),
  fields.naam ? [`naam ${keyOf(fields, 'naam')}`] : [],
];

/** Finds rows as the gateway finds members: by id, then by code, then by name. */
export class RowIndex {
  private readonly byKey = new Map<string, Entry[]>();

  add(entry: Entry): void {
    for (const key of keysOf(entry.input.id, entry.input).flat()) {
      if (!this.byKey.has(key)) this.byKey.set(key, []);
      this.byKey.get(key)?.push(entry);
    }
  }

  called(text: string): Entry[] {
    const found = keysOf(text, { naam: text, kvkNummer: text, cbsCode: text }).map((keys) =>
      keys.flatMap((key) => this.byKey.get(key) ?? []),
    );
    return unique(found.find((entries) => entries.length > 0) ?? []);
  }
}

/** The rows without members in their own order, and then each body after the bodies that it names. */
export function bodiesLast(entries: readonly Entry[]): Entry[] {
  const bodies = entries.filter(({ input }) => input.deelnemers);
  const index = new RowIndex();
  for (const body of bodies) index.add(body);
  const ordered = new Set(entries.filter(({ input }) => !input.deelnemers));
  const opened = new Set<Entry>();
  // Not by recursion, since a file decides how deep this goes.
  const stack = bodies.toReversed();
  for (let body = stack.pop(); body; body = stack.pop()) {
    if (opened.has(body)) ordered.add(body);
    else {
      opened.add(body);
      stack.push(body);
      for (const text of body.input.deelnemers ?? [])
        for (const inner of index.called(text)) if (!opened.has(inner)) stack.push(inner);
    }
  }
  return [...ordered];
}

/** A dry run knows nothing of what an earlier call would make. So those members are not sent, and are reported here. */
export function withoutImagined(
  entry: Entry,
  imagined: RowIndex,
  batch: readonly Entry[],
  language: Language | undefined,
): Sending {
  const { input, row: number, columns } = entry;
  const place = { row: number, column: columns.deelnemers ?? null };
  const isElsewhere = ({ row }: Entry) => !batch.some((sent) => sent.row === row);
  const apart = new Set(input.deelnemers?.filter((text) => imagined.called(text).some(isElsewhere)));
  if (apart.size === 0) return { input, complete: (row) => row };

  // By then the earlier rows of this call are imagined too, and one of those may be a namesake.
  const complete = (row: ReportRow): ReportRow => {
    const errors = [...apart].flatMap((text) => {
      const rows = imagined.called(text).map((member) => member.row);
      const message = {
        en: `The member "${text}" fits ${rowList(rows)}. Give the code or the id of one.`,
        nl: `De deelnemer "${text}" past bij ${rowList(rows, 'nl')}. Geef de code of het id van de juiste.`,
      };
      return rows.length > 1 ? { ...place, message: say(message, language) } : [];
    });
    if (row.outcome === 'REJECTED' || errors.length > 0) return rejectedRow(entry, [...row.errors, ...errors]);
    const added = unique([...apart].flatMap((text) => imagined.called(text))).map(({ input: { naam = null } }) => ({
      ...place,
      field: 'deelnemers',
      contact: null,
      from: null,
      to: naam,
      widensAccess: false,
    }));
    return { ...row, outcome: row.outcome === 'CREATED' ? 'CREATED' : 'UPDATED', changes: [...row.changes, ...added] };
  };
  return { input: { ...input, deelnemers: input.deelnemers?.filter((text) => !apart.has(text)) }, complete };
}

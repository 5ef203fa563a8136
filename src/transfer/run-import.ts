import { OrganisationSyncDocument, type OrgsyncClient } from '../client/index.js';
import { buildReport, isPending, rejectedRow, reportRow, type ImportReport, type ReportRow } from './import-report.js';
import { keepingStored } from './keep-stored.js';
import { MAX_REQUEST_BYTES, requestBytes } from './limits.js';
import { bodiesLast, RowIndex, withoutImagined } from './member-rows.js';
import { ReadError, say, type Language } from './message.js';
import type { Entry, ImportFile } from './types.js';

const CHECK_BATCH = 200;
/** Few enough to finish within one call on a real server, and to keep the progress bar moving. */
const WRITE_BATCH = 20;
const POLL_MS = 500;

export type ImportPhase = 'Checking' | 'Importing' | 'Finishing';
export type Progress<Phase = string> = (phase: Phase, done: number, total: number) => void;

export interface ImportOptions {
  dryRun: boolean;
  /** Also takes rows of an export that undo a later change. */
  force?: boolean;
  /** How long to wait for a pending row, counted from the last one that finished. */
  waitMs: number;
  onProgress?: Progress<ImportPhase>;
  /** Gets the report of the rows that were written before a failure. A second run would call those unchanged. */
  onInterrupted?: (written: ImportReport) => void;
}

type Run = ImportOptions & { language: Language | undefined };

/** Checks every row with a dry run, then writes those that passed and change something. */
export async function runImport(
  client: OrgsyncClient,
  file: ImportFile,
  options: ImportOptions,
): Promise<ImportReport> {
  const { language } = file;
  if (!options.dryRun && file.undecided.length > 0) {
    const choices = file.undecided.join(' ');
    throw new ReadError({ en: `Nothing was written. ${choices}`, nl: `Er is niets opgeslagen. ${choices}` }).in(
      language,
    );
  }
  const run = { ...options, language };
  const rows = await check(client, file.entries, run);
  if (options.dryRun) return buildReport(file, rows, true);

  const changing = [...rows].flatMap(([entry, { outcome }]) => (['CREATED', 'UPDATED'].includes(outcome) ? entry : []));
  const written = new Map<Entry, ReportRow>();
  try {
    for await (const [entry, row] of send(client, 'Importing', changing, run)) {
      const checked = rows.get(entry);
      // Where the answer to the first try was lost, the repeat finds nothing left to do.
      const wasRepeated = row.outcome === 'UNCHANGED' && checked?.outcome === 'UPDATED';
      written.set(entry, wasRepeated ? { ...checked, sync: row.sync } : row);
    }
    for (const [entry, row] of written) rows.set(entry, row);
    await awaitPending(client, [...rows.values()].filter(isPending), options);
  } catch (error) {
    options.onInterrupted?.(buildReport(file, written, false));
    throw error;
  }
  return buildReport(file, rows, false);
}

/** Gives the entries as they are to be written, each with what it would do. */
async function check(client: OrgsyncClient, entries: Entry[], options: Run): Promise<Map<Entry, ReportRow>> {
  const imagined = new RowIndex();
  const dryRun = (some: Entry[]) => send(client, 'Checking', some, { ...options, dryRun: true }, imagined);
  const unreadable = entries.filter(({ errors }) => errors.length > 0);
  const rows = new Map(unreadable.map((entry) => [entry, rejectedRow(entry, entry.errors)]));
  const mended: Entry[] = [];
  for await (const [entry, row] of dryRun(entries.filter((entry) => !rows.has(entry)))) {
    if (row.outcome === 'CREATED') imagined.add(entry);
    const kept = keepingStored(entry, row.changes, options.language);
    if (kept) mended.push(kept);
    else rows.set(entry, row);
  }
  if (mended.length > 0) for await (const [entry, row] of dryRun(mended)) rows.set(entry, row);
  const inOrder = new Map([...rows].sort(([a], [b]) => a.row - b.row));
  const seconds = rejectSecondRows(inOrder, options.language);

  // A dry run sees only the earlier rows of its own call. One row can free a code for another, far below it.
  const open = [...inOrder].flatMap(([entry, { outcome }]) =>
    outcome === 'UNCHANGED' || entry.errors.length > 0 || seconds.has(entry) ? [] : entry,
  );
  if (fitsOneCall(open) && (mended.length > 0 || !fitsOneCall(entries))) {
    for await (const [entry, row] of dryRun(open)) inOrder.set(entry, row);
  }
  return inOrder;
}

async function* send(
  client: OrgsyncClient,
  phase: ImportPhase,
  entries: Entry[],
  { dryRun, force, onProgress, language }: Run,
  /** The rows that earlier calls of a dry run would have made. */
  imagined = new RowIndex(),
): AsyncGenerator<[Entry, ReportRow]> {
  let done = 0;
  onProgress?.(phase, done, entries.length);
  for (const batch of batches(bodiesLast(entries), dryRun ? CHECK_BATCH : WRITE_BATCH)) {
    const sendings = batch.map((entry) => ({ entry, ...withoutImagined(entry, imagined, batch, language) }));
    const organisations = sendings.map(({ input }) => input);
    // A repeat finds what the first try made, so it is safe.
    const { results } = await client.importOrganisations({ organisations, dryRun, force }, { repeatable: true });
    for (const [index, { entry, complete }] of sendings.entries()) {
      const result = results[index];
      if (!result) {
        const message = {
          command: `The gateway gave no result for row ${entry.row}. Run the import again.`,
          en: `No answer came for row ${entry.row}. Import the file again.`,
          nl: `Voor rij ${entry.row} kwam geen antwoord. Importeer het bestand opnieuw.`,
        };
        throw new ReadError(message).in(language);
      }
      yield [entry, complete(reportRow(entry, result, language))];
    }
    onProgress?.(phase, (done += batch.length), entries.length);
  }
}

function* batches(entries: readonly Entry[], size: number): Generator<Entry[]> {
  let batch: Entry[] = [];
  let bytes = 0;
  for (const entry of entries) {
    const entryBytes = requestBytes(entry.input);
    if (batch.length === size || (batch.length > 0 && bytes + entryBytes > MAX_REQUEST_BYTES)) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(entry);
    bytes += entryBytes;
  }
  if (batch.length > 0) yield batch;
}

const fitsOneCall = (entries: Entry[]) => [...batches(entries, CHECK_BATCH)].length <= 1;

/** One row can name an organisation by its code and another by its name: only the gateway can tell they are one. */
function rejectSecondRows(rows: Map<Entry, ReportRow>, language: Language | undefined): Set<Entry> {
  const firstRows = new Map<string, number>();
  const seconds = new Set<Entry>();
  for (const [entry, { organisationId, mergedFromId, outcome }] of rows) {
    if (organisationId === null || mergedFromId !== null || outcome === 'REJECTED') continue;
    const first = firstRows.get(organisationId);
    if (first === undefined) {
      firstRows.set(organisationId, entry.row);
    } else {
      const message = {
        en: `Row ${first} is the same organisation. Remove one, or give both the same id.`,
        nl: `Rij ${first} is dezelfde organisatie. Verwijder een van beide, of geef ze hetzelfde id.`,
      };
      rows.set(entry, rejectedRow(entry, [{ row: entry.row, column: null, message: say(message, language) }]));
      seconds.add(entry);
    }
  }
  return seconds;
}

async function awaitPending(
  client: OrgsyncClient,
  rows: ReportRow[],
  { waitMs, onProgress }: ImportOptions,
): Promise<void> {
  let waiting = rows;
  let deadline = Date.now() + waitMs;
  while (waiting.length > 0 && Date.now() < deadline) {
    onProgress?.('Finishing', rows.length - waiting.length, rows.length);
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    for (const row of waiting) {
      // Until it has been written, the organisation reads as not there.
      const { organisation } = await client.request(OrganisationSyncDocument, { id: row.organisationId ?? '' });
      row.sync = organisation?.sync ?? row.sync;
    }
    const left = waiting.filter(isPending);
    if (left.length < waiting.length) deadline = Date.now() + waitMs;
    waiting = left;
  }
}

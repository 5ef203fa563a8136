import { setTimeout as sleep } from 'node:timers/promises';
import { OrganisationSyncDocument, type OrgsyncClient } from '../client/index.js';
import { buildReport, isPending, rejectedRow, reportRow, type ImportReport, type ReportRow } from './import-report.js';
import { MAX_REQUEST_BYTES } from './limits.js';
import type { Entry, ImportFile } from './types.js';

const CHECK_BATCH = 200;
/** Few enough to finish within one call on a real server, and to keep the progress bar moving. */
const WRITE_BATCH = 20;
const POLL_MS = 500;

export type Progress = (phase: string, done: number, total: number) => void;

export interface ImportOptions {
  dryRun: boolean;
  /** How long to wait for a pending row, counted from the last one that finished. */
  waitMs: number;
  onProgress?: Progress;
}

/** Checks every row with a dry run, then writes those that passed and change something. */
export async function runImport(
  client: OrgsyncClient,
  file: ImportFile,
  options: ImportOptions,
): Promise<ImportReport> {
  const rows = new Map<Entry, ReportRow>();
  const send = async (phase: string, entries: Entry[], dryRun: boolean) => {
    let done = 0;
    options.onProgress?.(phase, done, entries.length);
    for (const batch of batches(entries, dryRun ? CHECK_BATCH : WRITE_BATCH)) {
      const organisations = batch.map(({ input }) => input);
      // A repeat finds what the first try made, so it is safe.
      const { results } = await client.importOrganisations({ organisations, dryRun }, { repeatable: true });
      batch.forEach((entry, index) => {
        const result = results[index];
        if (!result) throw new Error(`The gateway gave no result for row ${entry.row}. Run the import again.`);
        rows.set(entry, reportRow(entry, result));
      });
      options.onProgress?.(phase, (done += batch.length), entries.length);
    }
  };

  for (const entry of file.entries) if (entry.errors.length > 0) rows.set(entry, rejectedRow(entry, entry.errors));
  const readable = file.entries.filter((entry) => !rows.has(entry));
  await send('Checking', readable, true);
  rejectSecondRows(rows);
  if (!options.dryRun) {
    const changing = readable.filter((entry) => ['CREATED', 'UPDATED'].includes(rows.get(entry)?.outcome ?? ''));
    await send('Importing', changing, false);
    await awaitPending(client, [...rows.values()].filter(isPending), options);
  }
  return buildReport(file, [...rows.values()], options.dryRun);
}

function* batches(entries: readonly Entry[], size: number): Generator<Entry[]> {
  let batch: Entry[] = [];
  let bytes = 0;
  for (const entry of entries) {
    const entryBytes = Buffer.byteLength(JSON.stringify(entry.input));
    if (batch.length === size || (batch.length > 0 && bytes + entryBytes > MAX_REQUEST_BYTES)) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(entry);
    bytes += entryBytes;
  }
  if (batch.length > 0) yield batch;
}

/** One row can name an organisation by its code and another by its name: only the gateway can tell they are one. */
function rejectSecondRows(rows: Map<Entry, ReportRow>): void {
  const firstRows = new Map<string, number>();
  for (const [entry, { organisationId, outcome }] of rows) {
    if (organisationId === null || outcome === 'REJECTED') continue;
    const first = firstRows.get(organisationId);
    if (first === undefined) {
      firstRows.set(organisationId, entry.row);
    } else {
      const message = `Row ${first} is the same organisation. Remove one, or give both the same id.`;
      rows.set(entry, rejectedRow(entry, [{ row: entry.row, column: null, message }]));
    }
  }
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
    await sleep(POLL_MS);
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

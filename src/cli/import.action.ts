import { isPending, type ImportReport, type ReportRow } from '../transfer/import-report.js';
import { readImportFile } from '../transfer/read-import-file.js';
import { runImport } from '../transfer/run-import.js';
import { parseStatus, parseType } from '../transfer/words.js';
import { withGateway } from './gateway-connection.js';
import { withProgress } from './progress-bar.js';
import { DRY_RUN, problemLines } from './sync-lines.js';
import { counted, exitUnfinished, printReport } from './terminal-output.js';

export interface ImportFlags {
  json?: boolean;
  dryRun?: boolean;
  type?: string;
  status?: string;
  map?: string[];
  encoding?: string;
  sheet?: string;
  wait: number;
}

export async function importFile(path: string, flags: ImportFlags): Promise<void> {
  const file = await readImportFile(path, {
    ...flags,
    type: flags.type === undefined ? undefined : parseType(flags.type),
    status: flags.status === undefined ? undefined : parseStatus(flags.status),
  });
  if (file.entries.length === 0) file.notes.push('The file lists no organisations.');
  const options = { dryRun: flags.dryRun ?? false, waitMs: flags.wait * 1000 };
  const report = await withGateway((client) =>
    withProgress((onProgress) => runImport(client, file, { ...options, onProgress })),
  );
  printReport(report, flags.json, describe);

  if (report.rejected > 0) {
    throw new Error(
      `${counted(report.rejected, 'row')} rejected. Mend what the report names, and import the whole file again.`,
    );
  }
  if (report.pending > 0) {
    exitUnfinished(
      `${counted(report.pending, 'row')} still pending. The gateway keeps trying; follow it with \`orgsync status\`.`,
    );
  }
}

function describe({
  rows,
  notes,
  unusedColumns,
  dryRun,
  created,
  updated,
  unchanged,
  rejected,
}: ImportReport): string[] {
  return [
    ...rows.flatMap((row) => rowLines(row, dryRun)),
    ...notes,
    ...(unusedColumns.length > 0
      ? [`Columns not used: ${unusedColumns.join(', ')}. Use one with --map COLUMN=FIELD.`]
      : []),
    `${created} created, ${updated} updated, ${unchanged} unchanged, ${rejected} rejected.`,
    ...(dryRun ? [DRY_RUN] : []),
  ];
}

function rowLines(row: ReportRow, dryRun: boolean): string[] {
  const name = row.naam ? ` (${row.naam.slice(0, 60)})` : '';
  if (row.sync?.state === 'DEGRADED' || (isPending(row) && !dryRun)) {
    return [`Row ${row.row}${name} is ${row.sync?.state}.`, ...problemLines(row.sync?.problems)];
  }
  return row.errors.map(
    (error) => `Row ${error.row}${name}${error.column ? `, column "${error.column}"` : ''}: ${error.message}`,
  );
}

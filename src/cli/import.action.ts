import { runImport, type HiddenChoice, type ImportReport } from '../transfer/index.js';
import { parseStatus, parseType } from '../transfer/words.js';
import { withGateway } from './gateway-connection.js';
import { readImportFile } from './import-file.js';
import { changeLines, importLines } from './import-lines.js';
import { withProgress } from './progress-bar.js';
import { counted, exitUnfinished, printReport, warn } from './terminal-output.js';

export interface ImportFlags {
  json?: boolean;
  dryRun?: boolean;
  force?: boolean;
  type?: string;
  status?: string;
  map?: string[];
  encoding?: string;
  sheet?: string;
  hiddenRows?: HiddenChoice;
  hiddenColumns?: HiddenChoice;
  wait: number;
}

export async function importFile(path: string, flags: ImportFlags): Promise<void> {
  const file = await readImportFile(path, {
    ...flags,
    type: flags.type === undefined ? undefined : parseType(flags.type),
    status: flags.status === undefined ? undefined : parseStatus(flags.status),
  });
  let written: string[] = [];
  const options = {
    dryRun: flags.dryRun ?? false,
    force: flags.force,
    waitMs: flags.wait * 1000,
    onInterrupted: (report: ImportReport) => (written = changeLines(report)),
  };
  const report = await withGateway((client) =>
    withProgress((onProgress) => runImport(client, file, { ...options, onProgress })),
  ).finally(() => {
    if (written.length === 0) return;
    warn('The import broke off. These changes were made, and perhaps those of the next few rows.');
    for (const line of written) warn(line);
  });
  printReport(report, flags.json, importLines);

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

import { randomUUID } from 'node:crypto';
import { rename, rm, writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { exportBytes, type ExportedOrganisation, type ExportFormat } from '../transfer/index.js';

export function exportFormat(path: string): ExportFormat {
  const format = extname(path).slice(1).toLowerCase();
  if (format === 'csv' || format === 'xlsx' || format === 'json') return format;
  throw new Error(`Cannot tell the format from the name ${path}. End it in .csv, .xlsx or .json.`);
}

/** Replaces the file in one step, so that a failure leaves an earlier export whole. */
export async function writeExportFile(path: string, organisations: readonly ExportedOrganisation[]): Promise<void> {
  const content = await exportBytes(exportFormat(path), organisations);
  const temporary = `${path}.${randomUUID()}.tmp`;
  try {
    await writeFile(temporary, content);
    await rename(temporary, path);
  } catch (cause) {
    await rm(temporary, { force: true }).catch(() => undefined);
    const { code } = cause as NodeJS.ErrnoException;
    throw new Error(`Cannot write ${path} (${code}). Choose a file in a folder that exists and is writable.`, {
      cause,
    });
  }
}

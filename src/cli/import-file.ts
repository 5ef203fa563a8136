import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { MAX_FILE_BYTES, readImport, type ImportFile, type ReadOptions } from '../transfer/index.js';

export async function readImportFile(path: string, options?: ReadOptions): Promise<ImportFile> {
  // Reads one byte past the limit rather than asking for the size, which a pipe does not have.
  const bytes = await buffer(createReadStream(path, { end: MAX_FILE_BYTES })).catch((cause: NodeJS.ErrnoException) => {
    const reason = { ENOENT: 'it does not exist', EISDIR: 'it is a folder' }[cause.code ?? ''] ?? cause.message;
    throw new Error(`Cannot read ${path}: ${reason}. Give the path of a CSV, XLSX or JSON file.`, { cause });
  });
  return readImport(bytes, basename(path), options);
}

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from '@jest/globals';

/** Gives paths in a folder that is removed after the test file, and writes the content if there is any. */
export function scratchFiles(): (content?: string | Uint8Array, extension?: string) => string {
  const folder = mkdtempSync(join(tmpdir(), 'orgsync-files-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  let count = 0;
  return (content, extension = 'csv') => {
    const path = join(folder, `${++count}.${extension}`);
    if (content !== undefined) writeFileSync(path, content);
    return path;
  };
}

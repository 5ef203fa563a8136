import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { z } from 'zod';
import type { StoredTable } from './table.js';

const HEADER = JSON.stringify({ format: 'orgsync-sandbox', version: 1 });
const MIN_CHANGES_BEFORE_REWRITE = 1000;
const changesSchema = z.array(z.tuple([z.string(), z.string(), z.record(z.string(), z.unknown()).nullable()]));

/**
 * A header, then one line of changed rows per write. Appending keeps a write cheap however large the state is.
 * A line counts only once its newline is there, and a rewrite goes through a rename, so a kill loses nothing
 * that was answered.
 */
export class StateFile {
  private pending: [table: string, key: string][] = [];
  private appended = 0;

  constructor(
    private readonly path: string,
    private readonly tables: Record<string, StoredTable>,
  ) {}

  /** False if there is no file yet. */
  load(): boolean {
    if (!existsSync(this.path)) return false;
    try {
      const [header, ...lines] = readFileSync(this.path, 'utf8').split('\n').slice(0, -1);
      if (header !== HEADER) throw new Error('Unknown format');
      for (const line of lines) {
        for (const [name, key, row] of changesSchema.parse(JSON.parse(line))) this.tables[name]?.restore(key, row);
      }
      return true;
    } catch (cause) {
      throw new Error(`${this.path} is damaged or from another version: remove it to start an empty sandbox`, {
        cause,
      });
    }
  }

  /** Writes the present state, and from now on every change. */
  follow(): void {
    mkdirSync(dirname(this.path), { recursive: true });
    this.rewrite();
    for (const [name, table] of Object.entries(this.tables)) {
      table.onChange = (key) => {
        // Changes made without HTTP have no reply that flushes them.
        if (this.pending.push([name, key]) === 1) setImmediate(() => this.flushQuietly());
      };
    }
  }

  flush(): void {
    if (this.pending.length === 0) return;
    this.appended += this.pending.length;
    const rows = Object.values(this.tables).reduce((sum, table) => sum + table.size, 0);
    if (this.appended > Math.max(MIN_CHANGES_BEFORE_REWRITE, rows)) {
      this.rewrite();
    } else {
      const changes = this.pending.map(([name, key]) => [name, key, this.tables[name]?.get(key) ?? null]);
      appendFileSync(this.path, `${JSON.stringify(changes)}\n`);
    }
    this.pending = [];
  }

  close(): void {
    for (const table of Object.values(this.tables)) table.onChange = null;
    this.flush();
  }

  private flushQuietly(): void {
    try {
      this.flush();
    } catch {
      // The changes stay pending; the next call or close() tries again and has someone to tell.
    }
  }

  private rewrite(): void {
    const lines = Object.entries(this.tables).map(([name, table]) =>
      JSON.stringify([...table.entries()].map(([key, row]) => [name, key, row])),
    );
    const draft = `${this.path}.new`;
    writeFileSync(draft, `${[HEADER, ...lines].join('\n')}\n`, { mode: 0o600, flush: true });
    renameSync(draft, this.path);
    this.appended = 0;
  }
}

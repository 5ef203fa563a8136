import { existsSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { PGlite, types } from '@electric-sql/pglite';
import type { PostgresPool, PostgresPoolClient } from 'kysely';
import pLimit from 'p-limit';
import { templatePath, unpackTemplate } from './database-template.js';
import type { Database, HeldLock } from './database.js';
import { lockFolder } from './folder-lock.js';

const ALWAYS_HELD: HeldLock = { isHeld: () => true, release: () => Promise.resolve() };

// As `pg` does: big integers are read as text, and JSON is passed as the text that it already is.
const asJson = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value));
const OPTIONS = {
  parsers: { [types.INT8]: String },
  serializers: { [types.JSON]: asJson, [types.JSONB]: asJson },
};

/** PGlite: one connection, in this process. Its version is pinned, since the folder's format follows it. */
export class EmbeddedDatabase implements Database {
  readonly shared = false;
  private readonly connection = pLimit(1);

  private constructor(
    private readonly pglite: PGlite,
    private readonly unlockFolder: () => Promise<void>,
  ) {}

  static async open(folder: string): Promise<EmbeddedDatabase> {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    const unlockFolder = await lockFolder(folder);
    try {
      const data = join(folder, 'postgres');
      if (!existsSync(data)) await initialise(data);
      return new EmbeddedDatabase(await PGlite.create(data, OPTIONS), unlockFolder);
    } catch (error) {
      await unlockFolder();
      throw error;
    }
  }

  readonly pool: PostgresPool = {
    connect: () =>
      new Promise((connected) => {
        const query = ((text: string, values: unknown[]) => this.run(text, values)) as PostgresPoolClient['query'];
        void this.inTurn(() => new Promise<void>((release) => connected({ query, release: () => release() })));
      }),
    end: () => Promise.resolve(),
  };

  executeSql(text: string, values: unknown[] = []): Promise<{ rows: unknown[] }> {
    return this.inTurn(() =>
      this.run(text, values).catch(async (error: unknown) => {
        await this.pglite.exec('rollback');
        throw error;
      }),
    );
  }

  /** The folder's lock keeps every other process out already. */
  tryLock(): Promise<HeldLock> {
    return Promise.resolve(ALWAYS_HELD);
  }

  async close(): Promise<void> {
    await this.connection(() => this.pglite.close());
    await this.unlockFolder();
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    // PGlite computes on this thread and never waits for I/O, so a queue of work would starve the sockets.
    return this.connection(() => setImmediate().then(work));
  }

  private async run(text: string, values: unknown[]) {
    const results = values.length > 0 ? [await this.pglite.query(text, values)] : await this.pglite.exec(text);
    const rows = results.flatMap((result): unknown[] => result.rows);
    return { rows, rowCount: results.at(-1)?.affectedRows ?? 0, command: 'SELECT' as const };
  }
}

/** Beside its final place, so that a first start that is killed leaves no half-made database. */
async function initialise(data: string): Promise<void> {
  const draft = `${data}.new`;
  await rm(draft, { recursive: true, force: true });
  const template = templatePath();
  if (existsSync(template)) unpackTemplate(template, draft);
  else await (await PGlite.create(draft)).close();
  await rename(draft, data);
}

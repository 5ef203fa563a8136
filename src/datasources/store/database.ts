import type { PostgresPool } from 'kysely';

/** PostgreSQL, embedded or on a server. */
export interface Database {
  /** Other processes may write to it too. */
  readonly shared: boolean;
  readonly pool: PostgresPool;
  /** Runs one statement, or a script with a transaction of its own. */
  executeSql(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
  /** Takes all of these locks against other processes, or none and gives null. */
  tryLock(keys: string[]): Promise<HeldLock | null>;
  close(): Promise<void>;
}

export interface HeldLock {
  /** False once the connection that held it has gone. */
  isHeld(): boolean;
  release(): Promise<void>;
}

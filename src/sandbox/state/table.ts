/** What the state file needs of a table, whatever its rows are. */
export interface StoredTable {
  onChange: ((key: string) => void) | null;
  readonly size: number;
  entries(): Iterable<[string, unknown]>;
  get(key: string): unknown;
  restore(key: string, row: unknown): void;
}

export type Lookup<Row> = (value: string) => Row[];

interface Index<Row> {
  valuesOf: (row: Row) => readonly string[];
  keys: Map<string, Set<string>>;
}

/** Rows by key, with indexes. A row is replaced and never changed, so one that was handed out is a snapshot. */
export class Table<Row extends object> implements StoredTable {
  onChange: ((key: string) => void) | null = null;
  /** Rises with every write. */
  revision = 0;
  private readonly rows = new Map<string, Row>();
  private readonly indexes: Index<Row>[] = [];

  get size(): number {
    return this.rows.size;
  }

  /** Call before the first row is added. */
  index(valuesOf: (row: Row) => readonly string[]): Lookup<Row> {
    const keys = new Map<string, Set<string>>();
    this.indexes.push({ valuesOf, keys });
    return (value) => [...(keys.get(value) ?? [])].map((key) => this.rows.get(key) as Row);
  }

  get(key: string): Row | undefined {
    return this.rows.get(key);
  }

  all(): Row[] {
    return [...this.rows.values()];
  }

  entries(): Iterable<[string, Row]> {
    return this.rows.entries();
  }

  set(key: string, row: Row): Row {
    this.replace(key, row);
    return row;
  }

  delete(key: string): void {
    this.replace(key, undefined);
  }

  restore(key: string, row: unknown): void {
    this.replace(key, (row ?? undefined) as Row | undefined);
  }

  private replace(key: string, row: Row | undefined): void {
    const old = this.rows.get(key);
    for (const { valuesOf, keys } of this.indexes) {
      const values = new Set(row ? valuesOf(row) : []);
      for (const value of old ? valuesOf(old) : []) {
        if (values.has(value)) continue;
        keys.get(value)?.delete(key);
        if (keys.get(value)?.size === 0) keys.delete(value);
      }
      for (const value of values) keys.set(value, (keys.get(value) ?? new Set<string>()).add(key));
    }
    if (row) this.rows.set(key, row);
    else this.rows.delete(key);
    this.revision += 1;
    this.onChange?.(key);
  }
}

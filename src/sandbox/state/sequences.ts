import { Table } from './table.js';

/** Auto-increment columns. */
export class Sequences {
  readonly table = new Table<{ last: number }>();

  next(name: string): number {
    return this.table.set(name, { last: (this.table.get(name)?.last ?? 0) + 1 }).last;
  }
}

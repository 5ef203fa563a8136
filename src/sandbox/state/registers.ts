import { randomUUID } from 'node:crypto';
import { timestamp } from '../values.js';
import type { Sequences } from './sequences.js';
import { Table } from './table.js';

export interface PropertyDefinition {
  type?: string;
  enum?: unknown[];
  default?: unknown;
  maxLength?: number;
  $ref?: string | number;
  inversedBy?: string;
  items?: PropertyDefinition;
  [constraint: string]: unknown;
}

export interface SchemaDefinition {
  slug: string;
  title: string;
  description?: string | null;
  version: string;
  required: string[];
  hardValidation: boolean;
  configuration: Record<string, unknown> | null;
  /** Per action, the groups that may do it. An action that is left out is open. */
  authorization?: Record<string, unknown[]> | null;
  properties: Record<string, PropertyDefinition>;
}

export interface RegisterDefinition {
  slug: string;
  title: string;
  description?: string | null;
  version: string;
  schemas: (number | string)[];
}

export interface Identity {
  id: number;
  uuid: string;
  created: string;
  updated: string;
}

export type Schema = Readonly<SchemaDefinition & Identity>;
export type Register = Readonly<RegisterDefinition & Identity>;

/** Registers, or schemas: both go by id, UUID or slug, across the whole installation. */
export class Definitions<Definition extends { slug: string }> {
  readonly table = new Table<Definition & Identity>();
  private readonly named = this.table.index((row) => [String(row.id), row.uuid, row.slug.toLowerCase()]);

  constructor(
    private readonly sequences: Sequences,
    private readonly sequence: string,
  ) {}

  /** Undefined also for a slug that two share. */
  get(name: string | number): (Definition & Identity) | undefined {
    const found = this.withName(name);
    return found.length === 1 ? found[0] : undefined;
  }

  withName(name: string | number): (Definition & Identity)[] {
    return this.named(String(name).toLowerCase());
  }

  all(): (Definition & Identity)[] {
    return this.table.all();
  }

  add(definition: Definition): Definition & Identity {
    const id = this.sequences.next(this.sequence);
    const now = timestamp();
    return this.table.set(String(id), { ...definition, id, uuid: randomUUID(), created: now, updated: now });
  }

  update(name: string | number, changes: Partial<Definition>): Definition & Identity {
    const row = this.get(name);
    if (!row) throw new Error(`The sandbox has no ${this.sequence} ${name}`);
    return this.table.set(String(row.id), { ...row, ...changes, updated: timestamp() });
  }

  remove(id: number): void {
    this.table.delete(String(id));
  }
}

import { timestamp } from '../values.js';
import type { Sequences } from './sequences.js';
import { Table } from './table.js';

/** The tenant that an installation starts with, and that takes in whoever has no other. */
export const DEFAULT_ENTITY = '00000000-0000-4000-8000-00000000d0fa';

export interface Entity {
  readonly id: number;
  readonly uuid: string;
  readonly slug: string;
  readonly name: string;
  readonly description: string;
  readonly users: readonly string[];
  readonly owner: string;
  readonly active: boolean;
  readonly created: string;
  readonly updated: string;
}

type EntityChanges = Partial<Omit<Entity, 'id'>>;

/** OpenRegister's tenants, which its API calls organisations. */
export class Entities {
  readonly table = new Table<Entity>();
  readonly withSlug = this.table.index((entity) => [entity.slug]);
  readonly withMember = this.table.index((entity) => entity.users);

  constructor(private readonly sequences: Sequences) {}

  get(uuid: string): Entity | undefined {
    return this.table.get(uuid);
  }

  /** The default entity included. */
  all(): Entity[] {
    return this.table.all();
  }

  add(entity: EntityChanges & { uuid: string }): Entity {
    const now = timestamp();
    return this.table.set(entity.uuid, {
      id: this.sequences.next('entity'),
      slug: entity.uuid,
      name: entity.uuid,
      description: '',
      users: ['admin'],
      owner: 'admin',
      active: true,
      created: now,
      updated: now,
      ...entity,
    });
  }

  update(uuid: string, changes: EntityChanges): Entity {
    const entity = this.get(uuid);
    if (!entity) throw new Error(`The sandbox has no entity ${uuid}`);
    const changed = { ...entity, updated: timestamp(), ...changes };
    if (changed.uuid !== uuid) this.table.delete(uuid);
    return this.table.set(changed.uuid, changed);
  }

  /** The entity that a user works in. One who has none is put in the default entity, for good. */
  activeFor(userId: string): Entity {
    const home = this.get(DEFAULT_ENTITY) ?? this.add({ uuid: DEFAULT_ENTITY });
    if (home.users.includes(userId)) return home;
    return this.withMember(userId)[0] ?? this.update(home.uuid, { users: [...home.users, userId] });
  }
}

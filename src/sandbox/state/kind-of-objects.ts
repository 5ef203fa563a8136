import { randomUUID } from 'node:crypto';
import type { Fields } from '../values.js';
import type { Objects, Place, StoredObject } from './objects.js';

export type Kind = 'organisation' | 'contact';
export type ObjectSnapshot = StoredObject;

type Metadata = Partial<Pick<StoredObject, 'owner' | 'organisation' | 'created' | 'updated' | 'locked'>>;

/** The organisations, or the contacts, for seeding and inspection: data is stored as given, without any quirk. */
export class KindOfObjects {
  constructor(
    private readonly objects: Objects,
    private readonly place: () => Place,
  ) {}

  get(id: string): ObjectSnapshot | undefined {
    return this.objects.get(this.place(), id);
  }

  all(): ObjectSnapshot[] {
    return this.objects.in(this.place());
  }

  add({ id = randomUUID(), ...rest }: Metadata & { id?: string; data: Fields }): ObjectSnapshot {
    return this.objects.save(this.place(), id, rest);
  }

  /** Merges `data` into what is there. */
  update(id: string, { data, ...metadata }: Metadata & { data?: Fields }): ObjectSnapshot {
    const object = this.get(id);
    if (!object) throw new Error(`The sandbox has no object ${id}`);
    return this.objects.save(object, id, { ...metadata, data: { ...object.data, ...data } });
  }

  remove(id: string): void {
    this.objects.remove(this.place(), id);
  }
}

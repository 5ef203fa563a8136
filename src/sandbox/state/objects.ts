import { isUuid, timestamp, type Fields } from '../values.js';
import { DEFAULT_ENTITY } from './entities.js';
import type { Sequences } from './sequences.js';
import { Table } from './table.js';

/** The ids of a register and a schema. */
export interface Place {
  readonly register: number;
  readonly schema: number;
}

export interface StoredObject extends Place {
  readonly id: string;
  readonly data: Readonly<Fields>;
  readonly owner: string | null;
  readonly organisation: string;
  readonly created: string;
  readonly updated: string;
  /** Where it comes in a list without an order. */
  readonly position: number;
  readonly deleted: boolean;
  /** 1.0 keeps none. */
  readonly locked?: { readonly user: string; readonly expiration: string };
  /** The objects that 1.0 has noted as referring to this one, since its own last write. */
  readonly referrers?: readonly string[];
}

export type ObjectChanges = Partial<Omit<StoredObject, 'id' | keyof Place>>;

const ENTITY = '@self.organisation';

const placeKey = (place: Place): string => `${place.register}/${place.schema}`;
const objectKey = (place: Place, id: string): string => `${placeKey(place)}/${id}`;
const referenceKey = (place: Place, property: string, id: string): string =>
  `${placeKey(place)}/${property}/${id.toLowerCase()}`;

const referenceKeys = (object: StoredObject): string[] =>
  Object.entries({ ...object.data, [ENTITY]: object.organisation }).flatMap(([property, value]) =>
    [value]
      .flat()
      .filter(isUuid)
      .map((id) => referenceKey(object, property, id)),
  );

/** The objects of all registers. Deleted ones stay as marked rows, which only `getEvenDeleted` returns. */
export class Objects {
  readonly table = new Table<StoredObject>();
  readonly withId = this.table.index((object) => (object.deleted ? [] : [object.id]));
  private readonly byPlace = this.table.index((object) => (object.deleted ? [] : [placeKey(object)]));
  private readonly byReference = this.table.index((object) => (object.deleted ? [] : referenceKeys(object)));

  constructor(private readonly sequences: Sequences) {}

  get(place: Place, id: string): StoredObject | undefined {
    const object = this.getEvenDeleted(place, id);
    return object?.deleted ? undefined : object;
  }

  getEvenDeleted(place: Place, id: string): StoredObject | undefined {
    return this.table.get(objectKey(place, id));
  }

  all(): StoredObject[] {
    return this.table.all().filter((object) => !object.deleted);
  }

  in(place: Place): StoredObject[] {
    return this.byPlace(placeKey(place));
  }

  /** The objects whose property holds this UUID, in any letter case. */
  referringTo(place: Place, property: string, id: string): StoredObject[] {
    return this.byReference(referenceKey(place, property, id));
  }

  ofEntity(place: Place, uuid: string): StoredObject[] {
    return this.referringTo(place, ENTITY, uuid);
  }

  /** Changes the object, or makes it if it is not there or was deleted. */
  save(place: Place, id: string, changes: ObjectChanges): StoredObject {
    const now = timestamp();
    const base = this.get(place, id) ?? {
      id,
      register: place.register,
      schema: place.schema,
      data: {},
      owner: 'admin',
      organisation: DEFAULT_ENTITY,
      created: now,
      position: this.nextPosition(),
      deleted: false,
    };
    return this.table.set(objectKey(place, id), { ...base, updated: now, ...changes });
  }

  remove(place: Place, id: string): void {
    if (this.get(place, id)) this.save(place, id, { deleted: true, data: {} });
  }

  nextPosition(): number {
    return this.sequences.next('object');
  }
}

import type { ObjectsApi } from './objects.api.js';
import type { RawObject, RegisterLayout } from './register-layout.js';

export interface Layouts {
  known: RegisterLayout;
  /** Reads the schemas again. */
  current: () => Promise<RegisterLayout>;
}

interface Kind<Item> {
  read: (layout: RegisterLayout, raw: RawObject) => Item;
  /** Whether it lacks a value that it would lack if its property had been renamed or removed. */
  mayBeRenamed: (item: Item) => boolean;
}

/** Reads one kind of object in the gateway's own terms. */
export class Collection<Item> {
  constructor(
    private readonly api: ObjectsApi,
    private readonly layouts: Layouts,
    private readonly kind: Kind<Item>,
  ) {}

  async find(id: string): Promise<Item | null> {
    const raw = await this.api.find(id);
    return raw && this.believe(raw);
  }

  /** Read with schemas from before a renaming, every contact would seem to have left. */
  async believe(raw: RawObject): Promise<Item> {
    const item = this.read(raw);
    return this.kind.mayBeRenamed(item) ? this.kind.read(await this.layouts.current(), raw) : item;
  }

  /** Those that match any of the filters, for a sync to act on. */
  async matching(filters: Record<string, string>[]): Promise<Item[]> {
    const raws = new Map<string, RawObject>();
    for (const filter of filters) {
      for await (const page of this.api.pages(filter)) for (const raw of page) raws.set(raw['@self'].id, raw);
    }
    const items = [...raws.values()].map(this.read);
    if (!items.some(this.kind.mayBeRenamed)) return items;
    const layout = await this.layouts.current();
    return [...raws.values()].map((raw) => this.kind.read(layout, raw));
  }

  async list(): Promise<Item[]> {
    const items = new Map<string, Item>();
    for await (const page of this.api.pages()) {
      for (const raw of page) items.set(raw['@self'].id, this.read(raw));
    }
    return [...items.values()];
  }

  async changedSince(since: string): Promise<{ objects: Item[]; total: number }> {
    const { objects, total } = await this.api.changedSince(since);
    return { objects: objects.map(this.read), total };
  }

  delete(id: string): Promise<void> {
    return this.api.delete(id);
  }

  private readonly read = (raw: RawObject) => this.kind.read(this.layouts.known, raw);
}

import type DataLoader from 'dataloader';
import type { Hint } from '../../domain/duplicate-hints.js';
import type { Membership } from '../../domain/records.js';
import type { OrganisationView } from '../../domain/views.js';
import type { CachedUser, CatalogueCache } from './catalogue-cache.js';
import { batched } from './shared-reads.js';

export type MaybePromise<Value> = Value | Promise<Value>;

/** Goes on at once with a value that is there, since a promise for each row costs more than the row itself. */
export function then<Value, Result>(value: MaybePromise<Value>, next: (value: Value) => MaybePromise<Result>) {
  return value instanceof Promise ? value.then(next) : next(value);
}

export function all<Value>(values: MaybePromise<Value>[]): MaybePromise<Value[]> {
  return values.some((value) => value instanceof Promise) ? Promise.all(values) : (values as Value[]);
}

/**
 * One request's reads. What the cache lacks is fetched in one query for all rows together. The loaders keep
 * nothing themselves, so that a read after a mutation sees the change.
 */
export class Loaders {
  private deelnemerLists?: DataLoader<string, string[]>;
  private hintLists?: DataLoader<string, Hint[]>;

  constructor(private readonly cache: CatalogueCache) {}

  get accountChanges(): number {
    return this.cache.accountChanges;
  }

  organisation(id: string): MaybePromise<OrganisationView | null> {
    return this.cache.organisation(id) ?? this.cache.reads.organisations.read(id);
  }

  user(username: string): MaybePromise<CachedUser> {
    return this.cache.user(username) ?? this.cache.reads.users.read(username);
  }

  memberships(username: string): MaybePromise<Membership[]> {
    return this.cache.membershipsOf(username) ?? this.cache.reads.memberships.read(username);
  }

  deelnemerIds(bodyId: string): MaybePromise<string[]> {
    const loader = (this.deelnemerLists ??= batched((ids) => this.cache.loadDeelnemers(ids)));
    return this.cache.derive(`deelnemers:${bodyId}`, () => loader.load(bodyId));
  }

  hints(id: string): MaybePromise<Hint[]> {
    const loader = (this.hintLists ??= batched((ids) => this.cache.loadHints(ids)));
    return this.cache.derive(`hints:${id}`, () => loader.load(id));
  }
}

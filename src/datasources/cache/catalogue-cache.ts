import { LRUCache } from 'lru-cache';
import { hintsFrom, type Hint } from '../../domain/duplicate-hints.js';
import { isManaged } from '../../domain/record-state.js';
import type { Membership } from '../../domain/records.js';
import { organisationView, userView, type OrganisationView, type UserView } from '../../domain/views.js';
import type { Metrics } from '../metrics.js';
import { asDatabaseFailure } from '../store/failure.js';
import type { Changes } from '../store/listings.js';
import type { Store } from '../store/store.js';
import { SharedReads } from './shared-reads.js';
import { atMostBytes, boundedKey } from './sizes.js';

const ORGANISATIONS_BYTES = 128_000_000;
const USERS_BYTES = 48_000_000;
const MEMBERSHIPS_BYTES = 8_000_000;
const DERIVED_BYTES = 16_000_000;

const failAsDatabase = (error: unknown) => Promise.reject(asDatabaseFailure(error) as Error);

export interface CachedUser {
  /** Null for an account that is not known to exist. */
  view: UserView | null;
  /** The gateway has disabled it, or is about to. */
  switchedOff: boolean;
  /** A link may still set its first password. */
  awaitsPassword: boolean;
}

/**
 * Views of the ledger, in memory and bounded. It knows nothing of callers. `catchUp` drops whatever any replica
 * has changed since, and is called before each request, so that everybody reads their own writes.
 */
export class CatalogueCache {
  sweptAt: Date | null = null;
  /** Goes up whenever something is dropped, so that a read from before then is not kept. */
  generation = 0;
  /** Goes up whenever an account has changed. */
  accountChanges = 0;
  /** For what it lacks. */
  readonly reads = {
    organisations: new SharedReads((ids) => this.loadOrganisations(ids)),
    users: new SharedReads((usernames) => this.loadUsers(usernames)),
    memberships: new SharedReads((usernames) => this.loadMemberships(usernames)),
  };
  private revision = -1;
  private readonly organisations = new LRUCache<string, OrganisationView>(atMostBytes(ORGANISATIONS_BYTES));
  private readonly users = new LRUCache<string, CachedUser>(atMostBytes(USERS_BYTES));
  private readonly memberships = new LRUCache<string, Membership[]>(atMostBytes(MEMBERSHIPS_BYTES));
  /** Pages, counts and hints. Any change can affect them. */
  private readonly derived = new LRUCache<string, { value: unknown }>(atMostBytes(DERIVED_BYTES));
  private lastCheck = Promise.resolve();
  private queued: Promise<void> | null = null;

  constructor(
    private readonly store: Store,
    private readonly counts: Metrics['cache'],
  ) {}

  /** Gives nothing to wait for when this process is the only writer and has not written. */
  catchUp(): Promise<void> | undefined {
    if (!this.store.shared && this.revision >= this.store.ownRevision) return undefined;
    // A check that is under way may have begun before the caller's write. All who arrive meanwhile share the next.
    const next = () => {
      this.queued = null;
      return (this.lastCheck = this.dropChanged().catch(failAsDatabase));
    };
    return (this.queued ??= this.lastCheck.then(next, next));
  }

  organisation(id: string): OrganisationView | undefined {
    return this.counted(this.organisations.get(id));
  }

  user(username: string): CachedUser | undefined {
    return this.counted(this.users.get(username));
  }

  membershipsOf(username: string): Membership[] | undefined {
    return this.counted(this.memberships.get(username));
  }

  async loadOrganisations(ids: readonly string[]): Promise<(OrganisationView | null)[]> {
    const { generation } = this;
    const views = new Map<string, OrganisationView>();
    for (const record of await this.store.ledger.organisations(ids)) {
      const view = organisationView(record);
      views.set(view.id, view);
      if (generation === this.generation) this.organisations.set(view.id, view);
    }
    return ids.map((id) => views.get(id) ?? null);
  }

  async loadUsers(usernames: readonly string[]): Promise<CachedUser[]> {
    const { generation } = this;
    const records = new Map((await this.store.ledger.accounts(usernames)).map((record) => [record.username, record]));
    return usernames.map((username) => {
      const record = records.get(username);
      const view = record?.seen && record.origin !== 'claimed' ? userView(record.seen, isManaged(record)) : null;
      const user = {
        view,
        switchedOff: record?.disabledByGateway ?? false,
        awaitsPassword: record?.mayReceivePassword ?? false,
      };
      // A copy: a name that stood in a query is a slice of it, and would keep the whole text in memory.
      if (generation === this.generation) this.users.set(structuredClone(username), user);
      return user;
    });
  }

  /** Only proven memberships, of accounts that are known to be the right ones. */
  async loadMemberships(usernames: readonly string[]): Promise<Membership[][]> {
    const { generation } = this;
    const [rows, users] = await Promise.all([this.store.ledger.memberships(usernames), this.loadUsers(usernames)]);
    const byUser = new Map(usernames.map((username): [string, Membership[]] => [username, []]));
    for (const row of rows) if (row.proven) byUser.get(row.username)?.push(row);
    return usernames.map((username, i) => {
      const memberships = users[i]?.view ? (byUser.get(username) ?? []) : [];
      if (generation === this.generation) this.memberships.set(username, memberships);
      return memberships;
    });
  }

  loadDeelnemers(bodyIds: readonly string[]): Promise<string[][]> {
    return this.store.ledger.deelnemersOf(bodyIds);
  }

  async loadHints(ids: readonly string[]): Promise<Hint[][]> {
    return (await this.store.listings.sharedKeys(ids)).map(hintsFrom);
  }

  /** Computes a value once until the next change. Equal calls at the same moment share the work. */
  derive<Value>(name: string, compute: () => Promise<Value>): Value | Promise<Value> {
    const key = boundedKey(name);
    const known = this.counted(this.derived.get(key));
    if (known) return known.value as Value | Promise<Value>;
    const promise = compute();
    const entry = { value: promise };
    this.derived.set(key, entry);
    promise.then(
      // Set anew, to be weighed, unless a change has dropped it meanwhile.
      (value) => this.derived.peek(key) === entry && this.derived.set(key, { value }),
      () => this.derived.delete(key),
    );
    return promise;
  }

  private async dropChanged(): Promise<void> {
    const { revision, erasedRevision, sweptAt } = await this.store.listings.clock();
    this.sweptAt = sweptAt;
    if (revision === this.revision) return;
    if (this.revision === -1 || revision < this.revision || erasedRevision > this.revision) {
      // The first check, a database that was restored from a backup, or rows that are gone and so show no change.
      for (const cache of [this.organisations, this.users, this.memberships]) cache.clear();
      this.accountChanges += 1;
      this.nextGeneration();
    } else {
      this.drop(await this.store.listings.changesSince(this.revision));
    }
    this.revision = revision;
  }

  private drop({ organisationIds, usernames, members }: Changes): void {
    if (organisationIds.length + usernames.length === 0) return;
    for (const id of organisationIds) this.organisations.delete(id);
    for (const username of usernames) this.users.delete(username);
    for (const username of [...usernames, ...members, ...this.knownMembersOf(organisationIds)]) {
      this.memberships.delete(username);
    }
    this.accountChanges += usernames.length;
    this.nextGeneration();
  }

  /** The ledger no longer says who has left. */
  private knownMembersOf(organisationIds: string[]): string[] {
    const ids = new Set(organisationIds);
    const usernames: string[] = [];
    this.memberships.forEach((memberships, username) => {
      if (memberships.some(({ organisationId }) => ids.has(organisationId))) usernames.push(username);
    });
    return usernames;
  }

  private nextGeneration(): void {
    this.generation += 1;
    this.derived.clear();
    for (const reads of Object.values(this.reads)) reads.startAfresh();
  }

  private counted<Value>(value: Value | undefined): Value | undefined {
    if (value === undefined) this.counts.misses += 1;
    else this.counts.hits += 1;
    return value;
  }
}

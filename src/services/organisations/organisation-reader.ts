import type { CatalogueCache } from '../../datasources/cache/catalogue-cache.js';
import { all, then, type MaybePromise } from '../../datasources/cache/loaders.js';
import type { OrganisationSearch, Window } from '../../datasources/store/listings.js';
import type { Store } from '../../datasources/store/store.js';
import type { Extra } from '../../domain/catalogue.js';
import { referencesIn } from '../../domain/large-values.js';
import type { ContactView, CountedPage, OrganisationView, SyncView } from '../../domain/views.js';
import { ifVisible, maySee, spellingsOf } from '../access/guards.js';
import type { Caller } from '../access/caller.js';
import { checkPageSize, cursorFor, isCursorOf, positionOf, type PageRequest } from '../input/cursors.js';

export type OrganisationFilter = Omit<OrganisationSearch, 'activeOnly' | 'within' | 'deleted'> & {
  deleted?: boolean | null;
};

export interface ContactFilter {
  search?: string | null;
  organisationId?: string | null;
}

interface Row {
  id: string;
  organisationId: string;
  key: string;
}

interface Listing<Node> {
  name: string;
  search: object;
  rows: (window: Window) => Promise<Row[]>;
  count: () => Promise<number>;
  pick: (view: OrganisationView, id: string) => Node | null;
}

const NEWEST_FIRST = { name: 'newest', column: 'sort_created' } as const;

/** A walk that began before the order of names changed goes on in the former order, and so skips and repeats nothing. */
const byName = (list: string, { after }: PageRequest) =>
  isCursorOf(list, after)
    ? ({ name: list, column: 'sort_name' } as const)
    : ({ name: `${list}.2`, column: 'sort_key' } as const);

const contactIn = (caller: Caller, view: OrganisationView | null, id: string) =>
  (view && maySee(caller, 'seeInside', view) && view.contacts.find((contact) => contact.id === id)) || null;

/** Organisations and their contacts, as far as a caller may see them. */
export class OrganisationReader {
  constructor(
    private readonly store: Store,
    private readonly cache: CatalogueCache,
  ) {}

  organisation(caller: Caller, id: string): MaybePromise<OrganisationView | null> {
    return then(caller.loaders.organisation(id), (view): MaybePromise<OrganisationView | null> =>
      view || id === id.toLowerCase() ? ifVisible(caller, view) : this.organisation(caller, id.toLowerCase()),
    );
  }

  async contact(caller: Caller, id: string): Promise<ContactView | null> {
    if (!caller.rights.account) return null;
    const [holder] = await this.store.ledger.holdersOf(spellingsOf(id));
    if (!holder) return null;
    return contactIn(caller, await caller.loaders.organisation(holder.organisationId), holder.contactId);
  }

  organisations(caller: Caller, filter: OrganisationFilter, newestFirst: boolean, request: PageRequest) {
    const { rights } = caller;
    // Filtering on the sync state would tell it.
    const bySync = Boolean(filter.syncState?.length);
    const seesDeleted = rights.may('seeDeleted');
    const search: OrganisationSearch = {
      ...filter,
      activeOnly: !rights.may('seeInactive'),
      // A deletion that is not through yet is unfinished work like any other.
      deleted: filter.deleted ?? (bySync && seesDeleted && 'unfinished'),
      within: filter.deleted && !seesDeleted ? [] : bySync ? rights.reach('seeInside') : null,
    };
    const { name, column } = newestFirst ? NEWEST_FIRST : byName('naam', request);
    return this.page(caller, request, {
      name,
      search,
      rows: (window) => this.store.listings.organisationPage(search, column, window),
      count: () => this.store.listings.countOrganisations(search),
      pick: (view) => (search.deleted && seesDeleted ? view : ifVisible(caller, view)),
    });
  }

  contacts(caller: Caller, { organisationId, ...filter }: ContactFilter, request: PageRequest) {
    const { rights } = caller;
    const named = organisationId ? spellingsOf(organisationId).filter((id) => rights.may('seeInside', id)) : null;
    const search = { ...filter, within: named ?? rights.reach('seeInside') };
    const { name, column } = byName('contacts', request);
    return this.page(caller, request, {
      name,
      search,
      rows: (window) => this.store.listings.contactPage(search, column, window),
      count: () => this.store.listings.countContacts(search),
      pick: (view, id) => contactIn(caller, view, id),
    });
  }

  /** Its large values are loaded here, and only here. */
  extraOf(caller: Caller, organisationId: string, { extra }: { extra: Extra }): MaybePromise<Extra | null> {
    const bytes = referencesIn(extra).reduce((sum, reference) => sum + reference.bytes, 0);
    if (bytes === 0) return extra;
    if (!caller.reserveBytes(bytes)) return null;
    return this.store.largeValues.fill(organisationId, { extra }).then((filled) => filled.extra);
  }

  /** A sweep that found nothing to do has checked the organisation too. */
  syncOf({ sync }: OrganisationView): SyncView {
    const { sweptAt } = this.cache;
    const sweptSince = sync.state !== 'PENDING' && sweptAt && sync.checkedAt && sweptAt > sync.checkedAt;
    return sweptSince ? { ...sync, checkedAt: sweptAt } : sync;
  }

  /** The caller's bounds are part of the search, and so of the key. Each row is judged again when it is read. */
  private async page<Node>(caller: Caller, request: PageRequest, listing: Listing<Node>): Promise<CountedPage<Node>> {
    const { first, after } = request;
    const { name, search } = listing;
    checkPageSize(first);
    const key = JSON.stringify([name, search]);
    const { rows, hasNextPage } = await this.cache.derive(`page:${key}:${first}:${after ?? ''}`, async () => {
      const found = await listing.rows({ limit: first + 1, after: positionOf(name, after) });
      const rows = found.slice(0, first).map((row) => ({ ...row, cursor: cursorFor(name, [row.key, row.id]) }));
      return { rows, hasNextPage: found.length > first };
    });

    const views = await all(caller.counted(rows).map((row) => caller.loaders.organisation(row.organisationId)));
    const nodes: Node[] = [];
    const cursors: string[] = [];
    rows.forEach(({ id, cursor }, index) => {
      const view = views[index];
      const node = view && listing.pick(view, id);
      if (!node) return;
      nodes.push(node);
      cursors.push(cursor);
    });
    const count = () => this.cache.derive(`count:${key}`, listing.count);
    return { nodes, cursors, hasNextPage, endCursor: rows.at(-1)?.cursor ?? null, count };
  }
}

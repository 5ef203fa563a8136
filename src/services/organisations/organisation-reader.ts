import type { CatalogueCache } from '../../datasources/cache/catalogue-cache.js';
import { all, then, type MaybePromise } from '../../datasources/cache/loaders.js';
import type { Order } from '../../datasources/store/listings.js';
import type { ContactSearch, OrganisationSearch } from '../../datasources/store/searches.js';
import type { Store } from '../../datasources/store/store.js';
import type { Window } from '../../datasources/store/windows.js';
import { PAGE_SIZES, type Extra } from '../../domain/catalogue.js';
import { referencesIn } from '../../domain/large-values.js';
import type { ContactView, CountedPage, OrganisationOrder, OrganisationView, SyncView } from '../../domain/views.js';
import type { Caller } from '../access/caller.js';
import { ifVisible, maySee, spellingsOf } from '../access/guards.js';
import { cursorFor, positionIn } from '../input/cursors.js';
import { readSlice, windowOf, type PageRequest } from '../input/paging.js';
import { withWaitingRequests } from '../joining/waiting-requests.js';

export type OrganisationFilter = Omit<OrganisationSearch, 'activeOnly' | 'within' | 'deleted' | 'joinRequests'> & {
  deleted?: boolean | null;
  hasJoinRequests?: boolean | null;
};

export type ContactFilter = Omit<ContactSearch, 'within' | 'accessReview'> & {
  organisationId?: string | null;
  accessReviewDue?: boolean | null;
};

interface Row {
  id: string;
  organisationId: string;
  key: string;
}

interface Listing<Node> {
  name: string;
  search: object;
  /** It changes without a write, so its pages are not kept. */
  followsClock?: boolean;
  rows: (window: Window) => Promise<Row[]>;
  count: () => Promise<number>;
  pick: (view: OrganisationView, id: string) => Node | null;
}

/** With the name that its cursors carry. */
type NamedOrder = Order & { name: string };

const ORDERS: Record<Exclude<OrganisationOrder, 'NAAM'>, NamedOrder> = {
  NAAM_DESCENDING: { name: 'naam.descending', column: 'sort_key', descending: true },
  NEWEST_FIRST: { name: 'newest', column: 'sort_created', descending: true },
  OLDEST_FIRST: { name: 'oldest', column: 'sort_created' },
  RECENTLY_UPDATED: { name: 'updated', column: 'sort_updated', descending: true },
};

/** A walk that began before the order of names changed goes on in the former order, and so skips and repeats nothing. */
const byName = (list: string, { after, before }: PageRequest): NamedOrder =>
  positionIn(list, after || before) ? { name: list, column: 'sort_name' } : { name: `${list}.2`, column: 'sort_key' };

export const contactIn = (caller: Caller, view: OrganisationView | null, id: string) =>
  (view && maySee(caller, 'seeInside', view) && view.contacts.find((contact) => contact.id === id)) || null;

/** Organisations and their contacts, as far as a caller may see them. */
export class OrganisationReader {
  constructor(
    private readonly store: Store,
    private readonly cache: CatalogueCache,
    private readonly accessReviewDays: number,
  ) {}

  organisation(caller: Caller, id: string): MaybePromise<OrganisationView | null> {
    return then(caller.loaders.organisation(id), (view): MaybePromise<OrganisationView | null> =>
      view || id === id.toLowerCase() ? ifVisible(caller, view) : this.organisation(caller, id.toLowerCase()),
    );
  }

  async contact(caller: Caller, id: string): Promise<ContactView | null> {
    if (!caller.rights.isKnown) return null;
    const [holder] = await this.store.ledger.holdersOf(spellingsOf(id));
    if (!holder) return null;
    return contactIn(caller, await caller.loaders.organisation(holder.organisationId), holder.contactId);
  }

  /** Should the register hold both under one id, the organisation goes first. */
  record(caller: Caller, id: string): MaybePromise<OrganisationView | ContactView | null> {
    return then<OrganisationView | null, OrganisationView | ContactView | null>(
      this.organisation(caller, id),
      (view) => view ?? this.contact(caller, id),
    );
  }

  async organisations(caller: Caller, wanted: OrganisationFilter, orderBy: OrganisationOrder, request: PageRequest) {
    const { rights } = caller;
    const { hasJoinRequests: waiting, ...filter } = wanted;
    const bySync = Boolean(filter.syncState?.length || filter.problem?.length);
    // Filtering on what is inside an organisation would tell it.
    const byInside = bySync || Boolean(filter.contact?.trim());
    const seesDeleted = rights.may('seeDeleted');
    const search: OrganisationSearch = {
      ...filter,
      activeOnly: !rights.may('seeInactive'),
      // A deletion that is not through yet is unfinished work like any other.
      deleted: filter.deleted ?? (bySync && seesDeleted && 'unfinished'),
      within: filter.deleted && !seesDeleted ? [] : byInside ? rights.reach('seeInside') : null,
      joinRequests: typeof waiting === 'boolean' ? { waiting, ids: await this.withJoinRequests(caller) } : undefined,
    };
    const order = orderBy === 'NAAM' ? byName('naam', request) : ORDERS[orderBy];
    return this.page(caller, request, {
      name: order.name,
      search,
      rows: (window) => this.store.listings.organisationPage(search, order, window),
      count: () => this.store.listings.countOrganisations(search),
      pick: (view) => (search.deleted && seesDeleted ? view : ifVisible(caller, view)),
    });
  }

  contacts(caller: Caller, { organisationId, accessReviewDue: due, ...filter }: ContactFilter, request: PageRequest) {
    const { rights } = caller;
    const named = organisationId ? spellingsOf(organisationId).filter((id) => rights.may('seeInside', id)) : null;
    const accessReview = typeof due === 'boolean' ? { due, checkedBefore: this.reviewCutOff() } : undefined;
    const search = { ...filter, accessReview, within: named ?? rights.reach('seeInside') };
    const order = byName('contacts', request);
    return this.page(caller, request, {
      name: order.name,
      search,
      followsClock:
        accessReview !== undefined || filter.invitation?.some((state) => state === 'SENT' || state === 'EXPIRED'),
      rows: (window) => this.store.listings.contactPage(search, order, window),
      count: () => this.store.listings.countContacts(search),
      pick: (view, id) => contactIn(caller, view, id),
    });
  }

  isDueForReview({ accessCheckedAt }: ContactView): boolean {
    return accessCheckedAt !== null && accessCheckedAt <= this.reviewCutOff();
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

  private reviewCutOff(): number {
    return Math.floor(Date.now() - this.accessReviewDays * 86_400_000);
  }

  /** Only the candidates are kept: whether a request waits depends on the clock, and who may read it on the caller. */
  private async withJoinRequests(caller: Caller): Promise<string[]> {
    const within = caller.rights.reach('takeJoinRequests');
    if (within?.length === 0) return [];
    const key = `requests:${JSON.stringify(within)}`;
    return withWaitingRequests(caller, await this.cache.derive(key, () => this.store.listings.withRequests(within)));
  }

  /** The caller's bounds are part of the search, and so of the key. Each row is judged again when it is read. */
  private async page<Node>(caller: Caller, request: PageRequest, listing: Listing<Node>): Promise<CountedPage<Node>> {
    const { name, search, followsClock } = listing;
    const kept = <Value>(key: string, compute: () => Promise<Value>) =>
      followsClock ? compute() : this.cache.derive(key, compute);
    const window = windowOf({ name, defaultSize: PAGE_SIZES.records }, request);
    const key = JSON.stringify([name, search]);
    const { rows, hasPreviousPage, hasNextPage } = await kept(`page:${key}:${JSON.stringify(window)}`, async () => {
      const slice = await readSlice(window, listing.rows);
      return { ...slice, rows: slice.rows.map((row) => ({ ...row, cursor: cursorFor(name, [row.key, row.id]) })) };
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
    const [startCursor, endCursor] = [rows[0]?.cursor ?? null, rows.at(-1)?.cursor ?? null];
    const count = () => kept(`count:${key}`, listing.count);
    return { nodes, cursors, hasPreviousPage, hasNextPage, startCursor, endCursor, count };
  }
}

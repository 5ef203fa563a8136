import type { CatalogueCache } from '../../datasources/cache/catalogue-cache.js';
import { all } from '../../datasources/cache/loaders.js';
import type { Listings } from '../../datasources/store/listings.js';
import type { Duplicate } from '../../domain/duplicates.js';
import type { OrganisationView, UserView } from '../../domain/views.js';
import { ifVisible } from '../access/guards.js';
import type { Caller } from '../access/caller.js';

/** What is listed twice, for administrators. */
export class DuplicateReader {
  constructor(
    private readonly listings: Listings,
    private readonly cache: CatalogueCache,
  ) {}

  async all({ rights }: Caller): Promise<Duplicate[] | null> {
    return rights.may('seeDuplicates') ? this.cache.derive('duplicates', () => this.listings.duplicates()) : null;
  }

  async organisationsOf(caller: Caller, { field, ids }: Duplicate): Promise<OrganisationView[]> {
    const views = await all(caller.counted(field === 'email' ? [] : ids).map((id) => caller.loaders.organisation(id)));
    return views.flatMap((view) => ifVisible(caller, view) ?? []);
  }

  async usersOf(caller: Caller, { field, ids }: Duplicate): Promise<UserView[]> {
    const users = await all(caller.counted(field === 'email' ? ids : []).map((name) => caller.loaders.user(name)));
    return users.flatMap(({ view }) => view ?? []);
  }
}

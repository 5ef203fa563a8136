import type { CatalogueCache } from '../../datasources/cache/catalogue-cache.js';
import type { Listings } from '../../datasources/store/listings.js';
import type { Figures } from '../../datasources/store/statistics.js';
import type { Caller } from '../access/caller.js';

export class StatisticsReader {
  constructor(
    private readonly listings: Listings,
    private readonly cache: CatalogueCache,
  ) {}

  async read({ rights }: Caller): Promise<Partial<Figures>> {
    const figures = await this.cache.derive('statistics', () => this.listings.figures());
    if (rights.may('seeReviews')) return figures;
    return { organisations: figures.organisations.filter(({ status }) => status === 'ACTIEF') };
  }
}

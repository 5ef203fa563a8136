import type { OrganisationFilter, OrganisationOrder, ReviewState, SyncState } from '../../client/index.js';
import { unique } from '../../domain/lists.js';
import { CellError } from '../../transfer/spreadsheet-cell.js';
import { parseStatus, parseType, vocabulary } from '../../transfer/words.js';
import type { FilterFlags } from './filter-options.js';

export interface Selection {
  /** Has a key only for each filter that was given. */
  filter: OrganisationFilter;
  orderBy: OrganisationOrder;
}

const parseSyncState = vocabulary<SyncState>('sync state', {
  IN_SYNC: ['synced', 'gesynchroniseerd'],
  PENDING: ['bezig'],
  DEGRADED: ['verstoord'],
});

const parseReview = vocabulary<ReviewState>('review state', {
  WAITING: ['wachtend'],
  APPROVED: ['goedgekeurd'],
  REJECTED: ['afgewezen'],
});

const parseOrder = vocabulary<OrganisationOrder>('sort order', {
  NAAM: ['name'],
  NAAM_DESCENDING: ['name descending', 'naam aflopend'],
  NEWEST_FIRST: ['newest', 'nieuwste', 'nieuwste eerst'],
  OLDEST_FIRST: ['oldest', 'oudste', 'oudste eerst'],
  RECENTLY_UPDATED: ['updated', 'gewijzigd'],
});

const PARSERS = { '--status': parseStatus, '--review': parseReview, '--type': parseType, '--sync': parseSyncState };

export function parseFilter({ search, status, review, type, sync, deleted, order = 'name' }: FilterFlags): Selection {
  const filter = {
    ...(search?.length && { search: search.join(' ') }),
    ...(status && { status: valuesIn(status, parseStatus) }),
    ...(review && { review: valuesIn(review, parseReview) }),
    ...(type && { type: valuesIn(type, parseType) }),
    ...(sync && { syncState: valuesIn(sync, parseSyncState) }),
    ...(deleted && { deleted }),
  };
  return { filter, orderBy: parseOrder(order) };
}

/** The filter that this word is a value of, such as `--status concept`. */
export function filterFor(word: string): string | undefined {
  for (const [flag, parse] of Object.entries(PARSERS)) {
    try {
      return `${flag} ${parse(word).toLowerCase()}`;
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
    }
  }
  return undefined;
}

function valuesIn<Value>(given: string[], parse: (word: string) => Value): Value[] {
  const parseOrAdvise = (word: string) => {
    try {
      return parse(word);
    } catch (cause) {
      const meant = filterFor(word);
      throw meant ? new Error(`${(cause as Error).message} Or did you mean ${meant}?`, { cause }) : cause;
    }
  };
  return unique(given.flatMap((words) => words.split(/[,;](?=.)/)).map(parseOrAdvise));
}

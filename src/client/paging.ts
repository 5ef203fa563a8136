import { GatewayError } from './errors.js';

export interface Page<Item> {
  nodes: Item[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

type Cursor = string | null | undefined;

const PAGE_SIZE = 100;
const GROW_AFTER_PAGES = 4;

/** Yields every item of a connection. A page is fetched only when the one before it is used up. */
export async function* paginate<Item>(
  fetchPage: (after: Cursor) => Promise<Page<Item>>,
  after?: string | null,
): AsyncGenerator<Item, void> {
  do {
    const { nodes, pageInfo } = await fetchPage(after);
    yield* nodes;
    after = pageInfo.hasNextPage ? pageInfo.endCursor : null;
  } while (after);
}

const isTooLarge = (error: unknown) =>
  error instanceof GatewayError && error.errors[0]?.extensions?.limit === 'ANSWER_SIZE';

/** Halves the page when the gateway refuses an answer for its size, and doubles it again when a few have fitted. */
export function paginateToFit<Item>(
  fetchPage: (page: { first: number; after: Cursor }) => Promise<Page<Item>>,
  { first: largest = PAGE_SIZE, after: start }: { first?: number; after?: Cursor },
): AsyncGenerator<Item, void> {
  let [first, fitted] = [largest, 0];
  return paginate(async (after) => {
    for (;;) {
      try {
        const page = await fetchPage({ first, after });
        if (++fitted % GROW_AFTER_PAGES === 0) first = Math.min(first * 2, largest);
        return page;
      } catch (error) {
        if (first <= 1 || !isTooLarge(error)) throw error;
        [first, fitted] = [Math.floor(first / 2), 0];
      }
    }
  }, start);
}

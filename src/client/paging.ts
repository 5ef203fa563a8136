export interface Page<Item> {
  nodes: Item[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

/** Yields every item of a connection. A page is fetched only when the one before it is used up. */
export async function* paginate<Item>(
  fetchPage: (after: string | null | undefined) => Promise<Page<Item>>,
  after?: string | null,
): AsyncGenerator<Item, void> {
  do {
    const { nodes, pageInfo } = await fetchPage(after);
    yield* nodes;
    after = pageInfo.hasNextPage ? pageInfo.endCursor : null;
  } while (after);
}

/** Paging both ways, as in the GraphQL Cursor Connections Specification. */
import type { Position, Window } from '../../datasources/store/windows.js';
import { MAX_PAGE_SIZE } from '../../domain/catalogue.js';
import { RequestError } from '../../domain/errors.js';
import { notACursor, positionIn } from './cursors.js';

export interface PageRequest {
  first?: number | null;
  after?: string | null;
  last?: number | null;
  before?: string | null;
}

export interface PagedList {
  /** What its cursors call it. */
  name: string;
  defaultSize: number;
  accepts?: (position: Position) => boolean;
}

export interface Slice<Row> {
  rows: Row[];
  hasPreviousPage: boolean;
  hasNextPage: boolean;
}

/** `last` goes before `first`, which has a default. */
export function windowOf({ name, defaultSize, accepts }: PagedList, request: PageRequest): Window {
  const backwards = typeof request.last === 'number';
  const limit = request.last ?? request.first ?? defaultSize;
  if (limit < 0) throw new RequestError('BAD_USER_INPUT', `\`${backwards ? 'last' : 'first'}\` cannot be negative.`);
  if (limit > MAX_PAGE_SIZE) throw new RequestError('LIMIT_EXCEEDED', `The page size is at most ${MAX_PAGE_SIZE}.`);

  const positionAt = (argument: 'after' | 'before') => {
    if (!request[argument]) return null;
    const position = positionIn(name, request[argument]);
    if (!position || accepts?.(position) === false) throw notACursor(argument);
    return position;
  };
  return { limit, backwards, after: positionAt('after'), before: positionAt('before') };
}

/** Ahead, only rows between the two cursors count as more, so that a walk from one to the other ends. */
export async function readSlice<Row>(window: Window, read: (window: Window) => Promise<Row[]>): Promise<Slice<Row>> {
  const { limit, after, before, backwards } = window;
  const found = await read({ ...window, limit: limit + 1 });
  const rows = found.slice(0, limit);
  const moreAhead = found.length > limit;

  const behind = backwards ? before && { after: before } : after && { before: after, backwards: true };
  const moreBehind = !!behind && (await read({ ...behind, inclusive: true, limit: 1 })).length > 0;
  return backwards
    ? { rows: rows.reverse(), hasPreviousPage: moreAhead, hasNextPage: moreBehind }
    : { rows, hasPreviousPage: moreBehind, hasNextPage: moreAhead };
}

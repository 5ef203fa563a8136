/** A stretch of a sorted list, between two positions. */
import { sql, type RawBuilder, type SelectQueryBuilder, type SqlBool } from 'kysely';

/** A place in a sorted list: the sort key, and the id that breaks ties. */
export type Position = [key: string, id: string];

export interface Window {
  limit: number;
  after?: Position | null;
  before?: Position | null;
  /** Rows at those very positions count too. */
  inclusive?: boolean;
  /** Reads from the end of the stretch, and gives the rows in that direction. */
  backwards?: boolean;
}

export interface Sorting {
  columns: string[];
  descending: boolean;
  /** What those columns hold at a position. */
  valuesAt: (position: Position) => unknown[];
}

export function inWindow<Db, Table extends keyof Db, Row>(
  rows: SelectQueryBuilder<Db, Table, Row>,
  { columns, descending, valuesAt }: Sorting,
  { limit, after, before, inclusive = false, backwards = false }: Window,
): SelectQueryBuilder<Db, Table, Row> {
  const references = columns.map((column) => sql.ref(column));
  const beyond = (sign: string, position: Position): RawBuilder<SqlBool> =>
    sql`(${sql.join(references)}) ${sql.raw(inclusive ? `${sign}=` : sign)} (${sql.join(valuesAt(position))})`;

  let query = rows.limit(limit);
  if (after) query = query.where(beyond(descending ? '<' : '>', after));
  if (before) query = query.where(beyond(descending ? '>' : '<', before));
  for (const column of references) query = query.orderBy(column, descending === backwards ? 'asc' : 'desc');
  return query;
}

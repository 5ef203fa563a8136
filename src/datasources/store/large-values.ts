import { sql } from 'kysely';
import type { Extra } from '../../domain/catalogue.js';
import { referenceIn, referencesIn } from '../../domain/large-values.js';
import { anyOf } from './rows.js';
import type { Db } from './tables.js';

/** A JSON text up to its closing quote, or up to where it was cut off, less half an escape. */
const OPENED_TEXT = /^"(?:[^"\\]+|\\[^u]|\\u[\da-f]{4})*/;

export interface LargeValueKey {
  organisationId: string;
  hash: string;
}

/** The values that records refer to. They are kept for each organisation, so no reference reaches another's. */
export class LargeValues {
  constructor(private readonly db: Db) {}

  /** Gives the fields with their values in place. One that was replaced and pruned a moment ago is left out. */
  async fill<Fields extends { extra?: Extra }>(organisationId: string, fields: Fields): Promise<Fields> {
    const hashes = referencesIn(fields.extra ?? {}).map(({ hash }) => hash);
    if (hashes.length === 0) return fields;
    const rows = await this.db
      .selectFrom('large_value')
      .select(['hash', 'json'])
      .where('organisation_id', '=', organisationId)
      .where('hash', '=', anyOf(hashes))
      .execute();
    const entries = Object.entries(fields.extra ?? {}).flatMap(([name, value]) => {
      const reference = referenceIn(value);
      if (!reference) return [[name, value] as const];
      const row = rows.find(({ hash }) => hash === reference.hash);
      return row ? [[name, JSON.parse(row.json) as unknown] as const] : [];
    });
    return { ...fields, extra: Object.fromEntries(entries) };
  }

  /** The first characters of large texts, in one query that reads no more of them. Null for any other value. */
  async beginnings(wanted: readonly LargeValueKey[], length: number): Promise<(string | null)[]> {
    const rows = await this.db
      .selectFrom('large_value')
      // In JSON a line break or a quote takes two characters.
      .select(['organisation_id', 'hash', sql<string>`substr(json, 1, ${2 * length + 1}::int)`.as('json')])
      .where('organisation_id', '=', anyOf(wanted.map(({ organisationId }) => organisationId)))
      .where('hash', '=', anyOf(wanted.map(({ hash }) => hash)))
      .execute();
    return wanted.map(({ organisationId, hash }) => {
      const row = rows.find((each) => each.organisation_id === organisationId && each.hash === hash);
      const opened = row && OPENED_TEXT.exec(row.json)?.[0];
      return opened ? (JSON.parse(`${opened}"`) as string).slice(0, length) : null;
    });
  }

  async add(organisation_id: string, hash: string, json: string): Promise<void> {
    await this.db
      .insertInto('large_value')
      .values({ organisation_id, hash, json })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }

  /** Only in a write transaction, so that no record takes a reference up again meanwhile. */
  async prune(): Promise<void> {
    await sql`
      delete from large_value using organisation
      where organisation.id = organisation_id and strpos(record, hash) = 0`.execute(this.db);
  }
}

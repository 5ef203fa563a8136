import { randomUUID } from 'node:crypto';
import { chunks, unique } from '../../domain/lists.js';
import { anyOf, isStorable, ROWS_A_STATEMENT } from './rows.js';
import type { Db, Tables } from './tables.js';

const REFERENCE = /\{person:([0-9a-f-]{36})\}/g;
/** Longer than any address or username, and well within what an index takes. */
const MAX_NAME = 320;

export const referenceTo = ({ id }: { id: string }) => `{person:${id}}`;

/**
 * Each person has an id, under which their usernames and addresses stand once. Audit rows and jobs hold references
 * to those. A reference is random and never shown, so nobody's text can pass for one.
 */
export class PersonNames {
  constructor(private readonly db: Db) {}

  /** Gives a function from a name to its reference. Only in a write transaction. */
  async concealer(names: string[]): Promise<(name: string) => string> {
    const rows = await this.rowsFor(names);
    return (name) => {
      const row = rows.get(name);
      return row ? referenceTo(row) : name;
    };
  }

  /** Gives a function that puts the names back into any of these texts. */
  async revealer(texts: (string | null)[]): Promise<(text: string, encode?: (name: string) => string) => string> {
    const ids = unique(texts.flatMap((text) => [...(text?.matchAll(REFERENCE) ?? [])].map(([, id = '']) => id)));
    const query = this.db.selectFrom('person_name').select(['id', 'name']).where('id', '=', anyOf(ids));
    const names = new Map((ids.length > 0 ? await query.execute() : []).map(({ id, name }) => [id, name]));
    return (text, encode = String) => text.replace(REFERENCE, (whole, id: string) => encode(names.get(id) ?? whole));
  }

  /** Of those names that have one. */
  async referencesTo(names: string[]): Promise<string[]> {
    const rows = await this.db.selectFrom('person_name').select('id').where('name', '=', anyOf(names)).execute();
    return rows.map(referenceTo);
  }

  /** The stored names that differ from this one in letter case at most. */
  async spellingsOf(name: string): Promise<string[]> {
    const names = this.db.selectFrom('person_name').select('name');
    return (await names.where('lower_name', '=', anyOf([name.toLowerCase()])).execute()).map((row) => row.name);
  }

  /** Notes that an address is that of an account's holder. Only in a write transaction. */
  async join(username: string, address: string): Promise<void> {
    const rows = await this.rowsFor([username, address]);
    const [holder, addressee] = [rows.get(username)?.person_id, rows.get(address)?.person_id];
    if (!holder || !addressee || holder === addressee) return;
    await this.db.updateTable('person_name').set({ person_id: holder }).where('person_id', '=', addressee).execute();
  }

  private async rowsFor(given: string[]): Promise<Map<string, Tables['person_name']>> {
    const names = unique(given).filter((name) => name !== '' && name.length <= MAX_NAME && isStorable(name));
    if (names.length === 0) return new Map();
    const lowerCased = names.map((name) => name.toLowerCase());
    const known = await this.db
      .selectFrom('person_name')
      .selectAll()
      .where('lower_name', '=', anyOf(lowerCased))
      .execute();
    const rows = new Map(known.map((row) => [row.name, row]));
    const people = new Map(known.map((row) => [row.lower_name, row.person_id]));

    const added = names
      .filter((name) => !rows.has(name))
      .map((name) => {
        const lower_name = name.toLowerCase();
        const person_id = people.get(lower_name) ?? randomUUID();
        people.set(lower_name, person_id);
        return { id: randomUUID(), person_id, name, lower_name };
      });
    for (const batch of chunks(added, ROWS_A_STATEMENT))
      await this.db.insertInto('person_name').values(batch).execute();
    for (const row of added) rows.set(row.name, row);
    return rows;
  }
}

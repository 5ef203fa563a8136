import { chunks } from '../../domain/lists.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { anyOf, contactRows, hintKeyRows, ROWS_A_STATEMENT } from './rows.js';
import type { Db, Tables } from './tables.js';

/** Keeps the tables that are derived from organisations' records in step, by writing only the rows that differ. */

interface Changed {
  record: OrganisationRecord;
  before: OrganisationRecord | undefined;
}

export async function replaceDerivedRows(db: Db, changed: Changed[]): Promise<void> {
  const contacts: Tables['contact'][] = [];
  const keys: Tables['organisation_key'][] = [];
  for (const each of changed) {
    const { id } = each.record;
    const ofContacts = difference(each, contactRows);
    if (ofContacts.outdated.length > 0) {
      const outdated = anyOf(ofContacts.outdated.map((row) => row.id));
      await db.deleteFrom('contact').where('organisation_id', '=', id).where('id', '=', outdated).execute();
    }
    contacts.push(...ofContacts.added);

    const ofKeys = difference(each, hintKeyRows);
    if (ofKeys.outdated.length > 0) {
      const outdated = anyOf(ofKeys.outdated.map((row) => row.key));
      await db.deleteFrom('organisation_key').where('organisation_id', '=', id).where('key', '=', outdated).execute();
    }
    keys.push(...ofKeys.added);
  }
  for (const rows of chunks(contacts, ROWS_A_STATEMENT)) await db.insertInto('contact').values(rows).execute();
  for (const rows of chunks(keys, ROWS_A_STATEMENT)) await db.insertInto('organisation_key').values(rows).execute();
}

function difference<Row>({ record, before }: Changed, rowsOf: (record: OrganisationRecord) => Row[]) {
  const byText = (rows: Row[]) => new Map(rows.map((row) => [JSON.stringify(row), row]));
  const [old, current] = [byText(before ? rowsOf(before) : []), byText(rowsOf(record))];
  const onlyIn = (these: typeof old, those: typeof old) =>
    [...these].flatMap(([text, row]) => (those.has(text) ? [] : [row]));
  return { outdated: onlyIn(old, current), added: onlyIn(current, old) };
}

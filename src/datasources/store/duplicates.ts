import { sql } from 'kysely';
import { MAX_SHARING, publicHintKeys, type PublicTraits, type SharedKey } from '../../domain/duplicate-hints.js';
import { duplicateAccounts, duplicateOrganisations, type Duplicate } from '../../domain/duplicates.js';
import { anyOf, identityColumns, storedHintKeys } from './rows.js';
import type { Db } from './tables.js';

/** The organisations, deleted and merged ones aside, and the managed accounts that share a key with another. */
export async function findDuplicates(db: Db): Promise<Duplicate[]> {
  const isShared = (key: 'name_key' | 'kvk' | 'cbs') =>
    sql<boolean>`${sql.ref(key)} in (select ${sql.ref(key)} from organisation where not deleted and not merged group by 1 having count(*) > 1)`;
  const organisations = await db
    .selectFrom('organisation')
    .select(['id', 'type', 'name_key as naam', 'kvk as kvkNummer', 'cbs as cbsCode'])
    .where('deleted', '=', false)
    .where('merged', '=', false)
    .where((eb) => eb.or([isShared('name_key'), isShared('kvk'), isShared('cbs')]))
    .orderBy('sort_key')
    .orderBy('id')
    .execute();
  // An account that no contact holds any more is no one's second.
  const accounts = await db
    .selectFrom('account')
    .select(['username', 'address'])
    .where('address', 'is not', null)
    .where('username', 'in', db.selectFrom('contact').select('username').where('listed', '=', true))
    .orderBy('username')
    .execute();
  return [...duplicateOrganisations(organisations), ...duplicateAccounts(accounts)];
}

/** For each of these organisations, the others that share a key with it: one more than MAX_SHARING for a key at most. */
export async function findSharedKeys(db: Db, ids: readonly string[]): Promise<SharedKey[][]> {
  const { rows } = await sql<SharedKey & { id: string }>`
    select own.organisation_id as id, own.key, other.organisation_id as "otherId",
      (select coalesce(a.kvk <> b.kvk or a.cbs <> b.cbs, false) from organisation a, organisation b
       where a.id = own.organisation_id and b.id = other.organisation_id) as "hasOtherCode"
    from organisation_key own, lateral (
      select organisation_id from organisation_key
      where key = own.key and organisation_id <> own.organisation_id
      order by organisation_id limit ${MAX_SHARING + 1}
    ) as other
    where own.organisation_id = ${anyOf(ids)}`.execute(db);
  return ids.map((id) => rows.filter((row) => row.id === id));
}

/** The same for one that is not registered. The others are left out before the limit, or it would tell of them. */
export async function findKeysLike(db: Db, traits: PublicTraits, activeOnly: boolean): Promise<SharedKey[]> {
  const keys = storedHintKeys(publicHintKeys(traits));
  if (keys.length === 0) return [];
  const { kvk, cbs } = identityColumns(traits);
  const { rows } = await sql<SharedKey>`
    select own.key, other.id as "otherId",
      coalesce(other.kvk <> ${kvk}::text or other.cbs <> ${cbs}::text, false) as "hasOtherCode"
    from unnest(${keys}::text[]) as own (key), lateral (
      select id, kvk, cbs from organisation_key join organisation on id = organisation_id
      where key = own.key and (status = 'ACTIEF' or not ${activeOnly}::boolean)
      order by organisation_id limit ${MAX_SHARING + 1}
    ) as other`.execute(db);
  return rows;
}

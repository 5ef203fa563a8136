import { sql } from 'kysely';
import type { Role } from '../../domain/catalogue.js';
import { hasAddress } from '../../domain/person.js';
import type { AccountRecord, Membership, OrganisationRecord } from '../../domain/records.js';
import { spellingsOfAddress, type Identifiers } from '../../domain/sameness.js';
import { isUuid } from '../../domain/text.js';
import { anyOf, containing, identityColumns, indexedUsername, isStorable } from './rows.js';
import type { Db } from './tables.js';

/** Only ASCII is lowered alike on every server, so the other letters of these texts are lowered by name. */
function mentions(texts: string[]) {
  const inRecord = texts.map((text) => JSON.stringify(text.toLowerCase()).slice(1, -1));
  const letters = (inRecord.join().match(/\P{ASCII}/gu) ?? []).filter((one) => /^\P{ASCII}$/u.test(one.toUpperCase()));
  const [lower, upper] = [letters.join(''), letters.join('').toUpperCase()];
  const record = lower ? sql`translate(record, ${upper}, ${lower})` : sql`record`;
  return sql<boolean>`lower(${record} collate "C") like any(${inRecord.map(containing)}::text[])`;
}

interface ObjectCounts {
  organisations: number;
  contacts: number;
  onTheirWay: string[];
}

/** Reads records. Each call gives copies of its own, unless this is a transaction. */
export class LedgerReader {
  constructor(protected readonly db: Db) {}

  async organisations(ids: readonly string[]): Promise<OrganisationRecord[]> {
    if (ids.length === 0) return [];
    const rows = await this.db.selectFrom('organisation').select('record').where('id', '=', anyOf(ids)).execute();
    return rows.map(({ record }) => JSON.parse(record) as OrganisationRecord);
  }

  async organisation(id: string): Promise<OrganisationRecord | undefined> {
    return (await this.organisations([id]))[0];
  }

  async organisationIds(): Promise<string[]> {
    return (await this.db.selectFrom('organisation').select('id').execute()).map(({ id }) => id);
  }

  async pendingOrganisationIds(): Promise<string[]> {
    const rows = await this.db.selectFrom('organisation').select('id').where('sync_state', '=', 'PENDING').execute();
    return rows.map(({ id }) => id);
  }

  /** Two organisations hold a contact while its move is held. The one where it is approved comes first. */
  async holdersOf(contactIds: readonly string[]) {
    if (contactIds.length === 0) return [];
    return this.db
      .selectFrom('contact')
      .select(['id as contactId', 'organisation_id as organisationId', 'approved'])
      .where('id', '=', anyOf(contactIds))
      .orderBy('approved', 'desc')
      .orderBy('in_register')
      .execute();
  }

  /** The organisations, deleted ones aside, that share a code or the name with these fields. */
  organisationsLike(fields: Identifiers): Promise<OrganisationRecord[]> {
    return this.organisationsSharing(fields, false);
  }

  deletedOrganisationsLike(fields: Identifiers): Promise<OrganisationRecord[]> {
    return this.organisationsSharing(fields, true);
  }

  private async organisationsSharing(fields: Identifiers, deleted: boolean): Promise<OrganisationRecord[]> {
    const keys = Object.entries(identityColumns(fields)).filter(([, key]) => key !== null);
    if (keys.length === 0) return [];
    const rows = await this.db
      .selectFrom('organisation')
      .select('id')
      .where('deleted', '=', deleted)
      .where((eb) => eb.or(Object.fromEntries(keys)))
      .execute();
    return this.organisations(rows.map(({ id }) => id));
  }

  /** For each of these joint bodies, the organisations that take part in it. */
  async deelnemersOf(bodyIds: readonly string[]): Promise<string[][]> {
    if (bodyIds.length === 0) return [];
    const rows = await this.db
      .selectFrom('organisation')
      .select(['id', 'deelnames'])
      .where(sql<boolean>`deelnames && ${bodyIds.filter(isStorable)}::text[]`)
      .orderBy('sort_key')
      .orderBy('id')
      .execute();
    return bodyIds.map((bodyId) =>
      rows.flatMap(({ id, deelnames }) => (id !== bodyId && deelnames.includes(bodyId) ? id : [])),
    );
  }

  /** Those that hold any of these texts anywhere, in any letter case. It reads every record, so it is for rare work. */
  async organisationsMentioning(texts: string[]): Promise<OrganisationRecord[]> {
    const rows = await this.db.selectFrom('organisation').select('id').where(mentions(texts)).orderBy('id').execute();
    return this.organisations(rows.map(({ id }) => id));
  }

  /** Those that may hold this request to join. */
  async organisationsWithRequest(requestId: string): Promise<OrganisationRecord[]> {
    if (!isUuid(requestId)) return [];
    const rows = await this.db
      .selectFrom('organisation')
      .select('id')
      .where('request_lapses_ms', 'is not', null)
      .where('record', 'like', containing(requestId))
      .execute();
    return this.organisations(rows.map(({ id }) => id));
  }

  async accounts(usernames: readonly string[]): Promise<AccountRecord[]> {
    if (usernames.length === 0) return [];
    const rows = await this.db
      .selectFrom('account')
      .select('record')
      .where('username', '=', anyOf(usernames))
      .execute();
    return rows.map(({ record }) => JSON.parse(record) as AccountRecord);
  }

  async account(username: string): Promise<AccountRecord | undefined> {
    return (await this.accounts([username]))[0];
  }

  /** The managed and claimed accounts of these people. */
  async accountsOf(addresses: readonly string[]): Promise<AccountRecord[]> {
    if (addresses.length === 0) return [];
    const rows = await this.db
      .selectFrom('account')
      .select('username')
      .where('address', '=', anyOf(addresses))
      .execute();
    return this.accounts(rows.map(({ username }) => username));
  }

  /** Those that had this address in Nextcloud when they were last read. It reads every record too. */
  async accountsShowing(address: string): Promise<AccountRecord[]> {
    const rows = await this.db
      .selectFrom('account')
      .select('username')
      .where(mentions(spellingsOfAddress(address)))
      .execute();
    const accounts = await this.accounts(rows.map(({ username }) => username));
    return accounts.filter(({ seen }) => seen && hasAddress(seen, address));
  }

  /** Managed accounts that no contact holds any more. */
  async looseAccounts(): Promise<AccountRecord[]> {
    const rows = await this.db
      .selectFrom('account')
      .select('username')
      .where('origin', 'in', ['created', 'adopted'])
      .where((eb) =>
        eb.not(eb.exists(eb.selectFrom('contact').select('id').whereRef('contact.username', '=', 'account.username'))),
      )
      .execute();
    return this.accounts(rows.map(({ username }) => username));
  }

  async memberships(usernames: readonly string[]): Promise<(Membership & { username: string })[]> {
    if (usernames.length === 0) return [];
    return this.db
      .selectFrom('contact')
      .select(['username', 'organisation_id as organisationId', 'id as contactId', 'active', 'proven'])
      .select(sql<Role[]>`case when suspended then '{}' else roles end`.as('roles'))
      .select('naming_right as namingRight')
      .where('username', '=', anyOf(usernames))
      .$narrowType<{ username: string }>()
      .execute();
  }

  /** Those of these accounts that another organisation's sync may need too. */
  async sharedAccounts(organisationId: string, usernames: string[]): Promise<string[]> {
    if (usernames.length === 0) return [];
    const keys = usernames.filter(isStorable).map(indexedUsername);
    const { rows } = await sql<{ username: string }>`
      select username from unnest(${keys}::text[]) as username
      where username in (
        select unnest(usernames) from organisation where usernames && ${keys}::text[] and id <> ${organisationId}
      )`.execute(this.db);
    const shared = new Set(rows.map(({ username }) => username));
    return usernames.filter((username) => shared.has(indexedUsername(username)));
  }

  /** How many objects of each kind the register should hold, and the ids of those that are still to be made. */
  async objectCounts(): Promise<ObjectCounts> {
    const { rows } = await sql<ObjectCounts>`
      select (select count(*)::int from organisation where in_register) as organisations,
             (select count(*)::int from contact where in_register) as contacts,
             array(
               select id from organisation where not in_register and not deleted
               union all
               select id from contact where not in_register and approved and listed
             ) as "onTheirWay"`.execute(this.db);
    return rows[0] ?? { organisations: 0, contacts: 0, onTheirWay: [] };
  }

  async memo<Value>(key: string): Promise<Value | undefined> {
    const row = await this.db.selectFrom('memo').select('value').where('key', '=', key).executeTakeFirst();
    return row && (JSON.parse(row.value) as Value);
  }
}

import { sql } from 'kysely';
import type { OrganisationFields } from '../../domain/catalogue.js';
import type { AccountRecord, Membership, OrganisationRecord } from '../../domain/records.js';
import { indexed, isStorable } from './rows.js';
import type { Db } from './tables.js';

export const anyOf = <Value extends string>(values: readonly Value[]) =>
  sql<Value>`any(${values.filter(isStorable)}::text[])`;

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
  async organisationsLike({ naam, kvkNummer, cbsCode }: Partial<OrganisationFields>): Promise<OrganisationRecord[]> {
    const keys = [
      ['sort_name', naam],
      ['kvk', kvkNummer],
      ['cbs', cbsCode],
    ] as const;
    if (!keys.some(([, value]) => value)) return [];
    const rows = await this.db
      .selectFrom('organisation')
      .select('id')
      .where('deleted', '=', false)
      .where((eb) => eb.or(keys.flatMap(([column, value]) => (value ? [eb(column, '=', indexed(value))] : []))))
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
      .select(['username', 'organisation_id as organisationId', 'active', 'proven', 'roles'])
      .where('username', '=', anyOf(usernames))
      .$narrowType<{ username: string }>()
      .execute();
  }

  /** How many objects of each kind the register should hold. */
  async objectCounts(): Promise<{ organisations: number; contacts: number }> {
    const { rows } = await sql<{ organisations: number; contacts: number }>`
      select (select count(*)::int from organisation where in_register) as organisations,
             (select count(*)::int from contact where in_register) as contacts`.execute(this.db);
    return rows[0] ?? { organisations: 0, contacts: 0 };
  }

  async memo<Value>(key: string): Promise<Value | undefined> {
    const row = await this.db.selectFrom('memo').select('value').where('key', '=', key).executeTakeFirst();
    return row && (JSON.parse(row.value) as Value);
  }
}

import { sql } from 'kysely';
import { inJson } from './audit-trail.js';
import { PersonNames, referenceTo } from './person-names.js';
import { anyOf, containing } from './rows.js';
import type { Db } from './tables.js';

/** Where the tables other than the organisations' name one person. */

type Replace = (text: string) => string;

const MAX_EVENTS = 10_000;
const JOB_TABLES = ['pgboss.job', 'pgboss.archive'];

/** Format 1 wrote an account's display name into this message, which may be an earlier name than any record has. */
const NAME_IN_FAILED_STEP = String.raw`"Name account (\{person:[^}]+\}) \{person:([^}]+)\}`;

export class PersonTraces {
  private readonly names: PersonNames;

  constructor(private readonly db: Db) {
    this.names = new PersonNames(db);
  }

  /** The usernames and addresses that were ever noted as one person's with any of these. */
  async aliasesOf(names: string[]): Promise<string[]> {
    const lowerCased = names.map((name) => name.toLowerCase());
    const people = this.db.selectFrom('person_name').select('person_id').where('lower_name', '=', anyOf(lowerCased));
    const rows = await this.db.selectFrom('person_name').select('name').where('person_id', 'in', people).execute();
    return rows.map(({ name }) => name);
  }

  /** Without details, which can name others. The newest first. */
  async events(names: string[], ids: string[]) {
    const references = await this.referencesTo(names);
    const isActor = sql<boolean>`actor = ${anyOf(references)}`;
    return this.db
      .selectFrom('audit_event')
      .select(['at', 'action', 'organisation_id as organisationId', isActor.as('byThem')])
      .where(
        sql<boolean>`(${isActor} or subject = ${anyOf([...references, ...ids])} or details like any(${references.map(containing)}::text[]))`,
      )
      .orderBy('id', 'desc')
      .limit(MAX_EVENTS)
      .execute();
  }

  sessions(usernames: string[]) {
    const rows = this.db.selectFrom('session').select(['started_at as startedAt', 'used_at as usedAt']);
    return rows.where('username', '=', anyOf(usernames)).execute();
  }

  async dropMail(addresses: string[]): Promise<void> {
    const references = await this.referencesTo(addresses);
    for (const table of JOB_TABLES) {
      await sql`delete from ${sql.table(table)} where name = 'mail' and data->>'to' = ${anyOf(references)}`.execute(
        this.db,
      );
    }
  }

  /** Only in a write transaction, after everything else that it writes about this person. */
  async forget(identifiers: string[], terms: string[], replace: Replace, pseudonym: string): Promise<void> {
    await this.dropMail(identifiers);
    const former = await this.formerDisplayNames(await this.referencesTo(identifiers));
    const rows = await this.db
      .selectFrom('person_name')
      .select(['id', 'name'])
      .where(sql<boolean>`(lower_name like any(${terms.map(containing)}::text[]) or id = ${anyOf(former)})`)
      .execute();
    for (const { id, name } of rows) {
      const shown = former.includes(id) ? pseudonym : replace(name);
      if (shown !== name) await this.writeOut(id, shown);
    }
    await this.replaceInFreeText(replace);
    await this.db.deleteFrom('account').where('username', '=', anyOf(identifiers)).execute();
    await this.db
      .updateTable('clock')
      .set({ erased_revision: sql`revision` })
      .execute();
  }

  /**
   * Only in a write transaction, before the events up to this id are deleted. A former display name is tied to its
   * person by its event alone, so no erasure could find it afterwards. A name with another use stays.
   */
  async dropFormerNamesUpTo(eventId: number): Promise<void> {
    await sql`
      delete from person_name as former
      where id in (
          select found[2] from audit_event, regexp_match(details, ${NAME_IN_FAILED_STEP}) as found
          where action = 'sync.failed' and audit_event.id <= ${eventId})
        and strpos(name, '@') = 0
        and not exists (select from person_name where person_id = former.person_id and lower_name <> former.lower_name)
        and not exists (
          select from audit_event where id > ${eventId} and strpos(concat(actor, subject, details), former.id) > 0)
    `.execute(this.db);
  }

  private async referencesTo(names: string[]): Promise<string[]> {
    const spellings = [];
    for (const name of names) spellings.push(...(await this.names.spellingsOf(name)));
    return this.names.referencesTo(spellings);
  }

  private async formerDisplayNames(references: string[]): Promise<string[]> {
    const { rows } = await sql<{ id: string }>`
      select found[2] as id from audit_event, regexp_match(details, ${NAME_IN_FAILED_STEP}) as found
      where action = 'sync.failed' and found[1] = ${anyOf(references)}`.execute(this.db);
    return rows.map(({ id }) => id);
  }

  /** Events keep their place, with the text where the reference stood. */
  private async writeOut(id: string, shown: string): Promise<void> {
    const reference = referenceTo({ id });
    await sql`
      update audit_event
      set actor = replace(actor, ${reference}, ${shown}), subject = replace(subject, ${reference}, ${shown}),
        details = replace(details, ${reference}, ${inJson(shown)})
      where strpos(concat(actor, subject, details), ${reference}) > 0`.execute(this.db);
    await this.db.deleteFrom('person_name').where('id', '=', id).execute();
  }

  /** What people typed: a reason, or the name of a key. */
  private async replaceInFreeText(replace: Replace): Promise<void> {
    const events = await this.db
      .selectFrom('audit_event')
      .select(['id', 'details'])
      .where(sql<boolean>`(details like '%"reason":%' or action like 'key.%')`)
      .execute();
    const inText = (key: string, value: unknown) =>
      (key === 'reason' || key === 'name') && typeof value === 'string' ? replace(value) : value;
    for (const event of events) {
      const details = JSON.stringify(JSON.parse(event.details ?? 'null'), inText);
      if (event.details !== null && details !== event.details)
        await this.db.updateTable('audit_event').set({ details }).where('id', '=', event.id).execute();
    }
    for (const { id, name } of await this.db.selectFrom('api_key').select(['id', 'name']).execute()) {
      if (replace(name) !== name)
        await this.db
          .updateTable('api_key')
          .set({ name: replace(name) })
          .where('id', '=', id)
          .execute();
    }
  }
}

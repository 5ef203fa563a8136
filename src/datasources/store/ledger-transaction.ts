import { CompiledQuery } from 'kysely';
import { keyEvent, type ApiKey } from '../../domain/api-keys.js';
import type { Account, OrganisationFields } from '../../domain/catalogue.js';
import { noteReading } from '../../domain/edits.js';
import { digest } from '../../domain/json.js';
import { setApart } from '../../domain/large-values.js';
import { chunks, unique } from '../../domain/lists.js';
import type { MailRequest } from '../../domain/mail.js';
import { foreignAccount } from '../../domain/new-records.js';
import type { AccountRecord, AuditEntry, OrganisationRecord } from '../../domain/records.js';
import { noteDecision } from '../../domain/review.js';
import { noteWithdrawals } from '../../domain/withdrawals.js';
import { Allowances } from './allowances.js';
import { ApiKeyRows } from './api-keys.js';
import { AuditPruning } from './audit-pruning.js';
import { AuditTrail } from './audit-trail.js';
import { replaceDerivedRows } from './derived-rows.js';
import { endWithAccounts, endWithOrganisations } from './ending-access.js';
import { Erasures } from './erasures.js';
import { InvitationTokens } from './invitation-tokens.js';
import type { Jobs, NewJob } from './jobs.js';
import { LargeValues } from './large-values.js';
import { LedgerReader } from './ledger-reader.js';
import { syncOutdatedBodies } from './outdated-bodies.js';
import { PersonNames } from './person-names.js';
import { PersonTraces } from './person-traces.js';
import { RateCounters } from './rate-counters.js';
import { accountRow, anyOf, organisationRow, ROWS_A_STATEMENT } from './rows.js';
import { SessionRows } from './sessions.js';
import type { Db } from './tables.js';
import { Webhooks } from './webhooks.js';

/** Whoever made a sync due usually runs it at once. The job is for when that fails. */
const HEAD_START_MS = 1_000;

interface Tracked<Value> {
  record: Value;
  /** As stored; null for a new one. */
  json: string | null;
}

export interface RememberedResult {
  inputHash: string;
  result: string[];
}

/**
 * A unit of work. Records are edited in place, and at the end those that changed are stored together with the
 * audit events, the mail and the sync jobs that belong to them. Queries see the ledger as it was at the start.
 */
export class LedgerTransaction extends LedgerReader {
  readonly now = new Date();
  readonly rates = new RateCounters(this.db);
  readonly allowances = new Allowances(this.db);
  readonly trail = new AuditTrail(this.db);
  readonly pruning = new AuditPruning(this.db);
  readonly largeValues = new LargeValues(this.db);
  readonly sessions = new SessionRows(this.db);
  readonly apiKeys = new ApiKeyRows(this.db);
  readonly webhooks = new Webhooks(this.db);
  readonly tokens = new InvitationTokens(this.db);
  readonly erasures = new Erasures(this.db);
  readonly traces = new PersonTraces(this.db);
  private readonly names = new PersonNames(this.db);
  private readonly trackedOrganisations = new Map<string, Tracked<OrganisationRecord>>();
  private readonly trackedAccounts = new Map<string, Tracked<AccountRecord>>();
  private assumed: OrganisationRecord[] = [];
  private readonly events: AuditEntry[] = [];
  readonly newJobs: NewJob[] = [];

  constructor(
    db: Db,
    readonly revision: number,
  ) {
    super(db);
  }

  override organisations(ids: readonly string[]): Promise<OrganisationRecord[]> {
    return track(
      this.trackedOrganisations,
      ids,
      (missing) => super.organisations(missing),
      ({ id }) => id,
    );
  }

  override accounts(usernames: readonly string[]): Promise<AccountRecord[]> {
    return track(
      this.trackedAccounts,
      usernames,
      (missing) => super.accounts(missing),
      ({ username }) => username,
    );
  }

  addOrganisation(record: OrganisationRecord): OrganisationRecord {
    this.trackedOrganisations.set(record.id, { record, json: null });
    return record;
  }

  /** For a dry run that goes on from others: these records stand in for the stored ones. */
  assume(records: OrganisationRecord[]): void {
    this.assumed = records.map((record) => this.addOrganisation(record));
  }

  /** No index knows the assumed records, so all of them are given. The caller compares them. */
  override async organisationsLike(fields: Partial<OrganisationFields>): Promise<OrganisationRecord[]> {
    return unique([...(await super.organisationsLike(fields)), ...this.assumed]);
  }

  /** Adds a record, or replaces the one of this name. */
  putAccount(record: AccountRecord): AccountRecord {
    this.trackedAccounts.set(record.username, {
      record,
      json: this.trackedAccounts.get(record.username)?.json ?? null,
    });
    return record;
  }

  /** Notes what a list said of accounts, except of those that were written after `asOf`, which know better. */
  async noteAccounts(accounts: Account[], asOf: number, isWanted: (username: string) => boolean): Promise<void> {
    const usernames = accounts.map(({ username }) => username);
    const newer = this.db.selectFrom('account').select('username').where('username', '=', anyOf(usernames));
    const skipped = new Set((await newer.where('revision', '>', asOf).execute()).map(({ username }) => username));
    const known = new Map((await this.accounts(usernames)).map((record) => [record.username, record]));
    const { erased_revision } = await this.db.selectFrom('clock').select('erased_revision').executeTakeFirstOrThrow();
    const mayHoldErased = Number(erased_revision) > asOf;
    for (const account of accounts.filter(({ username }) => !skipped.has(username))) {
      const record = known.get(account.username);
      if (record && record.origin !== 'claimed') noteReading(record, account);
      else if (!record && !mayHoldErased && isWanted(account.username))
        this.putAccount(foreignAccount(account.username, account));
    }
  }

  audit(...entries: AuditEntry[]): void {
    this.events.push(...entries);
  }

  async revokeKeys(keys: ApiKey[], actor: string): Promise<void> {
    this.audit(...(await this.apiKeys.remove(keys)).map((key) => keyEvent(key, 'key.revoked', actor)));
  }

  mail(...requests: MailRequest[]): void {
    this.newJobs.push(...requests.map((data): NewJob => ({ queue: 'mail', data })));
  }

  mailAt(startAfter: Date, data: MailRequest): void {
    this.newJobs.push({ queue: 'mail', data, startAfter });
  }

  async setMemo(key: string, value: unknown): Promise<void> {
    const row = { key, value: JSON.stringify(value) };
    await this.db
      .insertInto('memo')
      .values(row)
      .onConflict((c) => c.column('key').doUpdateSet(row))
      .execute();
  }

  async markSwept(at: Date): Promise<void> {
    await this.db.updateTable('clock').set({ swept_at: at }).execute();
  }

  /** A caller chooses the key, so it is stored hashed: an index does not take every length or character. */
  async recall(key: string): Promise<RememberedResult | undefined> {
    const keys = this.db.selectFrom('idempotency_key').selectAll();
    const row = await keys.where('key', '=', digest(key)).executeTakeFirst();
    return row && { inputHash: row.input_hash, result: JSON.parse(row.result) as string[] };
  }

  async remember(key: string, { inputHash, result }: RememberedResult): Promise<void> {
    const row = { key: digest(key), input_hash: inputHash, result: JSON.stringify(result) };
    await this.db.insertInto('idempotency_key').values(row).execute();
  }

  async flush(jobs: Jobs): Promise<void> {
    await this.flushOrganisations();
    await this.flushAccounts();
    await this.trail.add(this.events);
    const conceal = await this.names.concealer(
      this.newJobs.flatMap((job) => (job.queue === 'mail' ? job.data.to : [])),
    );
    await jobs.add(
      this.newJobs.map((job) =>
        job.queue === 'mail' ? { ...job, data: { ...job.data, to: conceal(job.data.to) } } : job,
      ),
      (text, values) => this.db.executeQuery(CompiledQuery.raw(text, values)),
    );
  }

  private async flushAccounts(): Promise<void> {
    const changed = [...this.trackedAccounts.values()].filter(hasChanged).map(withBefore);
    await this.upsert(
      'account',
      'username',
      changed.map(({ record }) => accountRow(record, this.revision)),
    );
    for (const { record, before } of changed) {
      const { username, address } = record;
      if (address !== null && address !== before?.address && address !== username) {
        await this.names.join(username, address);
      }
    }
    await endWithAccounts(this, changed);
  }

  private async flushOrganisations(): Promise<void> {
    const changedAmong = (tracked: Tracked<OrganisationRecord>[]) =>
      tracked
        .map((each) => ({ ...each, apart: setApart(each.record) }))
        .filter(hasChanged)
        .map(withBefore);
    const changed = changedAmong([...this.trackedOrganisations.values()]);
    const bodies = await syncOutdatedBodies(this, changed);
    changed.push(...changedAmong(bodies.flatMap(({ id }) => this.trackedOrganisations.get(id) ?? [])));
    for (const { record, before } of changed) {
      if (before) noteWithdrawals(record, before, this.now);
      noteDecision(record, before, this.now);
    }
    await this.upsert(
      'organisation',
      'id',
      changed.map(({ record }) => organisationRow(record, this.revision)),
    );
    await endWithOrganisations(this, changed);

    await replaceDerivedRows(this.db, changed);
    for (const { record, json, apart, before } of changed) {
      for (const [hash, value] of apart) if (!json?.includes(hash)) await this.largeValues.add(record.id, hash, value);
      const { dueAt, revoking } = record.progress;
      if (dueAt !== null && (dueAt !== before?.progress.dueAt || (revoking && !before.progress.revoking))) {
        const startAfter = new Date(Math.max(Date.parse(dueAt), this.now.getTime() + HEAD_START_MS));
        this.newJobs.push({
          queue: revoking ? 'revoke' : 'sync',
          data: { organisationId: record.id, dueAt },
          startAfter,
        });
      }
    }
  }

  private async upsert(
    table: 'organisation' | 'account',
    key: 'id' | 'username',
    all: (ReturnType<typeof organisationRow> | ReturnType<typeof accountRow>)[],
  ): Promise<void> {
    for (const rows of chunks(all, ROWS_A_STATEMENT)) {
      const columns = Object.keys(rows[0] ?? {}) as 'record'[];
      await this.db
        .insertInto(table)
        .values(rows)
        .onConflict((conflict) =>
          conflict
            .column(key)
            .doUpdateSet((eb) => Object.fromEntries(columns.map((name) => [name, eb.ref(`excluded.${name}`)]))),
        )
        .execute();
    }
  }
}

const hasChanged = ({ record, json }: Tracked<object>) => JSON.stringify(record) !== json;

const withBefore = <Each extends Tracked<object>>(each: Each) => ({
  ...each,
  before: each.json === null ? undefined : (JSON.parse(each.json) as Each['record']),
});

async function track<Value>(
  tracked: Map<string, Tracked<Value>>,
  keys: readonly string[],
  load: (keys: string[]) => Promise<Value[]>,
  keyOf: (record: Value) => string,
): Promise<Value[]> {
  for (const record of await load(keys.filter((key) => !tracked.has(key)))) {
    // A parallel read may have come first, and its copy may be edited already.
    if (!tracked.has(keyOf(record))) tracked.set(keyOf(record), { record, json: JSON.stringify(record) });
  }
  return [...new Set(keys)].flatMap((key) => tracked.get(key)?.record ?? []);
}

import { Kysely, PostgresDialect, sql } from 'kysely';
import { EventEmitter } from 'node:events';
import pLimit from 'p-limit';
import type { Logger } from 'pino';
import { Allowances } from './allowances.js';
import { ApiKeyRows } from './api-keys.js';
import { AuditPruning } from './audit-pruning.js';
import type { Database } from './database.js';
import { Erasures } from './erasures.js';
import { asDatabaseFailure } from './failure.js';
import { InvitationTokens } from './invitation-tokens.js';
import { Jobs } from './jobs.js';
import { LargeValues } from './large-values.js';
import { LedgerReader } from './ledger-reader.js';
import { LedgerTransaction } from './ledger-transaction.js';
import { Listings } from './listings.js';
import { Locks } from './locks.js';
import { migrate } from './migrations/migrate.js';
import { PersonNames } from './person-names.js';
import { PersonTraces } from './person-traces.js';
import { RateCounters } from './rate-counters.js';
import { SessionRows } from './sessions.js';
import type { Db, Tables } from './tables.js';
import { Webhooks } from './webhooks.js';

const IDEMPOTENCY_KEY_HOURS = 48;

class DryRun extends Error {
  constructor(readonly result: unknown) {
    super('rolled back');
  }
}

/** The gateway's own database. */
export class Store {
  readonly ledger: LedgerReader;
  readonly listings: Listings;
  readonly tokens: InvitationTokens;
  readonly sessions: SessionRows;
  readonly apiKeys: ApiKeyRows;
  readonly rates: RateCounters;
  readonly allowances: Pick<Allowances, 'giveBack'>;
  readonly names: Pick<PersonNames, 'revealer'>;
  readonly largeValues: LargeValues;
  readonly webhooks: Webhooks;
  readonly erasures: Pick<Erasures, 'find' | 'dueIds'>;
  readonly traces: Pick<PersonTraces, 'aliasesOf' | 'events' | 'sessions'>;
  readonly pruning: Pick<AuditPruning, 'due' | 'overdueSeconds' | 'lastDeletedId'>;
  readonly locks: Locks;
  readonly jobs: Jobs;
  /** Emits `mail` when this process has queued some. */
  readonly events = new EventEmitter<{ mail: [] }>();
  /** The revision of this process's last write. */
  ownRevision = 0;
  private readonly db: Db;
  /** Waiting here rather than in the database leaves the pool's connections to readers. */
  private readonly oneWriter = pLimit(1);

  private constructor(
    private readonly database: Database,
    log: Logger,
  ) {
    this.db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool: database.pool }) });
    this.ledger = new LedgerReader(this.db);
    this.listings = new Listings(this.db);
    this.tokens = new InvitationTokens(this.db);
    this.sessions = new SessionRows(this.db);
    this.apiKeys = new ApiKeyRows(this.db);
    this.rates = new RateCounters(this.db);
    this.allowances = new Allowances(this.db);
    this.names = new PersonNames(this.db);
    this.largeValues = new LargeValues(this.db);
    this.webhooks = new Webhooks(this.db);
    this.erasures = new Erasures(this.db);
    this.traces = new PersonTraces(this.db);
    this.pruning = new AuditPruning(this.db);
    this.locks = new Locks(database);
    this.jobs = new Jobs(database, (err) => log.warn({ err }, 'job upkeep failed'));
  }

  static async open(database: Database, log: Logger): Promise<Store> {
    const store = new Store(database, log);
    try {
      await store.locks.holding(['migrations'], async () => {
        await migrate(store.db, log);
        await store.jobs.start();
      });
      return store;
    } catch (error) {
      await store.close();
      throw error;
    }
  }

  get shared(): boolean {
    return this.database.shared;
  }

  /**
   * Every write takes the clock's one row first. So writes happen one after another on all replicas, what one has
   * checked stays true until it commits, and revisions tell in which order they did. `work` must not call upstream.
   */
  async write<Result>(
    work: (tx: LedgerTransaction) => Result | Promise<Result>,
    { dryRun = false } = {},
  ): Promise<Result> {
    const transact = async (db: Db) => {
      const tick = db
        .updateTable('clock')
        .set({ revision: sql`revision + 1` })
        .returning('revision');
      const tx = new LedgerTransaction(db, Number((await tick.executeTakeFirstOrThrow()).revision));
      const result = await work(tx);
      if (dryRun) throw new DryRun(result);
      await tx.flush(this.jobs);
      return { tx, result };
    };
    try {
      const { tx, result } = await this.oneWriter(() => this.db.transaction().execute(transact));
      this.ownRevision = Math.max(this.ownRevision, tx.revision);
      if (tx.newJobs.some(({ queue }) => queue === 'mail')) this.events.emit('mail');
      return result;
    } catch (error) {
      if (error instanceof DryRun) return error.result as Result;
      throw asDatabaseFailure(error);
    }
  }

  /** A transaction that is never stored, to work out what would happen. */
  scratch(): LedgerTransaction {
    return new LedgerTransaction(this.db, 0);
  }

  async prune(): Promise<void> {
    const now = sql<Date>`now()`;
    const oldestKey = sql<Date>`now() - make_interval(hours => ${IDEMPOTENCY_KEY_HOURS})`;
    await this.db.deleteFrom('idempotency_key').where('created_at', '<', oldestKey).execute();
    await this.db.deleteFrom('invitation_token').where('expires_at', '<', now).execute();
    await this.db.deleteFrom('rate_counter').where('resets_at', '<', now).execute();
    await this.db.deleteFrom('allowance_use').where('expires_at', '<', now).execute();
    await this.sessions.prune();
    await this.apiKeys.prune();
    await this.write((tx) => tx.largeValues.prune());
    // PGlite has no autovacuum.
    if (!this.shared) await this.database.executeSql('vacuum analyze');
  }

  async close(): Promise<void> {
    await this.jobs.stop();
    await this.database.close();
  }
}

import type { PostgresPool, PostgresPoolClient } from 'kysely';
import pLimit from 'p-limit';
import pg from 'pg';
import type { Database, HeldLock } from './database.js';
import { asDatabaseFailure } from './failure.js';

const ignore = () => undefined;
const fail = (error: unknown): never => {
  throw asDatabaseFailure(error);
};
const LOCK_ID = 'hashtextextended(key, 0)';
/** A frozen replica must not keep the others from writing. A statement, since PgBouncer refuses it at startup. */
const LIMIT_IDLE_TRANSACTIONS = "set idle_in_transaction_session_timeout = '30s'";
/** So that the server frees the locks of a host that went away without closing its sockets. */
const PROBE_CLIENT = 'set tcp_keepalives_idle = 10; set tcp_keepalives_interval = 3; set tcp_keepalives_count = 3';
/** An insert, or a look-up of named columns by their keys. Other queries are planned for their values each time. */
const HAS_ONE_PLAN = /^insert |^select "[^*]* from "\w+" where "\w+" = any\(\$1::text\[\]\)$/;
/** Each number of rows makes another statement, and each connection keeps all that it has run. */
const [MOST_PREPARED, LONGEST_PREPARED] = [100, 2_000];

export class ServerDatabase implements Database {
  readonly shared = true;
  readonly pool: PostgresPool;
  private readonly pgPool: pg.Pool;
  private readonly config: pg.ClientConfig;
  /** Advisory locks belong to a connection, so they end with the process that held them. One holds them all. */
  private lockSession: pg.Client | null = null;
  private readonly oneAtATime = pLimit(1);
  private readonly preparedNames = new Map<string, string>();

  constructor(connectionString: string) {
    this.config = {
      connectionString,
      application_name: 'orgsync',
      connectionTimeoutMillis: 10_000,
      keepAlive: true,
      // The system's default notices a server that vanished only after two hours.
      keepAliveInitialDelayMillis: 10_000,
    };
    this.pgPool = new pg.Pool({
      ...this.config,
      max: 8,
      // The pool hands out a new connection only after this, and drops it on a failure.
      verify: (client, done) => void client.query(LIMIT_IDLE_TRANSACTIONS).then(() => done(), done),
    });
    // A broken connection fails its next query. Without listeners it would end the process instead.
    this.pgPool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
    this.pool = { connect: () => this.connect(), end: () => this.pgPool.end() };
  }

  async executeSql(text: string, values?: unknown[]): Promise<{ rows: unknown[] }> {
    const results = [await this.pgPool.query(text, values).catch(fail)].flat();
    return { rows: results.flatMap(({ rows }) => rows as unknown[]) };
  }

  async tryLock(keys: string[]): Promise<HeldLock | null> {
    const { session, taken } = await this.oneAtATime(async () => {
      const session = await this.session();
      const sql = `select key, pg_try_advisory_lock(${LOCK_ID}) as ok from unnest($1::text[]) as key`;
      const { rows } = await session.query<{ key: string; ok: boolean }>(sql, [keys]).catch((error: unknown) => {
        this.drop(session);
        throw error;
      });
      return { session, taken: rows.filter(({ ok }) => ok).map(({ key }) => key) };
    });
    const isHeld = () => this.lockSession === session;
    const release = () =>
      this.oneAtATime(async () => {
        if (!isHeld() || taken.length === 0) return;
        const sql = `select pg_advisory_unlock(${LOCK_ID}) from unnest($1::text[]) as key`;
        await session.query(sql, [taken]).catch(() => this.drop(session));
      });
    if (taken.length === keys.length) return { isHeld, release };
    await release();
    return null;
  }

  async close(): Promise<void> {
    if (this.lockSession) this.drop(this.lockSession);
    await this.pgPool.end();
  }

  /** Every query passes here, so a read says as clearly as a write that the database is away. */
  private async connect(): Promise<PostgresPoolClient> {
    const client = await this.pgPool.connect().catch(fail);
    const query = (text: string, values?: unknown[]): unknown =>
      client.query({ name: this.nameToPrepare(text), text, values }).catch(fail);
    return { query: query as PostgresPoolClient['query'], release: () => client.release() };
  }

  private nameToPrepare(text: string): string | undefined {
    const { preparedNames: names } = this;
    const isWorthIt = HAS_ONE_PLAN.test(text) && text.length <= LONGEST_PREPARED && names.size < MOST_PREPARED;
    if (isWorthIt && !names.has(text)) names.set(text, `statement ${names.size}`);
    return names.get(text);
  }

  private async session(): Promise<pg.Client> {
    if (this.lockSession) return this.lockSession;
    const session = new pg.Client(this.config);
    session.on('error', () => this.drop(session));
    await session.connect();
    await session.query(`${LIMIT_IDLE_TRANSACTIONS}; ${PROBE_CLIENT}`);
    return (this.lockSession = session);
  }

  private drop(session: pg.Client): void {
    if (this.lockSession === session) this.lockSession = null;
    session.end().catch(ignore);
  }
}

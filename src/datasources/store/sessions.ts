import { randomBytes } from 'node:crypto';
import { digest } from '../../domain/json.js';
import { anyOf } from './rows.js';
import type { Db } from './tables.js';

export const SESSION_HOURS = 12;
const IDLE_HOURS = 2;
/** Signing in once more ends the one that was used longest ago. */
const MAX_FOR_AN_ACCOUNT = 20;

const hoursAgo = (hours: number) => new Date(Date.now() - hours * 3_600_000);

/** Whose a session or a key is. */
export interface Holder {
  username: string;
  firstLogin: number | null;
}

/** Browser sessions. Only a hash of each token is stored, and one that has ended has no row. */
export class SessionRows {
  constructor(private readonly db: Db) {}

  async add({ username, firstLogin }: Holder): Promise<string> {
    const [token, now] = [randomBytes(32).toString('base64url'), new Date()];
    const row = { hash: digest(token), username, first_login: firstLogin, started_at: now, used_at: now };
    await this.db.insertInto('session').values(row).execute();
    const own = this.db.selectFrom('session').select('hash').where('username', '=', username);
    const surplus = own.orderBy('used_at', 'desc').offset(MAX_FOR_AN_ACCOUNT);
    await this.db.deleteFrom('session').where('hash', 'in', surplus).execute();
    return token;
  }

  /** In the order of the tokens. */
  async find(tokens: readonly string[]) {
    const hashes = tokens.map((token) => digest(token));
    const rows = await this.live().select(['hash', 'used_at as usedAt']).where('hash', '=', anyOf(hashes)).execute();
    const byHash = new Map(rows.map(({ hash, ...session }) => [hash, session]));
    return hashes.map((hash) => byHash.get(hash));
  }

  holders(): Promise<Holder[]> {
    return this.live().distinct().execute();
  }

  async noteUse(token: string): Promise<void> {
    await this.db.updateTable('session').set({ used_at: new Date() }).where('hash', '=', digest(token)).execute();
  }

  async end(token: string): Promise<void> {
    await this.db.deleteFrom('session').where('hash', '=', digest(token)).execute();
  }

  /** Leaves those of a later account with the same name. */
  async endOf({ username, firstLogin }: Holder): Promise<void> {
    const own = this.db.deleteFrom('session').where('username', '=', username);
    await own.where('first_login', 'is not distinct from', firstLogin).execute();
  }

  async endFor(usernames: string[]): Promise<void> {
    await this.db.deleteFrom('session').where('username', '=', anyOf(usernames)).execute();
  }

  async endAll(): Promise<number> {
    const { length } = await this.live().execute();
    await this.db.deleteFrom('session').execute();
    return length;
  }

  async prune(): Promise<void> {
    const live = this.live().clearSelect().select('hash');
    await this.db.deleteFrom('session').where('hash', 'not in', live).execute();
  }

  private live() {
    return this.db
      .selectFrom('session')
      .select(['username', 'first_login as firstLogin'])
      .where('started_at', '>', hoursAgo(SESSION_HOURS))
      .where('used_at', '>', hoursAgo(IDLE_HOURS));
  }
}

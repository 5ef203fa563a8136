import { randomBytes } from 'node:crypto';
import { API_KEY_PREFIX, type ApiKey } from '../../domain/api-keys.js';
import { digest } from '../../domain/json.js';
import { anyOf } from './rows.js';
import type { Db } from './tables.js';

/** An expired key stays listed for a while, so that people can see why it stopped. */
const LISTED_AFTER_EXPIRY_MS = 30 * 86_400_000;

/** API keys. Only a hash of each secret is stored, and one that has ended has no row. */
export class ApiKeyRows {
  constructor(private readonly db: Db) {}

  /** Gives the secret. */
  async add(key: ApiKey): Promise<string> {
    const secret = API_KEY_PREFIX + randomBytes(32).toString('base64url');
    const { id, name, access, maker } = key;
    const times = { created_at: key.createdAt, expires_at: key.expiresAt, last_used_at: key.lastUsedAt };
    const rest = { hash: digest(secret), organisation_id: key.organisationId, first_login: key.firstLogin };
    await this.db
      .insertInto('api_key')
      .values({ id, name, access, maker, ...times, ...rest })
      .execute();
    return secret;
  }

  /** In the order of the secrets. */
  async withSecrets(secrets: readonly string[]): Promise<(ApiKey | undefined)[]> {
    const hashes = secrets.map((secret) => digest(secret));
    const rows = await this.keys().select('hash').where('hash', '=', anyOf(hashes)).execute();
    const byHash = new Map(rows.map(({ hash, ...key }) => [hash, key]));
    return hashes.map((hash) => byHash.get(hash));
  }

  withId(id: string): Promise<ApiKey | undefined> {
    return this.keys()
      .where('id', '=', anyOf([id]))
      .executeTakeFirst();
  }

  all(): Promise<ApiKey[]> {
    return this.keys().execute();
  }

  ofCatalogue(): Promise<ApiKey[]> {
    return this.keys().where('organisation_id', 'is', null).execute();
  }

  ofOrganisations(ids: string[]): Promise<ApiKey[]> {
    return this.keys().where('organisation_id', '=', anyOf(ids)).execute();
  }

  madeBy(usernames: string[]): Promise<ApiKey[]> {
    return this.keys().where('maker', '=', anyOf(usernames)).execute();
  }

  async noteUse(id: string): Promise<void> {
    await this.db.updateTable('api_key').set({ last_used_at: new Date() }).where('id', '=', id).execute();
  }

  /** Gives those that were still there. */
  async remove(keys: ApiKey[]): Promise<ApiKey[]> {
    if (keys.length === 0) return [];
    const removal = this.db.deleteFrom('api_key').where('id', '=', anyOf(keys.map(({ id }) => id)));
    const removed = new Set((await removal.returning('id').execute()).map(({ id }) => id));
    return keys.filter(({ id }) => removed.delete(id));
  }

  async prune(): Promise<void> {
    const longAgo = new Date(Date.now() - LISTED_AFTER_EXPIRY_MS);
    await this.db.deleteFrom('api_key').where('expires_at', '<', longAgo).execute();
  }

  /** Oldest first. */
  private keys() {
    return this.db
      .selectFrom('api_key')
      .select(['id', 'name', 'access', 'maker', 'organisation_id as organisationId', 'first_login as firstLogin'])
      .select(['created_at as createdAt', 'expires_at as expiresAt', 'last_used_at as lastUsedAt'])
      .orderBy('created_at')
      .orderBy('id');
  }
}

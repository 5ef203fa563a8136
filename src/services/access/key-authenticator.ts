import type { Loaders } from '../../datasources/cache/loaders.js';
import { batched } from '../../datasources/cache/shared-reads.js';
import type { Store } from '../../datasources/store/store.js';
import type { ApiKey } from '../../domain/api-keys.js';
import type { Account } from '../../domain/catalogue.js';
import { RequestError } from '../../domain/errors.js';
import { SYSTEM } from '../../domain/records.js';
import type { Holders } from './holders.js';
import { Rights } from './rights.js';
import { NOTE_USE_EVERY_MS } from './sessions.js';

export const endedKey = () =>
  new RequestError('UNAUTHENTICATED', 'This API key is unknown, or it has been revoked. Ask its maker for a new one.');

/** Checks API keys. Each request reads its key's row, so a revocation holds at once on every replica. */
export class KeyAuthenticator {
  private readonly bySecret = batched((secrets) => this.store.apiKeys.withSecrets(secrets));

  constructor(
    private readonly store: Store,
    private readonly holders: Holders,
  ) {}

  async identify(secret: string, loaders: Loaders): Promise<ApiKey> {
    const key = await this.bySecret.load(secret);
    if (!key) throw endedKey();
    if (key.expiresAt.getTime() <= Date.now()) {
      throw new RequestError('UNAUTHENTICATED', `This API key expired at ${key.expiresAt.toISOString()}.`);
    }
    if (!(await this.stands(key, loaders))) {
      await this.store.write((tx) => tx.revokeKeys([key], SYSTEM));
      throw endedKey();
    }
    if (Date.now() - (key.lastUsedAt?.getTime() ?? 0) > NOTE_USE_EVERY_MS) await this.store.apiKeys.noteUse(key.id);
    return key;
  }

  /** What the ledger changes ends a key as it is stored. This is for what changes in Nextcloud. */
  private async stands({ maker, firstLogin, organisationId }: ApiKey, loaders: Loaders): Promise<boolean> {
    const memberships = await loaders.memberships(maker);
    const mayMakeIt = (account: Account) =>
      new Rights(account, memberships, null).may(
        organisationId ? 'manageKeys' : 'manageCatalogueKeys',
        organisationId ?? undefined,
      );
    return (await this.holders.account({ username: maker, firstLogin }, loaders, mayMakeIt)) !== null;
  }
}

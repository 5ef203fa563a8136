import pLimit from 'p-limit';
import type { Store } from '../../datasources/store/store.js';
import { keepsKeys, type ApiKey } from '../../domain/api-keys.js';
import { unique } from '../../domain/lists.js';
import type { Holder } from '../../datasources/store/sessions.js';
import { SYSTEM } from '../../domain/records.js';
import type { DatedAccount } from '../../datasources/nextcloud/accounts.api.js';
import { accountOf, type Holders } from '../access/holders.js';

const READS_AT_ONCE = 2;

/**
 * Reads the accounts that have a session or a key. Without it, one that is not used while its account is disabled in
 * Nextcloud would work again once the account does.
 */
export class HolderWatch {
  private stopped = false;

  constructor(
    private readonly store: Store,
    private readonly holders: Holders,
  ) {}

  /** One account that cannot be read holds up no other. */
  async check(): Promise<void> {
    const sessions = await this.store.sessions.holders();
    const keys = (await this.store.apiKeys.all()).filter(({ expiresAt }) => expiresAt.getTime() > Date.now());
    const usernames = unique([...sessions.map(({ username }) => username), ...keys.map(({ maker }) => maker)]);
    const limit = pLimit(READS_AT_ONCE);
    const checks = usernames.map((username) =>
      limit(async () => {
        if (this.stopped) return;
        const found = await this.holders.read(username);
        await this.endSessions(
          sessions.filter((holder) => holder.username === username),
          found,
        );
        await this.endKeys(
          keys.filter(({ maker }) => maker === username),
          found,
        );
      }),
    );
    const failure = (await Promise.allSettled(checks)).find((check) => check.status === 'rejected');
    if (failure) throw failure.reason;
  }

  stop(): void {
    this.stopped = true;
  }

  private async endSessions(sessions: Holder[], found: DatedAccount | null): Promise<void> {
    for (const holder of sessions) if (!accountOf(holder, found)) await this.store.sessions.endOf(holder);
  }

  private async endKeys(keys: ApiKey[], found: DatedAccount | null): Promise<void> {
    const records = await this.store.ledger.organisations(keys.flatMap(({ organisationId }) => organisationId ?? []));
    const ended = keys.filter(({ maker, firstLogin, organisationId }) => {
      const record = records.find(({ id }) => id === organisationId) ?? null;
      return !keepsKeys(accountOf({ username: maker, firstLogin }, found), record);
    });
    if (ended.length > 0) await this.store.write((tx) => tx.revokeKeys(ended, SYSTEM));
  }
}

import { hash, randomBytes } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Loaders } from '../../datasources/cache/loaders.js';
import type { AccountsApi } from '../../datasources/nextcloud/accounts.api.js';
import type { RateCounters } from '../../datasources/store/rate-counters.js';
import type { ClientCredential } from '../../datasources/upstream/upstream-client.js';
import type { Account } from '../../domain/catalogue.js';
import { RequestError } from '../../domain/errors.js';
import { clientKey } from './client-key.js';

/** An account that is disabled in Nextcloud is refused after this long, at the latest. */
const TRUSTED_MS = 25_000;
const RENEW_AFTER_MS = 20_000;
/** Below Nextcloud's own 10, which would shut the client out of Nextcloud too. */
const MAX_FAILURES = 8;
const FAILURE_WINDOW_SECONDS = 1_800;
const CHECKS_AT_ONCE = 3;
const CREDENTIAL = /^(Basic|Bearer) +[\x21-\x7e]{1,8192}$/i;

const refused = (message: string) => new RequestError('UNAUTHENTICATED', message);

/** Has Nextcloud check callers' credentials, and remembers a yes for a short while. */
export class Authenticator {
  private readonly salt = randomBytes(32).toString('hex');
  /** Kept beyond their time: credentials that were good stay usable beside a client that guesses. */
  private readonly accepted = new LRUCache<string, { account: Account; at: number }>({ max: 10_000 });
  private readonly checks = new Map<string, Promise<Account>>();
  private readonly queues = new LRUCache<string, LimitFunction>({ max: 10_000 });

  constructor(
    private readonly accounts: AccountsApi,
    private readonly rates: RateCounters,
  ) {}

  async identify(credential: ClientCredential, loaders: Loaders): Promise<Account> {
    if (!CREDENTIAL.test(credential.authorization)) throw refused('Send a Basic or a Bearer credential.');
    const key = hash('sha256', this.salt + credential.authorization);
    const known = this.accepted.get(key);
    const age = Date.now() - (known?.at ?? 0);
    if (!known || age > TRUSTED_MS || (await loaders.user(known.account.username)).switchedOff) {
      return this.shared(key, credential);
    }
    // Ahead of time, so that a busy caller never waits for it. A refusal shows at their next request.
    if (age > RENEW_AFTER_MS) this.shared(key, credential).catch(() => undefined);
    return known.account;
  }

  private shared(key: string, credential: ClientCredential): Promise<Account> {
    const check = this.checks.get(key) ?? this.check(key, credential).finally(() => this.checks.delete(key));
    this.checks.set(key, check);
    return check;
  }

  private async check(key: string, credential: ClientCredential): Promise<Account> {
    const at = Date.now();
    const account = await (this.accepted.has(key) ? this.accounts.signIn(credential) : this.counted(credential));
    if (!account) {
      this.accepted.delete(key);
      throw refused('Nextcloud does not accept these credentials, or the account is disabled.');
    }
    this.accepted.set(key, { account, at });
    return account;
  }

  /** Counted beforehand and taken back afterwards, so that guesses in parallel get no further than guesses in a row. */
  private counted(credential: ClientCredential): Promise<Account | null> {
    const counter = `sign-in:${clientKey(credential.clientAddress)}`;
    const queue = this.queues.get(counter) ?? pLimit(CHECKS_AT_ONCE);
    this.queues.set(counter, queue);
    return queue(async () => {
      const tries = await this.rates.add(counter, FAILURE_WINDOW_SECONDS);
      let account: Account | null | undefined;
      try {
        if (tries <= MAX_FAILURES) return (account = await this.accounts.signIn(credential));
        const limit = `${MAX_FAILURES} failed sign-ins in ${FAILURE_WINDOW_SECONDS / 60} minutes`;
        throw new RequestError('RATE_LIMITED', `This address has reached the limit of ${limit}. Try again later.`);
      } finally {
        if (account !== null) await this.rates.takeBack(counter);
      }
    });
  }
}

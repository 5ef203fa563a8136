import { createHmac, hash, randomBytes } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { Loaders } from '../../datasources/cache/loaders.js';
import { atMostBytes } from '../../datasources/cache/sizes.js';
import type { AccountsApi } from '../../datasources/nextcloud/accounts.api.js';
import type { SignedIn } from '../../datasources/nextcloud/admin-ranges.js';
import type { RateCounters } from '../../datasources/store/rate-counters.js';
import type { ClientCredential } from '../../datasources/upstream/upstream-client.js';
import { API_KEY_PREFIX } from '../../domain/api-keys.js';
import { ADMINISTRATORS_GROUP } from '../../domain/catalogue.js';
import { RequestError } from '../../domain/errors.js';
import { clientKey } from './client-key.js';
import { SignInAttempts } from './sign-in-attempts.js';

/** An account that is disabled or enabled in Nextcloud is treated as such after this long, at the latest. */
export const TRUSTED_MS = 25_000;
export const RENEW_AFTER_MS = 20_000;
const ACCEPTED_BYTES = 12_000_000;
const REFUSED_BYTES = 2_000_000;
const CREDENTIAL = /^(Basic|Bearer) +[\x21-\x7e]{1,8192}$/i;

const refusal = (message = 'Nextcloud does not accept these credentials, or the account is disabled.') =>
  new RequestError('UNAUTHENTICATED', message);

const API_KEY = new RegExp(`${API_KEY_PREFIX}[\\w-]{43}`);

/** As a name or a password, or in quotes. It must not reach Nextcloud, nor its log. */
const holdsApiKey = (authorization: string) =>
  API_KEY.test(authorization) || API_KEY.test(Buffer.from(authorization.replace(/^\w+ +/, ''), 'base64').toString());

interface Acceptance {
  account: SignedIn;
  at: number;
  /** Nextcloud may give an administrator their rights at some addresses only, so it is asked for each. */
  dependsOnAddress: boolean;
}

const atAddress = (key: string, { clientAddress }: ClientCredential) => `${key}@${clientAddress}`;

/** Has Nextcloud check callers' credentials, and remembers its answer for a short while. */
export class Authenticator {
  private readonly salt = randomBytes(32).toString('hex');
  /** Kept beyond their time: credentials that were good stay usable beside a client that guesses. */
  private readonly accepted = new LRUCache<string, Acceptance>(atMostBytes(ACCEPTED_BYTES));
  private readonly refused = new LRUCache<string, { accountChanges: number; at: number }>(atMostBytes(REFUSED_BYTES));
  private readonly checks = new Map<string, Promise<SignedIn>>();
  private readonly attempts: SignInAttempts;

  /** All replicas have `secret` and the database has not, so that no password can be guessed from a backup. */
  constructor(
    private readonly accounts: AccountsApi,
    rates: RateCounters,
    private readonly secret: string,
  ) {
    this.attempts = new SignInAttempts(accounts, rates);
  }

  /** What starts a session asks `afresh`: a password that was changed a moment ago must not last for hours. */
  async identify(credential: ClientCredential, loaders: Loaders, { afresh = false } = {}): Promise<SignedIn> {
    if (!CREDENTIAL.test(credential.authorization)) throw refusal('Send a Basic or a Bearer credential.');
    if (holdsApiKey(credential.authorization)) throw refusal('An API key goes in "Authorization: Bearer KEY".');
    const key = hash('sha256', this.salt + credential.authorization);
    const latest = this.accepted.get(key);
    const known = latest?.dependsOnAddress ? this.accepted.get(atAddress(key, credential)) : latest;
    const age = Date.now() - (known?.at ?? 0);
    if (afresh || !known || age > TRUSTED_MS || (await loaders.user(known.account.username)).switchedOff) {
      return this.shared(key, credential, loaders);
    }
    // Ahead of time, so that a busy caller never waits for it. A refusal shows at their next request.
    if (age > RENEW_AFTER_MS) this.shared(key, credential, loaders).catch(() => undefined);
    return known.account;
  }

  private shared(key: string, credential: ClientCredential, loaders: Loaders): Promise<SignedIn> {
    const here = atAddress(key, credential);
    const check = this.checks.get(here) ?? this.check(key, credential, loaders).finally(() => this.checks.delete(here));
    this.checks.set(here, check);
    return check;
  }

  private async check(key: string, credential: ClientCredential, loaders: Loaders): Promise<SignedIn> {
    const at = Date.now();
    const account = await (this.accepted.has(key)
      ? this.accounts.signIn(credential)
      : this.attempt(key, credential, loaders));
    if (!account) {
      this.accepted.delete(key);
      throw refusal();
    }
    const dependsOnAddress = account.outsideAdminRanges ?? account.groups.includes(ADMINISTRATORS_GROUP);
    const acceptance = { account, at, dependsOnAddress };
    this.accepted.set(key, acceptance);
    if (dependsOnAddress) this.accepted.set(atAddress(key, credential), acceptance);
    return account;
  }

  /** A refusal is repeated from memory for a while, unless an account has changed in the ledger. */
  private async attempt(key: string, credential: ClientCredential, loaders: Loaders): Promise<SignedIn | null> {
    const [at, { accountChanges }] = [Date.now(), loaders];
    const fromClient = `${key}:${clientKey(credential.clientAddress)}`;
    const last = this.refused.get(fromClient);
    if (last?.accountChanges === accountChanges && at - last.at <= TRUSTED_MS) return null;

    const fingerprint = createHmac('sha256', this.secret).update(credential.authorization).digest('base64url');
    const account = await this.attempts.attempt(fingerprint, credential, loaders);
    if (!account) this.refused.set(fromClient, { accountChanges, at });
    return account;
  }
}

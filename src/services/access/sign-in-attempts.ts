import { LRUCache } from 'lru-cache';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Loaders } from '../../datasources/cache/loaders.js';
import type { AccountsApi } from '../../datasources/nextcloud/accounts.api.js';
import type { RateCounters } from '../../datasources/store/rate-counters.js';
import type { ClientCredential } from '../../datasources/upstream/upstream-client.js';
import type { Account } from '../../domain/catalogue.js';
import { RequestError, UpstreamError } from '../../domain/errors.js';
import { clientKey } from './client-key.js';

/** Below Nextcloud's own 10, which would shut the client out of Nextcloud too. */
const MAX_FAILURES = 8;
const WINDOW_SECONDS = 1_800;
const CHECKS_AT_ONCE = 3;
/** So that a forgotten client uses up at most half of its address's failures. */
const DIRECTORY_RETRY_MS = 600_000;

/** Null for a bearer token, which names nobody. */
function loginOf(authorization: string): string | null {
  const [, encoded] = /^Basic +(.+)/i.exec(authorization) ?? [];
  return encoded ? (Buffer.from(encoded, 'base64').toString().split(':')[0] ?? '') : null;
}

/**
 * Tries credentials that are not known to be good, within a limit for each client that all replicas share. One that
 * was refused counts once, and goes to Nextcloud again only when its account has changed so that it might work.
 */
export class SignInAttempts {
  /** Keys and values are of a fixed size. */
  private readonly queues = new LRUCache<string, LimitFunction>({ max: 10_000 });

  constructor(
    private readonly accounts: AccountsApi,
    private readonly rates: RateCounters,
  ) {}

  /** Counted beforehand and taken back afterwards, so that guesses in parallel get no further than guesses in a row. */
  attempt(fingerprint: string, credential: ClientCredential, loaders: Loaders): Promise<Account | null> {
    const counter = `sign-in:${clientKey(credential.clientAddress)}`;
    const queue = this.queues.get(counter) ?? pLimit(CHECKS_AT_ONCE);
    this.queues.set(counter, queue);
    return queue(async () => {
      const tries = await this.rates.add(counter, WINDOW_SECONDS);
      let counts = false;
      try {
        if (tries > MAX_FAILURES) {
          const limit = `${MAX_FAILURES} failed sign-ins in ${WINDOW_SECONDS / 60} minutes`;
          throw new RequestError('RATE_LIMITED', `This address has reached the limit of ${limit}. Try again later.`);
        }
        const outcome = await this.send(`${counter}:${fingerprint}`, credential, loaders);
        counts = outcome === 'refused';
        return typeof outcome === 'string' ? null : outcome;
      } finally {
        if (!counts) await this.rates.takeBack(counter);
      }
    });
  }

  /** A refusal leaves two marks: that there was one, which spares all others the look-up, and in which state. */
  private async send(mark: string, credential: ClientCredential, loaders: Loaders) {
    const login = loginOf(credential.authorization);
    // Read first: a refusal must not be put down to a change that came after it.
    const inLedger = login && (await stateInLedger(login, loaders));
    const markOfState = async () => `${mark}:${inLedger}:${login && (await this.stateInNextcloud(login))}`;
    const isSet = async (key: string) => (await this.rates.count(key)) > 0;
    // Only trying tells whether a token works again, and Nextcloud holds a refused token against nobody.
    if (login !== null && (await isSet(mark)) && (await isSet(await markOfState()))) return 'refused before';

    const account = await this.accounts.signIn(credential);
    if (account) return account;
    await this.rates.add(mark, WINDOW_SECONDS);
    return (await this.rates.add(await markOfState(), WINDOW_SECONDS)) > 1 ? 'refused before' : 'refused';
  }

  /** Asked as the service account, which costs the client none of its tries. */
  private async stateInNextcloud(login: string): Promise<string> {
    try {
      const account = await this.accounts.resolve(login);
      // A directory's login name is no id, so nothing shows when it works again. It gets a new try now and then.
      if (!account && (await this.accounts.directories.list()).some(({ active }) => active))
        return `period ${Math.floor(Date.now() / DIRECTORY_RETRY_MS)}`;
      return account?.enabled ? 'enabled' : 'shut out';
    } catch (error) {
      if (error instanceof UpstreamError) return 'unknown';
      throw error;
    }
  }
}

async function stateInLedger(login: string, loaders: Loaders): Promise<string> {
  const { switchedOff, awaitsPassword } = await loaders.user(login.toLowerCase());
  return `${switchedOff}:${awaitsPassword}`;
}

import { LRUCache } from 'lru-cache';
import pLimit, { type LimitFunction } from 'p-limit';
import type { SignedIn } from '../../datasources/nextcloud/admin-ranges.js';
import type { OAuthApi } from '../../datasources/nextcloud/oauth.api.js';
import type { RateCounters } from '../../datasources/store/rate-counters.js';
import { UpstreamError } from '../../domain/errors.js';
import { clientKey } from '../../services/access/client-key.js';
import { PENDING_SECONDS } from './pending-sign-ins.js';

/** Nextcloud blocks an address after more than 10 in any half hour, and such a half hour can span two of these. */
const MAX_REFUSED_CODES = 5;
const WINDOW_SECONDS = 1_800;
const AT_ONCE = 2;

type Outcome = SignedIn | 'expired' | 'refused' | 'wrongClient' | 'tooManyTries';

/** Has Nextcloud say whom a code stands for: once for each state, and within a limit for each client. */
export class CodeExchange {
  /** So that colleagues behind one address, who sign in at the same moment, do not pass for as many failures. */
  private readonly queues = new LRUCache<string, LimitFunction>({ max: 10_000 });

  constructor(
    private readonly oauth: OAuthApi,
    private readonly rates: RateCounters,
  ) {}

  redeem(state: string, code: string, address: string): Promise<Outcome> {
    const refusals = `sign-in-code:${clientKey(address)}`;
    const queue = this.queues.get(refusals) ?? pLimit(AT_ONCE);
    this.queues.set(refusals, queue);
    return queue(() => this.exchange(`sign-in-state:${state}`, refusals, code, address));
  }

  /** Anyone can make states. One is stored only after Nextcloud has answered, so a stranger stores a few at most. */
  private async exchange(uses: string, refusals: string, code: string, address: string): Promise<Outcome> {
    if ((await this.rates.count(uses)) > 0) return 'expired';
    // Counted beforehand, so that guesses on several replicas get no further than guesses in a row.
    const tries = await this.rates.add(refusals, WINDOW_SECONDS);
    let outcome: Outcome | undefined;
    try {
      if (tries > MAX_REFUSED_CODES) return 'tooManyTries';
      outcome = await this.ask(code, address);
    } finally {
      if (typeof outcome !== 'string') await this.rates.takeBack(refusals);
    }
    const isFirstUse = (await this.rates.add(uses, PENDING_SECONDS)) === 1;
    return isFirstUse ? outcome : 'expired';
  }

  /** Nextcloud holds both refusals against the address. A code that was made for another client gives the second too. */
  private async ask(code: string, address: string): Promise<SignedIn | 'refused' | 'wrongClient'> {
    try {
      return (await this.oauth.identify(code, address)) ?? 'refused';
    } catch (error) {
      if (error instanceof UpstreamError && error.failure === 'credential') return 'wrongClient';
      throw error;
    }
  }
}

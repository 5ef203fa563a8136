import { LRUCache } from 'lru-cache';
import type { Loaders } from '../../datasources/cache/loaders.js';
import { atMostBytes } from '../../datasources/cache/sizes.js';
import type { AccountsApi, DatedAccount } from '../../datasources/nextcloud/accounts.api.js';
import { outsideRanges, type SignedIn } from '../../datasources/nextcloud/admin-ranges.js';
import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import type { Holder } from '../../datasources/store/sessions.js';
import { ADMINISTRATORS_GROUP, type Account } from '../../domain/catalogue.js';
import { RequestError } from '../../domain/errors.js';
import { RENEW_AFTER_MS, TRUSTED_MS } from './authenticator.js';
import { unlessDirectoryIsOff } from './directory-accounts.js';

const ACCOUNTS_BYTES = 12_000_000;

/** Null unless it is enabled, and still the account that it was. */
export function accountOf({ firstLogin }: Holder, found: DatedAccount | null): Account | null {
  return found?.account.enabled && (firstLogin === null || firstLogin === found.firstLogin) ? found.account : null;
}

/** The accounts behind sessions and keys. Those have no credential for Nextcloud, so the service account asks. */
export class Holders {
  private readonly known = new LRUCache<string, { found: DatedAccount; at: number }>(atMostBytes(ACCOUNTS_BYTES));
  private readonly readings = new Map<string, Promise<DatedAccount | null>>();
  private readonly adminAddresses = new LRUCache<string, boolean>({
    max: 1_000,
    ttl: TRUSTED_MS,
    ignoreFetchAbort: true,
    fetchMethod: (address) => this.accounts.allowsAdministratorsAt(address),
  });

  constructor(
    private readonly accounts: AccountsApi,
    private readonly ledger: LedgerReader,
  ) {}

  /** For a new session or key. */
  async holderOf({ username }: Account): Promise<Holder & DatedAccount> {
    const found = await this.read(username);
    if (!found?.account.enabled) throw new RequestError('UNAUTHENTICATED', 'This account is disabled.');
    return { username, ...found };
  }

  /** Null if it is not `good`. That ends things for good, so it never comes from memory. */
  async account(holder: Holder, loaders: Loaders, good = (_account: Account) => true): Promise<Account | null> {
    const ifGood = (found: DatedAccount | null) => [accountOf(holder, found)].find((one) => one && good(one)) ?? null;
    const known = this.known.get(holder.username);
    const age = Date.now() - (known?.at ?? 0);
    const remembered = known && age <= TRUSTED_MS && ifGood(known.found);
    if (!remembered || (await loaders.user(holder.username)).switchedOff) {
      return ifGood(await this.shared(holder.username)) ?? ifGood(await this.read(holder.username));
    }
    // Ahead of time, so that a busy caller never waits for it.
    if (age > RENEW_AFTER_MS) this.shared(holder.username).catch(() => undefined);
    return remembered;
  }

  /** With the groups that count at this address. */
  async at(account: Account, address: string): Promise<SignedIn> {
    if (!account.groups.includes(ADMINISTRATORS_GROUP)) return account;
    return (await this.adminAddresses.fetch(address)) ? account : outsideRanges(account);
  }

  async read(username: string): Promise<DatedAccount | null> {
    const at = Date.now();
    const { accounts, ledger } = this;
    const found = await unlessDirectoryIsOff({ accounts, ledger }, username, () => accounts.findDated(username));
    if (!found) this.known.delete(username);
    else if (at >= (this.known.get(username)?.at ?? 0)) this.known.set(username, { found, at });
    return found;
  }

  /** A reading that is under way may have begun before the session or the key did. */
  private shared(username: string): Promise<DatedAccount | null> {
    const reading = this.readings.get(username) ?? this.read(username).finally(() => this.readings.delete(username));
    this.readings.set(username, reading);
    return reading;
  }
}

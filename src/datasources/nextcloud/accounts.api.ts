import { randomBytes, randomInt } from 'node:crypto';
import { z } from 'zod';
import { ADMINISTRATORS_GROUP, type Account } from '../../domain/catalogue.js';
import { RequestError, SettingError, UpstreamError } from '../../domain/errors.js';
import { answersTo } from '../../domain/person.js';
import { spellingsOfAddress } from '../../domain/sameness.js';
import type { Reply } from '../upstream/reply.js';
import type { Call, ClientCredential, UpstreamCaller } from '../upstream/upstream-client.js';
import {
  FOR_ADMINISTRATORS,
  isAllowed,
  namingRanges,
  OWN_ACCOUNT,
  readOwnAccount,
  withRightsHere,
  type SignedIn,
} from './admin-ranges.js';
import { DirectoriesApi } from './directories.api.js';
import { account, accountRows, causeOf, CLOUD, dataOf, expectSuccess, identifier, STAND_IN_DOMAIN } from './ocs.js';

export const USUAL_EDIT_LIMIT = 50;
/** Nextcloud 35 crashes on a larger one. */
const PAGE_SIZE = 500;
const COLLEAGUES_WORTH_A_LIST = 5;
const USER = `${CLOUD}/users/{username}`;
/** Under /users/ these are routes, or no path segment at all. */
const NOT_A_USERNAME = /^(\.{0,2}|details|disabled|recent)$|[/\\\p{Cc}]|.{256}/u;
const ADDRESS_REFUSED = {
  en: 'Nextcloud does not take this address, as with any that has an accent before the @. Give the contact another.',
  nl: 'Nextcloud accepteert dit e-mailadres niet, bijvoorbeeld door een accent voor de @. Vul een ander e-mailadres in.',
};

const CAUSE = {
  invalidValue: 101,
  existsAlready: 102,
  noSuchGroup: 102,
  noSuchGroupForNewUser: 104,
  weakPassword: 107,
  addressRequired: 110,
  noSuchUser: 404,
};
const BLOCKED =
  "Nextcloud blocks the gateway's address after too many failed sign-ins. Run " +
  '"occ security:bruteforce:reset ADDRESS", and list the gateway in trusted_proxies.';
const TOO_MANY_EDITS =
  `Nextcloud takes no more edits of accounts for now. It allows ${USUAL_EDIT_LIMIT} in 10 minutes, unless its ` +
  'ratelimit_overwrite raises provisioning_api.users.edituser. NEXTCLOUD_EDIT_LIMIT must not be higher than that.';
const CRASHED =
  'Nextcloud fails when the service account signs in (HTTP 500). Its log has the details. If it uses LDAP, ' +
  'check that the directory is up.';

const firstLogin = z.object({ firstLoginTimestamp: z.number().nullish() });

export interface DatedAccount {
  account: Account;
  /**
   * It tells an account from a later one of the same name, unless both first signed in within one second. Null before
   * the first sign-in, and before Nextcloud 31.
   */
  firstLogin: number | null;
}

export class AccountsApi {
  readonly directories: DirectoriesApi;
  private readonly client: Pick<UpstreamCaller, 'call'>;
  private readonly groupsBeingMade = new Map<string, Promise<void>>();
  /** How long the last creation took. */
  creationMs = 0;

  constructor(private readonly caller: UpstreamCaller) {
    this.client = namingRanges(caller);
    this.directories = new DirectoriesApi(this.client);
  }

  /** Null for credentials that Nextcloud refuses. */
  async signIn(credential: ClientCredential): Promise<SignedIn | null> {
    const own = await this.caller.callAs(credential, OWN_ACCOUNT, (reply) => {
      if (reply.status === 401) return null;
      if (reply.status !== 429) return readOwnAccount(reply);
      throw new RequestError('RATE_LIMITED', 'Nextcloud blocks this address after too many failed sign-ins.');
    });
    return own && withRightsHere(own, (call, read) => this.caller.callAs(credential, call, read));
  }

  /** Whether an administrator has their rights at this address. */
  allowsAdministratorsAt(address: string): Promise<boolean> {
    return this.caller.call({ ...FOR_ADMINISTRATORS, forwardedFor: address }, isAllowed);
  }

  async serviceAccount(): Promise<SignedIn> {
    const own = await this.caller.call(OWN_ACCOUNT, (reply) => {
      if (reply.status === 429) throw new UpstreamError('busy', BLOCKED, reply.failure().retryAfterMs);
      if (reply.status === 500 && causeOf(reply)) throw new UpstreamError('fault', CRASHED);
      if (reply.status >= 500 || causeOf(reply)) return readOwnAccount(reply);
      const remedy = 'Give the address that Nextcloud itself uses, with its scheme and path, from trusted_domains.';
      throw new SettingError(
        `NEXTCLOUD_URL: what answers there (HTTP ${reply.status}) is not Nextcloud's API. ${remedy}`,
      );
    });
    return withRightsHere(own, (call, read) => this.caller.call(call, read));
  }

  /** Null only when Nextcloud itself says that there is no such account. */
  async find(username: string): Promise<Account | null> {
    const found = await this.resolve(username);
    return found?.username.toLowerCase() === username.toLowerCase() ? found : null;
  }

  /** For a username as Nextcloud spells it. */
  async findDated(username: string): Promise<DatedAccount | null> {
    const found = await this.read(username, (reply) => ({
      account: dataOf(reply, account),
      firstLogin: dataOf(reply, firstLogin).firstLoginTimestamp || null,
    }));
    return found?.account.username === username ? found : null;
  }

  /** Whether creating this username would be refused, as it is for another account's address. */
  async isNameTaken(username: string): Promise<boolean> {
    return (await this.resolve(username)) !== null;
  }

  /**
   * There is no read of several accounts by id, but colleagues share a domain, and a row of a list costs a tenth
   * of a call. Gives those that it could find that way.
   */
  async findColleagues(usernames: string[]): Promise<Account[]> {
    const byDomain = new Map<string, Set<string>>();
    for (const username of usernames.filter((name) => name.includes('@'))) {
      const domain = username.slice(username.lastIndexOf('@'));
      byDomain.set(domain, (byDomain.get(domain) ?? new Set<string>()).add(username));
    }
    const searches = [...byDomain].filter(([, wanted]) => wanted.size >= COLLEAGUES_WORTH_A_LIST);
    const found = searches.map(async ([search, wanted]) => {
      const rows = await this.details({ search, limit: Math.min(wanted.size * 2, PAGE_SIZE) });
      return rows.filter((row): row is Account => row !== null && wanted.has(row.username));
    });
    return (await Promise.all(found)).flat();
  }

  /** The accounts that have this address as their id or as their address, in Nextcloud or else in a directory. */
  async findByAddress(address: string, { inDirectories = false } = {}): Promise<Account[]> {
    // user_ldap repeats its answer to the same search and page size for ten minutes, also a wrong "nobody".
    const pageSize = inDirectories ? randomInt(PAGE_SIZE / 5, PAGE_SIZE) : PAGE_SIZE;
    const hits: Account[] = [];
    // A directory, unlike Nextcloud's own API, also takes a domain in its readable form.
    const spellings = spellingsOfAddress(address);
    for (const spelling of spellings) for await (const page of this.pages(spelling, pageSize)) hits.push(...page);
    const answering = hits.filter((hit) => answersTo(hit, address));
    if (answering.length > 0) return answering;
    // Nextcloud shows only one of an entry's addresses, and may not have read that yet. So a hit counts unless it
    // shows a longer address, which the search matches too. A wrong one gains nothing: the link goes to this address.
    const showsLonger = ({ email }: Account) => spellings.some((spelling) => email?.toLowerCase().startsWith(spelling));
    return hits.filter((hit) => hit.fromDirectory && !showsLonger(hit));
  }

  /** With several user back ends a page can be too long or repeat rows, so only a short page ends the list. */
  async *pages(search?: string, limit = PAGE_SIZE): AsyncGenerator<Account[]> {
    const listed = new Set<string>();
    for (let offset = 0; ; offset += limit) {
      const rows = await this.details({ limit, offset, ...(search && { search }) });
      const fresh = rows.filter((row): row is Account => row !== null && !listed.has(row.username));
      for (const { username } of fresh) listed.add(username);
      yield fresh;
      if (rows.length < limit || fresh.length === 0) return;
    }
  }

  administrators(): Promise<string[]> {
    const call: Call = {
      method: 'GET',
      route: `${CLOUD}/groups/{group}/users`,
      params: { group: ADMINISTRATORS_GROUP },
    };
    // The service account is one of them, so an empty list is no answer.
    return this.client.call(call, (reply) =>
      dataOf(reply, z.object({ users: z.array(identifier).min(1) })).users.sort(),
    );
  }

  /**
   * With a password that nobody ever sees, and without the person's address: Nextcloud would mail it at once, and
   * would let its holder reset the password while the address is unproven. Where `newUser.requireEmail` demands
   * one, it gets a stand-in, which is read as none.
   */
  async create(username: string, displayName: string, groups: string[]): Promise<void> {
    const started = Date.now();
    const password = `${randomBytes(36).toString('base64url')}aZ9!`;
    const creation = (email?: string): Call => ({
      method: 'POST',
      route: `${CLOUD}/users`,
      json: { userid: username, password, displayName, groups, email },
    });
    const needsAddress = await this.withGroups(groups, CAUSE.noSuchGroupForNewUser, creation(), (reply) => {
      if (causeOf(reply)?.statuscode === CAUSE.addressRequired) return true;
      expectEffect(reply);
      return false;
    });
    if (needsAddress) await this.client.call(creation(randomBytes(8).toString('hex') + STAND_IN_DOMAIN), expectEffect);
    this.creationMs = Date.now() - started;
  }

  setEnabled(username: string, enabled: boolean): Promise<void> {
    const route = `${USER}/${enabled ? 'enable' : 'disable'}`;
    return this.client.call({ method: 'PUT', route, params: { username } }, expectEffect);
  }

  setDisplayName(username: string, value: string): Promise<void> {
    return this.edit(username, 'displayname', value, expectSuccess);
  }

  setAddress(username: string, value: string): Promise<void> {
    return this.edit(username, 'email', value, (reply) => {
      // Nextcloud gives no reason.
      if (causeOf(reply)?.statuscode === CAUSE.invalidValue) throw new UpstreamError('refused', ADDRESS_REFUSED);
      expectSuccess(reply);
    });
  }

  setManager(username: string, manager: string | null): Promise<void> {
    return this.edit(username, 'manager', manager ?? '', expectSuccess);
  }

  /** With its files. Read it first: for an id that no account has, Nextcloud 33 takes the account with that address. */
  delete(username: string): Promise<void> {
    return this.client.call({ method: 'DELETE', route: USER, params: { username }, slow: true }, expectEffect);
  }

  /** Gives Nextcloud's reason if its password policy refuses, and null on success. */
  setPassword(username: string, value: string): Promise<string | null> {
    return this.edit(username, 'password', value, (reply) => {
      const cause = causeOf(reply);
      if (cause?.statuscode === CAUSE.weakPassword) return cause.message || 'Nextcloud refuses this password.';
      expectSuccess(reply);
      return null;
    });
  }

  addToGroup(username: string, group: string): Promise<void> {
    const call: Call = { method: 'POST', route: `${USER}/groups`, params: { username }, json: { groupid: group } };
    return this.withGroups([group], CAUSE.noSuchGroup, call, expectEffect);
  }

  removeFromGroup(username: string, group: string): Promise<void> {
    const call: Call = { method: 'DELETE', route: `${USER}/groups`, params: { username }, json: { groupid: group } };
    return this.client.call(call, expectEffect);
  }

  /** Creating a group that exists passes every check that a write must pass, and changes nothing. */
  assertWritable(): Promise<void> {
    return this.makeGroup(ADMINISTRATORS_GROUP);
  }

  /** Nextcloud 33 takes an account's address for its id. */
  resolve(username: string): Promise<Account | null> {
    return this.read(username, (reply) => dataOf(reply, account));
  }

  private async read<Result>(username: string, parse: (reply: Reply) => Result): Promise<Result | null> {
    if (NOT_A_USERNAME.test(username)) return null;
    return this.client.call({ method: 'GET', route: USER, params: { username } }, (reply) =>
      causeOf(reply)?.statuscode === CAUSE.noSuchUser ? null : parse(reply),
    );
  }

  private details(query: { limit: number; offset?: number; search?: string }): Promise<(Account | null)[]> {
    const call: Call = { method: 'GET', route: `${CLOUD}/users/details`, query, slow: !query.search };
    return this.client.call(call, (reply) => dataOf(reply, accountRows));
  }

  private edit<Result>(username: string, key: string, value: string, read: (reply: Reply) => Result): Promise<Result> {
    return this.client.call({ method: 'PUT', route: USER, params: { username }, json: { key, value } }, (reply) => {
      if (reply.status === 429) throw new UpstreamError('busy', TOO_MANY_EDITS, reply.failure().retryAfterMs);
      return read(reply);
    });
  }

  /** Makes the call, and if it fails for want of a group, makes the groups and then the call again. */
  private async withGroups<Result>(groups: string[], missingGroup: number, call: Call, read: (reply: Reply) => Result) {
    const done = await this.client.call(call, (reply) =>
      causeOf(reply)?.statuscode === missingGroup ? null : { result: read(reply) },
    );
    if (done) return done.result;
    await Promise.all(groups.map((group) => this.makeGroup(group)));
    return this.client.call(call, read);
  }

  private makeGroup(group: string): Promise<void> {
    const making =
      this.groupsBeingMade.get(group) ??
      this.client
        .call({ method: 'POST', route: `${CLOUD}/groups`, json: { groupid: group } }, (reply) => {
          if (causeOf(reply)?.statuscode !== CAUSE.existsAlready) expectEffect(reply);
        })
        .finally(() => this.groupsBeingMade.delete(group));
    this.groupsBeingMade.set(group, making);
    return making;
  }
}

/** On these routes Nextcloud answers 400 to races and internal errors too, so no refusal is taken as final. */
function expectEffect(reply: Reply): void {
  try {
    expectSuccess(reply);
  } catch (error) {
    const refused = error instanceof UpstreamError && error.failure === 'refused';
    throw refused ? reply.fault(`HTTP ${reply.status} with cause ${causeOf(reply)?.statuscode}`) : error;
  }
}

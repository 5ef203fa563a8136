import type { CatalogueCache } from '../../datasources/cache/catalogue-cache.js';
import { Loaders } from '../../datasources/cache/loaders.js';
import { API_KEY_PREFIX } from '../../domain/api-keys.js';
import type { Account } from '../../domain/catalogue.js';
import { AnswerBudget } from './answer-budget.js';
import type { Authenticator } from './authenticator.js';
import type { KeyAuthenticator } from './key-authenticator.js';
import { Rights } from './rights.js';
import type { Sessions } from './sessions.js';

const BEARER_KEY = new RegExp(`^Bearer +(${API_KEY_PREFIX}.*)`, 'i');

export interface Client {
  authorization: string | undefined;
  /** The token of a browser session, if the request may use it. `authorization` goes first. */
  session?: string | undefined;
  address: string;
}

export interface CallerDependencies {
  cache: CatalogueCache;
  authenticator: Authenticator;
  keys: KeyAuthenticator;
  sessions: Sessions;
  reviewerGroup: string | null;
}

/** One request, or one subscription: who asks, and what was loaded for them. */
export class Caller {
  rights = Rights.ANONYMOUS;
  readonly loaders: Loaders;
  /** Of the answer that is being built. Each event of a subscription has its own. */
  answer = new AnswerBudget();

  private constructor(
    private readonly dependencies: CallerDependencies,
    readonly client: Client,
  ) {
    this.loaders = new Loaders(dependencies.cache);
  }

  static async open(dependencies: CallerDependencies, client: Client): Promise<Caller> {
    const caller = new Caller(dependencies, client);
    await caller.identify({ isUse: true });
    return caller;
  }

  /** Checks the credentials again. A subscription that only listens does not keep its session from going idle. */
  renew(): Promise<void> {
    return this.identify({ isUse: false });
  }

  /** After a write, so that the rest of the request sees it, and has the rights that follow from it. */
  async refresh(): Promise<void> {
    await this.dependencies.cache.catchUp();
    if (this.rights.account) await this.loadRights(this.rights.account);
  }

  /** For rows that are yet to be loaded. Gives none if the answer has no room for them, which is then refused. */
  counted<Row>(rows: Row[]): Row[] {
    return this.answer.takeRows(rows.length) ? rows : [];
  }

  /**
   * Ask before loading a large value, each time that the answer shows it. After a no, load nothing and give null:
   * the answer is refused for its size, or a mutation's goes without its records.
   */
  reserveBytes(bytes: number): boolean {
    return this.answer.takeBytes(bytes);
  }

  /** A browser sends its cookie unasked, so a session that has ended is no error: the caller is anonymous. */
  private async identify(options: { isUse: boolean }): Promise<void> {
    const { authorization, session, address: clientAddress } = this.client;
    const { cache, authenticator, keys, sessions } = this.dependencies;
    await cache.catchUp();
    if (authorization) {
      const [, secret] = BEARER_KEY.exec(authorization) ?? [];
      if (secret) this.rights = Rights.ofKey(await keys.identify(secret, this.loaders));
      else await this.loadRights(await authenticator.identify({ authorization, clientAddress }, this.loaders));
    } else if (session) {
      const account = await sessions.identify(session, clientAddress, this.loaders, options);
      if (account) await this.loadRights(account);
      else this.rights = Rights.ANONYMOUS;
    }
  }

  private async loadRights(account: Account): Promise<void> {
    this.rights = new Rights(
      account,
      await this.loaders.memberships(account.username),
      this.dependencies.reviewerGroup,
    );
  }
}

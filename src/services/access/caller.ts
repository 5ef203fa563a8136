import type { CatalogueCache } from '../../datasources/cache/catalogue-cache.js';
import { Loaders } from '../../datasources/cache/loaders.js';
import type { Account } from '../../domain/catalogue.js';
import { AnswerBudget } from './answer-budget.js';
import type { Authenticator } from './authenticator.js';
import { Rights } from './rights.js';

export interface Client {
  authorization: string | undefined;
  /** The token of a browser session, if the request may use it. `authorization` goes first. */
  session?: string | undefined;
  address: string;
}

export interface CallerDependencies {
  cache: CatalogueCache;
  authenticator: Authenticator;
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
    await caller.renew();
    return caller;
  }

  /** Checks the credentials again. */
  async renew(): Promise<void> {
    const { authorization, address: clientAddress } = this.client;
    await this.dependencies.cache.catchUp();
    if (!authorization) return;
    await this.loadRights(
      await this.dependencies.authenticator.identify({ authorization, clientAddress }, this.loaders),
    );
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

  private async loadRights(account: Account): Promise<void> {
    this.rights = new Rights(
      account,
      await this.loaders.memberships(account.username),
      this.dependencies.reviewerGroup,
    );
  }
}

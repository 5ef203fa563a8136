import type { CatalogueCache } from '../../datasources/cache/catalogue-cache.js';
import { Loaders } from '../../datasources/cache/loaders.js';
import type { Account } from '../../domain/catalogue.js';
import type { Authenticator } from './authenticator.js';
import { Rights } from './rights.js';

/** Enough for a full page of organisations that all have the most contacts, with their members. */
export const MAX_ROWS = 110_000;

export interface Client {
  authorization: string | undefined;
  address: string;
}

export interface SessionDependencies {
  cache: CatalogueCache;
  authenticator: Authenticator;
  reviewerGroup: string | null;
}

/** One request, or one subscription: who asks, and what was loaded for them. */
export class Session {
  rights = Rights.ANONYMOUS;
  readonly loaders: Loaders;
  private rows = 0;

  private constructor(
    private readonly dependencies: SessionDependencies,
    readonly client: Client,
  ) {
    this.loaders = new Loaders(dependencies.cache);
  }

  static async open(dependencies: SessionDependencies, client: Client): Promise<Session> {
    const session = new Session(dependencies, client);
    await session.renew();
    return session;
  }

  /** Checks the credentials again. */
  async renew(): Promise<void> {
    const { authorization, address: clientAddress } = this.client;
    this.rows = 0;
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

  /** A query's cost is judged beforehand on usual list lengths. This bounds it when they are far longer. */
  counted<Row>(rows: Row[]): Row[] {
    this.rows += rows.length;
    return this.overspent ? [] : rows;
  }

  get overspent(): boolean {
    return this.rows > MAX_ROWS;
  }

  private async loadRights(account: Account): Promise<void> {
    this.rights = new Rights(
      account,
      await this.loaders.memberships(account.username),
      this.dependencies.reviewerGroup,
    );
  }
}

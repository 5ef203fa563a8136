import { randomBytes } from 'node:crypto';
import type { Users } from '../state/users.js';

export interface OAuthClient {
  /** The number by which an administrator deletes it. */
  readonly number: number;
  readonly id: string;
  readonly secret: string;
  readonly name: string;
  readonly redirectUri: string;
}

export type NewOAuthClient = Pick<OAuthClient, 'redirectUri'> & Partial<Omit<OAuthClient, 'number'>>;

/** Somebody's consent. Its token exists from that moment, whether or not the client ever fetches it. */
export interface Grant {
  readonly client: OAuthClient;
  readonly token: string;
  /** Null once it is fetched: its code is then a refresh token. */
  codeExpiresAt: number | null;
}

const CODE_LIFETIME_MS = 600_000;

const randomWord = (length: number) => randomBytes(length / 2).toString('hex');

export const newClientCredentials = () => ({ id: randomWord(64), secret: randomWord(64) });

/** The clients and codes of the `oauth2` app. They last as long as the process. */
export class OAuthGrants {
  private readonly clients = new Map<string, OAuthClient>();
  private readonly byCode = new Map<string, Grant>();
  private added = 0;

  constructor(private readonly users: Users) {}

  addClient(given: NewOAuthClient): OAuthClient {
    const client = { name: 'orgsync', ...newClientCredentials(), ...given, number: ++this.added };
    this.clients.set(client.id, client);
    return client;
  }

  client(id: string): OAuthClient | undefined {
    return this.clients.get(id);
  }

  /** Takes its tokens along. False if there is no such client. */
  removeClient(number: number): boolean {
    const client = [...this.clients.values()].find((each) => each.number === number);
    for (const [code, grant] of this.byCode) {
      if (grant.client !== client) continue;
      this.users.deleteAppPassword(grant.token);
      this.byCode.delete(code);
    }
    return client !== undefined && this.clients.delete(client.id);
  }

  /** Gives the code. */
  grant(client: OAuthClient, userId: string, loginName = userId): string {
    const token = this.users.createAppPassword(userId, loginName);
    return this.keep({ client, token, codeExpiresAt: Date.now() + CODE_LIFETIME_MS });
  }

  find(code: string): Grant | undefined {
    return this.byCode.get(code);
  }

  /** Replaces the token and the code. Null if the token was revoked. */
  redeem(code: string, { client, token: old }: Grant) {
    const holder = this.users.findAppPassword(old);
    this.byCode.delete(code);
    if (!holder) return null;
    this.users.deleteAppPassword(old);
    const token = this.users.createAppPassword(holder.userId, holder.loginName);
    return { token, userId: holder.userId, refreshToken: this.keep({ client, token, codeExpiresAt: null }) };
  }

  /** How many tokens of OAuth clients the account lists under its devices. */
  tokensOf(userId: string): number {
    return [...this.byCode.values()].filter(({ token }) => this.users.findAppPassword(token)?.userId === userId).length;
  }

  expireCodes(): void {
    for (const grant of this.byCode.values()) grant.codeExpiresAt &&= 1;
  }

  private keep(grant: Grant): string {
    const code = randomWord(128);
    this.byCode.set(code, grant);
    return code;
  }
}

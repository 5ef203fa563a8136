import { randomBytes } from 'node:crypto';
import { LRUCache } from 'lru-cache';

/** Named after the instance's id. */
export const SESSION_COOKIE = 'ocsandbox000';
const CONFIRMATION_MS = (30 * 60 + 15) * 1000;

export interface Session {
  userId: string;
  loginName: string;
  /** Null for a sign-in with the real password. */
  appPassword: string | null;
  /** As it was at the sign-in. */
  passwordHash: string | null;
  confirmedAt: number;
}

export const isConfirmed = ({ confirmedAt }: Session): boolean => Date.now() - confirmedAt <= CONFIRMATION_MS;

/** PHP's sessions, and the tokens that Nextcloud keeps beside those that began with a real password. */
export class Sessions {
  private readonly stored = new LRUCache<string, Session>({ max: 10_000 });
  private readonly tokens = new LRUCache<string, Session>({ max: 10_000 });

  /** Gives the new id. Without a token, a sign-in with the real password does not outlive its request. */
  begin(session: Session, withToken: boolean): string {
    const id = randomBytes(16).toString('hex');
    this.stored.set(id, session);
    if (withToken) this.tokens.set(id, session);
    return id;
  }

  find(id: string): Session | undefined {
    const token = this.tokens.get(id);
    // A token brings a wiped session back, without its confirmation.
    if (token && !this.stored.has(id)) this.stored.set(id, { ...token, confirmedAt: 0 });
    const session = this.stored.get(id);
    return token || session?.appPassword ? session : undefined;
  }

  end(id: string): void {
    this.stored.delete(id);
    this.tokens.delete(id);
  }

  /** How many sessions the account lists under its devices. */
  tokensOf(userId: string): number {
    return [...this.tokens.values()].filter((token) => token.userId === userId).length;
  }

  /** As when PHP's session store is emptied. */
  wipe(): void {
    this.stored.clear();
  }

  deleteTokens(): void {
    this.tokens.clear();
  }

  expireConfirmations(): void {
    for (const session of this.stored.values()) session.confirmedAt = 0;
  }
}

import type { Loaders } from '../../datasources/cache/loaders.js';
import { batched } from '../../datasources/cache/shared-reads.js';
import type { SignedIn } from '../../datasources/nextcloud/admin-ranges.js';
import type { SessionRows } from '../../datasources/store/sessions.js';
import type { Account } from '../../domain/catalogue.js';
import type { Holders } from './holders.js';

export { SESSION_HOURS } from '../../datasources/store/sessions.js';

/** So that reading stays reading, nearly always. */
export const NOTE_USE_EVERY_MS = 60_000;

/** Browser sessions. One says who somebody is; their rights are looked up at each request. */
export class Sessions {
  private readonly byToken = batched((tokens) => this.rows.find(tokens));

  constructor(
    private readonly rows: SessionRows,
    private readonly holders: Holders,
  ) {}

  /** For an account that has just proven itself. Gives the token. */
  async start(account: Account): Promise<string> {
    return this.rows.add(await this.holders.holderOf(account));
  }

  end(token: string): Promise<void> {
    return this.rows.end(token);
  }

  /** Null for a session that has ended. Only a use keeps it from going idle. */
  async identify(token: string, address: string, loaders: Loaders, { isUse }: { isUse: boolean }) {
    const session = await this.byToken.load(token);
    if (!session) return null;
    const account = await this.holders.account(session, loaders);
    if (!account) return this.rows.end(token).then((): SignedIn | null => null);
    if (isUse && Date.now() - session.usedAt.getTime() > NOTE_USE_EVERY_MS) await this.rows.noteUse(token);
    return this.holders.at(account, address);
  }
}

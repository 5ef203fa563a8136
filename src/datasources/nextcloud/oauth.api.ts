import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { z } from 'zod';
import { RequestError, UpstreamError } from '../../domain/errors.js';
import type { Reply } from '../upstream/reply.js';
import type { Call, ClientCredential, UpstreamClient } from '../upstream/upstream-client.js';
import type { AccountsApi } from './accounts.api.js';
import type { SignedIn } from './admin-ranges.js';
import { causeOf, expectSuccess } from './ocs.js';

export interface OAuthSettings {
  url: string;
  client: {
    id: string;
    secret: string;
    /** Where browsers reach Nextcloud, if not at `url`. */
    publicUrl?: string;
  };
}

export const AUTHORIZE = 'index.php/apps/oauth2/authorize';
export const EXCHANGE: Call = { method: 'POST', route: 'index.php/apps/oauth2/api/v1/token' };
/** Somebody is waiting in a browser. */
const REVOKE: Call = { method: 'DELETE', route: 'ocs/v2.php/core/apppassword', timeoutMs: 10_000 };
const REVOKE_PAUSES_MS = [200, 1_000];
/** Nextcloud's are 128 letters and digits. Anything but such a word would only cost the address one of its tries. */
const CODE = /^[\w-]{32,512}$/;

const WRONG_CLIENT =
  "Nextcloud refuses the gateway's OAuth client. Set NEXTCLOUD_CLIENT_ID and NEXTCLOUD_CLIENT_SECRET to those of one " +
  'client under Administration settings, Security. Nextcloud shows a secret only once: if it is lost, add a new client.';
const BLOCKED =
  'Nextcloud takes no sign-ins from an address that sent too many wrong codes. If that hits everyone, list the gateway ' +
  'in trusted_proxies, set TRUST_PROXY behind a proxy, and run "occ security:bruteforce:reset ADDRESS".';
const LEFT_BEHIND =
  'The gateway has kept no copy, and it expires within an hour. Its account can revoke it in Nextcloud, under ' +
  '"Devices & sessions"; deleting the OAuth client removes all such tokens.';

const granted = z.object({ access_token: z.string().regex(/^[\x21-\x7e]+$/) });
const refusal = z.object({ error: z.string() });

/**
 * Nextcloud's `oauth2` app, used only to learn who somebody is. Its tokens have no scopes, so each is revoked at once.
 * Every call names the browser's address: Nextcloud counts wrong codes for each address, and blocks it after ten.
 */
export class OAuthApi {
  constructor(
    private readonly upstream: UpstreamClient,
    private readonly accounts: AccountsApi,
    private readonly settings: OAuthSettings,
    private readonly log: Logger,
  ) {}

  /** Where the browser signs in. */
  authorizeUrl(state: string): string {
    const { url, client } = this.settings;
    const query = new URLSearchParams({ response_type: 'code', client_id: client.id, state });
    return `${(client.publicUrl ?? url).replace(/\/+$/, '')}/${AUTHORIZE}?${query.toString()}`;
  }

  /** Who the code stands for, or null if Nextcloud refuses it. The token is revoked before this returns. */
  async identify(code: string, clientAddress: string): Promise<SignedIn | null> {
    const token = CODE.test(code) ? await this.exchange(code, clientAddress) : null;
    if (!token) return null;
    const credential = { authorization: `Bearer ${token.access_token}`, clientAddress };
    try {
      return await this.accounts.signIn(credential);
    } finally {
      await this.revoke(credential);
    }
  }

  /** Never repeated: a code works once, and a second try would count as a wrong one. */
  private async exchange(code: string, clientAddress: string) {
    const { id, secret } = this.settings.client;
    const json = { grant_type: 'authorization_code', code, client_id: id, client_secret: secret };
    try {
      return await this.upstream.callAs({ clientAddress }, { ...EXCHANGE, json }, readToken);
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      if (!(error instanceof UpstreamError)) this.log.warn(BLOCKED);
      else if (error.failure === 'credential') this.log.error(error.message);
      else this.log.warn({ cause: error.message }, `A sign-in broke off, and may have left a token. ${LEFT_BEHIND}`);
      throw error;
    }
  }

  /** A failure does not undo the sign-in: that would leave the same token, and the next try another. */
  private async revoke(credential: ClientCredential, pauses = REVOKE_PAUSES_MS): Promise<void> {
    try {
      await this.upstream.callAs(credential, REVOKE, expectRevoked);
    } catch (error) {
      if (!(error instanceof UpstreamError)) throw error;
      const [pause, ...later] = pauses;
      if (pause !== undefined && error.failure !== 'refused')
        return sleep(pause).then(() => this.revoke(credential, later));
      this.log.error({ cause: error.message }, `A sign-in's token could not be revoked. ${LEFT_BEHIND}`);
    }
  }
}

function readToken(reply: Reply) {
  if (reply.status === 429)
    throw new RequestError('RATE_LIMITED', 'Nextcloud blocks this address after too many failed sign-ins.');
  const error = reply.status === 400 ? reply.match(refusal)?.error : undefined;
  if (error === 'invalid_client') throw new UpstreamError('credential', WRONG_CLIENT);
  return error === 'invalid_request' ? null : reply.read(granted);
}

function expectRevoked(reply: Reply): void {
  const cause = causeOf(reply);
  if (reply.status !== 401 || !cause) return expectSuccess(reply);
  // An unknown token, as after a try whose answer was lost, is nobody's. A disabled account's is refused, and stays.
  if (cause.message === 'Unauthorised') throw new UpstreamError('refused', 'The account is disabled.');
}

import type { UpstreamClient } from '../upstream/upstream-client.js';
import type { AccountsApi } from './accounts.api.js';
import type { SignedIn } from './admin-ranges.js';

export interface OAuthSettings {
  url: string;
  client: { id: string; secret: string };
}

export class OAuthApi {
  constructor(
    private readonly upstream: UpstreamClient,
    private readonly accounts: AccountsApi,
    private readonly settings: OAuthSettings,
  ) {}

  /** Where the browser signs in. */
  authorizeUrl(_state: string): string {
    throw new Error('not built yet');
  }

  /** Who the code stands for, or null if Nextcloud refuses it. The token is revoked before this returns. */
  identify(_code: string, _clientAddress: string): Promise<SignedIn | null> {
    throw new Error('not built yet');
  }
}

import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import type { Call, UpstreamClient } from '../upstream/upstream-client.js';
import { AUTHORIZE, EXCHANGE } from './oauth.api.js';
import { CLOUD, dataOf } from './ocs.js';

const UNSUPPORTED = /\?error=unsupported_response_type&.*$/;
const CAPABILITIES: Call = { method: 'GET', route: `${CLOUD}/capabilities` };
const WRONG_CODE: Call = { ...EXCHANGE, json: { grant_type: 'authorization_code', code: 'orgsync-doctor' } };

const protection = z.object({ delay: z.number(), 'allow-listed': z.boolean().optional() });
const capabilities = z.object({ capabilities: z.object({ bruteforce: protection.optional() }) });

/** From the range for documentation, in a subnet of its own. It is only ever the value of a header. */
const madeUpAddress = () => `2001:db8:${randomBytes(2).toString('hex')}:${randomBytes(2).toString('hex')}::1`;

/** What can be learnt about signing in without anybody doing so. */
export class SignInSetupApi {
  constructor(private readonly client: UpstreamClient) {}

  /** Nextcloud sends a request that it cannot serve back to the client's address, and holds that against nobody. */
  redirectAddressOf(clientId: string): Promise<{ address: string } | 'no app' | 'no client'> {
    const query = { client_id: clientId, response_type: 'none', state: 'doctor' };
    return this.client.callAnonymously({ method: 'GET', route: AUTHORIZE, query }, (reply) => {
      if (reply.status === 404) return 'no app';
      if (reply.ok) return 'no client';
      if (!reply.location || !UNSUPPORTED.test(reply.location)) throw reply.failure();
      return { address: reply.location.replace(UNSUPPORTED, '') };
    });
  }

  /**
   * Sends one wrong code for a made-up client, and looks whether another is blamed too. Where that is so it shows
   * beforehand the next time, so the gateway's own address never gets more than one failure from this. Null if
   * Nextcloud counts no failures.
   */
  async tellsClientsApart(): Promise<boolean | null> {
    const [culprit, bystander] = [madeUpAddress(), madeUpAddress()];
    if (await this.isKnown(bystander)) return false;
    await this.client.callAs({ clientAddress: culprit }, WRONG_CODE, () => undefined);
    if (await this.isKnown(bystander)) return false;
    return (await this.isKnown(culprit)) || null;
  }

  /** Whether the brute-force protection has anything on this address, for or against. */
  private isKnown(clientAddress: string): Promise<boolean> {
    return this.client.callAs({ clientAddress }, CAPABILITIES, (reply) => {
      const { bruteforce } = dataOf(reply, capabilities).capabilities;
      return Boolean(bruteforce?.delay || bruteforce?.['allow-listed']);
    });
  }
}

import { z } from 'zod';
import type { UpstreamCaller, UpstreamClient } from '../upstream/upstream-client.js';
import { CLOUD, dataOf } from './ocs.js';

const status = z.object({ maintenance: z.boolean(), versionstring: z.string() });
const names = z.union([z.array(z.string()), z.record(z.string(), z.string())]);

export const enabledApps = (caller: UpstreamCaller): Promise<string[]> =>
  caller.call({ method: 'GET', route: `${CLOUD}/apps`, query: { filter: 'enabled' } }, (reply) =>
    Object.values(dataOf(reply, z.object({ apps: names })).apps),
  );

export class ServerApi {
  constructor(private readonly client: UpstreamClient) {}

  /** Needs no credential, and answers during maintenance too. */
  status(): Promise<{ maintenance: boolean; version: string }> {
    return this.client.callAnonymously({ method: 'GET', route: 'status.php' }, (reply) => {
      const { maintenance, versionstring } = reply.read(status);
      return { maintenance, version: versionstring };
    });
  }

  enabledApps(): Promise<string[]> {
    return enabledApps(this.client);
  }

  appVersion(app: string): Promise<string> {
    return this.client.call(
      { method: 'GET', route: `${CLOUD}/apps/{app}`, params: { app } },
      (reply) => dataOf(reply, z.object({ version: z.string() })).version,
    );
  }
}

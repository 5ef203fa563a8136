import { z } from 'zod';
import type { UpstreamCaller } from '../upstream/upstream-client.js';
import { dataOf } from './ocs.js';

const APP = 'ocs/v2.php/apps/provisioning_api/api/v1/config/apps/{app}';

/** Reads what `occ config:app:set` sets. Nothing in config.php can be read from outside. */
export class AppSettingsApi {
  constructor(private readonly client: Pick<UpstreamCaller, 'call'>) {}

  keys(app: string): Promise<string[]> {
    return this.client.call(
      { method: 'GET', route: APP, params: { app } },
      (reply) => dataOf(reply, z.object({ data: z.array(z.string()) })).data,
    );
  }

  /** Empty if it is not set. */
  value(app: string, key: string): Promise<string> {
    return this.client.call(
      { method: 'GET', route: `${APP}/{key}`, params: { app, key } },
      (reply) => dataOf(reply, z.object({ data: z.string() })).data,
    );
  }
}

import { afterEach, beforeEach } from '@jest/globals';
import { Metrics } from '../../../src/datasources/metrics.js';
import { AccountsApi } from '../../../src/datasources/nextcloud/accounts.api.js';
import { ServerApi } from '../../../src/datasources/nextcloud/server.api.js';
import { DefinitionsApi } from '../../../src/datasources/openregister/definitions.api.js';
import { EntitiesApi } from '../../../src/datasources/openregister/entities.api.js';
import { RegisterLayout } from '../../../src/datasources/openregister/register-layout.js';
import { RegisterSetup } from '../../../src/datasources/openregister/register-setup.js';
import { Register } from '../../../src/datasources/openregister/register.js';
import { UpstreamClient, type UpstreamSettings } from '../../../src/datasources/upstream/upstream-client.js';
import type { UpstreamTarget } from './upstream.js';

export type Datasources = ReturnType<typeof datasourcesFor>;

/** The gateway's own datasources, without its database. */
export function datasourcesFor(target: UpstreamTarget, settings: Partial<UpstreamSettings> = {}) {
  const { url, user, password, registerSlug, organisationSchema, contactSchema } = target;
  const names = { register: registerSlug, organisationSchema, contactSchema };
  const metrics = new Metrics();
  const client = new UpstreamClient({ url, user, password, concurrency: 8, timeoutMs: 30_000, ...settings }, metrics);
  const definitions = new DefinitionsApi(client);
  return {
    client,
    metrics,
    names,
    definitions,
    accounts: new AccountsApi(client),
    entities: new EntitiesApi(client),
    server: new ServerApi(client),
    setup: (dryRun = false) => new RegisterSetup(definitions, names, {}).run({ dryRun }),
    register: async () => new Register(client, new RegisterLayout(await definitions.require(names), {})),
  };
}

/** New ones for each test, filled in before it runs. */
export function freshDatasources(target: UpstreamTarget): Datasources {
  const sources = {} as Datasources;
  beforeEach(() => void Object.assign(sources, datasourcesFor(target)));
  afterEach(() => sources.client.close());
  return sources;
}

/** What `orgsync setup` does, for the `runSetup` option of an upstream. */
export async function runSetup(target: UpstreamTarget): Promise<void> {
  const sources = datasourcesFor(target);
  await sources.setup().finally(() => sources.client.close());
}

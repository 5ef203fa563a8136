import { afterAll, beforeAll, describe } from '@jest/globals';
import { startGateway, type Gateway } from '../../src/server/gateway.js';
import { createLogger } from '../../src/server/logger.js';
import { readSettings } from '../../src/server/settings.js';
import { environmentFor, spawnCli, type CliEnvironment, type RunningCli } from './cli.js';
import { openTestDatabase, type DatabaseKind, type TestDatabase } from './database/database.js';
import { gatewayUsers } from './gateway-users.js';
import { runSetup } from './upstream/datasources.js';
import { openUpstream, upstreamVariants, type Upstream, type UpstreamOptions } from './upstream/upstream.js';

export { eventually } from './eventually.js';

export interface HarnessOptions extends UpstreamOptions {
  settings?: CliEnvironment;
  database?: DatabaseKind;
  /** Runs `orgsync serve` as a process of its own, which can be killed. */
  spawned?: boolean;
  /** Fills the upstream before the gateway's first start. */
  before?: (upstream: Upstream) => Promise<void>;
}

/** Nothing happens in the background unless a test asks for it, and each client can have an address of its own. */
const QUIET = { PORT: '0', POLL_SECONDS: '3600', SWEEP_SECONDS: '3600', TRUST_PROXY: 'true' };
/** The tests of one file share a gateway, and would use up each other's share of Nextcloud's edits. */
const ROOMY = { NEXTCLOUD_EDIT_LIMIT: '5000' };

export class RunningGateway {
  url = '';
  /** Null when it is spawned. */
  inProcess: Gateway | null = null;
  process: RunningCli | null = null;
  private lines = '';

  constructor(
    public settings: CliEnvironment,
    private readonly spawned: boolean,
  ) {}

  /** The log of this run. */
  get log(): string {
    return this.process?.output.stdout ?? this.lines;
  }

  async start(changes: CliEnvironment = {}): Promise<void> {
    this.settings = { ...this.settings, ...changes };
    if (this.spawned) {
      this.process = spawnCli(['serve'], this.settings);
      [, this.url] = await this.process.waitFor(/"url":"([^"]+)".*"listening"/);
    } else {
      const settings = readSettings(this.settings);
      this.lines = '';
      const log = createLogger(settings.logLevel, { write: (line) => void (this.lines += line) });
      this.inProcess = await startGateway({ settings, nextcloud: settings.nextcloud!, log });
      this.url = this.inProcess.url;
    }
    // Clients and mailed links keep working after a restart.
    this.settings.PORT = new URL(this.url).port;
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    await this.process?.stop(signal);
    await this.inProcess?.close();
  }

  async restart(changes?: CliEnvironment): Promise<void> {
    await this.stop();
    await this.start(changes);
  }
}

export interface Harness extends ReturnType<typeof gatewayUsers> {
  upstream: Upstream;
  gateway: RunningGateway;
  database: TestDatabase;
  /** Another gateway on the same upstream, database and mail folder. It needs a database server. */
  addReplica(settings?: CliEnvironment): Promise<RunningGateway>;
  close(): Promise<void>;
}

/** A gateway with a database and an upstream of its own, reached over real HTTP. */
export async function openHarness(options: HarnessOptions = {}): Promise<Harness> {
  const { spawned = false } = options;
  const upstream = await openUpstream({ runSetup, ...options });
  const database = await openTestDatabase(options.database ?? 'embedded');
  const settings = { ...QUIET, ...ROOMY, ...environmentFor(upstream), ...database.settings, ...options.settings };
  const gateway = new RunningGateway(settings, spawned);
  const gateways = [gateway];
  const close = async () => {
    await Promise.all(gateways.map((each) => each.stop()));
    // Node never unloads a test file, which would keep its gateways' embedded databases in memory.
    for (const each of gateways) each.inProcess = null;
    await Promise.all([upstream.close(), database.remove()]);
  };
  try {
    if (upstream.register === '2026') await runSetup(upstream);
    await options.before?.(upstream);
    await gateway.start();
  } catch (error) {
    await close();
    throw error;
  }
  return {
    upstream,
    gateway,
    database,
    ...gatewayUsers(gateway, upstream),
    async addReplica(changes) {
      const replica = new RunningGateway({ ...settings, ...changes }, spawned);
      gateways.push(replica);
      await replica.start();
      return replica;
    },
    close,
  };
}

/** One harness for the tests of this file or block. It is filled in before the first of them runs. */
export function useHarness(options: HarnessOptions = {}): Harness {
  const harness = {} as Harness;
  beforeAll(async () => void Object.assign(harness, await openHarness(options)));
  afterAll(() => harness.close?.());
  return harness;
}

/** Declares the tests for both of the sandbox's profiles, or for the live server. */
export function describeGateway(title: string, options: HarnessOptions, declare: (harness: Harness) => void): void {
  describe.each(upstreamVariants())(`${title}, on $name`, ({ profile }) =>
    declare(useHarness({ ...options, profile })),
  );
}

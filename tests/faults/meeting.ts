/** Lets two requests meet at a chosen upstream call, each on a replica of its own. */
import { setTimeout } from 'node:timers/promises';
import { beforeAll, describe } from '@jest/globals';
import type { OrgsyncClient } from '../../src/client/index.js';
import type { Call } from '../../src/sandbox/index.js';
import { useHarness, type Harness } from '../support/harness.js';
import { outcomeOf } from '../support/outcomes.js';
import { firstSweep } from '../support/resilience.js';

/** The second request may need a lock that the first one holds, so the first cannot wait for its answer. */
const HEAD_START_MS = 400;

export type Request = (admin: OrgsyncClient) => Promise<unknown>;

export const isWrite = ({ method }: Call) => method !== 'GET';

export function nth(count: number, counts: (call: Call) => boolean) {
  let seen = 0;
  return (call: Call) => counts(call) && ++seen === count;
}

export class Replicas {
  private other!: OrgsyncClient;

  constructor(readonly harness: Harness) {}

  async start(): Promise<void> {
    const { harness } = this;
    await firstSweep(harness.gateway);
    this.other = harness.client({ as: harness.upstream, via: await harness.addReplica() });
  }

  atOnce(first: Request, second: Request): Promise<string[]> {
    return Promise.all([first(this.harness.admin), second(this.other)].map(outcomeOf));
  }

  /** Holds up the first call of `first` that is `at`, and sends `second`. Gives only one outcome if none was. */
  async meet(first: Request, at: (call: Call) => boolean, second: Request, { untilAnswered = false } = {}) {
    const sandbox = this.harness.upstream.sandbox!;
    const sent: Promise<string>[] = [];
    sandbox.intercept(async (call) => {
      if (sent.length > 0 || call.path.endsWith('status.php') || !at(call)) return;
      sent.push(outcomeOf(second(this.other)));
      await Promise.race([Promise.allSettled(sent), ...(untilAnswered ? [] : [setTimeout(HEAD_START_MS)])]);
    });
    const outcome = await outcomeOf(first(this.harness.admin)).finally(() => sandbox.intercept(null));
    return [outcome, ...(await Promise.all(sent))];
  }
}

/** Replicas need a database server. */
export function describeReplicas(title: string, declare: (replicas: Replicas, harness: Harness) => void): void {
  (process.env.TEST_DATABASE_URL ? describe : describe.skip)(title, () => {
    const harness = useHarness({ profile: '1.0', database: 'server', settings: { LOG_LEVEL: 'warn' } });
    const replicas = new Replicas(harness);
    beforeAll(() => replicas.start());
    declare(replicas, harness);
  });
}

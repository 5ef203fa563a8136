/** What the fault and chaos tests share. */
import { setTimeout } from 'node:timers/promises';
import { GatewayError } from '../../src/client/index.js';
import type { DatabaseKind } from './database/database.js';
import { eventually } from './eventually.js';
import type { Harness } from './harness.js';

export const cheapestDatabase: DatabaseKind = process.env.TEST_DATABASE_URL ? 'server' : 'embedded';

const isUpstreamUnavailable = (error: unknown) =>
  error instanceof GatewayError && error.code === 'UPSTREAM_UNAVAILABLE';

/** As a caller does whose request was not accepted. Any other error is thrown at once. */
export async function repeating<Result>(
  call: (isRepeat: boolean) => Promise<Result>,
  mayPass: (error: unknown) => boolean = isUpstreamUnavailable,
): Promise<Result> {
  const deadline = Date.now() + 90_000;
  for (let tries = 0; ; tries += 1) {
    try {
      return await call(tries > 0);
    } catch (error) {
      if (!mayPass(error) || Date.now() > deadline) throw error;
      await setTimeout(Math.min(tries * 50, 500));
    }
  }
}

/** Waits until a gateway in this process has no sync due and no mail to send. It asks the gateway for nothing. */
export function atRest({ gateway }: Harness, withinMs?: number): Promise<void> {
  const { ledger, jobs } = gateway.inProcess!.components.store;
  return eventually(async () => {
    const [pending] = await ledger.organisations(await ledger.pendingOrganisationIds());
    if (pending) throw new Error(`Still pending: ${JSON.stringify(pending.progress)}`);
    if ((await jobs.count('mail')) > 0) throw new Error('Mail is still queued');
  }, withinMs);
}

/** The value of the metric whose name, with its labels, ends in this text. */
export async function metric(gateway: { url: string }, ending: string): Promise<number> {
  const lines = (await (await fetch(`${gateway.url}/metrics`)).text()).split('\n');
  return Number(lines.map((line) => line.split(' ')).find(([name]) => name?.endsWith(ending))?.[1]);
}

/** A gateway sweeps once when it starts. That would mend, or be hit by, what a test does next. */
export function firstSweep(gateway: { url: string }): Promise<void> {
  return eventually(async () => {
    if (!((await metric(gateway, 'last_sweep_timestamp_seconds')) > 0)) throw new Error('Not swept yet');
  });
}

/** Straight to the output: jest wraps `console.log` in a stack trace. */
export const report = (line: string) => void process.stdout.write(`${line}\n`);

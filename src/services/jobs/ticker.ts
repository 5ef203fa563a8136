import { setTimeout } from 'node:timers/promises';
import type { Logger } from 'pino';
import { RequestError } from '../../domain/errors.js';

/** Does something now, and again a while after each time. Runs never overlap, and a failure stops nothing. */
export class Ticker {
  private pause = new AbortController();
  private stopped = false;
  private loop: Promise<void> = Promise.resolve();
  private lastFailure = '';

  constructor(
    private readonly name: string,
    private readonly everyMs: number,
    private readonly work: () => Promise<unknown>,
    private readonly log: Logger,
  ) {}

  start(): void {
    this.loop = this.run();
  }

  /** Cuts the current or the next pause short. */
  wake(): void {
    this.pause.abort();
  }

  stop(): Promise<void> {
    this.stopped = true;
    this.wake();
    return this.loop;
  }

  private async run(): Promise<void> {
    while (!this.stopped) {
      this.pause = new AbortController();
      await this.work().then(
        () => (this.lastFailure = ''),
        (error: unknown) => this.report(error),
      );
      await setTimeout(this.everyMs, undefined, { signal: this.pause.signal }).catch(() => undefined);
    }
  }

  /** An outage is logged once, not at every tick. */
  private report(err: unknown): void {
    if (this.stopped || String(err) === this.lastFailure) return;
    this.lastFailure = String(err);
    if (err instanceof RequestError) this.log.warn({ cause: err.message }, `${this.name} failed`);
    else this.log.error({ err }, `${this.name} failed`);
  }
}

import type { Logger } from 'pino';
import type { Job, Jobs, Queue } from '../../datasources/store/jobs.js';
import { SettingError } from '../../domain/errors.js';
import { Ticker } from './ticker.js';

const LOOK_EVERY_MS = 500;

/** Takes jobs only as it has room for them, so that another replica can have the rest. */
export class JobWorker<Name extends Queue> {
  private readonly running = new Set<Promise<void>>();
  private readonly ticker: Ticker;

  constructor(
    private readonly jobs: Jobs,
    private readonly queue: Name,
    private readonly slots: number,
    /** Finishes the job itself. If it throws, the job is tried again later. */
    private readonly handle: (job: Job<Name>) => Promise<void>,
    private readonly log: Logger,
  ) {
    this.ticker = new Ticker(`${queue} queue`, LOOK_EVERY_MS, () => this.fill(), log);
  }

  start(): void {
    this.ticker.start();
  }

  wake(): void {
    this.ticker.wake();
  }

  async stop(): Promise<void> {
    await this.ticker.stop();
    await Promise.all(this.running);
  }

  private async fill(): Promise<void> {
    if (this.running.size >= this.slots) return;
    for (const job of await this.jobs.take(this.queue, this.slots - this.running.size)) {
      const work = this.work(job).finally(() => {
        this.running.delete(work);
        // Several at a time cost one query. Beside slow jobs, the next tick fills the rest.
        if (this.running.size <= this.slots / 2) this.wake();
      });
      this.running.add(work);
    }
  }

  private async work(job: Job<Name>): Promise<void> {
    try {
      await this.handle(job);
    } catch (error) {
      // Only the code: a mail server's message repeats the address.
      const cause = (error as { code?: string }).code ?? (error as Error).name;
      const remedy = error instanceof SettingError ? error.message : undefined;
      this.log.warn({ queue: this.queue, jobId: job.id, attempt: job.retryCount + 1, cause, remedy }, 'job failed');
      // Should this fail too, the job expires and comes back that way.
      await this.jobs.retryLater(this.queue, job.id).catch(() => undefined);
    }
  }
}

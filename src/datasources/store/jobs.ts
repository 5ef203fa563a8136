import PgBoss from 'pg-boss';
import type { MailRequest } from '../../domain/mail.js';
import type { Database } from './database.js';

export interface JobData {
  /** Each new `dueAt` of a record gets a job, which outdates the earlier ones. */
  sync: { organisationId: string; dueAt: string };
  /** A sync that takes access away. It has a queue of its own, so that it never waits behind an import's. */
  revoke: JobData['sync'];
  mail: MailRequest;
}
export type Queue = keyof JobData;
export type NewJob = { [Name in Queue]: { queue: Name; data: JobData[Name]; startAfter?: Date } }[Queue];

export interface Job<Name extends Queue> {
  id: string;
  data: JobData[Name];
  retryCount: number;
  retryLimit: number;
}

/**
 * A job that is not finished within `expireInSeconds` is handed out again. That is how a killed process is noticed,
 * so it is short; a lock keeps a job that is merely slow from running twice.
 */
const QUEUES: Record<Queue, Omit<PgBoss.Queue, 'name'>> = {
  sync: { expireInSeconds: 10, retryLimit: 100_000, retryDelay: 1 },
  revoke: { expireInSeconds: 10, retryLimit: 100_000, retryDelay: 1 },
  mail: { expireInSeconds: 10, retryLimit: 17, retryDelay: 1, retryBackoff: true },
};

export class Jobs {
  private readonly boss: PgBoss;

  constructor(database: Database, onError: (error: unknown) => void) {
    this.boss = new PgBoss({
      db: { executeSql: (text, values) => database.executeSql(text, values) },
      schedule: false,
      maintenanceIntervalSeconds: 2,
      archiveCompletedAfterSeconds: 3_600,
      deleteAfterDays: 7,
    });
    this.boss.on('error', onError);
  }

  async start(): Promise<void> {
    await this.boss.start();
    for (const [name, options] of Object.entries(QUEUES)) await this.boss.createQueue(name, { name, ...options });
  }

  stop(): Promise<void> {
    return this.boss.stop({ graceful: false, close: false, wait: true });
  }

  /** With `executeSql`, the jobs are part of that transaction. */
  async add(jobs: NewJob[], executeSql?: Database['executeSql']): Promise<void> {
    if (jobs.length === 0) return;
    const inserts = jobs.map(({ queue, data, startAfter }) => ({ name: queue, data, startAfter }));
    await this.boss.insert(inserts, executeSql ? { db: { executeSql } } : {});
  }

  take<Name extends Queue>(queue: Name, batchSize: number): Promise<Job<Name>[]> {
    return this.boss.fetch<JobData[Name]>(queue, { batchSize, includeMetadata: true, priority: false });
  }

  async exists(queue: Queue, id: string): Promise<boolean> {
    return (await this.boss.getJobById(queue, id, { includeArchive: false })) !== null;
  }

  /** Deleted rather than completed: that also works once the job has expired, and keeps no address behind. */
  async finish(queue: Queue, id: string): Promise<void> {
    await this.boss.deleteJob(queue, id);
  }

  async retryLater(queue: Queue, id: string): Promise<void> {
    await this.boss.fail(queue, id);
  }

  /** Waiting and running. */
  count(queue: Queue): Promise<number> {
    return this.boss.getQueueSize(queue, { before: 'completed' });
  }
}

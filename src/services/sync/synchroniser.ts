import { setTimeout } from 'node:timers/promises';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Logger } from 'pino';
import type { Metrics } from '../../datasources/metrics.js';
import { organisationLock } from '../../datasources/store/locks.js';
import type { Store } from '../../datasources/store/store.js';
import type { Upstream } from '../../datasources/upstream/upstream.js';
import { RequestError, UpstreamError } from '../../domain/errors.js';
import { closeAttempt } from '../../domain/plan/conclude.js';
import type { OrganisationRecord } from '../../domain/records.js';
import type { SyncRules } from '../../domain/situation.js';
import type { Step } from '../../domain/steps.js';
import { Attempts } from './attempts.js';
import { SyncPass, type PassOptions } from './sync-pass.js';
import { dryWorkspace, liveWorkspace, type Workspace } from './workspace.js';

const ANSWER_WITHIN_MS = 20_000;
const BULK_SYNCS_AT_ONCE = 3;
const BULK_SHARE_OF_CALLS = 0.75;
const WAITS_FOR_AN_ACCOUNT = 8;

export interface SyncOptions extends PassOptions {
  /** Part of an import, a bulk change, a poll, a sweep or a job. Those leave room upstream for people who are waiting. */
  inBulk?: boolean;
}

export interface SyncReport {
  steps: Step[];
  /** Undefined if neither the gateway nor the register has this organisation. */
  record: OrganisationRecord | undefined;
}

/** Runs syncs under their lock, and decides how long a caller waits for one. */
export class Synchroniser {
  private readonly bulkSyncs = pLimit(BULK_SYNCS_AT_ONCE);
  private readonly bulkCalls: LimitFunction;
  private readonly running = new Set<Promise<unknown>>();
  private stopping = false;

  constructor(
    private readonly store: Store,
    private readonly upstream: Upstream,
    private readonly rules: SyncRules,
    private readonly metrics: Metrics,
    private readonly log: Logger,
    upstreamCallsAtOnce: number,
  ) {
    this.bulkCalls = pLimit(Math.max(1, Math.floor(upstreamCallsAtOnce * BULK_SHARE_OF_CALLS)));
  }

  /** Carries out what was accepted, or gives up waiting. It never throws: the jobs finish what is left. */
  async settle(...ids: string[]): Promise<void> {
    const options = { inBulk: ids.length > 1 };
    const one = (id: string) =>
      this.inTurn(options, () => this.locked(id, (workspace) => this.runIfDue(id, workspace, options))).catch(
        (err: unknown) => this.log.warn({ err, organisationId: id }, 'sync broke off; its job goes on'),
      );
    await this.awhile(Promise.all(ids.map(one)));
  }

  /** Gives undefined when the caller has waited long enough. The work goes on. */
  async awhile<Result>(work: Promise<Result>): Promise<Result | undefined> {
    const timer = new AbortController();
    const timeUp = setTimeout(ANSWER_WITHIN_MS, undefined, { signal: timer.signal });
    return Promise.race([work, timeUp]).finally(() => timer.abort());
  }

  /** Syncs whether or not anything is due. */
  sync(id: string, options: SyncOptions = {}): Promise<SyncReport> {
    return this.inTurn(options, () => this.locked(id, (workspace) => this.run(id, workspace, options)));
  }

  preview(id: string, options: SyncOptions = {}): Promise<SyncReport> {
    return this.inTurn(options, () => this.run(id, dryWorkspace(this.store), options));
  }

  /** For a job, which has no need to queue behind a sync that is running. */
  async runUnlessBusy(id: string): Promise<void> {
    const work = (assertHeld: () => void) => this.runIfDue(id, this.workspace(assertHeld), { inBulk: true });
    await this.tracked(this.store.locks.ifFree(organisationLock(id), work));
  }

  /** Running syncs end after their current round. What is left stays due. */
  async drain(): Promise<void> {
    this.stopping = true;
    while (this.running.size > 0) await Promise.allSettled(this.running);
  }

  private inTurn<Result>({ inBulk }: SyncOptions, work: () => Promise<Result>): Promise<Result> {
    return inBulk ? this.bulkSyncs(work) : work();
  }

  private async locked<Result>(id: string, work: (workspace: Workspace) => Promise<Result>): Promise<Result> {
    if (this.stopping) throw new RequestError('UPSTREAM_UNAVAILABLE', 'The gateway is shutting down.');
    return this.tracked(this.store.locks.holding([organisationLock(id)], (held) => work(this.workspace(held))));
  }

  private workspace(assertHeld: () => void): Workspace {
    return liveWorkspace(this.store, assertHeld, () => this.stopping);
  }

  private tracked<Result>(work: Promise<Result>): Promise<Result> {
    this.running.add(work);
    return work.finally(() => this.running.delete(work));
  }

  private async runIfDue(id: string, workspace: Workspace, options: SyncOptions): Promise<void> {
    if ((await workspace.ledger.organisation(id))?.progress.dueAt) await this.run(id, workspace, options);
  }

  private async run(id: string, workspace: Workspace, options: SyncOptions): Promise<SyncReport> {
    const steps: Step[] = [];
    const stopTimer = this.metrics.syncSeconds.startTimer();
    try {
      for (let waits = 0; !workspace.isStopping();) {
        const attempts = new Attempts(options.inBulk ? this.bulkCalls : undefined);
        const pass = new SyncPass(id, this.upstream, workspace, this.rules, options, attempts);
        const end = await pass.run().finally(() => steps.push(...pass.taken));
        if (end === 'concluded') break;
        if (end === 'again' || pass.taken.length > 0) continue;
        if ((waits += 1) > WAITS_FOR_AN_ACCOUNT) {
          throw new UpstreamError(
            'busy',
            "Another organisation's sync is still making an account for one of the contacts.",
          );
        }
        if (waits > 1) await setTimeout(20 * 2 ** (waits - 1));
      }
    } catch (error) {
      if (workspace.dry) throw error;
      await this.recordBreak(id, workspace, error);
    }
    if (!workspace.dry) stopTimer();
    return { steps, record: await workspace.ledger.organisation(id) };
  }

  /** Whatever broke a pass off, the organisation shows why, and is tried again. */
  private async recordBreak(id: string, workspace: Workspace, cause: unknown): Promise<void> {
    if (!(cause instanceof RequestError)) this.log.error({ err: cause, organisationId: id }, 'sync failed');
    const error =
      cause instanceof UpstreamError
        ? cause
        : new UpstreamError('fault', "The sync broke off. The gateway's log has the details.");
    await workspace.write(async (tx) => {
      const record = await tx.organisation(id);
      if (!record?.adopted) throw cause;
      const standing = record.progress.problems.filter(({ code }) => !/^(UPSTREAM|CREDENTIAL)_/.test(code));
      tx.audit(...closeAttempt(record, standing, [{ error, subject: null, step: null }], tx.now));
    });
  }
}

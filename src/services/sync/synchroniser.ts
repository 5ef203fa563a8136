import { setTimeout } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { Logger } from 'pino';
import type { Metrics } from '../../datasources/metrics.js';
import { organisationLock } from '../../datasources/store/locks.js';
import type { Store } from '../../datasources/store/store.js';
import type { Upstream } from '../../datasources/upstream/upstream.js';
import { RequestError, UpstreamError } from '../../domain/errors.js';
import type { OrganisationRecord } from '../../domain/records.js';
import type { Step } from '../../domain/steps.js';
import { closeAttempt } from './conclude.js';
import type { SyncRules } from './situation.js';
import { SyncPass, type PassOptions } from './sync-pass.js';
import { dryWorkspace, liveWorkspace, type Workspace } from './workspace.js';

const ANSWER_WITHIN_MS = 20_000;
const BULK_SYNCS_AT_ONCE = 3;
const WAITS_FOR_AN_ACCOUNT = 8;

export interface SyncReport {
  steps: Step[];
  /** Undefined if neither the gateway nor the register has this organisation. */
  record: OrganisationRecord | undefined;
}

/** Runs syncs under their lock, and decides how long a caller waits for one. */
export class Synchroniser {
  /** Imports, bulk changes and sweeps queue here, which leaves room upstream for people who are waiting. */
  readonly inBulk = pLimit(BULK_SYNCS_AT_ONCE);
  private readonly running = new Set<Promise<unknown>>();
  private stopping = false;

  constructor(
    private readonly store: Store,
    private readonly upstream: Upstream,
    private readonly rules: SyncRules,
    private readonly metrics: Metrics,
    private readonly log: Logger,
  ) {}

  /** Carries out what was accepted, or gives up waiting. It never throws: the jobs finish what is left. */
  async settle(...ids: string[]): Promise<void> {
    const one = (id: string) =>
      this.locked(id, (workspace) => this.runIfDue(id, workspace)).catch((err: unknown) =>
        this.log.warn({ err, organisationId: id }, 'sync broke off; its job goes on'),
      );
    await this.awhile(Promise.all(ids.map((id) => (ids.length > 1 ? this.inBulk(one, id) : one(id)))));
  }

  /** Gives undefined when the caller has waited long enough. The work goes on. */
  async awhile<Result>(work: Promise<Result>): Promise<Result | undefined> {
    const timer = new AbortController();
    const timeUp = setTimeout(ANSWER_WITHIN_MS, undefined, { signal: timer.signal });
    return Promise.race([work, timeUp]).finally(() => timer.abort());
  }

  /** Syncs whether or not anything is due. */
  sync(id: string, options: PassOptions = {}): Promise<SyncReport> {
    return this.locked(id, (workspace) => this.run(id, workspace, options));
  }

  preview(id: string, options: PassOptions = {}): Promise<SyncReport> {
    return this.run(id, dryWorkspace(this.store), options);
  }

  /** For a job, which has no need to queue behind a sync that is running. */
  async runUnlessBusy(id: string): Promise<void> {
    const work = (assertHeld: () => void) => this.runIfDue(id, this.workspace(assertHeld));
    await this.tracked(this.store.locks.ifFree(organisationLock(id), work));
  }

  /** Running syncs end after their current round. What is left stays due. */
  async drain(): Promise<void> {
    this.stopping = true;
    while (this.running.size > 0) await Promise.allSettled(this.running);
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

  private async runIfDue(id: string, workspace: Workspace): Promise<void> {
    if ((await workspace.ledger.organisation(id))?.progress.dueAt) await this.run(id, workspace, {});
  }

  private async run(id: string, workspace: Workspace, options: PassOptions): Promise<SyncReport> {
    const steps: Step[] = [];
    const stopTimer = this.metrics.syncSeconds.startTimer();
    try {
      for (let waits = 0; !workspace.isStopping();) {
        const pass = new SyncPass(id, this.upstream, workspace, this.rules, options);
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

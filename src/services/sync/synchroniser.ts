import { setTimeout } from 'node:timers/promises';
import type { Logger } from 'pino';
import type { Metrics } from '../../datasources/metrics.js';
import { organisationLock } from '../../datasources/store/locks.js';
import type { Store } from '../../datasources/store/store.js';
import type { Upstream } from '../../datasources/upstream/upstream.js';
import { RequestError, UpstreamError } from '../../domain/errors.js';
import { closeAttempt, type Failure } from '../../domain/plan/conclude.js';
import type { OrganisationRecord } from '../../domain/records.js';
import type { SyncRules } from '../../domain/situation.js';
import type { Step } from '../../domain/steps.js';
import { Applier } from './apply.js';
import { Attempts } from './attempts.js';
import { EditBudget } from './edit-budget.js';
import { openLanes, type Lane, type LaneOptions } from './lanes.js';
import { Observer } from './observe.js';
import type { Pass, PassOptions } from './pass.js';
import { runPass } from './sync-pass.js';
import { dryWorkspace, liveWorkspace, type Workspace } from './workspace.js';

const ANSWER_WITHIN_MS = 20_000;
const WAITS_FOR_AN_ACCOUNT = 8;

export type SyncOptions = PassOptions & LaneOptions;

export interface SyncReport {
  steps: Step[];
  /** Those of the last pass. */
  failures: Failure[];
  /** Undefined if neither the gateway nor the register has this organisation. */
  record: OrganisationRecord | undefined;
}

/** Runs syncs under their lock, and decides how long a caller waits for one. */
export class Synchroniser {
  private readonly laneFor: (options: LaneOptions) => Lane;
  private readonly edits: EditBudget;
  private readonly running = new Set<Promise<unknown>>();
  private stopping = false;

  constructor(
    private readonly store: Store,
    upstream: Upstream,
    private readonly rules: SyncRules,
    private readonly metrics: Metrics,
    private readonly log: Logger,
    limits: { concurrency: number; editLimit: number },
  ) {
    this.laneFor = openLanes(upstream, limits.concurrency);
    this.edits = new EditBudget(store, limits.editLimit);
  }

  /** Carries out what was accepted, or gives up waiting. It never throws: the jobs finish what is left. */
  async settle(...ids: string[]): Promise<void> {
    const one = async (id: string) => {
      const { progress } = (await this.store.ledger.organisation(id)) ?? {};
      const options = { inBulk: ids.length > 1, revoking: progress?.revoking };
      await this.inTurn(options, () => this.locked(id, (workspace) => this.runIfDue(id, workspace, options)));
    };
    const logFailure = (organisationId: string) => (err: unknown) =>
      this.log.warn({ err, organisationId }, 'sync broke off; its job goes on');
    await this.awhile(Promise.all(ids.map((id) => one(id).catch(logFailure(id)))));
  }

  /** Gives undefined when the caller has waited long enough. The work goes on. */
  async awhile<Result>(work: Promise<Result>): Promise<Result | undefined> {
    const timer = new AbortController();
    const timeUp = setTimeout(ANSWER_WITHIN_MS, undefined, { signal: timer.signal });
    return Promise.race([work, timeUp]).finally(() => timer.abort());
  }

  /** Syncs whether or not anything is due. */
  sync(id: string, options: SyncOptions = {}): Promise<SyncReport> {
    return this.inTurn(options, () => this.locked(id, (workspace) => this.report(id, workspace, options)));
  }

  preview(id: string, options: SyncOptions = {}): Promise<SyncReport> {
    return this.inTurn(options, () => this.report(id, dryWorkspace(this.store), options));
  }

  /** For a job, which has no need to queue behind a sync that is running. */
  async runUnlessBusy(id: string, revoking: boolean): Promise<void> {
    const work = (assertHeld: () => void) => this.runIfDue(id, this.workspace(assertHeld), { inBulk: true, revoking });
    await this.tracked(this.store.locks.ifFree(organisationLock(id), work));
  }

  /** Running syncs end after their current round. What is left stays due. */
  async drain(): Promise<void> {
    this.stopping = true;
    while (this.running.size > 0) await Promise.allSettled(this.running);
  }

  private inTurn<Result>(options: SyncOptions, work: () => Promise<Result>): Promise<Result> {
    return this.laneFor(options).syncs(work);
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

  private async report(id: string, workspace: Workspace, options: SyncOptions): Promise<SyncReport> {
    return { ...(await this.run(id, workspace, options)), record: await workspace.ledger.organisation(id) };
  }

  private async run(id: string, workspace: Workspace, given: SyncOptions): Promise<Omit<SyncReport, 'record'>> {
    const steps: Step[] = [];
    let failures: Failure[] = [];
    const stopTimer = this.metrics.syncSeconds.startTimer();
    try {
      let lane = this.laneFor(given);
      let options: PassOptions = { ...given, revokeFirst: true };
      for (let waits = 0; !workspace.isStopping();) {
        const { upstream, calls } = lane;
        const connection = await upstream.connected();
        const attempts = new Attempts(calls);
        const observer = new Observer(upstream, workspace.ledger, attempts);
        const applier = new Applier(upstream, id, attempts, this.store, this.edits);
        const pass: Pass = { id, options, rules: this.rules, workspace, attempts, observer, applier, taken: [] };
        const end = await runPass(pass, connection).finally(() => steps.push(...pass.taken));
        failures = attempts.failures;
        if (end === 'concluded') break;
        options = { thorough: given.thorough || !!given.adoptedBy, insist: given.insist, revokeFirst: end === 'again' };
        lane = this.laneFor({ ...given, revoking: (await workspace.ledger.organisation(id))?.progress.revoking });
        if (end === 'again' || pass.taken.length > 0) continue;
        if ((waits += 1) > WAITS_FOR_AN_ACCOUNT) {
          throw new UpstreamError('busy', {
            en: "Another organisation's sync is still making an account for one of the contacts.",
            nl:
              'Het account van een contactpersoon wordt nog aangemaakt voor een andere organisatie. De catalogus gaat ' +
              'daarna vanzelf verder.',
          });
        }
        if (waits > 1) await setTimeout(20 * 2 ** (waits - 1));
      }
    } catch (error) {
      if (workspace.dry) throw error;
      failures = [await this.recordBreak(id, workspace, error)];
    }
    if (!workspace.dry) stopTimer();
    return { steps, failures };
  }

  /** Whatever broke a pass off, the organisation shows why, and is tried again. */
  private async recordBreak(id: string, workspace: Workspace, cause: unknown): Promise<Failure> {
    if (!(cause instanceof RequestError)) this.log.error({ err: cause, organisationId: id }, 'sync failed');
    const error =
      cause instanceof UpstreamError
        ? cause
        : new UpstreamError('fault', {
            en: "The sync broke off. The gateway's log has the details.",
            nl:
              'Het bijwerken van deze organisatie is afgebroken. De catalogus probeert het opnieuw. Blijft deze ' +
              'melding staan? Vraag dan een beheerder van de catalogus om hulp.',
          });
    const failure = { error, subject: null, step: null };
    await workspace.write(async (tx) => {
      const record = await tx.organisation(id);
      if (!record?.adopted) throw cause;
      const standing = record.progress.problems.filter(({ code }) => !/^(UPSTREAM|CREDENTIAL)_/.test(code));
      tx.audit(...closeAttempt(record, standing, [failure], tx.now));
    });
    return failure;
  }
}

import pLimit from 'p-limit';
import { UpstreamError } from '../../domain/errors.js';
import type { Failure, PassResults } from '../../domain/plan/conclude.js';
import { stepKey, subjectOf, type Step } from '../../domain/steps.js';

/** So that one large organisation cannot take all of the upstream's slots. */
const CALLS_AT_ONCE = 4;

export type InTurn = <Value>(work: () => Promise<Value>) => Promise<Value>;

/** What one pass has tried, and what came of it. */
export class Attempts implements PassResults {
  readonly failures: Failure[] = [];
  readonly succeeded = new Set<string>();
  private readonly tried = new Set<string>();

  /** `inTurn` lets each read and step wait, if this pass shares its room upstream with others. */
  constructor(readonly inTurn: InTurn) {}

  /** Nextcloud is away, so whatever else is tried would wait for its time-out too. */
  get cutOff(): boolean {
    return this.failures.some(({ error }) => error.failure === 'outage' || error.failure === 'credential');
  }

  /** Gives undefined for a read that failed. */
  read<Value>(read: () => Promise<Value>, subject: string | null = null): Promise<Value | undefined> {
    return this.noting(read, subject, null);
  }

  async take<Reply>(step: Step, perform: () => Promise<Reply>): Promise<Reply | undefined> {
    this.tried.add(stepKey(step));
    const reply = await this.noting(perform, subjectOf(step), step);
    if (reply !== undefined) this.succeeded.add(stepKey(step));
    return reply;
  }

  hasTried(step: Step): boolean {
    return this.tried.size > 0 && this.tried.has(stepKey(step));
  }

  /** Waits for all, also when one throws, so that no call outlives the locks that it was made under. */
  async inParallel<Item, Result>(items: Item[], work: (item: Item) => Promise<Result>): Promise<Result[]> {
    const limit = pLimit(CALLS_AT_ONCE);
    const outcomes = await Promise.allSettled(items.map((item) => limit(work, item)));
    return outcomes.map((outcome) => {
      if (outcome.status === 'rejected') throw outcome.reason;
      return outcome.value;
    });
  }

  private async noting<Value>(work: () => Promise<Value>, subject: string | null, step: Step | null) {
    try {
      return await this.inTurn(work);
    } catch (error) {
      if (!(error instanceof UpstreamError)) throw error;
      this.failures.push({ error, subject, step });
      return undefined;
    }
  }
}

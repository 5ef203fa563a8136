export const MAX_ANSWER_BYTES = 16 * 1_048_576;
export const SIZE_LIMIT = `${MAX_ANSWER_BYTES / 1_048_576} MB`;
/** Enough for a full page of organisations that all have the most contacts, with their members. */
const MAX_ROWS = 110_000;

/** A value takes far more memory while the answer is built than when it is sent, and kilobytes while it is looked up. */
const ROOM = {
  usual: { values: 150_000, lookups: 5_000 },
  /** About as many values as fit in the bytes, and the account of each contact on the fullest page. */
  large: { values: 1_000_000, lookups: 55_000 },
};

/** A place in an answer, as graphql gives it to a resolver. */
export interface Place {
  readonly prev: Place | undefined;
  readonly key: string | number;
}

/**
 * What one answer has taken so far. A query's cost is judged beforehand on usual list lengths; this stops the work
 * when they are far longer. Once something was turned away, what was built is incomplete and must not be sent.
 */
export class AnswerBudget {
  /** Where a mutation's answer shows records. Without those it still tells what was done. */
  readonly records = new Set<Place>();
  private rows = 0;
  private values = 0;
  private lookups = 0;
  private bytes = 0;
  private outcomeValues = 0;

  constructor(private readonly room = ROOM.usual) {}

  /** The heap holds only one of these at a time. */
  static large(): AnswerBudget {
    return new AnswerBudget(ROOM.large);
  }

  /** The limit that was passed, in words. */
  get passed(): string | null {
    const { values, lookups } = this.room;
    if (!this.holdsOutcome) return `${ROOM.large.values} values`;
    if (this.bytes > MAX_ANSWER_BYTES) return SIZE_LIMIT;
    if (this.rows > MAX_ROWS) return `${MAX_ROWS} rows`;
    if (this.values > values) return `${values} values`;
    return this.lookups > lookups ? `${lookups} values that have to be looked up` : null;
  }

  get needsMoreRoom(): boolean {
    return this.values > this.room.values || this.lookups > this.room.lookups;
  }

  get holdsOutcome(): boolean {
    return this.outcomeValues <= ROOM.large.values;
  }

  takeRows(count: number): boolean {
    this.rows += count;
    return this.passed === null;
  }

  takeValues(count: number): boolean {
    this.values += count;
    return this.passed === null;
  }

  noteLookup(): void {
    this.lookups += 1;
  }

  takeBytes(count: number): boolean {
    this.bytes += count;
    return this.passed === null;
  }

  /** What a mutation tells outside its records is counted apart, so that large records do not crowd it out. */
  takeInMutation(count: number, place: Place | undefined): boolean {
    for (; place; place = place.prev) if (this.records.has(place)) return this.takeValues(count);
    this.outcomeValues += count;
    return this.holdsOutcome;
  }
}

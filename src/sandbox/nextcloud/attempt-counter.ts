/** Counts attempts per key in a sliding window. */
export class AttemptCounter {
  private readonly attempts = new Map<string, number[]>();

  constructor(
    private readonly limit: number,
    private readonly windowMs: number,
  ) {}

  isExhausted(key: string, limit = this.limit): boolean {
    return this.count(key) >= limit;
  }

  count(key: string): number {
    return this.recent(key).length;
  }

  add(key: string): void {
    this.attempts.set(key, [...this.recent(key), Date.now()]);
  }

  exhaust(key: string): void {
    this.attempts.set(key, new Array<number>(this.limit).fill(Date.now()));
  }

  clear(): void {
    this.attempts.clear();
  }

  private recent(key: string): number[] {
    const since = Date.now() - this.windowMs;
    return (this.attempts.get(key) ?? []).filter((time) => time > since);
  }
}

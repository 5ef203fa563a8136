import { ConnectionError, GatewayError } from './errors.js';
import type { ClientOptions } from './options.js';

const LONGEST_WAIT_MS = 30_000;
const PASSING_CODES = ['UPSTREAM_UNAVAILABLE', 'DATABASE_UNAVAILABLE', 'RATE_LIMITED'];
const PASSING_STATUSES = [502, 503, 504];

/** Repeats `attempt` after failures that pass by themselves. Never after a 401: that counts as a failed sign-in. */
export async function withRetries<Result>(
  attempt: () => Promise<Result>,
  options: ClientOptions,
  signal?: AbortSignal,
): Promise<Result> {
  for (let tries = 0; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      const askedMs = error instanceof GatewayError ? (error.retryAfterSeconds ?? 0) * 1000 : 0;
      if (tries >= (options.retries ?? 3) || !isPassing(error) || askedMs > LONGEST_WAIT_MS) throw error;
      await pause(Math.max(askedMs, backoffMs(tries, options)), signal);
    }
  }
}

/** Doubles with every try, with some chance in it so that clients do not all come back at once. */
export function backoffMs(tries: number, { retryDelayMs = 500 }: ClientOptions): number {
  return Math.min(retryDelayMs * 2 ** tries, LONGEST_WAIT_MS) * (0.75 + Math.random() / 4);
}

export function pause(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = () => {
      clearTimeout(timer);
      reject(signal?.reason as Error);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener('abort', abort);
      resolve();
    }, ms);
    signal?.addEventListener('abort', abort, { once: true });
  });
}

export function isPassing(error: unknown): boolean {
  if (error instanceof ConnectionError) return true;
  return (
    error instanceof GatewayError &&
    (PASSING_CODES.includes(error.code) || PASSING_STATUSES.includes(error.status ?? 0))
  );
}

import { setTimeout } from 'node:timers/promises';

/** Repeats a check until it no longer throws. After the time is up, its last failure is the test's. */
export async function eventually<Result>(check: () => Result | Promise<Result>, withinMs = 30_000): Promise<Result> {
  const deadline = Date.now() + withinMs;
  for (let pause = 20; ; pause = Math.min(pause * 1.5, 500)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(pause);
    }
  }
}

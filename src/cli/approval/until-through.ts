import { setTimeout as sleep } from 'node:timers/promises';
import type { SyncFieldsFragment } from '../../client/index.js';
import { isPassing } from '../../client/retry.js';
import { warnOverBar } from '../progress-bar.js';

const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 5_000;

/**
 * Repeats a call for as long as it says PENDING, also while the gateway is away. Gives the first answer, which has the
 * steps, with the last one's sync.
 */
export async function untilThrough<Answer extends { sync: SyncFieldsFragment | null }>(
  call: () => Promise<Answer>,
  waitMs: number,
): Promise<Answer> {
  const deadline = Date.now() + waitMs;
  let answer: Answer | undefined;
  let wasAway = false;
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
    try {
      const latest = await call();
      const isFirst = !answer;
      answer = { ...(answer ?? latest), sync: latest.sync };
      if (latest.sync?.state !== 'PENDING') return answer;
      if (isFirst) warnOverBar('Accepted, and not through yet. The gateway goes on also if you stop this command.');
      wasAway = false;
    } catch (cause) {
      if (!isPassing(cause)) throw cause;
      const { message } = cause as Error;
      if (!answer && Date.now() >= deadline)
        throw new Error(`${message} It may have been accepted. To find out, repeat this command.`, { cause });
      if (!wasAway) warnOverBar(`${message} Still trying.`);
      wasAway = true;
    }
    if (answer && Date.now() >= deadline) return answer;
    await sleep(pause);
  }
}

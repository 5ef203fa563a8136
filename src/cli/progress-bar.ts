import { SingleBar } from 'cli-progress';
import type { Progress } from '../transfer/run-import.js';
import { warn } from './terminal-output.js';

/** Shows a bar for each phase of `work`. It goes to standard error, and only where that is a terminal. */
export async function withProgress<Result>(work: (progress: Progress) => Promise<Result>): Promise<Result> {
  const bar = new SingleBar({
    format: '{phase} [{bar}] {value}/{total}{left}',
    stream: process.stderr,
    barsize: 30,
    clearOnComplete: true,
    // Otherwise it switches wrapping off, and Ctrl-C leaves the terminal like that.
    linewrap: true,
  });
  let current: { phase: string; startedAt: number } | undefined;
  try {
    return await work((phase, done, total) => {
      if (current?.phase !== phase) {
        bar.stop();
        bar.start(total, done, { phase, left: '' });
        current = { phase, startedAt: Date.now() };
      }
      if (done > 0) bar.update(done, { left: timeLeft(((Date.now() - current.startedAt) / done) * (total - done)) });
    });
  } finally {
    bar.stop();
  }
}

/** Takes the line that a bar may stand on. The bar comes back below it. */
export function warnOverBar(message: string): void {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  warn(message);
}

/** From the average so far: the library's own estimate jumps about when work arrives in batches. */
function timeLeft(ms: number): string {
  const seconds = Math.ceil(ms / 1000);
  return `, ${seconds < 90 ? `${seconds} s` : `${Math.round(seconds / 60)} min`} left`;
}

import { setImmediate } from 'node:timers/promises';

/**
 * Lets one request be worked out in each turn of the event loop. Those that waited for the same look at the database
 * would otherwise go on in step: none is sent until all are built, and each statement of a write waits for all of them.
 */
export class Turns {
  private last = Promise.resolve();

  take(): Promise<void> {
    return (this.last = this.last.then(() => setImmediate()));
  }

  /** Until those who wait now have had their turn. All who come meanwhile go on together, and so share their queries. */
  gather(): Promise<void> {
    return this.last;
  }
}

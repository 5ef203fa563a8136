import { useEffect } from 'react';
import { ChangesDocument } from '../generated/operations.js';
import { isAttended } from './attention.js';
import { cache, refresh } from './data.js';
import { client } from './gateway.js';

const TICK_MS = 500;
/** For those who may not follow events, and for changes that have none. */
const POLL_MS = 20_000;

/** Keeps the screen current. An event only marks it as outdated, so that a burst of them costs one reading. */
export function useLiveUpdates(followsEvents: boolean): void {
  useEffect(() => {
    const stopped = new AbortController();
    let dueAt = Date.now() + POLL_MS;
    let following = false;
    const outdate = () => void (dueAt = 0);

    async function follow() {
      following = true;
      const events = client.subscribe(ChangesDocument, {}, { signal: stopped.signal, onConnected: outdate });
      try {
        while (!(await events.next()).done) outdate();
      } catch {
        // The next reading shows why, such as a session that has ended.
        outdate();
      }
      setTimeout(() => (following = false), POLL_MS);
    }

    const timer = setInterval(() => {
      if (!isAttended() || cache.isFetching({ queryKey: ['data'] }) > 0) return;
      if (followsEvents && !following) void follow();
      if (Date.now() < dueAt) return;
      dueAt = Date.now() + POLL_MS;
      void refresh();
    }, TICK_MS);
    return () => {
      clearInterval(timer);
      stopped.abort();
    };
  }, [followsEvents]);
}

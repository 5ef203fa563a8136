import { RegisterLimit } from '../../domain/errors.js';
import type { UpstreamCaller } from '../upstream/upstream-client.js';

/** OpenRegister does not say when there is room again. After this, the sync's own back-off takes over. */
const PAUSE_MS = 5000;

/**
 * OpenRegister 2 limits each of its routes apart. After a 429 that route is left alone for a while, and its calls fail
 * at once rather than wait, so that they hold no lock and no slot. A server that never says 429 is never held back.
 */
export class WritePace {
  private readonly pausedUntil = new Map<string, number>();

  around(client: UpstreamCaller): UpstreamCaller {
    return {
      callAs: (...args) => client.callAs(...args),
      call: async (call, read) => {
        const route = `${call.method} ${call.route}`;
        const left = (this.pausedUntil.get(route) ?? 0) - Date.now();
        if (left > 0) throw new RegisterLimit(left);
        return client.call(call, (reply) => {
          const limit = reply.status === 429 && reply.failure();
          if (!(limit instanceof RegisterLimit)) return read(reply);
          const pause = limit.retryAfterMs || PAUSE_MS;
          this.pausedUntil.set(route, Date.now() + pause);
          throw new RegisterLimit(pause);
        });
      },
    };
  }
}

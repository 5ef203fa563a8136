import pLimit from 'p-limit';
import type { Upstream, UpstreamApis } from '../../datasources/upstream/upstream.js';
import type { InTurn } from './attempts.js';

const FEWEST_SYNCS_AT_ONCE = 3;
const BULK_SHARE_OF_CALLS = 0.75;

const atOnce: InTurn = (work) => work();

/** What a sync waits for, and which of the upstream's slots it uses. */
export interface Lane {
  syncs: InTurn;
  calls: InTurn;
  upstream: UpstreamApis;
}

export interface LaneOptions {
  /** Part of an import, a bulk change, a poll, a sweep or a job. Those leave room upstream for people who are waiting. */
  inBulk?: boolean;
  /** It takes access away, and so waits behind nothing that does not. */
  revoking?: boolean;
}

/** Taking access away has slots of its own. Within those, as within the others, bulk work leaves room. */
export function openLanes(upstream: Upstream, callsAtOnce: number): (options: LaneOptions) => Lane {
  const bulkCalls = Math.max(1, Math.floor(callsAtOnce * BULK_SHARE_OF_CALLS));
  // A sync's last steps go one at a time, so fewer syncs than calls would leave room unused.
  const bulkSyncs = Math.max(FEWEST_SYNCS_AT_ONCE, bulkCalls);
  const lanesTo = (apis: UpstreamApis): Record<'single' | 'bulk', Lane> => ({
    single: { syncs: atOnce, calls: atOnce, upstream: apis },
    bulk: { syncs: pLimit(bulkSyncs), calls: pLimit(bulkCalls), upstream: apis },
  });
  const [ordinary, forRevoking] = [lanesTo(upstream), lanesTo(upstream.forRevoking)];
  return ({ inBulk, revoking }) => (revoking ? forRevoking : ordinary)[inBulk ? 'bulk' : 'single'];
}

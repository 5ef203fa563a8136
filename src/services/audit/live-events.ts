import { EventEmitter, once } from 'node:events';
import { LRUCache } from 'lru-cache';
import { atMostBytes } from '../../datasources/cache/sizes.js';
import type { Listings } from '../../datasources/store/listings.js';
import { RequestError } from '../../domain/errors.js';
import type { AuditEvent } from '../../domain/records.js';
import { refusalOf, type Rights } from '../access/rights.js';
import type { Caller } from '../access/caller.js';
import { EventsDeleted, type DeletedEvents } from './deleted-events.js';
import { eventsAsSeenBy } from './hidden-names.js';

const BATCH = 200;
const RECHECK_ACCESS_MS = 2_000;

/**
 * Follows the audit trail, which all replicas write to. Each subscriber has a place in it rather than a queue, so a
 * slow one costs no memory and misses nothing.
 */
export class LiveEvents {
  private readonly ticks = new EventEmitter().setMaxListeners(0);
  private newestId = 0;
  /** Subscribers that keep up all ask for the same batch. */
  private readonly batches = new LRUCache<number, AuditEvent[]>({
    max: 20,
    ...atMostBytes(8_000_000),
    ignoreFetchAbort: true,
    fetchMethod: (afterId) => this.batchAfter(afterId),
  });

  constructor(
    private readonly listings: Listings,
    private readonly deleted: DeletedEvents,
  ) {}

  /** To be called a few times a second. */
  async tick(): Promise<void> {
    if (this.ticks.listenerCount('tick') === 0) return;
    this.newestId = await this.listings.lastAuditEventId();
    this.ticks.emit('tick');
  }

  async subscribe(caller: Caller, organisationId: string | null): Promise<AsyncIterableIterator<AuditEvent>> {
    requireAccess(caller.rights, organisationId);
    const stop = new AbortController();
    const events = this.follow(caller, organisationId, await this.listings.lastAuditEventId(), stop.signal);
    const iterator: AsyncIterableIterator<AuditEvent> = {
      next: () => events.next(),
      // A generator that is waiting would not notice its return until the next event.
      return() {
        stop.abort();
        return events.return();
      },
      [Symbol.asyncIterator]: () => iterator,
    };
    return iterator;
  }

  private async batchAfter(afterId: number): Promise<AuditEvent[]> {
    const events = await this.listings.auditEvents(null, afterId, BATCH);
    const hasGap = Number(events[0]?.id) !== afterId + 1;
    if (hasGap && (await this.deleted.lastDeletedId({ within: null }, afterId)) !== null) throw new EventsDeleted();
    return events;
  }

  private async *follow(caller: Caller, organisationId: string | null, fromId: number, signal: AbortSignal) {
    let [lastId, checkedAt] = [fromId, Date.now()];
    const hasAccess = async () => {
      checkedAt = Date.now();
      return stillHasAccess(caller, organisationId);
    };
    const nextTick = () => once(this.ticks, 'tick', { signal }).catch(() => undefined);
    const isDue = () => Date.now() - checkedAt > RECHECK_ACCESS_MS;

    while (!signal.aborted) {
      const batch = lastId < this.newestId ? ((await this.batches.fetch(lastId).catch(tryLater)) ?? []) : [];
      // After the batch was read, so that the rights are at least as new as its events.
      const mayGoOn = (batch.length > 0 || isDue()) && (await hasAccess());
      if (!mayGoOn || batch.length === 0) {
        await nextTick();
        continue;
      }
      for (const event of batch) {
        if (isDue()) break;
        lastId = Number(event.id);
        const id = event.organisationId ?? '';
        if ((organisationId ?? id) === id && caller.rights.may('seeEvents', id))
          yield* await eventsAsSeenBy(caller, [event]);
      }
    }
  }
}

/** A failed read is tried again at the next tick. Deleted events do not come back. */
function tryLater(error: unknown): undefined {
  if (error instanceof EventsDeleted) throw error;
}

function requireAccess(rights: Rights, organisationId: string | null): void {
  rights.requireUpFront('seeEvents');
  const may =
    organisationId === null ? rights.reach('seeEvents')?.length !== 0 : rights.may('seeEvents', organisationId);
  if (!may) throw refusalOf('seeEvents');
}

/** Throws when access has ended. While that cannot be told, events wait. */
async function stillHasAccess(caller: Caller, organisationId: string | null): Promise<boolean> {
  try {
    await caller.renew();
  } catch (error) {
    if (error instanceof RequestError && error.code.endsWith('_UNAVAILABLE')) return false;
    throw error;
  }
  requireAccess(caller.rights, organisationId);
  return true;
}

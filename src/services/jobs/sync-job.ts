import type { Job } from '../../datasources/store/jobs.js';
import type { Store } from '../../datasources/store/store.js';
import type { Synchroniser } from '../sync/synchroniser.js';

const LOOK_AGAIN_MS = 2_000;

/** Sees to it that a due sync happens, whoever ends up running it. */
export const syncJobHandler = (store: Store, synchroniser: Synchroniser, queue: 'sync' | 'revoke') =>
  async function handle({ id, data }: Job<typeof queue>): Promise<void> {
    const isStillDue = async () =>
      (await store.ledger.organisation(data.organisationId))?.progress.dueAt === data.dueAt;
    if (await isStillDue()) {
      await synchroniser.runUnlessBusy(data.organisationId, queue === 'revoke');
      // Somebody else is at it, and may yet be killed.
      if (await isStillDue()) await store.jobs.add([{ queue, data, startAfter: new Date(Date.now() + LOOK_AGAIN_MS) }]);
    }
    await store.jobs.finish(queue, id);
  };

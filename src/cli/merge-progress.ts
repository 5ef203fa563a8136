/** How far a merge is: the steps of its dry run that the audit trail has an event for. */
import { setTimeout as sleep } from 'node:timers/promises';
import { OrgsyncError, type OrgsyncClient, type SyncStepFieldsFragment } from '../client/index.js';
import type { Progress } from '../transfer/run-import.js';

const POLL_MS = 1_000;
const MERGED = 'organisation.merged';
/** A contact's object keeps its owner when it moves, and so leaves no event. Its membership stands for it. */
const EVENTS = new Map([
  ['MOVE_OBJECT', 'object.moved'],
  ['ADD_MEMBER', 'member.added'],
  ['CLOSE_SOURCE', MERGED],
]);

export async function followMerge<Result>(
  client: OrgsyncClient,
  { sourceIds, targetId }: { sourceIds: string[]; targetId: string },
  steps: SyncStepFieldsFragment[],
  progress: Progress,
  work: () => Promise<Result>,
): Promise<Result> {
  const open = new Set(
    steps.flatMap(({ kind, subject }) => (EVENTS.has(kind) ? `${EVENTS.get(kind)} ${subject}` : [])),
  );
  const total = open.size;
  const cursors = new Map<string, string>();
  const ended = new AbortController();
  const { signal } = ended;

  async function readEvents(organisationId: string): Promise<void> {
    const filter = { actions: organisationId === targetId ? [...EVENTS.values()] : [MERGED] };
    const events = client.auditEvents({ organisationId, filter, after: cursors.get(organisationId) }, { signal });
    for await (const { action, subject, cursor } of events) {
      open.delete(`${action} ${action === MERGED ? organisationId : subject}`);
      cursors.set(organisationId, cursor);
    }
  }

  async function poll(): Promise<void> {
    while (!signal.aborted) {
      progress('Merging', total - open.size, total);
      try {
        await sleep(POLL_MS, undefined, { signal });
        for (const id of [targetId, ...sourceIds]) await readEvents(id);
      } catch (error) {
        // The merge goes on, and its own calls tell of a gateway that is away.
        if (!signal.aborted && !(error instanceof OrgsyncError)) throw error;
      }
    }
  }

  const [result] = await Promise.all([work().finally(() => ended.abort()), poll()]);
  return result;
}

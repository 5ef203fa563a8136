import { markChanged } from '../../domain/edits.js';
import { deelnamesOf, isJointBody } from '../../domain/joint-bodies.js';
import { isDeleted } from '../../domain/record-state.js';
import { SYSTEM, type OrganisationRecord } from '../../domain/records.js';
import type { LedgerReader } from './ledger-reader.js';

const bodiesOf = (record: OrganisationRecord | undefined) => (record && !isDeleted(record) ? deelnamesOf(record) : []);

/** A member's side also changes without its body: in the register, or when it is deleted. The body's list follows. */
export async function syncOutdatedBodies(
  tx: LedgerReader & { now: Date },
  changed: { record: OrganisationRecord; before: OrganisationRecord | undefined }[],
): Promise<OrganisationRecord[]> {
  const differing = (idsOf: typeof bodiesOf) =>
    changed.flatMap(({ record, before }) => {
      const [now, earlier] = [idsOf(record), idsOf(before)];
      return [...now, ...earlier].filter((id) => now.includes(id) !== earlier.includes(id));
    });
  const [accepted, written] = [differing(bodiesOf), differing((record) => record?.seen?.deelnames ?? [])];
  const ids = [...accepted, ...written].filter((id) => !changed.some(({ record }) => record.id === id));
  // A server that works the list out does not take the body's write before the member's.
  const mayHaveBeenEarly = ({ progress }: OrganisationRecord) =>
    progress.dueAt !== null || progress.refusals.length > 0;
  const bodies = (await tx.organisations(ids))
    .filter((body) => body.adopted && !body.merge && !isDeleted(body) && isJointBody(body))
    .filter((body) => accepted.includes(body.id) || mayHaveBeenEarly(body));
  for (const body of bodies) markChanged(body, body.progress.dueAt ? body.progress.actor : SYSTEM, tx.now);
  return bodies;
}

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
  const ids = changed.flatMap(({ record, before }) => {
    const [now, earlier] = [bodiesOf(record), bodiesOf(before)];
    return [...now, ...earlier].filter((id) => now.includes(id) !== earlier.includes(id));
  });
  const others = await tx.organisations(ids.filter((id) => !changed.some(({ record }) => record.id === id)));
  const bodies = others.filter((body) => body.adopted && !body.merge && !isDeleted(body) && isJointBody(body));
  for (const body of bodies) markChanged(body, SYSTEM, tx.now);
  return bodies;
}

import { randomUUID } from 'node:crypto';
import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import { markChanged } from '../../domain/edits.js';
import { takeOut, type Erasure } from '../../domain/erasure/erasure.js';
import type { Person } from '../../domain/erasure/person.js';
import type { OrganisationRecord } from '../../domain/records.js';

/** Takes a person out of these records, and ends what they can still do. Safe to repeat. */
export async function removePerson(
  tx: LedgerTransaction,
  records: OrganisationRecord[],
  person: Person,
  actor: string,
) {
  const removals = records
    .filter(({ adopted }) => adopted)
    .map((record) => ({ record, ...takeOut(record, person) }))
    .filter(({ changed }) => changed);
  for (const { record, contactIds, joinRequestIds, fields } of removals) {
    const event = { actor, organisationId: record.id };
    tx.audit(...contactIds.map((subject) => ({ ...event, action: 'contact.removed', subject })));
    if (fields.length > 0) tx.audit({ ...event, action: 'organisation.updated', details: { fields } });
    for (const id of joinRequestIds) await tx.tokens.discard(id);
    markChanged(record, actor, tx.now, 'staff');
  }
  const keys = await tx.apiKeys.madeBy(person.identifiers);
  await tx.revokeKeys(keys, actor);
  await tx.sessions.endFor(person.identifiers);
  await tx.traces.dropMail([person.address, ...person.identifiers]);
  return { removals, keys };
}

export const newErasure = (
  person: Person,
  now: Date,
  terms: Pick<Erasure, 'actor' | 'fingerprint' | 'strays' | 'onlyIfUnused'>,
): Erasure => ({
  id: randomUUID(),
  ...person,
  ...terms,
  attempts: 0,
  dueAt: now.toISOString(),
  problems: [],
});

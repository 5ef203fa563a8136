import { rejectIfAny } from '../../domain/errors.js';
import { approveHeldChanges, type HeldChange } from '../../domain/held-changes.js';
import { statusOf } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { requireNotMerged } from '../access/guards.js';
import type { Change } from '../changes/change.js';
import { duplicatesAfter } from '../organisations/organisation-edits.js';
import { tellFormerOrganisations } from '../people/contact-edits.js';

export async function approveChanges(change: Change, record: OrganisationRecord, changes: HeldChange[]): Promise<void> {
  if (changes.length === 0) return;
  requireNotMerged(record, ['id']);
  const from = statusOf(record);
  const activates = changes.some(({ kind }) => kind === 'ACTIVATION');
  if (activates) rejectIfAny(await duplicatesAfter(change.tx, record, { status: 'ACTIEF' }));

  approveHeldChanges(record, changes);
  change.note(record, 'change.approved', { details: { changes } });
  if (activates) change.note(record, 'organisation.status', { details: { from, to: 'ACTIEF' } });
  const added = changes.flatMap((held) => (held.kind === 'CONTACT_ADDED' ? held.contactId : []));
  await tellFormerOrganisations(change, record, added);
}

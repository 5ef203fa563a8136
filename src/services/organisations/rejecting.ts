import { rejectIfAny, userError } from '../../domain/errors.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { registrantOf, rejectRegistration } from '../../domain/review.js';
import { requireChangeable } from '../access/guards.js';
import type { Change } from '../changes/change.js';
import { objectionsOf } from '../changes/user-errors.js';
import { mistakesIn, ArgumentRules } from '../input/rules.js';
import { setStatus } from './organisation-edits.js';

const WAS_ACTIVE = {
  en: 'This organisation was approved once, so it cannot be rejected. Set its status to INACTIEF instead.',
  nl: 'Deze organisatie is eerder goedgekeurd. U kunt haar daarom niet afwijzen, maar wel op inactief zetten.',
};

export function reject(change: Change, record: OrganisationRecord, reason: string | null, notify: boolean): void {
  rejectIfAny([
    ...objectionsOf(() => requireChangeable(record, ['id'])),
    ...(record.wasActive ? [userError('CONFLICT', ['id'], WAS_ACTIVE)] : []),
    ...(reason === null ? [userError('INVALID', ['reason'], { en: 'Give a reason.', nl: 'Vul de reden in.' })] : []),
    ...mistakesIn(ArgumentRules, { reason }),
  ]);
  setStatus(change, record, 'INACTIEF', null);
  // A repeated call sends no second mail, and does not put off the clearing out.
  if (record.rejection?.reason === reason && !record.rejection.kept) return;

  rejectRegistration(record, reason, change.tx.now);
  change.note(record, 'organisation.rejected', { details: { reason } });
  const to = notify && registrantOf(record);
  if (to) change.tx.mail({ template: 'registration-rejected', to, organisationId: record.id });
}

/**
 * The catalogue's 2026 schemas keep a status in up to three properties, and let the first change only in some ways.
 * These rules read the three as one status, and choose what to write.
 */
import type { Review, Standing, StandingChange, Status } from './catalogue.js';
import { isActive, organisationFields } from './record-state.js';
import type { OrganisationRecord } from './records.js';

const REVIEW_FOR: Record<Status, Review> = { CONCEPT: 'pending', ACTIEF: 'active', INACTIEF: 'rejected' };

export function statusIn({ stored, review, merged }: Omit<Standing, 'next'>): Status {
  if (review === 'rejected' || (merged && stored !== 'ACTIEF')) return 'INACTIEF';
  // The catalogue's own moderation approves a registration without touching its status.
  if (stored === 'CONCEPT' && review === 'active') return 'ACTIEF';
  return stored === 'INACTIEF' && review === 'pending' ? 'CONCEPT' : stored;
}

export const standingOfNew = (wanted: Status, stored: Status): StandingChange => ({
  stored,
  review: reviewFor(wanted, stored, null),
  published: wanted === 'ACTIEF',
});

/** Whether the status property holds this status, or may be given it. */
export const canStore = ({ seen }: OrganisationRecord, status: Status) =>
  !seen?.standing || seen.standing.stored === status || seen.standing.next.includes(status);

/** What to write so that the register says what is approved. A held activation stays as it is, but not public. */
export function standingChange(record: OrganisationRecord): StandingChange {
  const standing = record.seen?.standing;
  if (!standing) return {};
  const unpublish = !isActive(record) && standing.published === true && { published: false };
  if (organisationFields(record).status !== record.approvedStatus) return { ...unpublish };

  const stored = nearestStatus(record, standing);
  // Once it is active, whether it is published is its own affair.
  const isUnderWay = record.pending.status !== undefined || (isActive(record) && !record.activationAnnounced);
  const review = isUnderWay ? reviewFor(record.approvedStatus, stored, standing.review) : standing.review;
  return {
    ...(stored !== standing.stored && { stored }),
    ...(review !== standing.review && { review }),
    ...(isUnderWay && isActive(record) && standing.published === false && { published: true }),
    ...unpublish,
  };
}

/** Only ever one step, so that none passes through active. An object that says active can be public for that alone. */
function nearestStatus(record: OrganisationRecord, { stored, next }: Standing): Status {
  if (canStore(record, record.approvedStatus)) return record.approvedStatus;
  return stored === 'ACTIEF' ? (next.find((status) => status !== 'ACTIEF') ?? stored) : stored;
}

/** An organisation that was approved and is now stored as inactive was not rejected. */
function reviewFor(wanted: Status, stored: Status, review: Standing['review']): Standing['review'] {
  const isTold = wanted === 'INACTIEF' && stored === 'INACTIEF' && review !== 'pending';
  return review === undefined || isTold ? review : REVIEW_FOR[wanted];
}

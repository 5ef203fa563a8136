import type { AuditPruning } from '../../datasources/store/audit-pruning.js';
import { RequestError } from '../../domain/errors.js';

export type DeletedEvents = Pick<AuditPruning, 'lastDeletedId'>;

/** A follower of the trail is told that it missed events, rather than moved past them. */
export class EventsDeleted extends RequestError {
  constructor() {
    super(
      'BAD_USER_INPUT',
      'Events after this place in the audit trail were deleted for their age. ' +
        'Read the current state anew, and follow the trail again without `after`.',
    );
  }
}

import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import { discardRefused, giveUpObjects, giveUpParticipation } from '../../domain/discard.js';
import { restoreOrganisation } from '../../domain/edits.js';
import { rejection, RequestError } from '../../domain/errors.js';
import { DEELNAMES } from '../../domain/joint-bodies.js';
import { pendingWrites } from '../../domain/plan/objects.js';
import { isDeleted } from '../../domain/record-state.js';
import { stepKey } from '../../domain/steps.js';
import type { Caller } from '../access/caller.js';
import { requireNotMerged } from '../access/guards.js';
import {
  NO_ORGANISATION,
  organisationResult,
  type ChangeRunner,
  type OrganisationResult,
} from '../changes/change-runner.js';
import { orUserErrors } from '../changes/user-errors.js';
import type { Synchroniser } from '../sync/synchroniser.js';
import { adoptedOrganisation, readAfresh } from './preconditions.js';

/** The ways out of a deletion, and of a write that the register refuses. */
export class RepairService {
  constructor(
    private readonly changes: ChangeRunner,
    private readonly ledger: LedgerReader,
    private readonly synchroniser: Synchroniser,
  ) {}

  restore(caller: Caller, id: string): Promise<OrganisationResult> {
    return this.changes.changeOrganisation(caller, id, async (change) => {
      const record = await adoptedOrganisation(change.tx, id);
      if (!isDeleted(record)) {
        throw rejection('CONFLICT', ['id'], {
          en: 'This organisation is not deleted.',
          nl: 'Deze organisatie is niet verwijderd. U hoeft die dus niet terug te zetten.',
        });
      }
      requireNotMerged(record, ['id']);
      restoreOrganisation(record);
      change.note(record, 'organisation.restored');
      return record;
    });
  }

  /** Tries the writes once more first, so that only what is refused now is given up. */
  discard(caller: Caller, givenId: string): Promise<OrganisationResult> {
    return orUserErrors(async () => {
      const { id } = await adoptedOrganisation(this.ledger, givenId);
      const { failures } = await readAfresh(this.synchroniser, id, { insist: true });
      const away = failures.find(({ error }) => error.failure === 'outage' || error.failure === 'credential');
      if (away) throw new RequestError('UPSTREAM_UNAVAILABLE', `Nothing was discarded. ${away.error.message}`);
      // OpenRegister 1.0.1 refuses some values with a 500.
      const failed = failures.flatMap(({ step, error }) => (step && error.failure === 'fault' ? stepKey(step) : []));

      await this.changes.carryOut(caller, async (change) => {
        const record = await adoptedOrganisation(change.tx, id);
        const refused = new Set([...failed, ...record.progress.refusals.map((refusal) => refusal.stepKey)]);
        for (const { subject, fields } of discardRefused(record, refused)) {
          change.note(record, 'change.discarded', { subject, details: { fields } });
        }
        const steps = failures.flatMap(({ step }) => (step && refused.has(stepKey(step)) ? step : []));
        const objects = giveUpObjects(record, steps);
        if (objects.length > 0) change.note(record, 'change.discarded', { details: { objects } });
        if (giveUpParticipation(record, steps))
          change.note(record, 'change.discarded', { details: { fields: [DEELNAMES] } });
        const kept = pendingWrites(record).some((step) => refused.has(stepKey(step)));
        if (kept && change.touched.size === 0) {
          const message = {
            en: 'What the register refuses here takes access away, and so cannot be discarded.',
            nl: 'Deze wijziging neemt iemand de toegang af. U kunt die daarom niet laten vervallen.',
          };
          throw rejection('CONFLICT', ['id'], message);
        }
      });
      return organisationResult(caller, id);
    }, NO_ORGANISATION);
  }
}

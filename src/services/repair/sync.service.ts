import type { Store } from '../../datasources/store/store.js';
import { rejection, RequestError } from '../../domain/errors.js';
import { fingerprintOf, heldChanges } from '../../domain/held-changes.js';
import type { ProblemCode } from '../../domain/problems.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { heldStepView, stepView } from '../../domain/step-views.js';
import { isUuid } from '../../domain/text.js';
import { syncView } from '../../domain/views.js';
import type { Caller } from '../access/caller.js';
import { findOrganisation, noSuchOrganisation, requireAdopted } from '../access/guards.js';
import type { ChangeRunner } from '../changes/change-runner.js';
import type { Change } from '../changes/change.js';
import { orUserErrors } from '../changes/user-errors.js';
import type { Synchroniser, SyncReport } from '../sync/synchroniser.js';
import type { Sweeper } from '../watch/sweeper.js';
import { approveChanges } from './approval.js';
import { adoptedOrganisation } from './preconditions.js';

const ON_REQUEST = { thorough: true, insist: true };
const NO_SYNC = { steps: [], fingerprint: null, sync: null };
const NO_ANSWER: ProblemCode[] = ['UPSTREAM_UNAVAILABLE', 'UPSTREAM_BUSY', 'UPSTREAM_FAILED', 'CREDENTIAL_REFUSED'];

/** What an administrator asks of the sync itself. */
export class SyncService {
  constructor(
    private readonly changes: ChangeRunner,
    private readonly store: Store,
    private readonly synchroniser: Synchroniser,
    private readonly sweeper: Sweeper,
  ) {}

  sync(caller: Caller, givenId: string, dryRun: boolean, fingerprint?: string | null) {
    return this.answer(caller, givenId, dryRun, async (id) => {
      const report = await (dryRun
        ? this.synchroniser.preview(id, ON_REQUEST)
        : this.synchroniser.sync(id, ON_REQUEST));
      if (report.record && report.record.life !== 'gone') requireAdopted(report.record, ['id']);
      if (!report.record || typeof fingerprint !== 'string') return report;
      requireCurrent(report.record, fingerprint);
      if (dryRun) return report;

      const { touched } = await this.changes.record(caller, (change) => approve(change, id, fingerprint));
      const approved = await this.synchroniser.sync(id);
      await this.synchroniser.settle(...touched.filter((other) => other !== id));
      return { ...approved, steps: [...report.steps, ...approved.steps] };
    });
  }

  adopt(caller: Caller, givenId: string, dryRun: boolean) {
    const options = { adoptedBy: caller.rights.actor };
    return this.answer(caller, givenId, dryRun, async (id) => {
      const known = await this.store.ledger.organisation(id);
      if (known?.life === 'gone' && !known.adopted) throw noSuchOrganisation(['id']);
      if (dryRun) return this.synchroniser.preview(id, options);
      const report = await this.synchroniser.sync(id, options);
      // Unlike the steps that follow from it, an adoption is not tried again by itself.
      const [failure] = report.failures;
      if (failure && report.record?.progress.version === known?.progress.version) throw failure.error;
      return report;
    });
  }

  async sweep(caller: Caller, dryRun: boolean) {
    const { checked, results, problems } = await this.sweeper.sweep({ dryRun });
    await caller.refresh();
    return {
      checked,
      problems,
      results: results.map(({ organisationId, steps, record }) => ({
        organisationId,
        steps: steps.map(stepView),
        sync: record ? syncView(record) : null,
      })),
    };
  }

  private answer(caller: Caller, givenId: string, dryRun: boolean, run: (id: string) => Promise<SyncReport>) {
    return orUserErrors(async () => {
      const known = await findOrganisation(this.store.ledger, givenId);
      if (!known && !isUuid(givenId)) throw noSuchOrganisation(['id']);
      const id = known?.id ?? givenId.toLowerCase();
      const report = await (dryRun ? run(id) : this.synchroniser.awhile(run(id)));
      await caller.refresh();
      if (!report) return { ...NO_SYNC, sync: { state: 'PENDING', problems: [], checkedAt: null } };
      const { steps, record } = report;
      if (!record) throw noSuchOrganisation(['id']);

      const held = heldChanges(record).map(heldStepView);
      return {
        steps: [...steps.map(stepView), ...(dryRun ? held : [])],
        fingerprint: fingerprintOf(record),
        // A dry run has only pretended to finish.
        sync: syncView(dryRun && known?.progress.dueAt ? known : record),
      };
    }, NO_SYNC);
  }
}

function requireCurrent(record: OrganisationRecord, fingerprint: string): void {
  if (fingerprint === fingerprintOf(record)) return;
  // The fingerprint may well be right, if the register could not be read.
  const failure = record.progress.problems.find(({ code, subject }) => subject === null && NO_ANSWER.includes(code));
  if (failure) throw new RequestError('UPSTREAM_UNAVAILABLE', `Nothing was approved. ${failure.message}`);
  throw rejection('CONFLICT', ['approve'], {
    en: 'The held changes are not those of this fingerprint. Read a new dry run.',
    nl: 'Er wachten nu andere wijzigingen op goedkeuring dan u hebt gezien. Bekijk de wijzigingen opnieuw.',
  });
}

async function approve(change: Change, id: string, fingerprint: string): Promise<void> {
  const record = await adoptedOrganisation(change.tx, id);
  requireCurrent(record, fingerprint);
  await approveChanges(change, record, heldChanges(record));
}

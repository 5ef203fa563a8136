import { all } from '../../datasources/cache/loaders.js';
import { organisationLock } from '../../datasources/store/locks.js';
import type { Store } from '../../datasources/store/store.js';
import type { Upstream } from '../../datasources/upstream/upstream.js';
import type { RegisterObservation } from '../../domain/absorb/observation.js';
import { absorbRegister } from '../../domain/absorb/register.js';
import { Rejection, RequestError } from '../../domain/errors.js';
import { mergeInto } from '../../domain/merging/merge.js';
import { problemKey } from '../../domain/problems.js';
import type { OrganisationRecord } from '../../domain/records.js';
import type { SyncRules } from '../../domain/situation.js';
import type { SyncView } from '../../domain/views.js';
import type { Caller } from '../access/caller.js';
import { findOrganisation, spellingsOf } from '../access/guards.js';
import { organisationResult, type ChangeRunner } from '../changes/change-runner.js';
import type { Change } from '../changes/change.js';
import { lacksFingerprint, requireFingerprint } from '../changes/fingerprints.js';
import { orUserErrors } from '../changes/user-errors.js';
import { Attempts } from '../sync/attempts.js';
import { factsOf } from '../sync/load-situations.js';
import { Observer } from '../sync/observe.js';
import { checkSourceCount, mergeableParties, type Parties } from './merge-objections.js';
import { recordAndPreview } from './merge-preview.js';

const WAIT_FOR_SYNCS_MS = 20_000;
const NOTHING_NEW = { steps: [], gainAccess: [] };
const NO_MERGE = { ...NOTHING_NEW, organisation: null, fingerprint: null, sync: null };

interface MergeRequest {
  sourceIds: string[];
  targetId: string;
  dryRun: boolean;
  approve?: string | null;
}

export class MergeService {
  constructor(
    private readonly changes: ChangeRunner,
    private readonly store: Store,
    private readonly upstream: Upstream,
    private readonly rules: SyncRules,
  ) {}

  merge(caller: Caller, request: MergeRequest) {
    const { sourceIds, targetId, dryRun } = request;
    return orUserErrors(async () => {
      checkSourceCount(sourceIds);
      for (const id of [targetId, ...sourceIds]) await this.changes.discover(caller, id);
      const { parties, result, touched } = await this.accept(caller, request);

      const [id, ids] = [parties.target.id, parties.sources.map((source) => source.id)];
      const related = touched.filter((other) => other !== id && !ids.includes(other));
      if (!dryRun) await this.changes.finishInTurn(caller, [related, [id], ids]);
      const { organisation } = await organisationResult(caller, id);
      return { ...result, organisation, sync: dryRun ? null : await syncOfMerge(caller, id, ids) };
    }, NO_MERGE);
  }

  private async accept(caller: Caller, request: MergeRequest) {
    const { sourceIds, targetId, dryRun, approve } = request;
    try {
      const parties = await mergeableParties(this.store.ledger, sourceIds, targetId, lacksFingerprint(dryRun, approve));
      return { parties, ...(await this.record(caller, request, parties)) };
    } catch (error) {
      const parties = error instanceof Rejection && !dryRun && (await this.acceptedEarlier(request));
      if (!parties) throw error;
      return { parties, result: { ...NOTHING_NEW, fingerprint: approve }, touched: [] };
    }
  }

  /** Repeating the call is how a caller whose answer was lost, or said PENDING, learns how far it is. */
  private async acceptedEarlier({ sourceIds, targetId, approve }: MergeRequest): Promise<Parties | null> {
    const target = await findOrganisation(this.store.ledger, targetId);
    const sources = await this.store.ledger.organisations(sourceIds.flatMap(spellingsOf));
    const isThisMerge = ({ merge }: OrganisationRecord) => merge?.into === target?.id && merge?.fingerprint === approve;
    return target && sources.length === sourceIds.length && sources.every(isThisMerge) ? { target, sources } : null;
  }

  /** No sync of a party runs meanwhile, so none goes on with a contact that is no longer its own. */
  private async record(caller: Caller, request: MergeRequest, { target, sources }: Parties) {
    const connection = await this.upstream.connected();
    const trial: OrganisationRecord = structuredClone({ ...target, takeovers: [] });
    for (const source of sources) mergeInto(trial, structuredClone(source), new Date());
    const referrers = await connection.register.referrers.of(trial.takeovers ?? []);
    const facts = factsOf(this.rules, connection, await this.upstream.accounts.administrators());

    const ids = [target, ...sources].map(({ id }) => id);
    const recorded = await this.store.locks.holdingWithin(WAIT_FOR_SYNCS_MS, ids.map(organisationLock), async () => {
      const readings = await this.read(ids);
      const work = async (change: Change) => {
        const { tx } = change;
        for (const record of await tx.organisations(ids))
          tx.audit(...absorbRegister(record, readings.get(record.id) ?? {}, this.rules));
        const parties = await mergeableParties(tx, request.sourceIds, request.targetId);
        const preview = await recordAndPreview(change, parties, { facts, referrers });
        requireFingerprint(preview.fingerprint, request.approve);
        for (const { merge } of parties.sources) if (merge) merge.fingerprint = preview.fingerprint;
        return preview;
      };
      return this.changes.record(caller, work, { dryRun: request.dryRun });
    });
    if (recorded) return recorded;
    throw new RequestError(
      'UPSTREAM_UNAVAILABLE',
      'Nothing was merged. A sync of one of them is still running. Try again shortly.',
    );
  }

  /** A contact that was added or changed in the register a moment ago must not be missed. */
  private async read(ids: string[]): Promise<Map<string, RegisterObservation>> {
    const { ledger } = this.store;
    const attempts = new Attempts((work) => work());
    const observer = new Observer(this.upstream, ledger, attempts);
    const readings = await attempts.inParallel(
      await ledger.organisations(ids),
      async (record) => [record.id, await observer.register(record.id, record)] as const,
    );
    const [failure] = attempts.failures;
    if (failure) throw new RequestError('UPSTREAM_UNAVAILABLE', `Nothing was merged. ${failure.error.message}`);
    return new Map(readings);
  }
}

/** A merge is through when all of its parties are. */
async function syncOfMerge({ loaders }: Caller, targetId: string, sourceIds: string[]): Promise<SyncView> {
  const views = await all([targetId, ...sourceIds].map((id) => loaders.organisation(id)));
  const syncs = views.flatMap((view) => view?.sync ?? []);
  const state = (['PENDING', 'DEGRADED'] as const).find((one) => syncs.some((sync) => sync.state === one));
  const isOpen = views.some((view) => view?.successorId === targetId && !view.merged);
  const problems = new Map(syncs.flatMap((sync) => sync.problems).map((one) => [problemKey(one), one]));
  return {
    state: state ?? (isOpen ? 'PENDING' : 'IN_SYNC'),
    problems: [...problems.values()],
    checkedAt: syncs[0]?.checkedAt ?? null,
  };
}

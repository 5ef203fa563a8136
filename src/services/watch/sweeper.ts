import type { Logger } from 'pino';
import type { Store } from '../../datasources/store/store.js';
import type { Upstream } from '../../datasources/upstream/upstream.js';
import { DUTCH_BY_CODE } from '../../domain/dutch-problems.js';
import { markChanged } from '../../domain/edits.js';
import { UpstreamError } from '../../domain/errors.js';
import { chunks, unique } from '../../domain/lists.js';
import { causeOf, setProblems } from '../../domain/plan/conclude.js';
import { driftOf, hasDeletions, type Drift } from '../../domain/plan/drift.js';
import { problem, type Problem } from '../../domain/problems.js';
import { isActive, isAdministrator } from '../../domain/record-state.js';
import { SYSTEM } from '../../domain/records.js';
import type { SyncRules } from '../../domain/situation.js';
import { factsOf, loadSituations } from '../sync/load-situations.js';
import { addNewcomer, baselineOf, setBaseline, wasThereBefore } from '../sync/newcomers.js';
import type { Synchroniser, SyncReport } from '../sync/synchroniser.js';
import { RegisterSnapshot } from './register-snapshot.js';

const BATCH = 200;
const MAX_VANISHED = 10;

export interface SweepReport {
  checked: number;
  results: (SyncReport & { organisationId: string })[];
  problems: Problem[];
}

export interface SweepOptions {
  dryRun?: boolean;
  /** Only looks for deletions: it leaves out the list of all accounts, and organisations that are new. */
  registerOnly?: boolean;
  /** Told as soon as the register has been listed. */
  onListed?: (snapshot: RegisterSnapshot, strayContacts: number) => void;
}

/** Compares everything, from a few long lists, and syncs the organisations that differ. */
export class Sweeper {
  private stopping = false;

  constructor(
    private readonly store: Store,
    private readonly upstream: Upstream,
    private readonly synchroniser: Synchroniser,
    private readonly rules: SyncRules,
    private readonly log: Logger,
  ) {}

  /** At the very first start: notes what is there already, which the gateway then leaves alone. */
  async ensureBaseline(): Promise<void> {
    await this.store.locks.holding(['baseline'], async () => {
      if (await baselineOf(this.store.ledger)) return;
      const startedAt = new Date();
      await this.noteOldOrganisations(await RegisterSnapshot.take(this.upstream), undefined);
      await this.store.write((tx) => setBaseline(tx, startedAt));
    });
  }

  async sweep({ dryRun = false, registerOnly = false, onListed }: SweepOptions = {}): Promise<SweepReport> {
    await this.ensureBaseline();
    const startedAt = new Date();
    const { revision } = await this.store.listings.clock();
    const snapshot = await RegisterSnapshot.take(this.upstream);
    await this.noteOldOrganisations(snapshot, await baselineOf(this.store.ledger));
    const known = new Set(await this.store.ledger.organisationIds());
    const strays = [...snapshot.contacts.values()].filter(({ organisationId }) => !known.has(organisationId ?? ''));
    const heldStrays = unique(
      (await this.store.ledger.holdersOf(strays.map(({ id }) => id))).map(({ contactId }) => contactId),
    );
    onListed?.(snapshot, strays.length - heldStrays.length);

    const listedAccounts = registerOnly ? null : await this.noteAccounts(snapshot, revision);
    const { drifted, vanished } = await this.compare([...known], snapshot, listedAccounts);
    const changedMeanwhile = new Set((await this.store.listings.changesSince(revision)).organisationIds);
    const unlisted = vanished.filter((id) => !changedMeanwhile.has(id));
    const problems = await this.guardAgainstWipe(unlisted, dryRun);

    const losing = unique([
      ...drifted.access,
      ...(problems.length === 0 ? unlisted : []),
      ...(listedAccounts && !dryRun ? await this.recallLooseAccounts(listedAccounts) : []),
    ]);
    const newcomers = [...snapshot.organisations.keys()].filter((id) => !known.has(id));
    const others = [...drifted.other, ...(registerOnly ? [] : newcomers)].filter((id) => !losing.includes(id));
    const results = [
      ...(await this.syncEach(losing, { dryRun, revoking: true }, problems)),
      // The poll waits for this, so it must not queue behind an import.
      ...(await this.syncEach(others, { dryRun, revoking: registerOnly }, problems)),
    ];
    if (!dryRun && !registerOnly && problems.length === 0) await this.store.write((tx) => tx.markSwept(startedAt));
    return { checked: snapshot.organisations.size, results, problems };
  }

  stop(): void {
    this.stopping = true;
  }

  /** Adds to `problems` what could not be synced. */
  private async syncEach(
    ids: string[],
    { dryRun, revoking }: { dryRun: boolean; revoking: boolean },
    problems: Problem[],
  ) {
    const options = { thorough: true, inBulk: true, revoking };
    const sync = async (organisationId: string) => ({
      organisationId,
      ...(await this.synchroniser[dryRun ? 'preview' : 'sync'](organisationId, options)),
    });
    const results: SweepReport['results'] = [];
    // A few at a time, so that an import that arrives now does not queue behind all of them.
    for (const batch of chunks(ids, 10)) {
      if (this.stopping) break;
      for (const [i, outcome] of (await Promise.allSettled(batch.map(sync))).entries()) {
        if (outcome.status === 'fulfilled') results.push(outcome.value);
        else if (outcome.reason instanceof UpstreamError)
          problems.push(problem('UPSTREAM_FAILED', causeOf(outcome.reason), batch[i]));
        else throw outcome.reason;
      }
    }
    return results;
  }

  private async noteOldOrganisations(snapshot: RegisterSnapshot, baseline: string | undefined): Promise<void> {
    const known = new Set(await this.store.ledger.organisationIds());
    const old = [...snapshot.organisations.values()].filter(
      ({ id, createdAt }) => !known.has(id) && wasThereBefore(createdAt, baseline),
    );
    for (const ids of chunks(
      old.map(({ id }) => id),
      BATCH,
    )) {
      await this.store.write(async (tx) => {
        const added = new Set((await tx.organisations(ids)).map(({ id }) => id));
        for (const id of ids) if (!added.has(id)) addNewcomer(tx, id, snapshot.observationOf(id), baseline, this.rules);
      });
    }
  }

  private async noteAccounts(snapshot: RegisterSnapshot, asOf: number): Promise<Set<string>> {
    const wanted = snapshot.usernames();
    const listed = new Set<string>();
    for await (const page of this.upstream.accounts.pages()) {
      if (this.stopping) break;
      await this.store.write((tx) => tx.noteAccounts(page, asOf, (username) => wanted.has(username)));
      for (const { username } of page) listed.add(username);
    }
    return listed;
  }

  private async compare(ids: string[], snapshot: RegisterSnapshot, listedAccounts: Set<string> | null) {
    const facts = factsOf(this.rules, await this.upstream.connected(), snapshot.administrators);
    const drifted: Record<NonNullable<Drift>, string[]> = { access: [], other: [] };
    const vanished: string[] = [];
    for (const batch of chunks(ids, BATCH)) {
      const { ledger } = this.store;
      for (const situation of await loadSituations(ledger, await ledger.organisations(batch), facts)) {
        const { organisation: record } = situation;
        const seen = snapshot.observationOf(record.id, record);
        if (listedAccounts === null && !hasDeletions(record, seen)) continue;
        const hasVanished = !seen.object && record.life === 'present' && record.adopted && isActive(record);
        const drift = hasVanished ? null : driftOf(situation, seen, listedAccounts, this.rules, new Date());
        if (hasVanished) vanished.push(record.id);
        if (drift) drifted[drift].push(record.id);
      }
    }
    return { drifted, vanished };
  }

  /** So many deletions at once are more likely a broken or restored register than somebody's wish. */
  private async guardAgainstWipe(ids: string[], dryRun: boolean): Promise<Problem[]> {
    if (ids.length <= MAX_VANISHED) return [];
    const stopped = problem('SWEEP_STOPPED', {
      en:
        `More than ${MAX_VANISHED} active organisations have vanished from the register at once, so none was deactivated. ` +
        'Restore them, or confirm each deletion with "orgsync sync ID".',
      nl: DUTCH_BY_CODE.SWEEP_STOPPED,
    });
    this.log.error({ vanished: ids.length }, stopped.message);
    for (const batch of dryRun ? [] : chunks(ids, BATCH)) {
      await this.store.write(async (tx) => {
        for (const record of await tx.organisations(batch))
          tx.audit(...setProblems(record, [...record.progress.problems, stopped]));
      });
    }
    return [stopped];
  }

  /** An account without contacts that somebody enabled or deleted goes back to the organisation it was made for. */
  private async recallLooseAccounts(listed: ReadonlySet<string>): Promise<string[]> {
    const changed = (await this.store.ledger.looseAccounts()).filter(
      (account) => !listed.has(account.username) || (account.seen?.enabled && !isAdministrator(account)),
    );
    if (changed.length === 0 || this.stopping) return [];
    return this.store.write(async (tx) => {
      const ids: string[] = [];
      for (const { username, madeFor } of changed) {
        const record = madeFor && (await tx.organisation(madeFor.organisationId));
        // It may have been erased meanwhile.
        if (!record || !(await tx.account(username))) continue;
        record.formerAccounts = unique([...record.formerAccounts, username]);
        // A sync that is under way has not locked this account.
        markChanged(record, SYSTEM, tx.now);
        ids.push(record.id);
      }
      return ids;
    });
  }
}

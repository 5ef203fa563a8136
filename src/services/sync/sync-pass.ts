import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import type { Upstream } from '../../datasources/upstream/upstream.js';
import { absorbAccounts } from '../../domain/absorb/accounts.js';
import { adopt } from '../../domain/absorb/adoption.js';
import { addressesWithoutAccount, assignAccounts, type Finding } from '../../domain/absorb/assignment.js';
import type { RegisterObservation } from '../../domain/absorb/observation.js';
import { absorbRegister, nameAccounts } from '../../domain/absorb/register.js';
import type { Account } from '../../domain/catalogue.js';
import { markChanged } from '../../domain/edits.js';
import { unique } from '../../domain/lists.js';
import { conclude } from '../../domain/plan/conclude.js';
import { accountsInvolved } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import type { ServerFacts, Situation, SyncRules } from '../../domain/situation.js';
import { isMailStep, type Step } from '../../domain/steps.js';
import { accountsToRead } from './accounts-to-read.js';
import { Applier, type Outcome } from './apply.js';
import type { Attempts } from './attempts.js';
import { tellOtherOrganisations } from './deleted-accounts.js';
import { loadSituations } from './load-situations.js';
import { addNewcomer, baselineOf } from './newcomers.js';
import { Observer } from './observe.js';
import { nextSteps, queueMail, recordOutcomes, recordUnconfirmed, writeAhead } from './round.js';
import type { Workspace } from './workspace.js';

export interface PassOptions {
  /** Read every account, also of a large organisation. */
  thorough?: boolean;
  /** Try again what was refused before. */
  insist?: boolean;
  /** The administrator who adopts the organisation in this pass. */
  adoptedBy?: string;
}

/** `again`: something changed meanwhile. `waiting`: a contact has no account yet, and another pass can give it one. */
export type PassEnd = 'concluded' | 'again' | 'waiting';

/** Observe, plan and apply, once, for one organisation. The caller holds that organisation's lock. */
export class SyncPass {
  readonly taken: Step[] = [];
  private readonly observer: Observer;
  private readonly facts: ServerFacts;
  private registerKnown = true;
  private version = 0;

  constructor(
    private readonly id: string,
    private readonly upstream: Upstream,
    private readonly workspace: Workspace,
    private readonly rules: SyncRules,
    private readonly options: PassOptions,
    private readonly attempts: Attempts,
  ) {
    this.observer = new Observer(upstream, workspace.ledger, this.attempts);
    this.facts = { unread: new Set(), administrators: [], serviceAccount: '', roleGroups: rules.roleGroups };
  }

  async run(): Promise<PassEnd> {
    this.facts.serviceAccount = (await this.upstream.connected()).serviceAccount;
    const [prepared, administrators] = await Promise.allSettled([this.prepare(), this.observer.administrators()]);
    if (prepared.status === 'rejected') throw prepared.reason;
    if (!prepared.value) return 'concluded';
    if (administrators.status === 'fulfilled' && administrators.value) this.facts.administrators = administrators.value;
    else this.registerKnown = false;

    const { record, absent } = prepared.value;
    return this.workspace.withAccounts(accountsInvolved(record), async (beforeEachCall) => {
      const readings = await this.readAccounts(record, absent);
      const applier = new Applier(this.upstream, this.id, this.attempts);
      const canonicalNames = [...readings].map(([asked, account]) => account?.username ?? asked);
      let next = await this.update((tx, situation) => this.begin(tx, situation, readings), canonicalNames);
      while (Array.isArray(next)) {
        const outcomes: Outcome[] = this.workspace.dry
          ? next.map((step) => ({ step, reply: {} }))
          : await applier.apply(next, beforeEachCall);
        this.taken.push(...outcomes.map(({ step }) => step));
        next = await this.update((tx, situation) => {
          recordOutcomes(tx, situation, outcomes);
          return this.decide(tx, situation);
        });
      }
      return next;
    });
  }

  /** Brings the record up to date with the register, and gives its contacts their usernames. */
  private async prepare(): Promise<{ record: OrganisationRecord; absent: string[] } | null> {
    let record = await this.workspace.ledger.organisation(this.id);
    if (!record?.progress.untouched) {
      const seen = await this.observer.register(this.id, record);
      this.registerKnown = Object.values(seen).every((part) => part !== undefined);
      const [failure] = this.attempts.failures;
      if (failure && !record?.adopted) throw failure.error;
      if (!record && !seen.object) return null;
      record = await this.workspace.write((tx) => this.absorb(tx, seen));
    }
    this.version = record.progress.version;

    const findings = this.registerKnown ? await this.observer.findings(addressesWithoutAccount(record)) : [];
    if (findings.length === 0) return { record, absent: [] };
    return this.assign(findings);
  }

  private async absorb(tx: LedgerTransaction, seen: RegisterObservation): Promise<OrganisationRecord> {
    const known = await tx.organisation(this.id);
    const record = known ?? addNewcomer(tx, this.id, seen, await baselineOf(tx), this.rules);
    const events = known ? absorbRegister(record, seen, this.rules) : [];
    tx.audit(...events);
    // From here on a crash must not lose what follows from the change.
    if (events.length > 0 && record.adopted) record.progress.dueAt ??= tx.now.toISOString();
    if (this.options.insist) record.progress.refusals = [];
    if (this.options.adoptedBy && !record.adopted) nameAccounts(record);
    return record;
  }

  private assign(findings: Finding[]): Promise<{ record: OrganisationRecord; absent: string[] }> {
    return this.workspace.write(async (tx) => {
      const owners = await tx.accountsOf(findings.map(({ address }) => address));
      const usernames = [...findings, ...owners].map(({ username }) => username);
      return this.within(tx, usernames, async (situation) => {
        const isClaimed = (username: string) => situation.accounts.get(username)?.origin === 'claimed';
        const unclaimed = findings.map(({ username }) => username).filter((username) => !isClaimed(username));
        await tellOtherOrganisations(tx, this.id, assignAccounts(situation, findings));
        situation.organisation.progress.dueAt ??= tx.now.toISOString();
        return { record: situation.organisation, absent: unclaimed.filter(isClaimed) };
      });
    });
  }

  /** `absent` are the names that were found free a moment ago. */
  private async readAccounts(record: OrganisationRecord, absent: string[]): Promise<Map<string, Account | null>> {
    const thorough = Boolean(this.options.thorough ?? this.options.adoptedBy);
    const wanted = await accountsToRead(this.workspace.ledger, record, this.facts, thorough);
    const readings = await this.observer.accounts(wanted.filter((username) => !absent.includes(username)));
    for (const username of absent) readings.set(username, null);
    this.facts.unread = new Set(accountsInvolved(record).filter((username) => !readings.has(username)));
    return readings;
  }

  private async begin(tx: LedgerTransaction, situation: Situation, readings: Map<string, Account | null>) {
    const { organisation } = situation;
    const { adoptedBy } = this.options;
    const [failure] = this.attempts.failures;
    await tellOtherOrganisations(tx, this.id, absorbAccounts(situation, readings));
    if (adoptedBy && !organisation.adopted) {
      if (failure) throw failure.error;
      adopt(situation);
      markChanged(organisation, adoptedBy, tx.now);
      tx.audit({ actor: adoptedBy, action: 'organisation.adopted', organisationId: this.id });
    }
    if (!failure) recordUnconfirmed(tx, situation);
    return this.decide(tx, situation);
  }

  /** The next round's calls, or else how this pass ends. */
  private decide(tx: LedgerTransaction, situation: Situation): Step[] | PassEnd {
    const { organisation } = situation;
    if (organisation.progress.version !== this.version || this.workspace.isStopping()) return 'again';
    for (;;) {
      const steps = nextSteps(situation, this.attempts, this.registerKnown, tx.now);
      if (steps.length === 0) break;
      if (!steps.every(isMailStep)) {
        writeAhead(situation, steps, tx.now);
        return steps;
      }
      queueMail(tx, situation, steps);
      this.taken.push(...steps);
    }
    if (this.attempts.failures.length === 0 && addressesWithoutAccount(organisation).length > 0) return 'waiting';
    tx.audit(...conclude(situation, this.attempts, tx.now));
    return 'concluded';
  }

  private update<Result>(
    work: (tx: LedgerTransaction, situation: Situation) => Result | Promise<Result>,
    usernames: string[] = [],
  ) {
    return this.workspace.write((tx) => this.within(tx, usernames, (situation) => work(tx, situation)));
  }

  private async within<Result>(
    tx: LedgerTransaction,
    usernames: string[],
    work: (situation: Situation) => Result | Promise<Result>,
  ) {
    const [situation] = await loadSituations(tx, await tx.organisations([this.id]), this.facts, unique(usernames));
    if (!situation) throw new Error('A record is never deleted');
    const result = await work(situation);
    for (const account of situation.accounts.values()) tx.putAccount(account);
    return result;
  }
}

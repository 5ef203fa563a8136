import { expect } from '@jest/globals';
import { eventually, type Harness } from '../../support/harness.js';
import type { Dice } from '../../support/seeded.js';
import { API, OCS } from '../../support/upstream/upstream.js';
import { Approvals, type Contact, type Organisation } from './model.js';
import { Register } from './register.js';
import { readReports, type Report } from './reports.js';

const PATHS = { register: API, Nextcloud: OCS };

/** Gives what to do, or nothing if it cannot be done now. */
export type Step = (run: Run) => (() => unknown) | undefined | false;

/** What the steps of one run share. */
export class Run {
  readonly model = new Approvals();
  readonly register: Register;
  readonly sandbox;
  /** Whose writes fail. */
  failing: keyof typeof PATHS | null = null;
  /** Those that the gateway may read again at any moment, because a write for them may have failed. */
  readonly retrying = new Set<Organisation>();
  /** Administrators until lately. Only a sweep can tell the gateway. */
  readonly steppedDown = new Set<string>();
  /** Few organisations, so that steps meet. */
  livingAtMost = 4;
  /** The shared people that steps choose from. */
  cast: string[] = [];
  /** The accounts in the backup that will be restored. */
  backedUp: Set<string> | null = null;
  /** The accounts that a restored ledger did not know. */
  readonly forgotten = new Set<string>();
  /** The people from before a restore, after which they may have less than they should. */
  readonly restored = new Set<string>();
  reports = new Map<string, Report>();
  /** What happened, in words. */
  readonly log: string[] = [];
  private words = 0;

  constructor(
    readonly harness: Harness,
    readonly dice: Dice,
  ) {
    this.sandbox = harness.upstream.sandbox!;
    this.register = new Register(this.sandbox.state);
  }

  note(organisation: Organisation, what: string): void {
    this.log.push(`  ${organisation.id}: ${what}`);
  }

  word(): string {
    return `naam-${++this.words}`;
  }

  newAddress(): string {
    return `${this.word()}@voorbeeld.example`;
  }

  anyOf<Item>(items: readonly Item[]): Item | undefined {
    return items.length > 0 ? this.dice.pick(items) : undefined;
  }

  /** One that is not deleted. Mostly the one with an unread write, so that two changes meet. */
  organisation(fits: (organisation: Organisation) => boolean = () => true): Organisation | undefined {
    const fitting = this.model.organisations.filter((each) => !each.deleted && fits(each));
    const written = fitting.find((each) => each === this.model.unreadWrite?.organisation);
    return written && !this.dice.oneIn(4) ? written : this.anyOf(fitting);
  }

  /** Never a first contact. */
  contact(fits: (contact: Contact, organisation: Organisation) => boolean) {
    const fitting = (organisation: Organisation) =>
      organisation.contacts.slice(1).filter((contact) => fits(contact, organisation));
    const organisation = this.organisation((each) => fitting(each).length > 0);
    if (!organisation) return undefined;
    const written = fitting(organisation).find((contact) => contact === this.model.unreadWrite?.contact);
    return { organisation, contact: written ?? this.dice.pick(fitting(organisation)) };
  }

  /** An address that the organisation has nowhere yet: not approved, not in the register, not held. */
  newcomerTo({ id, contacts }: Organisation): string {
    const held = this.reports.get(id)?.heldChanges.map(({ to }) => to) ?? [];
    const present = [...[...contacts, ...this.register.contactsOf(id)].map(({ address }) => address), ...held];
    const absent = this.cast.filter((address) => !present.includes(address));
    return absent.length > 0 && !this.dice.oneIn(3) ? this.dice.pick(absent) : this.newAddress();
  }

  /** After a mutation, each of which syncs its organisation. */
  synced(organisation: Organisation): void {
    this.model.read(organisation);
    if (this.failing) this.retrying.add(organisation);
  }

  async sync(organisation: Organisation): Promise<void> {
    await this.harness.admin.syncOrganisation({ id: organisation.id });
    this.synced(organisation);
  }

  /** While writes fail, a new address gets its account at the next try, which must not fall within a later step. */
  async retryNow(organisation: Organisation): Promise<void> {
    if (this.failing) await this.sync(organisation);
  }

  async sweep(): Promise<void> {
    expect((await this.harness.admin.sweep()).problems).toEqual([]);
    // A restored ledger does not know an organisation that came and went since the backup.
    for (const each of this.model.organisations) if (this.reports.has(each.id)) this.synced(each);
    this.steppedDown.clear();
  }

  /** The sweep that a gateway makes when it starts would read the next write before its time. */
  startupSweep(): Promise<void> {
    const { gateway } = this.harness;
    return eventually(() => expect(gateway.log).toContain('"msg":"swept"'), 90_000);
  }

  failWrites(of: keyof typeof PATHS): void {
    this.failing = of;
    const fails = (method: string, path: string) => method !== 'GET' && path.startsWith(PATHS[of]);
    this.sandbox.intercept(({ method, path }) => (fails(method, path) ? { when: 'before' } : undefined));
  }

  /** Asks for the retries, whose back-off can be minutes by now. */
  async mendWrites(): Promise<void> {
    this.failing = null;
    this.sandbox.intercept(null);
    for (const organisation of this.retrying) await this.sync(organisation);
    this.retrying.clear();
    await this.nothingPending();
  }

  nothingPending(): Promise<void> {
    return eventually(async () => {
      const reports = [...(await readReports(this.harness)).values()];
      expect(reports.filter(({ sync }) => sync.state === 'PENDING')).toEqual([]);
    }, 90_000);
  }
}

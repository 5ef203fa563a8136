import { createHash } from 'node:crypto';
import { addressesWithoutAccount, assignAccounts } from '../../domain/absorb/assignment.js';
import { keepNotes } from '../../domain/absorb/notes.js';
import { markChanged } from '../../domain/edits.js';
import { conclude } from '../../domain/plan/conclude.js';
import { applyEffect } from '../../domain/plan/effects.js';
import { plan } from '../../domain/plan/plan.js';
import { eventsForWhatHappened } from '../../domain/plan/step-events.js';
import type { AuditEntry, AuditEvent, OrganisationRecord } from '../../domain/records.js';
import { noteDecision } from '../../domain/review.js';
import type { ServerFacts, Situation } from '../../domain/situation.js';
import { noteWithdrawals } from '../../domain/withdrawals.js';

export type PastEvent = Omit<AuditEvent, 'id'>;
export type Note = (action: string, more?: Partial<AuditEntry>) => void;

/** The same in every sandbox, so that writing the examples a second time replaces the first. */
export function idFor(name: string): string {
  const hex = createHash('sha256').update(name).digest('hex');
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5');
}

/**
 * One organisation's past, played in memory by the rules of a real sync. A real one costs many transactions and calls
 * for each change, and can only happen now.
 */
export class Replay {
  readonly situation: Situation;
  readonly events: PastEvent[] = [];

  /** `usernames` are by address, for the accounts that are not named after theirs. */
  constructor(
    readonly record: OrganisationRecord,
    facts: ServerFacts,
    private readonly usernames: Map<string, string | undefined>,
  ) {
    this.situation = { ...facts, organisation: record, accounts: new Map(), elsewhere: new Map(), unread: new Set() };
  }

  /** A change, and the sync that follows it. */
  play(at: Date, actor: string, change: (note: Note) => void): void {
    const { record, situation } = this;
    const before = structuredClone(record);
    markChanged(record, actor, at);
    change((action, more) => this.events.push({ at, actor, action, organisationId: record.id, ...more }));

    const entries = [...this.sync(at), ...conclude(situation, { failures: [], succeeded: new Set() }, at)];
    this.events.push(...entries.map((entry) => ({ ...entry, at })));
    record.progress.revoking = false;
    noteWithdrawals(record, before, at);
    noteDecision(record, before, at);
    this.date(before, at.toISOString());
  }

  private sync(at: Date): AuditEntry[] {
    const { record, situation, usernames } = this;
    const free = (address: string) => ({
      address,
      username: usernames.get(address) ?? address,
      existing: null,
      deleted: null,
    });
    assignAccounts(situation, addressesWithoutAccount(record).map(free));

    const entries: AuditEntry[] = [];
    for (;;) {
      keepNotes(situation);
      const steps = plan(situation);
      if (steps.length === 0) return entries;
      for (const step of steps) applyEffect(situation, step, at);
      entries.push(...eventsForWhatHappened(situation, steps));
    }
  }

  /** The dates that the register and the mail server would have given. */
  private date(before: OrganisationRecord, at: string): void {
    const { seen, contacts } = this.record;
    const earlier = [before, ...before.contacts].map((draft) => JSON.stringify(draft.seen));
    for (const object of [seen, ...contacts.map((contact) => contact.seen)]) {
      if (object && !earlier.includes(JSON.stringify(object)))
        Object.assign(object, { createdAt: object.createdAt ?? at, updatedAt: at });
    }
    for (const { invitation } of contacts) if (invitation) invitation.sentAt ??= at;
  }
}

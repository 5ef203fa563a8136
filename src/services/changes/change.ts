import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import { markChanged } from '../../domain/edits.js';
import type { Cause } from '../../domain/mail.js';
import type { AuditEntry, OrganisationRecord } from '../../domain/records.js';
import type { Rights } from '../access/rights.js';

/** One caller's transaction. */
export class Change {
  readonly touched = new Set<string>();

  constructor(
    readonly tx: LedgerTransaction,
    readonly rights: Rights,
  ) {}

  /** Makes a sync of this record due. */
  touch(record: OrganisationRecord): void {
    if (!this.touched.has(record.id)) markChanged(record, this.rights.actor, this.tx.now, this.causeIn(record));
    this.touched.add(record.id);
  }

  causeIn({ id }: OrganisationRecord): Cause {
    if (this.rights.may('setStatus')) return 'staff';
    return this.rights.may('seeInside', id) ? 'manager' : 'anonymous';
  }

  note(record: OrganisationRecord, action: string, more: Pick<AuditEntry, 'subject' | 'details'> = {}): void {
    this.tx.audit({ actor: this.rights.actor, action, organisationId: record.id, ...more });
    this.touch(record);
  }
}

/** Organisations that the gateway meets in the register, rather than makes. */
import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import type { RegisterObservation } from '../../domain/absorb/observation.js';
import { absorbNewcomer } from '../../domain/absorb/register.js';
import { markChanged } from '../../domain/edits.js';
import { newOrganisation } from '../../domain/new-records.js';
import { notAdopted } from '../../domain/plan/diagnose.js';
import { SYSTEM, type OrganisationRecord } from '../../domain/records.js';
import type { SyncRules } from '../../domain/situation.js';
import { announceRegistration } from './registration-mail.js';

const MEMO = 'baseline';
const CLOCK_MARGIN_MS = 5_000;

/** When the register was first listed whole; undefined until then. */
export const baselineOf = (ledger: LedgerReader) => ledger.memo<string>(MEMO);

export const setBaseline = (tx: LedgerTransaction, at: Date) => tx.setMemo(MEMO, at.toISOString());

/** The date counts too, since that first list may have been incomplete. */
export const wasThereBefore = (createdAt: string | null, baseline: string | undefined) =>
  baseline === undefined || (createdAt !== null && Date.parse(createdAt) < Date.parse(baseline) - CLOCK_MARGIN_MS);

export function addNewcomer(
  tx: LedgerTransaction,
  id: string,
  seen: RegisterObservation,
  baseline: string | undefined,
  rules: SyncRules,
): OrganisationRecord {
  const record = tx.addOrganisation(newOrganisation(id, tx.now));
  record.adopted = !wasThereBefore(seen.object?.createdAt ?? null, baseline);
  absorbNewcomer(record, seen, rules);
  if (record.adopted) {
    markChanged(record, SYSTEM, tx.now, 'anonymous');
    const details = { status: record.approvedStatus, source: 'register' };
    tx.audit({ actor: SYSTEM, action: 'organisation.registered', organisationId: id, details });
    // One that has its entity was announced before a backup was restored.
    if (!seen.entity) announceRegistration(tx, record, rules.reviewEmail);
  } else {
    record.progress.problems = [notAdopted(id)];
    record.progress.checkedAt = tx.now.toISOString();
  }
  return record;
}

import type { LedgerTransaction } from '../../datasources/store/ledger-transaction.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { registrantOf } from '../../domain/review.js';

export function announceRegistration(tx: LedgerTransaction, record: OrganisationRecord, reviewEmail: string | null) {
  const organisationId = record.id;
  const registrant = registrantOf(record);
  if (registrant) tx.mail({ template: 'registration-received', to: registrant, organisationId, cause: 'anonymous' });
  if (reviewEmail) tx.mail({ template: 'registration-review', to: reviewEmail, organisationId });
}

/** What a repair makes sure of before it changes anything. */
import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import { RequestError } from '../../domain/errors.js';
import type { OrganisationRecord } from '../../domain/records.js';
import { findOrganisation, noSuchOrganisation, requireAdopted } from '../access/guards.js';
import type { Synchroniser, SyncOptions, SyncReport } from '../sync/synchroniser.js';

/** Deleted ones too: those can be stuck as well. */
export async function adoptedOrganisation(ledger: LedgerReader, id: string): Promise<OrganisationRecord> {
  const record = await findOrganisation(ledger, id);
  if (!record) throw noSuchOrganisation(['id']);
  requireAdopted(record, ['id']);
  return record;
}

/** Syncs, and throws unless that could read what it needs. */
export async function readAfresh(
  synchroniser: Synchroniser,
  id: string,
  options: SyncOptions = {},
): Promise<SyncReport> {
  const report = await synchroniser.awhile(synchroniser.sync(id, options));
  const failure = report?.failures.find(({ step, subject }) => step === null && subject === null);
  if (report && !failure) return report;
  const cause = failure?.error.message ?? 'A sync of this organisation is still running. Try again shortly.';
  throw new RequestError('UPSTREAM_UNAVAILABLE', `Nothing was changed. ${cause}`);
}

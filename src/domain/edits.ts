/** The ways in which an organisation or an account is changed. They edit the record that they are given. */
import type { Account, OrganisationFields, Status } from './catalogue.js';
import { changesIn, patched } from './patches.js';
import { isActive, organisationFields } from './record-state.js';
import type { AccountRecord, OrganisationRecord } from './records.js';

/** Nextcloud shows an account whose name was blanked by its id. Forgetting the given name has that put back. */
export function noteReading(account: AccountRecord, seen: Account): void {
  if (seen.displayName === seen.username && account.seen?.displayName !== seen.username) account.givenName = null;
  account.seen = seen;
}

/** Only the ledger says that an organisation is merged or rejected, so no write in the register undoes that. */
function mayHaveStatus({ merge, rejection }: OrganisationRecord, status: Status): boolean {
  if (merge?.closed) return status === 'INACTIEF';
  return !rejection || status !== 'CONCEPT';
}

export function approveStatus(record: OrganisationRecord, status: Status): void {
  if (!mayHaveStatus(record, status)) return;
  if (status === 'ACTIEF') {
    record.wasActive = true;
    delete record.rejection;
  } else {
    if (record.approvedStatus === 'ACTIEF' && record.adopted) record.progress.revoking = true;
    record.activationAnnounced = false;
  }
  record.approvedStatus = status;
}

/**
 * A value that the caller merely sends back is no change, and so cannot undo one that the register got meanwhile.
 * A status that is not active is always recorded: undoing an activation is what it is for.
 */
export function editOrganisation(
  record: OrganisationRecord,
  { status, ...details }: Partial<OrganisationFields>,
): void {
  record.pending = patched(record.pending, changesIn(details, organisationFields(record)));
  if (!status || (status === 'ACTIEF' && isActive(record))) return;
  if (status === 'CONCEPT') delete record.rejection;
  record.pending.status = status;
  approveStatus(record, status);
}

export function deleteOrganisation(record: OrganisationRecord, life: 'deleting' | 'gone' = 'deleting'): void {
  record.life = life;
  delete record.pending.status;
  approveStatus(record, 'INACTIEF');
}

/** Its object is made again from the last reading. The deletion may have cleared its contacts' references. */
export function restoreOrganisation(record: OrganisationRecord): void {
  record.life = 'creating';
  if (record.rejection) record.rejection.kept = true;
  editOrganisation(record, { status: 'INACTIEF' });
  for (const contact of record.contacts) if (contact.seen) contact.returning ??= { from: null };
}

/** Something new was accepted, so a sync is due now. */
export function markChanged({ progress }: OrganisationRecord, actor: string, now: Date, cause = progress.cause): void {
  progress.version += 1;
  progress.actor = actor;
  progress.cause = cause;
  progress.dueAt = now.toISOString();
  progress.attempts = 0;
  progress.stuck = false;
}

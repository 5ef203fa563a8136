/** The changes of a record with which sessions and keys end. They end in the transaction that stores it. */
import { managerUsernames } from './api-keys.js';
import { isActive } from './record-state.js';
import type { AccountRecord, OrganisationRecord } from './records.js';

/** The gateway is about to disable it, or it was just seen disabled or gone. */
export function isShutOut(account: AccountRecord, before: AccountRecord | undefined): boolean {
  if (account.disabledByGateway && !before?.disabledByGateway) return true;
  return !account.seen?.enabled && account.seen?.enabled !== before?.seen?.enabled;
}

/** Somebody may have lost the right to make keys here. */
export function mayEndKeys(record: OrganisationRecord, before: OrganisationRecord): boolean {
  if (!isActive(record)) return isActive(before);
  const managers = managerUsernames(record);
  return managerUsernames(before).some((username) => !managers.includes(username));
}

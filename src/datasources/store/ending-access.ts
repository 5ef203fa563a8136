/** Ends sessions and keys in the transaction that takes away what they rest on, so that they cannot come back with it. */
import { keepsKeys, type ApiKey } from '../../domain/api-keys.js';
import { isShutOut, mayEndKeys } from '../../domain/lost-access.js';
import { SYSTEM, type AccountRecord, type OrganisationRecord } from '../../domain/records.js';
import type { ApiKeyRows } from './api-keys.js';
import type { SessionRows } from './sessions.js';

interface Transaction {
  sessions: SessionRows;
  apiKeys: ApiKeyRows;
  account(username: string): Promise<AccountRecord | undefined>;
  revokeKeys(keys: ApiKey[], actor: string): Promise<void>;
}

interface Changed<Value> {
  record: Value;
  before: Value | undefined;
}

export async function endWithAccounts(tx: Transaction, changed: Changed<AccountRecord>[]): Promise<void> {
  const usernames = changed.flatMap(({ record, before }) => (isShutOut(record, before) ? record.username : []));
  if (usernames.length === 0) return;
  await tx.sessions.endFor(usernames);
  await tx.revokeKeys(await tx.apiKeys.madeBy(usernames), SYSTEM);
}

export async function endWithOrganisations(tx: Transaction, changed: Changed<OrganisationRecord>[]): Promise<void> {
  for (const { record, before } of changed) {
    if (!before || !mayEndKeys(record, before)) continue;
    for (const key of await tx.apiKeys.ofOrganisations([record.id])) {
      const maker = await tx.account(key.maker);
      if (!keepsKeys(maker?.seen ?? null, record)) await tx.revokeKeys([key], SYSTEM);
    }
  }
}

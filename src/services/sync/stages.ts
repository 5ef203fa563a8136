import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import { chunks } from '../../domain/lists.js';
import { accountsInvolved } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';

/** As many as are called at once, so that another organisation waits for a call or two. */
const SHARED_ACCOUNTS_A_STAGE = 4;

/** A part of a pass, with the accounts that stay locked for as long as it takes. */
export interface Stage {
  locked: string[];
  toRead: string[];
  /** The accounts of earlier stages. The last stage takes them as read, and leaves them alone. */
  finished: string[];
  /** Only the last one writes objects, the entity and mail. */
  isLast: boolean;
}

/**
 * A pass can take minutes. So accounts that other organisations need too go first, a few at a time, and only the
 * organisation's own are locked for the rest.
 */
export async function stagesOf(ledger: LedgerReader, record: OrganisationRecord, toRead: string[]): Promise<Stage[]> {
  const involved = accountsInvolved(record);
  const shared = await ledger.sharedAccounts(record.id, involved);
  const finished = shared.filter((username) => toRead.includes(username));
  const isOwn = (username: string) => !shared.includes(username);
  return [
    ...chunks(finished, SHARED_ACCOUNTS_A_STAGE).map((locked) => ({
      locked,
      toRead: locked,
      finished: [],
      isLast: false,
    })),
    { locked: involved.filter(isOwn), toRead: toRead.filter(isOwn), finished, isLast: true },
  ];
}

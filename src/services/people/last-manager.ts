/** An organisation keeps a manager who can sign in, unless an administrator decides otherwise. */
import type { AccountsApi } from '../../datasources/nextcloud/accounts.api.js';
import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import type { Account } from '../../domain/catalogue.js';
import { approvedContacts, canSignIn, isManager, usernameOf } from '../../domain/record-state.js';
import type { AccountRecord, ContactRecord, OrganisationRecord } from '../../domain/records.js';
import { visibleContact } from '../access/guards.js';
import { refusalOf, type Rights } from '../access/rights.js';
import type { Change } from '../changes/change.js';

const otherManagers = (record: OrganisationRecord, contact: ContactRecord) =>
  approvedContacts(record).flatMap((other) => (other !== contact && isManager(other) && usernameOf(other)) || []);

/** Accounts as Nextcloud has them now, by username; null for one that is gone. */
export type FreshAccounts = Map<string, Account | null>;

/** For a manager who is about to step down. An account may have been disabled since the last sweep. */
export async function readOtherManagers(
  ledger: LedgerReader,
  accounts: AccountsApi,
  rights: Rights,
  contactId: string,
): Promise<FreshAccounts> {
  const fresh: FreshAccounts = new Map();
  if (rights.may('removeLastManager')) return fresh;
  const { record, contact } = await visibleContact(ledger, rights, contactId);
  // A manager who removes another stays. A key is nobody who could.
  if (!isManager(contact) || !(rights.key || rights.contactIn(record) === contact)) return fresh;
  for (const account of await ledger.accounts(otherManagers(record, contact))) {
    const seen = await accounts.find(account.username);
    fresh.set(account.username, seen);
    if (canSignIn({ ...account, seen })) break;
  }
  return fresh;
}

export async function requireAnotherManager(
  { tx, rights }: Change,
  record: OrganisationRecord,
  contact: ContactRecord,
  fresh: FreshAccounts,
): Promise<void> {
  if (rights.may('removeLastManager') || !isManager(contact)) return;
  const others = await tx.accounts(otherManagers(record, contact));
  const counts = (account: AccountRecord) =>
    account.username === rights.actor || canSignIn({ ...account, seen: fresh.get(account.username) ?? null });
  if (!others.some(counts)) throw refusalOf('removeLastManager');
}

import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import type { PersonTraces } from '../../datasources/store/person-traces.js';
import { hasUseFor, stillHolds } from '../../domain/erasure/erasure.js';
import { isContactOf, termsOf, type Person } from '../../domain/erasure/person.js';
import { requesterName } from '../../domain/join-requests.js';
import { unique } from '../../domain/lists.js';
import { fullName } from '../../domain/person.js';
import { contactFields, usernameOf } from '../../domain/record-state.js';
import type { AccountRecord, OrganisationRecord } from '../../domain/records.js';
import { spellingsOfAddress } from '../../domain/sameness.js';

export interface Found {
  person: Person;
  /** Their accounts, as far as the ledger has them. */
  accounts: AccountRecord[];
  /** Accounts that have this address or username, and are known to be somebody else's. */
  others: string[];
  /** The records that name them. */
  records: OrganisationRecord[];
  /** Whether the gateway holds anything about them. */
  isKnown: boolean;
}

/**
 * Who an address stands for. `claimants` are accounts that merely show it, which anybody can bring about: they count
 * unless they are somebody else's in the ledger.
 */
export async function findPerson(
  ledger: LedgerReader,
  traces: Pick<PersonTraces, 'aliasesOf'>,
  address: string,
  claimants: string[],
): Promise<Found> {
  const ownAccounts = (await ledger.accountsOf([address])).map(({ username }) => username);
  const records = await ledger.organisationsMentioning([...spellingsOfAddress(address), ...ownAccounts]);
  const contacts = records.flatMap((record) =>
    record.contacts.filter((contact) => isContactOf({ address, ownAccounts }, contact)),
  );
  // A contact may have been given this address, while its account still is the former holder's.
  const joined = contacts.flatMap((contact) => (contact.link?.address === address && usernameOf(contact)) || []);

  const isOthers = async (name: string) => {
    if (ownAccounts.includes(name)) return false;
    const origin = (await ledger.account(name))?.origin ?? 'foreign';
    if (origin !== 'foreign' || (name !== address && (await ledger.accountsOf([name])).length > 0)) return true;
    return (
      !joined.includes(name) &&
      (await ledger.memberships([name])).some(({ contactId }) => !contacts.some(({ id }) => id === contactId))
    );
  };
  const own = async (names: string[]) => {
    const kept = [];
    for (const name of unique(names)) if (!(await isOthers(name))) kept.push(name);
    return kept;
  };
  const current = await own([address, ...ownAccounts, ...joined, ...claimants]);
  const aliases = await traces.aliasesOf([address, ...current]);
  const identifiers = await own([...current, ...aliases]);

  const accounts = await ledger.accounts(identifiers);
  const requests = records.flatMap(({ joinRequests = [] }) => joinRequests.filter((one) => one.address === address));
  const names = [
    ...contacts.flatMap((contact) => [contactFields(contact), contact.seen?.fields ?? []].flat().map(fullName)),
    ...requests.map(requesterName),
    ...accounts.flatMap(({ givenName, seen }) => [givenName ?? '', seen?.displayName ?? '']),
  ];
  const person = { address, ownAccounts, identifiers, names: unique(names).filter(Boolean) };
  const naming = await recordsNaming(ledger, person);
  return {
    person,
    accounts,
    others: unique([address, ...claimants]).filter((name) => !identifiers.includes(name)),
    records: naming,
    isKnown:
      aliases.length + accounts.length > 0 ||
      naming.some((record) => hasUseFor(record, person) || stillHolds(record, person)),
  };
}

/** More than name them: it goes by parts of texts. */
export const recordsNaming = (ledger: LedgerReader, person: Person) => ledger.organisationsMentioning(termsOf(person));

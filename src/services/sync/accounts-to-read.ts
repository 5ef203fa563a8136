import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import { unique } from '../../domain/lists.js';
import { simulate } from '../../domain/plan/effects.js';
import { pendingWrites } from '../../domain/plan/objects.js';
import { accountsInvolved, isActive, usernameOf } from '../../domain/record-state.js';
import type { OrganisationRecord } from '../../domain/records.js';
import type { ServerFacts } from '../../domain/situation.js';
import { subjectOf, type Step } from '../../domain/steps.js';
import { loadSituations } from './load-situations.js';

const ALWAYS_READ_UP_TO = 20;
const MOST_READ_AHEAD = 2;

const leavesStatusAlone = (step: Step) =>
  'contactId' in step || (step.kind === 'UPDATE_ORGANISATION' && !step.patch.status && !step.standing);

/** The first try of a change to contacts or to the organisation's details. */
function isSmallChange(record: OrganisationRecord): boolean {
  const writes = pendingWrites(record);
  return record.progress.attempts === 0 && writes.length > 0 && writes.every(leavesStatusAlone);
}

/** The accounts that a change to contacts is about. They can be read while the register is. */
export function accountsToReadAhead(record: OrganisationRecord): string[] {
  if (!isSmallChange(record)) return [];
  const changed = new Set(pendingWrites(record).map(subjectOf));
  const current = record.contacts.flatMap((contact) => (changed.has(contact.id) && usernameOf(contact)) || []);
  return unique([...current, ...record.formerAccounts]).slice(0, MOST_READ_AHEAD);
}

/**
 * No step is taken on an account that was not read just before. But one new phone number should not cost a read
 * of 500 accounts, nor a small change a read of all colleagues. In those cases only the accounts are read that
 * the ledger expects a step for. The sweep finds what changed in the others.
 */
export async function accountsToRead(
  ledger: LedgerReader,
  record: OrganisationRecord,
  facts: ServerFacts,
  thorough: boolean,
): Promise<string[]> {
  const involved = accountsInvolved(record);
  const members = unique([...facts.administrators, ...(record.entity?.members ?? [])]);
  const others = members.filter((username) => !involved.includes(username));
  const known = new Set((await ledger.accounts(others)).map(({ username }) => username));
  const neverRead = others.filter((username) => !known.has(username));

  const losesAccess = !isActive(record) && (record.progress.revoking || record.life !== 'present');
  const readsAll = involved.length <= ALWAYS_READ_UP_TO && !isSmallChange(record);
  if (thorough || losesAccess || readsAll) return [...involved, ...neverRead];

  const situations = structuredClone(await loadSituations(ledger, [record], facts));
  const steps = [...situations.flatMap((situation) => simulate(situation, new Date())), ...record.progress.unconfirmed];
  const subjects = new Set([...steps.map(subjectOf), ...record.formerAccounts]);
  for (const { id, link, approved } of record.contacts) {
    if (link && (subjects.has(id) || link.standing === 'named' || link.address !== approved?.address))
      subjects.add(link.username);
  }
  return [...involved.filter((username) => subjects.has(username)), ...neverRead];
}

/**
 * When access was last taken away. Values alone cannot tell: an organisation that was activated and switched off
 * again looks as it did before. These are times and not counts, so that they still go up after a restore.
 */
import { contactFields, currentContacts, isActive, rolesOf } from './record-state.js';
import type { OrganisationRecord, Withdrawals } from './records.js';
import { addressOf } from './sameness.js';
import { shortDigest } from './versions.js';

const MAX_PEOPLE = 500;

/** Too short to tell who it was. */
export const withdrawalKey = (address: string) => shortDigest(address, 5);

export const lastWithdrawal = ({ status = 0, deelnemers = 0, unknown = 0, people = {} }: Withdrawals = {}) =>
  Math.max(status, deelnemers, unknown, ...Object.values(people));

export const withdrawalFrom = ({ withdrawals }: OrganisationRecord, address: string | null) =>
  (address !== null && withdrawals?.people?.[withdrawalKey(address)]) || 0;

/** Later than any that an export can hold, also where the clock of another replica was ahead. */
const timeFor = (record: OrganisationRecord, now: Date) =>
  Math.max(now.getTime(), lastWithdrawal(record.withdrawals) + 1);

/** Every change of a record passes here as it is stored, whether the API or the register made it. */
export function noteWithdrawals(record: OrganisationRecord, before: OrganisationRecord, now: Date): void {
  const isSwitchedOff = isActive(before) && !isActive(record);
  const losers = addressesThatLost(record, before);
  if (!isSwitchedOff && losers.length === 0) return;

  const at = timeFor(record, now);
  const withdrawals = (record.withdrawals ??= {});
  if (isSwitchedOff) withdrawals.status = at;
  if (losers.length === 0) return;
  const people = {
    ...withdrawals.people,
    ...Object.fromEntries(losers.map((address) => [withdrawalKey(address), at])),
  };
  const newestFirst = Object.entries(people).sort(([, a], [, b]) => b - a);
  withdrawals.people = Object.fromEntries(newestFirst.slice(0, MAX_PEOPLE));
  const forgotten = newestFirst[MAX_PEOPLE];
  if (forgotten) withdrawals.unknown = Math.max(withdrawals.unknown ?? 0, forgotten[1]);
}

/** A backup does not know what was taken away after it was made. */
export function assumeWithdrawals(record: OrganisationRecord, now: Date): void {
  record.withdrawals = { ...record.withdrawals, unknown: timeFor(record, now) };
}

export function noteDeelnemerLeft(record: OrganisationRecord, now: Date): void {
  record.withdrawals = { ...record.withdrawals, deelnemers: timeFor(record, now) };
}

/** An export of the source leads to the target, and must not bring back whom the source let go. */
export function inheritWithdrawals(target: OrganisationRecord, { withdrawals }: OrganisationRecord): void {
  if (withdrawals?.unknown) {
    const unknown = Math.max(withdrawals.unknown, target.withdrawals?.unknown ?? 0);
    target.withdrawals = { ...target.withdrawals, unknown };
  }
  if (!withdrawals?.people) return;
  const people = { ...withdrawals.people };
  for (const [key, at] of Object.entries(target.withdrawals?.people ?? {}))
    people[key] = Math.max(at, people[key] ?? 0);
  target.withdrawals = { ...target.withdrawals, people };
}

/** An older export still cannot bring an erased person back, but nothing here stands for them any more. */
export function forgetWithdrawal({ withdrawals }: OrganisationRecord, address: string): void {
  const at = withdrawals?.people?.[withdrawalKey(address)];
  if (!at) return;
  withdrawals.unknown = Math.max(withdrawals.unknown ?? 0, at);
  delete withdrawals.people?.[withdrawalKey(address)];
}

/** Of the contacts that are gone, have another address, or have lost a role. */
function addressesThatLost(record: OrganisationRecord, before: OrganisationRecord): string[] {
  const remaining = new Map(currentContacts(record).map((contact) => [contact.id, contact]));
  return currentContacts(before).flatMap((old) => {
    const contact = remaining.get(old.id);
    if (!old.approved) return contact ? [] : (addressOf(contactFields(old).email) ?? []);
    const { address, roles } = old.approved;
    const hasKeptAll = contact?.approved?.address === address && roles.every((role) => rolesOf(contact).includes(role));
    return hasKeptAll ? [] : (address ?? []);
  });
}

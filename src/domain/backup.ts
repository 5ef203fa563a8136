/**
 * A ledger from a backup does not know what happened since. Whatever it was about to give may have been given and
 * taken back, and whatever it disabled since looks like an administrator's doing.
 */
import type { Account } from './catalogue.js';
import { approveAddress, forgetContact, suspendContact, withdrawAddedRoles } from './contact-edits.js';
import { approveStatus, markChanged } from './edits.js';
import { unique } from './lists.js';
import { foreignAccount } from './new-records.js';
import { approvedContacts, contactFields, hasMoved, isManaged, isManager, usernameOf } from './record-state.js';
import { SYSTEM, type AccountRecord, type ContactRecord, type OrganisationRecord } from './records.js';
import { addressOf } from './sameness.js';
import { groupsFor, membershipsOf, type Situation } from './situation.js';
import { assumeWithdrawals } from './withdrawals.js';

/** Makes a record safe to go on from. Gives what was accepted before the backup and is now withdrawn, in words. */
export function distrustOrganisation(record: OrganisationRecord, now: Date): string[] {
  const withdrawn = [...withdrawActivation(record), ...record.contacts.flatMap((one) => withdrawFrom(record, one))];
  // A link may have been used or replaced since. The sync mails a new one where one is still needed.
  for (const contact of record.contacts) if (!contact.invitation?.accepted) contact.invitation = null;
  assumeWithdrawals(record, now);
  // It may have been approved since.
  if (record.rejection) record.rejection.kept = true;
  record.progress.untouched = false;
  record.progress.recheck = 'register';
  markChanged(record, SYSTEM, now, 'staff');
  return withdrawn;
}

function withdrawActivation(record: OrganisationRecord): string[] {
  if (record.pending.status !== 'ACTIEF') return [];
  const stored = record.seen?.fields.status ?? 'CONCEPT';
  if (stored === 'ACTIEF') return [];
  delete record.pending.status;
  approveStatus(record, stored);
  return ['its activation'];
}

function withdrawFrom(record: OrganisationRecord, contact: ContactRecord): string[] {
  const { id, life, seen, approved } = contact;
  if (life === 'deleting' || !approved) return [];
  if (!seen) {
    // Without its contacts a registration would be lost, and one that is not active lets nobody in.
    if (isUnwrittenRegistration(record)) return [];
    return [withdrawContact(record, contact)];
  }
  const withdrawn = withdrawAddedRoles(record, contact) ? [`more roles for contact ${id}`] : [];
  const address = addressOf(seen.fields.email);
  if (contact.pending.email === undefined || address === approved.address) return withdrawn;
  delete contact.pending.email;
  // The stored address was replaced or rejected, and may never have been approved. So it is held.
  approveAddress(contact, null, false);
  return [...withdrawn, `another address for contact ${id}`];
}

export const isUnwrittenRegistration = ({ life, seen }: OrganisationRecord) => life === 'creating' && seen === null;

/**
 * A registration that waited in the backup turns out to have been written since. Writing its contacts again would
 * bring back those that were removed, and the roles that were taken. Gives what is withdrawn, in words.
 */
export function withdrawRegistration(record: OrganisationRecord, storedIds: string[]): string[] {
  const unwritten = approvedContacts(record).filter(({ seen }) => !seen);
  const absent = unwritten.filter(({ id }) => !storedIds.includes(id));
  for (const contact of unwritten) Object.assign(contact, { pending: {}, sent: {} });
  return absent.map((contact) => withdrawContact(record, contact));
}

function withdrawContact(record: OrganisationRecord, contact: ContactRecord): string {
  forgetContact(record, contact);
  return `adding contact ${contact.approved?.address ?? contact.id}`;
}

/** An account that was about to be made may exist, and be in use. Adopting is what takes that over. */
export function dropClaim(record: OrganisationRecord, username: string): void {
  for (const contact of record.contacts) if (contact.link?.username === username) contact.link = null;
  record.ownMembers = record.ownMembers.filter((member) => member !== username);
}

/** Until `recheckAccount` knows better, a managed account that turns out disabled was disabled by the gateway. */
export function distrustAccount(account: AccountRecord): void {
  if (account.origin === 'claimed') Object.assign(account, foreignAccount(account.username, null));
  else if (isManaged(account) && account.seen?.enabled)
    Object.assign(account, { disabledByGateway: true, disablingAssumed: true });
}

/**
 * Only the ledger holds a suspension, but it leaves a mark: the contact still names its account, which is neither a
 * member nor its owner any more. Gives the contacts that are suspended again for that.
 */
export function recoverSuspensions(record: OrganisationRecord): ContactRecord[] {
  const marked = approvedContacts(record).filter((contact) => {
    const [{ link, seen, suspended }, username] = [contact, usernameOf(contact)];
    if (suspended || !link?.announced || username === null || hasMoved(record, contact)) return false;
    return (
      seen?.username === username && seen.owner !== username && record.entity?.members.includes(username) === false
    );
  });
  for (const contact of marked) suspendContact(record, contact);
  return marked;
}

/** At the first whole reading of the register after a restore. */
export function recheckOrganisation(record: OrganisationRecord): void {
  record.progress.recheck = 'accounts';
  // Ownership may have been transferred since.
  const owner = approvedContacts(record).find((contact) => contact.link?.username === record.seen?.owner);
  if (owner && isManager(owner)) record.ownerContactId = owner.id;
}

/** At the first reading after a restore, once the register has been read. */
export function recheckAccount(situation: Situation, account: AccountRecord, seen: Account): void {
  // Its holder has followed a link since, and may have proven another address.
  if (seen.email !== null) Object.assign(account, { mayReceivePassword: false, pendingEmail: null });
  // Disabled although it has an active organisation: somebody meant that.
  const isWanted = membershipsOf(situation, account.username).some(({ active }) => active);
  if (account.disablingAssumed && isWanted && !situation.organisation.pending.status) account.disabledByGateway = false;
  delete account.disablingAssumed;
  if (isManaged(account)) return;
  // The groups of roles that are held again are the gateway's to take, until those are approved again.
  const contacts = situation.organisation.contacts.filter((contact) => usernameOf(contact) === account.username);
  account.grantedGroups = unique([...account.grantedGroups, ...groupsFor(situation, contacts.map(contactFields))]);
}

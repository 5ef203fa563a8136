import { isEmpty } from '../json.js';
import { approvedContacts, hasMoved, isActive, organisationFields, takesPasswordFrom } from '../record-state.js';
import type { AccountRecord, ContactRecord, Invitation, OrganisationRecord } from '../records.js';
import { addressOf } from '../sameness.js';
import { accountExists, type Situation } from '../situation.js';
import { standingChange } from '../standing.js';
import type { MailStep } from '../steps.js';

export function planMail(situation: Situation): MailStep[] {
  const { organisation } = situation;
  if (!isActive(organisation) || organisation.life !== 'present' || isStatusOnItsWay(organisation)) return [];
  if (organisation.merge) return [];
  const contacts = approvedContacts(organisation).filter(({ suspended }) => !suspended);
  const forContacts = contacts.flatMap((contact) => mailFor(situation, contact) ?? []);
  if (organisation.activationAnnounced) return forContacts;

  const firstContact = contacts.find(({ approved }) => approved?.address)?.approved?.address ?? null;
  return [
    { kind: 'MAIL_ACTIVATION', address: addressOf(organisationFields(organisation).email) ?? firstContact },
    ...forContacts,
  ];
}

const isStatusOnItsWay = (record: OrganisationRecord) =>
  record.seen?.standing ? !isEmpty(standingChange(record)) : record.pending.status !== undefined;

/** What a link to this contact's address would be for, if anything. */
export function invitationPurpose(
  { link, approved }: ContactRecord,
  account: AccountRecord,
): Invitation['purpose'] | null {
  if (!link || link.standing === 'named' || link.standing === 'lost' || !approved) return null;
  if (link.address !== approved.address) return link.standing === 'member' ? 'address' : null;
  if (takesPasswordFrom(account, approved.address)) return 'password';
  return link.standing === 'invited' ? 'join' : null;
}

function mailFor(situation: Situation, contact: ContactRecord): MailStep | null {
  const { organisation, accounts, unread } = situation;
  const { id: contactId, link, invitation } = contact;
  const address = contact.approved?.address;
  const account = link && accounts.get(link.username);
  if (!address || !account || contact.life !== 'present' || hasMoved(organisation, contact)) return null;
  if (!accountExists(situation, link.username) || unread.has(link.username)) return null;
  // An account that signs in before it has joined lands in OpenRegister's default organisation for good.
  const isReady = account.seen?.enabled && organisation.entity?.members.includes(link.username);
  if (link.standing === 'member' && !isReady) return null;

  const purpose = invitationPurpose(contact, account);
  if (purpose) return invitation ? null : { kind: 'MAIL_INVITATION', contactId, address, purpose };
  return link.standing === 'member' && !link.announced ? { kind: 'MAIL_MEMBERSHIP', contactId, address } : null;
}

import type { Role } from '../catalogue.js';
import { approvedContacts, findContact, rolesOf, usernameOf } from '../record-state.js';
import type { OrganisationRecord } from '../records.js';

/** Who gets what in the target of a merge, read from the target before and after it. */

export interface Gain {
  contactId: string;
  address: string;
  username: string | null;
  roles: Role[];
  /** They were no member before. */
  getsIn: boolean;
}

export function gainsBetween(before: OrganisationRecord, after: OrganisationRecord): Gain[] {
  return approvedContacts(after).flatMap((contact) => {
    const earlier = findContact(before, contact.id);
    const username = usernameOf(contact);
    const getsIn = !earlier || usernameOf(earlier) !== username;
    const roles = rolesOf(contact).filter((role) => getsIn || !rolesOf(earlier).includes(role));
    if (contact.suspended || (!getsIn && roles.length === 0)) return [];
    return {
      contactId: contact.id,
      address: contact.approved?.address ?? username ?? contact.id,
      username,
      roles,
      getsIn,
    };
  });
}

/** Those of the target's own people who are suspended because they were in the source. */
export const suspendedBetween = (before: OrganisationRecord, after: OrganisationRecord) =>
  approvedContacts(before).filter(({ id, suspended }) => !suspended && findContact(after, id)?.suspended);

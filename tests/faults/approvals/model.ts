/** Who has an approved reason for access, by docs/rules.md. It knows neither the gateway's code nor its ledger. */
import type { Role } from '../../../src/client/index.js';

export interface Contact {
  id: string;
  /** Null for a stranger: one who was written into the register, and is not approved. */
  address: string | null;
  roles: Role[];
  /** `asked` and `vouched` last until the gateway gets to look for the account. */
  consent: 'asked' | 'vouched' | 'joined' | 'invited';
}

export interface Organisation {
  id: string;
  active: boolean;
  deleted: boolean;
  /** The first one is left alone, so that no default makes another contact a manager. */
  contacts: Contact[];
}

export interface Reason {
  organisationId: string;
  active: boolean;
  groups: string[];
}

export const groupOf = (role: string) => role.toLowerCase().replace('_', '-');

export const stranger = (id: string): Contact => ({ id, address: null, roles: [], consent: 'asked' });

export function approveAddress(contact: Contact, address: string, { vouched }: { vouched: boolean }): void {
  if (contact.address !== address) Object.assign(contact, { address, consent: vouched ? 'vouched' : 'asked' });
}

export function keepRoles(contact: Contact, stays: (role: Role) => boolean): void {
  contact.roles = contact.roles.filter(stays);
}

export function dropContact(organisation: Organisation, contact: Contact): void {
  organisation.contacts = organisation.contacts.filter((other) => other !== contact);
}

export function markDeleted(organisation: Organisation): void {
  Object.assign(organisation, { deleted: true, active: false });
}

export class Approvals {
  organisations: Organisation[] = [];
  /** People whose account was there before they became a contact elsewhere. Any other address is used once. */
  readonly shared = new Set<string>();
  readonly administrators = new Set<string>();
  /** As `contact address`: consent that a restored ledger may have forgotten, and finds again by adopting. */
  readonly earlierConsent = new Set<string>();
  /** What was written in the register, and counts once the gateway has read it. */
  private readonly unread: { organisation: Organisation; contact?: Contact; effect: () => void }[] = [];

  reasonsOf(address: string): Reason[] {
    return this.organisations.flatMap(({ id, active, contacts }) =>
      contacts
        .filter((contact) => contact.address === address && contact.consent === 'joined')
        .map(({ roles }) => ({ organisationId: id, active, groups: roles.map(groupOf) })),
    );
  }

  /** A change that is accepted meanwhile comes first, since what the register took away stays away. */
  onceRead(organisation: Organisation, effect: () => void, contact?: Contact): void {
    this.unread.push({ organisation, contact, effect });
  }

  get unreadWrite(): { organisation: Organisation; contact?: Contact } | undefined {
    return this.unread.at(-1);
  }

  isUnread(organisation: Organisation): boolean {
    return this.unread.some((write) => write.organisation === organisation);
  }

  /** The gateway has read this organisation. */
  read(organisation: Organisation): void {
    for (const write of this.unread.filter((each) => each.organisation === organisation)) {
      this.unread.splice(this.unread.indexOf(write), 1);
      write.effect();
    }
    if (organisation.deleted) return;
    for (const contact of organisation.contacts) contact.consent = this.consentOf(contact);
  }

  private consentOf({ id, address, consent }: Contact): Contact['consent'] {
    if (address === null || consent === 'joined' || consent === 'invited') return consent;
    if (!this.shared.has(address) || this.earlierConsent.has(`${id} ${address}`)) return 'joined';
    return consent === 'vouched' && !this.administrators.has(address) ? 'joined' : 'invited';
  }
}

import type { SignedIn } from '../../datasources/nextcloud/admin-ranges.js';
import { actorOf, type ApiKey } from '../../domain/api-keys.js';
import { ADMINISTRATORS_GROUP } from '../../domain/catalogue.js';
import { forbidden, RequestError } from '../../domain/errors.js';
import { currentContacts, isActive, isManager, usernameOf } from '../../domain/record-state.js';
import { ANONYMOUS, type Membership, type OrganisationRecord } from '../../domain/records.js';
import { PERMISSIONS, type KeyStanding, type Permission, type PersonStanding, type Standing } from './permissions.js';

const NAMES: Record<PersonStanding, string> = {
  anyone: 'anyone',
  contact: "the organisation's contacts",
  manager: "the organisation's ORGANISATIE_BEHEERDER",
  reviewer: 'reviewers',
  administrator: 'administrators',
};

const holdersOf = (permission: Permission): readonly Standing[] => PERMISSIONS[permission].who;

export function refusalOf(permission: Permission): RequestError {
  const people = holdersOf(permission).flatMap((who) => (who in NAMES ? NAMES[who as PersonStanding] : []));
  return forbidden(`Only ${new Intl.ListFormat('en-GB').format(people)} can ${PERMISSIONS[permission].toDo}.`);
}

const standingOf = ({ organisationId, access }: ApiKey): KeyStanding =>
  organisationId === null ? 'catalogueKey' : access === 'WRITE' ? 'writeKey' : 'readKey';

/** One caller, held against the table of permissions. */
export class Rights {
  static readonly ANONYMOUS = new Rights(null, [], null);

  private readonly everywhere: Standing[] = ['anyone'];
  private readonly contactOf: string[];
  private readonly managerOf: string[];

  constructor(
    readonly account: SignedIn | null,
    memberships: Membership[],
    reviewerGroup: string | null,
    readonly key: ApiKey | null = null,
  ) {
    if (account?.groups.includes(ADMINISTRATORS_GROUP)) this.everywhere.push('administrator');
    if (account?.groups.some((group) => group === reviewerGroup)) this.everywhere.push('reviewer');
    const active = memberships.filter((membership) => membership.active);
    this.contactOf = active.map(({ organisationId }) => organisationId);
    this.managerOf = active
      .filter(({ roles }) => roles.includes('ORGANISATIE_BEHEERDER'))
      .map(({ organisationId }) => organisationId);
  }

  static ofKey(key: ApiKey): Rights {
    return new Rights(null, [], null, key);
  }

  /** Somebody is signed in, or has sent a key. */
  get isKnown(): boolean {
    return this.account !== null || this.key !== null;
  }

  get actor(): string {
    if (this.key) return actorOf(this.key);
    return this.account?.username ?? ANONYMOUS;
  }

  /** Equal for two requests that must get the same answers. */
  get identity(): unknown {
    return [this.account?.username, this.key?.id, this.everywhere, this.contactOf, this.managerOf];
  }

  /** The organisations in which the caller has this permission; null for all. */
  reach(permission: Permission): string[] | null {
    const holders = holdersOf(permission);
    if (this.key) {
      if (!holders.includes(standingOf(this.key))) return [];
      return this.key.organisationId === null || holders.includes('anyone') ? null : [this.key.organisationId];
    }
    if (this.everywhere.some((standing) => holders.includes(standing))) return null;
    if (holders.includes('contact')) return this.contactOf;
    return holders.includes('manager') ? this.managerOf : [];
  }

  /** Without an organisation: in all of them. */
  may(permission: Permission, organisationId?: string): boolean {
    return this.reach(permission)?.some((id) => id === organisationId) ?? true;
  }

  /** For a write, the record in its transaction decides: the caller may have lost the role a moment ago. */
  mayIn(permission: Permission, record: OrganisationRecord): boolean {
    if (this.may(permission)) return true;
    if (this.key) return isActive(record) && this.may(permission, record.id);
    const own = this.contactIn(record);
    if (!own) return false;
    const holders = holdersOf(permission);
    return holders.includes('contact') || (holders.includes('manager') && isManager(own));
  }

  contactIn(record: OrganisationRecord) {
    if (!isActive(record) || !this.contactOf.includes(record.id)) return undefined;
    return currentContacts(record).find(
      (contact) => !contact.suspended && usernameOf(contact) === this.account?.username,
    );
  }

  requireIn(permission: Permission, record: OrganisationRecord): void {
    if (!this.mayIn(permission, record)) throw this.refusal(permission);
  }

  /** Refuses what can be refused before the organisation is known. `requireIn` does the rest. */
  requireUpFront(permission: Permission): void {
    if (this.may(permission)) return;
    if (this.key && this.reach(permission)?.length === 0) throw this.refusal(permission);
    if (!this.isKnown) throw new RequestError('UNAUTHENTICATED', 'Sign in with your Nextcloud account.');
    const dependsOnOrganisation = holdersOf(permission).some((who) => who === 'contact' || who === 'manager');
    if (!dependsOnOrganisation) throw this.refusal(permission);
  }

  private refusal(permission: Permission): RequestError {
    if (this.key) return forbidden(`This API key cannot ${PERMISSIONS[permission].toDo}.`);
    const refusal = refusalOf(permission);
    if (!this.account?.outsideAdminRanges) return refusal;
    return forbidden(`${refusal.message} Your address is outside Nextcloud's allowed_admin_ranges.`);
  }
}

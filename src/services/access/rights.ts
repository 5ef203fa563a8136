import type { SignedIn } from '../../datasources/nextcloud/admin-ranges.js';
import { ADMINISTRATORS_GROUP } from '../../domain/catalogue.js';
import { forbidden, RequestError } from '../../domain/errors.js';
import { currentContacts, isActive, isManager, usernameOf } from '../../domain/record-state.js';
import { ANONYMOUS, type Membership, type OrganisationRecord } from '../../domain/records.js';
import { PERMISSIONS, type Permission, type Standing } from './permissions.js';

const NAMES: Record<Standing, string> = {
  anyone: 'anyone',
  contact: "the organisation's contacts",
  manager: "the organisation's ORGANISATIE_BEHEERDER",
  reviewer: 'reviewers',
  administrator: 'administrators',
};

const holdersOf = (permission: Permission): readonly Standing[] => PERMISSIONS[permission].who;

export function refusalOf(permission: Permission): RequestError {
  const holders = new Intl.ListFormat('en-GB').format(holdersOf(permission).map((standing) => NAMES[standing]));
  return forbidden(`Only ${holders} can ${PERMISSIONS[permission].toDo}.`);
}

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
  ) {
    if (account?.groups.includes(ADMINISTRATORS_GROUP)) this.everywhere.push('administrator');
    if (account?.groups.some((group) => group === reviewerGroup)) this.everywhere.push('reviewer');
    const active = memberships.filter((membership) => membership.active);
    this.contactOf = active.map(({ organisationId }) => organisationId);
    this.managerOf = active
      .filter(({ roles }) => roles.includes('ORGANISATIE_BEHEERDER'))
      .map(({ organisationId }) => organisationId);
  }

  get actor(): string {
    return this.account?.username ?? ANONYMOUS;
  }

  /** Equal for two requests that must get the same answers. */
  get identity(): unknown {
    return [this.account?.username, this.everywhere, this.contactOf, this.managerOf];
  }

  /** The organisations in which the caller has this permission; null for all. */
  reach(permission: Permission): string[] | null {
    const holders = holdersOf(permission);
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
    const own = this.contactIn(record);
    if (!own) return false;
    const holders = holdersOf(permission);
    return holders.includes('contact') || (holders.includes('manager') && isManager(own));
  }

  contactIn(record: OrganisationRecord) {
    if (!isActive(record) || !this.contactOf.includes(record.id)) return undefined;
    return currentContacts(record).find((contact) => usernameOf(contact) === this.account?.username);
  }

  requireIn(permission: Permission, record: OrganisationRecord): void {
    if (!this.mayIn(permission, record)) throw this.refusal(permission);
  }

  /** Refuses what can be refused before the organisation is known. `requireIn` does the rest. */
  requireUpFront(permission: Permission): void {
    if (this.may(permission)) return;
    if (!this.account) throw new RequestError('UNAUTHENTICATED', 'Sign in with your Nextcloud account.');
    const dependsOnOrganisation = holdersOf(permission).some((who) => who === 'contact' || who === 'manager');
    if (!dependsOnOrganisation) throw this.refusal(permission);
  }

  private refusal(permission: Permission): RequestError {
    const refusal = refusalOf(permission);
    if (!this.account?.outsideAdminRanges) return refusal;
    return forbidden(`${refusal.message} Your address is outside Nextcloud's allowed_admin_ranges.`);
  }
}

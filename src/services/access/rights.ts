import { ADMINISTRATORS_GROUP, type Account } from '../../domain/catalogue.js';
import { forbidden, RequestError } from '../../domain/errors.js';
import { currentContacts, isActive, isManager, usernameOf } from '../../domain/record-state.js';
import type { Membership, OrganisationRecord } from '../../domain/records.js';

/** What a caller may do. It rests on their contacts in active organisations, never on a role's group. */
export class Rights {
  static readonly ANONYMOUS = new Rights(null, [], null);

  readonly admin: boolean;
  /** Administrators and reviewers, who read everything. */
  readonly staff: boolean;
  readonly memberOf: string[];
  readonly managerOf: string[];

  constructor(
    readonly account: Account | null,
    memberships: Membership[],
    reviewerGroup: string | null,
  ) {
    const groups = account?.groups ?? [];
    const active = memberships.filter((membership) => membership.active);
    this.admin = groups.includes(ADMINISTRATORS_GROUP);
    this.staff = this.admin || (reviewerGroup !== null && groups.includes(reviewerGroup));
    this.memberOf = active.map(({ organisationId }) => organisationId);
    this.managerOf = active
      .filter(({ roles }) => roles.includes('ORGANISATIE_BEHEERDER'))
      .map(({ organisationId }) => organisationId);
  }

  get actor(): string {
    return this.account?.username ?? 'anonymous';
  }

  seesInside(organisationId: string): boolean {
    return this.staff || this.memberOf.includes(organisationId);
  }

  seesEventsOf(organisationId: string): boolean {
    return this.staff || this.managerOf.includes(organisationId);
  }

  /** For a write, the record in its transaction decides: the caller may have lost the role a moment ago. */
  manages(record: OrganisationRecord): boolean {
    const own = this.contactIn(record);
    return this.admin || (own !== undefined && isManager(own));
  }

  contactIn(record: OrganisationRecord) {
    if (!this.account || !isActive(record) || !this.memberOf.includes(record.id)) return undefined;
    const { username } = this.account;
    return currentContacts(record).find((contact) => usernameOf(contact) === username);
  }

  requireSignIn(): void {
    if (!this.account) throw new RequestError('UNAUTHENTICATED', 'Sign in with your Nextcloud account.');
  }

  requireStaff(toDo: string): void {
    this.requireSignIn();
    if (!this.staff) throw forbidden(`Only administrators and reviewers can ${toDo}.`);
  }

  requireAdministrator(toDo: string): void {
    this.requireSignIn();
    if (!this.admin) throw forbidden(`Only administrators can ${toDo}.`);
  }
}

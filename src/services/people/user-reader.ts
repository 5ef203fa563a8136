import { all, then, type MaybePromise } from '../../datasources/cache/loaders.js';
import type { AccountsApi } from '../../datasources/nextcloud/accounts.api.js';
import { unique } from '../../domain/lists.js';
import type { RoleGroups } from '../../domain/roles.js';
import { compareNames } from '../../domain/search.js';
import { userView, type ContactView, type OrganisationView, type UserView } from '../../domain/views.js';
import { ifVisible } from '../access/guards.js';
import type { Caller } from '../access/caller.js';

const present = <Item>(items: (Item | null)[]) => items.filter((item) => item !== null);

/** Accounts, as far as a caller may see them. */
export class UserReader {
  private readonly roleGroups: string[];

  constructor(
    private readonly accounts: AccountsApi,
    roleGroups: RoleGroups,
    private readonly reviewerGroup: string | null,
  ) {
    this.roleGroups = Object.values(roleGroups);
  }

  /** The ledger knows the gateway's own writes at once; the sign-in knows best that the account works. */
  async viewer({ rights: { account }, loaders }: Caller): Promise<UserView | null> {
    if (!account) return null;
    const { view } = await loaders.user(account.username);
    const signedIn = userView(account, view?.managed ?? false);
    if (!view?.managed || signedIn.admin) return signedIn;
    const isRoleGroup = (group: string) => this.roleGroups.includes(group);
    const groups = [...view.groups.filter(isRoleGroup), ...account.groups.filter((group) => !isRoleGroup(group))];
    return { ...view, enabled: true, groups: groups.sort(), lastLogin: signedIn.lastLogin ?? view.lastLogin };
  }

  async user(caller: Caller, username: string): Promise<UserView | null> {
    const view = await this.known(caller, username);
    if (view || !caller.rights.may('seeAllAccounts')) return view;
    const account = await this.accounts.find(username);
    return account && userView(account, false);
  }

  /** Of the accounts that the ledger has, so without a call to Nextcloud. */
  async known(caller: Caller, username: string): Promise<UserView | null> {
    const { rights, loaders } = caller;
    if (!rights.isKnown) return null;
    if (username.toLowerCase() === rights.account?.username.toLowerCase()) return this.viewer(caller);
    const view = (await loaders.user(username)).view ?? (await loaders.user(username.toLowerCase())).view;
    if (!view || rights.may('seeAllAccounts')) return view;
    const isContact = (await loaders.memberships(view.username)).some(({ organisationId: id }) =>
      rights.may('seeInside', id),
    );
    return isContact || (rights.may('seeKnownAccounts') && !view.admin) ? view : null;
  }

  /** A contact is only ever reached by those who may see inside its organisation. */
  ofContact({ loaders }: Caller, { username }: ContactView): MaybePromise<UserView | null> {
    return username === null ? null : then(loaders.user(username), ({ view }) => view);
  }

  ownerOf(caller: Caller, organisation: OrganisationView): MaybePromise<UserView | null> {
    const { ownerUsername, contacts } = organisation;
    if (ownerUsername === null) return null;
    const maySeeAdministrator =
      caller.rights.may('seeAllAccounts') || contacts.some(({ username }) => username === ownerUsername);
    return then(caller.loaders.user(ownerUsername), ({ view }) => (view?.admin && !maySeeAdministrator ? null : view));
  }

  membersOf(caller: Caller, organisation: OrganisationView): MaybePromise<UserView[]> {
    const members = caller.counted(organisation.entity?.members ?? []);
    return then(all(members.map((username) => caller.loaders.user(username))), (users) =>
      present(users.map(({ view }) => view)).filter(({ admin }) => !admin || caller.rights.may('seeAllAccounts')),
    );
  }

  groupsOf({ rights }: Caller, { username, groups }: UserView): string[] {
    const seesAll = rights.may('seeAllAccounts') || rights.account?.username === username;
    return seesAll ? groups : groups.filter((group) => this.roleGroups.includes(group));
  }

  isReviewer(caller: Caller, user: UserView): boolean {
    return this.groupsOf(caller, user).some((group) => group === this.reviewerGroup);
  }

  async contactsOf(caller: Caller, user: UserView): Promise<ContactView[]> {
    const organisations = await this.organisationsOf(caller, user);
    return organisations.flatMap(({ contacts }) => contacts.filter(({ username }) => username === user.username));
  }

  async organisationsOf(caller: Caller, { username }: UserView): Promise<OrganisationView[]> {
    const memberships = await caller.loaders.memberships(username);
    const ids = unique(memberships.map(({ organisationId }) => organisationId));
    const visible = caller.counted(ids.filter((id) => caller.rights.may('seeInside', id)));
    const views = await all(visible.map((id) => caller.loaders.organisation(id)));
    return present(views.map((view) => ifVisible(caller, view))).sort((a, b) => compareNames(a.naam, b.naam));
  }
}

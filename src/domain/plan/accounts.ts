import type { Account } from '../catalogue.js';
import { unique } from '../lists.js';
import { digestOfManager } from '../person.js';
import { contactUsernames, findContact, isDeleted, isManaged, usernameOf } from '../record-state.js';
import type { AccountRecord, Membership } from '../records.js';
import { accountExists, groupsFor, isUntouchable, membershipsOf, nameFor, type Situation } from '../situation.js';
import { subjectOf, takesAccessAway, type Step } from '../steps.js';

export function planAccounts(situation: Situation): Step[] {
  const { organisation, accounts, unread } = situation;
  const current = contactUsernames(organisation);
  return unique([...current, ...organisation.formerAccounts]).flatMap((username) => {
    const account = accounts.get(username);
    if (!account || unread.has(username) || isUntouchable(situation, account)) return [];
    const memberships = membershipsOf(situation, username);
    if (account.origin === 'claimed') {
      return current.includes(username) && !isDeleted(organisation) ? [creation(situation, account, memberships)] : [];
    }
    if (!account.seen) return [];
    return [
      ...planAccess(situation, account, account.seen, memberships),
      ...planDetails(situation, account, account.seen),
    ];
  });
}

/** Forgets the accounts that were let go and have nothing left to lose. An administrator's waits until it is none. */
export function forgetFormerAccounts(situation: Situation): void {
  const { organisation, accounts, unread } = situation;
  const unfinished = new Set(planAccounts(situation).map(subjectOf));
  organisation.formerAccounts = organisation.formerAccounts.filter((username) => {
    const account = accounts.get(username);
    const due = account?.seen ? planAccess(situation, account, account.seen, membershipsOf(situation, username)) : [];
    return unread.has(username) || unfinished.has(username) || due.some(takesAccessAway);
  });
}

const grants = ({ active, proven }: Membership) => active && proven;

/** An account that can sign in holds the groups of its active organisations; a disabled one, of all. */
const counting = (memberships: Membership[], canSignIn: boolean) =>
  memberships.filter(({ active }) => active || !canSignIn);

function creation(situation: Situation, { username, givenName }: AccountRecord, memberships: Membership[]): Step {
  // It is born enabled, but nobody knows its password, so it can have the groups of the state that it is going to.
  const groups = groupsFor(situation, counting(memberships, memberships.some(grants)));
  return { kind: 'CREATE_ACCOUNT', username, displayName: givenName ?? username, groups };
}

function planAccess(situation: Situation, account: AccountRecord, seen: Account, memberships: Membership[]): Step[] {
  const { username } = account;
  const managed = isManaged(account);
  const disable = managed && seen.enabled && !memberships.some(({ active }) => active);
  const enable = managed && !seen.enabled && account.disabledByGateway && memberships.some(grants);

  const relevant = counting(memberships, enable || (seen.enabled && !disable));
  const allowed = groupsFor(situation, relevant);
  const ours = managed ? Object.values(situation.roleGroups) : account.grantedGroups;
  const surplus = seen.groups.filter((group) => ours.includes(group) && !allowed.includes(group));
  const lacking = groupsFor(
    situation,
    relevant.filter(({ proven }) => proven),
  ).filter((group) => !seen.groups.includes(group));

  const removals = surplus.map((group): Step => ({ kind: 'REMOVE_FROM_GROUP', username, group }));
  if (disable) return [{ kind: 'DISABLE_ACCOUNT', username }, ...removals];
  const additions = lacking.map((group): Step => ({ kind: 'ADD_TO_GROUP', username, group }));
  const enabling: Step[] = enable && removals.length === 0 ? [{ kind: 'ENABLE_ACCOUNT', username }] : [];
  return [...removals, ...additions, ...enabling];
}

/** Edits are rationed by Nextcloud, so none is made that changes nothing. */
function planDetails(situation: Situation, account: AccountRecord, seen: Account): Step[] {
  if (!isManaged(account)) return [];
  const { username, pendingEmail, givenName } = account;
  const displayName = nameFor(situation, account);
  const steps: Step[] = [];
  if (displayName !== null && displayName !== givenName && displayName !== seen.displayName) {
    steps.push({ kind: 'RENAME_ACCOUNT', username, displayName });
  }
  if (pendingEmail !== null && pendingEmail !== seen.email?.toLowerCase()) {
    steps.push({ kind: 'SET_ACCOUNT_ADDRESS', username, address: pendingEmail });
  }
  return [...steps, ...planManager(situation, account, seen)];
}

function planManager(situation: Situation, { username, madeFor }: AccountRecord, seen: Account): Step[] {
  const { organisation, syncManager } = situation;
  const contact = syncManager && madeFor && findContact(organisation, madeFor.contactId);
  if (!contact || usernameOf(contact) !== username) return [];
  const owner = findContact(organisation, organisation.ownerContactId ?? '');
  const manager = owner && owner !== contact ? usernameOf(owner) : null;
  const isDue = seen.managerDigest !== digestOfManager(manager) && (!manager || accountExists(situation, manager));
  return isDue ? [{ kind: 'SET_ACCOUNT_MANAGER', username, manager }] : [];
}

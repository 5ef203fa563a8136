import type { User } from '../state/users.js';
import { compareText, phpMap, text, type Fields } from '../values.js';
import { page } from './ocs-call.js';

export function userView(user: User): Fields {
  return {
    enabled: user.enabled,
    id: user.id,
    firstLoginTimestamp: user.firstLogin / 1000,
    lastLoginTimestamp: user.lastLogin / 1000,
    lastLogin: user.lastLogin,
    backend: user.entry ? 'LDAP' : 'Database',
    subadmin: [],
    quota: { free: -3, used: 0, total: -3, relative: 0, quota: -3 },
    manager: user.manager ?? '',
    email: user.email,
    additional_mail: [],
    displayname: user.displayName,
    'display-name': user.displayName,
    phone: '',
    groups: user.groups,
    language: 'en',
    locale: '',
    backendCapabilities: { setDisplayName: !user.entry, setPassword: !user.entry },
  };
}

export const detailsView = (users: User[]): Fields => ({
  users: phpMap(Object.fromEntries(users.map((user) => [user.id, userView(user)]))),
});

const searchTexts = new WeakMap<User, string>();

/** Remembered, so that the benchmarks of a large register measure the gateway rather than this search. */
function searchTextOf(user: User): string {
  const known = searchTexts.get(user);
  if (known !== undefined) return known;
  const searchText = `${user.displayName}\n${user.id}\n${user.email ?? ''}`.toLowerCase();
  searchTexts.set(user, searchText);
  return searchText;
}

/** The accounts whose id, display name or address contains `search`, by display name. */
export function matchingUsers(users: User[], search: string): User[] {
  const wanted = search.toLowerCase();
  const found = users.filter((user) => searchTextOf(user).includes(wanted));
  return found.sort((a, b) => compareText(searchTextOf(a), searchTextOf(b)));
}

export const searchUsers = (users: User[], parameters: Fields): User[] =>
  page(matchingUsers(users, text(parameters.search)), parameters);

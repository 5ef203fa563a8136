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
    backend: 'Database',
    subadmin: [],
    quota: { free: -3, used: 0, total: -3, relative: 0, quota: -3 },
    manager: '',
    email: user.email,
    additional_mail: [],
    displayname: user.displayName,
    'display-name': user.displayName,
    phone: '',
    groups: user.groups,
    language: 'en',
    locale: '',
    backendCapabilities: { setDisplayName: true, setPassword: true },
  };
}

export const detailsView = (users: User[]): Fields => ({
  users: phpMap(Object.fromEntries(users.map((user) => [user.id, userView(user)]))),
});

/** One page of the accounts whose id, display name or address contains `search`. */
export function searchUsers(users: User[], parameters: Fields): User[] {
  const search = text(parameters.search).toLowerCase();
  const matches = (value: string | null) => value?.toLowerCase().includes(search);
  const found = users.filter((user) => matches(user.id) || matches(user.displayName) || matches(user.email));
  const keyed = found.map((user) => ({ user, key: `${user.displayName}\n${user.id}`.toLowerCase() }));
  keyed.sort((a, b) => compareText(a.key, b.key));
  return page(keyed, parameters).map(({ user }) => user);
}

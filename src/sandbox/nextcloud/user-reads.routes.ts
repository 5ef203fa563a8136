import { isAdministrator, type User, type Users } from '../state/users.js';
import { text } from '../values.js';
import { isKnown, searchDirectories } from './directories.js';
import { NOT_FOUND, OcsError, page, requireAdministrator, type OcsCall, type OcsRoutes } from './ocs-call.js';
import { detailsView, matchingUsers, searchUsers, userView } from './user-view.js';

export const userReadRoutes: OcsRoutes = {
  'GET /cloud/user': ({ users, caller }) => ({
    ...userView(users.get(caller.id) ?? caller),
    ...(isAdministrator(caller) && { storageLocation: `/var/www/data/${caller.id}` }),
  }),
  'GET /cloud/users': (call) => ({ users: list(call).map((user) => user.id) }),
  'GET /cloud/users/details': (call) => detailsView(list(call)),
  'GET /cloud/users/disabled': (call) => detailsView(disabled(call)),
  'GET /cloud/users/:id': (call, id) => userView(visibleUser(call, id, new OcsError(404, 'User does not exist'))),
  'GET /cloud/users/:id/groups': (call, id) => ({ groups: visibleUser(call, id, new OcsError(NOT_FOUND)).groups }),
};

const lastSearches = new WeakMap<Users, { key: string; found: User[] }>();

/** Kept until the next write, so that paging does not sort all accounts for every page. */
function list(call: OcsCall): User[] {
  requireAdministrator(call);
  const { users, parameters } = call;
  const key = `${users.table.revision} ${text(parameters.search)}`;
  const last = lastSearches.get(users);
  const found =
    last?.key === key
      ? last.found
      : matchingUsers(
          users.all().filter(({ entry }) => !entry),
          text(parameters.search),
        );
  lastSearches.set(users, { key, found });
  // Each back end takes its own page.
  return [...page(found, parameters), ...searchDirectories(call)];
}

function disabled(call: OcsCall): User[] {
  requireAdministrator(call);
  return searchUsers(
    call.users.all().filter(({ enabled }) => !enabled),
    call.parameters,
  );
}

function visibleUser(call: OcsCall, id: string, unknown: OcsError): User {
  const { users, caller } = call;
  const user = users.resolve(id);
  if (!user || !isKnown(call, user)) throw unknown;
  if (user.id !== caller.id && !isAdministrator(caller)) throw new OcsError(NOT_FOUND);
  return user;
}

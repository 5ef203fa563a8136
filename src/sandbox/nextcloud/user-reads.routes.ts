import { isAdministrator, type User } from '../state/users.js';
import { NOT_FOUND, OcsError, requireAdministrator, type OcsCall, type OcsRoutes } from './ocs-call.js';
import { detailsView, searchUsers, userView } from './user-view.js';

export const userReadRoutes: OcsRoutes = {
  'GET /cloud/user': ({ caller }) => userView(caller),
  'GET /cloud/users': (call) => ({ users: list(call).map((user) => user.id) }),
  'GET /cloud/users/details': (call) => detailsView(list(call)),
  'GET /cloud/users/disabled': (call) => detailsView(list(call, (user) => !user.enabled)),
  'GET /cloud/users/:id': (call, id) => userView(visibleUser(call, id, new OcsError(404, 'User does not exist'))),
  'GET /cloud/users/:id/groups': (call, id) => ({ groups: visibleUser(call, id, new OcsError(NOT_FOUND)).groups }),
};

function list(call: OcsCall, keep: (user: User) => boolean = () => true): User[] {
  requireAdministrator(call);
  return searchUsers(call.users.all().filter(keep), call.parameters);
}

function visibleUser({ users, caller }: OcsCall, id: string, unknown: OcsError): User {
  const user = users.resolve(id);
  if (!user) throw unknown;
  if (user.id !== caller.id && !isAdministrator(caller)) throw new OcsError(NOT_FOUND);
  return user;
}

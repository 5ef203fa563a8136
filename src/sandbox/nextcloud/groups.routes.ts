import { ADMIN_GROUP, isAdministrator, type User } from '../state/users.js';
import { compareText, text } from '../values.js';
import {
  NOT_FOUND,
  OcsError,
  page,
  requireAdministrator,
  requireWriteAccess,
  type OcsCall,
  type OcsRoutes,
} from './ocs-call.js';
import { detailsView, searchUsers } from './user-view.js';

export const groupRoutes: OcsRoutes = {
  'GET /cloud/groups': (call) => {
    requireAdministrator(call);
    const search = text(call.parameters.search).toLowerCase();
    const found = call.users
      .groups()
      .filter((group) => `${group.id}\n${group.displayName}`.toLowerCase().includes(search));
    return { groups: page(found.map((group) => group.id).sort(compareText), call.parameters) };
  },

  'POST /cloud/groups': (call) => {
    requireWriteAccess(call);
    const id = text(call.parameters.groupid);
    if (id === '') throw new OcsError(101, 'Invalid group name');
    if (call.users.hasGroup(id)) throw new OcsError(102, 'group exists');
    call.users.addGroup(id, text(call.parameters.displayname) || id);
  },

  'DELETE /cloud/groups/:id': (call, id) => {
    requireWriteAccess(call);
    if (!call.users.hasGroup(id)) throw new OcsError(101);
    if (id === ADMIN_GROUP) throw new OcsError(102);
    call.users.removeGroup(id);
  },

  'GET /cloud/groups/:id': memberIds,
  'GET /cloud/groups/:id/users': memberIds,
  'GET /cloud/groups/:id/users/details': (call, id) =>
    detailsView(searchUsers(members(call, id, NOT_FOUND), call.parameters)),

  'POST /cloud/users/:id/groups': (call, id) => {
    const { user, group } = membership(call, id);
    call.users.update(user.id, { groups: [...user.groups, group] });
  },

  'DELETE /cloud/users/:id/groups': (call, id) => {
    const { user, group } = membership(call, id);
    if (group === ADMIN_GROUP && user.id === call.caller.id) {
      throw new OcsError(105, 'Cannot remove yourself from the admin group');
    }
    call.users.update(user.id, { groups: user.groups.filter((other) => other !== group) });
  },
};

function memberIds(call: OcsCall, id: string): { users: string[] } {
  const ids = members(call, id, 404).map((user) => user.id);
  return { users: ids.sort(compareText) };
}

function members({ users, caller }: OcsCall, id: string, codeIfUnknown: number): User[] {
  if (!users.hasGroup(id)) throw new OcsError(codeIfUnknown, 'The requested group could not be found');
  if (!isAdministrator(caller) && !caller.groups.includes(id)) throw new OcsError(403);
  return users.inGroup(id);
}

function membership(call: OcsCall, id: string): { user: User; group: string } {
  requireWriteAccess(call);
  const group = text(call.parameters.groupid);
  if (group === '') throw new OcsError(101);
  if (!call.users.hasGroup(group)) throw new OcsError(102);
  const user = call.users.resolve(id);
  if (!user) throw new OcsError(103);
  return { user, group };
}

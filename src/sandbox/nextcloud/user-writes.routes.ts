import { crash, empty, Refusal } from '../http/reply.js';
import { isAdministrator, type UserChanges } from '../state/users.js';
import { text, texts } from '../values.js';
import { checkDisplayName, checkEmail, checkPassword, checkUserId } from './account-rules.js';
import {
  NOT_FOUND,
  OcsError,
  requireConfirmedPassword,
  requireWriteAccess,
  type OcsCall,
  type OcsRoutes,
} from './ocs-call.js';

/** Accepted, counted against the edit limit, and not kept. */
const PROFILE_FIELDS = ['phone', 'address', 'website', 'organisation', 'role', 'language', 'locale', 'quota'];

export const userWriteRoutes: OcsRoutes = {
  'POST /cloud/users': create,
  'PUT /cloud/users/:id': edit,
  'PUT /cloud/users/:id/enable': (call, id) => setEnabled(call, id, true),
  'PUT /cloud/users/:id/disable': (call, id) => setEnabled(call, id, false),

  'DELETE /cloud/users/:id': (call, id) => {
    requireWriteAccess(call);
    const user = call.users.resolve(id);
    if (!user) throw new OcsError(NOT_FOUND);
    if (user.id === call.caller.id) throw new OcsError(101);
    call.users.remove(user.id);
  },

  'POST /cloud/users/:id/welcome': (call, id) => {
    requireWriteAccess(call);
    const user = call.users.resolve(id);
    if (!user) throw new OcsError(NOT_FOUND);
    if (user.email === null) throw new OcsError(101, 'Email address not available');
  },
};

function create(call: OcsCall): { id: string } {
  requireWriteAccess(call);
  const { users, parameters, installation } = call;
  const id = text(parameters.userid);
  const password = text(parameters.password) || undefined;
  const email = text(parameters.email).trim() || null;
  const displayName = text(parameters.displayName).trim() || id;
  const groups = texts(parameters.groups);

  if (users.resolve(id)) throw new OcsError(102, 'User already exists');
  const missing = groups.find((group) => !users.hasGroup(group));
  if (missing !== undefined) throw new OcsError(104, `Group ${missing} does not exist`);
  if (!password && !email)
    throw new OcsError(108, 'An email address is required, to send a password link to the user.');
  if (!email && installation.behaviour.appValues.core?.['newUser.requireEmail'] === 'yes')
    throw new OcsError(110, 'Required email address was not provided');
  checkUserId(id);
  if (password) checkPassword(password);
  checkDisplayName(displayName);

  if (installation.behaviour.halfCreateNextUser) {
    installation.behaviour.halfCreateNextUser = false;
    users.add({ id, password });
    throw crash();
  }
  users.add({ id, password, email, displayName, groups });
  return { id };
}

function edit(call: OcsCall, id: string): void {
  const { users, caller, parameters, installation } = call;
  requireConfirmedPassword(call);
  // Counted before anything is checked, so a refused password costs an edit too.
  if (installation.edits.isExhausted(caller.id, installation.behaviour.editLimit)) throw new Refusal(empty(429));
  installation.edits.add(caller.id);

  const user = users.resolve(id);
  if (!user || (user.id !== caller.id && !isAdministrator(caller))) throw new OcsError(NOT_FOUND);
  users.update(user.id, changeOf(user.id, text(parameters.key), text(parameters.value)));
}

function changeOf(id: string, key: string, value: string): UserChanges {
  switch (key) {
    case 'display':
    case 'displayname':
      checkDisplayName(value.trim());
      return { displayName: value.trim() || id };
    case 'email':
      if (value.trim() !== '') checkEmail(value.trim());
      return { email: value.trim() || null };
    case 'manager':
      return { manager: value };
    case 'password':
      checkPassword(value);
      return { password: value };
    default:
      if (!PROFILE_FIELDS.includes(key)) throw new OcsError(113);
      if (key === 'phone' && !/^(\+[1-9]\d{7,14})?$/.test(value)) throw new OcsError(101, 'Invalid phone');
      return {};
  }
}

function setEnabled(call: OcsCall, id: string, enabled: boolean): void {
  requireWriteAccess(call);
  const user = call.users.resolve(id);
  if (!user || user.id === call.caller.id) throw new OcsError(101);
  call.users.update(user.id, { enabled });
}

/** What can be found by its id alone. Organisations and contacts have the ids of their objects in the register. */
import type { ContactView, OrganisationView, UserView } from './views.js';

export type NodeView = OrganisationView | ContactView | UserView;

export const nodeTypeOf = (view: NodeView) =>
  'contacts' in view ? 'Organisation' : 'parent' in view ? 'Contactpersoon' : 'User';

/** A bare username will not do: that of an account from LDAP is a UUID, and any can be a number like an event's id. */
const USER = 'user:';
/** OpenRegister lets a writer choose any id for an object, as long as it fits in 40 characters. */
const SHORTEST = 41;

export const idOfUser = (username: string) =>
  (USER + Buffer.from(username).toString('base64url')).padEnd(SHORTEST, '.');

/** Null for any other id. */
export function usernameIn(id: string): string | null {
  const username = Buffer.from(id.slice(USER.length), 'base64url').toString();
  return username !== '' && idOfUser(username) === id ? username : null;
}

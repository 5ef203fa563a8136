import { ROLES, type OrganisationType, type Role } from './catalogue.js';

export type RoleGroups = Record<Role, string>;

export const DEFAULT_ROLE_GROUPS = Object.fromEntries(
  ROLES.map((role) => [role, role.toLowerCase().replace('_', '-')]),
) as RoleGroups;

export const isCatalogueWide = (role: Role) => role === 'FUNCTIONEEL_BEHEERDER' || role === 'VNG_RAADPLEGER';

/** Each role once, in one order, so that lists of roles can be compared. */
export const roleSet = (roles: readonly Role[]) => ROLES.filter((role) => roles.includes(role));

export function startingRoles(given: Role[], type: OrganisationType | null, isFirstContact: boolean): Role[] {
  const byType = type === 'GEMEENTE' || type === 'SAMENWERKING' ? 'GEBRUIK_BEHEERDER' : 'AANBOD_BEHEERDER';
  const roles: Role[] = given.length > 0 ? given : [byType];
  return roleSet(isFirstContact ? [...roles, 'ORGANISATIE_BEHEERDER'] : roles);
}

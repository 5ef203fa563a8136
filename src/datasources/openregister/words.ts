/** The register's words for types and roles. */
import { ORGANISATION_TYPES, type OrganisationType, type Role } from '../../domain/catalogue.js';
import { isEmpty } from '../../domain/json.js';

const ENGLISH_TYPES: Record<OrganisationType, string> = {
  GEMEENTE: 'MUNICIPALITY',
  LEVERANCIER: 'SUPPLIER',
  SAMENWERKING: 'COLLABORATION',
  COMMUNITY: 'COMMUNITY',
};

const capitalised = (word: string) => word.charAt(0) + word.slice(1).toLowerCase();
export const asConstant = (word: string) => word.trim().toUpperCase().replace(/[\s-]/g, '_');
export const roleWord = (role: Role) => capitalised(role).replace('_', '-').replace('Vng', 'VNG');
export const typeWord = capitalised;

export const typeOf = (word: string) =>
  ORGANISATION_TYPES.find((type) => [type, ENGLISH_TYPES[type]].includes(asConstant(word))) ?? null;

export function textOf(value: unknown): string | null {
  if (isEmpty(value)) return null;
  return typeof value === 'string' ? value : JSON.stringify(value);
}

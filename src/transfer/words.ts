import type { OrganisationStatus, OrganisationType, Role } from '../client/index.js';
import { fold } from './fields.js';
import { CellError } from './spreadsheet-cell.js';

const asTyped = (values: string) => values.toLowerCase().replaceAll('_', ' ');

/** Reads one of a fixed set of values, from its own name or a Dutch or English word for it. */
export function vocabulary<Value extends string>(
  what: string,
  words: Record<Value, string[]>,
): (text: string) => Value {
  const values = Object.keys(words) as Value[];
  const byWord = new Map(
    values.flatMap((value) => [value, ...words[value]].map((word) => [fold(word), value] as const)),
  );
  return (text) => {
    const value = byWord.get(fold(text));
    if (value) return value;
    const [cell, choices] = [text.slice(0, 60), values.join(', ')];
    throw new CellError({
      command: `"${cell}" is not a ${what}. Use one of ${choices}.`,
      en: `"${cell}" is not a ${what}. Use one of ${asTyped(choices)}.`,
      nl: `"${cell}" kan hier niet. Kies uit ${asTyped(choices)}.`,
    });
  };
}

export const parseType = vocabulary<OrganisationType>('type', {
  GEMEENTE: ['municipality'],
  LEVERANCIER: ['supplier', 'vendor'],
  SAMENWERKING: ['samenwerkingsverband', 'gemeenschappelijke regeling', 'collaboration', 'joint body'],
  COMMUNITY: [],
});

export const parseStatus = vocabulary<OrganisationStatus>('status', {
  CONCEPT: ['draft'],
  ACTIEF: ['active'],
  INACTIEF: ['deactief', 'inactive'],
});

const parseRole = vocabulary<Role>('role', {
  ORGANISATIE_BEHEERDER: [],
  AANBOD_BEHEERDER: [],
  GEBRUIK_BEHEERDER: [],
  GEBRUIK_RAADPLEGER: [],
  FUNCTIONEEL_BEHEERDER: [],
  VNG_RAADPLEGER: [],
});

export function parseRoles(text: string): Role[] | undefined {
  const words = text.split(/[,;|/\r\n]/).map((word) => word.trim());
  const roles = new Set(words.filter(Boolean).map(parseRole));
  return roles.size > 0 ? [...roles] : undefined;
}

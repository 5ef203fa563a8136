import type { PropertyDefinition } from './state/registers.js';

export interface SchemaSlugs {
  organisation: string;
  contact: string;
}

export const ROLES = [
  'Aanbod-beheerder',
  'Gebruik-beheerder',
  'Gebruik-raadpleger',
  'Functioneel-beheerder',
  'VNG-raadpleger',
  'Organisatie-beheerder',
];

export const string = (constraints: PropertyDefinition = {}): PropertyDefinition => ({
  type: 'string',
  ...constraints,
});

export const reference = (slug: string): PropertyDefinition => ({
  type: 'object',
  $ref: `#/components/schemas/${slug}`,
  objectConfiguration: { handling: 'related-object' },
});

export const references = (slug: string, inversedBy?: string): PropertyDefinition => ({
  type: 'array',
  items: { ...reference(slug), cascadeDelete: false, ...(inversedBy && { inversedBy }) },
});

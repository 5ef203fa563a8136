import { reference, references, ROLES, string, type SchemaSlugs } from './schema-parts.js';
import { schemasOf2026 } from './schemas-2026.js';
import type { SchemaDefinition } from './state/registers.js';

export type RegisterVariant = 'setup' | 'catalogue' | 'other-spelling' | '2026';

/** The properties whose name depends on the register's spelling. */
export interface PropertyNames {
  naam: string;
  functie: string;
  status: string;
  email: string;
  telefoon: string;
  roles: string;
  organisation: string;
  cbsCode: string;
  beschrijving: string;
}

const FIRST_SPELLING: PropertyNames = {
  naam: 'naam',
  functie: 'functie',
  status: 'status',
  email: 'e-mailadres',
  telefoon: 'telefoonnummer',
  roles: 'rollen',
  organisation: 'organisatie',
  cbsCode: 'cbs',
  beschrijving: 'beschrijvingKort',
};

export const PROPERTY_NAMES: Record<RegisterVariant, PropertyNames> = {
  catalogue: FIRST_SPELLING,
  setup: { ...FIRST_SPELLING, cbsCode: 'cbsCode' },
  // With the properties that `orgsync setup` adds to it.
  2026: {
    ...FIRST_SPELLING,
    naam: 'name',
    functie: 'role',
    roles: 'roles',
    organisation: 'organization',
    cbsCode: 'cbsCode',
    beschrijving: 'summary',
  },
  'other-spelling': {
    ...FIRST_SPELLING,
    status: 'beoordeling',
    email: 'email',
    telefoon: 'telefoon',
    roles: 'roles',
    organisation: 'organisation',
    cbsCode: 'cbsCode',
    beschrijving: 'beschrijving',
  },
};

const TYPES = ['Gemeente', 'Leverancier', 'Samenwerking', 'Community'];

function organisationSchema(variant: RegisterVariant, slugs: SchemaSlugs): SchemaDefinition {
  const names = PROPERTY_NAMES[variant];
  const statuses = variant === 'other-spelling' ? ['concept', 'actief', 'inactief'] : ['Concept', 'Actief', 'Deactief'];
  return {
    slug: slugs.organisation,
    title: 'Organisatie',
    version: '0.0.90',
    required: ['naam', 'type', 'website'],
    hardValidation: false,
    configuration: { objectNameField: 'naam', objectDescriptionField: names.beschrijving },
    properties: {
      naam: string(),
      type: string({ enum: TYPES, immutable: true }),
      [names.status]: string({ enum: statuses, default: 'concept' }),
      website: string(),
      [names.email]: string(),
      [names.telefoon]: string(),
      kvkNummer: string(),
      [names.cbsCode]: variant === 'catalogue' ? { type: 'number' } : string(),
      ...(variant !== 'catalogue' && { adres: string(), postcode: string(), plaats: string() }),
      [names.beschrijving]: string(),
      beschrijvingLang: string({ maxLength: 2000 }),
      logo: string({ format: 'uri' }),
      group: { type: 'integer' },
      contactpersonen: references(slugs.contact, names.organisation),
      deelnames: references(slugs.organisation),
      deelnemers: references(slugs.organisation, 'deelnames'),
    },
  };
}

function contactSchema(variant: RegisterVariant, slugs: SchemaSlugs): SchemaDefinition {
  const names = PROPERTY_NAMES[variant];
  return {
    slug: slugs.contact,
    title: 'Contactpersoon',
    version: '0.0.17',
    required: [names.organisation, names.email],
    hardValidation: false,
    configuration: { objectNameField: 'achternaam', objectDescriptionField: 'functie' },
    properties: {
      [names.organisation]: reference(slugs.organisation),
      voornaam: string(),
      tussenvoegsel: string(),
      achternaam: string(),
      functie: string(),
      [names.email]: string({ format: 'email' }),
      [names.telefoon]: string(),
      username: string({ immutable: true }),
      [names.roles]: { type: 'array', enum: ROLES, items: string() },
      isAanspreekpunt: { type: 'boolean' },
      notificaties: { type: 'array', items: string() },
    },
  };
}

/** The bodies of the two `POST /schemas` calls that make a register of this variant. */
export function schemaDefinitions(
  variant: RegisterVariant,
  slugs: SchemaSlugs = { organisation: 'organisatie', contact: 'contactpersoon' },
): Record<keyof SchemaSlugs, SchemaDefinition> {
  if (variant === '2026') return schemasOf2026(slugs);
  const rules = variant === 'setup' && {
    authorization: { read: ['admin'], create: ['admin'], update: ['admin'], delete: ['admin'] },
  };
  return {
    organisation: { ...organisationSchema(variant, slugs), ...rules },
    contact: { ...contactSchema(variant, slugs), ...rules },
  };
}

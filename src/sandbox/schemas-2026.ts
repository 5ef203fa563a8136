/** What matters to the gateway of the catalogue's 2026 schemas. People's names and addresses are not in them. */
import { reference, references, ROLES, string, type SchemaSlugs } from './schema-parts.js';
import type { SchemaDefinition } from './state/registers.js';

const MEMBERS = ['aanbod-beheerder', 'gebruik-beheerder', 'organisatie-beheerder'];
const SIGNED_IN = { authorization: { read: ['authenticated'] } };
const publicIf = (match: object) => ({ group: 'public', match, crossOrganisation: true });

const LIFECYCLE = {
  field: 'status',
  initial: 'Draft',
  final: ['Inactive'],
  transitions: {
    activate: { from: ['Draft'], to: 'Active' },
    deactivate: { from: ['Active'], to: 'Inactive' },
    reactivate: { from: ['Inactive'], to: 'Active' },
  },
};

const organisationSchema = (slugs: SchemaSlugs): SchemaDefinition => ({
  slug: slugs.organisation,
  title: 'Organization',
  version: '0.5.7',
  required: ['type'],
  hardValidation: false,
  configuration: { objectNameField: 'contactsUid', 'x-openregister-lifecycle': LIFECYCLE },
  authorization: {
    create: ['public', ...MEMBERS],
    read: [publicIf({ publicationDate: { $lte: '$now' } }), publicIf({ type: 'Municipality', status: 'Active' })],
    update: MEMBERS,
    delete: MEMBERS,
  },
  properties: {
    name: string({ minLength: 1 }),
    summary: string({ minLength: 1 }),
    description: string(),
    oin: string(),
    website: string({ format: 'url', maxLength: 500 }),
    contactsUid: string({ maxLength: 255, ...SIGNED_IN }),
    type: string({ enum: ['Municipality', 'Supplier', 'Collaboration', 'Community'], immutable: true }),
    status: string({ enum: ['Draft', 'Active', 'Inactive', 'merged'], default: 'Draft' }),
    mergedInto: string({ maxLength: 255, ...SIGNED_IN }),
    registrationStatus: string({ enum: ['pending', 'active', 'rejected'], ...SIGNED_IN }),
    publicationDate: string({ format: 'date-time' }),
    depublicationDate: string({ format: 'date-time' }),
    registrationContactName: string({ maxLength: 200, ...SIGNED_IN }),
    registrationContactEmail: string({ format: 'email', maxLength: 320, ...SIGNED_IN }),
    contactpersonen: { ...references(slugs.contact, 'organization'), ...SIGNED_IN },
    deelnames: references(slugs.organisation),
    participants: references(slugs.organisation, 'deelnames'),
  },
});

const contactSchema = (slugs: SchemaSlugs): SchemaDefinition => ({
  slug: slugs.contact,
  title: 'Contact person',
  version: '0.0.31',
  required: [],
  hardValidation: false,
  configuration: { objectNameField: 'contactsUid', objectDescriptionField: 'role' },
  authorization: { create: MEMBERS, read: ['gebruik-beheerder'], update: MEMBERS, delete: MEMBERS },
  properties: {
    contactsUid: string({ maxLength: 255 }),
    role: string({ maxLength: 100 }),
    organization: reference(slugs.organisation),
    roles: { type: 'array', items: string({ enum: ROLES.filter((role) => role !== 'VNG-raadpleger') }) },
    username: string({ maxLength: 255, authorization: { create: ['admin'], update: ['admin'] } }),
    notifications: { type: 'array', items: string() },
  },
});

export const schemasOf2026 = (slugs: SchemaSlugs) => ({
  organisation: organisationSchema(slugs),
  contact: contactSchema(slugs),
});

/** What the gateway sees in OpenRegister and Nextcloud, in its own words. */

export const STATUSES = ['CONCEPT', 'ACTIEF', 'INACTIEF'] as const;
export type Status = (typeof STATUSES)[number];

export const ORGANISATION_TYPES = ['GEMEENTE', 'LEVERANCIER', 'SAMENWERKING', 'COMMUNITY'] as const;
export type OrganisationType = (typeof ORGANISATION_TYPES)[number];

export const ROLES = [
  'ORGANISATIE_BEHEERDER',
  'AANBOD_BEHEERDER',
  'GEBRUIK_BEHEERDER',
  'GEBRUIK_RAADPLEGER',
  'FUNCTIONEEL_BEHEERDER',
  'VNG_RAADPLEGER',
] as const;
export type Role = (typeof ROLES)[number];

export const ORGANISATION_TEXTS = [
  'naam',
  'website',
  'email',
  'telefoon',
  'adres',
  'postcode',
  'plaats',
  'kvkNummer',
  'cbsCode',
  'beschrijving',
] as const;
export const CONTACT_TEXTS = ['voornaam', 'tussenvoegsel', 'achternaam', 'email', 'telefoon', 'functie'] as const;

/** The register's properties that the API has no field for. */
export type Extra = Record<string, unknown>;

export interface OrganisationFields extends Record<(typeof ORGANISATION_TEXTS)[number], string | null> {
  type: OrganisationType | null;
  status: Status;
  extra: Extra;
}

export interface ContactFields extends Record<(typeof CONTACT_TEXTS)[number], string | null> {
  roles: Role[];
  extra: Extra;
}

export interface RegisterObject<Fields> {
  id: string;
  fields: Fields;
  owner: string | null;
  entityId: string | null;
  createdAt: string | null;
  updatedAt: string | null;
  /** The renamed properties that it was read from, if any. */
  spelling?: string;
}

export const REVIEWS = ['pending', 'active', 'rejected'] as const;
export type Review = (typeof REVIEWS)[number];

/** The parts of a status. `review` and `published` are absent where the schema has no property for them. */
export interface Standing {
  /** What the status property alone says. */
  stored: Status;
  /** What the schema's lifecycle lets it become in one step. */
  next: Status[];
  merged?: true;
  review?: Review | null;
  published?: boolean;
}

export type StandingChange = Partial<Pick<Standing, 'stored' | 'review' | 'published'>>;

export interface OrganisationObject extends RegisterObject<OrganisationFields> {
  /** Null where the schema has no such list. */
  contactIds: string[] | null;
  /** Absent where a status is one property that takes any value. */
  standing?: Standing;
  /** The person who registered it, where the form put them on the organisation itself. */
  registrant?: { name: string | null; email: string | null };
  /** The joint bodies that it takes part in. Absent for none, like the next. */
  deelnames?: string[];
  deelnemers?: string[];
}

export interface ContactObject extends RegisterObject<ContactFields> {
  organisationId: string | null;
  username: string | null;
  /** Words in the role list that mean nothing here. They are written back untouched. */
  otherRoles: string[];
}

/** An object of any schema that still refers to the source of a merge, or is in its entity. */
export interface Referrer {
  objectId: string;
  schemaId: number;
  schema: string;
  sourceIds: string[];
  properties: string[];
  inEntity: boolean;
  /** Those of the merge's joined contacts that it refers to. */
  joinedContacts?: Record<string, string>;
}

export interface Entity {
  name: string;
  active: boolean;
  members: string[];
}

export interface Account {
  username: string;
  displayName: string;
  email: string | null;
  enabled: boolean;
  groups: string[];
  lastLogin: string | null;
  /** It comes from LDAP, so it is the directory's to switch and to edit. */
  fromDirectory?: true;
  /** Of its manager's username, if it has one. Only a digest, so that erasing the manager leaves no name here. */
  managerDigest?: string;
}

export const ADMINISTRATORS_GROUP = 'admin';

export const MAX_CONTACTS = 500;
export const MAX_ANONYMOUS_CONTACTS = 20;
export const MAX_BULK = 200;
export const MAX_PAGE_SIZE = 100;
/** Where the caller gives none. */
export const PAGE_SIZES = { records: 20, events: 50 };

const blank = <Key extends string>(keys: readonly Key[]) =>
  Object.fromEntries(keys.map((key) => [key, null])) as Record<Key, null>;

export const blankOrganisation = (): OrganisationFields => ({
  ...blank(ORGANISATION_TEXTS),
  type: null,
  status: 'CONCEPT',
  extra: {},
});

export const blankContact = (): ContactFields => ({ ...blank(CONTACT_TEXTS), roles: [], extra: {} });

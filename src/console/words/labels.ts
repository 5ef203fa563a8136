/** Plain words for the API's values and fields. */
import type { OrganisationStatus, OrganisationType, Role } from '../../client/index.js';
import { listOf } from './format.js';
import { say } from './language.js';

export const SITE_NAME = say('Softwarecatalogus', 'Software catalogue');

export const TYPES: Record<OrganisationType, string> = {
  GEMEENTE: say('Gemeente', 'Municipality'),
  LEVERANCIER: say('Leverancier', 'Supplier'),
  SAMENWERKING: say('Samenwerking', 'Joint body'),
  COMMUNITY: say('Community', 'Community'),
};

export const STATUSES: Record<OrganisationStatus, string> = {
  ACTIEF: say('Actief', 'Active'),
  CONCEPT: say('Wacht op goedkeuring', 'Awaiting approval'),
  INACTIEF: say('Niet actief', 'Not active'),
};

export const ROLES: Record<Role, string> = {
  ORGANISATIE_BEHEERDER: say('Beheerder van de organisatie', 'Manager of the organisation'),
  AANBOD_BEHEERDER: say('Beheerder aanbod', 'Manager of products'),
  GEBRUIK_BEHEERDER: say('Beheerder gebruik', 'Manager of usage'),
  GEBRUIK_RAADPLEGER: say('Raadpleger gebruik', 'Viewer of usage'),
  FUNCTIONEEL_BEHEERDER: say('Functioneel beheerder', 'Functional administrator'),
  VNG_RAADPLEGER: say('Raadpleger hele catalogus', 'Viewer of the whole catalogue'),
};

export const FIELDS = {
  naam: say('Naam', 'Name'),
  type: say('Soort', 'Type'),
  status: say('Status', 'Status'),
  website: say('Website', 'Website'),
  email: say('E-mailadres', 'E-mail address'),
  telefoon: say('Telefoonnummer', 'Phone number'),
  adres: say('Adres', 'Address'),
  postcode: say('Postcode', 'Postcode'),
  plaats: say('Plaats', 'Town'),
  kvkNummer: say('KvK-nummer', 'KvK number'),
  cbsCode: say('CBS-code', 'CBS code'),
  beschrijving: say('Beschrijving', 'Description'),
  logo: say('Logo', 'Logo'),
  deelnemers: say('Deelnemers', 'Members'),
  deelnames: say('Samenwerkingen', 'Joint bodies'),
  extra: say('Overige gegevens', 'Other details'),
  voornaam: say('Voornaam', 'First name'),
  tussenvoegsel: say('Tussenvoegsel', 'Name prefix'),
  achternaam: say('Achternaam', 'Surname'),
  functie: say('Functie', 'Job title'),
  roles: say('Rollen', 'Roles'),
  username: say('Gebruikersnaam', 'Username'),
};

export const keysOf = <Key extends string>(labels: Record<Key, unknown>) => Object.keys(labels) as Key[];

export const keyIn = <Key extends string>(labels: Record<Key, unknown>, value: unknown) =>
  keysOf(labels).find((key) => key === value);

/** What has no label, such as a value of a later release, is shown as it is. */
export const labelIn = (labels: Record<string, string>, value: string) => labels[keyIn(labels, value) ?? ''] ?? value;

export const fieldList = (fields: readonly string[]) =>
  listOf(fields.map((field) => inSentence(labelIn(FIELDS, field))));

export const roleList = (roles: readonly string[]) =>
  roles.map((role) => labelIn(ROLES, role)).join(', ') || say('Geen rol', 'No role');

/** An abbreviation, as in "KvK-nummer", keeps its capital. */
export const inSentence = (label: string) => label.replace(/^\p{Lu}(?!\p{L}*\p{Lu})/u, (first) => first.toLowerCase());

/** Puts labels in the place of the API's values, in a text that holds nothing else. */
export const withLabels = (text: string) =>
  text.replace(/\b[A-Z_]{6,}\b/g, (value) => labelIn({ ...TYPES, ...STATUSES, ...ROLES }, value));

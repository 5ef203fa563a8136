import type { OrganisationType } from '../client/index.js';

/** Each field, with the other headers that mean it. Letter case, accents, spaces and punctuation do not count. */
const ORGANISATION_HEADERS = {
  id: 'uuid, organisatie id, organisation id, organization id',
  naam: `name, organisatie, organisatienaam, naam organisatie, organisation, organisation name, organization,
    organization name, bedrijf, bedrijfsnaam, company, company name, gemeente, gemeente naam, naam gemeente, municipality,
    leverancier, leverancier naam, naam leverancier, supplier, supplier name, samenwerking, collaboration name`,
  type: 'soort, organisatietype, type organisatie, soort organisatie, organisation type, organization type',
  status: 'beoordeling',
  website: 'url, site, webadres, homepage, supplier url',
  email: 'e-mailadres, email address, mail, supplier e-mailadres',
  telefoon: 'telefoonnummer, tel, phone, phone number, telephone, supplier telefoon',
  adres: 'address, street address, bezoekadres, postadres',
  postcode: 'postal code, zip, zip code',
  plaats: 'plaatsnaam, woonplaats, vestigingsplaats, stad, city, town',
  kvkNummer: 'kvk, kvk nr, kvk number, chamber of commerce, chamber of commerce number, coc number',
  cbsCode: 'cbs, cbs nummer, gemeente cbs, gemeentecode, municipality code',
  beschrijving: 'beschrijving kort, omschrijving, description',
} as const;

/** Apart from the others, since it is a list, and stands at the end of an export. */
const MEMBER_HEADERS = 'deelnemers, deelnemer, deelnemende gemeenten, deelnemende organisaties, participants';

/** As above. Each also counts with "contact" or "contactpersoon" before or after it. */
const CONTACT_HEADERS = {
  naam: 'name, volledige naam, full name',
  voornaam: 'first name, given name, roepnaam, voorletters',
  tussenvoegsel: 'tussenvoegsels, voorvoegsel, infix, surname prefix',
  achternaam: 'last name, surname, family name',
  email: 'e-mailadres, email address, mail',
  telefoon: 'telefoonnummer, tel, phone, phone number, telephone',
  functie: 'job title, function, position',
  roles: 'role, rol, rollen',
} as const;

const CONTACT_WORDS = ['contact', 'contactpersoon', 'contact person', 'gemeente contact', 'supplier contact'];

/** What an export adds. The headers name the program, so that a column "Versie" from elsewhere is not taken for one. */
export const VERSION_HEADERS = { version: 'orgsync.version', 'contact.version': 'contact.orgsync.version' } as const;

/** An import ignores these. */
export const INFORMATION_HEADERS = {
  createdAt: 'orgsync.createdAt',
  updatedAt: 'orgsync.updatedAt',
  sync: 'orgsync.sync',
  invitation: 'contact.orgsync.invitation',
  mergedInto: 'orgsync.mergedInto',
  suspended: 'contact.orgsync.suspended',
} as const;

export type OrganisationField = keyof typeof ORGANISATION_HEADERS;
export type ContactField = keyof typeof CONTACT_HEADERS;
export type Field = MappableField | `extra.${string}` | `contact.extra.${string}` | keyof typeof VERSION_HEADERS;

export const ORGANISATION_FIELDS = Object.keys(ORGANISATION_HEADERS) as OrganisationField[];
export const CONTACT_FIELDS = Object.keys(CONTACT_HEADERS) as ContactField[];

export type MappableField = OrganisationField | 'deelnemers' | `contact.${ContactField}`;

/** What a column can be read as, besides `extra.NAME`, and `-` for nothing. */
export const MAPPABLE_FIELDS: readonly MappableField[] = [
  ...ORGANISATION_FIELDS,
  'deelnemers',
  ...CONTACT_FIELDS.map((field) => `contact.${field}` as const),
];

/** Reduces a header or a word to what tells it from others. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

const FIELD_OF_HEADER = new Map<string, Field>();
for (const word of CONTACT_WORDS) FIELD_OF_HEADER.set(fold(word), 'contact.naam');
for (const field of CONTACT_FIELDS) {
  for (const header of [field, ...CONTACT_HEADERS[field].split(',')]) {
    const spellings = [header, ...CONTACT_WORDS.flatMap((word) => [word + header, header + word])];
    for (const spelling of spellings) FIELD_OF_HEADER.set(fold(spelling), `contact.${field}`);
  }
}
// These come last: a bare "naam", "email" or "telefoon" is the organisation's.
for (const field of ORGANISATION_FIELDS) {
  for (const header of [field, ...ORGANISATION_HEADERS[field].split(',')]) FIELD_OF_HEADER.set(fold(header), field);
}
for (const header of MEMBER_HEADERS.split(',')) FIELD_OF_HEADER.set(fold(header), 'deelnemers');
for (const [field, header] of Object.entries(VERSION_HEADERS)) FIELD_OF_HEADER.set(fold(header), field as Field);

const INFORMATION = new Set(Object.values(INFORMATION_HEADERS).map(fold));

export const isInformation = (header: string) => INFORMATION.has(fold(header));

export const isAddedByExport = (header: string) =>
  isInformation(header) || Object.hasOwn(VERSION_HEADERS, fieldOfHeader(header) ?? '');

/** Whether `--map` takes this as a field's own name. */
export const isKnownField = (name: string) => fieldOfHeader(name) === name;

export function fieldOfHeader(header: string): Field | undefined {
  const trimmed = header.trim();
  return /^(contact\.)?extra\.[\w-]+$/.test(trimmed) ? (trimmed as Field) : FIELD_OF_HEADER.get(fold(trimmed));
}

/** The old catalogue wrote one file for each type, and only the header tells which. */
export const TYPE_OF_HEADER: ReadonlyMap<string, OrganisationType> = new Map([
  ['suppliername', 'LEVERANCIER'],
  ['gemeentenaam', 'GEMEENTE'],
  ['collaborationname', 'SAMENWERKING'],
]);

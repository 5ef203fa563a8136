import type { Role } from './catalogue.js';

/**
 * What Dutch messages share. They say "u", and use the terms of the mails: a manager is "de beheerder van uw
 * organisatie", and an administrator "een beheerder van de catalogus".
 */
const FIELDS = new Map(
  Object.entries({
    id: 'het id',
    naam: 'de naam',
    type: 'het soort organisatie',
    status: 'de status',
    website: 'de website',
    email: 'het e-mailadres',
    telefoon: 'het telefoonnummer',
    adres: 'het adres',
    postcode: 'de postcode',
    plaats: 'de plaats',
    kvkNummer: 'het KvK-nummer',
    cbsCode: 'de CBS-code',
    beschrijving: 'de beschrijving',
    logo: 'het logo',
    voornaam: 'de voornaam',
    tussenvoegsel: 'het tussenvoegsel',
    achternaam: 'de achternaam',
    functie: 'de functie',
    roles: 'de lijst met rollen',
    username: 'de gebruikersnaam',
    reason: 'de reden',
    message: 'het bericht',
  }),
);

/** A field as a form would call it, with its article. Always singular. */
export const theField = (name: string) => FIELDS.get(name) ?? `het veld "${name}"`;

const ROLES: Record<Role, string> = {
  ORGANISATIE_BEHEERDER: 'Beheerder van de organisatie',
  AANBOD_BEHEERDER: 'Beheerder aanbod',
  GEBRUIK_BEHEERDER: 'Beheerder gebruik',
  GEBRUIK_RAADPLEGER: 'Raadpleger gebruik',
  FUNCTIONEEL_BEHEERDER: 'Functioneel beheerder',
  VNG_RAADPLEGER: 'Raadpleger hele catalogus',
};

export const roleInDutch = (role: Role) => ROLES[role];

export const sentence = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

const TYPES = new Map<unknown, string>([
  ['string', 'tekst'],
  ['number', 'een getal'],
  ['integer', 'een heel getal'],
  ['boolean', 'ja of nee'],
  ['array', 'een lijst'],
]);

/** Follows a field's name. `type` is one of JSON Schema. */
export const mustBeOfType = (type: unknown) => `moet ${TYPES.get(type) ?? `van het type ${String(type)}`} zijn`;

const FORMATS = new Map<unknown, string>([
  ['email', 'een e-mailadres zonder accenten'],
  ['uri', 'een volledig webadres'],
  ['uuid', 'een UUID'],
  ['ipv4', 'een IPv4-adres'],
  ['ipv6', 'een IPv6-adres'],
]);

export const formatInDutch = (format: unknown) => FORMATS.get(format) ?? `van de vorm ${String(format)}`;

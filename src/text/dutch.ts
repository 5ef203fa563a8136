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
  }),
);

/** A field as a form would call it, with its article. Always singular. */
export const theField = (name: string) => FIELDS.get(name) ?? `het veld "${name}"`;

export const sentence = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

import type { RawOrganisation } from '../services/input/raw-input.js';

/** Invented, for a first look at the sandbox. */
export const EXAMPLE_ORGANISATIONS: RawOrganisation[] = [
  {
    naam: 'Gemeente Zandvliet',
    type: 'GEMEENTE',
    status: 'ACTIEF',
    website: 'zandvliet.example',
    plaats: 'Zandvliet',
    cbsCode: '9901',
    contactpersonen: [
      { voornaam: 'Femke', achternaam: 'Bakker', email: 'femke@zandvliet.example', functie: 'Informatiemanager' },
      { voornaam: 'Joris', tussenvoegsel: 'van', achternaam: 'Dijk', email: 'joris@zandvliet.example' },
    ],
  },
  {
    naam: 'Polder Software BV',
    type: 'LEVERANCIER',
    status: 'ACTIEF',
    website: 'poldersoftware.example',
    kvkNummer: '99000001',
    contactpersonen: [{ voornaam: 'Zoë', achternaam: 'Yildiz', email: 'zoe@poldersoftware.example' }],
  },
  {
    naam: 'Samenwerking Rivierland',
    type: 'SAMENWERKING',
    status: 'CONCEPT',
    contactpersonen: [{ voornaam: 'Daan', achternaam: 'Visser', email: 'daan@rivierland.example' }],
  },
];

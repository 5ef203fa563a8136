import { CONTROLS } from './controls.js';
import { say, type Language, type Message } from './message.js';
import type { Entry, RowError } from './types.js';

const CHOOSE = { en: `Choose its column under ${CONTROLS.map.en}.`, nl: `Kies de kolom bij ${CONTROLS.map.nl}.` };

const REQUIRED: Record<string, Message> = {
  naam: {
    command: "No column holds the organisation's name, which a new organisation needs. Name it with --map COLUMN=naam.",
    en: `No column holds the name, which a new organisation needs. ${CHOOSE.en}`,
    nl: `Een nieuwe organisatie heeft een naam nodig, en daar is geen kolom voor. ${CHOOSE.nl}`,
  },
  type: {
    command:
      'No column holds the type, which a new organisation needs. Give --type, or name it with --map COLUMN=type.',
    en:
      `No column holds the type, which a new organisation needs. Choose a ${CONTROLS.type.en}, ` +
      `or its column under ${CONTROLS.map.en}.`,
    nl:
      `Een nieuwe organisatie heeft een soort nodig, en daar is geen kolom voor. Kies een ${CONTROLS.type.nl}, ` +
      `of kies de kolom bij ${CONTROLS.map.nl}.`,
  },
  'contact.achternaam': {
    command:
      "No column holds a contact's surname, which a new contact needs. Name it with --map COLUMN=contact.achternaam, " +
      'or with --map COLUMN=contact.naam if it holds the whole name.',
    en: `No column holds a contact's surname or whole name, which a new contact needs. ${CHOOSE.en}`,
    nl: `Een nieuwe contactpersoon heeft een achternaam of volledige naam nodig, en daar is geen kolom voor. ${CHOOSE.nl}`,
  },
  'contact.email': {
    command:
      "No column holds a contact's e-mail address, which a new contact needs. Name it with --map COLUMN=contact.email.",
    en: `No column holds a contact's e-mail address, which a new contact needs. ${CHOOSE.en}`,
    nl: `Een nieuwe contactpersoon heeft een e-mailadres nodig, en daar is geen kolom voor. ${CHOOSE.nl}`,
  },
};

const alsoRequired = (refusal: string, field: string): Message => ({
  command: `${refusal} No column holds it. Name one with --map COLUMN=${field}.`,
  en: `${refusal} No column holds it. ${CHOOSE.en}`,
  nl: `${refusal} Daar is geen kolom voor. ${CHOOSE.nl}`,
});

/** Gives the rows that fail for want of a column one and the same message, so that a report can say it once. */
export function explainMissingColumns<Row extends { errors: RowError[] }>(
  entries: readonly Entry[],
  rows: Row[],
  language: Language | undefined,
): Row[] {
  // In JSON, one object can lack a key that the others have. That is a blank cell.
  const present = new Set(entries.flatMap(fieldsWithColumn));
  const explain = ({ missingColumn, ...error }: RowError): RowError => {
    if (missingColumn === undefined || present.has(missingColumn)) return error;
    const message = say(REQUIRED[missingColumn] ?? alsoRequired(error.message, missingColumn), language);
    return { ...error, message, missingColumn };
  };
  return rows.map((row) => ({ ...row, errors: row.errors.map(explain) }));
}

function fieldsWithColumn({ columns, contactOrigins }: Entry): string[] {
  const ofContacts = contactOrigins.flatMap((origin) => Object.keys(origin.columns));
  return [...Object.keys(columns), ...ofContacts.map((name) => `contact.${name}`)];
}

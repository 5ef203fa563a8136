import { isKeptRelation } from '../domain/joint-bodies.js';
import { wordedJsonMistake } from '../text/json-mistake.js';
import { buildEntry } from './build-entry.js';
import { assignColumns, checkMapIsUsed, type ColumnMap } from './columns.js';
import { fold, isInformation, type Field } from './fields.js';
import { MAX_ROWS, TOO_MANY_ROWS } from './limits.js';
import { ReadError, say, type Language, type Message } from './message.js';
import { CellError, readCell } from './spreadsheet-cell.js';
import type { Entry, ImportFile } from './types.js';

type JsonObject = Record<string, unknown>;

const CONTACT_LISTS = ['contactpersonen', 'contacts', 'contactpersons'];
const ORGANISATION_LISTS = ['organisations', 'organizations', 'organisaties', 'results'];
// A contact's keys are read as the columns "contact.email" and so on.
const NESTED = 'contact.';
const EXAMPLE = '[{"naam": "…"}]';

const NO_ORGANISATION: Message = {
  command: 'An organisation must be an object.',
  en: 'An organisation must stand between { and }.',
  nl: 'Een organisatie moet tussen { en } staan.',
};
const NO_CONTACT: Message = {
  command: 'A contact must be an object.',
  en: 'A contact must stand between { and }.',
  nl: 'Een contactpersoon moet tussen { en } staan.',
};

/** Turns a list of objects into one entry each. A "row" is an object's place in that list, from 1. */
export function jsonEntries(
  text: string,
  map: ColumnMap,
  notes: Message[],
  language: Language | undefined,
): ImportFile {
  const items = listOf(parseJson(text));
  if (items.length > MAX_ROWS) throw new ReadError(TOO_MANY_ROWS);
  const reader = new ObjectReader(map, language);
  const entries = items.map((item, index) => reader.organisation(item, index + 1));
  checkMapIsUsed(map, [...reader.keys]);
  return {
    entries,
    unusedColumns: [...reader.unused],
    notes: notes.map((note) => say(note, language)),
    hiddenRows: [],
    undecided: [],
  };
}

/** The keys of all objects, as the columns that they are read as. */
export function jsonHeaders(text: string): string[] {
  return listOf(parseJson(text))
    .filter(isObject)
    .flatMap((item) => {
      const { own, contacts } = apart(item);
      const nested = contacts.filter(isObject).flatMap(cellsOf);
      return [...cellsOf(own).map(([key]) => key), ...nested.map(([key]) => NESTED + key)];
    });
}

function apart(organisation: JsonObject): { own: JsonObject; listKey: string; contacts: unknown[] } {
  const listKey = Object.keys(organisation).find((key) => CONTACT_LISTS.includes(fold(key))) ?? 'contactpersonen';
  const { [listKey]: list, ...own } = organisation;
  return { own, listKey, contacts: [list || []].flat() };
}

const cellsOf = (object: JsonObject) =>
  Object.entries(object).filter(([key, value]) => key !== 'extra' || !(isObject(value) || value === null));

class ObjectReader {
  readonly keys = new Set<string>();
  readonly unused = new Set<string>();

  constructor(
    private readonly map: ColumnMap,
    private readonly language: Language | undefined,
  ) {}

  organisation(item: unknown, row: number): Entry {
    if (!isObject(item)) {
      const errors = [{ row, column: null, message: say(NO_ORGANISATION, this.language) }];
      return { row, columns: {}, input: {}, contactOrigins: [], errors };
    }
    const { own, listKey, contacts } = apart(item);
    const { entry, extra } = this.read(own, row, '');
    for (const [name, value] of Object.entries(extra ?? {})) {
      if (isKeptRelation(name)) this.unused.add(`extra.${name}`);
      else entry.input.extra = { ...entry.input.extra, [name]: value };
    }
    for (const contact of contacts) {
      if (isObject(contact)) this.addContact(entry, contact);
      else entry.errors.push({ row, column: listKey, message: say(NO_CONTACT, this.language) });
    }
    return entry;
  }

  private addContact(organisation: Entry, contact: JsonObject): void {
    const { entry, extra } = this.read(contact, organisation.row, NESTED);
    organisation.errors.push(...entry.errors);
    const [input] = entry.input.contactpersonen ?? [];
    if (!input) return;
    (organisation.input.contactpersonen ??= []).push(extra ? { ...input, extra } : input);
    organisation.contactOrigins.push(...entry.contactOrigins);
  }

  private read(object: JsonObject, row: number, prefix: string): { entry: Entry; extra: JsonObject | undefined } {
    const extra = isObject(object.extra) ? object.extra : undefined;
    const pairs = cellsOf(object);
    const headers = pairs.map(([key]) => prefix + key);
    const columns = assignColumns(headers, this.map);
    const used = new Set(columns.map(({ index }) => index));
    for (const [index, header] of headers.entries()) {
      this.keys.add(header);
      if (!used.has(index) && !isInformation(header)) this.unused.add(header);
    }
    const entry = buildEntry(row, columns, ({ index, field }) => textOf(pairs[index]?.[1], field), this.language);
    return { entry, extra };
  }
}

function textOf(value: unknown, field: Field): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'string') return value;
  // A number has lost its leading zero here too.
  if (typeof value === 'number') return readCell(String(value), field);
  if (field === 'contact.roles' && Array.isArray(value) && value.every((role) => typeof role === 'string')) {
    return value.join(',');
  }
  // A separator after each, so that a lone name is not split at its comma.
  if (field === 'deelnemers' && Array.isArray(value)) return value.map((one) => `${textOf(one, 'naam')};`).join('');
  const shown = Array.isArray(value) ? undefined : JSON.stringify(value).slice(0, 40);
  throw new CellError({
    en: `This must be text, not ${shown ?? 'a list'}.`,
    nl: `Hier moet tekst staan, niet ${shown ?? 'een lijst'}.`,
  });
}

function parseJson(text: string): unknown {
  if (text.trim() === '') {
    throw new ReadError({
      en: `The file is empty. It needs a list of organisations: ${EXAMPLE}.`,
      nl: `Het bestand is leeg. Er moet een lijst met organisaties in staan: ${EXAMPLE}.`,
    });
  }
  try {
    return JSON.parse(text);
  } catch (cause) {
    const mistake = wordedJsonMistake(text);
    const message = {
      en: `The file is not valid JSON: ${mistake?.en}. Mend it, or export it again.`,
      nl: `Het bestand is geen geldige JSON: ${mistake?.nl}. Verbeter het, of exporteer het opnieuw.`,
    };
    throw new ReadError(message, { cause });
  }
}

function listOf(json: unknown): unknown[] {
  if (Array.isArray(json)) return json;
  if (!isObject(json)) {
    throw new ReadError({
      en: `The JSON file must hold a list of organisations: ${EXAMPLE}.`,
      nl: `In het JSON-bestand moet een lijst met organisaties staan: ${EXAMPLE}.`,
    });
  }
  const list = Object.entries(json).find(([key]) => ORGANISATION_LISTS.includes(fold(key)))?.[1];
  return Array.isArray(list) ? list : [json];
}

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

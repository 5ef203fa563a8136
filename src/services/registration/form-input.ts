/** Reads the body of the catalogue's registration form into the input of a registration. */
import { SPELLINGS, type ContactKey, type OrganisationKey } from '../../datasources/openregister/mapping.js';
import type { RegisterLayout } from '../../datasources/openregister/register-layout.js';
import type { SchemaLayout } from '../../datasources/openregister/schema-layout.js';
import {
  CONTACT_TEXTS,
  MAX_ANONYMOUS_CONTACTS,
  ORGANISATION_TEXTS,
  ORGANISATION_TYPES,
  type Extra,
} from '../../domain/catalogue.js';
import { sentence, theField } from '../../domain/dutch-words.js';
import { userError, type UserError } from '../../domain/errors.js';
import { isEmpty } from '../../domain/json.js';
import type { Wording } from '../../domain/wording.js';
import { cleanText } from '../input/normalise.js';
import type { RawContact, RawOrganisation } from '../input/raw-input.js';

export const isJsonObject = (value: unknown): value is Extra =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isFilled = (value: unknown) => (typeof value === 'string' ? cleanText(value) !== null : !isEmpty(value));

/** Only texts, the type and writable extras are passed on, so nothing else can be reached from the form. */
export class FormInput {
  readonly input: RawOrganisation;
  /** The filled fields that are left out, by the form's names. */
  readonly notStored: string[] = [];
  /** Values of the wrong kind, at the API's paths. */
  readonly mistakes: UserError[] = [];
  private readonly sentAs = new Map<string, string>();

  constructor(
    { type, contactpersonen, ...details }: Extra,
    private readonly layout: RegisterLayout | null,
  ) {
    const canStore = (key: string, text: string) =>
      !layout?.objectionsToOrganisation({ [key]: text }).some(({ code }) => code === 'NOT_SUPPORTED');
    this.input = {
      ...this.fieldsOf(details, [], ORGANISATION_TEXTS, layout?.organisation, canStore),
      type: this.typeOf(type),
      contactpersonen: this.contactsOf(contactpersonen),
    };
  }

  /** What the form calls the field at one of the API's paths. */
  nameOf(path: string[]): string {
    return this.sentAs.get(path.join('.')) ?? path.filter((part) => part !== 'extra').join('.');
  }

  private typeOf(value: unknown): RawOrganisation['type'] {
    const word = typeof value === 'string' ? cleanText(value)?.toUpperCase() : null;
    const type = ORGANISATION_TYPES.find((known) => known === word);
    if (!type)
      this.refuse(['type'], {
        en: `type must be one of ${ORGANISATION_TYPES.join(', ').toLowerCase()}.`,
        nl: `Kies het soort organisatie: ${ORGANISATION_TYPES.join(', ').toLowerCase()}.`,
      });
    return type;
  }

  private contactsOf(value: unknown): RawContact[] {
    if (!isFilled(value)) return [];
    if (!Array.isArray(value) || !value.every(isJsonObject)) {
      this.refuse(['contactpersonen'], {
        en: 'contactpersonen must be a list of objects.',
        nl: 'Geef de contactpersonen op als een lijst.',
      });
      return [];
    }
    const schema = this.layout?.contact;
    const canStore = (key: ContactKey) => !schema || schema.nameOf(key) !== undefined;
    // One more than the limit is enough to be refused for it.
    return value
      .slice(0, MAX_ANONYMOUS_CONTACTS + 1)
      .map((person, i) => this.fieldsOf(person, ['contactpersonen', String(i)], CONTACT_TEXTS, schema, canStore));
  }

  private fieldsOf<Key extends OrganisationKey | ContactKey, Text extends Key>(
    sent: Extra,
    path: string[],
    keys: readonly Text[],
    schema: SchemaLayout<Key> | undefined,
    canStore: (key: Text, text: string) => boolean,
  ): Partial<Record<Text, string>> & { extra: Extra } {
    const texts: Partial<Record<Text, string>> = {};
    const extra: Extra = {};
    const keyOf = new Map(
      keys.flatMap((key) => [...(SPELLINGS[key] ?? []), schema?.nameOf(key), key].map((name) => [name, key] as const)),
    );
    for (const [name, value] of Object.entries(sent)) {
      const key = keyOf.get(name);
      const formName = [...path, name].join('.');
      if (key && texts[key] === undefined) this.sentAs.set([...path, key].join('.'), formName);
      if (!isFilled(value)) continue;

      if (!key) {
        if (schema?.isWritableExtra(name)) extra[name] = asType(value, schema.definitionOf(name)?.type);
        else this.notStored.push(formName);
      } else if (typeof value === 'string' || typeof value === 'number') {
        const text = typeof value === 'string' ? value.trim() : digitsOf(key, value);
        if (canStore(key, text)) texts[key] ??= text;
        // Also where both spellings are filled, and differ.
        if (texts[key] !== text) this.notStored.push(formName);
      } else
        this.refuse([...path, key], { en: `${key} must be text.`, nl: `${sentence(theField(key))} moet tekst zijn.` });
    }
    return { ...texts, extra };
  }

  private refuse(path: string[], message: Wording): void {
    this.mistakes.push(userError('INVALID', path, message));
  }
}

/** A KvK number can start with a zero, which a JSON number has lost. */
const digitsOf = (key: string, value: number) =>
  key === 'kvkNummer' ? String(value).replace(/^\d{7}$/, '0$&') : String(value);

/** The form does not know the schema's types. What cannot be converted is left for the checks to judge. */
function asType(value: unknown, type: unknown): unknown {
  if (typeof value === 'object') return value;
  if (type === 'array') return [value];
  if (typeof value === 'number') return type === 'string' ? String(value) : value;
  if (typeof value !== 'string') return value;
  if (type === 'boolean' && /^(true|false)$/.test(value)) return value === 'true';
  // Up to 15 digits, which a number holds exactly.
  return (type === 'number' || type === 'integer') && /^-?\d{1,15}(\.\d+)?$/.test(value) ? Number(value) : value;
}

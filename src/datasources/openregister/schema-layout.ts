import type { Extra } from '../../domain/catalogue.js';
import { mustBeOfType, sentence, theField } from '../../domain/dutch-words.js';
import { userError, type UserError } from '../../domain/errors.js';
import { isEmpty } from '../../domain/json.js';
import { unique } from '../../domain/lists.js';
import type { Property, Schema } from './definitions.api.js';
import { ENTITY_PROPERTY, entityPropertyOf } from './entity-property.js';
import { RENAMED, SENT_EITHER_WAY, SPELLINGS, type ContactKey, type OrganisationKey } from './mapping.js';
import { isOfType } from './property-rules.js';

export const RUN_SETUP = {
  en: 'Run "orgsync setup" to add it.',
  nl: 'Laat het veld leeg, of vraag een beheerder van de catalogus om "orgsync setup" uit te voeren.',
};

export const NUMERIC_CBS = 'cbs';

export const RESERVED = /^(id|uuid|username|[@_].*)$/;

/** Which of one schema's properties stands for which field, and what the others take. */
export class SchemaLayout<Key extends OrganisationKey | ContactKey> {
  private readonly definitions: Map<string, Property>;
  /** Several in a schema that is half renamed: the first that has a value is read, and all are written. */
  private readonly chosen = new Map<Key, string[]>();
  private readonly mapped = new Set<string>();
  private readonly readOnly = new Set<string>();
  /** The 2026 names among those chosen; undefined without any. */
  readonly spelling: string | undefined;

  constructor(
    readonly schema: Schema,
    readonly keys: readonly Key[],
    readonly overrides: Partial<Record<Key, string>> = {},
  ) {
    this.definitions = new Map(Object.entries(schema.properties));
    for (const key of keys) {
      const override = overrides[key];
      const names = override ? [override].filter((name) => this.definitions.has(name)) : this.namesFor(key);
      this.chosen.set(key, names);
      this.reserve([...(SPELLINGS[key] ?? [key]), ...names]);
    }
    // Through `extra`, a manager would write it with the gateway's rights.
    this.reserve([ENTITY_PROPERTY, entityPropertyOf(schema) ?? ENTITY_PROPERTY]);
    this.spelling =
      keys.flatMap((key) => this.namesOf(key).filter((name) => name === RENAMED[key])).join() || undefined;
  }

  /** Keeps properties out of `extra`, or only out of what it can write. */
  reserve(names: string[], readOnly: string[] = []): void {
    for (const name of names) this.mapped.add(name);
    for (const name of readOnly) this.readOnly.add(name);
  }

  nameOf(key: Key): string | undefined {
    return this.namesOf(key)[0];
  }

  namesOf(key: Key): string[] {
    return this.chosen.get(key) ?? [];
  }

  hasOlderName(key: Key): boolean {
    return this.namesOf(key).some((name) => name !== RENAMED[key]);
  }

  /** The field that a property stands for. The CBS code as a number follows the one as text. */
  keyOf(name: string): Key | undefined {
    return this.keys.find((key) => this.namesOf(key).includes(name) || (key === 'cbsCode' && name === NUMERIC_CBS));
  }

  definitionOf(name: string | undefined): Property | undefined {
    return name === undefined ? undefined : this.definitions.get(name);
  }

  valueIn(object: Extra, key: Key): unknown {
    const name = this.namesOf(key).find((one) => Object.hasOwn(object, one) && !isEmpty(object[one]));
    return name && object[name];
  }

  /** The words that the schema allows for a field, or for its items. */
  wordsFor(key: Key): string[] {
    const definition = this.definitionOf(this.nameOf(key));
    const words = [definition?.enum, (definition?.items as Property | undefined)?.enum].flat();
    return words.filter((word) => typeof word === 'string');
  }

  extraIn(object: Extra): Extra {
    const isExtra = (name: string) => this.definitions.has(name) && !this.isReserved(name);
    const filled = Object.entries(object).filter(([name, value]) => isExtra(name) && !isEmpty(value));
    return Object.fromEntries(
      filled.map(([name, value]) => [name, asWhenReadAlone(value, this.definitions.get(name))]),
    );
  }

  isWritableExtra(name: string): boolean {
    const definition = this.definitions.get(name);
    return definition !== undefined && !this.isReserved(name) && !this.readOnly.has(name) && !isRelation(definition);
  }

  /** The properties for plain fields. A field without one is left out, and so never counts as written. */
  propertiesFor(fields: Partial<Record<Key, unknown>>, extra: Extra = {}): Extra {
    const given = this.keys.filter((key) => fields[key] !== undefined);
    const plain = given.flatMap((key) => this.namesOf(key).map((name) => [name, fields[key]] as const));
    return Object.fromEntries([...Object.entries(extra).filter(([name]) => this.isWritableExtra(name)), ...plain]);
  }

  /** What this schema cannot store of a patch. Paths start at the patch. */
  objectionsTo(patch: Partial<Record<Key, unknown>> & { extra?: Extra }): UserError[] {
    const plain = this.keys.flatMap((key) => {
      const value = patch[key];
      if (isEmpty(value)) return [];
      const definition = this.definitionOf(this.nameOf(key));
      if (definition) return tooLong([key], value, definition);
      return [
        userError('NOT_SUPPORTED', [key], {
          en: `The register has no property for ${key}. ${RUN_SETUP.en}`,
          nl: `Het register kan ${theField(key)} niet opslaan. ${RUN_SETUP.nl}`,
        }),
      ];
    });
    return [
      ...plain,
      ...Object.entries(patch.extra ?? {}).flatMap(([name, value]) => this.objectionsToExtra(name, value)),
    ];
  }

  private objectionsToExtra(name: string, value: unknown): UserError[] {
    const field = ['extra', name];
    const definition = this.definitions.get(name);
    if (this.isReserved(name) || (definition && !this.isWritableExtra(name))) {
      return [
        userError('INVALID', field, {
          en: `${name} cannot be set through extra.`,
          nl: `U kunt het veld "${name}" hier niet invullen. Laat het weg.`,
        }),
      ];
    }
    if (isEmpty(value)) return [];
    if (!definition) {
      const remedy = '"orgsync setup" adds the usual ones; add others to the schema in OpenRegister.';
      return [
        userError('NOT_SUPPORTED', field, {
          en: `The register has no property ${name}. ${remedy}`,
          nl:
            `Het register heeft geen veld "${name}". Laat het weg, of vraag een beheerder van de catalogus om het ` +
            'toe te voegen.',
        }),
      ];
    }
    const type = String(definition.type);
    if (!isOfType(value, type)) {
      return [
        userError('INVALID', field, {
          en: `${name} must be of type ${type}.`,
          nl: `${sentence(theField(name))} ${mustBeOfType(type)}.`,
        }),
      ];
    }
    return tooLong(field, value, definition);
  }

  private namesFor(key: Key): string[] {
    const has = (name: string | undefined): name is string => name !== undefined && this.definitions.has(name);
    const declared = (SPELLINGS[key] ?? [key]).filter(has);
    const isContact = this.keys.some((one) => one === 'username');
    const older = isContact && SENT_EITHER_WAY.some((one) => one === key) ? declared : declared.slice(0, 1);
    // Beside its older name, a `role` or a `summary` is something else, unless more of the schema is renamed.
    const isRenamed =
      older.length === 0 || this.keys.some((one) => (one === 'naam' || one === 'organisation') && has(RENAMED[one]));
    return unique([...(isRenamed ? [RENAMED[key]].filter(has) : []), ...older]);
  }

  private isReserved(name: string): boolean {
    return RESERVED.test(name) || this.mapped.has(name);
  }
}

/** A list gives dates as the database has them. Left so, every sweep would take them for a change. */
function asWhenReadAlone(value: unknown, { format }: Property = {}): unknown {
  const [, day, time] = (typeof value === 'string' && /^(\d{4}-\d\d-\d\d) (\d\d:\d\d:\d\d)$/.exec(value)) || [];
  if (day && format === 'date') return day;
  return day && format === 'date-time' ? `${day}T${time}+00:00` : value;
}

const isRelation = (definition: Property) =>
  [definition, (definition.items ?? {}) as Property].some((part) => part.$ref || part.inversedBy);

function tooLong(field: string[], value: unknown, { maxLength }: Property): UserError[] {
  if (typeof value !== 'string' || typeof maxLength !== 'number' || maxLength <= 0) return [];
  if ([...value].length <= maxLength) return [];
  const name = field.at(-1) ?? '';
  return [
    userError('LIMIT_EXCEEDED', field, {
      en: `The register takes at most ${maxLength} characters for ${name}.`,
      nl: `${sentence(theField(name))} mag maximaal ${maxLength} tekens hebben.`,
    }),
  ];
}

import type { Extra } from '../../domain/catalogue.js';
import { userError, type UserError } from '../../domain/errors.js';
import { isEmpty } from '../../domain/json.js';
import type { Property, Schema } from './definitions.api.js';
import { SPELLINGS, type ContactKey, type OrganisationKey } from './mapping.js';
import { isOfType } from './property-rules.js';

export const RUN_SETUP = 'Run "orgsync setup" to add it.';

export const NUMERIC_CBS = 'cbs';

export const RESERVED = /^(id|uuid|username|[@_].*)$/;

/** Which of one schema's properties stands for which field, and what the others take. */
export class SchemaLayout<Key extends OrganisationKey | ContactKey> {
  private readonly definitions: Map<string, Property>;
  private readonly chosen = new Map<Key, string>();
  private readonly mapped = new Set<string>();

  constructor(
    readonly schema: Schema,
    readonly keys: readonly Key[],
    readonly overrides: Partial<Record<Key, string>> = {},
  ) {
    this.definitions = new Map(Object.entries(schema.properties));
    for (const key of keys) {
      const spellings = SPELLINGS[key] ?? [key];
      const override = overrides[key];
      const name = (override ? [override] : spellings).find((candidate) => this.definitions.has(candidate));
      if (name) this.chosen.set(key, name);
      for (const spelling of [...spellings, override ?? key]) this.mapped.add(spelling);
    }
  }

  nameOf(key: Key): string | undefined {
    return this.chosen.get(key);
  }

  /** The field that a property stands for. The CBS code as a number follows the one as text. */
  keyOf(name: string): Key | undefined {
    return this.keys.find((key) => this.nameOf(key) === name || (key === 'cbsCode' && name === NUMERIC_CBS));
  }

  definitionOf(name: string | undefined): Property | undefined {
    return name === undefined ? undefined : this.definitions.get(name);
  }

  valueIn(object: Extra, key: Key): unknown {
    const name = this.nameOf(key);
    return name !== undefined && Object.hasOwn(object, name) ? object[name] : undefined;
  }

  /** The words that the schema allows for a field, or for its items. */
  wordsFor(key: Key): string[] {
    const definition = this.definitionOf(this.nameOf(key));
    const words = [definition?.enum, (definition?.items as Property | undefined)?.enum].flat();
    return words.filter((word) => typeof word === 'string');
  }

  extraIn(object: Extra): Extra {
    const isExtra = (name: string) => this.definitions.has(name) && !this.isReserved(name);
    return Object.fromEntries(Object.entries(object).filter(([name, value]) => isExtra(name) && !isEmpty(value)));
  }

  isWritableExtra(name: string): boolean {
    const definition = this.definitions.get(name);
    return definition !== undefined && !this.isReserved(name) && !isRelation(definition);
  }

  /** The properties for plain fields. A field without one is left out, and so never counts as written. */
  propertiesFor(fields: Partial<Record<Key, unknown>>, extra: Extra = {}): Extra {
    const plain = this.keys.flatMap((key) => {
      const name = this.nameOf(key);
      return name !== undefined && fields[key] !== undefined ? [[name, fields[key]] as const] : [];
    });
    return Object.fromEntries([...Object.entries(extra).filter(([name]) => this.isWritableExtra(name)), ...plain]);
  }

  /** What this schema cannot store of a patch. Paths start at the patch. */
  objectionsTo(patch: Partial<Record<Key, unknown>> & { extra?: Extra }): UserError[] {
    const plain = this.keys.flatMap((key) => {
      const value = patch[key];
      if (isEmpty(value)) return [];
      const definition = this.definitionOf(this.nameOf(key));
      if (definition) return tooLong([key], value, definition);
      return [userError('NOT_SUPPORTED', [key], `The register has no property for ${key}. ${RUN_SETUP}`)];
    });
    return [
      ...plain,
      ...Object.entries(patch.extra ?? {}).flatMap(([name, value]) => this.objectionsToExtra(name, value)),
    ];
  }

  private objectionsToExtra(name: string, value: unknown): UserError[] {
    const field = ['extra', name];
    const definition = this.definitions.get(name);
    if (this.isReserved(name) || (definition && isRelation(definition))) {
      return [userError('INVALID', field, `${name} cannot be set through extra.`)];
    }
    if (isEmpty(value)) return [];
    if (!definition) {
      const remedy = '"orgsync setup" adds the usual ones; add others to the schema in OpenRegister.';
      return [userError('NOT_SUPPORTED', field, `The register has no property ${name}. ${remedy}`)];
    }
    const type = String(definition.type);
    if (!isOfType(value, type)) return [userError('INVALID', field, `${name} must be of type ${type}.`)];
    return tooLong(field, value, definition);
  }

  private isReserved(name: string): boolean {
    return RESERVED.test(name) || this.mapped.has(name);
  }
}

const isRelation = (definition: Property) =>
  [definition, (definition.items ?? {}) as Property].some((part) => part.$ref || part.inversedBy);

function tooLong(field: string[], value: unknown, { maxLength }: Property): UserError[] {
  if (typeof value !== 'string' || typeof maxLength !== 'number' || maxLength <= 0) return [];
  if ([...value].length <= maxLength) return [];
  return [
    userError('LIMIT_EXCEEDED', field, `The register takes at most ${maxLength} characters for ${field.at(-1)}.`),
  ];
}

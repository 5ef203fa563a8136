import { z } from 'zod';
import {
  CONTACT_TEXTS,
  ORGANISATION_TEXTS,
  ROLES,
  type ContactFields,
  type ContactObject,
  type Extra,
  type OrganisationFields,
  type OrganisationObject,
  type StandingChange,
} from '../../domain/catalogue.js';
import { SettingError, userError, type UserError } from '../../domain/errors.js';
import { DEELNAMES, DEELNEMERS_NAMES } from '../../domain/joint-bodies.js';
import { isEmpty } from '../../domain/json.js';
import { unique } from '../../domain/lists.js';
import { cbsKey } from '../../domain/sameness.js';
import type { ServerFacts } from '../../domain/situation.js';
import type { Relations } from '../../domain/steps.js';
import { asCbsCode } from '../../domain/text.js';
import type { Definitions } from './definitions.api.js';
import { entityPropertyOf } from './entity-property.js';
import { CONTACT_KEYS, ORGANISATION_KEYS, type ContactKey, type Mapping, type OrganisationKey } from './mapping.js';
import { NUMERIC_CBS, RUN_SETUP, SchemaLayout } from './schema-layout.js';
import { StatusLayout } from './status-layout.js';
import { asConstant, roleWord, textOf, typeOf, typeWord } from './words.js';

const timestamp = z
  .string()
  .transform((text) => (Number.isNaN(Date.parse(text)) ? null : new Date(text).toISOString()))
  .catch(() => null);
const reference = z.union([z.string().min(1), z.object({ id: z.string() }).transform(({ id }) => id)]);
const optionalReference = reference.nullable().catch(null);
const references = z.array(optionalReference).catch([]);

export const rawObject = z.looseObject({
  '@self': z.object({
    id: z.string(),
    owner: optionalReference,
    organisation: optionalReference,
    created: timestamp,
    updated: timestamp,
  }),
});
export type RawObject = z.infer<typeof rawObject>;

export type OrganisationPatch = Partial<OrganisationFields> & StandingChange;

/** Translates between the gateway's fields and the properties of this register, in whichever spelling it has. */
export class RegisterLayout {
  readonly organisation: SchemaLayout<OrganisationKey>;
  readonly contact: SchemaLayout<ContactKey>;
  readonly status: StatusLayout;

  constructor(
    readonly definitions: Definitions,
    mapping: Mapping,
  ) {
    this.organisation = new SchemaLayout(definitions.organisation, ORGANISATION_KEYS, mapping.properties?.organisation);
    this.contact = new SchemaLayout(definitions.contact, CONTACT_KEYS, mapping.properties?.contactpersoon);
    this.status = new StatusLayout(this.organisation, mapping);
  }

  /** Without these, every organisation would read as a concept without people. */
  assertUsable(): void {
    requireKeys(this.organisation, ['naam', 'status'], 'OPENREGISTER_ORGANISATIE_SCHEMA');
    requireKeys(this.contact, ['email', 'roles', 'organisation', 'username'], 'OPENREGISTER_CONTACTPERSOON_SCHEMA');
  }

  // A literal that begins with a spread gets a shape of its own in V8, and a sweep holds all of these at once.
  readOrganisation(raw: RawObject): OrganisationObject {
    const layout = this.organisation;
    const text = (key: OrganisationKey) => textOf(layout.valueIn(raw, key));
    const cbsCode = text('cbsCode') ?? (this.hasNumericCbs() ? textOf(raw[NUMERIC_CBS]) : null);
    const contactIds = references.parse(layout.valueIn(raw, 'contactpersonen'));
    const { status, standing } = this.status.read(raw);
    const idsIn = (names: string[]) =>
      unique(names.flatMap((name) => references.parse(raw[name])).flatMap((id) => id?.toLowerCase() ?? []));
    const [deelnames, deelnemers] = [idsIn(this.declared([DEELNAMES])), idsIn(this.declared(DEELNEMERS_NAMES))];
    const registrant = { name: textOf(raw.registrationContactName), email: textOf(raw.registrationContactEmail) };
    return {
      fields: {
        type: typeOf(text('type') ?? ''),
        status,
        ...textsOf(ORGANISATION_TEXTS, text),
        cbsCode: cbsCode === null || cbsCode === '0' ? null : asCbsCode(cbsCode),
        extra: layout.extraIn(raw),
      },
      contactIds: layout.nameOf('contactpersonen') ? unique(contactIds.filter((id) => id !== null)) : null,
      ...metadataOf(raw, layout.spelling),
      ...(standing && { standing }),
      ...(deelnames.length > 0 && { deelnames }),
      ...(deelnemers.length > 0 && { deelnemers }),
      ...((registrant.name ?? registrant.email) !== null && { registrant }),
    };
  }

  readContact(raw: RawObject): ContactObject {
    const layout = this.contact;
    const words = [layout.valueIn(raw, 'roles')].flat().flatMap((word) => textOf(word) ?? []);
    return {
      fields: {
        roles: ROLES.filter((role) => words.some((word) => asConstant(word) === role)),
        ...textsOf(CONTACT_TEXTS, (key) => textOf(layout.valueIn(raw, key))),
        extra: layout.extraIn(raw),
      },
      organisationId: optionalReference.parse(layout.valueIn(raw, 'organisation')),
      username: textOf(layout.valueIn(raw, 'username')),
      otherRoles: words.filter((word) => !ROLES.some((role) => role === asConstant(word))),
      ...metadataOf(raw, layout.spelling),
    };
  }

  writeOrganisation({ extra, type, status, stored = status, review, published, ...texts }: OrganisationPatch): Extra {
    const layout = this.organisation;
    const plain = layout.propertiesFor(
      {
        ...texts,
        type: type && (layout.wordsFor('type').find((word) => typeOf(word) === type) ?? typeWord(type)),
        status: stored && this.status.wordFor(stored),
      },
      extra,
    );
    const properties = { ...plain, ...this.status.marksFor({ review, published }) };
    if (texts.cbsCode === undefined || !this.hasNumericCbs()) return properties;
    // Where the schema has the code both as text and as a number, other readers still use the number.
    return { ...properties, [NUMERIC_CBS]: cbsNumberOf(texts.cbsCode ?? '') };
  }

  get stores(): NonNullable<ServerFacts['stores']> {
    return [
      ...(this.declared([DEELNAMES]).length > 0 ? (['deelnames'] as const) : []),
      ...(this.declared(DEELNEMERS_NAMES).length > 0 ? (['deelnemers'] as const) : []),
      ...(this.organisation.definitionOf('mergedInto')?.type === 'string' ? (['mergedInto'] as const) : []),
    ];
  }

  writeRelations({ deelnemers, ...others }: Relations): Extra {
    const lists = deelnemers ? this.declared(DEELNEMERS_NAMES).map((name) => [name, deelnemers] as const) : [];
    return { ...others, ...Object.fromEntries(lists) };
  }

  /**
   * The patch that leaves nothing of a person in their contact object. OpenRegister keeps its own copy of an object's
   * name and description until they get another value, so those get a stand-in, as do the required ones.
   */
  blankContact(raw: RawObject): Extra {
    const { required, configuration = {} } = this.definitions.contact;
    const needsValue = (name: string) => required.includes(name) || Object.values(configuration).includes(name);
    const stays = ['id', '@self', entityPropertyOf(this.definitions.contact), ...this.contact.namesOf('organisation')];
    const filled = Object.entries(raw).filter(([name, value]) => !stays.includes(name) && !isEmpty(value));
    return Object.fromEntries(
      filled.flatMap(([name, value]): [string, unknown][] => {
        if (!needsValue(name)) return [[name, null]];
        return typeof value === 'string' ? [[name, value.includes('@') ? 'erased@erased.invalid' : 'erased']] : [];
      }),
    );
  }

  writeContact({ extra, roles, ...texts }: Partial<ContactFields>, otherRoles: string[] = []): Extra {
    const known = this.contact.wordsFor('roles');
    const words = roles?.map((role) => known.find((word) => asConstant(word) === role) ?? roleWord(role));
    return this.contact.propertiesFor({ ...texts, roles: words && [...words, ...otherRoles] }, extra);
  }

  objectionsToOrganisation(patch: Partial<OrganisationFields>): UserError[] {
    const objections = this.organisation.objectionsTo(patch);
    const numbersOnly = this.hasNumericCbs() && this.organisation.nameOf('cbsCode') === NUMERIC_CBS;
    if (!numbersOnly || !patch.cbsCode || cbsNumberOf(patch.cbsCode) !== null) return objections;
    const message = {
      en: `The register has no property for a CBS code with letters. ${RUN_SETUP.en}`,
      nl: `Het register kan geen CBS-code met letters opslaan. ${RUN_SETUP.nl}`,
    };
    return [...objections, userError('NOT_SUPPORTED', ['cbsCode'], message)];
  }

  /** Those of these that are lists in the organisations' schema. */
  private declared(names: string[]): string[] {
    return names.filter((name) => this.organisation.definitionOf(name)?.type === 'array');
  }

  private hasNumericCbs(): boolean {
    const type = this.organisation.definitionOf(NUMERIC_CBS)?.type;
    const overridden = (this.organisation.overrides.cbsCode ?? NUMERIC_CBS) !== NUMERIC_CBS;
    return !overridden && (type === 'number' || type === 'integer');
  }
}

const textsOf = <Key extends string>(keys: readonly Key[], text: (key: Key) => string | null) =>
  Object.fromEntries(keys.map((key) => [key, text(key)])) as Record<Key, string | null>;

const metadataOf = ({ '@self': self }: RawObject, spelling: string | undefined) => ({
  id: self.id,
  owner: self.owner,
  entityId: self.organisation,
  createdAt: self.created,
  updatedAt: self.updated,
  ...(spelling && { spelling }),
});

function requireKeys<Key extends OrganisationKey | ContactKey>(
  layout: SchemaLayout<Key>,
  keys: Key[],
  setting: string,
) {
  const schema = `schema "${layout.schema.slug}"`;
  const wrong = layout.keys.find((key) => layout.overrides[key] && !layout.nameOf(key));
  if (wrong) throw new SettingError(`MAPPING_FILE: ${schema} has no property "${layout.overrides[wrong]}".`);
  const missing = keys.filter((key) => !layout.nameOf(key));
  if (missing.length === 0) return;
  const remedy = 'Correct the setting, name the property in MAPPING_FILE, or run "orgsync setup".';
  throw new SettingError(`${setting}: ${schema} has no property for ${missing.join(', ')}. ${remedy}`);
}

/** Only a municipality's code is a number. */
function cbsNumberOf(code: string): number | null {
  const key = cbsKey(code);
  return /^\d+$/.test(key) ? Number(key) : null;
}

import { ORGANISATION_TYPES, ROLES } from '../../domain/catalogue.js';
import { SettingError } from '../../domain/errors.js';
import { DEELNAMES, DEELNEMERS_NAMES } from '../../domain/joint-bodies.js';
import {
  definitionsIn,
  type DefinitionsApi,
  type Installed,
  type Property,
  type RegisterNames,
  type Schema,
} from './definitions.api.js';
import { addEntityProperty, ENTITY_PROPERTY, entityPropertyOf } from './entity-property.js';
import {
  CONTACT_KEYS,
  ORGANISATION_KEYS,
  SENT_EITHER_WAY,
  SPELLINGS,
  type ContactKey,
  type Mapping,
  type OrganisationKey,
} from './mapping.js';
import { SchemaLayout } from './schema-layout.js';
import { roleWord, typeWord } from './words.js';

const WRITES = ['create', 'update', 'delete'];
const ADMINISTRATORS_ONLY = Object.fromEntries(['read', ...WRITES].map((action) => [action, ['admin']]));
const KINDS = ['organisation', 'contact'] as const;
const SETTINGS = { organisation: 'OPENREGISTER_ORGANISATIE_SCHEMA', contact: 'OPENREGISTER_CONTACTPERSOON_SCHEMA' };
const TEXT: Property = { type: 'string' };

const relation = (slug: string): Property => ({
  type: 'object',
  $ref: `#/components/schemas/${slug}`,
  objectConfiguration: { handling: 'related-object' },
});

const listOf = (slug: string, inversedBy?: string): Property => ({
  type: 'array',
  items: { ...relation(slug), cascadeDelete: false, ...(inversedBy && { inversedBy }) },
});

interface Blueprint {
  title: string;
  slug: string;
  keys: readonly (OrganisationKey | ContactKey)[];
  overrides?: Record<string, string>;
  /** Fields that are not listed here are text. */
  definitions: Partial<Record<OrganisationKey | ContactKey, Property>>;
  others: Record<string, Property>;
  /** Each under its first name, unless the schema has any of its names. */
  lists?: [names: string[], definition: Property][];
  nameField: OrganisationKey | ContactKey;
}

/** The kinds of write that a schema leaves open to others than administrators. */
export const openWrites = ({ authorization }: Schema) =>
  WRITES.filter((action) => {
    const groups = authorization[action] ?? [];
    return groups.length === 0 || groups.some((group) => group !== 'admin');
  });

/** Creates the register and its schemas, or adds what they lack. It removes nothing. */
export class RegisterSetup {
  constructor(
    private readonly api: DefinitionsApi,
    private readonly names: RegisterNames,
    private readonly mapping: Mapping,
  ) {}

  /** Gives a line for each change that it made, or would make. */
  async run({ dryRun }: { dryRun: boolean }): Promise<string[]> {
    const installed = await this.api.all();
    const found = definitionsIn(installed, this.names);
    const slugs = {
      organisation: found.organisation?.slug ?? creatable(this.names.organisationSchema, SETTINGS.organisation),
      contact: found.contact?.slug ?? creatable(this.names.contactSchema, SETTINGS.contact),
    };
    if (slugs.organisation === slugs.contact) {
      throw new SettingError(`${SETTINGS.contact}: must name another schema than ${SETTINGS.organisation}.`);
    }
    const blueprints = this.blueprints(slugs, found.contact);
    // Whatever is refused is refused here, before the first write.
    const parts = KINDS.map((kind) => ({
      blueprint: blueprints[kind],
      schema: found[kind],
      loose: found[kind] ? undefined : leftBehind(installed, blueprints[kind], SETTINGS[kind]),
    }));

    const changes: string[] = [];
    let { register } = found;
    if (!register) {
      changes.push(`Create register ${creatable(this.names.register, 'OPENREGISTER_REGISTER')}`);
      if (!dryRun) register = await this.api.createRegister(this.names.register);
    }
    const takesForms = await this.api.hasOpenConnector();
    for (const { blueprint, schema, loose } of parts) {
      const ofForms = takesForms && blueprint === blueprints.contact ? formProperties(blueprint, schema) : {};
      const properties = { ...ofForms, ...lackingProperties(blueprint, schema) };
      if (!schema) {
        changes.push(
          loose
            ? `Add schema ${blueprint.slug} to register ${register?.slug ?? this.names.register}`
            : `Create schema ${blueprint.slug}, open to administrators only`,
        );
        if (dryRun || !register) continue;
        const { id } = loose ?? (await this.api.createSchema(newSchema(blueprint, properties)));
        register = await this.api.addSchema(register, id);
      } else if (Object.keys(properties).length > 0) {
        changes.push(`Add ${Object.keys(properties).join(', ')} to schema ${blueprint.slug}`);
        if (!dryRun) await this.api.addProperties(schema, properties);
      }
    }
    return [...changes, ...(await this.addEntityProperties(slugs, dryRun))];
  }

  /** Only where the server needs them: an older one drops the setting, so that every run would add it again. */
  private async addEntityProperties(slugs: Record<(typeof KINDS)[number], string>, dryRun: boolean) {
    if (!(await this.api.needsEntityProperty())) return [];
    const found = await this.api.find(this.names);
    const changes: string[] = [];
    for (const kind of KINDS) {
      const schema = found[kind];
      if (schema && entityPropertyOf(schema)) continue;
      changes.push(`Add ${ENTITY_PROPERTY} to schema ${slugs[kind]}, and take each object's entity from it`);
      if (schema && !dryRun) await addEntityProperty(this.api, schema);
    }
    return changes;
  }

  private blueprints(slugs: { organisation: string; contact: string }, contactSchema: Schema | undefined) {
    const { organisation: organisationNames, contactpersoon: contactNames } = this.mapping.properties ?? {};
    const existing =
      contactSchema && new SchemaLayout(contactSchema, CONTACT_KEYS, contactNames).nameOf('organisation');
    const inversedBy = existing ?? propertyName('organisation', contactNames);
    const organisation: Blueprint = {
      title: 'Organisatie',
      slug: slugs.organisation,
      keys: ORGANISATION_KEYS,
      overrides: organisationNames,
      nameField: 'naam',
      definitions: {
        type: { ...TEXT, enum: ORGANISATION_TYPES.map(typeWord) },
        status: { ...TEXT, enum: ['Concept', 'Actief', 'Deactief'], default: 'Concept' },
        contactpersonen: listOf(slugs.contact, inversedBy),
      },
      others: { beschrijvingLang: { ...TEXT, maxLength: 2000 }, logo: { ...TEXT, format: 'uri' } },
      lists: [
        [[DEELNAMES], listOf(slugs.organisation)],
        [DEELNEMERS_NAMES, listOf(slugs.organisation, DEELNAMES)],
      ],
    };
    const contact: Blueprint = {
      title: 'Contactpersoon',
      slug: slugs.contact,
      keys: CONTACT_KEYS,
      overrides: contactNames,
      nameField: 'achternaam',
      definitions: {
        organisation: relation(slugs.organisation),
        roles: { type: 'array', items: { ...TEXT, enum: ROLES.map(roleWord) } },
      },
      others: { isAanspreekpunt: { type: 'boolean' }, notificaties: { type: 'array', items: TEXT } },
    };
    return { organisation, contact };
  }
}

const propertyName = (key: OrganisationKey | ContactKey, overrides: Record<string, string> = {}) =>
  overrides[key] ?? SPELLINGS[key]?.[0] ?? key;

function lackingProperties(blueprint: Blueprint, schema: Schema | undefined): Record<string, Property> {
  const layout = schema && new SchemaLayout(schema, blueprint.keys, blueprint.overrides);
  // A number cannot hold codes such as GR0316.
  const lacks = (key: OrganisationKey | ContactKey) =>
    !layout?.nameOf(key) || (key === 'cbsCode' && layout.nameOf(key) === 'cbs' && !blueprint.overrides?.cbsCode);
  const mapped = blueprint.keys
    .filter(lacks)
    .map((key) => [propertyName(key, blueprint.overrides), blueprint.definitions[key] ?? TEXT] as const);
  const lists = (blueprint.lists ?? [])
    .filter(([names]) => !names.some((name) => schema?.properties[name]))
    .map(([[name = ''], definition]) => [name, definition] as const);
  return { ...Object.fromEntries([...mapped, ...lists]), ...(!schema && blueprint.others) };
}

/** Through OpenConnector a form's contact reaches the register as it was sent, and would lose its address. */
function formProperties({ overrides = {} }: Blueprint, schema: Schema | undefined): Record<string, Property> {
  const names = SENT_EITHER_WAY.flatMap((key) => (overrides[key] ? [] : (SPELLINGS[key] ?? [])));
  return Object.fromEntries(names.filter((name) => !schema?.properties[name]).map((name) => [name, TEXT]));
}

/**
 * The schema that an interrupted setup made and did not get to add to the register. Slugs are global, and on 0.2.11
 * creating one again breaks both, so any other schema with this slug stops the setup.
 */
function leftBehind({ registers, schemas }: Installed, blueprint: Blueprint, setting: string): Schema | undefined {
  const [schema, ...twins] = schemas.filter(({ slug }) => slug?.toLowerCase() === blueprint.slug);
  if (!schema) return undefined;
  const holder = registers.find((register) => register.schemas.includes(schema.id));
  const asMade = openWrites(schema).length === 0 && Object.keys(lackingProperties(blueprint, schema)).length === 0;
  if (asMade && !holder && twins.length === 0) return schema;
  const where = holder ? `in register "${holder.slug ?? holder.id}"` : 'outside the register';
  const remedy = holder ? 'name that register in OPENREGISTER_REGISTER' : 'add it to the register in OpenRegister';
  throw new SettingError(
    `${setting}: a schema "${blueprint.slug}" exists ${where}, and slugs are global. Choose another slug, or ${remedy}.`,
  );
}

const newSchema = ({ title, slug, nameField, overrides }: Blueprint, properties: Record<string, Property>) => ({
  title,
  slug,
  properties,
  // The gateway validates; OpenRegister's own validation would refuse a patch of an incomplete object.
  hardValidation: false,
  configuration: { objectNameField: propertyName(nameField, overrides) },
  authorization: ADMINISTRATORS_ONLY,
});

function creatable(name: string, setting: string): string {
  if (/^[a-z][a-z0-9-]*$/.test(name)) return name;
  throw new SettingError(`${setting}: "${name}" does not exist, and only a slug in lower case can be created.`);
}

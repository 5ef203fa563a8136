import { ORGANISATION_TYPES, ROLES } from '../../domain/catalogue.js';
import { SettingError } from '../../domain/errors.js';
import type { DefinitionsApi, Property, RegisterNames, Schema } from './definitions.api.js';
import {
  CONTACT_KEYS,
  ORGANISATION_KEYS,
  SPELLINGS,
  type ContactKey,
  type Mapping,
  type OrganisationKey,
} from './mapping.js';
import { roleWord, typeWord } from './register-layout.js';
import { SchemaLayout } from './schema-layout.js';

const WRITES = ['create', 'update', 'delete'];
const ADMINISTRATORS_ONLY = Object.fromEntries(WRITES.map((action) => [action, ['admin']]));
const TEXT: Property = { type: 'string' };

const relation = (slug: string): Property => ({
  type: 'object',
  $ref: `#/components/schemas/${slug}`,
  objectConfiguration: { handling: 'related-object' },
});

interface Blueprint {
  title: string;
  slug: string;
  keys: readonly (OrganisationKey | ContactKey)[];
  overrides?: Record<string, string>;
  /** Fields that are not listed here are text. */
  definitions: Partial<Record<OrganisationKey | ContactKey, Property>>;
  others: Record<string, Property>;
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
    const changes: string[] = [];
    const found = await this.api.find(this.names);
    let { register } = found;
    if (!register) {
      changes.push(`Create register ${creatable(this.names.register, 'OPENREGISTER_REGISTER')}`);
      if (!dryRun) register = await this.api.createRegister(this.names.register);
    }

    const slugs = {
      organisation:
        found.organisation?.slug ?? creatable(this.names.organisationSchema, 'OPENREGISTER_ORGANISATIE_SCHEMA'),
      contact: found.contact?.slug ?? creatable(this.names.contactSchema, 'OPENREGISTER_CONTACTPERSOON_SCHEMA'),
    };
    const blueprints = this.blueprints(slugs, found.contact);
    for (const kind of ['organisation', 'contact'] as const) {
      const [schema, blueprint] = [found[kind], blueprints[kind]];
      const properties = lackingProperties(blueprint, schema);
      if (!schema) {
        changes.push(`Create schema ${blueprint.slug}, writable by administrators only`);
        if (dryRun || !register) continue;
        const { id } = await this.api.createSchema(newSchema(blueprint, properties));
        register = await this.api.addSchema(register, id);
      } else if (Object.keys(properties).length > 0) {
        changes.push(`Add ${Object.keys(properties).join(', ')} to schema ${blueprint.slug}`);
        if (!dryRun) await this.api.addProperties(schema, properties);
      }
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
        contactpersonen: { type: 'array', items: { ...relation(slugs.contact), cascadeDelete: false, inversedBy } },
      },
      others: { beschrijvingLang: { ...TEXT, maxLength: 2000 }, logo: { ...TEXT, format: 'uri' } },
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
  return { ...Object.fromEntries(mapped), ...(!schema && blueprint.others) };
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

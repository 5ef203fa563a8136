import { z } from 'zod';
import { SettingError } from '../../domain/errors.js';
import { enabledApps } from '../nextcloud/server.api.js';
import type { Reply } from '../upstream/reply.js';
import type { UpstreamCaller } from '../upstream/upstream-client.js';
import { API } from './api.js';
import { hasOwnershipRoutes } from './ownership-routes.js';

/** PHP writes an empty map as `[]`. */
const mapOf = <Value extends z.ZodType>(value: Value) =>
  z.preprocess((map) => (Array.isArray(map) && map.length === 0 ? {} : (map ?? {})), z.record(z.string(), value));

const property = z.record(z.string(), z.unknown());
const named = { id: z.number(), uuid: z.string(), slug: z.string().nullish() };

const schemaShape = z.object({
  ...named,
  properties: mapOf(property.catch({})),
  required: z.array(z.string()).catch([]),
  hardValidation: z.boolean().catch(false),
  authorization: mapOf(z.array(z.unknown()).catch([])).catch({}),
  configuration: mapOf(z.unknown()).optional().catch({}),
});
const registerShape = z.object({
  ...named,
  schemas: z
    .array(z.union([z.object({ id: z.number() }).transform(({ id }) => id), z.coerce.number()]).catch(0))
    .catch([]),
});

export type Property = z.infer<typeof property>;
export type Schema = z.infer<typeof schemaShape>;
export type Register = z.infer<typeof registerShape>;

export interface RegisterNames {
  register: string;
  organisationSchema: string;
  contactSchema: string;
}

export interface Definitions {
  register: Register;
  organisation: Schema;
  contact: Schema;
}

export interface Installed {
  registers: Register[];
  schemas: Schema[];
}

export function definitionsIn({ registers, schemas }: Installed, names: RegisterNames): Partial<Definitions> {
  const register = pick(registers, names.register);
  // Slugs are not unique across registers.
  const own = schemas.filter(({ id }) => register?.schemas.includes(id));
  return { register, organisation: pick(own, names.organisationSchema), contact: pick(own, names.contactSchema) };
}

/** Registers and schemas. They are found in lists, since asking for an unknown one gives an HTML 500. */
export class DefinitionsApi {
  constructor(private readonly client: UpstreamCaller) {}

  async all(): Promise<Installed> {
    // One after the other: with a wrong password, each call is a failed sign-in.
    const registers = await this.list('registers', registerShape);
    return { registers, schemas: await this.list('schemas', schemaShape) };
  }

  async find(names: RegisterNames): Promise<Partial<Definitions>> {
    return definitionsIn(await this.all(), names);
  }

  async require(names: RegisterNames): Promise<Definitions> {
    const { register, organisation, contact } = await this.find(names);
    const missing = (what: string, setting: string) =>
      new SettingError(`${setting}: OpenRegister has no ${what}. Correct the setting, or run "orgsync setup".`);
    if (!register) throw missing(`register "${names.register}"`, 'OPENREGISTER_REGISTER');
    const schema = (name: string) => `schema "${name}" in register "${names.register}"`;
    if (!organisation) throw missing(schema(names.organisationSchema), 'OPENREGISTER_ORGANISATIE_SCHEMA');
    if (!contact) throw missing(schema(names.contactSchema), 'OPENREGISTER_CONTACTPERSOON_SCHEMA');
    return { register, organisation, contact };
  }

  needsEntityProperty(): Promise<boolean> {
    return hasOwnershipRoutes(this.client);
  }

  async hasOpenConnector(): Promise<boolean> {
    return (await enabledApps(this.client)).includes('openconnector');
  }

  createRegister(slug: string): Promise<Register> {
    const json = { slug, title: slug, schemas: [] };
    return this.client.call({ method: 'POST', route: `${API}/registers`, json }, (reply) => reply.read(registerShape));
  }

  addSchema(register: Register, schemaId: number): Promise<Register> {
    const json = { schemas: [...register.schemas, schemaId] };
    const params = { id: register.id };
    return this.client.call({ method: 'PATCH', route: `${API}/registers/{id}`, params, json }, (reply) =>
      reply.read(registerShape),
    );
  }

  createSchema(json: object): Promise<Schema> {
    return this.client.call({ method: 'POST', route: `${API}/schemas`, json }, (reply) => reply.read(schemaShape));
  }

  addProperties(
    schema: Schema,
    added: Record<string, Property>,
    configuration?: Schema['configuration'],
  ): Promise<Schema> {
    // A PATCH replaces all properties, and 1.0.1 resets the other two when they are left out.
    const { required, hardValidation } = schema;
    const json = { properties: { ...schema.properties, ...added }, required, hardValidation, configuration };
    const params = { id: schema.id };
    return this.client.call({ method: 'PATCH', route: `${API}/schemas/{id}`, params, json }, (reply) =>
      reply.read(schemaShape),
    );
  }

  private list<Row>(what: 'registers' | 'schemas', row: z.ZodType<Row>): Promise<Row[]> {
    return this.client.call({ method: 'GET', route: `${API}/${what}`, slow: true }, (reply: Reply) => {
      if (reply.status !== 404) return reply.read(z.object({ results: z.array(row) })).results;
      throw new SettingError('NEXTCLOUD_URL: OpenRegister does not answer there. Check the URL, and enable the app.');
    });
  }
}

/** The catalogue's upgrades rename these in place. */
const LATER_SLUGS = new Map([
  ['voorzieningen', ['softwarecatalog', 'stackiq']],
  ['organisatie', ['organization']],
  ['contactpersoon', ['contactperson']],
]);

function pick<Row extends Register | Schema>(rows: Row[], given: string): Row | undefined {
  const name = given.toLowerCase();
  const named = (one: string) =>
    rows.find(({ id, uuid, slug }) => [String(id), uuid, slug?.toLowerCase()].includes(one));
  return [name, ...(LATER_SLUGS.get(name) ?? [])].map(named).find(Boolean);
}

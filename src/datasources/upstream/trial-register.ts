import { z } from 'zod';
import { UpstreamError } from '../../domain/errors.js';
import { CLOUD, expectSuccess } from '../nextcloud/ocs.js';
import { API } from '../openregister/api.js';
import { DefinitionsApi, type Definitions, type RegisterNames, type Schema } from '../openregister/definitions.api.js';
import { AccountsApi } from '../nextcloud/accounts.api.js';
import { EntitiesApi } from '../openregister/entities.api.js';
import { ObjectsApi } from '../openregister/objects.api.js';
import type { UpstreamClient } from './upstream-client.js';

/** Of a schema's configuration, what decides how a write ends. The rest can notify people. */
const COPIED = ['objectNameField', 'x-openregister-lifecycle', 'x-openregister-organisation'];
const ADMINISTRATORS_ONLY = { read: ['admin'], create: ['admin'], update: ['admin'], delete: ['admin'] };

/**
 * A copy of the register's schemas for one trial. In the register itself, a running gateway would take the trial's
 * organisation for a stranger's registration, and the catalogue would show it.
 */
export class TrialRegister {
  readonly names: RegisterNames;
  /** Of the one account that the trial makes, and the only one that the gateway ever deletes. */
  readonly address: string;
  private readonly definitions: DefinitionsApi;

  constructor(
    private readonly client: UpstreamClient,
    readonly name: string,
  ) {
    this.names = { register: name, organisationSchema: `${name}-organisation`, contactSchema: `${name}-contact` };
    this.address = `${name}@example.invalid`;
    this.definitions = new DefinitionsApi(client);
  }

  async copy({ organisation, contact }: Definitions): Promise<void> {
    let register = await this.definitions.createRegister(this.name);
    const copies = new Map([
      [organisation, this.names.organisationSchema],
      [contact, this.names.contactSchema],
    ]);
    for (const [schema, slug] of copies) {
      const { id } = await this.definitions.createSchema({
        slug,
        title: slug,
        properties: pointedAt(copies, schema.properties),
        configuration: Object.fromEntries(
          Object.entries(schema.configuration ?? {}).filter(([key]) => COPIED.includes(key)),
        ),
        hardValidation: false,
        authorization: ADMINISTRATORS_ONLY,
      });
      register = await this.definitions.addSchema(register, id);
    }
  }

  /** Removes whatever of it there is, and gives what it could not. */
  async remove(entityId: string): Promise<string[]> {
    const left: string[] = [];
    const removing = (what: string, work: () => Promise<void>) =>
      work().catch((error: unknown) => {
        if (!(error instanceof UpstreamError)) throw error;
        left.push(`${what} (${error.message})`);
      });
    await removing(`the members of entity ${entityId}`, () => this.emptyEntity(entityId));
    await removing(`account ${this.address}`, () => this.removeAccount());
    await removing(`register ${this.name} and its schemas`, () => this.removeDefinitions());
    return left;
  }

  private async emptyEntity(id: string): Promise<void> {
    const entities = new EntitiesApi(this.client);
    for (const member of (await entities.find(id))?.members ?? []) await entities.leave(id, member);
  }

  private async removeAccount(): Promise<void> {
    if (!(await new AccountsApi(this.client).find(this.address))) return;
    const params = { username: this.address };
    await this.client.call({ method: 'DELETE', route: `${CLOUD}/users/{username}`, params }, expectSuccess);
  }

  private async removeDefinitions(): Promise<void> {
    const { registers, schemas } = await this.definitions.all();
    const isOwn = ({ slug }: { slug?: string | null }) => Object.values(this.names).includes(slug);
    const register = registers.find(isOwn);
    for (const { id } of schemas.filter(isOwn)) {
      if (register?.schemas.includes(id)) await this.removeObjects({ register: register.id, schema: id });
      await this.delete('schemas', id);
    }
    if (register) await this.delete('registers', register.id);
  }

  private async removeObjects(collection: { register: number; schema: number }): Promise<void> {
    const objects = new ObjectsApi(this.client, collection);
    for await (const page of objects.pages()) for (const object of page) await objects.delete(object['@self'].id);
  }

  private async delete(what: 'registers' | 'schemas', id: number): Promise<void> {
    const call = { method: 'DELETE', route: `${API}/${what}/{id}`, params: { id } } as const;
    await this.client.call(call, (reply) => reply.read(z.unknown()));
  }
}

/** A relation names its schema by slug, id or UUID. None of the copy's may lead back to the register. */
function pointedAt(copies: Map<Schema, string>, properties: Schema['properties']): unknown {
  const copyOf = (reference: unknown) => {
    const name = String(reference).split('/').at(-1)?.toLowerCase();
    return [...copies].find(([{ id, uuid, slug }]) => [String(id), uuid, slug?.toLowerCase()].includes(name))?.[1];
  };
  return JSON.parse(JSON.stringify(properties), (key, value: unknown) => {
    if (key === 'objectConfiguration') return { handling: (value as { handling?: unknown } | null)?.handling };
    return key === '$ref' && copyOf(value) ? `#/components/schemas/${copyOf(value)}` : value;
  });
}

import type { ContactFields, ContactObject, OrganisationFields, OrganisationObject } from '../../domain/catalogue.js';
import { isEmpty } from '../../domain/json.js';
import { isUuid } from '../../domain/text.js';
import type { Caller } from '../upstream/upstream-client.js';
import { ObjectsApi } from './objects.api.js';
import type { RawObject, RegisterLayout } from './register-layout.js';

/** A filter of this name always means the object's entity, never a property. */
const ENTITY_FILTER = 'organisation';

const isObjectId = (value: unknown) => typeof value === 'string' && isUuid(value);

export interface Ownership {
  entityId: string;
  /** Null leaves the owner as it is. */
  owner: string | null;
}

/** Reads one kind of object in the gateway's own terms. */
export class Collection<Item> {
  constructor(
    private readonly api: ObjectsApi,
    private readonly read: (raw: RawObject) => Item,
  ) {}

  async find(id: string): Promise<Item | null> {
    const raw = await this.api.find(id);
    return raw && this.read(raw);
  }

  async list(filter?: Record<string, string>): Promise<Item[]> {
    const items = new Map<string, Item>();
    for await (const page of this.api.pages(filter)) {
      for (const raw of page) items.set(raw['@self'].id, this.read(raw));
    }
    return [...items.values()];
  }

  async changedSince(since: string): Promise<{ objects: Item[]; total: number }> {
    const { objects, total } = await this.api.changedSince(since);
    return { objects: objects.map(this.read), total };
  }

  delete(id: string): Promise<void> {
    return this.api.delete(id);
  }
}

/** The catalogue's organisation and contact objects. */
export class Register {
  readonly organisations: Collection<OrganisationObject>;
  readonly contacts: Collection<ContactObject>;
  private readonly organisationsApi: ObjectsApi;
  private readonly contactsApi: ObjectsApi;

  constructor(
    client: Caller,
    readonly layout: RegisterLayout,
  ) {
    // By id, since a slug in the URL is looked up across all registers.
    const { register, organisation, contact } = layout.definitions;
    this.organisationsApi = new ObjectsApi(client, { register: register.id, schema: organisation.id });
    this.contactsApi = new ObjectsApi(client, { register: register.id, schema: contact.id });
    this.organisations = new Collection(this.organisationsApi, (raw) => layout.readOrganisation(raw));
    this.contacts = new Collection(this.contactsApi, (raw) => layout.readContact(raw));
  }

  /** By the contact's own reference: the organisation's list is not dependable. */
  async contactsOf(organisationId: string): Promise<ContactObject[]> {
    const property = this.layout.contact.nameOf('organisation');
    const filter = property && property !== ENTITY_FILTER ? { [property]: organisationId } : {};
    return (await this.contacts.list(filter)).filter((contact) => contact.organisationId === organisationId);
  }

  /**
   * Ask before creating an object with an id from outside: on 0.2.11 that destroys whichever object has it.
   * There this sees every schema; on 1.0.1, where ids of different schemas do not collide, only these two.
   */
  async isIdTaken(id: string): Promise<boolean> {
    return (await this.organisationsApi.listsId(id)) || this.contactsApi.listsId(id);
  }

  async createOrganisation(id: string, fields: OrganisationFields): Promise<OrganisationObject> {
    // One that is restored has its relations in `extra`, which input cannot reach.
    const relations = Object.entries(fields.extra).filter(
      ([, value]) => !isEmpty(value) && [value].flat().every(isObjectId),
    );
    const properties = { ...Object.fromEntries(relations), ...this.layout.writeOrganisation(fields) };
    return this.layout.readOrganisation(await this.organisationsApi.create(id, properties, id));
  }

  async updateOrganisation(id: string, patch: Partial<OrganisationFields>): Promise<OrganisationObject> {
    return this.layout.readOrganisation(await this.organisationsApi.patch(id, this.layout.writeOrganisation(patch)));
  }

  async linkOrganisation(id: string, { entityId, owner }: Ownership, contactIds: string[] | null) {
    const properties = this.layout.organisation.propertiesFor({ contactpersonen: contactIds ?? undefined });
    return this.layout.readOrganisation(await this.organisationsApi.patchWithOwner(id, properties, entityId, owner));
  }

  async createContact(id: string, organisation: string, fields: ContactFields, username: string | null) {
    const links = this.layout.contact.propertiesFor({ organisation, username });
    const properties = { ...this.layout.writeContact(fields), ...links };
    return this.layout.readContact(await this.contactsApi.create(id, properties, organisation));
  }

  async updateContact(id: string, patch: Partial<ContactFields>, otherRoles: string[]): Promise<ContactObject> {
    return this.layout.readContact(await this.contactsApi.patch(id, this.layout.writeContact(patch, otherRoles)));
  }

  async moveContact(id: string, organisation: string): Promise<ContactObject> {
    return this.layout.readContact(
      await this.contactsApi.patch(id, this.layout.contact.propertiesFor({ organisation })),
    );
  }

  async linkContact(id: string, { entityId, owner }: Ownership, username: string | null): Promise<ContactObject> {
    const properties = this.layout.contact.propertiesFor({ username });
    return this.layout.readContact(await this.contactsApi.patchWithOwner(id, properties, entityId, owner));
  }
}

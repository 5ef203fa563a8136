import type {
  ContactFields,
  ContactObject,
  Extra,
  OrganisationFields,
  OrganisationObject,
} from '../../domain/catalogue.js';
import { isRefusal, UpstreamError } from '../../domain/errors.js';
import { isEmpty } from '../../domain/json.js';
import { addressOf } from '../../domain/sameness.js';
import { standingOfNew } from '../../domain/standing.js';
import type { Relations } from '../../domain/steps.js';
import { isUuid } from '../../domain/text.js';
import type { UpstreamCaller } from '../upstream/upstream-client.js';
import { Collection } from './collection.js';
import { entityPropertyOf } from './entity-property.js';
import { RENAMED } from './mapping.js';
import { ObjectsApi } from './objects.api.js';
import { Referrers } from './referrers.js';
import type { OrganisationPatch, RegisterLayout } from './register-layout.js';

/** A filter of this name always means the object's entity, never a property. */
const ENTITY_FILTER = 'organisation';

const isObjectId = (value: unknown) => typeof value === 'string' && isUuid(value);

type Kind = 'organisation' | 'contact';

export interface Ownership {
  entityId: string;
  /** Null leaves the owner as it is. */
  owner: string | null;
}

/** The catalogue's organisation and contact objects. */
export class Register {
  readonly organisations: Collection<OrganisationObject>;
  readonly contacts: Collection<ContactObject>;
  readonly referrers: Referrers;
  private readonly organisationsApi: ObjectsApi;
  private readonly contactsApi: ObjectsApi;

  constructor(
    private readonly client: UpstreamCaller,
    readonly layout: RegisterLayout,
    private readonly currentLayout = () => Promise.resolve(layout),
  ) {
    this.organisationsApi = this.apiFor('organisation', layout);
    this.contactsApi = this.apiFor('contact', layout);
    this.referrers = new Referrers(client, layout);
    const layouts = { known: layout, current: currentLayout };
    this.organisations = new Collection(this.organisationsApi, layouts, {
      read: (schemas, raw) => schemas.readOrganisation(raw),
      mayBeRenamed: ({ fields }) => fields.naam === null && layout.organisation.hasOlderName('naam'),
    });
    this.contacts = new Collection(this.contactsApi, layouts, {
      read: (schemas, raw) => schemas.readContact(raw),
      mayBeRenamed: ({ fields, organisationId }) =>
        fields.email === null ||
        (organisationId === null && layout.contact.hasOlderName('organisation')) ||
        (fields.roles.length === 0 && layout.contact.hasOlderName('roles')),
    });
  }

  /** Whether the server refuses an object whose entity is not there yet. */
  get needsEntityFirst(): boolean {
    const { organisation, contact } = this.layout.definitions;
    return [organisation, contact].some(entityPropertyOf);
  }

  /** By the contact's own reference: the organisation's list is not dependable. */
  async contactsOf(organisationId: string): Promise<ContactObject[]> {
    const names = this.layout.contact.namesOf('organisation');
    const filters = names.includes(ENTITY_FILTER) ? [{}] : names.map((name) => ({ [name]: organisationId }));
    const found = await this.contacts.matching(filters).catch((error: unknown) => {
      // A filter on a renamed property is a 500 until the next write has made its column.
      const lacksColumn =
        error instanceof UpstreamError && error.failure === 'fault' && names[0] === RENAMED.organisation;
      if (lacksColumn) return this.contacts.matching([{}]);
      throw error;
    });
    return found.filter((contact) => contact.organisationId === organisationId);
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
    let refusal: unknown;
    for (const stored of this.layout.status.toCreateAs(fields.status)) {
      const written = this.layout.writeOrganisation({ ...fields, ...standingOfNew(fields.status, stored) });
      try {
        const properties = { ...Object.fromEntries(relations), ...written };
        return await this.organisations.believe(await this.organisationsApi.create(id, properties, id));
      } catch (error) {
        if (!isRefusal(error)) throw error;
        refusal ??= error;
      }
    }
    throw refusal;
  }

  async updateOrganisation(id: string, patch: OrganisationPatch): Promise<OrganisationObject> {
    return this.layout.readOrganisation(await this.organisationsApi.patch(id, this.layout.writeOrganisation(patch)));
  }

  async linkOrganisation(id: string, ownership: Ownership, contactIds: string[] | null) {
    const properties = this.layout.organisation.propertiesFor({ contactpersonen: contactIds ?? undefined });
    return this.layout.readOrganisation(await this.link('organisation', id, properties, ownership));
  }

  async relateOrganisation(id: string, relations: Relations): Promise<OrganisationObject> {
    return this.layout.readOrganisation(await this.organisationsApi.patch(id, this.layout.writeRelations(relations)));
  }

  /** The owner is a username, so that goes too, where the server takes one from a write. */
  async eraseContact(id: string, serviceAccount: string): Promise<void> {
    const raw = await this.contactsApi.find(id);
    if (!raw) return;
    await this.contactsApi.patch(id, { ...this.layout.blankContact(raw), '@self': { owner: serviceAccount } });
    await this.contactsApi.delete(id);
  }

  /** In any spelling, which no filter of the server finds. */
  async contactsAt(address: string): Promise<ContactObject[]> {
    return (await this.contacts.list()).filter(({ fields }) => addressOf(fields.email) === address);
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

  async linkContact(id: string, ownership: Ownership, username: string | null): Promise<ContactObject> {
    const properties = this.layout.contact.propertiesFor({ username });
    return this.layout.readContact(await this.link('contact', id, properties, ownership));
  }

  private async link(kind: Kind, id: string, properties: Extra, { entityId, owner }: Ownership) {
    const linkWith = (layout: RegisterLayout) =>
      this.apiFor(kind, layout).patchWithOwner(id, properties, entityId, owner);
    try {
      return await linkWith(this.layout);
    } catch (error) {
      if (!isRefusal(error) || entityPropertyOf(this.layout.definitions[kind])) throw error;
      // Setup may have added the property since the schemas were read.
      const current = await this.currentLayout();
      if (!entityPropertyOf(current.definitions[kind])) throw error;
      return linkWith(current);
    }
  }

  /** By id, since a slug in the URL is looked up across all registers. */
  private apiFor(kind: Kind, { definitions }: RegisterLayout): ObjectsApi {
    const schema = definitions[kind];
    return new ObjectsApi(
      this.client,
      { register: definitions.register.id, schema: schema.id },
      entityPropertyOf(schema),
    );
  }
}

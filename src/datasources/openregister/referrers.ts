import type { Extra, Referrer } from '../../domain/catalogue.js';
import { isRefusal, UpstreamError } from '../../domain/errors.js';
import { isEmpty } from '../../domain/json.js';
import type { Takeover } from '../../domain/records.js';
import type { UpstreamCaller } from '../upstream/upstream-client.js';
import { DefinitionsApi, type Property, type Schema } from './definitions.api.js';
import { entityPropertyOf } from './entity-property.js';
import { ObjectsApi } from './objects.api.js';
import type { RawObject, RegisterLayout } from './register-layout.js';

/** Finds and moves what refers to the source of a merge, or to a contact that goes with it, in any schema of the register but the contacts'. */

const ENTITY_STAYS = {
  en:
    "This OpenRegister does not move the object to the target's entity, so the target's people may not reach it. " +
    'Move it in OpenRegister, or give it up with discardPendingChanges.',
  nl:
    'Deze versie van OpenRegister laat het object bij de oude organisatie staan. Een beheerder van de catalogus ' +
    'kan het in OpenRegister verplaatsen.',
};

/** Whichever schema the `$ref` names, and however deep: a value counts only if it is the source's very id. */
const isRelation = (definition: Property) => /"\$ref":(?!""|null)/.test(JSON.stringify(definition));

/** A reference is an id, an address that ends in one, or an object that holds either. */
const idIn = (text: string) => text.slice(text.lastIndexOf('/') + 1).toLowerCase();

function refersTo(value: unknown, ids: string[]): boolean {
  if (typeof value === 'string') return ids.includes(idIn(value));
  return typeof value === 'object' && value !== null && Object.values(value).some((inner) => refersTo(inner, ids));
}

/** `successors` gives, for each id that goes, the one that takes its place. */
function repointed(value: unknown, successors: Map<string, string>): unknown {
  if (!refersTo(value, [...successors.keys()])) return value;
  if (typeof value === 'string') return value.slice(0, value.lastIndexOf('/') + 1) + successors.get(idIn(value));
  if (Array.isArray(value)) {
    const items = value.map((item) => repointed(item, successors));
    const ids = items.map((item) => (typeof item === 'string' ? idIn(item) : ''));
    const isRepeat = (id = '', index = 0) => [...successors.values()].includes(id) && ids.indexOf(id) < index;
    return items.filter((_, index) => !isRepeat(ids[index], index));
  }
  const object = value as Extra;
  // Sent back as an object, the source's details would be saved over the target's.
  const successor = typeof object.id === 'string' && successors.get(idIn(object.id));
  return (
    successor || Object.fromEntries(Object.entries(object).map(([name, inner]) => [name, repointed(inner, successors)]))
  );
}

export class Referrers {
  private schemas = new Map<number, Schema>();

  constructor(
    private readonly client: UpstreamCaller,
    private readonly layout: RegisterLayout,
  ) {}

  /** It lists every object, since a server answers a filter that it cannot apply with an empty list. */
  async of(takeovers: Takeover[]): Promise<Referrer[]> {
    const sourceIds = takeovers.map(({ sourceId }) => sourceId.toLowerCase());
    const skipped = new Set([...sourceIds, ...takeovers.flatMap(({ givenUp }) => givenUp)]);
    // Anybody can register an organisation, so what it made itself is not handed to another.
    const unapproved = takeovers.flatMap(({ sourceId, wasApproved }) => (wasApproved ? [] : sourceId));
    const joinedContacts = Object.fromEntries(takeovers.flatMap((one) => Object.entries(one.joinedContacts ?? {})));
    const found: Referrer[] = [];
    for (const schema of await this.readSchemas()) {
      const relations = Object.entries(schema.properties).flatMap(([name, one]) => (isRelation(one) ? name : []));
      for await (const page of this.apiFor(schema.id).pages()) {
        for (const raw of page) {
          const { id: objectId, organisation } = raw['@self'];
          if (skipped.has(objectId)) continue;
          const ids = unapproved.includes(organisation ?? '')
            ? sourceIds.filter((id) => id !== organisation)
            : sourceIds;
          const all = { objectId, schemaId: schema.id, schema: schema.slug ?? String(schema.id), sourceIds: ids };
          // An organisation has an entity of its own.
          const inEntity = schema.id !== this.layout.definitions.organisation.id;
          found.push(...leftIn(raw, { ...all, properties: relations, inEntity, joinedContacts }));
        }
      }
    }
    return found;
  }

  /** Writes only what has to change, as it stands now. Gives what the server left as it was. */
  async move(referrer: Referrer, targetId: string): Promise<Referrer | undefined> {
    const { objectId, schemaId, sourceIds } = referrer;
    if (!this.schemas.has(schemaId)) await this.readSchemas();
    const api = this.apiFor(schemaId);
    const raw = await api.find(objectId);
    const [due] = raw ? leftIn(raw, referrer) : [];
    if (!raw || !due) return undefined;

    const successors = new Map([
      ...sourceIds.map((id) => [id, targetId] as const),
      ...Object.entries(due.joinedContacts ?? {}),
    ]);
    const patch = Object.fromEntries(due.properties.map((name) => [name, repointed(raw[name], successors)]));
    const withEntity = () =>
      api.patchWithEntity(objectId, patch, targetId).catch((error: unknown) => {
        if (!isRefusal(error) || isEmpty(patch)) throw error;
        return api.patch(objectId, patch);
      });
    const [left] = leftIn(await (due.inEntity ? withEntity() : api.patch(objectId, patch)), due);
    if (left && isEmpty(patch)) throw new UpstreamError('refused', ENTITY_STAYS);
    return left;
  }

  private async readSchemas(): Promise<Schema[]> {
    const { register, contact } = this.layout.definitions;
    const { registers, schemas } = await new DefinitionsApi(this.client).all();
    const ids = registers.find(({ id }) => id === register.id)?.schemas;
    if (!ids) throw new UpstreamError('fault', 'OpenRegister does not list the register.');
    const own = schemas.filter(({ id }) => ids.includes(id) && id !== contact.id).sort((a, b) => a.id - b.id);
    this.schemas = new Map(own.map((schema) => [schema.id, schema]));
    return own;
  }

  private apiFor(schema: number): ObjectsApi {
    const definition = this.schemas.get(schema);
    const collection = { register: this.layout.definitions.register.id, schema };
    return new ObjectsApi(this.client, collection, definition && entityPropertyOf(definition));
  }
}

/** The part of a referrer that holds for this reading of its object, if any. */
function leftIn(raw: RawObject, referrer: Referrer): Referrer[] {
  const { objectId, schemaId, schema, sourceIds } = referrer;
  const values = referrer.properties.map((name) => raw[name]);
  const joined = Object.entries(referrer.joinedContacts ?? {}).filter(([id]) => refersTo(values, [id]));
  const ids = [...sourceIds, ...joined.map(([id]) => id)];
  const properties = referrer.properties.filter((name) => refersTo(raw[name], ids));
  const inEntity = referrer.inEntity && refersTo(raw['@self'].organisation, sourceIds);
  const contacts = joined.length > 0 && { joinedContacts: Object.fromEntries(joined) };
  return properties.length > 0 || inEntity
    ? [{ objectId, schemaId, schema, sourceIds, properties, inEntity, ...contacts }]
    : [];
}

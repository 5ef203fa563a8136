import type { Extra, Referrer } from '../../domain/catalogue.js';
import { isRefusal, UpstreamError } from '../../domain/errors.js';
import { isEmpty } from '../../domain/json.js';
import type { Takeover } from '../../domain/records.js';
import type { UpstreamCaller } from '../upstream/upstream-client.js';
import { DefinitionsApi, type Property, type Schema } from './definitions.api.js';
import { entityPropertyOf } from './entity-property.js';
import { ObjectsApi } from './objects.api.js';
import type { RawObject, RegisterLayout } from './register-layout.js';

/** Finds and moves what refers to an organisation, in any schema of the register but the contacts'. */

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

function pointedAt(targetId: string, sourceIds: string[], value: unknown): unknown {
  if (!refersTo(value, sourceIds)) return value;
  if (typeof value === 'string') return value.slice(0, value.lastIndexOf('/') + 1) + targetId;
  if (Array.isArray(value)) {
    const items = value.map((item) => pointedAt(targetId, sourceIds, item));
    const isTarget = (item: unknown) => typeof item === 'string' && idIn(item) === targetId;
    return items.filter((item, index) => !isTarget(item) || items.findIndex(isTarget) === index);
  }
  const object = value as Extra;
  // Sent back as an object, the source's details would be saved over the target's.
  if (refersTo(object.id, sourceIds)) return targetId;
  return Object.fromEntries(
    Object.entries(object).map(([name, inner]) => [name, pointedAt(targetId, sourceIds, inner)]),
  );
}

export class Referrers {
  private schemas = new Map<number, Schema>();

  constructor(
    private readonly client: UpstreamCaller,
    private readonly layout: RegisterLayout,
  ) {}

  /** It lists every object, since a server answers a filter that it cannot apply with an empty list. */
  async of(takeovers: Pick<Takeover, 'sourceId' | 'wasApproved' | 'givenUp'>[]): Promise<Referrer[]> {
    const sourceIds = takeovers.map(({ sourceId }) => sourceId.toLowerCase());
    const skipped = new Set([...sourceIds, ...takeovers.flatMap(({ givenUp }) => givenUp)]);
    // Anybody can register an organisation, so what it made itself is not handed to another.
    const unapproved = takeovers.flatMap(({ sourceId, wasApproved }) => (wasApproved ? [] : sourceId));
    const found: Referrer[] = [];
    for (const schema of await this.readSchemas()) {
      const relations = Object.entries(schema.properties).flatMap(([name, one]) => (isRelation(one) ? name : []));
      for await (const page of this.apiFor(schema.id).pages()) {
        for (const raw of page) {
          const { id: objectId, organisation } = raw['@self'];
          if (skipped.has(objectId) || unapproved.includes(organisation ?? '')) continue;
          const all = { objectId, schemaId: schema.id, schema: schema.slug ?? String(schema.id), sourceIds };
          // An organisation has an entity of its own.
          const inEntity = schema.id !== this.layout.definitions.organisation.id;
          found.push(...leftIn(raw, { ...all, properties: relations, inEntity }));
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

    const patch = Object.fromEntries(due.properties.map((name) => [name, pointedAt(targetId, sourceIds, raw[name])]));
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
  const properties = referrer.properties.filter((name) => refersTo(raw[name], sourceIds));
  const inEntity = referrer.inEntity && refersTo(raw['@self'].organisation, sourceIds);
  return properties.length > 0 || inEntity ? [{ objectId, schemaId, schema, sourceIds, properties, inEntity }] : [];
}

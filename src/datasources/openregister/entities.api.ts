import { z } from 'zod';
import type { Entity } from '../../domain/catalogue.js';
import { unique } from '../../domain/lists.js';
import type { Call, UpstreamCaller } from '../upstream/upstream-client.js';
import { API } from './api.js';

const ENTITIES = `${API}/organisations`;
const ENTITY = `${ENTITIES}/{id}`;
const DEFAULT_ENTITY_NAME = 'Default Organisation';

const member = z.union([z.string(), z.number()]).transform(String);
const row = z.object({
  uuid: z.string(),
  name: z.string().nullish(),
  active: z.boolean().nullish(),
  users: z.union([z.array(member), z.record(z.string(), member)]).nullish(),
});
const wrapped = z.object({ organisation: row });
const refusal = z.object({ error: z.string() });

const entityOf = ({ name, active, users }: z.infer<typeof row>): Entity => ({
  name: name ?? '',
  active: active ?? true,
  members: unique(Object.values(users ?? [])).sort(),
});

/** OpenRegister's tenants. Calls on one entity must never overlap: parallel ones lose members. */
export class EntitiesApi {
  constructor(private readonly client: UpstreamCaller) {}

  /** An unknown entity is a 403. */
  find(id: string): Promise<Entity | null> {
    return this.client.call({ method: 'GET', route: ENTITY, params: { id } }, (reply) => {
      const unknown = [403, 404].includes(reply.status) && /denied|not found/i.test(reply.match(refusal)?.error ?? '');
      return unknown ? null : entityOf(reply.read(wrapped).organisation);
    });
  }

  /** Those that the service account is a member of. */
  all(): Promise<Map<string, Entity>> {
    return this.client.call({ method: 'GET', route: ENTITIES, slow: true }, (reply) => {
      const { results } = reply.read(z.object({ results: z.array(row) }));
      return new Map(results.map((entity) => [entity.uuid, entityOf(entity)]));
    });
  }

  /** Named after its UUID: on 1.0.1, creating under a name that is taken hijacks the entity that has it. */
  create(id: string): Promise<Entity> {
    return this.client.call({ method: 'POST', route: ENTITIES, json: { uuid: id, name: id } }, (reply) => {
      if (reply.status === 400) throw reply.fault();
      const { organisation } = reply.read(wrapped);
      if (organisation.uuid !== id) throw reply.fault('an entity with another UUID');
      return entityOf(organisation);
    });
  }

  /** Without a slug of its own it gets one from the name, and slugs are unique. */
  rename(id: string, name: string): Promise<Entity> {
    return this.update(id, { name, slug: id });
  }

  /** Alone in its call, since some servers refuse any call that holds it. */
  setActive(id: string, active: boolean): Promise<Entity> {
    return this.update(id, { active });
  }

  /**
   * Finds out by writing the flag that the default entity has already; null without one. On an organisation's entity
   * that could undo a change made at the same moment.
   */
  async takesActiveFlag(): Promise<boolean | null> {
    const [id, entity] = [...(await this.all())].find(([, { name }]) => name === DEFAULT_ENTITY_NAME) ?? [];
    if (!id || !entity) return null;
    const call: Call = { method: 'PUT', route: ENTITY, params: { id }, json: { active: entity.active } };
    return this.client.call(call, (reply) => {
      if (reply.ok || reply.status === 400) return reply.ok;
      throw reply.failure();
    });
  }

  join(id: string, userId: string): Promise<void> {
    return this.membership(id, 'join', userId);
  }

  leave(id: string, userId: string): Promise<void> {
    return this.membership(id, 'leave', userId);
  }

  private update(id: string, json: object): Promise<Entity> {
    return this.client.call({ method: 'PUT', route: ENTITY, params: { id }, json }, (reply) =>
      entityOf(reply.read(row)),
    );
  }

  private async membership(id: string, action: 'join' | 'leave', userId: string): Promise<void> {
    const call: Call = { method: 'POST', route: `${ENTITY}/${action}`, params: { id }, json: { userId } };
    await this.client.call(call, (reply) => reply.read(z.object({})));
  }
}

import { z } from 'zod';
import type { Extra } from '../../domain/catalogue.js';
import { UpstreamError } from '../../domain/errors.js';
import type { Reply } from '../upstream/reply.js';
import type { Call, UpstreamCaller } from '../upstream/upstream-client.js';
import { API } from './api.js';
import { isUnknownRoute, NO_WAY_TO_OWN } from './ownership-routes.js';
import { rawObject, type RawObject } from './register-layout.js';

const OBJECTS = `${API}/objects/{register}/{schema}`;
const OBJECT = `${OBJECTS}/{id}`;
const PAGE_SIZE = 1000;
const FIRST_RECENT_PAGE = 25;

const list = z.object({ results: z.array(rawObject).default([]), total: z.number() });
const notFound = z.object({ error: z.string().regex(/not found/i) });
const unknownEntity = z.object({ error: z.literal('organisation-unknown') });
const lockRefusal = z.object({ error: z.string().regex(/object is locked/i) });
const lockEnd = z.object({
  '@self': z.object({ locked: z.object({ expiration: z.string().pipe(z.coerce.date()) }) }),
});

const ENTITY_NOT_TAKEN = {
  en:
    'OpenRegister answered with success, but left the object in another entity. From version 2 the schema has to name ' +
    'a property for it: run "orgsync setup", and then "orgsync sync" for this organisation.',
  nl:
    'OpenRegister heeft de gegevens bij een andere organisatie laten staan. Een beheerder van de catalogus ' +
    'kan dat herstellen met "orgsync setup" en daarna "orgsync sync".',
};

const OWNER_NOT_TAKEN = {
  en: NO_WAY_TO_OWN,
  nl:
    'Deze versie van OpenRegister kan geen eigenaar vastleggen. Vraag een beheerder van de catalogus om de ' +
    'nieuwste versie 2 te installeren.',
};

/** The objects of one schema, as OpenRegister holds them. */
export class ObjectsApi {
  constructor(
    private readonly client: UpstreamCaller,
    private readonly collection: { register: number; schema: number },
    /** The property from which the server takes an object's entity, if the schema names one. */
    private readonly entityProperty?: string,
  ) {}

  /** Null only when OpenRegister says so of this object: an unknown register and a proxy answer 404 too. */
  find(id: string): Promise<RawObject | null> {
    return this.client.call(this.call('GET', OBJECT, { id }), (reply) =>
      reply.status === 404 && reply.match(notFound) ? null : objectIn(reply, id),
    );
  }

  /** Absence from this list proves nothing: rows shift between pages, and a list can be empty by mistake. */
  async *pages(filter: Record<string, string> = {}): AsyncGenerator<RawObject[]> {
    for (let offset = 0; ; offset += PAGE_SIZE) {
      const query = { ...filter, _limit: PAGE_SIZE, _offset: offset, '_order[@self.uuid]': 'asc' };
      const { results } = await this.list(query);
      yield results;
      if (results.length < PAGE_SIZE) return;
    }
  }

  /** The objects changed at or after a time, and the number of all. The filter for this does not work upstream. */
  async changedSince(since: string): Promise<{ objects: RawObject[]; total: number }> {
    const objects: RawObject[] = [];
    for (let limit = FIRST_RECENT_PAGE; ; limit = Math.min(limit * 8, PAGE_SIZE)) {
      // Times are whole seconds, and paging on a tied key loses rows.
      const order = { '_order[@self.updated]': 'desc', '_order[@self.uuid]': 'asc' };
      const { results, total } = await this.list({ _limit: limit, _offset: objects.length, ...order });
      const recent = results.filter((object) => (object['@self'].updated ?? '') >= since);
      objects.push(...recent);
      if (recent.length < limit) return { objects, total };
    }
  }

  /** On 0.2.11 this filter takes the place of the register and the schema, so it finds the id anywhere. */
  async listsId(id: string): Promise<boolean> {
    const { results } = await this.list({ '@self[uuid][]': id, _limit: 1 });
    return results.some((object) => object['@self'].id.toLowerCase() === id.toLowerCase());
  }

  /** Replaces an object that has this id. */
  create(id: string, properties: Extra, entityId: string): Promise<RawObject> {
    const filled = Object.entries(properties).filter(([, value]) => value !== null);
    const json = { ...Object.fromEntries(filled), id, ...this.ownership(entityId, null) };
    return this.save({ ...this.call('POST', OBJECTS), json }, id);
  }

  /** Never PUT, which wipes whatever is left out. */
  patch(id: string, json: Extra): Promise<RawObject> {
    return this.save({ ...this.call('PATCH', OBJECT, { id }), json }, id);
  }

  /** OpenRegister 2 drops an owner and an entity from a PATCH and answers success, so only the answer tells. */
  async patchWithOwner(id: string, properties: Extra, entityId: string, owner: string | null): Promise<RawObject> {
    // First where that route is known to exist: no lock holds it up, so an owner cannot stay one by locking.
    if (owner !== null && this.entityProperty) await this.assign(id, owner);
    let object = await this.patch(id, { ...properties, ...this.ownership(entityId, owner) });
    if (owner !== null && object['@self'].owner !== owner) {
      await this.assign(id, owner);
      object = (await this.find(id)) ?? object;
    }
    if (object['@self'].organisation !== entityId) throw new UpstreamError('refused', ENTITY_NOT_TAKEN);
    return object;
  }

  /** Only the answer tells whether the server took the entity. */
  patchWithEntity(id: string, properties: Extra, entityId: string): Promise<RawObject> {
    return this.patch(id, { ...properties, ...this.ownership(entityId, null) });
  }

  async delete(id: string): Promise<void> {
    // Deleting twice is a 500 on 0.2.11, so only a read tells whether the object is gone.
    const reply = await this.client.call(this.call('DELETE', OBJECT, { id }), (reply) => reply);
    if (!(await this.find(id))) return;
    throw reply.ok ? reply.fault('a success, but the object is still there') : await this.failureOf(reply, id);
  }

  private ownership(entityId: string, owner: string | null): Extra {
    const self = { organisation: entityId, ...(owner !== null && { owner }) };
    return { '@self': self, ...(this.entityProperty && { [this.entityProperty]: entityId }) };
  }

  private async save(call: Call, id: string): Promise<RawObject> {
    let answer: Reply | undefined;
    try {
      return await this.client.call(call, (reply) => objectIn((answer = reply), id));
    } catch (error) {
      throw answer && !answer.ok ? await this.failureOf(answer, id) : error;
    }
  }

  private assign(id: string, owner: string): Promise<unknown> {
    return this.client.call({ ...this.call('PUT', `${OBJECT}/ownership`, { id }), json: { owner } }, (reply) => {
      if (isUnknownRoute(reply)) throw new UpstreamError('refused', OWNER_NOT_TAKEN);
      return reply.read(z.object({}));
    });
  }

  /** A lock is often lifted before it ends, so its end is only named, and the next try comes as usual. */
  private async failureOf(reply: Reply, id: string): Promise<UpstreamError> {
    // Making the entity is a step of its own, which is tried again.
    if (reply.match(unknownEntity)) {
      return new UpstreamError('fault', {
        en: 'Its entity does not exist yet.',
        nl: 'De organisatie is in OpenRegister nog niet klaar. De catalogus probeert het opnieuw.',
      });
    }
    // Where a route does not expect a lock, it passes the refusal on under another status. 0.2.11 crashes on one.
    const saysLocked = reply.status === 423 || reply.match(lockRefusal) !== undefined;
    const crashed = reply.status === 500 && reply.body === undefined;
    if (!saysLocked && !crashed) return reply.failure();

    const lock = await this.client.call(this.call('GET', OBJECT, { id }), (read) => read.match(lockEnd));
    const end = lock?.['@self'].locked.expiration;
    const until = end && end.getTime() > Date.now() ? ` until ${end.toISOString()}` : '';
    if (!saysLocked && until === '') return reply.failure();
    return new UpstreamError('busy', {
      en: `Object ${id} is locked in OpenRegister${until}. The gateway waits for it.`,
      nl:
        'Deze gegevens zijn in het register vergrendeld. De catalogus gaat vanzelf verder zodra ze weer vrij ' +
        'zijn.',
    });
  }

  private list(query: Call['query']) {
    return this.client.call({ ...this.call('GET', OBJECTS), query, slow: true }, (reply) => reply.read(list));
  }

  private call(method: Call['method'], route: string, params?: { id: string }): Call {
    return { method, route, params: { ...this.collection, ...params } };
  }
}

function objectIn(reply: Reply, id: string): RawObject {
  const object = reply.read(rawObject);
  if (object['@self'].id !== id) throw reply.fault('another object than the one asked for');
  return object;
}

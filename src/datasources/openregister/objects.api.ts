import { z } from 'zod';
import type { Extra } from '../../domain/catalogue.js';
import { UpstreamError } from '../../domain/errors.js';
import type { Reply } from '../upstream/reply.js';
import type { Call, Caller } from '../upstream/upstream-client.js';
import { API } from './api.js';
import { rawObject, type RawObject } from './register-layout.js';

const OBJECTS = `${API}/objects/{register}/{schema}`;
const OBJECT = `${OBJECTS}/{id}`;
const PAGE_SIZE = 1000;
const FIRST_RECENT_PAGE = 25;

const list = z.object({ results: z.array(rawObject).default([]), total: z.number() });
const notFound = z.object({ error: z.string().regex(/not found/i) });

/** The objects of one schema, as OpenRegister holds them. */
export class ObjectsApi {
  constructor(
    private readonly client: Caller,
    private readonly collection: { register: number; schema: number },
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
    const json = { ...Object.fromEntries(filled), id, '@self': { organisation: entityId } };
    return this.client.call({ ...this.call('POST', OBJECTS), json }, (reply) => objectIn(reply, id));
  }

  /** Never PUT, which wipes whatever is left out. */
  patch(id: string, json: Extra): Promise<RawObject> {
    return this.client.call({ ...this.call('PATCH', OBJECT, { id }), json }, (reply) => objectIn(reply, id));
  }

  async patchWithOwner(id: string, properties: Extra, entityId: string, owner: string | null): Promise<RawObject> {
    const withoutOwner = () => this.patch(id, { ...properties, '@self': { organisation: entityId } });
    if (owner === null) return withoutOwner();

    const json = { ...properties, '@self': { organisation: entityId, owner } };
    const patched = await this.client.call({ ...this.call('PATCH', OBJECT, { id }), json }, (reply) =>
      reply.status === 403 ? reply.failure() : objectIn(reply, id),
    );
    if (!(patched instanceof UpstreamError)) return patched;

    // Later releases refuse another owner in a PATCH, and have an endpoint for it.
    await this.client.call({ ...this.call('PUT', `${OBJECT}/ownership`, { id }), json: { owner } }, (reply) => {
      if (reply.status === 404 || reply.status === 405) throw patched;
      reply.read(z.object({}));
    });
    return withoutOwner();
  }

  async delete(id: string): Promise<void> {
    // Deleting twice is a 500 on 0.2.11, so only a read tells whether the object is gone.
    const failure = await this.client.call(this.call('DELETE', OBJECT, { id }), (reply) =>
      reply.ok ? reply.fault('a success, but the object is still there') : reply.failure(),
    );
    if (await this.find(id)) throw failure;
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

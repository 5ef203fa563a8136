import { schemaDefinitions, type Kind, type RegisterVariant } from '../../../src/sandbox/index.js';
import { API, found, succeeded, type RawRequest } from './http.js';

type Fields = Record<string, unknown>;

export interface RegisterSlugs {
  registerSlug: string;
  organisationSchema: string;
  contactSchema: string;
}

export interface UpstreamObject extends Fields {
  id: string;
  '@self': { id: string; owner: string | null; organisation: string; created: string; updated: string };
}

export interface UpstreamEntity {
  uuid: string;
  slug: string;
  name: string;
  description: string | null;
  active: boolean;
  owner: string;
  users: string[];
}

export interface ObjectList {
  results: UpstreamObject[];
  total: number;
}

const PAGE_SIZE = 1000;

export const entityPath = (uuid: string): string => `${API}/organisations/${uuid}`;

/** Reads and writes OpenRegister without any of the gateway's code. */
export function registerHelpers(request: RawRequest, slugs: RegisterSlugs) {
  const objectsPath = (kind: Kind, id?: string): string => {
    const schema = kind === 'organisation' ? slugs.organisationSchema : slugs.contactSchema;
    return `${API}/objects/${slugs.registerSlug}/${schema}${id === undefined ? '' : `/${id}`}`;
  };

  return {
    objectsPath,

    getObject: (kind: Kind, id: string) => found(request<UpstreamObject>('GET', objectsPath(kind, id))),

    /** All of them, or those whose properties equal the filter's. */
    async listObjects(kind: Kind, filter: Record<string, string> = {}): Promise<UpstreamObject[]> {
      // The server takes a filter named `organisation` for the entity, so that property is compared here.
      const { organisation, ...sent } = filter;
      const objects: UpstreamObject[] = [];
      for (let page = 1; objects.length === (page - 1) * PAGE_SIZE; page += 1) {
        const paging = { _limit: String(PAGE_SIZE), _page: String(page), '_order[@self.uuid]': 'asc' };
        const path = `${objectsPath(kind)}?${new URLSearchParams({ ...sent, ...paging })}`;
        objects.push(...(await succeeded(request<ObjectList>('GET', path))).results);
      }
      return objects.filter((object) => organisation === undefined || object.organisation === organisation);
    },

    createObject: (kind: Kind, body: Fields) => succeeded(request<UpstreamObject>('POST', objectsPath(kind), { body })),

    patchObject: (kind: Kind, id: string, body: Fields) =>
      succeeded(request<UpstreamObject>('PATCH', objectsPath(kind, id), { body })),

    async deleteObject(kind: Kind, id: string): Promise<void> {
      await succeeded(request('DELETE', objectsPath(kind, id)));
    },

    async getEntity(uuid: string): Promise<UpstreamEntity | null> {
      const reply = request<{ organisation: UpstreamEntity }>('GET', entityPath(uuid));
      return (await found(reply, 403))?.organisation ?? null;
    },

    /** Named after its UUID, which no other entity can be. The description lets a live run find it again. */
    async createEntity(uuid: string): Promise<UpstreamEntity> {
      const body = { uuid, name: uuid, description: slugs.registerSlug };
      return (await succeeded(request<{ organisation: UpstreamEntity }>('POST', `${API}/organisations`, { body })))
        .organisation;
    },

    /** Keeps the UUID as the slug. Throws where the server refuses `active`. */
    putEntity: (uuid: string, changes: { name?: string; active?: boolean; slug?: string }) =>
      succeeded(request<UpstreamEntity>('PUT', entityPath(uuid), { body: { slug: uuid, ...changes } })),

    async join(uuid: string, userId: string): Promise<void> {
      await succeeded(request('POST', `${entityPath(uuid)}/join`, { body: { userId } }));
    },

    async leave(uuid: string, userId: string): Promise<void> {
      await succeeded(request('POST', `${entityPath(uuid)}/leave`, { body: { userId } }));
    },
  };
}

export async function createRegister(request: RawRequest, slugs: RegisterSlugs, variant: RegisterVariant) {
  const definitions = schemaDefinitions(variant, {
    organisation: slugs.organisationSchema,
    contact: slugs.contactSchema,
  });
  const schemas: number[] = [];
  for (const body of Object.values(definitions)) {
    schemas.push((await succeeded(request<{ id: number }>('POST', `${API}/schemas`, { body }))).id);
  }
  const body = { slug: slugs.registerSlug, title: slugs.registerSlug, schemas };
  await succeeded(request('POST', `${API}/registers`, { body }));
}

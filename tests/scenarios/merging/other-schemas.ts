import { API, succeeded } from '../../support/upstream/http.js';
import type { ObjectList, Upstream, UpstreamObject } from '../../support/upstream/upstream.js';

type Fields = Record<string, unknown>;
type Listed = { results: { id: number; slug: string; schemas: number[] }[] };

/** Adds two schemas to the register: modules have single references, and contracts have lists too. */
export async function addOtherSchemas({ request, registerSlug, organisationSchema, contactSchema, unique }: Upstream) {
  const reference = {
    type: 'object',
    $ref: `#/components/schemas/${organisationSchema}`,
    objectConfiguration: { handling: 'related-object' },
  };
  const contact = { ...reference, $ref: `#/components/schemas/${contactSchema}` };
  const plain = {
    naam: { type: 'string' },
    toelichting: { type: 'string' },
    aantal: { type: 'integer' },
    actueel: { type: 'boolean' },
    trefwoorden: { type: 'array', items: { type: 'string' } },
  };
  const { results } = await succeeded(request<Listed>('GET', `${API}/registers`));
  const register = results.find(({ slug }) => slug === registerSlug)!;

  async function add(name: string, relations: Fields) {
    const slug = unique(name);
    const body = { slug, title: slug, properties: { ...plain, ...relations } };
    const { id } = await succeeded(request<{ id: number }>('POST', `${API}/schemas`, { body }));
    register.schemas.push(id);
    await succeeded(request('PATCH', `${API}/registers/${register.id}`, { body: { schemas: register.schemas } }));
    const path = `${API}/objects/${register.id}/${id}`;
    return {
      create: (fields: Fields) => succeeded(request<UpstreamObject>('POST', path, { body: fields })),
      get: (objectId: string) => succeeded(request<UpstreamObject>('GET', `${path}/${objectId}`)),
      list: async () =>
        (await succeeded(request<ObjectList>('GET', `${path}?_limit=1000`))).results.sort((a, b) =>
          a.id.localeCompare(b.id),
        ),
    };
  }
  return {
    modules: await add('module', { aanbieder: reference, contactpersoon: contact }),
    contracts: await add('contract', {
      afnemer: reference,
      partijen: { type: 'array', items: reference },
      ondertekenaars: { type: 'array', items: contact },
    }),
  };
}

export type OtherSchemas = Awaited<ReturnType<typeof addOtherSchemas>>;

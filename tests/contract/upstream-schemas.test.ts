import { expect, test } from '@jest/globals';
import type { SchemaDefinition } from '../../src/sandbox/index.js';
import { byVersion, describeRegister } from '../support/upstream/suite.js';
import { API } from '../support/upstream/upstream.js';

type Schema = SchemaDefinition & { id: number };

describeRegister('registers and schemas', {}, (upstream) => {
  const call = (method: string, path: string, body?: object) =>
    upstream.request<Schema>(method, `${API}/${path}`, { body });

  async function newSchema(fields: Partial<SchemaDefinition> = {}) {
    const slug = upstream.unique('ding');
    const properties = { naam: { type: 'string' }, kleur: { type: 'string', enum: ['rood'] } };
    const body = { slug, title: slug, properties, required: ['naam'], hardValidation: false, ...fields };
    const reply = await call('POST', 'schemas', body);
    expect(reply.status).toBe(201);
    return { ...reply.body, objects: `objects/${upstream.registerSlug}/${slug}` };
  }

  test('both are listed, and read by slug or id', async () => {
    const { body: schema } = await call('GET', `schemas/${upstream.organisationSchema}`);
    const { body: register } = await call('GET', `registers/${upstream.registerSlug}`);
    expect(register).toMatchObject({ schemas: expect.arrayContaining([schema.id]) });

    for (const [kind, { id, slug }] of [
      ['schemas', schema],
      ['registers', register],
    ] as const) {
      expect((await call('GET', `${kind}/${id}`)).body.slug).toBe(slug);
      expect((await call('GET', kind)).body).toMatchObject({
        results: expect.arrayContaining([expect.objectContaining({ id, slug })]),
      });
    }
    expect((await call('GET', `objects/${register.id}/${schema.id}`)).status).toBe(200);
  });

  test('reading an unknown one mostly crashes', async () => {
    expect((await call('GET', 'registers/nope')).status).toBe(500);
    expect((await call('GET', 'schemas/nope')).status).toBe(byVersion(upstream, { '0.2': 500, '1.0': 404 }));
  });

  test("a schema's slug is global: it works under a register that does not hold it", async () => {
    const { objects } = await newSchema();
    expect((await call('GET', objects)).body).toMatchObject({ results: [], total: 0 });
  });

  test('a taken slug is 409, and on 0.2 leaves a second row that breaks the first', async () => {
    const body = { slug: upstream.unique('dubbel'), title: 'Dubbel' };
    expect((await call('POST', 'registers', body)).status).toBe(201);
    expect((await call('POST', 'registers', body)).status).toBe(409);

    const { status } = await call('GET', `objects/${body.slug}/${upstream.organisationSchema}`);
    expect(status).toBe(byVersion(upstream, { '0.2': 500, '1.0': 200 }));
  });

  test('0.2 knows only the properties that call themselves required', async () => {
    const properties = { naam: { type: 'string' }, code: { type: 'string', required: true } };
    const { required } = await newSchema({ properties });
    expect(required).toEqual(byVersion(upstream, { '0.2': ['code'], '1.0': ['naam', 'code'] }));
  });

  test('a PATCH with all properties, required and hardValidation adds a property and loses nothing', async () => {
    const authorization = { create: ['admin'] };
    const { id, slug, objects, required, properties } = await newSchema({ authorization });
    const changes = { properties: { ...properties, plaats: { type: 'string' } }, required, hardValidation: false };

    expect((await call('PATCH', `schemas/${slug}`, changes)).status).toBe(500);
    expect((await call('PATCH', `schemas/${id}`, changes)).body).toMatchObject({ ...changes, slug, authorization });
    expect((await call('POST', objects, { plaats: 'Bergen' })).body).toMatchObject({ plaats: 'Bergen' });
  });

  test.each(['PATCH', 'PUT'])(
    '%s replaces all properties, and on 1.0 resets required and hardValidation',
    async (method) => {
      const { id, title } = await newSchema();
      const patch = (properties: object) => call(method, `schemas/${id}`, { properties });
      expect((await patch({ plaats: { type: 'string' } })).status).toBe(500); // `naam` names the objects, so it must stay.
      const { body } = await patch({ naam: { type: 'string' }, plaats: { type: 'string' } });

      expect(Object.keys(body.properties)).toEqual(['naam', 'plaats']);
      expect(body).toMatchObject({ title, required: [], hardValidation: upstream.version !== '0.2' });
    },
  );

  test('hardValidation refuses a value outside the enum', async () => {
    const { objects } = await newSchema({ hardValidation: true });
    expect((await call('POST', objects, { naam: 'a', kleur: 'groen' })).status).toBe(400);
    expect((await call('POST', objects, { naam: 'a', kleur: 'rood' })).status).toBe(201);
  });

  test('only 1.0.1 deletes a schema that still has objects', async () => {
    const [unused, used] = [await newSchema(), await newSchema()];
    await call('POST', used.objects, { naam: 'a' });

    expect((await call('DELETE', `schemas/${unused.id}`)).status).toBe(200);
    expect((await call('DELETE', `schemas/${used.id}`)).status).toBe(
      byVersion(upstream, { '0.2': 409, '1.0': 200, later: 409 }),
    );
  });
});

/** What OpenRegister 2.x does otherwise than the releases before it. On those, the same calls show what they do. */
import { randomUUID } from 'node:crypto';
import { beforeAll, expect, test } from '@jest/globals';
import { byVersion, describeRegister, describeSandboxOnly } from '../support/upstream/suite.js';
import { API, openUpstream, type Credentials, type UpstreamObject } from '../support/upstream/upstream.js';

const ONLY_2 = <A, B>(before: A, on2: B) => ({ '0.2': before, '1.0': before, '2.0': on2 });
const LIFECYCLE = {
  field: 'status',
  initial: 'Draft',
  final: ['Inactive'],
  transitions: {
    activate: { from: ['Draft', 'Inactive'], to: 'Active' },
    deactivate: { from: ['Active'], to: 'Inactive' },
  },
};

describeRegister('owners, entities, locks and lifecycles', {}, (upstream) => {
  let anna: Credentials;
  let objects: string;
  let configuration: Record<string, unknown>;
  const call = (method: string, path: string, body?: Record<string, unknown>, as?: Credentials) =>
    upstream.request<UpstreamObject>(method, `${objects}${path}`, { body, ...(as && { as }) });
  const create = async (body = {}) => `/${(await call('POST', '', { naam: 'a', ...body })).body.id}`;
  const newEntity = async () => (await upstream.createEntity(randomUUID())).uuid;

  beforeAll(async () => {
    anna = await upstream.createUser({ id: upstream.unique('anna') });
    const slug = upstream.unique('ruled');
    const schema = await upstream.request<{ id: number; configuration: typeof configuration }>(
      'POST',
      `${API}/schemas`,
      {
        body: {
          slug,
          title: slug,
          hardValidation: false,
          properties: {
            naam: { type: 'string' },
            status: { type: 'string', enum: ['Draft', 'Active', 'Inactive'] },
            unit: { type: 'string', authorization: { update: ['admin'] } },
          },
          configuration: {
            'x-openregister-lifecycle': LIFECYCLE,
            'x-openregister-organisation': { fromProperty: 'unit' },
          },
        },
      },
    );
    ({ configuration } = schema.body);
    const register = await upstream.request<{ id: number }>('POST', `${API}/registers`, {
      body: { slug, title: slug, schemas: [schema.body.id] },
    });
    objects = `${API}/objects/${register.body.id}/${schema.body.id}`;
  });

  test('only 2.0 keeps a property for the entity, and only 2.0 has the ownership routes', async () => {
    expect('x-openregister-organisation' in configuration).toBe(byVersion(upstream, ONLY_2(false, true)));
    const reassign = await upstream.request('POST', `${API}/ownership/reassign`, { body: {} });
    expect(reassign.status).toBe(byVersion(upstream, ONLY_2(404, 400)));

    const id = await create();
    expect((await call('PUT', `${id}/ownership`, { owner: anna.user })).status).toBe(
      byVersion(upstream, ONLY_2(404, 200)),
    );
    await call('PATCH', id, { naam: 'b' });
    expect((await call('GET', id)).body['@self'].owner).toBe(byVersion(upstream, ONLY_2(upstream.user, anna.user)));
  });

  test('2.0 moves an object by that property, to an entity that exists', async () => {
    const [id, entity] = [await create(), await newEntity()];
    const moved = await call('PATCH', id, { unit: entity });
    expect(moved.body['@self'].organisation === entity).toBe(byVersion(upstream, ONLY_2(false, true)));
    expect((await call('PATCH', id, { unit: randomUUID() })).status).toBe(byVersion(upstream, ONLY_2(200, 422)));
  });

  test("an account that may change an object cannot move it, where the property is an administrator's", async () => {
    const [id, entity] = [await create(), await newEntity()];
    await upstream.join(entity, anna.user);
    await upstream.join((await call('GET', id)).body['@self'].organisation, anna.user);

    expect((await call('PATCH', id, { naam: 'b' }, anna)).status === 200).toBe(upstream.version !== '0.2');
    await call('PATCH', id, { unit: entity }, anna);

    expect((await call('GET', id)).body['@self'].organisation).not.toBe(entity);
  });

  test('after 1.0.1 a lifecycle is kept to, and 2.0 creates only in its first state', async () => {
    const id = await create({ status: 'Draft' });
    const statuses = [];
    for (const status of ['Inactive', 'Active', 'Draft', 'Inactive', 'Inactive', 'Active']) {
      statuses.push((await call('PATCH', id, { status })).status);
    }
    const free = Array<number>(6).fill(200);
    expect(statuses).toEqual(byVersion(upstream, { '0.2': free, '1.0': free, later: [422, 200, 422, 200, 200, 200] }));
    expect((await call('POST', '', { status: 'Active' })).status).toBe(byVersion(upstream, ONLY_2(201, 422)));
    expect((await call('POST', '', { naam: 'a' })).body.status === 'Draft').toBe(upstream.isAfter101);
  });

  test("somebody's lock crashes an administrator's patch on 0.2, does nothing on 1.0, and refuses it on 2.0", async () => {
    const id = await create();
    expect((await call('POST', `${id}/lock`, { duration: 600 }, anna)).status).toBe(200);
    const { status } = await call('PATCH', id, { naam: 'b' });
    expect(status).toBe(byVersion(upstream, { '0.2': 500, '1.0': 200, '2.0': 423 }));
  });

  test('2.0 gives at most 1,000 rows', async () => {
    expect((await call('GET', '?_limit=5000')).body.limit).toBe(byVersion(upstream, ONLY_2(5000, 1000)));
  });
});

describeSandboxOnly('the limit of 2.0', () => {
  test('is 300 of each kind of write, and leaves reads alone', async () => {
    const upstream = await openUpstream({ profile: '2.0' });
    try {
      const ids = [];
      for (let count = 0; count < 300; count += 1) ids.push((await upstream.createObject('contact', {})).id);
      await expect(upstream.createObject('contact', {})).rejects.toThrow('429');
      await upstream.patchObject('contact', ids[0]!, { voornaam: 'Anna' });
      expect(await upstream.listObjects('contact')).toHaveLength(300);
    } finally {
      await upstream.close();
    }
  });
});

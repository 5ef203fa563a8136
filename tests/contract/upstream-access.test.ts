import { expect, test } from '@jest/globals';
import { byVersion, describeRegister } from '../support/upstream/suite.js';
import { API, type Credentials, type Upstream } from '../support/upstream/upstream.js';

function tools(upstream: Upstream) {
  return {
    newAccount: () => upstream.createUser({ id: upstream.unique('anna') }),
    newContact: async () => (await upstream.createObject('contact', { voornaam: 'Anna' })).id,
    status: async (as: Credentials | null, method: string, id?: string) => {
      const body = method === 'GET' || method === 'DELETE' ? undefined : { voornaam: 'Bo' };
      return (await upstream.request(method, upstream.objectsPath('contact', id), { as, body })).status;
    },
  };
}

describeRegister('a schema without rules', { register: 'catalogue' }, (upstream) => {
  const { newAccount, newContact, status } = tools(upstream);

  test('lets anyone create on 1.0, and only administrators on 0.2', async () => {
    const statuses = [await status(null, 'POST'), await status(await newAccount(), 'POST')];
    expect(statuses).toEqual(byVersion(upstream, { '0.2': [401, 403], '1.0': [201, 201] }));
  });

  test('lets nobody edit or delete without signing in', async () => {
    const id = await newContact();
    expect([await status(null, 'PATCH', id), await status(null, 'DELETE', id)]).toEqual([401, 401]);
  });

  test("crashes 0.2 on an ordinary account's reads", async () => {
    const [as, id] = [await newAccount(), await newContact()];
    const statuses = [await status(as, 'GET'), await status(as, 'GET', id)];
    expect(statuses).toEqual(byVersion(upstream, { '0.2': [500, 500], '1.0': [200, 200] }));
  });
});

describeRegister('a schema that only administrators may write', { register: 'setup' }, (upstream) => {
  const { newAccount, newContact, status } = tools(upstream);
  const schemaPath = async () =>
    `${API}/schemas/${(await upstream.request<{ id: number }>('GET', `${API}/schemas/${upstream.contactSchema}`)).body.id}`;

  test('stops anonymous and ordinary callers', async () => {
    const [as, id] = [await newAccount(), await newContact()];
    expect(await status(null, 'POST')).toBe(byVersion(upstream, { '0.2': 401, '1.0': 403 }));
    expect(await status(as, 'POST')).toBe(403);
    expect(await status(as, 'PUT', id)).toBe(403);
    expect(await status(as, 'PATCH', id)).toBe(byVersion(upstream, { '0.2': 500, '1.0': 500, '2.0': 403 }));
    expect(await status(as, 'DELETE', id)).toBe(403);
    expect(await upstream.getObject('contact', id)).toMatchObject({ voornaam: 'Anna' });
  });

  test("does not stop an object's owner on 1.0", async () => {
    const [as, id] = [await newAccount(), await newContact()];
    const body = { owner: as.user };
    if (upstream.version !== '2.0') await upstream.patchObject('contact', id, { '@self': body });
    else await upstream.request('PUT', `${upstream.objectsPath('contact', id)}/ownership`, { body });

    const statuses = [await status(as, 'PATCH', id), await status(as, 'PUT', id), await status(as, 'DELETE', id)];
    expect(statuses).toEqual(byVersion(upstream, { '0.2': [500, 403, 403], '1.0': [200, 200, 204] }));
  });

  test('can itself be changed by any account on 1.0', async () => {
    const body = { description: 'Changed', hardValidation: false };
    const reply = await upstream.request('PATCH', await schemaPath(), { as: await newAccount(), body });
    expect(reply.status).toBe(byVersion(upstream, { '0.2': 409, '1.0': 200 }));
  });

  test('hides an object on 1.0 from those who have its id, but only by its rule for reading', async () => {
    const id = await newContact();
    expect(await status(null, 'GET', id)).toBe(byVersion(upstream, { '0.2': 401, '1.0': 500, '2.0': 404 }));

    const authorization = { create: ['admin'], update: ['admin'], delete: ['admin'] };
    await upstream.request('PATCH', await schemaPath(), { body: { authorization, hardValidation: false } });
    expect(await status(null, 'GET', id)).toBe(byVersion(upstream, { '0.2': 401, '1.0': 200 }));
  });
});

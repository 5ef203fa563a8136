import { randomUUID } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { byVersion, describeRegister, everHappens } from '../support/upstream/suite.js';
import { API } from '../support/upstream/upstream.js';

describeRegister('objects', { register: 'catalogue' }, (upstream) => {
  const create = (fields: Record<string, unknown> = {}) =>
    upstream.createObject('organisation', { naam: 'Bergen', ...fields });
  const read = (id: string) => upstream.getObject('organisation', id);
  const patch = (id: string, fields: Record<string, unknown>) => upstream.patchObject('organisation', id, fields);
  const status = async (method: string, id?: string, body?: object) =>
    (await upstream.request(method, upstream.objectsPath('organisation', id), { body })).status;

  test('nothing is validated, and a default is filled in', async () => {
    const { id } = await upstream.createObject('organisation', { type: 'Onbekend' });
    expect(await read(id)).toMatchObject({ type: 'Onbekend', status: 'concept' });
  });

  test('POST with an id creates, replaces and revives', async () => {
    const id = randomUUID();
    await create({ id, website: 'a.example' });
    await create({ id, naam: 'Tweede' });
    expect(await read(id)).toMatchObject({ id, naam: 'Tweede' });
    expect(await read(id)).not.toHaveProperty('website');

    await upstream.deleteObject('organisation', id);
    expect(await read(id)).toBeNull();
    await create({ id, naam: 'Derde' });
    expect(await read(id)).toMatchObject({ naam: 'Derde' });
  });

  test('an id keeps its letter case', async () => {
    const id = `ABCDEF${randomUUID().slice(6)}`;
    expect((await create({ id })).id).toBe(id);
    expect(await read(id.toLowerCase())).toBeNull();
  });

  test('on 0.2, creating an object with the id of one in another schema destroys that one', async () => {
    const { id } = await create();
    await upstream.createObject('contact', { id, voornaam: 'Anna' });
    expect(await read(id)).toEqual(byVersion(upstream, { '0.2': null, '1.0': expect.objectContaining({ id }) }));
  });

  test('PATCH keeps the other properties, and PUT wipes them', async () => {
    const { id } = await create();
    await patch(id, { status: 'Actief' });
    expect(await read(id)).toMatchObject({ naam: 'Bergen', status: 'Actief' });

    expect(await status('PUT', id, { status: 'Deactief' })).toBe(200);
    expect(await read(id)).not.toHaveProperty('naam');
  });

  test('null and "" clear a property, or bring back its default', async () => {
    const { id } = await create({ website: 'a.example', kvkNummer: '01234567', status: 'Actief' });
    const reply = await patch(id, { website: '', kvkNummer: null, status: null });
    expect(reply).toMatchObject({ website: null, kvkNummer: null, status: 'concept' });

    const { website, kvkNummer } = (await read(id))!;
    expect([website, kvkNummer]).toEqual(byVersion(upstream, { '0.2': [null, null], '1.0': [undefined, undefined] }));
  });

  test('an emptied list is left out of a read on 1.0', async () => {
    const { id } = await upstream.createObject('contact', { rollen: ['Gebruik-beheerder'] });
    expect((await upstream.patchObject('contact', id, { rollen: [] })).rollen).toEqual([]);
    expect((await upstream.getObject('contact', id))?.rollen).toEqual(
      byVersion(upstream, { '0.2': [], '1.0': undefined }),
    );
  });

  test('the owner is ignored on create, taken on PATCH before 2.0, and kept by later writes', async () => {
    const { user: owner } = await upstream.createUser({ id: upstream.unique('owner') });
    const organisation = randomUUID();
    const { id, '@self': created } = await create({ '@self': { owner, organisation } });
    expect(created.owner).toBe(upstream.user);
    expect(created.organisation === organisation).toBe(upstream.version !== '2.0');

    await patch(id, { '@self': { owner } });
    await patch(id, { website: 'a.example' });
    await create({ id });
    const kept = { owner: upstream.version === '2.0' ? upstream.user : owner, organisation: created.organisation };
    expect((await read(id))?.['@self']).toMatchObject(kept);
  });

  test('1.0 drops properties that the schema lacks, and makes a number of a code', async () => {
    const { id } = await create({ adres: 'Dorpsstraat 1', cbs: '0363' });
    const { adres, cbs } = (await read(id))!;
    expect([adres, cbs]).toEqual(byVersion(upstream, { '0.2': ['Dorpsstraat 1', '0363'], '1.0': [undefined, 363] }));
  });

  test.each([
    ['[1,2]', [1, 2]],
    [' {"a":1} ', { a: 1 }],
    ['{}', undefined],
  ])('1.0 gives the text %s back parsed', async (website, parsed) => {
    const { id } = await create({ website });
    expect((await read(id))?.website).toEqual(byVersion(upstream, { '0.2': website, '1.0': parsed }));
  });

  test.each(['[x]', '"q"', 'null', 'true', '007', '1.50', '2024-01-02 03:04:05', '{{ 1+1 }}', " o'n \\ é😀 "])(
    'the text %s comes back to the letter',
    async (website) => {
      expect((await read((await create({ website })).id))?.website).toBe(website);
    },
  );

  test('a name of more than 255 characters is a database error', async () => {
    const { id } = await create({ naam: 'é'.repeat(255) });
    const body = { naam: 'n'.repeat(256) };
    expect(await status('POST', undefined, body)).toBe(403);
    expect(await status('PATCH', id, body)).toBe(byVersion(upstream, { '0.2': 403, '1.0': 500 }));
  });

  test('an unknown object is 404, except to DELETE', async () => {
    const id = randomUUID();
    expect([await status('GET', id), await status('PUT', id, {}), await status('PATCH', id, {})]).toEqual([
      404, 404, 404,
    ]);
    expect(await status('DELETE', id)).toBe(byVersion(upstream, { '0.2': 500, '1.0': 403, '2.0': 404 }));
  });

  test('deleting twice fails on 0.2', async () => {
    const { id } = await create();
    expect(await status('DELETE', id)).toBe(204);
    expect(await status('DELETE', id)).toBe(byVersion(upstream, { '0.2': 500, '1.0': 204 }));
    expect(await status('PATCH', id, { naam: 'Terug' })).toBe(404);
  });

  test('an unknown register is 404, and an unknown schema crashes 1.0', async () => {
    const register = await upstream.request('GET', `${API}/objects/nope/${upstream.organisationSchema}`);
    expect(register).toMatchObject({ status: 404, body: { message: "Register not found: 'nope'" } });

    const schema = await upstream.request('GET', `${API}/objects/${upstream.registerSlug}/nope`);
    expect(schema).toMatchObject(
      byVersion(upstream, {
        '0.2': { status: 404, body: { message: "Schema not found: 'nope'" } },
        '1.0': { status: 500, text: expect.stringContaining('<!DOCTYPE html>') },
        later: { status: 404, body: { message: "Schema not found: 'nope'" } },
      }),
    );
  });

  test('parallel PATCHes of different properties undo each other', async () => {
    const lost = await everHappens(async () => {
      const { id } = await create();
      await Promise.all([patch(id, { website: 'a.example' }), patch(id, { kvkNummer: '01234567' })]);
      const object = await read(id);
      return !object?.website || !object.kvkNummer;
    });
    expect(lost).toBe(true);
  });
});

import { randomUUID } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { byVersion, describeRegister, everHappens } from '../support/upstream/suite.js';
import { API, entityPath, type UpstreamEntity } from '../support/upstream/upstream.js';

describeRegister('entities', { register: 'setup' }, (upstream) => {
  const newEntity = async () => (await upstream.createEntity(randomUUID())).uuid;
  const newUser = async () => (await upstream.createUser({ id: upstream.unique('member') })).user;
  const members = async (uuid: string) => (await upstream.getEntity(uuid))?.users;
  const post = (body: object) =>
    upstream.request<{ organisation: UpstreamEntity }>('POST', `${API}/organisations`, { body });
  const put = async (uuid: string, body: object) => (await upstream.request('PUT', entityPath(uuid), { body })).status;
  const listed = async () =>
    (await upstream.request<{ results: UpstreamEntity[] }>('GET', `${API}/organisations`)).body.results;

  test('creation keeps the UUID, ignores slug and active, and cannot be repeated', async () => {
    const [uuid, name] = [randomUUID(), upstream.unique('Bergen')];
    const { status, body } = await post({ uuid, name, slug: uuid, active: false });

    expect(status).toBe(201);
    expect(body.organisation).toMatchObject({
      uuid,
      name,
      slug: name.toLowerCase(),
      active: true,
      owner: upstream.user,
    });
    expect(body.organisation.users).toContain(upstream.user);
    expect((await post({ uuid, name: upstream.unique('Ander') })).status).toBe(400);
  });

  test('a taken name is refused by 0.2, and on 1.0 takes over the other entity', async () => {
    const [first, second, name, user] = [randomUUID(), randomUUID(), upstream.unique('Bergen'), await newUser()];
    await post({ uuid: first, name });
    await upstream.join(first, user);
    const { status } = await post({ uuid: second, name, slug: second });

    const holds = async (uuid: string) => (await members(uuid))?.includes(user);
    expect([status, await holds(first), await holds(second)]).toEqual(
      byVersion(upstream, {
        '0.2': [400, true, undefined],
        '1.0': [201, undefined, false],
        '2.0': [409, true, undefined],
      }),
    );
  });

  test('two entities can share a name if each brings its own slug', async () => {
    const [uuid, name] = [await newEntity(), upstream.unique('Bergen')];
    await post({ uuid: randomUUID(), name });

    expect(await put(uuid, { name })).toBe(400);
    expect(await upstream.putEntity(uuid, { name })).toMatchObject({ uuid, name, slug: uuid });
  });

  test('a name has at most 255 characters', async () => {
    const uuid = await newEntity();
    expect(await put(uuid, { slug: uuid, name: 'é'.repeat(255) })).toBe(200);
    expect(await put(uuid, { slug: uuid, name: 'n'.repeat(256) })).toBe(400);
  });

  test('1.0 refuses active, and with it the rest of the call', async () => {
    const uuid = await newEntity();
    const status = await put(uuid, { slug: uuid, name: 'Uit', active: false });
    expect({ ...(await upstream.getEntity(uuid)), status }).toMatchObject(
      byVersion(upstream, {
        '0.2': { status: 200, name: 'Uit', active: false },
        '1.0': { status: 400, name: uuid, active: true },
      }),
    );
  });

  test('an unknown entity is 403, and there is no delete', async () => {
    expect((await upstream.request('GET', entityPath(randomUUID()))).status).toBe(403);
    expect((await upstream.request('DELETE', entityPath(await newEntity()))).status).toBe(405);
    await expect(upstream.join(randomUUID(), upstream.user)).rejects.toThrow('Organisation not found');
  });

  test('members change through join and leave only, and both can be repeated', async () => {
    const [uuid, user] = [await newEntity(), await newUser()];
    const before = (await members(uuid)) ?? [];
    expect(await put(uuid, { users: [user], owner: user })).toBe(200);
    expect(await upstream.getEntity(uuid)).toMatchObject({ users: before, owner: upstream.user });

    await upstream.join(uuid, user);
    await upstream.join(uuid, user);
    expect(await members(uuid)).toEqual([...before, user]);
    await upstream.leave(uuid, user);
    await upstream.leave(uuid, user);
    expect(await members(uuid)).toEqual(before);
    await expect(upstream.join(uuid, upstream.unique('ghost'))).rejects.toThrow('Target user not found');
  });

  test('a member is kept as it was spelled, even after the account is deleted', async () => {
    const [uuid, user] = [await newEntity(), await newUser()];
    await upstream.join(uuid, user.toUpperCase());
    await upstream.leave(uuid, user);
    await upstream.deleteUser(user);
    expect(await members(uuid)).toContain(user.toUpperCase());
  });

  test('parallel joins all answer 200, and lose members', async () => {
    const users = [await newUser(), await newUser(), await newUser(), await newUser()];
    const lost = await everHappens(async () => {
      const uuid = await newEntity();
      await Promise.all(users.map((user) => upstream.join(uuid, user)));
      const joined = await members(uuid);
      return users.some((user) => !joined?.includes(user));
    });
    expect(lost).toBe(true);
  });

  test('any account can join any entity, and then change it', async () => {
    const [uuid, as] = [await newEntity(), await upstream.createUser({ id: upstream.unique('outsider') })];
    const rename = async () =>
      (await upstream.request('PUT', entityPath(uuid), { as, body: { name: 'X', slug: uuid } })).status;

    expect(await rename()).toBe(403);
    expect((await upstream.request('POST', `${entityPath(uuid)}/join`, { as })).status).toBe(200);
    expect(await rename()).toBe(200);
  });

  test('the owner can leave; the entity then drops out of their list, but its objects do not', async () => {
    const uuid = await newEntity();
    const naam = upstream.unique('Zichtbaar');
    await upstream.createObject('organisation', { naam, '@self': { organisation: uuid } });
    await upstream.createObject('organisation', { naam, '@self': { organisation: randomUUID() } });
    await put(uuid, { active: false });
    expect((await listed()).find((entity) => entity.uuid === uuid)?.users).toContain(upstream.user);

    await upstream.leave(uuid, upstream.user);
    expect((await listed()).map((entity) => entity.uuid)).not.toContain(uuid);
    expect(await upstream.getEntity(uuid)).toMatchObject({ owner: upstream.user });
    expect(await upstream.listObjects('organisation', { naam })).toHaveLength(2);
  });

  test('an account that uses OpenRegister before joining stays in the default organisation on 1.0', async () => {
    const [uuid, as] = [await newEntity(), await upstream.createUser({ id: upstream.unique('early') })];
    const active = () =>
      upstream.request<{ activeOrganisation: UpstreamEntity }>('GET', `${API}/organisations/active`, { as });

    expect((await active()).status).toBe(byVersion(upstream, { '0.2': 500, '1.0': 200 }));
    await upstream.join(uuid, as.user);
    expect((await active()).body.activeOrganisation.name).toBe(
      byVersion(upstream, { '0.2': uuid, '1.0': 'Default Organisation' }),
    );
  });
});

import { randomUUID } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { freshDatasources } from '../support/upstream/datasources.js';
import { byVersion, describeRegister } from '../support/upstream/suite.js';

describeRegister('the datasource for entities', { register: 'none' }, (upstream) => {
  const sources = freshDatasources(upstream);

  async function newEntity(name = upstream.unique('Bergen')): Promise<string> {
    const id = randomUUID();
    await sources.entities.create(id);
    await sources.entities.rename(id, name);
    return id;
  }

  test('two of one name each keep their UUID and members', async () => {
    const { entities } = sources;
    const [name, { user }] = [upstream.unique('Bergen'), await upstream.createUser({ id: upstream.unique('anna') })];
    const first = await newEntity(name);
    await entities.join(first, user);
    const second = await newEntity(name);

    expect(await entities.find(first)).toEqual({ name, active: true, members: expect.arrayContaining([user]) });
    expect(await entities.find(second)).toEqual({ name, active: true, members: expect.not.arrayContaining([user]) });
    const all = await entities.all();
    expect([all.get(first), all.get(second)]).toEqual([await entities.find(first), await entities.find(second)]);
  });

  test('an unknown one is null, and making one again is no final refusal', async () => {
    expect(await sources.entities.find(randomUUID())).toBeNull();
    await expect(sources.entities.create(await newEntity())).rejects.toMatchObject({ failure: 'fault' });
  });

  test('joining and leaving can be repeated', async () => {
    const { entities } = sources;
    const [id, { user }] = [await newEntity(), await upstream.createUser({ id: upstream.unique('bram@example.org') })];
    const count = async () => (await upstream.getEntity(id))?.users.filter((member) => member === user).length;
    await entities.join(id, user);
    await entities.join(id, user);
    expect(await count()).toBe(1);
    await entities.leave(id, user);
    await entities.leave(id, user);
    expect(await count()).toBe(0);
  });

  test('the flag is set, or refused without SQL', async () => {
    const outcome: unknown = await sources.entities
      .setActive(await newEntity(), false)
      .catch((error: unknown) => error);
    const refused = { failure: 'refused', message: expect.not.stringContaining('SQL') };
    expect(outcome).toMatchObject(byVersion(upstream, { '0.2': { active: false }, '1.0': refused }));
  });
});

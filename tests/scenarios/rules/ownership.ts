import { expect, test } from '@jest/globals';
import { MANAGER_GROUPS, type Scene } from '../support/scene.js';

export function ownershipRules(s: Scene): void {
  test.concurrent('a new owner becomes manager, and is succeeded by the longest-serving one', async () => {
    const [anna, bo, cas] = [s.person('anna'), s.person('bo'), s.person('cas', { roles: ['ORGANISATIE_BEHEERDER'] })];
    const { id, contacts } = await s.register({ contactpersonen: [anna, cas, bo] });

    await s.done(id, s.admin.transferOwnership({ id, contactpersoonId: contacts[2].id }));
    expect(await s.ownerOf(id)).toBe(bo.email);
    expect(await s.account(bo.email)).toMatchObject({ groups: MANAGER_GROUPS });

    await s.removeContact(id, contacts[2].id);
    expect(await s.ownerOf(id)).toBe(anna.email);
    expect(await s.upstream.getObject('contact', contacts[2].id)).toBeNull();
    expect(await s.account(bo.email)).toMatchObject({ enabled: false, groups: [] });
    expect(await s.members(id)).toEqual([anna.email, cas.email]);
  });

  test.concurrent('the service account owns an organisation whose last manager is removed', async () => {
    const { id, contacts } = await s.register();

    await s.removeContact(id, contacts[0].id);

    expect(await s.ownerOf(id)).toBe(s.upstream.user);
    expect(await s.members(id)).toEqual([]);
  });
}

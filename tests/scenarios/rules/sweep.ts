import { expect, test } from '@jest/globals';
import { MANAGER_GROUPS, soon, type Scene } from '../support/scene.js';

export function sweepRules(s: Scene): void {
  test.concurrent('mends groups and membership, and leaves an account that was disabled by hand', async () => {
    const anna = s.person('anna');
    const { id } = await s.register({ contactpersonen: [anna] });

    await s.upstream.removeFromGroup(anna.email, 'aanbod-beheerder');
    await s.upstream.addToGroup(anna.email, 'functioneel-beheerder');
    await s.upstream.leave(id, anna.email);
    await s.upstream.setEnabled(anna.email, false);

    await soon(async () => {
      expect(await s.problems(id)).toMatchObject([{ code: 'DISABLED_BY_HAND', subject: anna.email }]);
      expect(await s.account(anna.email)).toMatchObject({ enabled: false, groups: MANAGER_GROUPS });
      expect(await s.members(id)).toEqual([anna.email]);
    });
    await s.upstream.setEnabled(anna.email, true);
    await soon(async () => expect(await s.problems(id)).toEqual([]));
  });

  test.concurrent('disables an account that was enabled by hand, also one that has no contact left', async () => {
    const [anna, bo] = [s.person('anna'), s.person('bo')];
    const { id, contacts } = await s.register({ status: 'INACTIEF', contactpersonen: [anna, bo] });
    await s.removeContact(id, contacts[1].id);

    await Promise.all([anna, bo].map(({ email }) => s.upstream.setEnabled(email, true)));

    await soon(async () => expect(await s.enabled(anna.email, bo.email)).toEqual([false, false]));
  });

  test.concurrent('notices deleted accounts, and leaves alone whatever gets their name next', async () => {
    const [anna, bo] = [s.person('anna'), s.person('bo')];
    const { id, contacts } = await s.register({ status: 'INACTIEF', contactpersonen: [anna, bo] });
    await s.removeContact(id, contacts[1].id);

    for (const { email } of [bo, anna]) await s.upstream.deleteUser(email);
    await soon(async () => {
      expect(await s.problems(id)).toMatchObject([{ code: 'ACCOUNT_MISSING', subject: anna.email }]);
      expect(await s.admin.user(bo.email)).toBeNull();
    });
    for (const { email } of [anna, bo]) await s.upstream.createUser({ id: email });
    await s.admin.sweep();

    expect(await s.enabled(anna.email, bo.email)).toEqual([true, true]);
    expect(await s.members(id)).toEqual([]);
  });
}

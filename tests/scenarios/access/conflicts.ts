import { expect, test } from '@jest/globals';
import { MANAGER_GROUPS, soon, type Scene } from '../support/scene.js';

export function conflictRules(s: Scene): void {
  const conflicts = async (id: string) => (await s.events(id, 'change.conflict')).map(({ details }) => details);

  test('a removed role stays removed when its holder sends back the roles that they had read', async () => {
    const anna = s.person('anna');
    const { id, contacts } = await s.register({ contactpersonen: [anna] });
    const as = await s.firstSignIn(anna.email);

    await s.writeRoles(contacts[0].id, ['Organisatie-beheerder']);
    const input = { functie: 'Inkoper', roles: contacts[0].roles };
    await s.done(id, s.client({ as }).updateContactpersoon({ id: contacts[0].id, input }));
    expect(await s.account(anna.email)).toMatchObject({ groups: ['organisatie-beheerder'] });
    expect(await s.contactObjects(id)).toMatchObject([
      s.spelled({ functie: 'Inkoper', roles: ['Organisatie-beheerder'] }),
    ]);
  });

  test('what either side took from the roles stays away, and what the register added is held', async () => {
    const bo = s.person('bo', { roles: ['AANBOD_BEHEERDER', 'GEBRUIK_BEHEERDER'] });
    const { id, contacts } = await s.register({ contactpersonen: [s.person(), bo] });

    await s.writeRoles(contacts[1].id, ['Gebruik-beheerder', 'VNG-raadpleger']);
    await s.updateContact(id, contacts[1].id, { roles: ['AANBOD_BEHEERDER', 'GEBRUIK_RAADPLEGER'] });
    expect(await s.account(bo.email)).toMatchObject({ groups: ['gebruik-raadpleger'] });
    expect(await s.admin.heldChanges(id)).toMatchObject([
      { kind: 'ROLES_ADDED', to: 'GEBRUIK_RAADPLEGER, VNG_RAADPLEGER' },
    ]);
    expect(await conflicts(id)).toMatchObject([{ field: 'roles', kept: 'both' }]);
  });

  test('an activation that waits gives way to a later deactivation in the register', async () => {
    const anna = s.person('anna');
    const { id } = await s.register({ status: 'CONCEPT', contactpersonen: [anna] });
    const mend = s.failWritesTo(id);
    expect((await s.admin.setOrganisationStatus({ id, status: 'ACTIEF' })).sync?.state).toBe('PENDING');

    // The 2026 lifecycle has no way from a draft to inactive.
    if (s.is2026) await s.upstream.patchObject('organisation', id, { registrationStatus: 'rejected' });
    else await s.writeStatus(id, 'Deactief');
    mend();
    expect(await s.settled(id)).toMatchObject({ status: 'INACTIEF', sync: { state: 'IN_SYNC' } });
    expect([await s.storedStatus(id), await s.enabled(anna.email)]).toEqual([
      s.is2026 ? 'concept' : 'deactief',
      [false],
    ]);
    expect(await conflicts(id)).toMatchObject([{ field: 'status', kept: 'register' }]);
  });

  test('sending back the active status does not undo a deactivation in the register, nor does an import', async () => {
    const anna = s.person('anna');
    const { id } = await s.register({ contactpersonen: [anna] });
    await s.writeStatus(id, 'Deactief');
    await s.admin.importOrganisations({ organisations: [{ id, status: 'ACTIEF' }] });
    await s.setStatus(id, 'ACTIEF');
    expect([await s.storedStatus(id), await s.enabled(anna.email)]).toEqual(['deactief', [false]]);
  });

  test('a deactivation that waits overrules an activation in the register', async () => {
    const { id } = await s.register({ status: 'CONCEPT' });
    await s.writeStatus(id, 'Actief');
    await s.setStatus(id, 'INACTIEF');
    expect(await s.storedStatus(id)).toEqual(s.inactive);
    expect(await conflicts(id)).toMatchObject([{ field: 'status', kept: 'gateway' }]);
  });

  test('for plain data the register wins, and its other address is held', async () => {
    const [ours, theirs] = [s.person('ours').email, s.person('theirs').email];
    const { id, contacts } = await s.register();
    await s.upstream.patchObject('contact', contacts[0].id, s.spelled({ functie: 'Daar', email: theirs }));
    await s.updateContact(id, contacts[0].id, { functie: 'Hier', voornaam: 'Nieuw', email: ours });

    expect(await s.admin.contactpersoon(contacts[0].id)).toMatchObject({
      functie: 'Daar',
      voornaam: 'Nieuw',
      email: ours,
    });
    expect(await s.admin.heldChanges(id)).toMatchObject([{ kind: 'ADDRESS_CHANGED', from: ours, to: theirs }]);
    expect(await s.enabled(ours, theirs)).toEqual([true, undefined]);
  });

  test("the gateway's own write, whose answer was lost, is no conflict with the next", async () => {
    const { id } = await s.register();
    s.proxy.beforeAnswer = async (call) => {
      if (!call.startsWith('PATCH') || !call.includes(id)) return;
      s.proxy.beforeAnswer = null;
      throw new Error('The answer is lost');
    };
    await s.admin.updateOrganisation({ id, input: { website: 'https://een.example' } });
    await s.done(id, s.admin.updateOrganisation({ id, input: { website: 'https://twee.example' } }));
    expect(await s.upstream.getObject('organisation', id)).toMatchObject({ website: 'https://twee.example' });
    expect(await conflicts(id)).toEqual([]);
  });

  test('a deactivation that first shows in the answer to a write is followed at once', async () => {
    const anna = s.person('anna');
    const { id } = await s.register({ contactpersonen: [anna] });
    expect(await s.account(anna.email)).toMatchObject({ enabled: true, groups: MANAGER_GROUPS });
    // Between the sync's reading of the object and its write to it.
    s.proxy.beforeAnswer = async (call) => {
      if (!new RegExp(`^GET .*/objects/[^?]*${id}`).test(call)) return;
      s.proxy.beforeAnswer = null;
      await s.writeStatus(id, 'Deactief');
    };
    await s.done(id, s.admin.updateOrganisation({ id, input: { website: 'https://een.example' } }));
    await soon(async () => expect(await s.enabled(anna.email)).toEqual([false]));
  });
}

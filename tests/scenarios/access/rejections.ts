import { expect, test } from '@jest/globals';
import { outcomeOf } from '../../support/outcomes.js';
import { MANAGER_GROUPS, type Scene } from '../support/scene.js';

export function rejectionRules(s: Scene): void {
  const held = async (id: string) => (await s.sync(id), (await s.admin.heldChanges(id))!);
  const reject = async (id: string) =>
    s.done(id, s.admin.decideHeldChanges({ id, reject: (await held(id)).map((change) => change.id) }));

  test('one is approved, one is rejected, and the third stays held', async () => {
    const [anna, bo, cas] = [s.person('anna'), s.person('bo'), s.person('cas')];
    const { id, contacts } = await s.register({ contactpersonen: [anna] });
    await s.writeRoles(contacts[0].id, ['Organisatie-beheerder', 'Aanbod-beheerder', 'VNG-raadpleger']);
    await s.writeContact(id, bo.email);
    await s.writeContact(id, cas.email);
    const changes = await held(id);
    const about = (address: string) => changes.find(({ to }) => to === address)!;
    expect(about(cas.email).onReject).toBe('Deletes the contact from the register.');

    await s.done(id, s.admin.decideHeldChanges({ id, approve: [about(bo.email).id], reject: [about(cas.email).id] }));
    expect(await s.enabled(bo.email, cas.email)).toEqual([true, undefined]);
    expect(await s.contactObjects(id)).toHaveLength(2);
    expect(await held(id)).toMatchObject([
      { id: changes[0].id, kind: 'ROLES_ADDED', contactpersoon: { id: contacts[0].id } },
    ]);
  });

  test('rejecting writes the approved status, address and roles back', async () => {
    const anna = s.person('anna');
    const { id, contacts } = await s.register({ status: 'CONCEPT', contactpersonen: [anna] });
    const { email, roles } = s.upstream.properties;
    const before = (await s.upstream.getObject('contact', contacts[0].id))!;
    await s.writeStatus(id, 'Actief');
    await s.upstream.patchObject('contact', contacts[0].id, {
      [email]: s.person('ander').email,
      [roles]: [...(before[roles] as string[]), 'VNG-raadpleger'],
    });

    await reject(id);
    // The 2026 lifecycle has no way back to a draft.
    expect(await s.storedStatus(id)).toBe(s.is2026 ? 'deactief' : 'concept');
    expect(await s.contactObjects(id)).toMatchObject([{ [email]: anna.email, [roles]: before[roles] }]);
    expect(await s.account(anna.email)).toMatchObject({ enabled: false, groups: MANAGER_GROUPS });
    expect(await s.problems(id)).toEqual([]);
    expect(await s.events(id, 'change.rejected')).toHaveLength(1);
  });

  test.each(['from', 'to'] as const)(
    'a contact moves back when the organisation it moved %s rejects that',
    async (side) => {
      const anna = s.person('anna');
      const both = {
        from: await s.register({ contactpersonen: [anna] }),
        to: await s.register({ contactpersonen: [] }),
      };
      const contactId = both.from.contacts[0].id;
      await s.upstream.patchObject('contact', contactId, { [s.upstream.properties.organisation]: both.to.id });
      expect(await held(both[side].id)).toMatchObject([
        { onReject: `Moves the contact back to organisation ${both.from.id}.` },
      ]);

      await reject(both[side].id);
      expect(await s.contactObjects(both.from.id)).toMatchObject([{ id: contactId, username: anna.email }]);
      expect([await held(both.from.id), await held(both.to.id)]).toEqual([[], []]);
      expect(await s.account(anna.email)).toMatchObject({ enabled: true, groups: MANAGER_GROUPS });
    },
  );

  test('nothing is decided if a value has changed since, or a contact that names an account would be deleted', async () => {
    const { id } = await s.register({ status: 'CONCEPT' });
    await s.writeStatus(id, 'Actief');
    const stranger = await s.writeContact(id, s.person('bo').email, { username: 'bo' });
    const [activation, added] = await held(id);
    const decide = (approve: string[], reject: string[]) =>
      outcomeOf(s.admin.decideHeldChanges({ id, approve, reject }));

    expect(await decide([activation.id], [added.id])).toBe('CONFLICT reject.0');
    expect(await decide([activation.id], [activation.id])).toBe('INVALID reject.0');
    await s.writeRoles(stranger.id, ['Functioneel-beheerder']);
    expect(await decide([activation.id, added.id], [])).toBe('CONFLICT approve.1');
    expect(await held(id)).toMatchObject([{ id: activation.id }, { kind: 'CONTACT_ADDED' }]);
  });
}

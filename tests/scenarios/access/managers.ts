import { expect, test } from '@jest/globals';
import { outcomeOf } from '../../support/outcomes.js';
import type { Scene } from '../support/scene.js';

export function managerRules(s: Scene): void {
  const manager = (name: string) => s.person(name, { roles: ['ORGANISATIE_BEHEERDER'] });

  test.each([
    [
      'by a mutation',
      (id: string, contactId: string) => s.updateContact(id, contactId, { roles: ['GEBRUIK_RAADPLEGER'] }),
    ],
    [
      'in the register',
      (id: string, contactId: string) => s.writeRoles(contactId, ['Gebruik-raadpleger']).then(() => s.sync(id)),
    ],
  ])('an owner who is demoted %s passes ownership on, in the end to the service account', async (_how, demote) => {
    const bo = manager('bo');
    const { id, contacts } = await s.register({ contactpersonen: [s.person('anna'), s.person('cas'), bo] });
    await demote(id, contacts[0].id);
    expect(await s.ownerOf(id)).toBe(bo.email);
    await demote(id, contacts[2].id);
    expect(await s.ownerOf(id)).toBe(s.upstream.user);
  });

  test('a manager can step down only for another who can sign in', async () => {
    const [anna, bo] = [manager('anna'), manager('bo')];
    const { id, contacts } = await s.register({ contactpersonen: [anna, bo] });
    const herself = s.client({ as: await s.firstSignIn(anna.email) });
    const leave = () => outcomeOf(herself.removeContactpersoon({ id: contacts[0].id }));
    const stepDown = () => outcomeOf(herself.updateContactpersoon({ id: contacts[0].id, input: { roles: [] } }));

    // Bo has yet to choose a password.
    expect([await leave(), await stepDown()]).toEqual(['FORBIDDEN', 'FORBIDDEN']);
    await s.firstSignIn(bo.email);
    await s.settled(id);
    await s.upstream.setEnabled(bo.email, false);
    expect([await leave(), await stepDown()]).toEqual(['FORBIDDEN', 'FORBIDDEN']);
    await s.upstream.setEnabled(bo.email, true);
    expect(await leave()).toBe('ok');
    await s.settled(id);
    expect(await s.ownerOf(id)).toBe(bo.email);
  });

  test('a foreign account that was removed as an administrator loses its role groups once it is none', async () => {
    const { user } = await s.upstream.createUser({ id: s.upstream.unique('extern') });
    const { id } = await s.register();
    const contactId = await s.addContact(id, s.person('extern', { username: user, roles: ['GEBRUIK_BEHEERDER'] }));

    await s.upstream.addToGroup(user, 'admin');
    await s.removeContact(id, contactId);
    await s.admin.sweep();
    expect(await s.account(user)).toMatchObject({ groups: ['admin', 'gebruik-beheerder'] });

    await s.upstream.removeFromGroup(user, 'admin');
    await s.admin.sweep();
    expect(await s.account(user)).toMatchObject({ enabled: true, groups: [] });
    expect(await s.members(id)).not.toContain(user);
  });

  test("a manager's audit events name no administrator", async () => {
    const anna = s.person('anna');
    const { id: organisationId } = await s.register({ contactpersonen: [anna] });
    const events = [];
    for await (const event of s.client({ as: await s.firstSignIn(anna.email) }).auditEvents({ organisationId }))
      events.push(event);

    expect(events[0]).toMatchObject({ action: 'organisation.registered', actor: 'administrator' });
    expect(events).toContainEqual(expect.objectContaining({ action: 'invitation.accepted', actor: anna.email }));
    expect(JSON.stringify(events)).not.toContain(`"${s.upstream.user}"`);
    expect(await s.events(organisationId, 'organisation.registered')).toMatchObject([{ actor: s.upstream.user }]);
  });
}

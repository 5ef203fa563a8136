import { expect, test } from '@jest/globals';
import { MANAGER_GROUPS, refusal, soon, type Scene } from '../support/scene.js';

export function heldChangeRules(s: Scene): void {
  const isHeld = (id: string, count = 1) =>
    soon(async () => {
      const held = Array.from({ length: count }, () => ({ code: 'UNAPPROVED_CHANGE' }));
      expect(await s.problems(id)).toMatchObject(held);
    });

  test.concurrent('an activation is not public, and enables nobody, until the status is set here', async () => {
    const anna = s.person('anna');
    const { id } = await s.register({ status: 'CONCEPT', contactpersonen: [anna] });

    await s.writeStatus(id, 'Actief');
    await isHeld(id);
    expect(await s.enabled(anna.email)).toEqual([false]);
    expect(await s.client().organisation(id)).toBeNull();

    await s.setStatus(id, 'ACTIEF');
    expect(await s.enabled(anna.email)).toEqual([true]);
    expect(await s.problems(id)).toEqual([]);
  });

  test.concurrent('an added contact waits for the fingerprint of all that is held, or to be added here', async () => {
    const { id } = await s.register({ contactpersonen: [] });
    const [anna, bo] = [s.person('anna'), s.person('bo')];

    await s.writeContact(id, anna.email, { username: s.upstream.user });
    await isHeld(id);
    const { fingerprint } = await s.admin.syncOrganisation({ id, dryRun: true });
    await s.writeContact(id, bo.email);
    const approveOutdated = () => s.admin.syncOrganisation({ id, approve: fingerprint });
    await soon(() => expect(approveOutdated()).rejects.toMatchObject(refusal('CONFLICT')));
    expect(await s.enabled(anna.email, bo.email)).toEqual([undefined, undefined]);

    await s.addContact(id, bo);
    expect(await s.members(id)).toEqual([bo.email]);
    expect(await s.approve(id)).toEqual(['HELD_CONTACT_ADDED']);
    expect(await s.members(id)).toEqual([anna.email, bo.email]);
    // The username that was written there proved nothing.
    expect((await s.contactObjects(id)).map(({ username }) => username).sort()).toEqual([anna.email, bo.email]);
  });

  test.concurrent('an added role gives no group until it is approved, or given here', async () => {
    const anna = s.person('anna');
    const { id, contacts } = await s.register({ contactpersonen: [anna] });
    const roles = ['Organisatie-beheerder', 'Aanbod-beheerder'];

    await s.writeRoles(contacts[0].id, [...roles, 'VNG-raadpleger']);
    await isHeld(id);
    expect(await s.account(anna.email)).toMatchObject({ groups: MANAGER_GROUPS });
    expect(await s.approve(id)).toEqual(['HELD_ROLES_ADDED']);
    expect(await s.account(anna.email)).toMatchObject({ groups: [...MANAGER_GROUPS, 'vng-raadpleger'] });

    await s.writeRoles(contacts[0].id, ['Functioneel-beheerder']);
    await isHeld(id);
    expect(await s.account(anna.email)).toMatchObject({ groups: [] });
    await s.updateContact(id, contacts[0].id, { roles: ['FUNCTIONEEL_BEHEERDER'] });
    expect(await s.account(anna.email)).toMatchObject({ groups: ['functioneel-beheerder'] });
    expect(await s.problems(id)).toEqual([]);
  });

  test.concurrent('another address gets no account and no mail until it is approved', async () => {
    const [anna, other] = [s.person('anna'), s.person('other').email];
    const { id, contacts } = await s.register({ contactpersonen: [anna] });

    await s.upstream.patchObject('contact', contacts[0].id, { [s.upstream.properties.email]: other });
    await isHeld(id);
    expect(await s.enabled(anna.email, other)).toEqual([true, undefined]);
    expect(await s.mails(other)).toEqual([]);

    expect(await s.approve(id)).toEqual(['HELD_ADDRESS_CHANGED']);
    expect(await s.enabled(anna.email, other)).toEqual([false, true]);
    expect(await s.members(id)).toEqual([other]);
  });

  test.concurrent('a moved contact stays where it was until its new organisation approves', async () => {
    const anna = s.person('anna');
    const from = await s.register({ contactpersonen: [anna] });
    const to = await s.register({ contactpersonen: [] });

    await s.upstream.patchObject('contact', from.contacts[0].id, { [s.upstream.properties.organisation]: to.id });
    await isHeld(from.id);
    await isHeld(to.id);
    expect([await s.members(from.id), await s.members(to.id)]).toEqual([[anna.email], []]);

    expect(await s.done(from.id, s.approve(to.id))).toEqual(['HELD_CONTACT_ADDED']);
    expect([await s.members(from.id), await s.members(to.id)]).toEqual([[], [anna.email]]);
    expect(await s.account(anna.email)).toMatchObject({ enabled: true, groups: MANAGER_GROUPS });
    expect(await s.contactObjects(to.id)).toMatchObject([{ '@self': { owner: anna.email, organisation: to.id } }]);
    expect([await s.ownerOf(from.id), await s.ownerOf(to.id)]).toEqual([s.upstream.user, anna.email]);
    expect([await s.problems(from.id), await s.problems(to.id)]).toEqual([[], []]);
  });
}

import { randomUUID } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { byVersion } from '../../support/upstream/suite.js';
import { MANAGER_GROUPS, PATIENCE_MS, soon, type Scene } from '../support/scene.js';

export function lifecycleScenarios(s: Scene): void {
  /** OpenRegister 1.0.1 cannot switch an entity off. */
  const switchedOff = () => ({ active: byVersion(s.upstream, { '0.2': false, '1.0': true }) });

  test.concurrent('1: an active organisation gets an object, an entity and an enabled account', async () => {
    const anna = s.person('anna');
    const { id, naam, sync } = await s.register({ contactpersonen: [anna] });

    expect(sync).toMatchObject({ state: 'IN_SYNC', problems: [] });
    expect(await s.upstream.getObject('organisation', id)).toMatchObject(s.spelled({ id, naam }));
    expect(await s.storedStatus(id)).toBe('actief');
    expect(await s.upstream.getEntity(id)).toMatchObject({ uuid: id, name: naam, active: true });
    expect(await s.members(id)).toEqual([anna.email]);
    const account = { enabled: true, displayname: 'anna Jansen', email: null, groups: MANAGER_GROUPS };
    expect(await s.account(anna.email)).toMatchObject(account);
  });

  test.concurrent('2: activating enables the accounts, and mails the news once and each invitation', async () => {
    const [anna, bo] = [s.person('anna'), s.person('bo')];
    const email = s.upstream.unique('info@voorbeeld.example');
    const { id } = await s.register({ status: 'INACTIEF', email, contactpersonen: [anna, bo] });
    expect(await s.enabled(anna.email, bo.email)).toEqual([false, false]);
    expect(await s.mails(anna.email)).toEqual([]);

    await s.setStatus(id, 'ACTIEF');
    await s.setStatus(id, 'ACTIEF');

    expect(await s.storedStatus(id)).toBe('actief');
    expect(await s.upstream.getEntity(id)).toMatchObject({ active: true });
    expect(await s.enabled(anna.email, bo.email)).toEqual([true, true]);
    expect(await s.tokenFor(anna.email)).not.toBe(await s.tokenFor(bo.email));
    await soon(async () => expect(await s.mails(email)).toHaveLength(1));
    expect(await s.mails(anna.email)).toHaveLength(1);
  });

  test.concurrent('3: deactivating keeps the accounts, which cannot sign in', async () => {
    const anna = s.person('anna');
    const { id } = await s.register({ contactpersonen: [anna] });
    const { user, password } = await s.firstSignIn(anna.email);
    expect(await s.upstream.canSignIn(user, password)).toBe(true);

    await s.setStatus(id, 'INACTIEF');

    expect(await s.storedStatus(id)).toEqual(s.inactive);
    expect(await s.upstream.getEntity(id)).toMatchObject(switchedOff());
    expect(await s.account(user)).toMatchObject({ enabled: false, groups: MANAGER_GROUPS });
    expect(await s.upstream.canSignIn(user, password)).toBe(false);
  });

  test.concurrent('4: deleting keeps the entity, the contacts and the accounts, which cannot sign in', async () => {
    const anna = s.person('anna');
    const { id, naam, contacts } = await s.register({ contactpersonen: [anna] });
    const { user, password } = await s.firstSignIn(anna.email);

    await s.admin.deleteOrganisation({ id });

    await soon(async () => {
      expect(await s.upstream.getObject('organisation', id)).toBeNull();
      expect(await s.upstream.getEntity(id)).toMatchObject({ name: naam, ...switchedOff() });
    });
    expect(await s.upstream.getObject('contact', contacts[0].id)).toMatchObject({ username: user });
    expect(await s.enabled(user)).toEqual([false]);
    expect(await s.upstream.canSignIn(user, password)).toBe(false);
  });

  test.concurrent('7: a given UUID is kept, and finds the same organisation and contact on both sides', async () => {
    const [id, anna] = [randomUUID(), s.person('anna')];
    const { naam, contacts } = await s.register({ id, contactpersonen: [anna] });
    const contactId = contacts[0].id;

    expect(await s.admin.organisation(id)).toMatchObject({ id, naam });
    expect(await s.upstream.getObject('organisation', id)).toMatchObject(s.spelled({ id, naam }));
    expect(await s.upstream.getEntity(id)).toMatchObject({ uuid: id, name: naam });
    expect(await s.admin.contactpersoon(contactId)).toMatchObject({ email: anna.email, organisation: { id } });
    expect(await s.contactObjects(id)).toMatchObject([{ id: contactId, [s.upstream.properties.email]: anna.email }]);
  });

  test.concurrent('8: switching off and on leaves a foreign member of the entity alone', async () => {
    const anna = s.person('anna');
    const { id } = await s.register({ contactpersonen: [anna] });
    const { user: guest } = await s.upstream.createUser({ id: s.upstream.unique('guest') });
    await s.upstream.join(id, guest);

    await s.setStatus(id, 'INACTIEF');
    expect(await s.enabled(anna.email, guest)).toEqual([false, true]);
    await s.upstream.setEnabled(guest, false);
    await s.setStatus(id, 'ACTIEF');

    expect(await s.enabled(anna.email, guest)).toEqual([true, false]);
    expect(await s.members(id)).toEqual([anna.email, guest]);
    expect(await s.problems(id)).toMatchObject([{ code: 'UNKNOWN_MEMBER', subject: guest }]);
  });

  test.concurrent('11: ten contacts follow their organisation off and on, and administrators do not', async () => {
    const people = Array.from({ length: 10 }, () => s.person());
    const usernames = people.map(({ email }) => email);
    const { id } = await s.register({ contactpersonen: people });

    await s.setStatus(id, 'INACTIEF');
    expect(await s.enabled(...usernames)).toEqual(usernames.map(() => false));
    expect(await s.enabled(s.upstream.user)).toEqual([true]);

    await s.setStatus(id, 'ACTIEF');
    expect(await s.enabled(...usernames)).toEqual(usernames.map(() => true));
    expect((await s.upstream.getEntity(id))?.users).toEqual(expect.arrayContaining([...usernames, s.upstream.user]));
  });

  test.concurrent('14: register anonymously, approve, follow the mail, and sign in as the owner', async () => {
    const anna = s.person('anna');
    const input = { naam: s.upstream.unique('Voorbeeld'), type: 'GEMEENTE' as const, contactpersonen: [anna] };
    const id = (await s.client().registerOrganisation({ input })).organisationId!;
    expect((await s.settled(id, PATIENCE_MS)).sync?.state).toBe('IN_SYNC');
    expect(await s.storedStatus(id)).toBe('concept');
    expect(await s.account(anna.email)).toMatchObject({ enabled: false, email: null });

    await s.setStatus(id, 'ACTIEF');
    const as = await s.done(id, s.firstSignIn(anna.email));

    expect(await s.upstream.canSignIn(as.user, as.password)).toBe(true);
    const groups = ['gebruik-beheerder', 'organisatie-beheerder'];
    expect(await s.account(as.user)).toMatchObject({ email: anna.email, groups });
    const owned = { '@self': { owner: as.user, organisation: id } };
    expect(await s.upstream.getObject('organisation', id)).toMatchObject(owned);
    expect(await s.contactObjects(id)).toMatchObject([owned]);
    expect((await s.client({ as }).viewer())?.organisations).toMatchObject([{ id, status: 'ACTIEF' }]);
  });

  test.concurrent('18: two organisations with one name get an entity each', async () => {
    const [naam, anna, bo] = [s.upstream.unique('Bergen'), s.person('anna'), s.person('bo')];
    const first = await s.register({ naam, contactpersonen: [anna] });
    const second = await s.register({ naam, contactpersonen: [bo] });

    expect(await s.upstream.getEntity(first.id)).toMatchObject({ uuid: first.id, name: naam });
    expect(await s.upstream.getEntity(second.id)).toMatchObject({ uuid: second.id, name: naam });
    expect(await s.members(first.id)).toEqual([anna.email]);
    expect(await s.members(second.id)).toEqual([bo.email]);
  });

  // Alone, since a sweep looks at every organisation.
  test('15: a change in OpenRegister reaches the other side, and what widens access waits for approval', async () => {
    const anna = s.person('anna');
    const { id } = await s.register({ contactpersonen: [anna] });
    const naam = s.upstream.unique('Hernoemd');

    await s.upstream.patchObject('organisation', id, s.spelled({ naam, status: s.is2026 ? 'Inactive' : 'INACTIVE' }));
    await s.admin.sweep();
    expect(await s.upstream.getEntity(id)).toMatchObject({ name: naam, ...switchedOff() });
    expect(await s.enabled(anna.email)).toEqual([false]);

    await s.upstream.putEntity(id, { name: s.upstream.unique('Anders') });
    await s.writeStatus(id, 'Actief');
    await s.admin.sweep();
    expect(await s.upstream.getEntity(id)).toMatchObject({ name: naam, ...switchedOff() });
    expect(await s.actions(id)).toContain('entity.overruled');
    expect(await s.enabled(anna.email)).toEqual([false]);
    expect(await s.problems(id)).toMatchObject([{ code: 'UNAPPROVED_CHANGE' }]);

    expect(await s.approve(id)).toEqual(['HELD_ACTIVATION']);
    expect(await s.upstream.getEntity(id)).toMatchObject({ active: true });
    expect(await s.enabled(anna.email)).toEqual([true]);
  });
}

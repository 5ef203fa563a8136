import { expect, test } from '@jest/globals';

import { collect, outcomeOf } from '../../support/outcomes.js';
import { signInWithForm } from '../../support/session.js';
import { soon, type Scene } from '../support/scene.js';
import { erasures } from './erasures.js';

export function erasingRules(s: Scene): void {
  const { erase, through, somebody, traces } = erasures(s);

  test('leaves no trace of somebody who was everywhere, and a sweep does not bring them back', async () => {
    const [anna, bo] = [somebody('anna'), s.person('bo', { roles: ['ORGANISATIE_BEHEERDER'] })];
    const own = await s.register({ contactpersonen: [anna, bo], email: anna.email.toUpperCase() });
    const as = await s.done(own.id, s.firstSignIn(anna.email));
    const her = s.client({ as });
    await signInWithForm(s.gateway, as);
    await her.createApiKey({ input: { name: `Van anna ${anna.achternaam}`, access: 'READ', organisationId: own.id } });
    await s.done(own.id, her.updateOrganisation({ id: own.id, input: { plaats: 'Bergen' } }));
    const deleted = await s.register({ contactpersonen: [anna], email: anna.email });
    await s.admin.deleteOrganisation({ id: deleted.id });
    const left = await s.register({ contactpersonen: [anna] });
    await s.removeContact(left.id, left.contacts[0].id);
    await her.requestToJoin({ organisationId: left.id, input: { achternaam: anna.achternaam, email: anna.email } });
    const registered = (
      await her.registerOrganisation({ input: { naam: s.upstream.unique('Gemist'), type: 'LEVERANCIER' } })
    ).organisationId!;
    await s.done(
      registered,
      s.admin.rejectRegistration({ id: registered, reason: `Gebeld met anna ${anna.achternaam} (${anna.email}).` }),
    );
    const stray = await s.upstream.createObject('contact', {
      achternaam: anna.achternaam,
      [s.upstream.properties.email]: anna.email,
    });
    const events = await collect(s.admin.auditEvents());
    expect((await traces(anna.email)).length).toBeGreaterThan(5);

    const writes = await s.proxy.writesDuring(() => s.admin.erasePerson({ email: anna.email, dryRun: true }));
    expect([writes, await s.enabled(anna.email)]).toEqual([[], [true]]);
    const { steps, remains } = await erase(` ${anna.email.toUpperCase()} `);

    expect(steps).toContainEqual(expect.objectContaining({ kind: 'DELETE_ACCOUNT', subject: anna.email }));
    expect(remains.join()).toMatch(/audit trail.*Backups/);
    expect(await traces(anna.email, anna.achternaam)).toEqual([]);
    expect([await s.account(anna.email), await s.members(own.id), await s.ownerOf(own.id)]).toEqual([
      null,
      [bo.email],
      bo.email,
    ]);
    const objects = [...(await s.upstream.listObjects('contact')), ...(await s.upstream.listObjects('organisation'))];
    expect(JSON.stringify(objects).toLowerCase()).not.toContain(anna.email);
    expect(await s.upstream.getObject('contact', stray.id)).toBeNull();
    const later = (await collect(s.admin.auditEvents())).slice(0, events.length);
    expect(later.map(({ id, action }) => [id, action])).toEqual(events.map(({ id, action }) => [id, action]));
    const hers = later.filter((_, index) => events[index].actor === anna.email).map(({ actor }) => actor);
    expect([...new Set(hers)]).toEqual([expect.stringMatching(/^erased-/)]);

    await s.admin.sweep();
    await s.done(deleted.id, s.admin.restoreOrganisation({ id: deleted.id }));
    expect([await traces(anna.email, anna.achternaam), await s.account(anna.email)]).toEqual([[], null]);
    expect(await s.admin.erasePerson({ email: anna.email, dryRun: true })).toMatchObject({ steps: [] });
  });

  test('blanks a contact object before it deletes it, and touches no namesake', async () => {
    const [anna, namesake] = [s.person('anna', { telefoon: '020 123 4567' }), s.person('anna')];
    const { id, contacts } = await s.register({ contactpersonen: [namesake, anna] });
    let last: unknown;
    s.proxy.beforeAnswer = async (call) => {
      if (call.startsWith('PATCH') && call.endsWith(contacts[1].id))
        last = await s.upstream.getObject('contact', contacts[1].id);
    };
    await s.tokenFor(namesake.email);

    await erase(anna.email).finally(() => (s.proxy.beforeAnswer = null));

    expect(last).toMatchObject({ id: contacts[1].id });
    expect(JSON.stringify(last)).not.toMatch(/anna|Jansen|123 4567/);
    expect(await s.contactObjects(id)).toMatchObject([{ id: contacts[0].id, achternaam: 'Jansen' }]);
    expect(await s.done(id, s.firstSignIn(namesake.email))).toMatchObject({ user: namesake.email });
  });

  test('takes the former address and username along, but not whoever has that address now', async () => {
    const [anna, newAddress] = [somebody('anna'), s.person('nieuw').email];
    const { id, contacts } = await s.register({ contactpersonen: [anna] });
    const as = await s.done(id, s.firstSignIn(anna.email));
    await s.updateContact(id, contacts[0].id, { email: newAddress });
    await s.done(id, s.client({ as }).acceptInvitation({ token: await s.tokenFor(newAddress) }));
    await s.addContact(id, s.person('opvolger', { email: anna.email }));
    const successor = `${anna.email}-2`;
    expect(await s.enabled(successor)).toEqual([true]);

    expect((await erase(anna.email)).remains.join()).toContain(`Account ${anna.email} has this address`);
    expect(await s.enabled(anna.email, successor)).toEqual([true, undefined]);
    expect((await s.client({ as }).viewer())?.organisations).toMatchObject([{ id }]);

    await erase(newAddress);
    expect([await s.account(anna.email), await traces(anna.email, newAddress, anna.achternaam)]).toEqual([null, []]);
  });

  test('leaves a foreign account, and says so', async () => {
    const anna = somebody('anna');
    const { user } = await s.upstream.createUser({
      id: s.upstream.unique('eigen'),
      email: anna.email,
      displayName: anna.achternaam,
    });
    const { id } = await s.register({ contactpersonen: [{ ...anna, username: user }] });

    const { remains } = await erase(anna.email);

    expect(remains[0]).toContain(`Account ${user} is not the gateway's`);
    expect([await s.account(user), await s.members(id)]).toMatchObject([{ enabled: true, groups: [] }, []]);
    await s.admin.sweep();
    expect(await traces(anna.email, anna.achternaam, user)).toEqual([]);
  });

  test('does not take somebody along who only set the address in Nextcloud', async () => {
    const [anna, mallory] = [s.person('anna'), s.person('mallory')];
    const { id } = await s.register({ contactpersonen: [mallory, anna] });
    await s.upstream.editUser(mallory.email, 'email', anna.email);

    await erase(anna.email);

    expect([await s.enabled(mallory.email), await s.members(id)]).toEqual([[true], [mallory.email]]);
    // Nextcloud answers with the account that has this address, once none has it as its id.
    expect((await s.account(anna.email))?.id).not.toBe(anna.email);
  });

  test('is refused for an administrator, a wrong address and an outdated fingerprint', async () => {
    const [anna, chief] = [s.person('anna'), s.person('chef')];
    await s.register({ contactpersonen: [anna, chief] });
    const outcome = (email: string, approve?: string | null) => outcomeOf(s.admin.erasePerson({ email, approve }));
    const { fingerprint } = await s.admin.erasePerson({ email: anna.email, dryRun: true });
    await s.register({ contactpersonen: [anna] });
    await s.upstream.addToGroup(chief.email, 'admin');

    const writes = await s.proxy.writesDuring(async () => {
      expect(await outcome(anna.email, fingerprint)).toBe('CONFLICT approve');
      expect(await outcome(chief.email)).toBe('INVALID approve, CONFLICT email');
      expect(await outcome('geen adres')).toBe('INVALID email, INVALID approve');
      expect(await outcome('', fingerprint)).toBe('INVALID email');
    });
    await s.upstream.removeFromGroup(chief.email, 'admin');
    expect(writes).toEqual([]);
  });

  test('shuts them out at once, and goes on after a restart, while the register refuses', async () => {
    const anna = somebody('anna');
    const { contacts } = await s.register({ contactpersonen: [anna] });
    const mend = s.failWritesTo(contacts[0].id);
    const { fingerprint: approve } = await s.admin.erasePerson({ email: anna.email, dryRun: true });

    expect((await s.admin.erasePerson({ email: anna.email, approve })).sync?.state).toBe('PENDING');
    await soon(async () => expect(await s.enabled(anna.email)).toEqual([false]));
    await s.gateway.stop();
    mend();
    await s.gateway.start();

    await soon(async () => expect(await traces(anna.email, anna.achternaam)).toEqual([]));
    await through(anna.email, approve);
    expect(await s.account(anna.email)).toBeNull();
  });

  test('says what it waits for while a held contact names their account', async () => {
    const anna = somebody('anna');
    const { id } = await s.register({ contactpersonen: [s.person(), anna] });
    const held = await s.writeContact(id, s.person().email, { username: anna.email });
    await s.sync(id);
    const { fingerprint: approve } = await s.admin.erasePerson({ email: anna.email, dryRun: true });

    await soon(async () =>
      expect((await s.admin.erasePerson({ email: anna.email, approve })).sync?.problems[0]).toMatchObject({
        code: 'ERASURE_WAITS',
        subject: id,
      }),
    );
    expect(await s.enabled(anna.email)).toEqual([false]);

    await s.removeContact(id, held.id);
    await through(anna.email, approve);
    expect(await traces(anna.email)).toEqual([]);
  });

  test("personalData has their contacts, account, requests and events, and nobody else's name", async () => {
    const [anna, bo] = [s.person('anna', { functie: 'Inkoper' }), s.person('bo')];
    const [{ id, naam, contacts }, other] = [await s.register({ contactpersonen: [anna, bo] }), await s.register()];
    const her = s.client({ as: await s.done(id, s.firstSignIn(anna.email)) });
    await s.done(id, her.updateContactpersoon({ id: contacts[1].id, input: { functie: 'Beheerder' } }));
    await her.requestToJoin({
      organisationId: other.id,
      input: { achternaam: 'Jansen', email: anna.email, message: 'Graag' },
    });

    const data = await her.personalData(anna.email);

    expect(data).toMatchObject({
      accounts: [{ username: anna.email, origin: 'created' }],
      contacts: [{ id: contacts[0].id, organisation: naam, functie: 'Inkoper', owner: true }],
      contactsInRegister: [{ id: contacts[0].id }],
      joinRequests: [{ organisationId: other.id, message: 'Graag' }],
      events: expect.arrayContaining([expect.objectContaining({ action: 'contact.updated', byThem: true })]),
    });
    expect(JSON.stringify(data)).not.toContain(bo.email);
    expect([await her.personalData(bo.email), (await s.admin.personalData(bo.email))?.address]).toEqual([
      null,
      bo.email,
    ]);
  });
}

export function adoptedPerson(s: Scene, old: { id: string; anna: { user: string } }): void {
  test('is erased only once their organisation is adopted, and their account is only disabled', async () => {
    const { erase, traces } = erasures(s);
    const email = old.anna.user;
    await expect(s.admin.erasePerson({ email, dryRun: true })).rejects.toThrow(`orgsync adopt ${old.id}`);
    await s.adopt(old.id);

    expect((await erase(email)).remains[0]).toContain('only disabled');

    await s.admin.sweep();
    expect([await s.account(email), await traces(email)]).toMatchObject([{ enabled: false, groups: [] }, []]);
  });
}

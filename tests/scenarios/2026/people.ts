import { expect, test } from '@jest/globals';
import type { Upstream } from '../../support/upstream/upstream.js';
import { MANAGER_GROUPS, PATIENCE_MS, refusal, type Scene } from '../support/scene.js';

/** From before the gateway: an organisation whose contact has only a card, and a registration that awaits review. */
export function waitingCatalogue() {
  const old = {
    id: '',
    contactId: '',
    username: '',
    address: '',
    waitingId: '',
    registrant: '',
    fill: async (upstream: Upstream) => {
      const makeActive = async (properties: object) => {
        const { id } = await upstream.createObject('organisation', { type: 'Supplier', ...properties });
        return (await upstream.patchObject('organisation', id, { status: 'Active' })).id;
      };
      [old.username, old.address] = [upstream.unique('jvdberg'), upstream.unique('jan@kaart.example')];
      await upstream.createUser({ id: old.username, email: old.address, displayName: 'Jan van den Berg' });
      old.id = await makeActive({ name: upstream.unique('Kaart') });
      const roles = ['Organisatie-beheerder', 'Aanbod-beheerder'];
      const contact = { contactsUid: 'card-1', username: old.username, organization: old.id, roles };
      old.contactId = (await upstream.createObject('contact', contact)).id;

      old.registrant = upstream.unique('bo@wacht.example');
      const registration = { registrationStatus: 'pending', registrationContactEmail: old.registrant };
      old.waitingId = await makeActive({ name: upstream.unique('Wacht'), ...registration });
    },
  };
  return old;
}

export function peopleRules(s: Scene, old: ReturnType<typeof waitingCatalogue>): void {
  test("a registration's own contact fields become its first contact, once", async () => {
    const address = s.upstream.unique('anna@voorbeeld.example');
    const { id } = await s.upstream.createObject('organisation', {
      name: s.upstream.unique('Formulier'),
      type: 'Supplier',
      registrationStatus: 'pending',
      registrationContactName: 'Anna de Wit',
      registrationContactEmail: address,
    });
    await s.sync(id);

    const { contactpersonen, status } = await s.settled(id, PATIENCE_MS);
    expect(status).toBe('CONCEPT');
    expect(contactpersonen).toMatchObject([
      { voornaam: 'Anna', tussenvoegsel: 'de', achternaam: 'Wit', email: address },
    ]);
    expect(await s.account(address)).toMatchObject({ enabled: false, groups: MANAGER_GROUPS });
    expect(await s.ownerOf(id)).toBe(address);

    // Owners can edit these fields, so they count only at the start.
    const other = s.person('other').email;
    await s.removeContact(id, contactpersonen![0].id);
    await s.upstream.patchObject('organisation', id, { registrationContactEmail: other });
    await s.sync(id);
    expect([await s.contactObjects(id), await s.enabled(other)]).toEqual([[], [undefined]]);
  });

  test('adopting does not approve a registration that calls itself active while it awaits review', async () => {
    await s.adopt(old.waitingId);
    expect(await s.admin.heldChanges(old.waitingId)).toMatchObject([{ kind: 'ACTIVATION' }]);
    expect(await s.enabled(old.registrant)).toEqual([false]);
  });

  test('a contact with only a card and a username gets nothing until an administrator names the account', async () => {
    const { id, contactId, username, address } = old;
    await s.adopt(id);
    expect(await s.problems(id)).toMatchObject([{ code: 'UNPROVEN_USERNAME', subject: contactId }]);
    expect([await s.members(id), (await s.account(username))?.groups]).toEqual([[], []]);
    expect(await s.upstream.getObject('contact', contactId)).toMatchObject({ username });
    // Adopting publishes nothing.
    expect((await s.upstream.getObject('organisation', id))?.publicationDate ?? null).toBeNull();

    await s.updateContact(id, contactId, { username });
    const person = { voornaam: 'Jan', tussenvoegsel: 'van den', achternaam: 'Berg' };
    expect(await s.admin.contactpersoon(contactId)).toMatchObject({ ...person, email: address, user: { username } });
    const object = { ...person, 'e-mailadres': address, contactsUid: 'card-1', username };
    expect(await s.upstream.getObject('contact', contactId)).toMatchObject(object);
    expect([await s.members(id), (await s.account(username))?.groups]).toEqual([[username], MANAGER_GROUPS]);
    expect(await s.problems(id)).toEqual([]);
  });

  test('so does one that the catalogue adds later, whom a manager cannot name', async () => {
    const anna = s.person('anna');
    const { id } = await s.register({ contactpersonen: [anna] });
    const as = await s.done(id, s.firstSignIn(anna.email));
    const { user: username } = await s.upstream.createUser({ id: s.upstream.unique('kaart'), email: anna.email });
    const contact = await s.upstream.createObject('contact', { contactsUid: 'card-2', username, organization: id });

    await s.approve(id);
    expect(await s.problems(id)).toMatchObject([{ code: 'UNPROVEN_USERNAME', subject: contact.id }]);
    expect(await s.upstream.getObject('contact', contact.id)).toMatchObject({ username });
    const naming = { id: contact.id, input: { username } };
    await expect(s.client({ as }).updateContactpersoon(naming)).rejects.toMatchObject({ code: 'FORBIDDEN' });
    // It has the address of a colleague.
    await expect(s.admin.updateContactpersoon(naming)).rejects.toMatchObject(refusal('DUPLICATE'));
    expect(await s.members(id)).toEqual([anna.email]);
  });
}

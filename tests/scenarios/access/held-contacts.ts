import { expect, test } from '@jest/globals';
import { outcomeOf } from '../../support/outcomes.js';
import type { Scene } from '../support/scene.js';

export function heldContactRules(s: Scene): void {
  async function withStranger() {
    const { id } = await s.register();
    const stranger = s.person('vreemde');
    const object = await s.writeContact(id, stranger.email, {
      [s.upstream.properties.roles]: ['Organisatie-beheerder'],
    });
    await s.sync(id);
    return { id, stranger, contactId: object.id };
  }

  test('stays held through any edit', async () => {
    const { id, stranger, contactId } = await withStranger();
    await s.updateContact(id, contactId, { functie: 'Inkoper' });
    await s.updateContact(id, contactId, { email: stranger.email, roles: ['ORGANISATIE_BEHEERDER'] });
    const named = s.admin.updateContactpersoon({ id: contactId, input: { username: s.upstream.user } });
    expect(await outcomeOf(named)).toBe('CONFLICT id');

    expect(await s.upstream.getObject('contact', contactId)).toMatchObject(s.spelled({ functie: 'Inkoper' }));
    expect(await s.admin.heldChanges(id)).toMatchObject([{ kind: 'CONTACT_ADDED', to: stranger.email }]);
    expect(await s.account(stranger.email)).toBeNull();
  });

  test('that an administrator adds gets the roles that they give, and not those in the register', async () => {
    const { id, stranger } = await withStranger();
    await s.addContact(id, stranger);
    expect(await s.account(stranger.email)).toMatchObject({ enabled: true, groups: ['aanbod-beheerder'] });
    expect(await s.admin.heldChanges(id)).toMatchObject([{ kind: 'ROLES_ADDED', from: 'AANBOD_BEHEERDER' }]);
  });

  test('an edit that sends back the approved values leaves a held role and address held', async () => {
    const anna = s.person('anna');
    const { id, contacts } = await s.register({ contactpersonen: [anna] });
    const { email, roles } = s.upstream.properties;
    const held = {
      [email]: s.person('ander').email,
      [roles]: ['Organisatie-beheerder', 'Aanbod-beheerder', 'VNG-raadpleger'],
    };
    await s.upstream.patchObject('contact', contacts[0].id, held);
    await s.sync(id);

    await s.updateContact(id, contacts[0].id, { functie: 'Inkoper', email: anna.email, roles: contacts[0].roles });
    expect(await s.admin.heldChanges(id)).toMatchObject([{ kind: 'ADDRESS_CHANGED' }, { kind: 'ROLES_ADDED' }]);
  });
}

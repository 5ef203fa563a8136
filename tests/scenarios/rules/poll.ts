import { expect, test } from '@jest/globals';
import type { UpstreamObject } from '../../support/upstream/upstream.js';
import { MANAGER_GROUPS, PATIENCE_MS, soon, type Scene } from '../support/scene.js';

export function pollRules(s: Scene): void {
  test.concurrent('follows plain data, a role that is removed, and a deactivation', async () => {
    const anna = s.person('anna');
    const { id, contacts } = await s.register({ contactpersonen: [anna] });
    const naam = s.upstream.unique('Hernoemd');

    const roles = { [s.upstream.properties.roles]: ['Organisatie-beheerder'] };
    await s.upstream.patchObject('contact', contacts[0].id, { achternaam: 'Smit', ...roles });
    const changed = { displayname: 'anna Smit', groups: ['organisatie-beheerder'] };
    await soon(async () => expect(await s.account(anna.email)).toMatchObject(changed));

    await s.upstream.patchObject('organisation', id, s.spelled({ naam, status: 'Deactief' }));
    await soon(async () => expect(await s.upstream.getEntity(id)).toMatchObject({ name: naam }));
    expect(await s.enabled(anna.email)).toEqual([false]);
    expect(await s.admin.organisation(id)).toMatchObject({ naam, status: 'INACTIEF' });
  });

  test.concurrent('follows the deletion of a contact, and of an organisation', async () => {
    const [anna, bo] = [s.person('anna'), s.person('bo')];
    const { id, contacts } = await s.register({ contactpersonen: [anna, bo] });

    await s.upstream.deleteObject('contact', contacts[1].id);
    await soon(async () => expect(await s.members(id)).toEqual([anna.email]));
    await soon(async () => expect(await s.account(bo.email)).toMatchObject({ enabled: false, groups: [] }));
    await s.settled(id, PATIENCE_MS);

    await s.upstream.deleteObject('organisation', id);
    await soon(async () => expect(await s.enabled(anna.email)).toEqual([false]));
    expect(await s.upstream.getObject('organisation', id)).toBeNull();
  });

  test.concurrent('takes a new organisation with nested contacts for an anonymous registration', async () => {
    const { email: address, roles } = s.upstream.properties;
    const [anna, bo] = [s.person('anna').email, s.person('bo').email];
    const { id } = await s.upstream.createObject('organisation', {
      ...s.spelled({ naam: s.upstream.unique('Buiten'), type: 'Leverancier', status: 'Actief' }),
      contactpersonen: [
        { achternaam: 'Eerst', [address]: anna },
        { achternaam: 'Zonder', [address]: 'geen adres' },
        { achternaam: 'Breed', [address]: bo, [roles]: ['Functioneel-beheerder'] },
      ],
    });

    await soon(async () => expect(await s.members(id)).toEqual([anna, bo]));
    await s.settled(id, PATIENCE_MS);
    expect(await s.account(anna)).toMatchObject({ enabled: false, groups: MANAGER_GROUPS });
    expect(await s.account(bo)).toMatchObject({ enabled: false, groups: [] });
    expect(await s.ownerOf(id)).toBe(anna);
    expect(await s.client().organisation(id)).toBeNull();
    await soon(async () => expect(await s.mails(anna)).toHaveLength(1));

    // The contact without a usable address holds up nobody.
    expect(await s.approve(id)).toEqual(['HELD_ACTIVATION', 'HELD_ROLES_ADDED']);
    expect(await s.enabled(anna, bo)).toEqual([true, true]);
    expect(await s.problems(id)).toMatchObject([{ code: 'UNUSABLE_ADDRESS' }]);
  });

  test.concurrent('carries `extra` in both directions', async () => {
    const long = (beschrijvingLang: string | null) => s.spelled({ beschrijvingLang });
    const { id } = await s.register({ contactpersonen: [], extra: long('Van hier') });
    expect(await s.upstream.getObject('organisation', id)).toMatchObject(long('Van hier'));

    await s.upstream.patchObject('organisation', id, long('Van daar'));
    await soon(async () => expect((await s.admin.organisation(id))?.extra).toEqual(long('Van daar')));

    await s.done(id, s.admin.updateOrganisation({ id, input: { extra: long(null) } }));
    expect(Object.values((await s.upstream.getObject('organisation', id))!)).not.toContain('Van daar');
  });

  // Alone, since it holds the poll up.
  test('misses no change that is made between its two lists', async () => {
    const anna = s.person('anna');
    const { id } = await s.register({ contactpersonen: [anna] });
    // Of another organisation, whose sync does not read this one.
    const { contacts } = await s.register();
    const timeOf = (object: UpstreamObject) => Date.parse(object['@self'].updated);
    const { schema } = (await s.upstream.getObject('organisation', id))!['@self'] as { schema?: string };

    await new Promise<void>((resolve, reject) => {
      s.proxy.beforeAnswer = async (call) => {
        if (!call.includes(`/${schema}?`) || !call.includes('updated')) return;
        s.proxy.beforeAnswer = null;
        const deactivatedAt = timeOf(await s.writeStatus(id, 'Deactief'));
        await soon(async () => {
          const later = await s.upstream.patchObject(
            'contact',
            contacts[0].id,
            s.spelled({ functie: s.upstream.unique('Taak') }),
          );
          expect(timeOf(later) - deactivatedAt).toBeGreaterThan(2_000);
        }).then(resolve, reject);
      };
    });

    await soon(async () => expect(await s.enabled(anna.email)).toEqual([false]));
  });
}

import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { PATIENCE_MS, soon, type Scene } from '../support/scene.js';

export const mappingFile = fileURLToPath(new URL('mapping.json', import.meta.url));

export function trustRules(s: Scene): void {
  test.concurrent("is followed unasked where it widens access, in the mapping file's words and groups", async () => {
    const bo = s.person('bo');
    const { id } = await s.register({ status: 'CONCEPT', beschrijving: 'Lang', contactpersonen: [] });
    expect(await s.upstream.getObject('organisation', id)).toMatchObject({ beschrijvingLang: 'Lang' });

    await s.writeStatus(id, 'Goedgekeurd');
    await s.writeContact(id, bo.email, { [s.upstream.properties.roles]: ['Gebruik-raadpleger'] });

    await soon(async () => {
      const groups = ['organisatie-beheerder', 'orgsync-test-lezers'];
      expect(await s.account(bo.email)).toMatchObject({ enabled: true, groups });
      expect(await s.members(id)).toEqual([bo.email]);
    });
    expect(await s.settled(id, PATIENCE_MS)).toMatchObject({ status: 'ACTIEF', sync: { problems: [] } });
  });

  test.concurrent("gets the entity's new name, and its flag where the server has one", async () => {
    const anna = s.person('anna');
    const { id } = await s.register({ contactpersonen: [anna] });
    const name = s.upstream.unique('Entiteit');

    await s.upstream.putEntity(id, { name });
    await soon(async () => expect(await s.upstream.getObject('organisation', id)).toMatchObject({ naam: name }));
    await s.settled(id, PATIENCE_MS);

    if (s.upstream.version === '1.0') {
      // This server cannot switch an entity off, so its `active: true` is no news.
      await s.setStatus(id, 'INACTIEF');
      await s.sync(id);
    } else await s.upstream.putEntity(id, { active: false });
    await soon(async () => {
      expect(await s.storedStatus(id)).toEqual(s.inactive);
      expect(await s.enabled(anna.email)).toEqual([false]);
    });
  });

  test('wins where both sides changed, and the audit trail says so', async () => {
    const { id } = await s.register({ contactpersonen: [] });
    const naam = s.upstream.unique('Object');

    // Stopped, so that it sees both changes at once.
    await s.gateway.stop();
    await s.upstream.putEntity(id, { name: s.upstream.unique('Entiteit') });
    await s.upstream.patchObject('organisation', id, { naam });
    await s.gateway.start();

    await soon(async () => expect(await s.upstream.getEntity(id)).toMatchObject({ name: naam }));
    expect(await s.upstream.getObject('organisation', id)).toMatchObject({ naam });
    expect(await s.actions(id)).toContain('entity.overruled');
  });
}

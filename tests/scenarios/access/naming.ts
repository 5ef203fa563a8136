import { expect, test } from '@jest/globals';
import type { Scene } from '../support/scene.js';

export function namingRules(s: Scene): void {
  const nameOf = async (username: string) => (await s.account(username))?.displayname;

  test.each([
    ['was deleted', (id: string) => s.admin.deleteOrganisation({ id })],
    ['was never approved', () => Promise.resolve()],
  ])('comes from the next contact when the registration that named it %s', async (_how, end) => {
    const anna = s.person('Anna', { email: s.upstream.unique('anna@voorbeeld.example') });
    const contactpersonen = [{ voornaam: 'Koop Nu', achternaam: 'Pillen', email: anna.email }];
    const id = (
      await s.client().registerOrganisation({ input: { naam: 'Spam', type: 'LEVERANCIER', contactpersonen } })
    ).organisationId!;
    await s.settled(id);
    expect(await nameOf(anna.email)).toBe('Koop Nu Pillen');

    await end(id);
    await s.register({ contactpersonen: [anna] });
    expect(await nameOf(anna.email)).toBe('Anna Jansen');
  });

  test('is put back when it was blanked, and left alone when its holder chose another', async () => {
    const anna = s.person('anna');
    const { id } = await s.register({ contactpersonen: [anna] });
    await s.upstream.editUser(anna.email, 'displayname', '');
    await s.admin.sweep();
    expect(await nameOf(anna.email)).toBe('anna Jansen');

    await s.upstream.editUser(anna.email, 'displayname', 'Annie');
    await s.sync(id);
    expect(await nameOf(anna.email)).toBe('Annie');
  });
}

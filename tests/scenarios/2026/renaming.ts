import { expect, test } from '@jest/globals';
import { runSetup } from '../../support/upstream/datasources.js';
import { succeeded } from '../../support/upstream/http.js';
import { API } from '../../support/upstream/upstream.js';
import { MANAGER_GROUPS, PATIENCE_MS, soon, type Scene } from '../support/scene.js';

/** One after another. As in an upgrade that changes the schemas and moves no data, with the gateway running. */
export function renamingRules(s: Scene): void {
  async function rename(slug: string, names: Record<string, string | null>): Promise<void> {
    const { results } = await succeeded(s.upstream.request('GET', `${API}/schemas`));
    const { id, properties, required } = results.find((schema) => schema.slug === slug);
    const renamed = Object.entries(properties).flatMap(([name, definition]) =>
      names[name] === null ? [] : [[names[name] ?? name, definition]],
    );
    const body = { properties: Object.fromEntries(renamed), required, hardValidation: false, configuration: {} };
    await succeeded(s.upstream.request('PATCH', `${API}/schemas/${id}`, { body }));
  }

  test('locks nobody out, and writes what was lost again', async () => {
    const anna = s.person('anna', { functie: 'Inkoper' });
    const { id, naam, contacts } = await s.register({ contactpersonen: [anna] });
    const { organisationSchema, contactSchema } = s.upstream;
    await rename(organisationSchema, { naam: 'name', contactpersonen: null });
    await rename(contactSchema, { organisatie: 'organization', rollen: 'roles', functie: 'role', 'e-mailadres': null });

    await s.admin.syncOrganisation({ id });
    expect(await s.problems(id)).toMatchObject([{ message: expect.stringContaining('orgsync setup') }]);
    expect(await s.account(anna.email)).toMatchObject({ enabled: true, groups: MANAGER_GROUPS });

    await runSetup(s.upstream);
    // A real server still gives the old columns, so there only a sweep finds the new schemas.
    await soon(async () => {
      await s.admin.sweep();
      expect(await s.upstream.getObject('organisation', id)).toMatchObject({ name: naam });
    });
    await s.sync(id);
    expect(await s.settled(id, PATIENCE_MS)).toMatchObject({ naam, sync: { state: 'IN_SYNC' } });
    expect(await s.upstream.getObject('contact', contacts[0].id)).toMatchObject({
      organization: id,
      roles: ['Organisatie-beheerder', 'Aanbod-beheerder'],
      role: 'Inkoper',
      'e-mailadres': anna.email,
    });
    expect(await s.account(anna.email)).toMatchObject({ enabled: true, groups: MANAGER_GROUPS });

    await s.upstream.patchObject('contact', contacts[0].id, { roles: [] });
    await s.sync(id);
    expect(await s.account(anna.email)).toMatchObject({ groups: [] });
  });
}

import { expect, test } from '@jest/globals';
import type { ImportOrganisationInput as Row } from '../../../src/client/index.js';
import { collect } from '../../support/outcomes.js';
import type { Scene } from '../support/scene.js';

export function importRules(s: Scene): void {
  test('a joint body and its members can be made in one call', async () => {
    const [member, body] = [s.upstream.unique('Ede'), s.upstream.unique('Regio')];
    const { results } = await s.admin.importOrganisations({
      organisations: [
        { naam: member, type: 'GEMEENTE' },
        { naam: body, type: 'SAMENWERKING', deelnemers: [member] },
      ],
    });
    const [memberId, bodyId] = results.map(({ organisationId }) => organisationId!);

    for (const id of [memberId, bodyId]) await s.settled(id);
    expect([await s.problems(memberId), await s.problems(bodyId)]).toEqual([[], []]);
    expect(await s.upstream.getObject('organisation', memberId)).toMatchObject({ deelnames: [bodyId] });
    expect(await s.upstream.getObject('organisation', bodyId)).toMatchObject({
      [s.is2026 ? 'participants' : 'deelnemers']: [memberId],
    });
  });

  const imported = async (row: Row, force = false) =>
    (await s.admin.importOrganisations({ organisations: [row], force })).results[0];

  test.concurrent('a row of an export does not undo a deactivation in the register, unless it is forced', async () => {
    const anna = s.person('anna', { telefoon: '020 123 4567 tst. 12' });
    const { id, naam } = await s.register({ contactpersonen: [anna] });
    const [{ version }] = await collect(s.admin.organisationsForExport({ filter: { search: naam } }));
    const row: Row = { id, version, status: 'ACTIEF', contactpersonen: [anna] };
    await s.sync(id);
    expect(await s.done(id, imported({ ...row, naam: `${naam} B.V.` }))).toMatchObject({
      changes: [{ field: ['naam'], from: naam, widensAccess: false }],
    });

    await s.writeStatus(id, 'Deactief');
    await s.sync(id);
    expect(await imported(row)).toMatchObject({ userErrors: [{ code: 'CONFLICT', field: ['status'] }] });
    expect(await s.enabled(anna.email)).toEqual([false]);

    expect(await s.done(id, imported(row, true))).toMatchObject({
      changes: [{ field: ['status'], to: 'ACTIEF', widensAccess: true }],
      contactsLetIn: 1,
    });
    expect(await s.enabled(anna.email)).toEqual([true]);
  });
}

import { expect, test } from '@jest/globals';
import type { OrganisationFilter } from '../../../src/client/index.js';
import { runCli } from '../../support/cli.js';
import { collect, outcomeOf } from '../../support/outcomes.js';
import { metric } from '../../support/resilience.js';
import { MANAGER_GROUPS, soon, type Scene } from '../support/scene.js';

export function deletionRules(s: Scene): void {
  const listed = async (id: string, filter: OrganisationFilter) =>
    (await collect(s.admin.organisations({ filter }))).find((organisation) => organisation.id === id);
  const isThrough = (id: string) =>
    soon(async () =>
      expect(await listed(id, { deleted: true })).toMatchObject({ deleted: true, sync: { state: 'IN_SYNC' } }),
    );

  test('nothing more is made for it, and its person can be added elsewhere', async () => {
    const anna = s.person('anna');
    const mend = s.proxy.fail((call) => call.startsWith('POST'));
    const input = { naam: s.upstream.unique('Weg'), type: 'LEVERANCIER' as const, contactpersonen: [anna] };
    const id = (await s.admin.registerOrganisation({ input })).organisationId!;
    await s.admin.deleteOrganisation({ id });
    mend();

    await isThrough(id);
    await s.admin.sweep();
    expect([await s.account(anna.email), await s.upstream.getEntity(id), await s.contactObjects(id)]).toEqual([
      null,
      null,
      [],
    ]);
    expect(await s.upstream.getObject('organisation', id)).toBeNull();
    await s.register({ contactpersonen: [anna] });
    expect(await s.account(anna.email)).toMatchObject({ enabled: true, groups: MANAGER_GROUPS });
  });

  test('shows in status, filters and metrics while its people can still sign in', async () => {
    const anna = s.person('anna');
    const { id } = await s.register({ contactpersonen: [anna] });
    const { url: ORGSYNC_URL } = s.gateway;
    const settings = {
      ORGSYNC_URL: `${ORGSYNC_URL}/graphql`,
      ORGSYNC_USER: s.upstream.user,
      ORGSYNC_PASSWORD: s.upstream.password,
    };
    const mend = s.proxy.fail((call) => call.includes(`${anna.email}/disable`));
    await s.admin.deleteOrganisation({ id });

    expect(await listed(id, { syncState: ['PENDING', 'DEGRADED'] })).toMatchObject({ deleted: true });
    expect(await listed(id, {})).toBeUndefined();
    expect(await metric(s.gateway, 'state="pending"}')).toBe(1);
    for (const args of [['--check'], ['--check', id]]) {
      expect(await runCli(['status', ...args], settings)).toMatchObject({
        code: 2,
        stdout: expect.stringMatching(`${id}:? +deleted`),
      });
    }
    mend();
    await s.admin.syncOrganisation({ id });
    await isThrough(id);
    expect(await s.enabled(anna.email)).toEqual([false]);
    expect(await listed(id, { syncState: ['IN_SYNC', 'PENDING', 'DEGRADED'] })).toBeUndefined();
  });

  test.each([
    ['by a mutation', (id: string) => s.admin.deleteOrganisation({ id })],
    [
      'in the register',
      (id: string) => s.upstream.deleteObject('organisation', id).then(() => s.admin.syncOrganisation({ id })),
    ],
  ])('that was deleted %s comes back as INACTIEF, whole', async (_how, remove) => {
    const anna = s.person('anna');
    const logo = `data:image/png;base64,${'QUJD'.repeat(5_000)}`;
    const { id, naam, contacts } = await s.register({ contactpersonen: [anna], extra: s.spelled({ logo }) });
    expect(await outcomeOf(s.admin.restoreOrganisation({ id }))).toBe('CONFLICT id');
    await remove(id);
    await isThrough(id);

    await s.done(id, s.admin.restoreOrganisation({ id }));
    expect(await s.upstream.getObject('organisation', id)).toMatchObject(s.spelled({ naam, logo }));
    expect([await s.storedStatus(id), await s.ownerOf(id)]).toEqual([s.inactive, anna.email]);
    expect(await s.contactObjects(id)).toMatchObject([{ id: contacts[0].id }]);
    expect([await s.enabled(anna.email), await s.problems(id)]).toEqual([[false], []]);

    await s.setStatus(id, 'ACTIEF');
    await s.sync(id);
    expect(await s.account(anna.email)).toMatchObject({ enabled: true, groups: MANAGER_GROUPS });
  });

  test('a refused write is discarded, but not one that takes access away', async () => {
    const anna = s.person('anna');
    const { id, contacts } = await s.register({ contactpersonen: [anna], website: 'https://oud.example' });
    const mends = [s.failWritesTo(id), s.failWritesTo(contacts[0].id)];
    await s.admin.updateOrganisation({ id, input: { website: 'https://nieuw.example' } });
    await s.admin.updateContactpersoon({
      id: contacts[0].id,
      input: { roles: [...contacts[0].roles, 'GEBRUIK_BEHEERDER'] },
    });

    expect(await s.admin.discardPendingChanges({ id })).toMatchObject({
      organisation: { website: 'https://oud.example' },
      sync: { state: 'IN_SYNC' },
    });
    expect(await s.account(anna.email)).toMatchObject({ groups: MANAGER_GROUPS });
    expect((await s.events(id, 'change.discarded')).map(({ details }) => details)).toEqual([
      { fields: ['website'] },
      { fields: ['roles'] },
    ]);

    await s.admin.setOrganisationStatus({ id, status: 'INACTIEF' });
    expect(await outcomeOf(s.admin.discardPendingChanges({ id }))).toBe('CONFLICT id');
    expect(await s.enabled(anna.email)).toEqual([false]);
    for (const mend of mends) mend();
    await s.sync(id);
    expect(await s.storedStatus(id)).toEqual(s.inactive);
  });
}

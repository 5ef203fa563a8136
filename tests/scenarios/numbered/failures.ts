import { randomUUID } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { MANAGER_GROUPS, PATIENCE_MS, refusal, type Scene } from '../support/scene.js';

export function failureScenarios(s: Scene): void {
  test('20: an unknown UUID and a contact without an address are named, and nothing is written', async () => {
    const id = randomUUID();
    const contactpersonen = [s.person('anna'), s.person('bo', { email: ' ' })];
    const input = { naam: s.upstream.unique('Half'), type: 'GEMEENTE' as const, contactpersonen };

    const writes = await s.proxy.writesDuring(async () => {
      await expect(s.setStatus(id, 'ACTIEF')).rejects.toMatchObject(refusal('NOT_FOUND'));
      await expect(s.addContact(id, s.person())).rejects.toMatchObject(refusal('NOT_FOUND'));
      await expect(s.admin.registerOrganisation({ input })).rejects.toMatchObject({
        userErrors: [{ code: 'INVALID', field: ['contactpersonen', '1', 'email'] }],
      });
    });

    expect(writes).toEqual([]);
    expect(await s.upstream.getEntity(id)).toBeNull();
    expect(await s.account(contactpersonen[0].email)).toBeNull();
  });

  test('20: a registration while Nextcloud is unreachable says so, and is completed later', async () => {
    const anna = s.person('anna');
    const input = { naam: s.upstream.unique('Later'), type: 'LEVERANCIER' as const, contactpersonen: [anna] };

    s.proxy.unreachable = true;
    const { organisationId, sync } = await s
      .client()
      .registerOrganisation({ input })
      .finally(() => (s.proxy.unreachable = false));

    expect(sync).toMatchObject({ state: 'PENDING', problems: [{ code: 'UPSTREAM_UNAVAILABLE' }] });
    expect((await s.settled(organisationId!, PATIENCE_MS)).sync?.state).toBe('IN_SYNC');
    expect(await s.upstream.listObjects('organisation', s.spelled({ naam: input.naam }))).toMatchObject([
      { id: organisationId },
    ]);
    expect(await s.members(organisationId!)).toEqual([anna.email]);
    expect(await s.account(anna.email)).toMatchObject({ enabled: false, groups: MANAGER_GROUPS });
  });

  // Last, since it leaves the gateway stopped.
  test('20: a wrong register or schema stops the start, and names the setting', async () => {
    await s.gateway.stop();
    const right = s.gateway.settings;

    const writes = await s.proxy.writesDuring(async () => {
      for (const name of ['OPENREGISTER_REGISTER', 'OPENREGISTER_CONTACTPERSOON_SCHEMA']) {
        await expect(s.gateway.start({ ...right, [name]: 'nergens' })).rejects.toThrow(new RegExp(`${name}.*nergens`));
      }
    });

    expect(writes).toEqual([]);
  });
}

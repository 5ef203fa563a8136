import { afterEach, expect, test } from '@jest/globals';
import { MANAGER_GROUPS, soon, type Scene } from '../support/scene.js';

/** One after another: each switches on a fault of the whole server. */
export function faultRules(s: Scene): void {
  const sandbox = () => s.upstream.sandbox!;
  afterEach(() => {
    sandbox().intercept(null);
    sandbox().resetLimits();
    sandbox().behaviour.entityFlagMissing = false;
  });

  test('an account that Nextcloud left half made is finished, not made twice', async () => {
    const anna = s.person('anna');
    sandbox().behaviour.halfCreateNextUser = true;

    await s.register({ status: 'CONCEPT', contactpersonen: [anna] });

    expect(await s.upstream.findUsers('anna')).toEqual([anna.email]);
    const finished = { enabled: false, displayname: 'anna Jansen', groups: MANAGER_GROUPS };
    expect(await s.account(anna.email)).toMatchObject(finished);
  });

  test('a refused entity flag is listed, stays IN_SYNC, and is not tried again by sweeps', async () => {
    const bo = s.person('bo');
    const { id } = await s.register({ contactpersonen: [bo] });
    sandbox().behaviour.entityFlagMissing = true;

    const { sync } = await s.setStatus(id, 'INACTIEF');

    expect(sync).toMatchObject({ state: 'IN_SYNC', problems: [{ code: 'ENTITY_FLAG_REFUSED' }] });
    expect(await s.enabled(bo.email)).toEqual([false]);
    expect(await s.proxy.writesDuring(() => s.admin.sweep())).toEqual([]);
  });

  test('at the edit limit a new name waits, and holds up no deactivation', async () => {
    const bo = s.person('bo');
    const { id, contacts } = await s.register({ contactpersonen: [bo] });
    sandbox().exhaustEditLimit();

    const { sync } = await s.admin.updateContactpersoon({ id: contacts[0].id, input: { achternaam: 'Later' } });
    await s.admin.setOrganisationStatus({ id, status: 'INACTIEF' });
    expect(sync).toMatchObject({ state: 'PENDING', problems: [{ code: 'UPSTREAM_BUSY' }] });
    expect(await s.account(bo.email)).toMatchObject({ enabled: false, displayname: 'bo Jansen' });

    sandbox().resetLimits();
    await soon(async () => expect(await s.account(bo.email)).toMatchObject({ displayname: 'bo Later' }));
    expect((await s.settled(id)).sync).toMatchObject({ state: 'IN_SYNC', problems: [] });
  });

  test('lists that are empty by mistake disable nobody', async () => {
    const bo = s.person('bo');
    const { id } = await s.register({ contactpersonen: [bo] });
    const answer = (body: object) => ({
      when: 'before' as const,
      status: 200,
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    sandbox().intercept(({ path }) => {
      if (/\/objects\/[^/]+\/[^/]+\?|\/organisations(\?|$)/.test(path)) return answer({ results: [], total: 0 });
      if (!path.includes('/users/details')) return undefined;
      return answer({ ocs: { meta: { status: 'ok', statuscode: 200, message: 'OK' }, data: { users: [] } } });
    });

    const writes = await s.proxy.writesDuring(async () => expect((await s.admin.sweep()).checked).toBe(0));

    expect(writes).toEqual([]);
    expect(await s.enabled(bo.email)).toEqual([true]);
    expect(await s.admin.organisation(id)).toMatchObject({ status: 'ACTIEF', sync: { problems: [] } });
  });

  test('more than ten vanished organisations stop the sweep, until each is confirmed', async () => {
    const bo = s.person('bo');
    const { id } = await s.register({ contactpersonen: [bo] });
    const others = await Promise.all(Array.from({ length: 10 }, () => s.register({ contactpersonen: [] })));
    for (const each of [{ id }, ...others]) await s.upstream.deleteObject('organisation', each.id);

    expect((await s.admin.sweep()).problems).toMatchObject([{ code: 'SWEEP_STOPPED' }]);
    expect(await s.enabled(bo.email)).toEqual([true]);
    expect(await s.problems(id)).toMatchObject([{ code: 'SWEEP_STOPPED' }]);

    await s.admin.syncOrganisation({ id });
    expect(await s.enabled(bo.email)).toEqual([false]);
  });

  // Last, since the gateway then keeps away from Nextcloud for a while.
  test('a refused credential disables nobody', async () => {
    const bo = s.person('bo');
    const { id } = await s.register({ contactpersonen: [bo] });
    sandbox().intercept(({ forwardedFor }) => (forwardedFor ? undefined : { when: 'before', status: 401 }));

    const writes = await s.proxy.writesDuring(async () => {
      await expect(s.admin.sweep()).rejects.toMatchObject({ code: 'UPSTREAM_UNAVAILABLE' });
      const { sync } = await s.admin.syncOrganisation({ id });
      expect(sync?.problems).toMatchObject([{ code: 'CREDENTIAL_REFUSED' }]);
    });

    sandbox().intercept(null);
    expect(writes).toEqual([]);
    expect(await s.enabled(bo.email)).toEqual([true]);
  });
}

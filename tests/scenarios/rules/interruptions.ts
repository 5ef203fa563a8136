import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { isLive } from '../../support/upstream/upstream.js';
import { MANAGER_GROUPS, PATIENCE_MS, soon, type Scene } from '../support/scene.js';

/** The command that runs the live server's `occ`. */
const { LIVE_OCC } = process.env;

export function interruptions(s: Scene): void {
  function registration() {
    const anna = s.person('anna');
    const input = { naam: s.upstream.unique('Onderbroken'), type: 'LEVERANCIER' as const, contactpersonen: [anna] };
    return {
      send: () => s.client().registerOrganisation({ input }),

      /** Asks the gateway nothing until the upstream shows that it has finished by itself. */
      async expectCompleted() {
        const id = await soon(async () => {
          const objects = await s.upstream.listObjects('organisation', s.spelled({ naam: input.naam }));
          expect(objects).toMatchObject([{ '@self': { owner: anna.email } }]);
          return objects[0].id;
        });
        expect((await s.settled(id, PATIENCE_MS)).sync?.state).toBe('IN_SYNC');
        expect(await s.upstream.getEntity(id)).toMatchObject({ name: input.naam });
        expect(await s.members(id)).toEqual([anna.email]);
        expect(await s.contactObjects(id)).toMatchObject([{ username: anna.email, '@self': { owner: anna.email } }]);
        expect(await s.upstream.findUsers(anna.email)).toEqual([anna.email]);
        expect(await s.account(anna.email)).toMatchObject({ enabled: false, groups: MANAGER_GROUPS });
      },
    };
  }

  async function setMaintenance(on: boolean): Promise<void> {
    if (s.upstream.sandbox) s.upstream.sandbox.setMaintenance(on);
    else await promisify(execFile)(LIVE_OCC!, ['maintenance:mode', on ? '--on' : '--off']);
    // PHP may go on with the old configuration for a moment.
    await soon(async () => expect((await s.upstream.request('GET', '/status.php')).body.maintenance).toBe(on));
  }

  test('finishes a registration after a kill -9 between making the account and hearing of it', async () => {
    const { send, expectCompleted } = registration();
    s.proxy.beforeAnswer = async (call) => {
      if (!/^POST .*\/cloud\/users$/.test(call)) return;
      if ((await s.upstream.findUsers(s.upstream.tag)).length > 0) await s.gateway.stop('SIGKILL');
    };

    await expect(send()).rejects.toMatchObject({ code: 'UNREACHABLE' });
    await s.gateway.process?.exited;
    s.proxy.beforeAnswer = null;
    await s.gateway.start();

    await expectCompleted();
  });

  (isLive && !LIVE_OCC ? test.skip : test)('accepts a registration in maintenance mode, and finishes it', async () => {
    const { send, expectCompleted } = registration();

    const { sync } = await setMaintenance(true)
      .then(send)
      .finally(() => setMaintenance(false));

    expect(sync).toMatchObject({ state: 'PENDING', problems: [{ code: 'UPSTREAM_UNAVAILABLE' }] });
    await expectCompleted();
  });
}

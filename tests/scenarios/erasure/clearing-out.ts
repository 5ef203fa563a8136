import { expect, test } from '@jest/globals';
import { query } from '../../support/database/inspect.js';
import { GOOD_PASSWORD } from '../../support/upstream/upstream.js';
import { OFTEN, soon, type Scene } from '../support/scene.js';
import { erasures } from './erasures.js';

export function clearingOut(s: Scene): void {
  const { somebody, traces } = erasures(s);

  test('a rejected registration goes when its time is up, with the accounts that nobody has a use for', async () => {
    const [unused, used, elsewhere, asking] = [
      somebody('ongebruikt'),
      s.person('gebruikt'),
      s.person('elders'),
      s.person('vrager'),
    ];
    const waiting = (...contactpersonen: ReturnType<Scene['person']>[]) =>
      s.register({ status: 'CONCEPT', contactpersonen });
    const [rejected, held, activated] = [
      await waiting(unused, used, elsewhere, asking),
      await waiting(s.person()),
      await waiting(s.person()),
    ];
    const active = await s.register({ contactpersonen: [elsewhere] });
    await s.client().requestToJoin({ organisationId: active.id, input: { achternaam: 'Jansen', email: asking.email } });
    for (const { id } of [rejected, held, activated])
      await s.done(id, s.admin.rejectRegistration({ id, reason: 'Onbekend' }));
    await s.setStatus(activated.id, 'ACTIEF');
    await s.upstream.setEnabled(used.email, true);
    await s.upstream.editUser(used.email, 'password', GOOD_PASSWORD);
    expect(await s.upstream.canSignIn(used.email, GOOD_PASSWORD)).toBe(true);
    await s.gateway.restart();
    await s.admin.sweep();
    expect(await s.admin.organisation(rejected.id)).toMatchObject({ status: 'INACTIEF' });

    await s.gateway.stop();
    await s.writeContact(held.id, s.person().email);
    await s.gateway.start({ RETAIN_REJECTED_DAYS: '0', SWEEP_SECONDS: OFTEN });

    await soon(async () => expect(await s.upstream.getObject('organisation', rejected.id)).toBeNull());
    await soon(async () => expect(await query(s, 'select id from erasure')).toEqual([]));
    expect(await s.contactObjects(rejected.id)).toEqual([]);
    expect(await s.enabled(unused.email, used.email, elsewhere.email, asking.email)).toEqual([
      undefined,
      false,
      true,
      false,
    ]);
    expect(await traces(unused.email, unused.achternaam)).toEqual([]);
    for (const { id } of [held, activated])
      expect(await s.upstream.getObject('organisation', id)).toMatchObject({ id });

    await s.done(rejected.id, s.admin.restoreOrganisation({ id: rejected.id }));
    expect(await query(s, `select retained_since_ms from organisation where id = '${rejected.id}'`)).toEqual([
      { retained_since_ms: null },
    ]);
  });
}

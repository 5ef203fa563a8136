import { expect, test } from '@jest/globals';
import { openTestDatabase } from '../../support/database/database.js';
import { RunningGateway } from '../../support/harness.js';
import { GOOD_PASSWORD } from '../../support/upstream/upstream.js';
import { MANAGER_GROUPS, soon, type Scene } from '../support/scene.js';
import { withSettings } from '../support/server-settings.js';
import { doctorOn } from './doctor.js';

const OFFICE = '198.51.100.0/24';
const [INSIDE, OUTSIDE] = ['198.51.100.7', '203.0.113.7'];

/** One after another: each changes the whole server. */
export function settingRules(s: Scene): void {
  const adminFrom = (from: string) => s.client({ as: s.upstream, from });

  test('with newUser.requireEmail, an account gets its address only once that is proven', () =>
    withSettings(s.upstream, { core: { 'newUser.requireEmail': 'yes' } }, async () => {
      const anna = s.person('anna');
      const { id, sync } = await s.register({ contactpersonen: [anna] });
      expect(sync).toMatchObject({ state: 'IN_SYNC' });
      const email = expect.stringMatching(/^\w+@unconfirmed\.invalid$/);
      expect(await s.account(anna.email)).toMatchObject({ email, groups: MANAGER_GROUPS });
      expect(await s.admin.user(anna.email)).toMatchObject({ email: null });

      await s.done(id, s.firstSignIn(anna.email));
      expect(await s.account(anna.email)).toMatchObject({ email: anna.email });
      expect(await s.upstream.canSignIn(anna.email, GOOD_PASSWORD)).toBe(true);

      expect(await doctorOn(s, 'new-accounts')).toMatch(/^warning: .*newUser\.sendEmail --value=no/);
      await withSettings(s.upstream, { core: { 'newUser.sendEmail': 'no' } }, async () => {
        expect(await doctorOn(s, 'new-accounts')).toMatch(/^ok: newUser\.requireEmail/);
      });
    }));

  test('outside allowed_admin_ranges an administrator is none, and their account is still left alone', async () => {
    const boss = s.person('baas');
    const { id, contacts } = await s.register({ contactpersonen: [s.person(), boss] });
    await s.upstream.addToGroup(boss.email, 'admin');

    await withSettings(s.upstream, { adminRanges: ['127.0.0.1/32', OFFICE] }, async () => {
      // In turns, so that neither is answered from what was remembered for the other.
      for (const from of [INSIDE, OUTSIDE, INSIDE, OUTSIDE]) {
        const admin = from === INSIDE;
        expect(await adminFrom(from).viewer()).toMatchObject({ admin });
        const seen = await adminFrom(from).organisation(id);
        expect(seen?.contactpersonen?.length).toBe(admin ? 2 : undefined);
      }
      const atOnce = await Promise.all(['198.51.100.8', '203.0.113.8'].map((from) => adminFrom(from).viewer()));
      expect(atOnce).toMatchObject([{ admin: true }, { admin: false }]);
      await expect(adminFrom(OUTSIDE).setOrganisationStatus({ id, status: 'INACTIEF' })).rejects.toMatchObject({
        code: 'FORBIDDEN',
        message: expect.stringContaining('allowed_admin_ranges'),
      });

      await adminFrom(INSIDE).setOrganisationStatus({ id, status: 'INACTIEF' });
      await soon(async () => expect(await s.enabled(contacts[0].email!, boss.email)).toEqual([false, true]));
    });
    await s.upstream.deleteUser(boss.email);
  });

  test("doctor, the start and the problem say that the gateway's own address is outside them", async () => {
    const { id, contacts } = await s.register();
    const named = /outside allowed_admin_ranges.*occ config:system:set/;

    await withSettings(s.upstream, { adminRanges: [OFFICE] }, async () => {
      expect(await doctorOn(s, 'credentials')).toMatch(new RegExp(`^failure: .*${named.source}`));
      const database = await openTestDatabase('embedded');
      const second = new RunningGateway({ ...s.gateway.settings, ...database.settings, PORT: '0' }, false);
      await expect(second.start().finally(() => second.stop().then(database.remove))).rejects.toThrow(named);

      await adminFrom(INSIDE).setOrganisationStatus({ id, status: 'INACTIEF' });
      await soon(async () => {
        const { problems } = (await adminFrom(INSIDE).organisation(id))!.sync!;
        expect(problems).toContainEqual(expect.objectContaining({ message: expect.stringMatching(named) }));
      });
    });
    await soon(() => s.sync(id));
    expect(await s.problems(id)).toEqual([]);
    expect(await s.enabled(contacts[0].email!)).toEqual([false]);
  });

  test("edits over Nextcloud's limit name both settings, and go through once it is raised", async () => {
    const { id, contacts } = await s.register({ contactpersonen: [s.person(), s.person()] });
    expect(await doctorOn(s, 'edit-limit')).toMatch(/^warning: NEXTCLOUD_EDIT_LIMIT.*edituser user limit.*=5000/);

    await withSettings(s.upstream, { editLimit: 1 }, async () => {
      for (const contact of contacts) await s.admin.updateContactpersoon({ id: contact.id, input: { voornaam: 'Jo' } });
      const message = expect.stringMatching(/ratelimit_overwrite.*NEXTCLOUD_EDIT_LIMIT/);
      await soon(async () =>
        expect(await s.problems(id)).toContainEqual(expect.objectContaining({ code: 'UPSTREAM_BUSY', message })),
      );
    });
    await withSettings(s.upstream, { editLimit: 5000 }, async () => {
      await s.sync(id);
      for (const { email } of contacts) expect(await s.account(email!)).toMatchObject({ displayname: 'Jo Jansen' });
    });
  });
}

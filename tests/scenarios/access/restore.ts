import { expect, test } from '@jest/globals';
import { runCli } from '../../support/cli.js';
import { backUp } from '../../support/database/backup.js';
import { collect, outcomeOf } from '../../support/outcomes.js';
import { GOOD_PASSWORD } from '../../support/upstream/upstream.js';
import { merges } from '../merging/merges.js';
import { MANAGER_GROUPS, PATIENCE_MS, soon, type Scene } from '../support/scene.js';

export function restoreRules(s: Scene): void {
  const codes = async (id: string) => (await s.sync(id), (await s.problems(id)).map(({ code }) => code));
  const adopt = (id: string) => s.done(id, s.admin.adoptOrganisation({ id }));
  const procedures = [
    ['by the procedure', {}],
    ['also if the command was forgotten', { forgetCommand: true }],
  ] as const;

  test.each(procedures)(
    'somebody who was added since is reported, and managed again after adopting, %s',
    async (_how, how) => {
      const bas = s.person('bas');
      const { id } = await s.register();
      const backup = await backUp(s);
      await s.addContact(id, bas);
      const { user, password } = await s.firstSignIn(bas.email);
      expect(await s.upstream.canSignIn(user, password)).toBe(true);
      await s.settled(id, PATIENCE_MS);

      await backup.restore(how);
      expect(await codes(id)).toEqual(['UNAPPROVED_CHANGE', 'UNKNOWN_MEMBER']);
      await s.approve(id);
      expect(await codes(id)).toEqual(['ACCOUNT_NOT_ADOPTED']);
      const { steps } = await s.admin.adoptOrganisation({ id, dryRun: true });
      expect(steps.filter(({ subject }) => subject === user).map(({ kind }) => kind)).toEqual([
        'LINK_ACCOUNT',
        'ADOPT_ACCOUNT',
      ]);
      expect(await codes(id)).toEqual(['ACCOUNT_NOT_ADOPTED']);

      await adopt(id);
      await s.setStatus(id, 'INACTIEF');
      expect(await s.enabled(user)).toEqual([false]);
      expect(await codes(id)).toEqual([]);
    },
  );

  test.each(procedures)('somebody who registered since gets a link that sets a password, %s', async (_how, how) => {
    const anna = s.person('anna');
    const backup = await backUp(s);
    const input = { naam: s.upstream.unique('Nieuw'), type: 'LEVERANCIER' as const, contactpersonen: [anna] };
    const id = (await s.client().registerOrganisation({ input })).organisationId!;
    await s.settled(id, PATIENCE_MS);
    await soon(async () => expect(await s.mails(anna.email)).toHaveLength(1));

    await backup.restore(how);
    expect(await codes(id)).toEqual(['ACCOUNT_NOT_ADOPTED']);
    await adopt(id);
    await s.setStatus(id, 'ACTIEF');
    const { user, password } = await s.firstSignIn(anna.email);
    expect(await s.upstream.canSignIn(user, password)).toBe(true);
    expect(await s.account(user)).toMatchObject({ groups: MANAGER_GROUPS });
    expect((await s.mails(anna.email)).filter(({ subject }) => /ontvangen/i.test(subject))).toHaveLength(1);
  });

  test('somebody who was suspended since stays so, also with another active organisation', async () => {
    const bas = s.person('bas', { roles: ['GEBRUIK_RAADPLEGER'] });
    const { id, contacts } = await s.register({ contactpersonen: [s.person(), bas] });
    await s.register({ contactpersonen: [bas] });
    const backup = await backUp(s);
    await s.done(id, s.admin.setContactpersoonSuspended({ id: contacts[1].id, suspended: true }));

    await backup.restore({});
    expect(await codes(id)).toEqual([]);
    expect((await s.admin.organisation(id))?.contactpersonen).toMatchObject([
      { suspended: false },
      { suspended: true },
    ]);
    expect(await s.members(id)).toEqual([contacts[0].email]);
  });

  test('a merge since is held, and can be made again once that is approved', async () => {
    const anna = s.person('anna');
    const [source, target] = [await s.register({ contactpersonen: [anna] }), await s.register()];
    const backup = await backUp(s);
    await merges(s).merge([source.id], target.id);

    await backup.restore({});
    expect(await codes(target.id)).toContain('UNAPPROVED_CHANGE');
    await s.approve(target.id);
    await s.sync(source.id);
    await adopt(target.id);
    await merges(s).merge([source.id], target.id);
    expect([await s.enabled(anna.email), await codes(target.id)]).toEqual([[true], []]);
    expect((await s.client().successor(source.id))?.id).toBe(target.id);
  });

  test('what was pending, mailed or counted in the backup does not come back to life', async () => {
    const [anna, bo] = [s.person('anna'), s.person('bo')];
    const active = await s.register({ contactpersonen: [anna] });
    const token = await s.tokenFor(anna.email);
    const { id } = await s.register({ status: 'INACTIEF', contactpersonen: [bo] });
    const mend = s.failWritesTo(id);
    await s.admin.setOrganisationStatus({ id, status: 'ACTIEF' });
    const backup = await backUp(s);

    mend();
    await s.sync(id);
    await s.setStatus(id, 'INACTIEF');
    await s.firstSignIn(anna.email);
    await s.setStatus(active.id, 'INACTIEF');
    const after = (await collect(s.admin.auditEvents())).at(-1)!.cursor;

    expect((await backup.restore()).withdrawn).toMatchObject([{ organisationId: id, change: 'its activation' }]);
    expect([await codes(id), await codes(active.id)]).toEqual([[], []]);
    expect([await s.storedStatus(id), await s.enabled(anna.email, bo.email)]).toEqual([s.inactive, [false, false]]);
    expect(await collect(s.admin.auditEvents({ organisationId: id, after }))).toContainEqual(
      expect.objectContaining({ action: 'backup.restored' }),
    );

    // The gateway disabled her since the backup, and so enables her again. She keeps the password that she chose.
    await s.setStatus(active.id, 'ACTIEF');
    expect(await outcomeOf(s.client().acceptInvitation({ token, password: `${GOOD_PASSWORD}!` }))).toBe(
      'NOT_FOUND token',
    );
    expect(await s.upstream.canSignIn(anna.email, GOOD_PASSWORD)).toBe(true);
  });

  test('the command refuses to run beside a gateway, or where there is no database', async () => {
    await s.admin.sweep();
    await soon(async () => {
      const beside = await runCli(['after-restore'], s.gateway.settings);
      expect(beside).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(/gateway is running|another orgsync process/),
      });
    });
    expect(await runCli(['after-restore'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('holds no orgsync database'),
    });
  });
}

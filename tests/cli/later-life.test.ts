/** `reject`, `merge` and `erase`, and what `list` and `status` show of them. */
import { afterEach, describe, expect, test } from '@jest/globals';
import { followMerge } from '../../src/cli/merge-progress.js';
import { runCli, spawnCli } from '../support/cli.js';
import { eventually, useHarness } from '../support/harness.js';
import { atRest, cheapestDatabase } from '../support/resilience.js';

const h = useHarness({ database: cheapestDatabase });
afterEach(() => h.upstream.sandbox!.intercept(null));

const environment = () => ({
  ORGSYNC_URL: h.gateway.url,
  ORGSYNC_USER: h.upstream.user,
  ORGSYNC_PASSWORD: h.upstream.password,
});
const run = (...args: string[]) => runCli(args, environment());

async function json(...args: string[]) {
  const { code, stdout } = await run(...args, '--json');
  return { code, ...JSON.parse(stdout) };
}

const fingerprintOf = async (sourceId: string, targetId: string) =>
  (await h.admin.mergeOrganisations({ sourceIds: [sourceId], targetId, dryRun: true })).fingerprint!;
const statusOf = async (id: string) => (await h.admin.organisation(id))?.status;

/** Until the test ends or lifts it, the register answers every write to this object with this status. */
const failWrites = (id: string, status: number) =>
  h.upstream.sandbox!.intercept(({ method, path }) =>
    method !== 'GET' && path.includes(id) ? { when: 'before', status } : undefined,
  );

test('reject mails the reason unless told not to, and list and status show it', async () => {
  const [told, silent] = [await h.register({ status: 'CONCEPT' }), await h.register({ status: 'CONCEPT' })];
  const active = await h.register();
  expect(await run('reject', told.naam, '--reason', 'Geen leverancier')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`${told.id} (${told.naam}): rejected, IN_SYNC`),
  });
  expect(await json('reject', silent.id, '--reason', 'Geen leverancier', '--no-notify')).toMatchObject({
    code: 0,
    notify: false,
  });
  await atRest(h);
  const mailed = (await h.mails()).filter(({ text }) => text.includes('Geen leverancier'));
  expect(mailed.map(({ to }) => to)).toEqual([told.contacts[0].email]);

  expect(await run('reject', active.id, '--reason', ' ')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/approved once.*Give a reason/),
  });
  const { organisations } = await json('list', '--review', 'rejected', '--order', 'oldest');
  expect(organisations.map(({ id }: { id: string }) => id).sort()).toEqual([told.id, silent.id].sort());
  expect((await run('status', told.id)).stdout).toMatch(/^Review +REJECTED, 20.*\nReason +Geen leverancier$/m);
});

describe('merge', () => {
  test('shows who gains what, changes nothing unapproved, and then does what it showed', async () => {
    const people = ['a', 'b', 'c', 'd', 'e'].map((name) => h.person(name));
    const source = await h.register({ naam: 'Oud', cbsCode: '0738', type: 'GEMEENTE', contactpersonen: people });
    const [target, body] = [
      await h.register({ naam: 'Nieuw' }),
      await h.register({ naam: 'Regio', type: 'SAMENWERKING' }),
    ];
    await h.upstream.patchObject('organisation', source.id, { naam: 'Oud\x1b[2J' });
    await h.admin.syncOrganisation({ id: source.id });
    await h.admin.addDeelnemer({ id: body.id, deelnemerId: source.id });
    await h.admin.setContactpersoonSuspended({ id: source.contacts[4].id, suspended: true });
    await h.admin.setOrganisationStatus({ id: source.id, status: 'INACTIEF' });
    await atRest(h);
    const args = ['merge', 'GM0738', '--into', 'nieuw'];

    const { fingerprint, steps, ...forecast } = await json(...args, '--dry-run');
    expect(forecast).toMatchObject({ code: 0, dryRun: true, gainAccess: people.slice(0, 4).map(({ email }) => email) });
    const unapproved = await run(...args);
    expect(unapproved).toMatchObject({ code: 1, stderr: expect.stringContaining(`--approve ${fingerprint}`) });
    expect(unapproved.stdout).toContain(
      `Gain roles (4):\n  Nieuw: ${people[0].email} gains ${source.contacts[0].roles.join(', ')}\n`,
    );
    expect(unapproved.stdout).toContain('Accounts that are enabled again (4):');
    expect(unapproved.stdout).toMatch(/^MOVE_CONTACT \(5\):\n(.*\n){3} {2}and 2 more/m);
    expect(unapproved.stdout).toContain('(Oud\uFFFD[2J)');
    expect(unapproved.stdout).not.toContain('\x1b');
    expect((await run(...args, '--dry-run', '--all-steps')).stdout).toContain(`Move ${people[4].email}`);
    expect(await run(...args, '--approve', 'another')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('has changed since'),
    });
    expect((await h.settled(target.id)).contactpersonen).toHaveLength(1);

    expect(await json(...args, '--approve', fingerprint)).toMatchObject({
      code: 0,
      dryRun: false,
      steps,
      sync: { state: 'IN_SYNC' },
    });
    expect(await run(...args, '--approve', fingerprint)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('The merge is through.'),
    });

    const [ofSource, ofTarget, ofBody] = await Promise.all(
      [source, target, body].map(async ({ id }) => (await run('status', id)).stdout),
    );
    expect(ofSource).toMatch(new RegExp(`^Merged into +${target.id} \\(Nieuw\\)$`, 'm'));
    expect(ofSource).not.toContain('orgsync approve');
    expect(ofTarget).toContain(`Takes part in:\n  ${body.id} (Regio)`);
    expect(ofTarget).toMatch(new RegExp(`${people[4].email} +has no access: suspended`));
    expect(ofBody).toContain(`Members:\n  ${target.id} (Nieuw)`);
    expect(await run('approve', source.id, '--dry-run')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('was merged into'),
    });
  });

  test('gives every reason for a refusal, each with its organisation', async () => {
    const waiting = await h.register({ status: 'CONCEPT' });
    const unknown = '00000000-0000-4000-8000-000000000001';
    expect(await json('merge', 'Nergens', '--into', 'Ook niet')).toMatchObject({
      code: 1,
      refusals: [{ given: 'Ook niet' }, { given: 'Nergens' }],
    });
    expect(await json('merge', unknown, waiting.id, '--into', waiting.id, '--dry-run')).toMatchObject({
      code: 1,
      refusals: [
        { message: `${waiting.id} (${waiting.naam}): The target must be ACTIEF. Activate it first.` },
        { message: `${unknown}: There is no organisation with this id.` },
        { given: waiting.id, message: expect.stringContaining('into itself') },
      ],
    });
  });

  test('exits with 2 while it is pending, and waits through a restart of the gateway', async () => {
    const [source, target] = [await h.register(), await h.register()];
    const args = ['merge', source.id, '--into', target.id, '--approve', await fingerprintOf(source.id, target.id)];
    failWrites(source.contacts[0].id, 503);
    expect(await json(...args, '--wait', '0')).toMatchObject({ code: 2, sync: { state: 'PENDING' } });

    const command = spawnCli(args, environment());
    await command.waitFor(/not through yet/);
    await h.gateway.stop();
    await command.waitFor(/Still trying/);
    h.upstream.sandbox!.intercept(null);
    await h.gateway.start();
    expect(await command.exited).toMatchObject({ code: 0, stdout: expect.stringContaining('The merge is through.') });
    expect(await statusOf(source.id)).toBe('INACTIEF');
  });

  test('exits with 2 and the problems if the register refuses a step', async () => {
    const [source, target] = [await h.register(), await h.register()];
    const approve = await fingerprintOf(source.id, target.id);
    failWrites(source.contacts[0].id, 400);
    expect(await run('merge', source.id, '--into', target.id, '--approve', approve)).toMatchObject({
      code: 2,
      stdout: expect.stringMatching(/The merge is DEGRADED\.\n {2}[A-Z_]+.*: /),
    });
  });

  test('counts its progress from the audit trail', async () => {
    const [source, target] = [await h.register(), await h.register()];
    const parties = { sourceIds: [source.id], targetId: target.id };
    const { steps, fingerprint } = await h.admin.mergeOrganisations({ ...parties, dryRun: true });
    const shown: string[] = [];
    await followMerge(
      h.admin,
      parties,
      steps,
      (_phase, done, total) => shown.push(`${done}/${total}`),
      async () => {
        await h.admin.mergeOrganisations({ ...parties, approve: fingerprint });
        await eventually(() => expect(shown.at(-1)).toBe('2/2'));
      },
    );
    expect(shown[0]).toBe('0/2');
  });
});

test('erase shows its steps and what remains, and erases only once that is approved', async () => {
  const bram = h.person('bram');
  const { id } = await h.register({ contactpersonen: [h.person(), bram] });
  const { fingerprint, remains, steps } = await json('erase', bram.email, '--dry-run');
  const unapproved = await run('erase', bram.email);
  expect(unapproved).toMatchObject({ code: 1, stderr: expect.stringContaining(`--approve ${fingerprint}`) });
  expect(unapproved.stdout).toContain(`Accounts that are deleted (1):\n  Delete account ${bram.email}`);
  expect(unapproved.stdout).toContain(`What remains:\n  - ${remains[0]}`);
  expect(await run('erase', bram.email, '--approve', 'another')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('has changed since'),
  });
  expect(await h.upstream.getUser(bram.email)).not.toBeNull();

  expect(await json('erase', bram.email, '--approve', fingerprint)).toMatchObject({
    code: 0,
    steps,
    remains,
    sync: { state: 'IN_SYNC' },
  });
  expect(await h.upstream.getUser(bram.email)).toBeNull();
  expect((await h.settled(id)).contactpersonen).toHaveLength(1);
  const nobody = expect.stringContaining('hold nothing about');
  expect(await run('erase', bram.email, '--approve', fingerprint)).toMatchObject({ code: 0, stdout: nobody });
  expect(await run('erase', bram.email)).toEqual({ code: 1, stdout: nobody, stderr: 'Nothing was changed.\n' });
});

test('after-restore names the erasures that it drops', async () => {
  const { contacts } = await h.register();
  const email = contacts[0].email!;
  const { fingerprint } = await h.admin.erasePerson({ email, dryRun: true });
  failWrites(contacts[0].id, 503);
  expect(await json('erase', email, '--approve', fingerprint!, '--wait', '0')).toMatchObject({ code: 2 });
  await h.gateway.stop();
  const { stdout } = await runCli(['after-restore'], h.gateway.settings);
  await h.gateway.start();
  expect(stdout).toContain(`Run "orgsync erase" again for:\n  ${email}\n`);
  expect(stdout).toContain('every erasure, suspension and merge');
});

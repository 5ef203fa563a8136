import assert from 'node:assert/strict';
import { alternating, atMost, median, table, targets, timed } from '../support/report.js';
import { Stage } from '../support/stage.js';

const ACCOUNTS = 50;

/** The poll would take what is written past the gateway for new registrations. */
export const settings = { POLL_SECONDS: '3600', SWEEP_SECONDS: '3600' };

export const writes = (options) =>
  Stage.use({ ...options, settings }, async (stage) => {
    const { rounds } = options;
    // Also makes the groups.
    await measured(stage, () => stage.admin.registerOrganisation({ input: stage.organisation(1) }));
    const ofContact = await changingAContact(stage, rounds * 2);
    const cases = [
      ['registering with 1 contact', 0.85, 8, await registering(stage, 1, rounds * 2)],
      ['registering with 10 contacts', 0.7, 44, await registering(stage, 10, rounds)],
      [`switching ${ACCOUNTS} accounts off`, 0.7, ACCOUNTS + 1, await switchingOff(stage, rounds)],
      ['changing a role', 1.5, 3, ofContact('role')],
      ['removing a contact', 1.5, 5, ofContact('removal')],
    ];
    const ms = (runs) => runs.map((run) => run.ms);
    table(
      `Changes, on ${stage.name}`,
      ['Change', 'orgsync: median ms', 'slowest', 'calls', 'Necessary calls in a row: median ms', 'slowest', 'calls'],
      cases.map(([name, , necessary, { gateway, direct }]) => [
        name,
        ...[median(ms(gateway)), Math.max(...ms(gateway)), median(gateway.map(({ calls }) => calls))],
        ...[median(direct), Math.max(...direct), necessary],
      ]),
    );
    const budget = (what, change, most) => atMost(`ms for ${what}`, median(ms(ofContact(change).gateway)), most);
    targets([
      ...cases.map(([name, most, , { gateway, direct }]) => atMost(name, median(ms(gateway)) / median(direct), most)),
      atMost('ms for a status change, an account', median(ms(cases[2][3].gateway)) / ACCOUNTS, 1_000),
      budget('a sync of one organisation', 'sync', 2_000),
      budget('adding a contact', 'add', 3_000),
      budget('changing a role', 'role', 1_000),
      budget('removing a contact', 'removal', 1_000),
    ]);
  });

/** Until the change is complete, also if the gateway answered before that. */
export async function measured(stage, mutate) {
  let ms, result;
  await stage.admin.viewer();
  const { calls } = await stage.callsDuring(async () => {
    ms = await timed(async () => {
      result = await mutate();
      if (result.sync.state === 'PENDING') await stage.settled();
    });
  });
  assert.equal(await stage.metric(/^orgsync_organisations\{state="degraded"/), 0);
  return { ms, calls, result };
}

export async function checkAccounts(stage, { contactpersonen }, enabled) {
  const accounts = await stage.nextcloud.accounts(contactpersonen[0].email.replace(/^[^@]*/, ''));
  assert.deepEqual(
    accounts.map((account) => account.enabled),
    contactpersonen.map(() => enabled),
  );
}

function registering(stage, contacts, rounds) {
  const checked = (register) => async () => {
    const input = stage.organisation(contacts);
    const result = await register(input);
    await checkAccounts(stage, input, true);
    return result;
  };
  return alternating(rounds, {
    gateway: checked((input) => measured(stage, () => stage.admin.registerOrganisation({ input }))),
    direct: checked((input) => timed(() => stage.nextcloud.register(input))),
  });
}

/** Both switch the same accounts, and put them back untimed. */
async function switchingOff(stage, rounds) {
  const input = stage.organisation(ACCOUNTS);
  const id = (await measured(stage, () => stage.admin.registerOrganisation({ input }))).result.organisationId;
  const usernames = input.contactpersonen.map(({ email }) => email);
  const offAndOn = (switchTo) => async () => {
    const result = await switchTo(false);
    await checkAccounts(stage, input, false);
    await switchTo(true);
    await checkAccounts(stage, input, true);
    return result;
  };
  return alternating(rounds, {
    gateway: offAndOn((on) =>
      measured(stage, () => stage.admin.setOrganisationStatus({ id, status: on ? 'ACTIEF' : 'INACTIEF' })),
    ),
    direct: offAndOn((on) => timed(() => stage.nextcloud.switchOrganisation(id, usernames, on))),
  });
}

/** Each side has an organisation of three contacts. The gateway adds a fourth, who gets another role and is removed. */
async function changingAContact(stage, rounds) {
  const { admin, nextcloud } = stage;
  const withFourthContact = async (work) => {
    const { organisationId } = await admin.registerOrganisation({ input: stage.organisation(3) });
    const others = (await nextcloud.call('GET', `${nextcloud.organisations}/${organisationId}`)).contactpersonen;
    assert.equal(others.length, 3);
    return async () => {
      const sync = await measured(stage, () => admin.syncOrganisation({ id: organisationId }));
      const input = stage.organisation(1).contactpersonen[0];
      const add = await measured(stage, () => admin.addContactpersoon({ organisationId, input }));
      const { changeRole, remove } = work(organisationId, add.result.contactpersoonId, input.email, others);
      const leaving = async (expected, result) => {
        const [{ enabled, groups }] = await nextcloud.accounts(input.email);
        assert.deepEqual({ enabled, groups }, expected);
        return result;
      };
      return {
        sync,
        add,
        role: await leaving({ enabled: true, groups: ['organisatie-beheerder'] }, await changeRole()),
        removal: await leaving({ enabled: false, groups: [] }, await remove()),
      };
    };
  };
  const { gateway, direct } = await alternating(rounds, {
    gateway: await withFourthContact((_organisationId, id) => ({
      changeRole: () =>
        measured(stage, () => admin.updateContactpersoon({ id, input: { roles: ['ORGANISATIE_BEHEERDER'] } })),
      remove: () => measured(stage, () => admin.removeContactpersoon({ id })),
    })),
    direct: await withFourthContact((organisationId, id, username, others) => ({
      changeRole: () => timed(() => nextcloud.makeManager(id, username)),
      remove: () => timed(() => nextcloud.removeManager(organisationId, id, username, others)),
    })),
  });
  return (change) => ({ gateway: gateway.map((run) => run[change]), direct: direct.map((run) => run[change]) });
}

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
    const cases = [
      ['registering with 1 contact', 1.1, 8, await registering(stage, 1, rounds * 2)],
      ['registering with 10 contacts', 0.7, 44, await registering(stage, 10, rounds)],
      [`switching ${ACCOUNTS} accounts off`, 0.7, ACCOUNTS + 1, await switchingOff(stage, rounds)],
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
    targets([
      ...cases.map(([name, most, , { gateway, direct }]) => atMost(name, median(ms(gateway)) / median(direct), most)),
      atMost('ms for a status change, an account', median(ms(cases[2][3].gateway)) / ACCOUNTS, 1_000),
      ...(await budgets(stage, rounds)),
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

/** What the catalogue's operators expect, on an organisation with three contacts. */
async function budgets(stage, rounds) {
  const { admin } = stage;
  const { organisationId } = (await measured(stage, () => admin.registerOrganisation({ input: stage.organisation(3) })))
    .result;
  const times = { sync: [], add: [], roles: [], remove: [] };
  const time = async (name, mutate) => {
    const { ms, result } = await measured(stage, mutate);
    times[name].push(ms);
    return result;
  };
  for (let round = 0; round < rounds; round += 1) {
    await time('sync', () => admin.syncOrganisation({ id: organisationId }));
    const input = stage.person('added', round);
    const { contactpersoonId: id } = await time('add', () => admin.addContactpersoon({ organisationId, input }));
    await time('roles', () => admin.updateContactpersoon({ id, input: { roles: ['ORGANISATIE_BEHEERDER'] } }));
    await time('remove', () => admin.removeContactpersoon({ id }));
  }
  return [
    atMost('ms for a sync of one organisation', median(times.sync), 2_000),
    atMost('ms for adding a contact', median(times.add), 3_000),
    atMost('ms for a membership change: another role', median(times.roles), 1_000),
    atMost('ms for a membership change: removing a contact', median(times.remove), 1_000),
  ];
}

/** Which calls a small change makes, and what waits for what. The benchmarks have the times. */
import { afterEach, expect, test } from '@jest/globals';
import { gate } from '../support/database/store.js';
import { eventually, useHarness } from '../support/harness.js';
import { cheapestDatabase } from '../support/resilience.js';

const harness = useHarness({ profile: '1.0', database: cheapestDatabase });
const sandbox = () => harness.upstream.sandbox!;
afterEach(() => sandbox().intercept(null));

const accountIn = ({ method, path }: { method: string; path: string }) =>
  method === 'GET' ? /\/cloud\/users\/([^/]+@[^/]+)$/.exec(decodeURIComponent(path))?.[1] : undefined;
const groupsOf = (username: string) => sandbox().state.users.get(username)?.groups;

async function threeColleagues() {
  const people = ['anna', 'bo', 'cas'].map((name) => harness.person(name));
  const { id } = await harness.register({ contactpersonen: people });
  const bo = (await harness.settled(id)).contactpersonen!.find(({ email }) => email === people[1].email)!;
  const demote = () => harness.admin.updateContactpersoon({ id: bo.id, input: { roles: ['GEBRUIK_RAADPLEGER'] } });
  return { id, contactId: bo.id, username: people[1].email, demote };
}

async function accountsReadBy(work: () => Promise<unknown>) {
  const before = sandbox().calls.length;
  await work();
  return [
    ...new Set(
      sandbox()
        .calls.slice(before)
        .flatMap((call) => accountIn(call) ?? []),
    ),
  ];
}

test("a change to one contact reads only that person's account, and a sync reads all", async () => {
  const { id, contactId, username, demote } = await threeColleagues();
  expect(await accountsReadBy(() => harness.admin.syncOrganisation({ id }))).toHaveLength(3);

  expect(await accountsReadBy(demote)).toEqual([username]);
  expect(groupsOf(username)).toEqual(['gebruik-raadpleger']);

  expect(await accountsReadBy(() => harness.admin.removeContactpersoon({ id: contactId }))).toEqual([username]);
  expect(sandbox().state.users.get(username)).toMatchObject({ enabled: false, groups: [] });
});

test("a change to an organisation's details reads no account, and one to its status reads all", async () => {
  const { id } = await threeColleagues();
  const naam = harness.upstream.unique('Hernoemd');
  expect(await accountsReadBy(() => harness.admin.updateOrganisation({ id, input: { naam } }))).toEqual([]);
  expect(await harness.admin.organisation(id)).toMatchObject({ naam, sync: { state: 'IN_SYNC' } });

  for (const status of ['INACTIEF', 'ACTIEF'] as const)
    expect(await accountsReadBy(() => harness.admin.setOrganisationStatus({ id, status }))).toHaveLength(3);
});

test('a new name still switches the accounts off, if the register has switched the organisation off', async () => {
  const { id, username } = await threeColleagues();
  await harness.upstream.patchObject('organisation', id, { status: 'Inactief' });
  await harness.admin.updateOrganisation({ id, input: { naam: harness.upstream.unique('Hernoemd') } });
  expect(sandbox().state.users.get(username)?.enabled).toBe(false);
});

test("a changed contact's account is read while the register is", async () => {
  const { username, demote } = await threeColleagues();
  const accountRead = gate();
  sandbox().intercept(async (call) => {
    if (accountIn(call) === username) accountRead.open();
    else if (call.path.includes('/openregister/')) await accountRead.opened;
  });
  expect((await demote()).sync?.state).toBe('IN_SYNC');
});

test('it is read again if that fails', async () => {
  const { username, demote } = await threeColleagues();
  let reads = 0;
  sandbox().intercept((call) => (accountIn(call) === username && ++reads === 1 ? { when: 'before' } : undefined));
  expect((await demote()).sync?.state).toBe('IN_SYNC');
  expect([reads, groupsOf(username)]).toEqual([2, ['gebruik-raadpleger']]);
});

test('somebody who has just become an administrator is left alone', async () => {
  const { username, demote } = await threeColleagues();
  sandbox().state.users.update(username, { groups: ['aanbod-beheerder', 'admin'] });
  await demote();
  expect(groupsOf(username)).toEqual(['aanbod-beheerder', 'admin']);
});

test("a new organisation's contact is written while the account is being made", async () => {
  const contactWritten = gate();
  sandbox().intercept(async ({ method, body }) => {
    if (method === 'POST' && body.achternaam) contactWritten.open();
    if (body.userid) await contactWritten.opened;
  });
  const input = {
    naam: harness.upstream.unique('Nieuw'),
    type: 'LEVERANCIER' as const,
    contactpersonen: [harness.person()],
  };
  expect((await harness.admin.registerOrganisation({ input })).sync?.state).toBe('IN_SYNC');
});

test('but never before the organisation itself is', async () => {
  const naam = harness.upstream.unique('Nieuw');
  const written: string[] = [];
  sandbox().intercept(({ method, path, body }) => {
    if (method !== 'POST' || !path.includes('/objects/')) return;
    return written.push(body.naam ? 'organisation' : 'contact') === 1 ? { when: 'before' } : undefined;
  });
  await harness.admin.registerOrganisation({
    input: { naam, type: 'LEVERANCIER', contactpersonen: [harness.person()] },
  });
  await eventually(() => expect(written).toEqual(['organisation', 'organisation', 'contact']));
});

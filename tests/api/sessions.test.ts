/** How long a session lasts, and which rights it has. session-cookie.test.ts has when its cookie counts. */
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { makeKey, REVOKE_KEY } from '../support/api-keys.js';
import { query } from '../support/database/inspect.js';
import { eventually, useHarness, type Harness } from '../support/harness.js';
import { cheapestDatabase } from '../support/resilience.js';
import { signInWithForm, signOut, viewerWith } from '../support/session.js';
import { socketClient } from '../support/socket.js';

const harness = useHarness({ profile: '1.0', database: cheapestDatabase, settings: { REVIEWER_GROUP: 'reviewers' } });

const realNow = Date.now;
const skip = (seconds: number) => jest.spyOn(Date, 'now').mockImplementation(() => realNow() + seconds * 1_000);
afterEach(() => void jest.restoreAllMocks());

async function signedIn(groups: string[] = [], { gateway, upstream }: Harness = harness) {
  const account = await upstream.createUser({ id: upstream.unique('iemand'), groups });
  const headers = await signInWithForm(gateway, account);
  return { ...account, headers, holds: async () => (await viewerWith(gateway, headers)) === account.user };
}

async function ask(text: string, headers: Record<string, string>) {
  const init = { method: 'POST', headers: { 'content-type': 'application/json', ...headers } };
  const response = await fetch(`${harness.gateway.url}/graphql`, { ...init, body: JSON.stringify({ query: text }) });
  return JSON.parse(await response.text());
}

const age = (user: string, column: string, minutes: number) =>
  query(harness, `update session set ${column} = ${column} - interval '${minutes} minutes' where username = '${user}'`);

test('its token is stored nowhere', async () => {
  const { user, headers } = await signedIn();
  const stored = JSON.stringify(await query(harness, 'select * from session'));
  expect(stored).toContain(user);
  expect(stored + harness.gateway.log).not.toContain(headers.cookie.split('=')[1]);
});

test('a password that was changed a moment ago starts none', async () => {
  const { user, password } = await signedIn();
  await harness.upstream.editUser(user, 'password', `${password}-nieuw`);
  await expect(signInWithForm(harness.gateway, { user, password })).rejects.toThrow('401');
});

test('callers who come together share one query for sessions and one for keys, and each is taken for who they are', async () => {
  const { openCaller, store } = harness.gateway.inProcess!.components;
  const [anna, gone, bo] = [await signedIn(['admin']), await signedIn(), await signedIn()];
  const [first, revoked, second] = [
    await makeKey(harness, anna),
    await makeKey(harness, anna),
    await makeKey(harness, anna),
  ];
  await signOut(harness.gateway, gone.headers);
  await harness.graphql(REVOKE_KEY, { id: revoked.id }, { as: anna });
  const queries = [jest.spyOn(store.sessions, 'find'), jest.spyOn(store.apiKeys, 'withSecrets')];

  const clients = [
    ...[bo, gone, anna, bo].map(({ headers }) => ({ session: headers.cookie.split('=')[1] })),
    ...[second, revoked, first].map(({ authorization }) => ({ authorization })),
  ];
  const identify = (client: object) =>
    openCaller({ authorization: undefined, address: '127.0.0.1', ...client }).then(
      ({ rights }) => rights.account?.username ?? rights.key?.id ?? null,
      ({ code }) => code,
    );
  const callers = await Promise.all(clients.map(identify));
  expect(callers).toEqual([bo.user, null, anna.user, bo.user, second.id, 'UNAUTHENTICATED', first.id]);
  for (const spy of queries) expect(spy).toHaveBeenCalledTimes(1);
});

describe('it ends', () => {
  test('after two idle hours, and each use starts those again', async () => {
    const { user, holds } = await signedIn();
    const outcomes = [];
    for (const idle of [119, 119, 121]) outcomes.push(await age(user, 'used_at', idle).then(holds));
    expect(outcomes).toEqual([true, true, false]);
  });

  test('after twelve hours, however busy', async () => {
    const { user, holds } = await signedIn();
    expect([await age(user, 'started_at', 719).then(holds), await age(user, 'started_at', 2).then(holds)]).toEqual([
      true,
      false,
    ]);
    await harness.gateway.inProcess!.components.store.prune();
    expect(await query(harness, `select 1 from session where username = '${user}'`)).toEqual([]);
  });

  test('when only a subscription listens for two hours', async () => {
    const { user, headers } = await signedIn(['reviewers']);
    const [client, seen] = [socketClient(harness.gateway, { headers }), { events: 0, failure: undefined as unknown }];
    client.subscribe(
      { query: 'subscription { organisationEvents { __typename } }' },
      { next: () => (seen.events += 1), error: (failure) => (seen.failure = failure), complete: () => undefined },
    );
    const hearSomething = () => {
      const before = seen.events;
      return eventually(() => harness.register().then(() => expect(seen.events).toBeGreaterThan(before)));
    };
    await hearSomething();
    await age(user, 'used_at', 100);
    await hearSomething();
    await age(user, 'used_at', 21);
    await eventually(() => expect(seen.failure).toMatchObject([{ extensions: { code: 'UNAUTHENTICATED' } }]));
    await client.dispose();
  });

  test('when its account signs in twenty more times', async () => {
    const first = await signedIn();
    for (let more = 1; more < 20; more += 1) await signInWithForm(harness.gateway, first);
    expect(await first.holds()).toBe(true);
    const last = await signInWithForm(harness.gateway, first);
    expect([await first.holds(), await viewerWith(harness.gateway, last)]).toEqual([false, first.user]);
  });

  test('for good when the gateway disables the account, also if it is not used meanwhile', async () => {
    const { id, contacts } = await harness.register();
    const anna = await harness.firstSignIn(contacts[0].email!);
    const [used, unused] = [await signInWithForm(harness.gateway, anna), await signInWithForm(harness.gateway, anna)];
    expect(await viewerWith(harness.gateway, used)).toBe(anna.user);
    await harness.admin.setOrganisationStatus({ id, status: 'INACTIEF' });
    expect(await viewerWith(harness.gateway, used)).toBeNull();
    await harness.admin.setOrganisationStatus({ id, status: 'ACTIEF' });
    expect([await viewerWith(harness.gateway, used), await viewerWith(harness.gateway, unused)]).toEqual([null, null]);
    expect(await viewerWith(harness.gateway, await signInWithForm(harness.gateway, anna))).toBe(anna.user);
  });

  test('for good within 30 seconds when Nextcloud disables the account', async () => {
    const { user, holds } = await signedIn();
    await harness.upstream.setEnabled(user, false);
    skip(26);
    expect(await holds()).toBe(false);
    await harness.upstream.setEnabled(user, true);
    expect(await holds()).toBe(false);
  });

  test('when another account has taken its name', async () => {
    const { user, password, holds } = await signedIn();
    await harness.upstream.deleteUser(user);
    await harness.upstream.createUser({ id: user });
    skip(26);
    expect(await harness.upstream.canSignIn(user, password)).toBe(true);
    expect(await holds()).toBe(false);
  });
});

describe('in the background', () => {
  const watched = useHarness({ profile: '1.0', database: cheapestDatabase, settings: { POLL_SECONDS: '0.2' } });

  test('it ends when Nextcloud disables the account for a while in which it is not used', async () => {
    const [{ user, holds }, bystander] = [await signedIn([], watched), await signedIn([], watched)];
    await watched.upstream.setEnabled(user, false);
    await eventually(async () =>
      expect(await query(watched, 'select username from session')).toEqual([{ username: bystander.user }]),
    );
    await watched.upstream.setEnabled(user, true);
    expect([await holds(), await bystander.holds()]).toEqual([false, true]);
  });
});

test('it stays when one of two organisations is switched off, and sees only the other', async () => {
  const anna = harness.person();
  const first = await harness.register({ contactpersonen: [anna] });
  const headers = await signInWithForm(harness.gateway, await harness.firstSignIn(anna.email));
  const second = await harness.register({ contactpersonen: [anna] });
  await harness.admin.setOrganisationStatus({ id: first.id, status: 'INACTIEF' });
  expect((await ask('{ viewer { organisations { id } } }', headers)).data.viewer.organisations).toEqual([
    { id: second.id },
  ]);
});

test('it has the groups of the moment', async () => {
  const { user, headers } = await signedIn(['admin']);
  const standing = async () => (await ask('{ viewer { admin reviewer } duplicates { key } }', headers)).data;
  expect(await standing()).toEqual({ viewer: { admin: true, reviewer: false }, duplicates: [] });
  await harness.upstream.removeFromGroup(user, 'admin');
  await harness.upstream.addToGroup(user, 'reviewers');
  skip(26);
  expect(await standing()).toEqual({ viewer: { admin: false, reviewer: true }, duplicates: null });
});

test("it has an administrator's rights only within allowed_admin_ranges, wherever it began", async () => {
  const { headers } = await signedIn(['admin']);
  const { behaviour } = harness.upstream.sandbox!;
  behaviour.adminRanges = ['127.0.0.0/8', '192.0.2.0/24'];
  const isAdminAt = async (address: string) =>
    (await ask('{ duplicates { key } }', { ...headers, 'x-forwarded-for': address })).data.duplicates !== null;
  try {
    expect([await isAdminAt('192.0.2.1'), await isAdminAt('203.0.113.1'), await isAdminAt('192.0.2.2')]).toEqual([
      true,
      false,
      true,
    ]);
  } finally {
    behaviour.adminRanges = [];
  }
});

test('it gives nothing while Nextcloud cannot vouch for the account, and holds afterwards', async () => {
  const { headers, holds } = await signedIn();
  harness.upstream.sandbox!.setMaintenance(true);
  skip(26);
  const during = await viewerWith(harness.gateway, headers);
  harness.upstream.sandbox!.setMaintenance(false);
  expect([during, await holds()]).toEqual(['UPSTREAM_UNAVAILABLE', true]);
});

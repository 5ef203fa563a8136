import { expect, test } from '@jest/globals';
import { byVersion, describeUpstream } from '../support/upstream/suite.js';
import { OCS, userPath, type Credentials, type Ocs, type UpstreamUser } from '../support/upstream/upstream.js';

describeUpstream('signing in', {}, (upstream) => {
  const newAccount = (email?: string) => upstream.createUser({ id: upstream.unique('anna'), email });

  /** The account's id, or the status of the refusal. */
  async function whoIs(as: Credentials | null) {
    const reply = await upstream.request<Ocs<UpstreamUser>>('GET', `${OCS}/user`, { as });
    return reply.status === 200 ? reply.body.ocs.data.id : reply.status;
  }

  test('a password works with the id in any letter case, and marks the account as used', async () => {
    const { user, password } = await newAccount();
    expect(await whoIs({ user, password: 'not-the-password' })).toBe(401);
    expect((await upstream.getUser(user))?.lastLogin).toBe(0);

    expect(await whoIs({ user: user.toUpperCase(), password })).toBe(user);
    expect((await upstream.getUser(user))?.lastLogin).toBeGreaterThan(Date.UTC(2020, 0));
  });

  test('an address is a login name for one of the accounts that have it', async () => {
    const email = upstream.unique('shared@example.org');
    const { user, password } = await newAccount(email);
    expect(await whoIs({ user: email, password })).toBe(user);

    // Which one is up to the database: the query has no order.
    const other = await newAccount(email);
    expect([user, other.user]).toContain(await whoIs({ user: email, password }));
  });

  test('an app password works as Bearer, and as Basic under the name that asked for it', async () => {
    const email = upstream.unique('app@example.org');
    const { user, password: real } = await newAccount(email);
    const password = await upstream.createAppPassword(user, real);

    expect(await whoIs({ bearer: password })).toBe(user);
    expect(await whoIs({ user, password })).toBe(user);
    expect(await whoIs({ user: email, password })).toBe(401);
    await expect(upstream.createAppPassword(user, password)).rejects.toThrow('403');
  });

  test('disabling stops every credential, and enabling revives them', async () => {
    const account = await newAccount();
    const token = await upstream.createAppPassword(account.user, account.password);
    const everyWay = async () => [
      await whoIs(account),
      await whoIs({ user: account.user, password: token }),
      await whoIs({ bearer: token }),
    ];

    await upstream.setEnabled(account.user, false);
    expect(await everyWay()).toEqual([401, 401, 401]);
    await upstream.setEnabled(account.user, true);
    expect(await everyWay()).toEqual([account.user, account.user, account.user]);
  });

  test('an administrator can set the password of a disabled account, and its app passwords outlive that', async () => {
    const { user, password } = await newAccount();
    const bearer = await upstream.createAppPassword(user, password);
    await upstream.setEnabled(user, false);
    await upstream.editUser(user, 'password', `${password}-new`);
    await upstream.setEnabled(user, true);

    expect(await whoIs({ bearer })).toBe(user);
    expect(await upstream.canSignIn(user, password)).toBe(false);
    expect(await upstream.canSignIn(user, `${password}-new`)).toBe(true);
  });

  // Edits by the account itself, to spare the service account's limit.
  test('edits are checked, and an address is stored in lower case', async () => {
    const as = await newAccount();
    const email = upstream.unique('Fenna+swc@Example.org');
    const edit = async (key: string, value: string) =>
      (await upstream.request<Ocs>('PUT', userPath(as.user), { as, body: { key, value } })).body.ocs.meta.statuscode;

    expect(await edit('password', 'Kort-1')).toBe(107);
    expect(await edit('displayname', 'n'.repeat(65))).toBe(101);
    expect(await edit('email', 'no address')).toBe(101);
    expect(await edit('displayname', 'é'.repeat(64))).toBe(200);
    expect(await edit('email', email)).toBe(200);
    expect(await upstream.getUser(as.user)).toMatchObject({ displayname: 'é'.repeat(64), email: email.toLowerCase() });
  });

  test('an ordinary account cannot see or manage others', async () => {
    const as = await newAccount();
    const status = async (method: string, path: string, body?: object) =>
      (await upstream.request(method, path, { as, body })).status;

    expect(await status('GET', `${OCS}/users`)).toBe(403);
    expect(await status('GET', userPath(upstream.user))).toBe(404);
    expect(await status('GET', `${OCS}/groups/admin/users`)).toBe(403);
    expect(await status('POST', `${OCS}/groups`, { groupid: upstream.unique('group') })).toBe(403);
  });

  test('a list of objects refuses a wrong password, but on 1.0 is empty for no or a bad token', async () => {
    await upstream.createObject('organisation', { naam: 'Zichtbaar' });
    const list = (as: Credentials | null) => upstream.request('GET', upstream.objectsPath('organisation'), { as });
    const expected = byVersion(upstream, {
      '0.2': { status: 401 },
      '1.0': { status: 200, body: { results: [], total: 0 } },
    });

    expect((await list({ user: upstream.unique('nobody'), password: 'not-the-password' })).status).toBe(401);
    expect(await list(null)).toMatchObject(expected);
    expect(await list({ bearer: 'not-a-token' })).toMatchObject(expected);
    expect([await whoIs(null), await whoIs({ bearer: 'not-a-token' })]).toEqual([401, 401]);
  });
});

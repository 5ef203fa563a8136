import { setTimeout } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { describeUpstream } from '../support/upstream/suite.js';
import { GOOD_PASSWORD, OCS, userPath, type Ocs, type UpstreamUser } from '../support/upstream/upstream.js';

type Details = Ocs<{ users: Record<string, UpstreamUser> }>;

describeUpstream('accounts and groups', { register: 'none' }, (upstream) => {
  async function outcome(method: string, path: string, body?: object) {
    const reply = await upstream.request<Ocs>(method, path, { body });
    return [reply.status, reply.body.ocs.meta.statuscode];
  }
  const create = (body: object) => outcome('POST', `${OCS}/users`, { password: GOOD_PASSWORD, ...body });

  test('a new account is enabled and unused, and is found in any letter case', async () => {
    const id = upstream.unique("o'neil@example.org");
    const group = upstream.unique('group');
    await upstream.createUser({ id, displayName: 'Siân O’Neil', groups: [group] });

    expect(await upstream.getUser(id.toUpperCase())).toMatchObject({
      id,
      enabled: true,
      displayname: 'Siân O’Neil',
      email: null,
      groups: [group],
      lastLogin: 0,
    });
    expect(await create({ userid: id.toUpperCase() })).toEqual([400, 102]);
  });

  test.each([
    ['a plus in its id', (id: string) => ({ userid: `a+${id}` }), 101],
    ['an accent in its id', (id: string) => ({ userid: `é${id}` }), 101],
    ['an id of 65 characters', (id: string) => ({ userid: id.padEnd(65, 'x') }), 101],
    ['an id that starts with a space', (id: string) => ({ userid: ` ${id}` }), 101],
    ['a name of 65 characters', () => ({ displayName: 'n'.repeat(65) }), 101],
    ['a group that does not exist', (id: string) => ({ groups: [id] }), 104],
    ['a short password', () => ({ password: 'Kort-1' }), 107],
    ['a common password', () => ({ password: 'passwordpassword' }), 107],
    ['neither password nor address', () => ({ password: '' }), 108],
  ])('an account with %s is not made', async (_, fields, code) => {
    const userid = upstream.unique('refused');
    expect(await create({ userid, ...fields(userid) })).toEqual([400, code]);
    expect(await upstream.findUsers(userid)).toEqual([]);
  });

  test("an account's address works as its id, and so cannot be another's id", async () => {
    const email = upstream.unique('alias@example.org');
    const { user } = await upstream.createUser({ id: upstream.unique('holder'), email });

    expect(await upstream.getUser(email)).toMatchObject({ id: user });
    expect(await create({ userid: email })).toEqual([400, 102]);
    await upstream.setEnabled(email, false);
    expect(await upstream.getUser(user)).toMatchObject({ enabled: false });
  });

  test('of two parallel creations of one account, one succeeds', async () => {
    const userid = upstream.unique('twice');
    const outcomes = await Promise.all([create({ userid }), create({ userid })]);
    expect(outcomes.map(([status]) => status).sort()).toEqual([200, 400]);
  });

  test('a search matches id, display name and address, which two accounts can share', async () => {
    const word = upstream.unique('needle');
    const ids = [`${word}-a`, upstream.unique('b'), upstream.unique('c'), upstream.unique('d')] as const;
    await upstream.createUser({ id: ids[0] });
    await upstream.createUser({ id: ids[1], displayName: `Jo ${word.toUpperCase()}` });
    await upstream.createUser({ id: ids[2], email: `${word}@Example.org` });
    await upstream.createUser({ id: ids[3], email: `${word}@example.org` });

    expect((await upstream.findUsers(word)).sort()).toEqual([...ids].sort());
    const { body } = await upstream.request<Details>('GET', `${OCS}/users/details?search=${word}@&limit=1&offset=1`);
    expect(Object.values(body.ocs.data.users)).toMatchObject([{ id: ids[3], email: `${word}@example.org` }]);
  });

  test('disabled accounts have a list of their own', async () => {
    const { user } = await upstream.createUser({ id: upstream.unique('off') });
    const disabled = async () =>
      (await upstream.request<Details>('GET', `${OCS}/users/disabled?search=${user}`)).body.ocs.data.users;

    expect(await disabled()).toEqual([]);
    await upstream.setEnabled(user, false);
    await upstream.setEnabled(user, false);
    expect(await disabled()).toMatchObject({ [user]: { enabled: false } });
  });

  test('that list comes in pages, in no stated order', async () => {
    const search = upstream.unique('paged');
    const ids = ['c', 'a', 'b'].map((letter) => `${search}-${letter}`);
    for (const id of [...ids, `${search}-on`]) await upstream.createUser({ id });
    for (const id of ids) await upstream.setEnabled(id, false);
    const page = async (offset: number) => {
      const path = `${OCS}/users/disabled?search=${search}&limit=2&offset=${offset}`;
      return Object.keys((await upstream.request<Details>('GET', path)).body.ocs.data.users);
    };

    const pages = [await page(0), await page(2), await page(4)];
    expect(pages.map(({ length }) => length)).toEqual([2, 1, 0]);
    expect(pages.flat().sort()).toEqual(ids.toSorted());
  });

  test('the first sign-in is dated in seconds, in an own record too, and anew for a new account of the same name', async () => {
    const account = await upstream.createUser({ id: upstream.unique('first') });
    const firstLogin = async (path = userPath(account.user), as?: typeof account) =>
      (await upstream.request<Ocs<{ firstLoginTimestamp: number }>>('GET', path, { as })).body.ocs.data
        .firstLoginTimestamp;
    expect(await firstLogin()).toBe(0);

    const own = await firstLogin(`${OCS}/user`, account);
    expect(Math.abs(own - Date.now() / 1000)).toBeLessThan(3_600);
    await upstream.setEnabled(account.user, false);
    expect(await firstLogin()).toBe(own);

    await upstream.deleteUser(account.user);
    await upstream.createUser({ id: account.user });
    expect(await firstLogin()).toBe(0);
    // A quick server gets here within the second of the first sign-in.
    await setTimeout(1_000);
    expect(await firstLogin(`${OCS}/user`, account)).toBeGreaterThan(own);
  });

  test('an unknown account gives a different error on every route', async () => {
    const path = userPath(upstream.unique('ghost'));
    expect(await outcome('GET', path)).toEqual([404, 404]);
    expect(await outcome('GET', path.replace('v2', 'v1'))).toEqual([200, 404]);
    expect(await outcome('PUT', `${path}/disable`)).toEqual([400, 101]);
    expect(await outcome('DELETE', path)).toEqual([404, 998]);
  });

  test('a deleted account is gone from its groups', async () => {
    const group = upstream.unique('group');
    const { user } = await upstream.createUser({ id: upstream.unique('gone'), groups: [group] });
    await upstream.deleteUser(user);

    expect(await upstream.getUser(user)).toBeNull();
    expect((await upstream.request<Ocs>('GET', `${OCS}/groups/${group}/users`)).body.ocs.data).toEqual({ users: [] });
  });

  test('group ids tell letter case apart', async () => {
    const groupid = upstream.unique('Case');
    expect(await outcome('POST', `${OCS}/groups`, { groupid })).toEqual([200, 200]);
    expect(await outcome('POST', `${OCS}/groups`, { groupid })).toEqual([400, 102]);
    expect(await outcome('POST', `${OCS}/groups`, { groupid: groupid.toLowerCase() })).toEqual([200, 200]);
  });

  test('joining and leaving a group can be repeated', async () => {
    const group = upstream.unique('Noord en Zuid');
    const path = `${OCS}/groups/${encodeURIComponent(group)}/users`;
    const { user } = await upstream.createUser({ id: upstream.unique('member') });
    const read = async (suffix: string) => (await upstream.request<Ocs>('GET', path + suffix)).body.ocs.data;

    await upstream.addToGroup(user, group);
    await upstream.addToGroup(user, group);
    expect(await read('')).toEqual({ users: [user] });
    expect(await read('/details')).toMatchObject({ users: { [user]: { groups: [group] } } });

    await upstream.removeFromGroup(user, group);
    await upstream.removeFromGroup(user, group);
    expect(await read('/details')).toHaveProperty('users', []);
  });

  test('a deleted group is unknown', async () => {
    const groupid = upstream.unique('group');
    const { user } = await upstream.createUser({ id: upstream.unique('member'), groups: [groupid] });
    expect(await outcome('DELETE', `${OCS}/groups/${groupid}`)).toEqual([200, 200]);

    expect((await upstream.getUser(user))?.groups).toEqual([]);
    expect(await outcome('GET', `${OCS}/groups/${groupid}/users`)).toEqual([404, 404]);
    expect(await outcome('GET', `${OCS}/groups/${groupid}/users/details`)).toEqual([404, 998]);
    expect(await outcome('POST', `${userPath(user)}/groups`, { groupid })).toEqual([400, 102]);
  });

  test('the server tells its state and its apps', async () => {
    const status = await upstream.request('GET', '/status.php', { as: null });
    expect(status.body).toMatchObject({ installed: true, maintenance: false, versionstring: expect.any(String) });

    const apps = await upstream.request<Ocs<{ apps: string[] }>>('GET', `${OCS}/apps?filter=enabled`);
    expect(apps.body.ocs.data.apps).toContain('openregister');
    const app = await upstream.request<Ocs<{ version: string }>>('GET', `${OCS}/apps/openregister`);
    expect(app.body.ocs.data.version).toMatch(/^\d+\.\d+\.\d+/);
    expect(await outcome('GET', `${OCS}/apps/nosuchapp`)).toEqual([404, 998]);
  });

  test('a call needs its API header, and gets XML unless it asks for JSON', async () => {
    const bare = await upstream.request('GET', `${OCS}/users`, { headers: { 'ocs-apirequest': undefined } });
    expect(bare.status).toBe(412);
    const xml = await upstream.request('GET', `${OCS}/user`, { headers: { accept: '*/*' } });
    expect(xml.text).toContain('<statuscode>200</statuscode>');
  });
});

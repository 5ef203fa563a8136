import { expect, test } from '@jest/globals';
import { basicAuthorization } from '../../src/datasources/upstream/upstream-client.js';
import { requireAdministrator } from '../../src/datasources/nextcloud/administrator.js';
import { datasourcesFor, freshDatasources } from '../support/upstream/datasources.js';
import { describeUpstream } from '../support/upstream/suite.js';
import { GOOD_PASSWORD, nextClientAddress } from '../support/upstream/upstream.js';

describeUpstream('the datasource for accounts', { register: 'none' }, (upstream) => {
  const sources = freshDatasources(upstream);
  const signIn = (user: string, password: string) =>
    sources.accounts.signIn({ authorization: basicAuthorization(user, password), clientAddress: nextClientAddress() });

  async function newAccount(groups: string[] = []): Promise<string> {
    const username = upstream.unique('anna@example.org');
    await sources.accounts.create(username, 'Anna de Wit', groups);
    return username;
  }

  test('a new account has its name and groups, and no address', async () => {
    const groups = [upstream.unique('a'), upstream.unique('b')];
    const [username = ''] = await Promise.all([newAccount(groups), newAccount(groups)]);
    const expected = { username, displayName: 'Anna de Wit', email: null, enabled: true, groups, lastLogin: null };
    expect(await sources.accounts.find(username.toUpperCase())).toEqual(expected);
  });

  test('creating one twice, also at once, makes one and is no final refusal', async () => {
    const username = upstream.unique('twice');
    const create = () => sources.accounts.create(username, 'Twice', []);
    const outcomes = await Promise.allSettled([create(), create()]);
    expect(outcomes.filter(({ status }) => status === 'rejected')).toMatchObject([{ reason: { failure: 'fault' } }]);
    await expect(create()).rejects.toMatchObject({ failure: 'fault' });
    expect(await upstream.findUsers(username)).toEqual([username]);
  });

  test("an account's address is not a username, but none can be made with it", async () => {
    const [id, address] = [upstream.unique('bram'), upstream.unique('bram@example.org')];
    await upstream.createUser({ id, email: address });
    await upstream.createUser({ id: `x${address}` });
    expect(await sources.accounts.find(address)).toBeNull();
    expect(await sources.accounts.isNameTaken(address)).toBe(true);
    expect(await sources.accounts.isNameTaken(upstream.unique('free'))).toBe(false);
    expect(await sources.accounts.findByAddress(address)).toMatchObject([{ username: id }]);
    expect(await sources.accounts.findByAddress(upstream.unique('nobody@example.org'))).toEqual([]);
  });

  test.each(
    ['nobody', '', '..', 'details', 'a/b', 'a?b#c', 'é+%', 'x'.repeat(9000)].map((name) => [name.slice(0, 9), name]),
  )('there is no account "%s"', async (_title, name) => expect(await sources.accounts.find(name)).toBeNull());

  test('groups and the switch can be set again and again', async () => {
    const { accounts } = sources;
    const [username, kept, dropped] = [await newAccount(), upstream.unique('kept'), upstream.unique('dropped')];
    for (const group of [kept, dropped, kept]) await accounts.addToGroup(username, group);
    for (let count = 0; count < 2; count += 1) {
      await accounts.removeFromGroup(username, dropped);
      await accounts.setEnabled(username, false);
    }
    expect(await upstream.getUser(username)).toMatchObject({ enabled: false, groups: [kept] });
    await accounts.setEnabled(username, true);
    expect(await upstream.getUser(username)).toMatchObject({ enabled: true });
  });

  test('a weak password gets its reason; a good one signs in, until the account is disabled', async () => {
    const { accounts } = sources;
    const username = await newAccount();
    expect(await accounts.setPassword(username, 'kort')).toMatch(/password/i);
    expect(await accounts.setPassword(username, GOOD_PASSWORD)).toBeNull();
    await accounts.setAddress(username, username);
    await accounts.setDisplayName(username, 'Zoë <b>');

    expect(await signIn(username, GOOD_PASSWORD)).toMatchObject({ username, email: username, displayName: 'Zoë <b>' });
    expect((await accounts.find(username))?.lastLogin).toMatch(/^20\d\d-/);
    expect(await signIn(username, 'wrong')).toBeNull();
    await accounts.setEnabled(username, false);
    expect(await signIn(username, GOOD_PASSWORD)).toBeNull();
  });

  test('a display name that is too long is a final refusal', async () => {
    const refused = sources.accounts.setDisplayName(await newAccount(), 'x'.repeat(70));
    await expect(refused).rejects.toMatchObject({ failure: 'refused' });
  });

  test('the service account must be an administrator', async () => {
    expect(await requireAdministrator(sources.accounts)).toBe(upstream.user);
    expect(await sources.accounts.administrators()).toContain(upstream.user);
    const ordinary = datasourcesFor({ ...upstream, ...(await upstream.createUser({ id: upstream.unique('cas') })) });
    await expect(requireAdministrator(ordinary.accounts)).rejects.toThrow(/^NEXTCLOUD_USER: cas-.* no administrator/);
    await ordinary.client.close();
  });

  test("a URL that is not Nextcloud's is named", async () => {
    const astray = datasourcesFor({ ...upstream, url: `${upstream.url}/elsewhere` });
    await expect(astray.accounts.serviceAccount()).rejects.toThrow(/^NEXTCLOUD_URL: /);
    await astray.client.close();
  });

  test('the server tells its versions and apps', async () => {
    expect(await sources.server.status()).toEqual({ maintenance: false, version: expect.stringMatching(/^\d+\./) });
    expect(await sources.server.enabledApps()).toContain('openregister');
    expect(await sources.server.appVersion('openregister')).toMatch(/^\d+\.\d+/);
  });
});

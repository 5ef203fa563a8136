import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { basicAuthorization, type UpstreamSettings } from '../../src/datasources/upstream/upstream-client.js';
import type { Fault, Sandbox } from '../../src/sandbox/index.js';
import { datasourcesFor, freshDatasources, type Datasources } from '../support/upstream/datasources.js';
import { describeSandboxOnly, describeUpstream } from '../support/upstream/suite.js';
import { GOOD_PASSWORD } from '../support/upstream/upstream.js';

const SQL = (state: string) => JSON.stringify({ error: `SQLSTATE[${state}]: INSERT INTO oc_secret` });

describeSandboxOnly('faults', () => {
  describeUpstream('the datasources', {}, (upstream) => {
    const sources = freshDatasources(upstream);
    const others: Datasources[] = [];
    let sandbox: Sandbox;

    beforeEach(async () => {
      sandbox = upstream.sandbox as Sandbox;
      await sources.accounts.serviceAccount();
      sandbox.calls.length = 0;
    });
    afterEach(async () => {
      jest.restoreAllMocks();
      sandbox.intercept(null);
      sandbox.setMaintenance(false);
      sandbox.resetLimits();
      Object.assign(sandbox.behaviour, { passwordConfirmationRequired: false });
      for (const { client } of others.splice(0)) await client.close();
    });

    function withSettings(settings: Partial<UpstreamSettings>): Datasources {
      others.unshift(datasourcesFor(upstream, settings));
      return others[0] as Datasources;
    }
    const answer = (fault: Omit<Fault, 'when'>) => sandbox.intercept(() => ({ when: 'before', ...fault }));
    const newUser = () => sandbox.state.users.add({ id: upstream.unique('anna') }).id;
    const credential = (password: string) => ({
      authorization: basicAuthorization('admin', password),
      clientAddress: '192.0.2.7',
    });

    test.each([
      ['an HTML page', { status: 500, body: '<html>oc_secret</html>' }, 'fault'],
      ['an HTML page with 200', { status: 200, body: '<html>oc_secret</html>' }, 'fault'],
      ["a proxy's 404", { status: 404, body: '<html>oc_secret not found</html>' }, 'fault'],
      ["an unknown register's 404", { status: 404, body: '{"message":"Register not found"}' }, 'fault'],
      ['XML', { status: 400, body: '<?xml version="1.0"?><ocs>oc_secret</ocs>' }, 'fault'],
      ['an empty success', { status: 200, body: '[]' }, 'fault'],
      ['a redirect', { status: 302, headers: { location: '/login' } }, 'fault'],
      ['a deadlock', { status: 403, body: SQL('40001') }, 'fault'],
      ['a table that a parallel write has just made', { status: 403, body: SQL('23505') }, 'fault'],
      ['a table that is not there yet', { status: 403, body: SQL('42P01') }, 'fault'],
      ['a column that the database lacks', { status: 400, body: SQL('42S22') }, 'refused'],
      ['data that the database refuses', { status: 403, body: SQL('22001') }, 'refused'],
      ['a bad gateway', { status: 502, body: '<html>oc_secret</html>' }, 'outage'],
      ['a closed socket', { drop: true }, 'outage'],
    ] as const)('%s is never "nothing there", and is not passed on', async (_title, fault, failure) => {
      const [register, id] = [await sources.register(), randomUUID()];
      answer(fault);
      const reads = [
        sources.accounts.find('anna'),
        sources.accounts.findByAddress('anna@example.org'),
        sources.entities.find(id),
        sources.entities.all(),
        register.organisations.find(id),
        register.contactsOf(id),
        register.isIdTaken(id),
      ];
      const reason = { failure, message: expect.not.stringMatching(new RegExp(`secret|SQL|<|anna|${id}`)) };
      expect(await Promise.allSettled(reads)).toMatchObject(reads.map(() => ({ reason })));
    });

    test('a call that gets no answer in time is an outage, and is not repeated', async () => {
      const { client, accounts } = withSettings({ timeoutMs: 200 });
      const onOutage = (client.onOutage = jest.fn());
      sandbox.intercept(() => new Promise(() => undefined));
      await expect(accounts.find('anna')).rejects.toThrow('Nextcloud cannot be reached (ETIMEDOUT).');
      expect(sandbox.calls.length).toBeLessThan(2);
      expect(onOutage).toHaveBeenCalledTimes(1);
    });

    test('a write whose answer is lost is not repeated', async () => {
      const username = newUser();
      sandbox.intercept(() => ({ when: 'after', drop: true }));
      await expect(sources.accounts.setEnabled(username, false)).rejects.toMatchObject({ failure: 'outage' });
      await expect(sources.accounts.removeFromGroup(username, 'a')).rejects.toMatchObject({ failure: 'outage' });
      expect(sandbox.calls.map(({ method }) => method)).toEqual(['PUT', 'DELETE']);
    });

    test('no more calls run at once than allowed, and a sign-in does not wait for them', async () => {
      const { accounts } = withSettings({ concurrency: 3 });
      await accounts.serviceAccount();
      sandbox.calls.length = 0;
      let release = () => undefined as void;
      const released = new Promise<void>((resolve) => (release = resolve));
      sandbox.intercept(({ forwardedFor }) => (forwardedFor ? undefined : released));

      const reads = Array.from({ length: 10 }, () => accounts.find('admin'));
      while (sandbox.calls.length < 3) await sleep(1);
      expect(await accounts.signIn(credential('admin'))).toMatchObject({ username: 'admin' });
      expect(sandbox.calls.map(({ forwardedFor }) => forwardedFor)).toEqual([null, null, null, '192.0.2.7']);
      release();
      expect(await Promise.all(reads)).toHaveLength(10);
    });

    test('a refused service account is tried once, and after a pause by one call alone', async () => {
      const { accounts } = withSettings({ password: 'wrong' });
      const refused = { failure: 'credential', message: expect.stringContaining('NEXTCLOUD_PASSWORD') };
      await expect(accounts.find('a')).rejects.toMatchObject(refused);
      await expect(accounts.find('b')).rejects.toMatchObject(refused);
      expect(sandbox.calls).toHaveLength(1);

      jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 6_000);
      const outcomes = await Promise.allSettled(['c', 'd', 'e'].map((name) => accounts.find(name)));
      expect(outcomes).toMatchObject(Array(3).fill({ reason: refused }));
      expect(sandbox.calls).toHaveLength(2);
    });

    test("a caller's wrong passwords are charged to that caller", async () => {
      for (let count = 0; count < 10; count += 1) expect(await sources.accounts.signIn(credential('wrong'))).toBeNull();
      expect(sandbox.calls).toHaveLength(10);
      await expect(sources.accounts.signIn(credential('admin'))).rejects.toMatchObject({ code: 'RATE_LIMITED' });
      expect(await sources.accounts.serviceAccount()).toMatchObject({ username: 'admin' });
    });

    test("a block of the gateway's own address names its remedy", async () => {
      for (let count = 0; count < 10; count += 1)
        await withSettings({ password: 'wrong' }).accounts.find('a').catch(String);
      await expect(withSettings({}).accounts.serviceAccount()).rejects.toThrow(
        /blocks the gateway's address.*trusted_proxies/,
      );
    });

    test('maintenance is an outage that says when to try again', async () => {
      sandbox.setMaintenance(true);
      await expect(sources.entities.all()).rejects.toMatchObject({ failure: 'outage', retryAfterMs: 120_000 });
      expect(await sources.server.status()).toMatchObject({ maintenance: true });
    });

    test('the edit limit makes edits wait, and nothing else', async () => {
      const username = newUser();
      sandbox.exhaustEditLimit();
      await expect(sources.accounts.setPassword(username, GOOD_PASSWORD)).rejects.toMatchObject({ failure: 'busy' });
      await expect(sources.accounts.setEnabled(username, false)).resolves.toBeUndefined();
    });

    test('a demand for password confirmation names cause and remedies', async () => {
      sandbox.behaviour.passwordConfirmationRequired = true;
      const refused = { failure: 'credential', message: expect.stringMatching(/confirmation.*real password/) };
      await expect(sources.accounts.setEnabled(newUser(), false)).rejects.toMatchObject(refused);
    });

    test('a creation that fails halfway is a fault, and the account can be found', async () => {
      const username = upstream.unique('half');
      sandbox.behaviour.halfCreateNextUser = true;
      await expect(sources.accounts.create(username, 'Half', [])).rejects.toMatchObject({ failure: 'fault' });
      expect(await sources.accounts.find(username)).toMatchObject({ displayName: username, enabled: true });
    });

    test('without that endpoint, a refused PATCH stays a refusal', async () => {
      const [register, { id }] = [await sources.register(), sandbox.state.organisations.add({ data: {} })];
      sandbox.intercept(({ method }) =>
        method === 'PATCH' ? { when: 'before', status: 403, body: SQL('22001') } : undefined,
      );
      const linking = register.linkOrganisation(id, { entityId: id, owner: newUser() }, null);
      await expect(linking).rejects.toMatchObject({ failure: 'refused', message: expect.stringMatching(/^PATCH/) });
    });

    test('a delete that only says it worked is a fault', async () => {
      const [register, { id }] = [await sources.register(), sandbox.state.organisations.add({ data: {} })];
      sandbox.intercept(({ method }) => (method === 'DELETE' ? { when: 'before', status: 204 } : undefined));
      await expect(register.organisations.delete(id)).rejects.toThrow('still there');
    });

    test('lists lose no row, also when all changed in the same second', async () => {
      const [register, updated] = [await sources.register(), '2090-01-01T00:00:00+00:00'];
      const ids = Array.from({ length: 1005 }, () => sandbox.state.contacts.add({ data: {}, updated }).id).sort();
      const idsOf = (objects: { id: string }[]) => objects.map(({ id }) => id).sort();
      expect(idsOf(await register.contacts.list())).toEqual(ids);
      expect(idsOf((await register.contacts.changedSince('2090-01-01T00:00:00.000Z')).objects)).toEqual(ids);
    });

    test('colleagues are read in one call, and a long list of accounts in pages', async () => {
      const add = (_item: unknown, index: number) => sandbox.state.users.add({ id: `p${index}@many.example` }).id;
      const usernames = Array.from({ length: 6 }, add);
      const found = await sources.accounts.findColleagues([...usernames, 'alone@example.org']);
      expect(found.map(({ username }) => username).sort()).toEqual(usernames);
      expect(sandbox.calls).toHaveLength(1);

      Array.from({ length: 505 }, add);
      const sizes: number[] = [];
      for await (const page of sources.accounts.pages('many.example')) sizes.push(page.length);
      expect(sizes).toEqual([500, 5]);
    });

    test('no list of accounts asks for more than the 500 rows that Nextcloud 35 allows', async () => {
      await sources.accounts.findColleagues(Array.from({ length: 300 }, (_item, index) => `p${index}@large.example`));
      await sources.accounts.findByAddress('anna@large.example', { inDirectories: true });
      const limits = sandbox.calls.flatMap(({ path }) => /details\?.*limit=(\d+)/.exec(path)?.[1] ?? []).map(Number);
      expect(limits.map((limit) => limit <= 500)).toEqual([true, true]);
    });

    test("Nextcloud 29's own record, which lacks enabled, is that of an enabled account", async () => {
      const data = { id: 7, 'display-name': 'Zeven', email: '', groups: [] };
      answer({ status: 200, body: JSON.stringify({ ocs: { meta: { statuscode: 200 }, data } }) });
      const expected = { username: '7', displayName: 'Zeven', email: null, enabled: true };
      expect(await sources.accounts.signIn(credential('admin'))).toMatchObject(expected);
    });

    test('metrics name routes, never the people in them', async () => {
      answer({ status: 500 });
      await sources.accounts.find('anna@example.org').catch(String);
      const text = await sources.metrics.registry.metrics();
      expect(text).toContain('errors_total{route="GET /ocs/v2.php/cloud/users/{username}",failure="fault"} 1');
      expect(text).not.toContain('anna');
    });
  });
});

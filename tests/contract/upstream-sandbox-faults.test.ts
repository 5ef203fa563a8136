import { randomUUID } from 'node:crypto';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import type { Sandbox } from '../../src/sandbox/index.js';
import { describeSandboxOnly } from '../support/upstream/suite.js';
import { OCS, openUpstream, userPath, type ObjectList, type Upstream } from '../support/upstream/upstream.js';

describeSandboxOnly("the sandbox's limits and faults", () => {
  let upstream: Upstream;
  let sandbox: Sandbox;
  beforeEach(async () => {
    upstream = await openUpstream({ profile: '0.2' });
    sandbox = upstream.sandbox!;
  });
  afterEach(() => upstream.close());

  const rename = () => upstream.request('PUT', userPath('admin'), { body: { key: 'displayname', value: 'Beheer' } });
  const addGroup = (groupid: string) => upstream.request('POST', `${OCS}/groups`, { body: { groupid } });

  test('the 51st edit is 429 with an empty body, and other writes go on', async () => {
    for (let count = 0; count < 50; count += 1) expect((await rename()).status).toBe(200);
    expect(await rename()).toMatchObject({ status: 429, text: '' });
    expect((await addGroup('free')).status).toBe(200);

    sandbox.resetLimits();
    expect((await rename()).status).toBe(200);
    sandbox.exhaustEditLimit();
    expect((await rename()).status).toBe(429);
  });

  test('ten failed sign-ins block the forwarded address, or else the caller itself', async () => {
    const signIn = async (password: string, address?: string) => {
      const options = { as: { user: 'admin', password }, headers: { 'x-forwarded-for': address } };
      return (await upstream.request('GET', `${OCS}/user`, options)).status;
    };
    for (let count = 0; count < 10; count += 1) expect(await signIn('wrong', '192.0.2.1')).toBe(401);
    expect(await signIn('admin', '192.0.2.2, 192.0.2.1')).toBe(429);
    expect([await signIn('admin', '192.0.2.2'), await signIn('admin')]).toEqual([200, 200]);

    for (let count = 0; count < 10; count += 1) await signIn('wrong');
    await expect(upstream.listObjects('contact')).rejects.toThrow('429');
  });

  test('maintenance is 503 with Retry-After, and status.php says so', async () => {
    sandbox.setMaintenance(true);
    for (const path of [`${OCS}/user`, upstream.objectsPath('contact')]) {
      const { status, headers } = await upstream.request('GET', path);
      expect([status, headers.get('retry-after')]).toEqual([503, '120']);
    }
    expect((await upstream.request('GET', '/status.php')).body.maintenance).toBe(true);
  });

  test('paging on a tied key loses rows', async () => {
    for (let count = 0; count < 4; count += 1) sandbox.state.organisations.add({ data: { type: 'Gemeente' } });
    const page = async (number: number) => {
      const path = `${upstream.objectsPath('organisation')}?_order[type]=asc&_limit=2&_page=${number}`;
      return (await upstream.request<ObjectList>('GET', path)).body.results.map(({ id }) => id);
    };
    expect(new Set([...(await page(1)), ...(await page(2))]).size).toBeLessThan(4);
  });

  test('on 1.0, saving a contact writes its organisation again, once', async () => {
    const other = await openUpstream({ profile: '1.0' });
    try {
      const { organisations } = other.sandbox!.state;
      const updated = '2020-01-01T00:00:00+00:00';
      const { id } = organisations.add({ data: { naam: 'Bergen' }, updated });
      const contact = await other.createObject('contact', { organisatie: id });
      expect(organisations.get(id)?.updated).not.toBe(updated);

      organisations.update(id, { updated });
      await other.patchObject('contact', contact.id, { functie: 'Architect' });
      expect(organisations.get(id)?.updated).toBe(updated);
    } finally {
      await other.close();
    }
  });

  test('calls are recorded with their user and forwarded address', async () => {
    await upstream.request('GET', `${OCS}/users?limit=1`, { headers: { 'x-forwarded-for': '192.0.2.9' } });
    await upstream.request('GET', '/status.php', { as: null });
    expect(sandbox.calls).toEqual([
      { method: 'GET', path: `${OCS}/users?limit=1`, user: 'admin', forwardedFor: '192.0.2.9' },
      { method: 'GET', path: '/status.php', user: null, forwardedFor: null },
    ]);
  });

  test('a fault comes before or after the effect', async () => {
    sandbox.intercept(() => ({ when: 'before', status: 502, body: 'Bad gateway' }));
    expect(await addGroup('before')).toMatchObject({ status: 502, text: 'Bad gateway' });
    sandbox.intercept(() => ({ when: 'after', drop: true }));
    await expect(addGroup('after')).rejects.toThrow('fetch failed');

    sandbox.intercept(null);
    expect([(await addGroup('before')).status, (await addGroup('after')).status]).toEqual([200, 400]);
  });

  test('a held call waits while others pass', async () => {
    const held = new Promise<() => void>((arrived) => {
      sandbox.intercept(({ body }) => (body.groupid === 'held' ? new Promise<void>(arrived) : undefined));
    });
    const reply = addGroup('held');
    const release = await held;
    expect((await addGroup('free')).status).toBe(200);
    expect(sandbox.state.users.hasGroup('held')).toBe(false);

    release();
    expect((await reply).status).toBe(200);
  });

  test('halfCreateNextUser leaves one bare account behind', async () => {
    sandbox.behaviour.halfCreateNextUser = true;
    await expect(upstream.createUser({ id: 'half', displayName: 'Half', groups: ['a'] })).rejects.toThrow('500');
    expect(await upstream.getUser('half')).toMatchObject({ enabled: true, displayname: 'half', groups: [] });
    await expect(upstream.createUser({ id: 'whole' })).resolves.toMatchObject({ user: 'whole' });
  });

  test('passwordConfirmationRequired stops writes with an app password only', async () => {
    sandbox.behaviour.passwordConfirmationRequired = true;
    expect(await addGroup('a')).toMatchObject({ status: 403, text: expect.stringContaining('Password confirmation') });
    expect(await upstream.getUser('admin')).not.toBeNull();

    const options = { as: { user: 'admin', password: 'admin' }, body: { groupid: 'a' } };
    expect((await upstream.request('POST', `${OCS}/groups`, options)).status).toBe(200);
  });

  test('entityFlagMissing refuses active', async () => {
    sandbox.behaviour.entityFlagMissing = true;
    const { uuid } = await upstream.createEntity(randomUUID());
    await expect(upstream.putEntity(uuid, { active: false })).rejects.toThrow('400');
  });
});

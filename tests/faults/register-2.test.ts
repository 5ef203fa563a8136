/** What only OpenRegister 2.x asks of the gateway: another way to own, a limit on writes, and locks. */
import { afterEach, describe, expect, test } from '@jest/globals';
import { usualOpenRegister } from '../../src/sandbox/openregister/profile.js';
import { AttemptCounter } from '../../src/sandbox/nextcloud/attempt-counter.js';
import { readSettings } from '../../src/server/settings.js';
import { checkUpstream } from '../../src/services/doctor/upstream-checks.js';
import { refusal, soon, useScene, type Scene } from '../scenarios/support/scene.js';
import { environmentFor } from '../support/cli.js';
import { cheapestDatabase, firstSweep } from '../support/resilience.js';
import { runSetup } from '../support/upstream/datasources.js';
import { openUpstream, type Upstream } from '../support/upstream/upstream.js';

const ownershipCheck = async (upstream: Upstream) =>
  (await checkUpstream(readSettings(environmentFor(upstream)))).find(({ name }) => name === 'ownership');

/** The owner and entity of an organisation's object, and then of its contacts. */
async function placesOf(s: Scene, id: string) {
  const objects = [(await s.upstream.getObject('organisation', id))!, ...(await s.contactObjects(id))];
  return objects.map(({ '@self': { owner, organisation } }) => [owner, organisation]);
}

describe('on a register that is set up', () => {
  const s = useScene({ profile: '2.0', database: cheapestDatabase });
  const sandbox = () => s.upstream.sandbox!;
  const lockUntil = (expiration: string) => ({ locked: { user: 'somebody', expiration } });
  afterEach(() => void Object.assign(sandbox().behaviour, usualOpenRegister()));

  test('a registration from outside gets its entity and owner without a failed step', async () => {
    const { email } = s.person('anna');
    const contactpersonen = [{ achternaam: 'Buiten', [s.upstream.properties.email]: email }];
    await firstSweep(s.gateway);
    const { id } = await s.upstream.createObject('organisation', {
      naam: s.upstream.unique('Buiten'),
      contactpersonen,
    });

    await s.sync(id);

    expect(await placesOf(s, id)).toEqual(Array(2).fill([email, id]));
    expect(await s.actions(id)).not.toContain('sync.failed');
  });

  test('a contact that is moved in the register follows to the other entity once that is approved', async () => {
    const bo = s.person('bo');
    const [from, to] = [await s.register({ contactpersonen: [s.person(), bo] }), await s.register()];
    const { id } = from.contacts[1];

    await s.upstream.patchObject('contact', id, { [s.upstream.properties.organisation]: to.id });
    for (const { id } of [from, to]) await s.sync(id);
    for (const { id } of [from, to]) if ((await s.problems(id)).length > 0) await s.approve(id);

    expect((await s.upstream.getObject('contact', id))?.['@self']).toMatchObject({
      owner: bo.email,
      organisation: to.id,
    });
  });

  test('nobody writes the entity through the gateway, and a direct change of it is undone', async () => {
    const [{ id, contacts }, other] = [await s.register(), await s.register()];
    const input = { extra: { entityUuid: other.id } };

    await expect(s.admin.updateOrganisation({ id, input })).rejects.toMatchObject(refusal('INVALID'));
    await expect(s.admin.updateContactpersoon({ id: contacts[0].id, input })).rejects.toMatchObject(refusal('INVALID'));
    await s.upstream.patchObject('organisation', id, input.extra);
    await s.sync(id);

    expect((await placesOf(s, id)).map(([, entity]) => entity)).toEqual([id, id]);
  });

  test('a locked object is named and waited for, however often it is tried, and holds up no deactivation', async () => {
    const bo = s.person('bo');
    const { id } = await s.register({ contactpersonen: [bo] });
    sandbox().state.organisations.update(id, lockUntil('2090-01-01T10:00:00+00:00'));

    await s.admin.setOrganisationStatus({ id, status: 'INACTIEF' });
    expect(await s.enabled(bo.email)).toEqual([false]);
    for (let tries = 0; tries < 7; tries += 1) await s.admin.syncOrganisation({ id });

    const message = expect.stringContaining(`Object ${id} is locked in OpenRegister until 2090-01-01T10:00:00.000Z.`);
    expect((await s.admin.organisation(id))?.sync?.state).toBe('PENDING');
    expect(await s.problems(id)).toMatchObject([{ code: 'UPSTREAM_BUSY', message }]);

    sandbox().state.organisations.update(id, { locked: undefined });
    await s.sync(id);
    expect([await s.storedStatus(id), await s.problems(id)]).toEqual([s.inactive, []]);
  });

  test('an owner does not stay one by locking the object', async () => {
    const bo = s.person('bo');
    const { id, contacts } = await s.register({ contactpersonen: [s.person(), bo] });
    sandbox().state.organisations.update(id, lockUntil('2090-01-01T10:00:00+00:00'));

    await s.admin.transferOwnership({ id, contactpersoonId: contacts[1].id });

    expect(await s.ownerOf(id)).toBe(bo.email);
    sandbox().state.organisations.update(id, { locked: undefined });
    await s.sync(id);
  });

  test('at the limit a registration is one problem and few calls, holds up no deactivation, and ends whole', async () => {
    const [bo, people] = [s.person('bo'), Array.from({ length: 24 }, () => s.person())];
    const other = await s.register({ contactpersonen: [bo] });
    const limit = (sandbox().behaviour.objectWrites = new AttemptCounter(5, 600_000));
    const creates = () =>
      sandbox().calls.filter(({ method, path }) => method === 'POST' && path.includes('/objects/')).length;
    sandbox().calls.length = 0;

    const input = {
      naam: s.upstream.unique('Groot'),
      type: 'GEMEENTE',
      status: 'ACTIEF',
      contactpersonen: people,
    } as const;
    const id = (await s.admin.registerOrganisation({ input })).organisationId!;
    const waiting = { code: 'UPSTREAM_BUSY', message: expect.stringMatching(/^OpenRegister asks to slow down/) };
    await soon(async () => expect(await s.problems(id)).toMatchObject([waiting]));
    expect(creates()).toBeLessThan(people.length);

    limit.exhaust('PATCH admin');
    const { sync } = await s.admin.setOrganisationStatus({ id: other.id, status: 'INACTIEF' });
    expect([sync?.state, await s.enabled(bo.email)]).toEqual(['PENDING', [false]]);

    Object.assign(sandbox().behaviour, usualOpenRegister());
    expect((await s.settled(id, 120_000)).sync).toMatchObject({ state: 'IN_SYNC', problems: [] });
    expect((await placesOf(s, id)).slice(1).sort()).toEqual(people.map(({ email }) => [email, id]).sort());
  });
});

describe('on a catalogue that was there before, and is not set up', () => {
  let old: string;
  const s = useScene({
    profile: '2.0',
    register: 'catalogue',
    database: cheapestDatabase,
    before: async (upstream) => void ({ id: old } = await upstream.createObject('organisation', { naam: 'Oud' })),
  });

  test('doctor fails and the problem names setup, after which a running gateway mends and adopts', async () => {
    const anna = s.person('anna');
    const namesSetup = expect.stringContaining('"orgsync setup"');
    expect(await ownershipCheck(s.upstream)).toMatchObject({ outcome: 'failure', message: namesSetup });
    const { id, sync } = await s.register({ contactpersonen: [anna] });
    expect(sync).toMatchObject({ state: 'DEGRADED', problems: Array(2).fill({ message: namesSetup }) });

    await runSetup(s.upstream);

    expect(await ownershipCheck(s.upstream)).toMatchObject({ outcome: 'ok' });
    expect((await s.admin.syncOrganisation({ id })).sync).toMatchObject({ state: 'IN_SYNC', problems: [] });
    expect(await placesOf(s, id)).toEqual(Array(2).fill([anna.email, id]));
    await s.adopt(old);
    expect(await placesOf(s, old)).toEqual([[s.upstream.user, old]]);
  });
});

describe('doctor and setup', () => {
  let upstream: Upstream;
  afterEach(() => upstream.close());

  test.each([
    ['0.2.13-unstable.80', 'ok'],
    ['1.0.1', 'ok'],
    ['0.2.13-unstable.120', 'failure'],
    ['2.0.0', 'failure'],
  ])('without the ownership routes, %s is %s', async (openregister, outcome) => {
    upstream = await openUpstream({ profile: '1.0' });
    upstream.sandbox!.behaviour.apps = { openregister };
    expect(await ownershipCheck(upstream)).toMatchObject({ outcome });
  });

  test('a property that anybody may write is a warning', async () => {
    upstream = await openUpstream({ profile: '2.0' });
    const { schemas } = upstream.sandbox!.state;
    const properties = { ...schemas.get('organisatie')?.properties, entityUuid: { type: 'string' } };
    schemas.update('organisatie', { properties });
    expect(await ownershipCheck(upstream)).toMatchObject({ outcome: 'warning' });
  });

  test('setup fails where the server has the routes, and drops the setting', async () => {
    upstream = await openUpstream({ profile: '1.0' });
    upstream.sandbox!.intercept(({ path }) =>
      path.endsWith('/ownership/reassign') ? { when: 'before', status: 400, body: '{}' } : undefined,
    );
    await expect(runSetup(upstream)).rejects.toThrow(/does not know x-openregister-organisation.*Upgrade/);
  });
});

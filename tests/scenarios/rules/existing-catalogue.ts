import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { makeEmbeddedDatabase } from '../../support/database/database.js';
import type { SignIn } from '../../support/gateway-users.js';
import type { Upstream } from '../../support/upstream/upstream.js';
import { MANAGER_GROUPS, refusal, type Scene } from '../support/scene.js';
import { spelled } from '../support/spelling.js';

/** An active organisation whose contacts name their own account, somebody else's, and one that is gone. */
export function oldCatalogue() {
  const old = {
    id: '',
    anna: {} as SignIn,
    stranger: '',
    cas: '',
    fill: async (upstream: Upstream) => {
      const { email, roles, organisation } = upstream.properties;
      const anna = upstream.unique('anna@oud.example');
      old.anna = await upstream.createUser({ id: anna, email: anna });
      old.stranger = (await upstream.createUser({ id: upstream.unique('stranger') })).user;
      old.cas = upstream.unique('cas@oud.example');
      const fields = { naam: upstream.unique('Oud'), type: 'Leverancier', status: 'Actief' };
      old.id = (await upstream.createObject('organisation', spelled(upstream, fields))).id;
      for (const [address, username, role] of [
        [old.anna.user, old.anna.user, 'Organisatie-beheerder'],
        [upstream.unique('bo@oud.example'), old.stranger, 'Aanbod-beheerder'],
        [old.cas, upstream.unique('deleted'), 'Aanbod-beheerder'],
      ]) {
        const contact = { achternaam: 'Oud', [email]: address, username, [roles]: [role], [organisation]: old.id };
        await upstream.createObject('contact', contact);
      }
    },
  };
  return old;
}

/** One after another: each looks at all that the gateway writes. */
export function catalogueRules(s: Scene, old: ReturnType<typeof oldCatalogue>): void {
  const organisationsOf = async (as: SignIn) => (await s.client({ as }).viewer())?.organisations.map(({ id }) => id);

  test('leaves an organisation alone until it is adopted, and then takes it as it stands', async () => {
    const { id, anna, stranger, cas } = old;
    await s.admin.sweep();
    // The missing account has been looked up once, and is no news after that.
    expect((await s.admin.sweep({ dryRun: true })).results).toEqual([]);
    expect((await s.admin.organisation(id))?.sync).toMatchObject({
      state: 'DEGRADED',
      problems: [{ code: 'NOT_ADOPTED' }],
    });
    await expect(s.setStatus(id, 'INACTIEF')).rejects.toMatchObject(refusal('CONFLICT'));
    await expect(s.addContact(id, s.person())).rejects.toThrow('orgsync adopt');
    const { steps } = await s.admin.adoptOrganisation({ id, dryRun: true });
    expect(steps).toContainEqual(expect.objectContaining({ kind: 'CREATE_ENTITY' }));
    expect(s.proxy.writes()).toEqual([]);
    expect(await s.mails()).toEqual([]);

    await s.adopt(id);
    expect(await s.members(id)).toEqual([anna.user, cas]);
    expect(await s.ownerOf(id)).toBe(anna.user);
    expect(await s.problems(id)).toMatchObject([{ code: 'UNPROVEN_USERNAME' }]);
    await s.tokenFor(cas);
    expect(await s.mails(anna.user)).toEqual([]);
    expect(await organisationsOf(anna)).toEqual([id]);

    await s.setStatus(id, 'INACTIEF');
    expect(await s.enabled(anna.user, cas, stranger)).toEqual([false, false, true]);
  });

  test('takes a former administrator out of the entity, and at rest its sweep writes nothing', async () => {
    const { user: chief } = await s.upstream.createUser({ id: s.upstream.unique('chief'), groups: ['admin'] });
    const { id } = await s.register({ contactpersonen: [] });
    expect(await s.members(id)).toEqual([chief]);

    await s.upstream.removeFromGroup(chief, 'admin');
    await s.admin.sweep();
    expect(await s.members(id)).toEqual([]);
    expect(await s.enabled(chief)).toEqual([true]);

    const writes = await s.proxy.writesDuring(async () => expect((await s.admin.sweep()).results).toEqual([]));
    expect(writes).toEqual([]);
  });

  test('with its database deleted, makes nothing twice and lets nobody in, until adopting restores service', async () => {
    const [anna, bo] = [s.person('anna'), s.person('bo')];
    const active = await s.register({ contactpersonen: [anna] });
    const waiting = await s.register({ status: 'CONCEPT', contactpersonen: [bo] });
    const as = await s.done(active.id, s.firstSignIn(anna.email));
    await s.gateway.stop();
    await s.writeStatus(waiting.id, 'Actief');
    const folder = join(s.database.settings.DATA_DIR, 'database');
    await rm(folder, { recursive: true });
    // An empty one, without the seconds that a first start takes.
    await makeEmbeddedDatabase(folder);

    const writes = await s.proxy.writesDuring(() => s.gateway.start().then(() => s.admin.sweep()));
    expect(writes).toEqual([]);
    expect(await s.enabled(anna.email, bo.email)).toEqual([true, false]);
    const rename = () => s.client({ as }).updateOrganisation({ id: active.id, input: { beschrijving: 'Terug' } });
    await expect(rename()).rejects.toThrow();

    await s.writeStatus(waiting.id, s.is2026 ? 'Deactief' : 'Concept');
    for (const { id } of [active, waiting]) {
      await s.adopt(id);
      expect(await s.contactObjects(id)).toHaveLength(1);
      expect(await s.problems(id)).toEqual([]);
    }
    await s.done(active.id, rename());
    const described = { [s.upstream.properties.beschrijving]: 'Terug' };
    expect(await s.upstream.getObject('organisation', active.id)).toMatchObject(described);
    await s.setStatus(waiting.id, 'ACTIEF');
    expect(await s.upstream.findUsers(bo.email)).toEqual([bo.email]);
    expect(await s.account(bo.email)).toMatchObject({ enabled: true, groups: MANAGER_GROUPS });
  });
}

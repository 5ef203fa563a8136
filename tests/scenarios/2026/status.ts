import { expect, test } from '@jest/globals';
import { API } from '../../support/upstream/upstream.js';
import { PATIENCE_MS, refusal, type Scene } from '../support/scene.js';

export function statusRules(s: Scene): void {
  const stored = async (id: string) => {
    const { status, registrationStatus, publicationDate } = (await s.upstream.getObject('organisation', id))!;
    return [status, registrationStatus ?? null, publicationDate ? 'published' : 'unpublished'];
  };
  const reported = async (id: string) => {
    const { status, sync } = (await s.admin.organisation(id))!;
    return [status, sync!.state, ...sync!.problems.map(({ code }) => code).filter((code) => code.includes('STATUS'))];
  };
  const write = async (id: string, properties: Record<string, unknown>) => {
    await s.upstream.patchObject('organisation', id, properties);
    await s.sync(id);
  };
  const listedForAnyone = async (id: string) => {
    const url = `${s.upstream.url}${s.upstream.objectsPath('organisation')}?_limit=500`;
    const { results = [] } = await (await fetch(url)).json();
    return results.some((object) => object.id === id);
  };

  test('is written in English words, with its review and its publication', async () => {
    const { id, naam } = await s.register({ status: 'CONCEPT', type: 'GEMEENTE', beschrijving: 'Kort' });
    const object = { name: naam, type: 'Municipality', summary: 'Kort' };
    expect(await s.upstream.getObject('organisation', id)).toMatchObject(object);
    expect(await stored(id)).toEqual(['Draft', 'pending', 'unpublished']);
    expect(await listedForAnyone(id)).toBe(false);

    await s.setStatus(id, 'ACTIEF');
    expect(await stored(id)).toEqual(['Active', 'active', 'published']);
    // The sandbox does not imitate rules with conditions.
    if (!s.upstream.sandbox) expect(await listedForAnyone(id)).toBe(true);

    await s.setStatus(id, 'INACTIEF');
    expect(await stored(id)).toEqual(['Inactive', 'active', 'unpublished']);
    expect(await listedForAnyone(id)).toBe(false);
    expect(await reported(id)).toEqual(['INACTIEF', 'IN_SYNC']);

    await s.setStatus(id, 'ACTIEF');
    expect(await stored(id)).toEqual(['Active', 'active', 'published']);
    expect((await s.admin.organisation(id))?.type).toBe('GEMEENTE');
  });

  test('a draft that is made inactive stays a draft, as rejected, and never passes through active', async () => {
    const anna = s.person('anna');
    const { id } = await s.register({ status: 'CONCEPT', contactpersonen: [anna] });

    const writes = await s.proxy.writesDuring(() => s.setStatus(id, 'INACTIEF'));
    expect(writes.filter((call) => call.includes('/objects/'))).toHaveLength(1);
    expect(await stored(id)).toEqual(['Draft', 'rejected', 'unpublished']);
    expect(await reported(id)).toEqual(['INACTIEF', 'IN_SYNC', 'STATUS_SUBSTITUTED']);
    expect(await s.proxy.writesDuring(() => s.admin.sweep())).toEqual([]);

    await s.setStatus(id, 'ACTIEF');
    expect(await stored(id)).toEqual(['Active', 'active', 'published']);
    expect(await reported(id)).toEqual(['ACTIEF', 'IN_SYNC']);
    await s.tokenFor(anna.email);
  });

  test('an active municipality that becomes a concept again is stored as inactive, so it is not public', async () => {
    const anna = s.person('anna');
    const { id } = await s.register({ type: 'GEMEENTE', contactpersonen: [anna] });
    expect(await stored(id)).toEqual(['Active', 'active', 'published']);

    await s.setStatus(id, 'CONCEPT');
    expect(await stored(id)).toEqual(['Inactive', 'pending', 'unpublished']);
    expect(await reported(id)).toEqual(['CONCEPT', 'IN_SYNC', 'STATUS_SUBSTITUTED']);
    expect([await s.enabled(anna.email), await listedForAnyone(id)]).toEqual([[false], false]);
  });

  test("the catalogue's own approval is held and not public; its rejection is followed", async () => {
    const anna = s.person('anna');
    const { id } = await s.register({ status: 'CONCEPT', contactpersonen: [anna] });

    await write(id, { registrationStatus: 'active', publicationDate: '2026-01-01T00:00:00+00:00' });
    expect(await stored(id)).toEqual(['Draft', 'active', 'unpublished']);
    expect(await s.enabled(anna.email)).toEqual([false]);

    expect(await s.approve(id)).toEqual(['HELD_ACTIVATION']);
    expect(await stored(id)).toEqual(['Active', 'active', 'published']);
    expect(await s.enabled(anna.email)).toEqual([true]);

    await write(id, { registrationStatus: 'rejected' });
    expect(await stored(id)).toEqual(['Inactive', 'rejected', 'unpublished']);
    expect(await s.enabled(anna.email)).toEqual([false]);
  });

  test('a deactivation in the register ends the publication; an active one may end it itself', async () => {
    const { id } = await s.register({ contactpersonen: [] });
    await write(id, { publicationDate: null, depublicationDate: '2026-01-01T00:00:00+00:00' });
    expect(await stored(id)).toEqual(['Active', 'active', 'unpublished']);
    expect((await s.admin.sweep({ dryRun: true })).results).toEqual([]);

    await write(id, { status: 'Inactive', publicationDate: '2999-01-01T00:00:00+00:00' });
    expect(await stored(id)).toEqual(['Inactive', 'active', 'unpublished']);
  });

  test('a draft that was merged is inactive, though the catalogue had approved it', async () => {
    const { id } = await s.register({ status: 'CONCEPT', contactpersonen: [] });
    await write(id, { registrationStatus: 'active', mergedInto: 'another' });
    expect(await reported(id)).toEqual(['INACTIEF', 'IN_SYNC']);
    expect(await s.admin.heldChanges(id)).toEqual([]);
    expect((await s.admin.organisation(id))?.extra).toEqual({ mergedInto: 'another' });
  });

  test('a status that cannot be stored at all governs the accounts, and is reported', async () => {
    const anna = s.person('anna');
    const { id } = await s.register({ contactpersonen: [anna] });
    await withoutLifecycle(s, () => s.upstream.patchObject('organisation', id, { status: 'merged' }));
    await s.sync(id);
    expect([await stored(id), await s.enabled(anna.email)]).toEqual([['merged', 'active', 'unpublished'], [false]]);

    await s.setStatus(id, 'ACTIEF');
    expect(await reported(id)).toEqual(['ACTIEF', 'DEGRADED', 'STATUS_NOT_STORED']);
    expect(await s.enabled(anna.email)).toEqual([true]);

    // A word that the upgrade has not rewritten is in no transition.
    await withoutLifecycle(s, () => s.upstream.patchObject('organisation', id, { status: 'Actief' }));
    await s.sync(id);
    expect(await reported(id)).toEqual(['ACTIEF', 'IN_SYNC']);
    await s.setStatus(id, 'INACTIEF');
    expect(await reported(id)).toEqual(['INACTIEF', 'DEGRADED', 'STATUS_NOT_STORED']);
    expect([await stored(id), await s.enabled(anna.email)]).toEqual([['Actief', 'rejected', 'unpublished'], [false]]);
  });

  test.each(['CONCEPT', 'ACTIEF'] as const)('one that was deleted as %s comes back inactive', async (status) => {
    const { id } = await s.register({ status });
    await s.done(id, s.admin.deleteOrganisation({ id }));
    await s.admin.restoreOrganisation({ id });
    expect(await s.settled(id, PATIENCE_MS)).toMatchObject({ status: 'INACTIEF', sync: { state: 'IN_SYNC' } });
    expect(await stored(id)).toEqual([expect.stringMatching(/Draft|Inactive/), expect.anything(), 'unpublished']);
  });

  test.each(['registrationStatus', 'publicationDate', 'mergedInto'])('no registrant can set %s', async (name) => {
    const input = { naam: 'Slim', type: 'GEMEENTE' as const, extra: { [name]: '2020-01-01T00:00:00+00:00' } };
    await expect(s.client().registerOrganisation({ input })).rejects.toMatchObject(refusal('INVALID'));
  });
}

/** As the catalogue's upgrade does, which writes past OpenRegister. */
async function withoutLifecycle({ upstream }: Scene, work: () => Promise<unknown>): Promise<void> {
  const { results } = (await upstream.request('GET', `${API}/schemas`)).body;
  const { id, configuration, required } = results.find(({ slug }) => slug === upstream.organisationSchema);
  const configure = (given: object) =>
    upstream.request('PATCH', `${API}/schemas/${id}`, {
      body: { configuration: given, required, hardValidation: false },
    });
  await configure({ objectNameField: 'name' });
  await work().finally(() => configure(configuration));
}

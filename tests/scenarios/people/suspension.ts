import { expect, test } from '@jest/globals';
import { makeKey } from '../../support/api-keys.js';
import { outcomeOf } from '../../support/outcomes.js';
import { signInWithForm, viewerWith } from '../../support/session.js';
import { GOOD_PASSWORD } from '../../support/upstream/upstream.js';
import { MANAGER_GROUPS, soon, type Scene } from '../support/scene.js';
import { expectNothingToMend, mailAbout, managed, MANAGER, outsider, subjectsTo } from './cast.js';

export function suspensionRules(s: Scene): void {
  const setSuspended = (organisationId: string, id: string, suspended: boolean, by = s.admin) =>
    s.done(organisationId, by.setContactpersoonSuspended({ id, suspended }));

  test('takes away membership, groups, sign-in, sessions and keys, and lifting it gives back the first three', async () => {
    const anna = s.person('anna', MANAGER);
    const { id, naam, manager, contacts } = await managed(s, { contactpersonen: [anna] });
    const [as, contactId] = [await s.firstSignIn(anna.email), contacts[1].id];
    const [session, key] = [await signInWithForm(s.gateway, as), await makeKey(s, as, { organisationId: id })];
    const [object, { groups }] = [await s.upstream.getObject('contact', contactId), (await s.account(as.user))!];
    expect([await viewerWith(s.gateway, session), await key.works()]).toEqual([as.user, true]);

    for (let i = 0; i < 2; i += 1) await setSuspended(id, contactId, true, manager.client);
    expect(await s.account(as.user)).toMatchObject({ enabled: false, groups: [] });
    expect(await s.members(id)).toEqual([manager.as.user]);
    expect([await viewerWith(s.gateway, session), await key.works()]).toEqual([null, false]);
    expect(await outcomeOf(s.client({ as }).viewer())).toBe('UNAUTHENTICATED');
    expect(await s.upstream.getObject('contact', contactId)).toEqual({
      ...object,
      '@self': expect.objectContaining({ owner: s.upstream.user }),
    });
    expect(await manager.client.contactpersoon(contactId)).toMatchObject({ suspended: true, roles: contacts[1].roles });
    expect(await mailAbout(s, anna.email, `Uw toegang tot ${naam} is opgeschort`)).toContain('Beste anna Jansen,');
    await expectNothingToMend(s, id);

    await setSuspended(id, contactId, false, manager.client);
    expect(await s.account(as.user)).toMatchObject({ enabled: true, groups });
    expect(await s.members(id)).toContain(as.user);
    expect(await s.client({ as }).joinRequests(id)).toEqual([]);
    expect([await viewerWith(s.gateway, session), await key.works()]).toEqual([null, false]);
    expect(await mailAbout(s, anna.email, `U hebt weer toegang tot ${naam}`)).toContain(`als ${as.user}.`);
    expect((await s.actions(id)).filter((action) => /suspended|resumed/.test(action))).toEqual([
      'contact.suspended',
      'contact.resumed',
    ]);
  });

  test('leaves what a second organisation gives, and passes ownership on', async () => {
    const [anna, bo] = [s.person('anna'), s.person('bo', MANAGER)];
    const { id, contacts } = await s.register({ contactpersonen: [anna, s.person('cas'), bo] });
    const as = await s.firstSignIn(anna.email);
    const second = await s.register({ contactpersonen: [s.person(), { ...anna, roles: ['GEBRUIK_RAADPLEGER'] }] });
    const [herself, session] = [s.client({ as }), await signInWithForm(s.gateway, as)];
    const key = await makeKey(s, as, { organisationId: id });

    await setSuspended(id, contacts[0].id, true);
    expect(await s.account(as.user)).toMatchObject({ enabled: true, groups: ['gebruik-raadpleger'] });
    expect(await s.members(id)).not.toContain(as.user);
    expect(await s.members(second.id)).toContain(as.user);
    expect([await viewerWith(s.gateway, session), await key.works()]).toEqual([as.user, false]);
    expect((await herself.viewer())!.organisations).toMatchObject([{ id: second.id }]);
    expect(await herself.organisation(id)).toMatchObject({ contactpersonen: null });
    expect(await outcomeOf(herself.setContactpersoonSuspended({ id: contacts[0].id, suspended: false }))).toBe(
      'NOT_FOUND id',
    );
    expect(await s.ownerOf(id)).toBe(bo.email);
    expect(await outcomeOf(s.admin.transferOwnership({ id, contactpersoonId: contacts[0].id }))).toBe(
      'CONFLICT contactpersoonId',
    );

    await setSuspended(id, contacts[0].id, false);
    expect([await s.ownerOf(id), await key.works()]).toEqual([bo.email, false]);
  });

  test('of the last manager is for administrators, and leaves a foreign account enabled', async () => {
    const { id, manager, contacts } = await managed(s, { contactpersonen: [s.person('nooit', MANAGER)] });
    expect(await outcomeOf(setSuspended(id, contacts[0].id, true, manager.client))).toBe('FORBIDDEN');
    for (const contact of contacts) await setSuspended(id, contact.id, true);
    expect(await s.account(manager.as.user)).toMatchObject({ enabled: true, groups: [] });
    expect([await s.members(id), await s.ownerOf(id)]).toEqual([[], s.upstream.user]);
    await expectNothingToMend(s, id);

    await setSuspended(id, contacts[0].id, false);
    expect(await s.account(manager.as.user)).toMatchObject({ groups: MANAGER_GROUPS });
    expect(await s.ownerOf(id)).toBe(manager.as.user);
  });

  test('of oneself is allowed beside another manager who can sign in', async () => {
    const bo = await outsider(s, 'bo');
    const { id, manager, contacts } = await managed(s, { contactpersonen: [{ ...bo.input, ...MANAGER }] });
    await setSuspended(id, contacts[0].id, true, manager.client);
    expect(await outcomeOf(setSuspended(id, contacts[1].id, true, bo.client))).toBe('FORBIDDEN');
    expect(await s.ownerOf(id)).toBe(bo.as.user);
  });

  test('ends an open invitation without a word, and lifting it sends a new one', async () => {
    const anna = s.person('anna');
    const { id, contacts } = await s.register({ contactpersonen: [s.person('chef'), anna] });
    const [token, contactpersoonId] = [await s.tokenFor(anna.email), contacts[1].id];
    const accept = () => outcomeOf(s.client().acceptInvitation({ token, password: GOOD_PASSWORD }));
    await setSuspended(id, contactpersoonId, true);
    expect(await accept()).toBe('NOT_FOUND token');
    expect(await outcomeOf(s.admin.resendInvitation({ contactpersoonId }))).toBe('CONFLICT contactpersoonId');
    expect(await subjectsTo(s, anna.email)).toHaveLength(1);

    await setSuspended(id, contactpersoonId, false);
    expect(await s.tokenFor(anna.email, 2)).not.toBe(token);
    expect([await accept(), (await subjectsTo(s, anna.email)).length]).toEqual(['NOT_FOUND token', 2]);
  });

  test('outlasts a reactivation, a change of roles, and what is put back in Nextcloud', async () => {
    const anna = s.person('anna');
    const { id, contacts } = await s.register({ contactpersonen: [s.person('chef'), anna] });
    await setSuspended(id, contacts[1].id, true);
    await s.setStatus(id, 'INACTIEF');
    await s.setStatus(id, 'ACTIEF');
    await s.updateContact(id, contacts[1].id, MANAGER);
    expect(await s.account(anna.email)).toMatchObject({ enabled: false, groups: [] });
    expect(await outcomeOf(s.admin.addContactpersoon({ organisationId: id, input: anna }))).toBe('DUPLICATE email');

    await s.upstream.addToGroup(anna.email, 'organisatie-beheerder');
    await s.upstream.join(id, anna.email);
    await s.upstream.setEnabled(anna.email, true);
    await s.admin.sweep();
    await soon(async () => expect(await s.account(anna.email)).toMatchObject({ enabled: false, groups: [] }));
    expect(await s.members(id)).not.toContain(anna.email);
  });
}

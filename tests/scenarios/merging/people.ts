import { expect, test } from '@jest/globals';
import { eventually } from '../../support/harness.js';
import { outcomeOf } from '../../support/outcomes.js';
import { GOOD_PASSWORD } from '../../support/upstream/upstream.js';
import { MANAGER_GROUPS, type Scene } from '../support/scene.js';
import { merges } from './merges.js';

export function mergedPeople(s: Scene): void {
  const { merge, dryRun } = merges(s);
  const contactsOf = async (id: string) => (await s.admin.organisation(id))!.contactpersonen!;

  test('contacts keep their ids, accounts and roles, and an open link stays good', async () => {
    const [anna, bo, cas] = [s.person('anna'), s.person('bo'), s.person('cas')];
    const source = await s.register({ contactpersonen: [anna, bo] });
    const target = await s.register({ contactpersonen: [cas], plaats: 'Bergen' });
    const as = await s.done(source.id, s.firstSignIn(anna.email));
    const token = await s.tokenFor(bo.email);
    const key = await s
      .client({ as })
      .createApiKey({ input: { name: 'Koppeling', access: 'READ', organisationId: source.id } });

    const { steps, gainAccess, sync } = await merge([source.id], target.id);

    expect([sync.state, gainAccess]).toEqual(['IN_SYNC', [anna.email, bo.email]]);
    expect(steps.map(({ description }) => description)).toContain(
      `${target.naam}: ${anna.email} gains ORGANISATIE_BEHEERDER`,
    );
    expect(steps).toContainEqual(expect.objectContaining({ kind: 'REVOKE_KEY', subject: key.apiKey!.id }));
    expect((await contactsOf(target.id)).map(({ id }) => id)).toEqual(
      [...target.contacts, ...source.contacts].map(({ id }) => id),
    );
    expect(await s.admin.organisation(target.id)).toMatchObject({
      naam: target.naam,
      plaats: 'Bergen',
      owner: { username: cas.email },
    });
    expect(await s.upstream.getObject('contact', source.contacts[0].id)).toMatchObject({
      '@self': { organisation: target.id, owner: anna.email },
    });
    expect(await s.account(anna.email)).toMatchObject({ enabled: true, groups: MANAGER_GROUPS });
    expect((await s.client({ as }).viewer())?.organisations).toMatchObject([{ id: target.id }]);
    expect(await s.admin.apiKeys({ organisationId: source.id })).toEqual([]);
    expect(await s.done(target.id, s.client().acceptInvitation({ token, password: GOOD_PASSWORD }))).toMatchObject({
      username: bo.email,
    });
    await eventually(async () => expect((await s.mails(anna.email)).at(-1)?.subject).toContain(source.naam));

    await s.updateContact(target.id, source.contacts[0].id, { achternaam: 'de Wit' });
    expect((await s.account(anna.email))?.displayname).toBe('anna de Wit');
  });

  test('a person in several ends as one contact with all roles, and a suspension on either side wins', async () => {
    const [anna, bo] = [s.person('anna'), s.person('bo')];
    const target = await s.register({ contactpersonen: [s.person(), { ...anna, roles: ['AANBOD_BEHEERDER'] }, bo] });
    const first = await s.register({
      contactpersonen: [s.person(), { ...anna, roles: ['GEBRUIK_BEHEERDER'], functie: 'Inkoper' }, bo],
    });
    const second = await s.register({ contactpersonen: [s.person(), { ...anna, roles: ['GEBRUIK_RAADPLEGER'] }] });
    await s.done(first.id, s.admin.setContactpersoonSuspended({ id: first.contacts[2].id, suspended: true }));

    const { steps } = await merge([first.id, second.id], target.id);

    expect(steps).toContainEqual(expect.objectContaining({ kind: 'SUSPEND_CONTACT', subject: target.contacts[2].id }));
    expect(
      (await contactsOf(target.id)).filter(({ email }) => email === anna.email || email === bo.email),
    ).toMatchObject([
      {
        id: target.contacts[1].id,
        functie: 'Inkoper',
        roles: ['AANBOD_BEHEERDER', 'GEBRUIK_BEHEERDER', 'GEBRUIK_RAADPLEGER'],
      },
      { id: target.contacts[2].id, suspended: true },
    ]);
    expect([await s.contactObjects(first.id), await s.contactObjects(second.id)]).toEqual([[], []]);
    expect(await s.enabled(anna.email, bo.email)).toEqual([true, false]);
  });

  test('somebody whom the source has just added is not left with only the invitation of the target', async () => {
    const anna = s.person('anna');
    await s.register({ contactpersonen: [anna] });
    const [source, target] = [await s.register(), await s.register()];
    const as = await s.done(target.id, s.firstSignIn(target.contacts[0].email));
    await s.done(target.id, s.client({ as }).addContactpersoon({ organisationId: target.id, input: anna }));
    const recover = s.proxy.fail((call) => decodeURIComponent(call).endsWith(`/users/${anna.email}`));
    await s.admin.addContactpersoon({ organisationId: source.id, input: anna });

    const outcome = await outcomeOf(dryRun([source.id], target.id));
    recover();
    expect(outcome).toBe('CONFLICT sourceIds.0');
    await s.sync(source.id);

    expect((await merge([source.id], target.id)).gainAccess).toContain(anna.email);
    expect(await s.members(target.id)).toContain(anna.email);
  });

  test('the dry run names the accounts that an inactive source brings back', async () => {
    const anna = s.person('anna');
    const [source, target] = [await s.register({ contactpersonen: [anna] }), await s.register()];
    await s.setStatus(source.id, 'INACTIEF');

    const { steps } = await dryRun([source.id], target.id);
    expect(steps.filter(({ kind }) => kind === 'ENABLE_ACCOUNT')).toMatchObject([{ subject: anna.email }]);
    expect(await s.enabled(anna.email)).toEqual([false]);

    await merge([source.id], target.id);
    expect(await s.enabled(anna.email)).toEqual([true]);
  });

  test('the people of a source that was never approved only get a link to ask with', async () => {
    const stranger = s.person('vreemde');
    const target = await s.register();
    const input = { naam: target.naam, type: 'LEVERANCIER' as const, contactpersonen: [stranger] };
    const sourceId = (await s.client().registerOrganisation({ input })).organisationId!;
    await s.settled(sourceId);

    expect(await merge([sourceId], target.id)).toMatchObject({ gainAccess: [], sync: { state: 'IN_SYNC' } });

    expect(await contactsOf(target.id)).toHaveLength(1);
    expect(await s.admin.joinRequests(target.id)).toEqual([]);
    expect([await s.enabled(stranger.email), await s.members(target.id)]).toEqual([
      [false],
      [target.contacts[0].email],
    ]);
    expect(await s.members(sourceId)).toEqual([]);
    expect((await s.admin.review(sourceId))?.review?.state).toBe('REJECTED');
    const token = await eventually(
      async () => /\/join\/([\w-]+)/.exec((await s.mails(stranger.email)).at(-1)!.text)![1],
    );
    await s.client().confirmJoinRequest({ token });
    expect(await s.admin.joinRequests(target.id)).toMatchObject([{ email: stranger.email }]);
  });

  test("an address that a manager only typed does not hand one account another's roles", async () => {
    const [anna, mallory] = [s.person('anna'), s.person('mallory')];
    const target = await s.register({ contactpersonen: [anna] });
    const source = await s.register({ contactpersonen: [mallory] });
    const as = await s.done(source.id, s.firstSignIn(mallory.email));
    await s.done(
      source.id,
      s.client({ as }).updateContactpersoon({ id: source.contacts[0].id, input: { email: anna.email } }),
    );

    expect(await outcomeOf(dryRun([source.id], target.id))).toBe('CONFLICT sourceIds.0');
  });
}

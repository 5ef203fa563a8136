import { expect, test } from '@jest/globals';
import { outcomeOf } from '../../support/outcomes.js';
import type { Scene } from '../support/scene.js';
import { mailAbout, managed, MANAGER, outsider, REVIEW_EMAIL, reviewer, subjectsTo } from './cast.js';

export function decidingRules(s: Scene): void {
  const requestOf = (id: string, { email }: { email: string }) => s.provenRequest(id, { achternaam: 'Vrager', email });

  test('approving makes a contact with the default role, and an account with an invitation', async () => {
    const { id, manager } = await managed(s);
    const input = s.person('vera', { functie: 'Adviseur' });
    const requestId = await s.provenRequest(id, input);
    const { contactpersoonId } = await s.done(id, manager.client.approveJoinRequest({ id: requestId }));

    expect(await s.upstream.getObject('contact', contactpersoonId!)).toMatchObject(
      s.spelled({ voornaam: 'vera', email: input.email, functie: 'Adviseur' }),
    );
    expect(await s.account(input.email)).toMatchObject({ enabled: true, groups: ['aanbod-beheerder'] });
    expect(await s.members(id)).toContain(input.email);
    await s.tokenFor(input.email);
    expect(await manager.client.joinRequests(id)).toEqual([]);
    expect(await outcomeOf(manager.client.approveJoinRequest({ id: requestId }))).toBe('NOT_FOUND id');
    expect(await s.events(id, 'join.approved')).toMatchObject([{ actor: manager.as.user, subject: requestId }]);
  });

  test("the request was a managed account's consent, and a foreign one must still sign in to accept", async () => {
    const [known, foreign] = [s.person('anna'), await outsider(s, 'bo')];
    await s.register({ contactpersonen: [s.person('chef'), known] });
    await s.firstSignIn(known.email);
    const { id, manager } = await managed(s);
    for (const asker of [known, foreign])
      await s.done(
        id,
        manager.client.approveJoinRequest({ id: await requestOf(id, asker), roles: ['GEBRUIK_RAADPLEGER'] }),
      );

    expect(await s.members(id)).toEqual([known.email, manager.as.user]);
    expect((await s.account(known.email))!.groups).toEqual(['aanbod-beheerder', 'gebruik-raadpleger']);
    expect((await s.account(foreign.as.user))!.groups).toEqual([]);
    const token = await s.tokenFor(foreign.email);
    expect(await outcomeOf(s.client().acceptInvitation({ token }))).not.toBe('ok');
    await s.done(id, foreign.client.acceptInvitation({ token }));
    expect(await s.members(id)).toContain(foreign.as.user);
    expect((await s.account(foreign.as.user))!.groups).toEqual(['gebruik-raadpleger']);
  });

  test('declining tells the reason, makes nothing, and leaves room to ask again', async () => {
    const { id, naam, manager } = await managed(s);
    const asker = s.person('vera');
    const requestId = await requestOf(id, asker);
    const decline = (reason: string) => outcomeOf(manager.client.declineJoinRequest({ id: requestId, reason }));
    const writes = await s.proxy.writesDuring(async () => {
      expect([await decline('x'.repeat(1_001)), await decline('Onbekend hier')]).toEqual([
        'LIMIT_EXCEEDED reason',
        'ok',
      ]);
      const text = await mailAbout(s, asker.email, `Uw verzoek om toegang tot ${naam} is afgewezen`);
      expect(text).toContain('De reden: Onbekend hier');
    });
    expect([writes, await manager.client.joinRequests(id)]).toEqual([[], []]);
    expect(await requestOf(id, asker)).not.toBe(requestId);
  });

  test('is for reviewers only while no manager can sign in', async () => {
    const [{ client }, chef] = [await reviewer(s), await outsider(s, 'chef')];
    const { id, naam } = await s.register({ contactpersonen: [s.person('nooit')] });
    const first = await requestOf(id, s.person('anna'));
    await mailAbout(s, REVIEW_EMAIL, `Verzoek om toegang tot ${naam}`);
    expect(await client.joinRequests(id)).toMatchObject([{ id: first }]);

    const contactId = await s.addContact(id, { ...chef.input, ...MANAGER });
    expect(await client.joinRequests(id)).toBeNull();
    expect(await outcomeOf(client.approveJoinRequest({ id: first }))).toBe('FORBIDDEN');
    await s.done(id, s.admin.setContactpersoonSuspended({ id: contactId, suspended: true }));
    expect(await chef.client.joinRequests(id)).toBeNull();
    expect(await outcomeOf(client.declineJoinRequest({ id: first }))).toBe('ok');
  });

  test('lets a supplier claim an entry that somebody else made', async () => {
    const [{ client }, { id }, asker] = [await reviewer(s), await s.register({ contactpersonen: [] }), s.person()];
    const { contactpersoonId } = await s.done(id, client.approveJoinRequest({ id: await requestOf(id, asker) }));
    expect((await s.admin.contactpersoon(contactpersoonId!))!.roles).toContain('ORGANISATIE_BEHEERDER');
    expect(await s.ownerOf(id)).toBe(asker.email);
  });

  test("is never one's own to do", async () => {
    const [{ id }, asker] = [await s.register(), await reviewer(s)];
    const requestId = await requestOf(id, asker);
    expect(await outcomeOf(asker.client.approveJoinRequest({ id: requestId }))).toBe('FORBIDDEN');
    expect(await outcomeOf(asker.client.declineJoinRequest({ id: requestId }))).toBe('FORBIDDEN');
    expect(await s.admin.joinRequests(id)).toMatchObject([{ id: requestId }]);
  });

  test('gives a catalogue-wide role only by an administrator', async () => {
    const [{ id, manager }, asker] = [await managed(s), s.person()];
    const wide = { id: await requestOf(id, asker), roles: ['VNG_RAADPLEGER' as const] };
    expect(await outcomeOf(manager.client.approveJoinRequest(wide))).toBe('FORBIDDEN');
    await s.done(id, s.admin.approveJoinRequest(wide));
    expect((await s.account(asker.email))!.groups).toEqual(['vng-raadpleger']);
  });

  test('is no way back for somebody who has since been added and suspended', async () => {
    const [{ id, manager }, asker] = [await managed(s), s.person()];
    const requestId = await requestOf(id, asker);
    await s.done(id, s.admin.setContactpersoonSuspended({ id: await s.addContact(id, asker), suspended: true }));
    expect(await manager.client.joinRequests(id)).toEqual([]);
    expect(await outcomeOf(manager.client.approveJoinRequest({ id: requestId }))).toBe('NOT_FOUND id');
    expect(await s.enabled(asker.email)).toEqual([false]);
  });

  test('waits while the organisation is not active', async () => {
    const [{ id }, asker] = [await s.register(), s.person()];
    const requestId = await requestOf(id, asker);
    await s.setStatus(id, 'INACTIEF');
    expect(await outcomeOf(s.admin.approveJoinRequest({ id: requestId }))).toBe('CONFLICT id');
    expect([await s.account(asker.email), await subjectsTo(s, asker.email)]).toEqual([null, [expect.any(String)]]);
    await s.setStatus(id, 'ACTIEF');
    expect(await outcomeOf(s.done(id, s.admin.approveJoinRequest({ id: requestId })))).toBe('ok');
  });
}

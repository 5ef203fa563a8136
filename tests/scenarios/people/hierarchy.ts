import { expect, test } from '@jest/globals';
import { collect, outcomeOf } from '../../support/outcomes.js';
import { soon, type Scene } from '../support/scene.js';
import { backdate, daysAgo, expectNothingToMend, managed, MANAGER, outsider, withSettings } from './cast.js';

export function hierarchyRules(s: Scene): void {
  const managersIn = async (id: string) =>
    (await s.admin.organisation(id))!.contactpersonen!.map(({ manager }) => manager?.id ?? null);
  const inNextcloud = (...usernames: string[]) =>
    Promise.all(
      usernames.map(async (name) => ((await s.upstream.getUser(name)) as { manager?: string }).manager || null),
    );

  test('has the owner as the manager of the others, and leaves Nextcloud out of it', async () => {
    const bo = s.person('bo');
    const { id, contacts } = await s.register({ contactpersonen: [s.person('anna'), bo, s.person('cas')] });
    const [first, second] = contacts.map((contact) => contact.id);
    expect(await managersIn(id)).toEqual([null, first, first]);
    await s.done(id, s.admin.transferOwnership({ id, contactpersoonId: second }));
    expect(await managersIn(id)).toEqual([second, null, second]);
    expect(await inNextcloud(...contacts.map(({ email }) => email!))).toEqual([null, null, null]);
  });

  test('with SYNC_MANAGER, is followed by managed accounts, from the contact that each was made for', async () => {
    const [anna, bo, cas, foreign] = [
      s.person('anna'),
      s.person('bo', MANAGER),
      s.person('cas'),
      await outsider(s, 'dirk'),
    ];
    const { id, contacts } = await s.register({ contactpersonen: [anna, bo] });
    await withSettings(s, { SYNC_MANAGER: 'true' }, async () => {
      const expectManagers = (...managers: (string | null)[]) =>
        soon(async () =>
          expect(await inNextcloud(anna.email, bo.email, cas.email, foreign.as.user)).toEqual([...managers, null]),
        );
      for (const input of [cas, foreign.input]) await s.addContact(id, input);
      const second = await s.register({ contactpersonen: [s.person('eva'), cas] });
      await expectManagers(null, anna.email, anna.email);

      await s.done(id, s.admin.setContactpersoonSuspended({ id: contacts[0].id, suspended: true }));
      await expectManagers(bo.email, null, bo.email);
      await expectNothingToMend(s, id, second.id);
    });
  });
}

export function accessReviewRules(s: Scene): void {
  const due = async (organisationId: string, accessReviewDue = true) =>
    (await collect(s.admin.contactpersonen({ filter: { organisationId, accessReviewDue } }))).map(({ id }) => id);

  test('falls due 365 days after the last confirmation, which nobody gives for themself, and ends nothing', async () => {
    const { id, manager, contacts } = await managed(s, { contactpersonen: [s.person('anna'), s.person('bo')] });
    const [own, anna, bo] = contacts.map((contact) => contact.id);
    const confirm = (contactpersoonId: string, by = manager.client) =>
      outcomeOf(by.confirmAccess({ contactpersoonId }));
    expect([await due(id), contacts[1].accessReviewedAt]).toEqual([[], null]);

    await backdate(s, id, (record) => {
      for (const contact of record.contacts) contact.accessReviewedAt = daysAgo(contact.id === bo ? 364.9 : 365.1);
    });
    await soon(async () => expect((await due(id)).sort()).toEqual([own, anna].sort()));
    expect(await due(id, false)).toEqual([bo]);
    await expectNothingToMend(s, id);
    expect(await s.members(id)).toHaveLength(3);

    expect([await confirm(own), await confirm(anna)]).toEqual(['FORBIDDEN', 'ok']);
    expect(await due(id)).toEqual([own]);
    expect([await confirm(own, s.admin), await due(id)]).toEqual(['ok', []]);
    expect(await s.events(id, 'contact.confirmed')).toMatchObject([
      { actor: manager.as.user, subject: anna },
      { actor: s.upstream.user, subject: own },
    ]);
  });

  test('counts from the day that a contact was added, for as long as ACCESS_REVIEW_DAYS says', async () => {
    const { id, contacts } = await s.register();
    expect(await due(id)).toEqual([]);
    await withSettings(s, { ACCESS_REVIEW_DAYS: '0' }, async () => expect(await due(id)).toEqual([contacts[0].id]));
  });
}

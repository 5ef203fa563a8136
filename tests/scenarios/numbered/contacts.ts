import { expect, test } from '@jest/globals';
import { MANAGER_GROUPS, PATIENCE_MS, refusal, soon, type Scene } from '../support/scene.js';

export function contactScenarios(s: Scene): void {
  /** Each contact has an object that is listed, linked and its own, and an account that is a member. */
  async function expectLinked(id: string, addresses: string[]): Promise<void> {
    const objects = await s.contactObjects(id);
    expect(objects.map(({ username }) => username).sort()).toEqual(addresses.toSorted());
    for (const { username, ...object } of objects) {
      const self = { owner: username, organisation: id };
      expect(object).toMatchObject({ [s.upstream.properties.email]: username, '@self': self });
    }
    const listed = (await s.upstream.getObject('organisation', id))?.contactpersonen as (string | { id: string })[];
    const listedIds = listed.map((each) => (typeof each === 'string' ? each : each.id));
    expect(listedIds.sort()).toEqual(objects.map((object) => object.id).sort());
    expect(await s.members(id)).toEqual(addresses.toSorted());
  }

  test.concurrent.each([
    ['ACTIEF', true],
    ['INACTIEF', false],
  ] as const)('5: a contact added to an %s organisation is a member, in its groups', async (status, enabled) => {
    const { id } = await s.register({ status, contactpersonen: [] });
    const bo = s.person('bo', { roles: ['GEBRUIK_RAADPLEGER'] });

    await s.addContact(id, bo);

    const groups = ['gebruik-raadpleger', 'organisatie-beheerder'];
    expect(await s.account(bo.email)).toMatchObject({ enabled, groups });
    await expectLinked(id, [bo.email]);
  });

  test.concurrent("6: the account follows a contact's name and roles, and stays a member", async () => {
    const anna = s.person('anna');
    const { id, contacts } = await s.register({ contactpersonen: [anna] });
    const ownGroup = s.upstream.unique('koor');
    await s.upstream.addToGroup(anna.email, ownGroup);

    await s.updateContact(id, contacts[0].id, {
      tussenvoegsel: 'de',
      achternaam: 'Wit',
      roles: ['ORGANISATIE_BEHEERDER', 'GEBRUIK_RAADPLEGER'],
    });

    const groups = ['gebruik-raadpleger', ownGroup, 'organisatie-beheerder'];
    expect(await s.account(anna.email)).toMatchObject({ displayname: 'anna de Wit', groups });
    const roles = { [s.upstream.properties.roles]: ['Organisatie-beheerder', 'Gebruik-raadpleger'] };
    expect(await s.contactObjects(id)).toMatchObject([{ achternaam: 'Wit', ...roles }]);
    expect(await s.members(id)).toEqual([anna.email]);
  });

  test.concurrent('9: unusual addresses and names give valid, distinct and stable usernames', async () => {
    const { tag } = s.upstream;
    const long = `${tag}.${'x'.repeat(54)}`;
    const people = [
      { email: `${tag}.Jan+Werk@Voorbeeld.example`, achternaam: "'t Hart" },
      { email: `${tag}.jan_werk@voorbeeld.example`, achternaam: '李' },
      { email: `${tag}.zoë@voorbeeld.example`, voornaam: 'Zoë', achternaam: 'Çelik' },
      { email: `${long}@een.example`, achternaam: 'Lang'.repeat(20) },
      { email: `${long}@twee.example`, achternaam: '<b>Vet</b>' },
    ];
    const { id, contacts, sync } = await s.register({ contactpersonen: people });
    const stored = async () => {
      const objects = await s.contactObjects(id);
      return contacts.map((contact) => String(objects.find((object) => object.id === contact.id)?.username));
    };

    const usernames = await stored();
    expect(sync?.problems).toEqual([]);
    expect(new Set(usernames).size).toBe(people.length);
    for (const username of usernames) expect(username).toMatch(/^[a-z0-9._@-]{1,64}$/);
    const names = await Promise.all(usernames.map(async (username) => (await s.account(username))?.displayname));
    expect(names).toEqual(["'t Hart", '李', 'Zoë Çelik', 'Lang'.repeat(16), '<b>Vet</b>']);

    await s.sync(id);
    expect(await stored()).toEqual(usernames);
    expect(await s.members(id)).toEqual(usernames.toSorted());
  });

  test.concurrent('12: each nested contact is a linked object with an account', async () => {
    const [anna, bo] = [s.person('anna'), s.person('bo')];
    const { id } = await s.register({ contactpersonen: [anna, bo] });

    await expectLinked(id, [anna.email, bo.email]);
    expect(await s.account(anna.email)).toMatchObject({ enabled: true, groups: MANAGER_GROUPS });
    expect(await s.account(bo.email)).toMatchObject({ enabled: true, groups: ['aanbod-beheerder'] });
    expect(await s.ownerOf(id)).toBe(anna.email);
  });

  test.concurrent('13: nested and separately added contacts are treated alike', async () => {
    const [anna, bo] = [s.person('anna'), s.person('bo')];
    const { id } = await s.register({ contactpersonen: [anna] });
    await s.addContact(id, bo);
    expect(await s.enabled(anna.email, bo.email)).toEqual([true, true]);

    await s.setStatus(id, 'INACTIEF');

    await expectLinked(id, [anna.email, bo.email]);
    expect(await s.enabled(anna.email, bo.email)).toEqual([false, false]);
  });

  test.concurrent("16: a person keeps one account, with only their active organisations' rights", async () => {
    const anna = s.person('anna');
    const supplier = await s.register({ contactpersonen: [anna] });
    const town = await s.register({
      type: 'GEMEENTE',
      contactpersonen: [{ ...anna, email: anna.email.toUpperCase() }],
    });
    const as = await s.firstSignIn(anna.email);
    const all = ['aanbod-beheerder', 'gebruik-beheerder', 'organisatie-beheerder'];
    expect(await s.upstream.findUsers(anna.email)).toEqual([anna.email]);
    expect(await s.account(anna.email)).toMatchObject({ groups: all });

    await s.setStatus(supplier.id, 'INACTIEF');
    expect(await s.account(anna.email)).toMatchObject({ enabled: true, groups: all.slice(1) });
    expect((await s.client({ as }).viewer())?.organisations).toMatchObject([{ id: town.id }]);

    await s.setStatus(town.id, 'INACTIEF');
    expect(await s.account(anna.email)).toMatchObject({ enabled: false, groups: all });
  });

  test.concurrent("17: registering with an existing account's address leaves that account untouched", async () => {
    const anna = s.person('anna');
    await s.register({ contactpersonen: [anna] });
    const before = await s.account(anna.email);
    const contactpersonen = [{ ...anna, achternaam: 'Anders' }];
    const input = { naam: s.upstream.unique('Ander'), type: 'GEMEENTE' as const, contactpersonen };

    const id = (await s.client().registerOrganisation({ input })).organisationId!;
    await s.settled(id, PATIENCE_MS);
    expect(await s.account(anna.email)).toEqual(before);
    await s.setStatus(id, 'ACTIEF');

    expect(await s.account(anna.email)).toEqual(before);
    expect(await s.upstream.findUsers(anna.email)).toEqual([anna.email]);
    expect(await s.members(id)).toEqual([]);
    expect(await s.ownerOf(id)).toBe(s.upstream.user);
  });

  test.concurrent('19: ten contacts added at once during a deactivation are all members, and disabled', async () => {
    const { id } = await s.register({ contactpersonen: [] });
    const people = Array.from({ length: 10 }, () => s.person());
    const usernames = people.map(({ email }) => email);
    const add = (input: (typeof people)[number]) => s.admin.addContactpersoon({ organisationId: id, input });

    const early = people.slice(0, 5).map(add);
    const deactivation = s.admin.setOrganisationStatus({ id, status: 'INACTIEF' });
    await s.done(id, Promise.all([...early, deactivation, ...people.slice(5).map(add)]));

    await expectLinked(id, usernames);
    expect(await s.enabled(...usernames)).toEqual(usernames.map(() => false));
  });

  test.concurrent('19: one contact added twice at once is one contact with one account', async () => {
    const { id } = await s.register({ contactpersonen: [] });
    const bo = s.person('bo');

    const outcomes = await Promise.allSettled([s.addContact(id, bo), s.addContact(id, bo)]);

    expect(outcomes.filter(({ status }) => status === 'rejected')).toMatchObject([{ reason: refusal('DUPLICATE') }]);
    await expectLinked(id, [bo.email]);
    expect(await s.upstream.findUsers(bo.email)).toEqual([bo.email]);
  });

  // OpenRegister 1.0.1 refuses the entity's flag in that same pass, which must not end the sync.
  test('19: a contact added with a deactivation, while another is looked up, gets an account too', async () => {
    const { id } = await s.register({ contactpersonen: [] });
    const [anna, bo] = [s.person('anna'), s.person('bo')];
    let meanwhile;
    s.proxy.beforeAnswer = async (call) => {
      if (!decodeURIComponent(call).includes(`search=${anna.email}`)) return;
      s.proxy.beforeAnswer = null;
      meanwhile = Promise.all([s.addContact(id, bo), s.setStatus(id, 'INACTIEF')]);
      await soon(async () =>
        expect(await s.admin.organisation(id)).toMatchObject({ status: 'INACTIEF', contactpersonen: [anna, bo] }),
      );
    };

    await s.addContact(id, anna);
    await meanwhile;

    await expectLinked(id, [anna.email, bo.email]);
    expect(await s.enabled(anna.email, bo.email)).toEqual([false, false]);
  });

  // Alone, since an administrator joins every entity.
  test('10: administrators are members and stay enabled, also one who is a contact', async () => {
    const [anna, bo] = [s.person('anna'), s.person('bo')];
    const { id } = await s.register({ contactpersonen: [anna, bo] });
    const { user: chief } = await s.upstream.createUser({ id: s.upstream.unique('chief'), groups: ['admin'] });
    await s.upstream.addToGroup(anna.email, 'admin');
    try {
      await s.setStatus(id, 'INACTIEF');

      expect(await s.enabled(anna.email, bo.email, chief)).toEqual([true, false, true]);
      expect(await s.account(anna.email)).toMatchObject({ groups: [...MANAGER_GROUPS, 'admin'].sort() });
      expect(await s.members(id)).toEqual([anna.email, bo.email, chief]);
      expect(await s.contactObjects(id)).toHaveLength(2);
    } finally {
      await Promise.all([anna.email, chief].map((username) => s.upstream.removeFromGroup(username, 'admin')));
    }
  });
}

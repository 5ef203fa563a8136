import { randomUUID } from 'node:crypto';
import { afterAll, expect, jest, test } from '@jest/globals';
import { visitInvitation } from '../../support/invitation-page.js';
import { GOOD_PASSWORD, type Upstream } from '../../support/upstream/upstream.js';
import { openDirectory, type Directory } from '../support/directory.js';
import { MANAGER_GROUPS, soon, useScene } from '../support/scene.js';
import { AGENT, type DirectoryPerson } from '../support/slapd.js';
import { doctorOn } from './doctor.js';

const NAMES = ['anna', 'bo', 'cas', 'dirk', 'old'] as const;

/** One after another. The configuration of `staff` starts with the defaults, and that of `board` is right. */
export function directoryRules(): void {
  let directory: Directory;
  let people: Record<(typeof NAMES)[number], DirectoryPerson>;
  const organisations = { old: '', anna: '' };

  async function before(upstream: Upstream): Promise<void> {
    const entries = NAMES.map((name) => {
      const mail = [`${name}@ldap.example`, `${name}.alias@ldap.example`].map(upstream.unique);
      return [name, { uuid: randomUUID(), uid: upstream.unique(name), mail, unit: name === 'old' ? 'board' : 'staff' }];
    });
    people = Object.fromEntries(entries);
    directory = await openDirectory(upstream, Object.values(people));
    await directory.set(directory.ids.board, 'ldapEmailAttribute', 'mail');
    await directory.set(directory.ids.board, 'ldapAttributesForUserSearch', 'mail');

    const { status, email, organisation } = upstream.properties;
    const { uuid, mail } = people.old;
    expect(await upstream.findUsers(mail[0])).toEqual([uuid]);
    const fields = { naam: upstream.unique('Oud'), type: 'Leverancier', [status]: 'Actief' };
    const { id } = await upstream.createObject('organisation', fields);
    await upstream.createObject('contact', { achternaam: 'Oud', [email]: mail[0], username: uuid, [organisation]: id });
    organisations.old = id;
  }
  const s = useScene({ profile: '1.0', before });
  afterAll(() => directory?.close());

  const contact = (email: string) => s.person('collega', { email });
  const signInOf = ({ uid }: DirectoryPerson) => ({ user: uid, password: GOOD_PASSWORD });
  const membersOf = async (id: string) => (await s.upstream.getEntity(id))?.users;
  const setStaff = (key: string, value: string) => directory.set(directory.ids.staff, key, value);

  /** Registers somebody for whom no account can be made now, and gives the problem's message too. */
  async function registerInVain(email: string) {
    const input = { naam: s.upstream.unique('Wacht'), type: 'LEVERANCIER', status: 'ACTIEF' } as const;
    const registered = await s.admin.registerOrganisation({ input: { ...input, contactpersonen: [contact(email)] } });
    const id = registered.organisationId!;
    await soon(async () => expect(await s.problems(id)).toMatchObject([{ code: 'UPSTREAM_FAILED' }]));
    expect(await s.account(email)).toBeNull();
    return { id, message: (await s.problems(id))[0].message };
  }

  async function invitationFor(id: string, email: string): Promise<string> {
    await s.sync(id);
    expect(await s.account(email)).toBeNull();
    return s.tokenFor(email);
  }

  async function expectToJoin(id: string, email: string, person: DirectoryPerson): Promise<void> {
    const token = await invitationFor(id, email);
    await s.done(id, s.client({ as: signInOf(person) }).acceptInvitation({ token }));
    expect(await membersOf(id)).toContain(person.uuid);
  }

  test('makes no account until addresses are searched, and then invites the one from the directory', async () => {
    const { anna, bo } = people;
    // Nextcloud meets her before it reads addresses, and remembers that her address finds nobody.
    expect(await s.upstream.findUsers('Collega')).toContain(anna.uuid);
    await s.upstream.request('GET', `/ocs/v2.php/cloud/users/details?limit=500&offset=0&search=${anna.mail[0]}`);

    const { id, message } = await registerInVain(anna.mail[0]);
    const remedies = [...message.matchAll(/"occ ldap:set-config (\w+) (\w+) '?([\w;]+)'?"/g)];
    expect(remedies.map(([, ...words]) => words)).toEqual([
      [directory.ids.staff, 'ldapEmailAttribute', 'mail'],
      [directory.ids.staff, 'ldapAttributesForUserSearch', 'displayName;mail'],
    ]);
    expect(await doctorOn(s, 'directory')).toMatch(/^failure: .*ldapEmailAttribute.*ldapAttributesForUserSearch/);
    for (const [, configuration, key, value] of remedies) await directory.set(configuration, key, value);
    expect(await doctorOn(s, 'directory')).toMatch(/^ok: People in LDAP/);

    const token = await invitationFor(id, anna.mail[0]);
    const send = async (login: string) =>
      (await visitInvitation(s.gateway, token, { login, current: GOOD_PASSWORD })).outcome;
    expect((await visitInvitation(s.gateway, token)).html).not.toContain(anna.uuid);
    expect(await send('')).toBe('400 Error: Enter your login name');
    expect(await send(bo.uid)).toBe('403 Error: This is another account');
    expect(await membersOf(id)).not.toContain(anna.uuid);

    expect(await s.done(id, send(anna.uid))).toBe('200 You have accepted the invitation');
    expect(await membersOf(id)).toContain(anna.uuid);
    expect(await s.account(anna.uuid)).toMatchObject({ groups: MANAGER_GROUPS });
    const viewer = await s.client({ as: signInOf(anna) }).viewer();
    expect(viewer).toMatchObject({ username: anna.uuid, managed: false, organisations: [{ id }] });
    organisations.anna = id;
  });

  test('finds a person by their second address, and makes an account for somebody who is not there', async () => {
    const { dirk, old } = people;
    const outsider = s.person('eva');
    // The search for this one brings somebody whose address starts with it.
    const shorter = old.mail[0].slice(0, -2);
    const { id } = await s.register({ contactpersonen: [contact(dirk.mail[1]), outsider, contact(shorter)] });
    await expectToJoin(id, dirk.mail[1], dirk);
    expect(await s.enabled(outsider.email, shorter)).toEqual([true, true]);
  });

  test('takes a directory that refuses Nextcloud, or is down, neither for empty nor for deleted accounts', async () => {
    const { anna, cas } = people;
    await setStaff('ldapAgentPassword', 'expired');
    const { id, message } = await registerInVain(cas.mail[0]);
    expect(message).toContain(`"occ ldap:test-config ${directory.ids.staff}"`);
    expect(await doctorOn(s, 'directory')).toMatch(/^failure: .*ldapAgentPassword/);

    await directory.setRunning(false);
    await setStaff('ldapAgentPassword', AGENT.password);
    // A real Nextcloud may now fail the administrator's own sign-in too.
    await Promise.allSettled([id, organisations.anna].map((each) => s.admin.syncOrganisation({ id: each })));
    await directory.setRunning(true);

    await expectToJoin(id, cas.mail[0], cas);
    await s.sync(organisations.anna);
    expect(await s.problems(organisations.anna)).toEqual([]);
    expect(await membersOf(organisations.anna)).toContain(anna.uuid);
  });

  test('keeps the accounts of a directory that is switched off for a while', async () => {
    const id = organisations.anna;
    await setStaff('ldapConfigurationActive', '0');
    expect(await s.account(people.anna.uuid)).toBeNull();
    await s.admin.syncOrganisation({ id });
    const message = expect.stringContaining(`${directory.ids.staff} ldapConfigurationActive 1`);
    await soon(async () => expect(await s.problems(id)).toMatchObject([{ message, subject: people.anna.uuid }]));

    await setStaff('ldapConfigurationActive', '1');
    await s.sync(id);
    expect(await s.problems(id)).toEqual([]);
    expect(await membersOf(id)).toContain(people.anna.uuid);
  });

  test('tries a refused login name again after ten minutes', async () => {
    const { bo } = people;
    const client = s.client({ as: signInOf(bo) });
    await s.upstream.setEnabled(bo.uuid, false);
    const later = jest.spyOn(Date, 'now');
    const inMinutes = (minutes: number) => later.mockImplementation(() => new Date().getTime() + minutes * 60_000);
    try {
      // From a minute on, since the gateway saw this password work and trusts that for a short while.
      for (const minutes of [1, 2]) {
        inMinutes(minutes);
        await expect(client.viewer()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
      }
      await s.upstream.setEnabled(bo.uuid, true);
      inMinutes(13);
      expect(await client.viewer()).toMatchObject({ username: bo.uuid });
    } finally {
      later.mockRestore();
    }
  });

  test('never disables or edits such an account, whether invited or adopted', async () => {
    await s.adopt(organisations.old);
    expect(await membersOf(organisations.old)).toContain(people.old.uuid);

    const writes = await s.proxy.writesDuring(async () => {
      for (const id of Object.values(organisations)) {
        const [{ id: contactId }] = (await s.admin.organisation(id))!.contactpersonen!;
        await s.updateContact(id, contactId, { achternaam: 'Anders' });
        await s.setStatus(id, 'INACTIEF');
      }
    });
    expect(writes.filter((call) => call.startsWith('PUT /ocs/v2.php/cloud/users'))).toEqual([]);
    for (const { uuid } of [people.anna, people.old])
      expect(await s.account(uuid)).toMatchObject({ enabled: true, displayname: 'Collega', groups: [] });
  });
}

import { beforeAll, describe, expect, test } from '@jest/globals';
import type { OrgsyncClient } from '../../src/client/index.js';
import type { SignIn } from '../support/gateway-users.js';
import { useHarness, type Harness } from '../support/harness.js';
import { collect, outcomeOf } from '../support/outcomes.js';

type Registered = Awaited<ReturnType<Harness['register']>>;

const harness = useHarness({ settings: { REVIEWER_GROUP: 'reviewers' } });
const INSIDE = 'extra owner { username } contactpersonen { id } users { username } sync { state } entity { name }';
const NOTHING_INSIDE = { extra: null, owner: null, contactpersonen: null, users: null, sync: null, entity: null };

let ours: Registered, theirs: Registered, concept: Registered;
const callers = {} as Record<'manager' | 'member' | 'outsider' | 'reviewer' | 'groupie', SignIn>;
const clientOf = (name: string) =>
  name === 'admin' ? harness.admin : harness.client({ as: callers[name as keyof typeof callers] });

beforeAll(async () => {
  const { person, register, firstSignIn, upstream } = harness;
  ours = await register({ contactpersonen: [person('manager'), person('member'), person('colleague')] });
  theirs = await register({ contactpersonen: [person('outsider')] });
  concept = await register({ status: 'CONCEPT' });
  [callers.manager, callers.member, callers.outsider] = await Promise.all(
    [ours.contacts[0], ours.contacts[1], theirs.contacts[0]].map(({ email }) => firstSignIn(email!)),
  );
  callers.reviewer = await upstream.createUser({ id: 'reviewer', groups: ['reviewers'] });
  callers.groupie = await upstream.createUser({ id: 'groupie', groups: ['organisatie-beheerder', 'vng-raadpleger'] });
  await upstream.join(ours.id, 'groupie');
  await upstream.addToGroup(callers.member.user, 'bridge-club');
  await harness.admin.syncOrganisation({ id: ours.id });
});

describe('reading', () => {
  test.each(['anonymous', 'outsider', 'groupie'])('%s sees only the public side, on every path', async (name) => {
    const [contact] = ours.contacts;
    const { data, errors } = await harness.graphql(
      `query ($id: ID!, $concept: ID!, $contact: ID!, $username: String!) {
        organisation(id: $id) { naam ${INSIDE} }
        concept: organisation(id: $concept) { id }
        concepts: organisations(filter: { status: [CONCEPT] }) { totalCount }
        degraded: organisations(filter: { syncState: [DEGRADED] }) { totalCount }
        contactpersoon(id: $contact) { id }
        byOrganisation: contactpersonen(filter: { organisationId: $id }) { totalCount nodes { id } }
        byName: contactpersonen(filter: { search: "manager" }) { totalCount nodes { id } }
        user(username: $username) { username }
        auditEvents(organisationId: $id) { nodes { id } }
      }`,
      { id: ours.id, concept: concept.id, contact: contact.id, username: contact.user!.username },
      { as: callers[name as 'outsider'] },
    );
    expect(errors).toBeUndefined();
    expect(data).toEqual({
      organisation: { naam: ours.naam, ...NOTHING_INSIDE },
      concept: null,
      concepts: { totalCount: 0 },
      degraded: { totalCount: 0 },
      contactpersoon: null,
      byOrganisation: { totalCount: 0, nodes: [] },
      byName: { totalCount: 0, nodes: [] },
      user: null,
      auditEvents: { nodes: [] },
    });
  });

  test('a contact sees their organisation and its people, but no administrator and no audit event', async () => {
    const member = clientOf('member');
    const organisation = await member.organisation(ours.id);
    expect(organisation?.contactpersonen).toHaveLength(3);
    expect(organisation?.users?.map(({ username }) => username)).not.toContain('admin');
    expect(await member.user('admin')).toBeNull();
    expect(await member.user(callers.manager.user.toUpperCase())).toMatchObject({ username: callers.manager.user });
    expect(await collect(member.contactpersonen())).toHaveLength(3);
    expect(await collect(member.auditEvents())).toEqual([]);
  });

  test("a manager sees their own organisation's audit events, and no others", async () => {
    const events = await collect(clientOf('manager').auditEvents());
    expect(new Set(events.map(({ organisationId }) => organisationId))).toEqual(new Set([ours.id]));
  });

  test('groups other than the roles are for the holder and administrators', async () => {
    const groupsSeenBy = async (name: string) => (await clientOf(name).user(callers.member.user))?.groups;
    expect(await groupsSeenBy('manager')).toEqual(['aanbod-beheerder']);
    expect(await groupsSeenBy('reviewer')).toEqual(['aanbod-beheerder']);
    expect(await groupsSeenBy('member')).toEqual(['aanbod-beheerder', 'bridge-club']);
    expect(await groupsSeenBy('admin')).toEqual(['aanbod-beheerder', 'bridge-club']);
  });

  test.each(['reviewer', 'admin'])('%s reads everything', async (name) => {
    expect((await clientOf(name).organisation(concept.id))?.contactpersonen).toHaveLength(1);
    expect(await collect(clientOf(name).auditEvents({ organisationId: theirs.id }))).not.toEqual([]);
  });

  test("a shared person's other organisation does not show through their account", async () => {
    const other = await harness.register({
      contactpersonen: [harness.person('x', { email: ours.contacts[2].email! })],
    });
    const seenBy = async (name: string) => (await clientOf(name).user(ours.contacts[2].user!.username))?.organisations;
    expect(await seenBy('manager')).toMatchObject([{ id: ours.id }]);
    expect((await seenBy('admin'))?.map(({ id }) => id).sort()).toEqual([ours.id, other.id].sort());
  });

  test("one caller's answer never reaches another, also once the query is cached and compiled", async () => {
    const query = '{ organisations(first: 100) { nodes { id contactpersonen { id } } } }';
    const insideOf = async (as?: SignIn) => {
      const { nodes } = (await harness.graphql(query, {}, { as })).data.organisations;
      return nodes.filter((node: Registered) => node.contactpersonen).map(({ id }: Registered) => id);
    };
    for (let round = 0; round < 4; round += 1) {
      const [all, ...others] = await Promise.all(
        [harness.upstream, undefined, callers.member, callers.outsider].map(insideOf),
      );
      expect(all).toContain(concept.id);
      expect(others).toEqual([[], [ours.id], [theirs.id]]);
    }
  });

  test('colleagues with equal rights do not share an answer', async () => {
    const query = `{ organisation(id: "${ours.id}") { users { groups } } }`;
    const seesClub = async (as: SignIn) => JSON.stringify(await harness.graphql(query, {}, { as })).includes('bridge');
    const answers = [];
    for (const as of [callers.member, callers.member, callers.manager]) answers.push(await seesClub(as));
    expect(answers).toEqual([true, true, false]);
  });
});

describe('writing', () => {
  const colleague = () => ours.contacts[2].id;
  const MUTATIONS: Record<string, (client: OrgsyncClient) => Promise<unknown>> = {
    update: (client) => client.updateOrganisation({ id: ours.id, input: { plaats: 'Ede' } }),
    transfer: (client) => client.transferOwnership({ id: ours.id, contactpersoonId: ours.contacts[0].id }),
    add: (client) => client.addContactpersoon({ organisationId: ours.id, input: harness.person() }),
    edit: (client) => client.updateContactpersoon({ id: colleague(), input: { functie: 'Inkoper' } }),
    resend: (client) => client.resendInvitation({ contactpersoonId: colleague() }),
    remove: (client) => client.removeContactpersoon({ id: colleague() }),
    status: (client) => client.setOrganisationStatus({ id: ours.id, status: 'ACTIEF' }),
    statuses: (client) => client.setOrganisationsStatus({ ids: [ours.id], status: 'ACTIEF' }),
    delete: (client) => client.deleteOrganisation({ id: ours.id }),
    sync: (client) => client.syncOrganisation({ id: ours.id, dryRun: true }),
    adopt: (client) => client.adoptOrganisation({ id: ours.id }),
    sweep: (client) => client.sweep(),
    import: (client) => client.importOrganisations({ organisations: [] }),
  };
  const outcomesFor = async (name: string) => {
    const outcomes: Record<string, string> = {};
    for (const [mutation, run] of Object.entries(MUTATIONS)) outcomes[mutation] = await outcomeOf(run(clientOf(name)));
    return outcomes;
  };
  const all = (outcome: string) => Object.fromEntries(Object.keys(MUTATIONS).map((name) => [name, outcome]));
  const unseenContact = { edit: 'NOT_FOUND id', resend: 'NOT_FOUND contactpersoonId', remove: 'NOT_FOUND id' };

  test.each([
    ['anonymous', all('UNAUTHENTICATED')],
    ['outsider', { ...all('FORBIDDEN'), ...unseenContact }],
    ['groupie', { ...all('FORBIDDEN'), ...unseenContact }],
    ['member', all('FORBIDDEN')],
    ['reviewer', { ...all('FORBIDDEN'), status: 'ok', statuses: 'ok' }],
    [
      'manager',
      { ...all('FORBIDDEN'), update: 'ok', transfer: 'ok', add: 'ok', edit: 'ok', resend: 'ok', remove: 'ok' },
    ],
  ])('what %s may do', async (name, expected) => {
    expect(await outcomesFor(name)).toEqual(expected);
  });

  test('a contact changes their own name, phone and job title, and nothing else of their own', async () => {
    const change = (input: object) =>
      outcomeOf(clientOf('member').updateContactpersoon({ id: ours.contacts[1].id, input }));
    expect(await change({ voornaam: 'Mies', telefoon: '06 12345678', functie: 'Architect' })).toBe('ok');
    expect((await clientOf('member').viewer())?.displayName).toBe('Mies Jansen');
    for (const input of [
      { roles: ['ORGANISATIE_BEHEERDER'] },
      { email: 'x@y.example' },
      { username: 'admin' },
      { extra: null },
    ]) {
      expect(await change(input)).toBe('FORBIDDEN');
    }
  });

  test('a manager cannot reach across the catalogue, nor leave the organisation without one', async () => {
    const manager = clientOf('manager');
    const [self] = ours.contacts;
    const wide = await harness.admin.addContactpersoon({
      organisationId: ours.id,
      input: harness.person('wide', { roles: ['VNG_RAADPLEGER'] }),
    });
    const add = (more: object) =>
      manager.addContactpersoon({ organisationId: ours.id, input: harness.person('x', more) });
    const attempts = [
      add({ roles: ['FUNCTIONEEL_BEHEERDER'] }),
      add({ username: 'reviewer' }),
      manager.updateContactpersoon({ id: self.id, input: { roles: ['ORGANISATIE_BEHEERDER', 'VNG_RAADPLEGER'] } }),
      manager.updateContactpersoon({ id: wide.contactpersoonId!, input: { email: 'mine@voorbeeld.example' } }),
      manager.updateContactpersoon({ id: self.id, input: { roles: [] } }),
      manager.removeContactpersoon({ id: self.id }),
    ];
    expect(await Promise.all(attempts.map(outcomeOf))).toEqual(attempts.map(() => 'FORBIDDEN'));
    const transfer = manager.transferOwnership({ id: ours.id, contactpersoonId: theirs.contacts[0].id });
    expect(await outcomeOf(transfer)).toBe('NOT_FOUND contactpersoonId');
    expect(await outcomeOf(manager.updateOrganisation({ id: concept.id, input: {} }))).toBe('NOT_FOUND id');
  });

  test.each([
    { id: '8d5e3c0a-51c1-4c8e-9d1b-3f6f1c2b7a10' },
    { status: 'ACTIEF' },
    { contactpersonen: [{ achternaam: 'X', email: 'x@y.example', username: 'admin' }] },
    { contactpersonen: [{ achternaam: 'X', email: 'x@y.example', roles: ['VNG_RAADPLEGER'] }] },
  ])('a registrant who sends %j is refused, and nothing is written', async (more) => {
    const naam = harness.upstream.unique('Refused');
    for (const name of ['anonymous', 'manager']) {
      const input = { naam, type: 'GEMEENTE' as const, ...(more as object) };
      expect(await outcomeOf(clientOf(name).registerOrganisation({ input }))).toBe('FORBIDDEN');
    }
    expect(await collect(harness.admin.organisations({ filter: { search: naam } }))).toEqual([]);
  });

  test("a registrant's answer is the same whether or not the address has an account", async () => {
    const answerFor = async (email: string) => {
      const input = { naam: 'Peiling', type: 'GEMEENTE', contactpersonen: [{ achternaam: 'X', email }] };
      const { data } = await harness.graphql(
        `mutation ($input: RegisterOrganisationInput!) { registerOrganisation(input: $input) {
          sync { state problems { code } }
          organisation { status owner { username } users { username } entity { name } sync { state }
            contactpersonen { roles invitation user { username } organisation { naam } } }
        } }`,
        { input },
      );
      return data.registerOrganisation;
    };
    const fresh = await answerFor('nobody@voorbeeld.example');
    expect(fresh.organisation.contactpersonen).toMatchObject([{ user: null, organisation: { naam: 'Peiling' } }]);
    expect(await answerFor(callers.manager.user)).toEqual(fresh);
  });

  test('an account that the gateway disables is refused at once, and works again when it is enabled', async () => {
    const outsider = clientOf('outsider');
    expect(await outcomeOf(outsider.viewer())).toBe('ok');
    await harness.admin.setOrganisationStatus({ id: theirs.id, status: 'INACTIEF' });
    expect(await outcomeOf(outsider.viewer())).toBe('UNAUTHENTICATED');
    await harness.admin.setOrganisationStatus({ id: theirs.id, status: 'ACTIEF' });
    expect(await outcomeOf(outsider.viewer())).toBe('ok');
  });
});

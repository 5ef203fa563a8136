/** Node, the filters, and what a screen shows of the viewer's rights and of invitations. */
import { beforeAll, describe, expect, jest, test } from '@jest/globals';
import { FolderMailer } from '../../src/datasources/mail/mailer.js';
import { idOfUser } from '../../src/domain/nodes.js';
import { mailRefused } from '../../src/domain/plan/diagnose.js';
import { edit, gate } from '../support/database/store.js';
import type { SignIn } from '../support/gateway-users.js';
import { eventually, useHarness, type Harness } from '../support/harness.js';
import { aliased, times } from '../support/large-requests.js';
import { atRest, cheapestDatabase } from '../support/resilience.js';

type Registered = Awaited<ReturnType<Harness['register']>>;

const harness = useHarness({ database: cheapestDatabase, settings: { REVIEWER_GROUP: 'reviewers' } });
const CALLERS = ['anonymous', 'outsider', 'member', 'manager', 'reviewer', 'admin'] as const;
type Name = (typeof CALLERS)[number];
const signIns: Partial<Record<Name, SignIn>> = {};
let ours: Registered, theirs: Registered, concept: Registered, deleted: Registered;

const store = () => harness.gateway.inProcess!.components.store;

async function read(name: Name, query: string, variables?: object) {
  const { data, errors } = await harness.graphql(query, variables, { as: signIns[name] });
  expect(errors).toBeUndefined();
  return data;
}

/** Four times, since a query is compiled when it comes back. `round` keeps a finished answer from being given. */
async function readOften(name: Name, query: string, variables?: object) {
  const first = await read(name, query, variables);
  for (const round of [1, 2, 3]) expect(await read(name, query, { ...variables, round })).toEqual(first);
  return first;
}

async function listed(name: Name, list: string, filter: string): Promise<string[]> {
  const { page } = await readOften(name, `{ page: ${list}(filter: { ${filter} }) { totalCount nodes { id } } }`);
  expect(page.totalCount).toBe(page.nodes.length);
  return page.nodes.map(({ id }: { id: string }) => id);
}

beforeAll(async () => {
  const { person, register, firstSignIn, upstream } = harness;
  const people = [person('manager'), person('member'), person('Özlem', { roles: ['GEBRUIK_RAADPLEGER'] })];
  ours = await register({ naam: 'A', kvkNummer: '01234567', cbsCode: '0363', contactpersonen: people });
  theirs = await register({ naam: 'B', contactpersonen: [person('outsider')] });
  concept = await register({ naam: 'C', status: 'CONCEPT', cbsCode: '0364', contactpersonen: [person('waiting')] });
  deleted = await register({ naam: 'D' });
  await harness.admin.deleteOrganisation({ id: deleted.id });
  signIns.manager = await firstSignIn(ours.contacts[0].email!);
  signIns.member = await firstSignIn(ours.contacts[1].email!);
  signIns.outsider = await firstSignIn(theirs.contacts[0].email!);
  signIns.reviewer = await upstream.createUser({ id: 'reviewer', groups: ['reviewers'] });
  signIns.admin = upstream;
  await upstream.createUser({ id: 'stranger' });
  await atRest(harness);
});

describe('node', () => {
  const FRAGMENTS = `fragment O on Organisation { naam contactpersonen { email } sync { state } entity { name } }
    fragment C on Contactpersoon { email roles } fragment U on User { username email groups }`;

  test.each([
    ['anonymous', 3],
    ['outsider', 5],
    ['member', 7],
    ['manager', 7],
    ['reviewer', 15],
    ['admin', 17],
  ] as const)('gives %s just what the other queries give', async (name, visible) => {
    const all = [ours, theirs, concept, deleted];
    const contacts = [...all.map(({ contacts }) => contacts[0]), ours.contacts[1]];
    const usernames = [...contacts.map(({ email }) => email!), 'reviewer', 'stranger', 'nobody', harness.upstream.user];
    const ids = [...all, ...contacts].map(({ id }) => id);
    const cases = [
      ...[...ids, ours.id.toUpperCase(), '1', '', 'user:', '\0'].map((id) => ({ id, username: 'nobody' })),
      ...usernames.map((username) => ({ id: idOfUser(username), username })),
    ];
    let found = 0;
    for (const variables of cases) {
      const { node, organisation, contactpersoon, user } = await read(
        name,
        `query ($id: ID!, $username: String!) {
          node(id: $id) { ... on Node { id __typename } ...O ...C ...U }
          organisation(id: $id) { id __typename ...O }
          contactpersoon(id: $id) { id __typename ...C }
          user(username: $username) { id __typename ...U }
        } ${FRAGMENTS}`,
        variables,
      );
      expect(node).toEqual(organisation ?? contactpersoon ?? user);
      found += Number(node !== null);
    }
    expect(found).toBe(visible);
  });

  test('an account has one id on every path, which no object of the register can have', async () => {
    const { user: username } = signIns.manager!;
    const { viewer, user, organisation } = await read(
      'manager',
      `{ viewer { id } user(username: "${username.toUpperCase()}") { id } organisation(id: "${ours.id}") { owner { id } } }`,
    );
    expect([user, organisation.owner]).toEqual([viewer, viewer]);
    expect(idOfUser('a').length).toBeGreaterThan(40);
    expect(await read('admin', `{ node(id: "${idOfUser(username)}.") { id } }`)).toEqual({ node: null });
  });

  test('is held to the limits, as are `last` and the lists of an account', async () => {
    const nested = (count: number) => `${times(count, () => 'contactpersonen { user {')} id ${'} }'.repeat(count)}`;
    const outcome = async (query: string) => (await harness.graphql(query)).errors?.[0].message ?? 'answered';
    const tooCostly = expect.stringMatching(/cost of at most/);
    const page = (size: string) => outcome(`{ organisations(${size}) { nodes { ${nested(3)} } } }`);
    expect([await page('first: 1'), await page('first: 100, last: 1')]).toEqual(['answered', 'answered']);
    expect([await page('first: 1, last: 100'), await page('first: 100, last: null')]).toEqual([tooCostly, tooCostly]);
    expect(await outcome(`{ node(id: "1") { ...N } } fragment N on Node { ... on User { ${nested(5)} } }`)).toEqual(
      tooCostly,
    );

    const contactpersonen = Array.from({ length: 35 }, () => harness.person());
    const { id } = await harness.register({ naam: 'Large', status: 'CONCEPT', contactpersonen });
    const inner = `${times(2, () => 'organisation { contactpersonen {')} ${aliased(25, 'roles')} } } } }`;
    const query = `{ node(id: "${id}") { ... on Node { ... on Organisation { contactpersonen { ${inner} } } } } }`;
    for (const round of [1, 2, 3, 4]) {
      const { errors } = await harness.graphql(query, { round }, { as: signIns.admin });
      expect(errors).toMatchObject([{ extensions: { limit: 'ANSWER_SIZE' } }]);
    }
    await harness.admin.deleteOrganisation({ id });
    await atRest(harness);
  });
});

describe('what the viewer may do', () => {
  test.each(CALLERS)('is what the mutations let %s do', async (name) => {
    const goesThrough = async (mutation: string) => {
      const { data } = await harness.graphql(
        `mutation { it: ${mutation} { userErrors { code } } }`,
        {},
        { as: signIns[name] },
      );
      return data?.it.userErrors.length === 0;
    };
    const query = `{ organisations { ...Can } deleted: organisations(filter: { deleted: true }) { ...Can } }
      fragment Can on OrganisationConnection { nodes { id status viewerCanManage viewerCanSetStatus } }`;
    const lists = await readOften(name, query);
    expect(lists.organisations.nodes.length).toBeGreaterThan(1);
    for (const { id, status, ...can } of [...lists.organisations.nodes, ...lists.deleted.nodes]) {
      expect(can).toEqual({
        viewerCanManage: await goesThrough(`updateOrganisation(id: "${id}", input: {})`),
        viewerCanSetStatus: await goesThrough(`setOrganisationStatus(id: "${id}", status: ${status})`),
      });
    }
  });

  test('only the holder and administrators are told who is a reviewer', async () => {
    const { user: username } = signIns.outsider!;
    const { id, email } = (
      await harness.admin.addContactpersoon({ organisationId: theirs.id, input: harness.person('two') })
    ).contactpersoon!;
    const colleague = await harness.firstSignIn(email!);
    await harness.upstream.addToGroup(colleague.user, 'reviewers');
    await harness.admin.syncOrganisation({ id: theirs.id });
    const told = async (as?: SignIn, about = colleague.user) =>
      (await harness.graphql(`{ user(username: "${about}") { reviewer } }`, {}, { as })).data.user.reviewer;
    expect(await Promise.all([signIns.admin, signIns.outsider, signIns.reviewer].map((as) => told(as)))).toEqual([
      true,
      false,
      false,
    ]);
    expect([await told(signIns.reviewer, 'reviewer'), await told(signIns.admin, username)]).toEqual([true, false]);
    await harness.admin.removeContactpersoon({ id });
  });

  test("an account's contacts are those in the organisations whose inside the caller sees", async () => {
    const [, member] = ours.contacts;
    const input = { achternaam: 'Jansen', email: member.email!, roles: ['GEBRUIK_RAADPLEGER' as const] };
    const { contactpersoonId: id } = await harness.admin.addContactpersoon({ organisationId: concept.id, input });
    const contactsFor = async (name: Name) =>
      (await read(name, `{ user(username: "${member.email}") { contactpersonen { id roles } } }`)).user.contactpersonen;
    const own = { id: member.id, roles: member.roles };
    expect([await contactsFor('member'), await contactsFor('manager')]).toEqual([[own], [own]]);
    expect(await contactsFor('reviewer')).toEqual([own, { id, roles: input.roles }]);
    await harness.admin.removeContactpersoon({ id: id! });
  });
});

describe('filters', () => {
  test('a code is found whole, in any spelling, among the organisations that the caller sees', async () => {
    const found = (filter: string) => listed('anonymous', 'organisations', filter);
    for (const filter of ['kvkNummer: "1234567"', 'kvkNummer: "0123.4567"', 'cbsCode: "gm363"']) {
      expect(await found(filter)).toEqual([ours.id]);
    }
    for (const filter of ['kvkNummer: "0123"', 'kvkNummer: "-"', 'cbsCode: "0364"', 'cbsCode: "\\u0000"']) {
      expect(await found(filter)).toEqual([]);
    }
    expect(await found('kvkNummer: " ", cbsCode: null, contact: "", problem: []')).toEqual([ours.id, theirs.id]);
  });

  test('dates go by `createdAt`, and take any year', async () => {
    const createdAt = Date.parse(theirs.createdAt!);
    const finds = async (bound: string, at: number) =>
      (await listed('anonymous', 'organisations', `${bound}: "${new Date(at).toISOString()}"`)).includes(theirs.id);
    expect([await finds('createdAfter', createdAt - 1), await finds('createdAfter', createdAt)]).toEqual([true, false]);
    expect([await finds('createdBefore', createdAt + 1), await finds('createdBefore', createdAt)]).toEqual([
      true,
      false,
    ]);

    const { organisations, auditEvents } = await readOften(
      'admin',
      `query ($from: DateTime, $to: DateTime) {
        organisations(filter: { createdAfter: $from, createdBefore: $to }) { totalCount }
        auditEvents(first: 1, filter: { since: $from, until: $to }) { nodes { id } } }`,
      { from: '0000-01-01T00:00:00Z', to: '9999-12-31T23:59:59-10:00' },
    );
    expect([organisations.totalCount, auditEvents.nodes.length]).toEqual([3, 1]);
  });

  test('`problem` and `contact` tell nothing of an inside that the caller may not see', async () => {
    for (const { id } of [ours, concept])
      await edit(store(), id, ({ progress }) => (progress.problems = [mailRefused(null)]));
    const expected = { anonymous: [], outsider: [], member: [ours.id], reviewer: [ours.id, concept.id] };
    for (const [name, ids] of Object.entries(expected) as [Name, string[]][]) {
      expect(await listed(name, 'organisations', 'problem: ["MAIL_REFUSED", "X"]')).toEqual(ids);
      expect(await listed(name, 'organisations', 'problem: ["UNKNOWN_MEMBER", "\\u0000"]')).toEqual([]);
      for (const words of ['OZLEM jans', 'zl', ours.contacts[1].email]) {
        expect(await listed(name, 'organisations', `contact: "${words}"`)).toEqual(ids.slice(0, 1));
      }
      expect(await listed(name, 'organisations', 'contact: "waiting"')).toEqual(ids.slice(1));
      expect(await listed(name, 'organisations', 'contact: "ozlem member"')).toEqual([]);
    }
    for (const { id } of [ours, concept]) await harness.admin.syncOrganisation({ id });
    expect(await listed('admin', 'organisations', 'problem: ["MAIL_REFUSED"]')).toEqual([]);
  });

  test('contacts are found by role, and by an invitation from the moment that it expires', async () => {
    const [manager, member, invited] = ours.contacts.map(({ id }) => id);
    const found = (filter: string) => listed('member', 'contactpersonen', filter);
    expect(await found('roles: [ORGANISATIE_BEHEERDER, GEBRUIK_RAADPLEGER]')).toEqual([manager, invited]);
    expect(await found('invitation: [ACCEPTED, NONE]')).toEqual([manager, member]);
    expect([await found('invitation: [SENT]'), await found('invitation: [EXPIRED]')]).toEqual([[invited], []]);

    const expiresAt = new Date(Date.now() + 2_000).toISOString();
    await edit(store(), ours.id, ({ contacts }) => Object.assign(contacts[2].invitation!, { expiresAt }));
    await eventually(async () => {
      const { contactpersonen } = await read(
        'member',
        '{ contactpersonen(filter: { invitation: [EXPIRED] }) { totalCount nodes { id invitation } } }',
      );
      expect(contactpersonen).toEqual({ totalCount: 1, nodes: [{ id: invited, invitation: 'EXPIRED' }] });
    });
  });

  describe('of events', () => {
    type Event = { id: string; at: string; actor: string; action: string };
    const events = async (name: Name, filter: object): Promise<Event[]> =>
      (
        await read(
          name,
          `query ($filter: AuditEventFilter) {
            auditEvents(organisationId: "${ours.id}", first: 100, filter: $filter) { nodes { id at actor action } } }`,
          { filter },
        )
      ).auditEvents.nodes;

    test.each(['manager', 'reviewer', 'admin'] as const)('go by the actor that %s is shown', async (name) => {
      const all = await events(name, {});
      const { user: administrator } = harness.upstream;
      expect(all[0].actor).toBe(name === 'admin' ? administrator : 'administrator');
      for (const actor of [administrator, 'administrator', signIns.member!.user, 'system', 'nobody', '\0']) {
        const shown = all.filter((event) => event.actor === actor);
        expect(await events(name, { actor })).toEqual(shown);
        expect(await events(name, { actor: actor.toUpperCase() })).toEqual(shown);
      }
    });

    test('go by action and time, and show an outsider nothing', async () => {
      const all = await events('manager', {});
      const accepted = all.filter(({ action }) => action === 'invitation.accepted');
      expect([accepted.length, await events('manager', { actions: ['invitation.accepted', 'x'] })]).toEqual([
        2,
        accepted,
      ]);
      const [since, until] = accepted.map(({ at }) => at);
      expect(await events('manager', { since, until })).toEqual(all.filter(({ at }) => at >= since && at < until));
      expect(await events('outsider', { actor: 'administrator', since })).toEqual([]);
    });
  });
});

test('an invitation is dated when its mail has gone, and no longer expires once it is used', async () => {
  const slow = gate();
  const { send } = FolderMailer.prototype;
  const spy = jest.spyOn(FolderMailer.prototype, 'send').mockImplementation(async function (this: FolderMailer, mail) {
    await slow.opened;
    return send.call(this, mail);
  });
  const input = harness.person('late');
  const { contactpersoonId } = await harness.admin.addContactpersoon({ organisationId: theirs.id, input });
  const dates = async () =>
    (
      await read(
        'outsider',
        `{ it: contactpersoon(id: "${contactpersoonId}") { sent: invitationSentAt expires: invitationExpiresAt } }`,
      )
    ).it;
  const waiting = await dates();
  const releasedAt = new Date().toISOString();
  slow.open();
  await atRest(harness);
  spy.mockRestore();

  const { sent, expires } = await dates();
  expect(waiting).toEqual({ sent: null, expires });
  expect([sent >= releasedAt, Math.round((Date.parse(expires) - Date.now()) / 86_400_000)]).toEqual([true, 7]);
  await harness.firstSignIn(input.email);
  expect(await dates()).toEqual({ sent, expires: null });
});

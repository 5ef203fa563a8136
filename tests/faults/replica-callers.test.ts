/** Sessions and API keys are started and ended on one replica, and used on the other. */
import { afterEach, beforeAll, describe, expect, jest, test } from '@jest/globals';
import { makeKey } from '../support/api-keys.js';
import { newClientAddress } from '../support/gateway-users.js';
import { eventually, useHarness, type RunningGateway } from '../support/harness.js';
import { atRest, firstSweep } from '../support/resilience.js';
import { signInWithForm, signOut, viewerWith } from '../support/session.js';
import { answerTo, socketClient } from '../support/socket.js';

type Headers = Record<string, string>;

const MANAGER = 'ORGANISATIE_BEHEERDER';
const EVENTS = { query: 'subscription { organisationEvents { event { details } organisation { plaats } } }' };

(process.env.TEST_DATABASE_URL ? describe : describe.skip)('two replicas', () => {
  // Behind one address, as replicas are. Nothing connects to it.
  const one = useHarness({ database: 'server', settings: { PUBLIC_URL: 'https://gateway.example' } });
  let other: RunningGateway;

  beforeAll(async () => {
    other = await one.addReplica();
    await firstSweep(one.gateway);
  });
  afterEach(() => void jest.restoreAllMocks());

  /** An organisation with a second manager, who has a session and a key from the first replica. */
  async function scene() {
    one.upstream.sandbox!.resetLimits();
    const cas = one.person('cas', { roles: [MANAGER] });
    const { id, contacts } = await one.register({ contactpersonen: [one.person(), cas] });
    const signIn = await one.firstSignIn(cas.email);
    const { id: keyId, authorization } = await makeKey(one, signIn, { organisationId: id });
    const session: Headers = await signInWithForm(one.gateway, signIn);
    const contactId = contacts.find(({ email }) => email === cas.email)!.id;
    await atRest(one);
    return { id, contactId, username: signIn.user, keyId, session, key: { authorization } as Headers };
  }
  type Scene = Awaited<ReturnType<typeof scene>>;

  const socketWith = ({ authorization, ...headers }: Headers, lazy = true) =>
    socketClient(other, { authorization, headers, from: newClientAddress() }, lazy);

  /** `version` is for an organisation's managers and keys, and `sync` for its other contacts too. */
  const insideOf = (id: string) => ({ query: `{ organisation(id: "${id}") { version sync { state } } }` });

  function standingIn({ data, errors }) {
    if (errors) return errors[0].extensions.code;
    const { version, sync } = data.organisation;
    return version ? 'manager' : sync ? 'contact' : 'outsider';
  }

  async function overHttp(headers: Headers, id: string) {
    const response = await fetch(`${other.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(insideOf(id)),
    });
    return standingIn(JSON.parse(await response.text()));
  }

  /** Asks until an answer comes that nobody worked out. */
  async function haveAnswerKept(headers: Headers, id: string): Promise<void> {
    const reading = jest.spyOn(other.inProcess!.components.services.catalogue, 'organisation');
    await eventually(async () => {
      const before = reading.mock.calls.length;
      expect([await overHttp(headers, id), reading.mock.calls.length]).toEqual(['manager', before]);
    });
    expect(reading).toHaveBeenCalled();
  }

  const move = (id: string, plaats = one.upstream.unique('Ede')) =>
    one.admin.updateOrganisation({ id, input: { plaats } });

  /** Returns once an event has come. */
  async function follow(socket: ReturnType<typeof socketWith>, id: string) {
    const heard: { events: unknown[]; endedWith?: string } = { events: [] };
    const end = (errors) => void (heard.endedWith ??= errors[0]?.extensions.code ?? JSON.stringify(errors));
    socket.subscribe(EVENTS, {
      next: ({ data, errors }) => (errors ? end(errors) : void heard.events.push(data)),
      error: end,
      complete: () => void (heard.endedWith ??= 'no error'),
    });
    await eventually(async () => {
      if (heard.events.length === 0) await move(id);
      expect(heard.events).not.toEqual([]);
    });
    return heard;
  }

  test('share a session, over HTTP and WebSocket', async () => {
    const { session, username } = await scene();
    expect(await viewerWith(other, session)).toBe(username);
    expect(await answerTo({ query: '{ viewer { username } }' }, socketWith(session))).toEqual({
      data: { viewer: { username } },
    });
  });

  const signsOut = ({ session }: Scene) => signOut(one.gateway, session);
  const revokes = ({ keyId }: Scene) => one.admin.revokeApiKey({ id: keyId });
  const demotes = ({ contactId }: Scene) =>
    one.admin.updateContactpersoon({ id: contactId, input: { roles: ['GEBRUIK_RAADPLEGER'] } });
  async function disables({ contactId, username }: Scene) {
    await one.admin.removeContactpersoon({ id: contactId });
    expect(one.upstream.sandbox!.state.users.get(username)?.enabled).toBe(false);
  }

  test.each([
    ['signing out', 'session', signsOut, 'outsider', 'UNAUTHENTICATED'],
    ['disabling the account', 'session', disables, 'outsider', /^(UNAUTHENTICATED|FORBIDDEN)$/],
    ['a demotion', 'session', demotes, 'contact', 'FORBIDDEN'],
    ['revoking', 'key', revokes, 'UNAUTHENTICATED', 'UNAUTHENTICATED'],
    ["disabling the maker's account", 'key', disables, 'UNAUTHENTICATED', 'UNAUTHENTICATED'],
    ['demoting the maker', 'key', demotes, 'UNAUTHENTICATED', 'UNAUTHENTICATED'],
  ] as const)(
    'take %s on one to hold at once for a %s on the other',
    async (_what, kind, takeAway, left, endedWith) => {
      const given = await scene();
      const { id, [kind]: headers } = given;
      const socket = socketWith(headers, false);
      try {
        const heard = await follow(socket, id);
        expect(standingIn(await answerTo(insideOf(id), socket))).toBe('manager');
        await haveAnswerKept(headers, id);

        await takeAway(given);
        expect(await overHttp(headers, id)).toBe(left);
        expect(standingIn(await answerTo(insideOf(id), socket))).toBe(left);
        if (takeAway === disables && kind === 'session') expect(await viewerWith(other, headers)).toBeNull();

        await move(id, 'Geheim');
        await eventually(() => expect(heard.endedWith).toMatch(endedWith));
        expect(JSON.stringify(heard.events)).not.toContain('Geheim');
      } finally {
        await socket.dispose();
      }
    },
  );
});

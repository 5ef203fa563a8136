import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { basicAuthorization } from '../../src/datasources/upstream/upstream-client.js';
import { newClientAddress, type SignIn } from '../support/gateway-users.js';
import { useHarness } from '../support/harness.js';
import { outcomeOf } from '../support/outcomes.js';
import { askOverSocket } from '../support/socket.js';
import { GOOD_PASSWORD } from '../support/upstream/accounts.js';

const harness = useHarness({ settings: { REGISTRATIONS_PER_HOUR: '2' } });
const sentFor = (address: string) =>
  harness.upstream.sandbox!.calls.filter(({ forwardedFor }) => forwardedFor === address).length;
const signIn = (as: SignIn, from: string) => outcomeOf(harness.client({ as, from }).viewer());
let guesses = 0;
const newGuess = () => ({ user: 'admin', password: `guess ${(guesses += 1)}` });

async function guessesLeft(from: string): Promise<number> {
  let left = 0;
  while (left < 20 && (await signIn(newGuess(), from)) === 'UNAUTHENTICATED') left += 1;
  return left;
}

function letPass(seconds: number): void {
  const later = Date.now() + seconds * 1000;
  jest.spyOn(Date, 'now').mockImplementation(() => later);
}

async function colleague() {
  const { id, contacts } = await harness.register();
  const setStatus = (status: 'ACTIEF' | 'INACTIEF') => harness.admin.setOrganisationStatus({ id, status });
  return { as: await harness.firstSignIn(contacts[0].email!), setStatus, from: newClientAddress() };
}

afterEach(() => void jest.restoreAllMocks());

describe('a credential that was refused', () => {
  test('counts once and reaches Nextcloud once, however long its program keeps calling', async () => {
    const { as, setStatus, from } = await colleague();
    await setStatus('INACTIEF');
    for (let round = 0; round < 12; round += 1) {
      expect(await Promise.all([signIn(as, from), signIn(as, from)])).toEqual(['UNAUTHENTICATED', 'UNAUTHENTICATED']);
      if (round % 4 === 0) await harness.register();
      else letPass(30);
    }
    expect(sentFor(from)).toBe(1);
    expect(await signIn(await harness.upstream.createUser({ id: 'neighbour' }), from)).toBe('ok');
    expect(await guessesLeft(from)).toBe(7);
  });

  test('is not sent again after a restart', async () => {
    const [as, from] = [newGuess(), newClientAddress()];
    await signIn(as, from);
    await harness.gateway.restart();
    expect([await signIn(as, from), sentFor(from)]).toEqual(['UNAUTHENTICATED', 1]);
  });

  test('works at once each time that the gateway enables the account', async () => {
    const { as, setStatus, from } = await colleague();
    for (let round = 0; round < 2; round += 1) {
      await setStatus('INACTIEF');
      for (let tries = 0; tries < 3; tries += 1) expect(await signIn(as, from)).toBe('UNAUTHENTICATED');
      await setStatus('ACTIEF');
      expect(await signIn(as, from)).toBe('ok');
    }
  });

  test('works at once when a link has made it the password', async () => {
    const [{ email }] = (await harness.register()).contacts;
    const [as, from] = [{ user: email!.toUpperCase(), password: GOOD_PASSWORD }, newClientAddress()];
    expect(await signIn(as, from)).toBe('UNAUTHENTICATED');
    await harness.firstSignIn(email!);
    expect(await signIn(as, from)).toBe('ok');
  });

  test.each(['by-hand', 'by-address@voorbeeld.example'])(
    'works within 30 seconds when the account is enabled in Nextcloud: %s',
    async (login) => {
      const id = login.replace(/@.*/, '');
      const { password } = await harness.upstream.createUser({ id, email: `${id}@voorbeeld.example` });
      const [as, from] = [{ user: login, password }, newClientAddress()];
      await harness.upstream.setEnabled(id, false);
      expect(await signIn(as, from)).toBe('UNAUTHENTICATED');
      await harness.upstream.setEnabled(id, true);
      letPass(30);
      expect(await signIn(as, from)).toBe('ok');
    },
  );

  test('counts once as a bearer token too, and works at once when the gateway enables the account', async () => {
    const { as, setStatus, from } = await colleague();
    const authorization = `Bearer ${await harness.upstream.createAppPassword(as.user, as.password)}`;
    const ask = () => askOverSocket(harness.gateway, { query: '{ viewer { enabled } }' }, { authorization, from });
    await setStatus('INACTIEF');
    for (let tries = 0; tries < 10; tries += 1) {
      if (tries === 5) letPass(30);
      expect(await ask()).toEqual({ closed: 4403 });
    }
    expect(sentFor(from)).toBe(2);
    await setStatus('ACTIEF');
    expect(await ask()).toEqual({ data: { viewer: { enabled: true } } });
    expect(await guessesLeft(from)).toBe(7);
  });
});

describe.each([
  ['an IPv4 address with any port', (net: number, i: number) => `192.0.2.${net}:${50_000 + i}`],
  ['an IPv4 address written as IPv6', (net: number, i: number) => `${i % 2 ? '::ffff:' : ''}198.51.100.${net}`],
  ['an IPv6 address with any port', (net: number, i: number) => `[2001:db8:a:${net}::1]:${443 + i}`],
  ['an IPv6 /64', (net: number, i: number) => (i % 2 ? `2001:db8:0:${net}::${i}` : `2001:0DB8::${net}:${i}:0:0:1`)],
])('%s is one client', (_title, address) => {
  test('for failed sign-ins, over HTTP and WebSocket together', async () => {
    const overSocket = (from: string) => {
      const authorization = basicAuthorization('admin', newGuess().password);
      return askOverSocket(harness.gateway, { query: '{ __typename }' }, { authorization, from });
    };
    for (let i = 0; i < 8; i += 2) {
      expect(await signIn(newGuess(), address(1, i))).toBe('UNAUTHENTICATED');
      expect(await overSocket(address(1, i + 1))).toEqual({ closed: 4403 });
    }
    expect(await signIn(newGuess(), address(1, 8))).toBe('RATE_LIMITED');
    expect(await overSocket(address(1, 9))).toEqual({ closed: 4429 });
    expect(await signIn(newGuess(), address(2, 0))).toBe('UNAUTHENTICATED');
  });

  test('for registrations, by mutation and by form together', async () => {
    const input = { naam: 'Poort', type: 'COMMUNITY' } as const;
    const byMutation = (from: string) => outcomeOf(harness.client({ from }).registerOrganisation({ input }));
    const byForm = async (from: string) => {
      const headers = { 'content-type': 'application/json', 'x-forwarded-for': from };
      const body = JSON.stringify(input);
      return (await fetch(`${harness.gateway.url}/register`, { method: 'POST', headers, body })).status;
    };
    expect([await byMutation(address(3, 0)), await byForm(address(3, 1))]).toEqual(['ok', 201]);
    expect([await byMutation(address(3, 2)), await byForm(address(3, 3))]).toEqual(['LIMIT_EXCEEDED', 429]);
    expect(await byForm(address(4, 0))).toBe(201);
  });
});

describe('behind proxies that are trusted by their addresses', () => {
  const behind = useHarness({ settings: { TRUST_PROXY: '127.0.0.1,::1,203.0.113.0/24,2001:db8:f::/48' } });

  test.each([
    ['192.0.2.7:50001', '192.0.2.7'],
    ['[2001:db8::1]:443', '2001:db8::1'],
    ['[2001:db8::2]', '2001:db8::2'],
    ['2001:db8::3:443', '2001:db8::3:443'],
    ['::ffff:192.0.2.8:50001', '::ffff:192.0.2.8'],
    ['192.0.2.1, 192.0.2.9:50001,203.0.113.5:8443, [2001:db8:f::1]:443', '192.0.2.9'],
  ])('Nextcloud is told that %s is %s', async (from, client) => {
    await behind.graphql('{ __typename }', {}, { as: newGuess(), from });
    expect(behind.upstream.sandbox!.calls.findLast(({ forwardedFor }) => forwardedFor)?.forwardedFor).toBe(client);
  });
});

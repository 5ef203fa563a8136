/** The judgement as a function: nothing here is looked up or connected to. */
import { expect, test } from '@jest/globals';
import {
  isPublicAddress,
  publicOnly,
  refusalOfUrl,
  RefusedDestination,
} from '../../src/datasources/webhooks/destinations.js';

const PUBLIC_IPV4 = ['145.21.0.1', '172.15.255.255', '172.32.0.0', '100.128.0.0'];
const OTHER_IPV4 = [
  ...['127.0.0.1', '127.255.0.9', '0.0.0.0', '0.1.2.3', '10.0.0.1', '172.16.0.0', '172.31.255.255', '192.168.1.1'],
  ...['169.254.0.1', '100.64.0.1', '192.0.0.8', '192.0.2.1', '198.18.0.1', '224.0.0.1', '240.0.0.1', '255.255.255.255'],
];
const withWrappings = (ipv4: string) => [ipv4, `::ffff:${ipv4}`, `64:ff9b::${ipv4}`];
const urlOf = (address: string) => new URL(`https://${address.includes(':') ? `[${address}]` : address}/`);

test.each([...PUBLIC_IPV4.flatMap(withWrappings), '2a04:9a00::1', '2001:610::1'])('%s is public', (address) => {
  expect(isPublicAddress(address)).toBe(true);
  expect(refusalOfUrl(urlOf(address))).toBeNull();
});

test.each([
  ...OTHER_IPV4.flatMap(withWrappings),
  ...['::', '::1', 'fe80::1', 'fc00::1', 'fd12:3456::1', 'fec0::1', 'ff02::1', '100::1', '2001:db8::1', '4000::1'],
  // IPv4-compatible, translated, NAT64 for local use, 6to4 and Teredo
  ...['::7f00:1', '::ffff:0:a00:1', '64:ff9b:1::9115:1', '2002:7f00:1::', '2002:9115:1::', '2001:0:9115:1::80ff:fffe'],
])('%s is not public', (address) => {
  expect(isPublicAddress(address)).toBe(false);
  expect(refusalOfUrl(urlOf(address))?.en).toContain('public address');
});

test.each(['', 'partner.example', '145.21.1', '0x91150001', 'fe80::1%eth0'])('"%s" is no public address', (text) => {
  expect(isPublicAddress(text)).toBe(false);
});

test.each([
  '2130706433',
  '0x7f.1',
  '0177.0.0.1',
  '127.1',
  '127.0.0.1.',
  '１２７。０。０。１',
  'LOCALHOST.',
  'a.localhost',
])('the host %s is the machine itself', (host) =>
  expect(refusalOfUrl(new URL(`https://${host}/`))?.en).toContain('public address'),
);

test('any other name passes until it is looked up, but only with https', () => {
  expect(refusalOfUrl(new URL('https://localhost.partner.example:8443/'))).toBeNull();
  expect(refusalOfUrl(new URL('http://partner.example/'))?.en).toContain('https');
});

test("of a name's addresses only the public ones are left", async () => {
  const answering = (...addresses: string[]) =>
    publicOnly(() => Promise.resolve(addresses.map((address) => ({ address, family: 4 }))))('partner.example');
  expect(await answering('10.0.0.1', '145.21.0.1', '127.0.0.1')).toEqual([{ address: '145.21.0.1', family: 4 }]);
  await expect(answering('10.0.0.1', '127.0.0.1')).rejects.toBeInstanceOf(RefusedDestination);
});

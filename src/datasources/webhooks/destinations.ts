/** Where a webhook may be sent. The gateway stands inside a network, and must not be a way into it. */
import type { LookupAddress } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';
import type { Wording } from '../../domain/wording.js';

const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR('2000::/3');
/** IPv4-mapped and NAT64: the last four bytes are the address that is reached. */
const WRAPPED_IPV4 = ['::ffff:0:0/96', '64:ff9b::/96'].map((range) => ipaddr.IPv6.parseCIDR(range));
const OWN_HOST = /(^|\.)localhost\.?$/;

const NOT_HTTPS: Wording = {
  en: 'A webhook needs an https URL, unless WEBHOOK_ALLOW_PRIVATE is true.',
  nl: 'Een webhook heeft een https-URL nodig, tenzij WEBHOOK_ALLOW_PRIVATE op true staat.',
};
const NOT_PUBLIC: Wording = {
  en: 'A webhook goes only to a public address, unless WEBHOOK_ALLOW_PRIVATE is true.',
  nl: 'Een webhook gaat alleen naar een openbaar adres, tenzij WEBHOOK_ALLOW_PRIVATE op true staat.',
};

export class RefusedDestination extends Error {}

export type Resolve = (hostname: string) => Promise<LookupAddress[]>;

/** Every range with a special purpose is refused, also tunnels such as 6to4 and Teredo. */
export function isPublicAddress(text: string): boolean {
  if (!isIP(text) || !ipaddr.isValid(text)) return false;
  const address = ipaddr.parse(text);
  if (address instanceof ipaddr.IPv4) return address.range() === 'unicast';
  if (WRAPPED_IPV4.some((range) => address.match(range))) {
    return isPublicAddress(address.toByteArray().slice(-4).join('.'));
  }
  return address.match(GLOBAL_IPV6) && address.range() === 'unicast';
}

/** What the URL itself shows. A host name is judged by `publicOnly`, at each connection. */
export function refusalOfUrl({ protocol, hostname }: URL): Wording | null {
  if (protocol !== 'https:') return NOT_HTTPS;
  const host = hostname.replace(/^\[|\]$/g, '');
  return (isIP(host) ? !isPublicAddress(host) : OWN_HOST.test(host)) ? NOT_PUBLIC : null;
}

export const publicOnly =
  (resolve: Resolve): Resolve =>
  async (hostname) => {
    const addresses = (await resolve(hostname)).filter(({ address }) => isPublicAddress(address));
    if (addresses.length === 0) throw new RefusedDestination(NOT_PUBLIC.en);
    return addresses;
  };

/** The socket connects to these very addresses, so a name cannot change between the judgement and its use. */
export const asLookup =
  (resolve: Resolve): LookupFunction =>
  (hostname, { all }, done) =>
    void resolve(hostname).then(
      (addresses) => done(null, all ? addresses : (addresses[0]?.address ?? ''), addresses[0]?.family),
      (error: Error) => done(error, []),
    );

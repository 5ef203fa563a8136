import { BlockList, isIPv6 } from 'node:net';
import { ADMIN_GROUP, type User } from '../state/users.js';

/** How this Nextcloud is set up. */
export interface Configuration {
  /** The next account creation answers 500 and leaves a bare account behind. Switches itself off. */
  halfCreateNextUser: boolean;
  /** Further apps, or other versions, to report as enabled. Null leaves an app out. */
  apps: Record<string, string | null>;
  /** What `occ config:app:set` sets, by app and key. */
  appValues: Record<string, Record<string, string>>;
  /** `allowed_admin_ranges`. Empty allows every address. */
  adminRanges: string[];
  /** Whether `trusted_proxies` lists loopback, so that X-Forwarded-For counts. */
  trustsProxy: boolean;
  /** Edits of accounts in 10 minutes, if `ratelimit_overwrite` sets that. */
  editLimit?: number;
  /** By the id of their configuration: the LDAP servers that do not work. */
  brokenDirectories: Record<string, 'down' | 'refusing' | undefined>;
}

export const usualConfiguration = (): Configuration => ({
  halfCreateNextUser: false,
  apps: {},
  appValues: { core: {}, user_ldap: {} },
  adminRanges: [],
  trustsProxy: true,
  brokenDirectories: {},
});

const familyOf = (address: string) => (isIPv6(address) ? 'ipv6' : 'ipv4');

/** The caller with the rights that they have at this address. */
export function actingFrom({ adminRanges }: Configuration, caller: User, address: string): User {
  if (adminRanges.length === 0) return caller;
  const allowed = new BlockList();
  for (const [network = '', bits] of adminRanges.map((range) => range.split('/'))) {
    if (bits) allowed.addSubnet(network, Number(bits), familyOf(network));
    else allowed.addAddress(network, familyOf(network));
  }
  if (allowed.check(address, familyOf(address))) return caller;
  return { ...caller, groups: caller.groups.filter((group) => group !== ADMIN_GROUP) };
}

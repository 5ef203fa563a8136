/** Outside `allowed_admin_ranges` an administrator is still in the group, but has none of its rights. */
import { z } from 'zod';
import { ADMINISTRATORS_GROUP, type Account } from '../../domain/catalogue.js';
import { UpstreamError } from '../../domain/errors.js';
import type { Reply } from '../upstream/reply.js';
import type { Call, UpstreamCaller } from '../upstream/upstream-client.js';
import { account, causeOf, CLOUD, dataOf, expectSuccess } from './ocs.js';

export const OUTSIDE_RANGES =
  "Nextcloud gives the service account no administrator's rights, because the gateway's address is outside " +
  'allowed_admin_ranges. Add it, as Nextcloud sees it, with ' +
  '"occ config:system:set allowed_admin_ranges FREE_INDEX --value=ADDRESS".';

export const OWN_ACCOUNT: Call = { method: 'GET', route: `${CLOUD}/user` };
export const FOR_ADMINISTRATORS: Call = { method: 'GET', route: `${CLOUD}/apps`, query: { filter: 'enabled' } };
const HIDDEN = 998;

/** Nextcloud shows an account's folder only to somebody who has those rights now. */
const showingFolder = z.object({ ocs: z.object({ data: z.object({ storageLocation: z.string() }) }) });

/** An account, with the groups that count at the address that it calls from. */
export interface SignedIn extends Account {
  outsideAdminRanges?: true;
}

export interface OwnAccount {
  account: Account;
  showsFolder: boolean;
}

export const readOwnAccount = (reply: Reply): OwnAccount => ({
  account: dataOf(reply, account),
  showsFolder: reply.match(showingFolder) !== undefined,
});

/** `send` calls as that account, from the same address. Only a refusal takes the rights away. */
export async function withRightsHere(
  { account, showsFolder }: OwnAccount,
  send: (call: Call, read: (reply: Reply) => boolean) => Promise<boolean>,
): Promise<SignedIn> {
  if (showsFolder || !account.groups.includes(ADMINISTRATORS_GROUP)) return account;
  return (await send(FOR_ADMINISTRATORS, isAllowed)) ? account : outsideRanges(account);
}

export function isAllowed(reply: Reply): boolean {
  if (reply.status !== 403) expectSuccess(reply);
  return reply.status !== 403;
}

export function outsideRanges(account: Account): SignedIn {
  const groups = account.groups.filter((group) => group !== ADMINISTRATORS_GROUP);
  return { ...account, groups, outsideAdminRanges: true };
}

/** The service account's calls. One that fails for want of rights names the ranges, if they are the cause. */
export function namingRanges(client: UpstreamCaller): Pick<UpstreamCaller, 'call'> {
  const send = client.call.bind(client);
  return {
    async call(call, read) {
      let lacksRights = false;
      try {
        return await send(call, (reply) => {
          lacksRights = !reply.ok && (reply.status === 403 || causeOf(reply)?.statuscode === HIDDEN);
          return read(reply);
        });
      } catch (error) {
        if (!lacksRights) throw error;
        const { outsideAdminRanges } = await withRightsHere(await send(OWN_ACCOUNT, readOwnAccount), send);
        throw outsideAdminRanges ? new UpstreamError('credential', OUTSIDE_RANGES) : error;
      }
    },
  };
}

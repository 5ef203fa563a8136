import { z } from 'zod';
import type { Account } from '../../domain/catalogue.js';
import { digestOfManager } from '../../domain/person.js';
import type { Reply } from '../upstream/reply.js';

export const CLOUD = 'ocs/v2.php/cloud';

const meta = z.object({ ocs: z.object({ meta: z.object({ statuscode: z.number(), message: z.string().nullish() }) }) });

/** The cause of a failure is in the envelope, not in the HTTP status. */
export const causeOf = (reply: Reply) => reply.match(meta)?.ocs.meta;

export function dataOf<Shape>(reply: Reply, data: z.ZodType<Shape>): Shape {
  const envelope = z.object({ ocs: z.object({ meta: z.object({ statuscode: z.literal(200) }), data: z.unknown() }) });
  const parsed = data.safeParse(reply.read(envelope).ocs.data);
  if (!parsed.success) throw reply.fault('an answer in a shape that the gateway does not know');
  return parsed.data;
}

export const expectSuccess = (reply: Reply) => void dataOf(reply, z.unknown());

/** PHP turns an id of digits into a number wherever it has been an array key. */
export const identifier = z.union([z.string(), z.number()]).transform(String);

/** Of the stand-in addresses of new accounts. No mail can arrive under .invalid. */
export const STAND_IN_DOMAIN = '@unconfirmed.invalid';

export const account = z
  .object({
    id: identifier,
    // Nextcloud 29 leaves this out of a user's own record, which only an enabled user can read.
    enabled: z.boolean().default(true),
    displayname: z.string().nullish(),
    'display-name': z.string().nullish(),
    email: z.string().nullish(),
    groups: z.array(identifier),
    lastLogin: z.number().nullish(),
    backend: z.string().nullish(),
    manager: identifier.nullish().catch(null),
  })
  .transform((user): Account => ({
    username: user.id,
    displayName: user.displayname || user['display-name'] || user.id,
    email: user.email && !user.email.endsWith(STAND_IN_DOMAIN) ? user.email : null,
    enabled: user.enabled,
    groups: user.groups.toSorted(),
    lastLogin: user.lastLogin ? new Date(user.lastLogin).toISOString() : null,
    ...(user.backend === 'LDAP' && { fromDirectory: true }),
    ...(user.manager && { managerDigest: digestOfManager(user.manager) }),
  }));

/** An empty map comes as `[]`, and an account that its back end cannot read as a bare id. */
export const accountRows = z
  // Not z.record, which drops the account named __proto__.
  .object({ users: z.custom<object>((users) => typeof users === 'object' && users !== null) })
  .transform(({ users }) => Object.values(users).map((row) => account.safeParse(row).data ?? null));

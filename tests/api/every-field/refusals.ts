/** How a caller who is not served must be told so. */
import { ruleOf, type Permission } from '../../../src/services/access/permissions.js';
import { isKey, isTurnedAway, isUnknown, may, maySomewhere, type Caller } from './callers.js';
import type { Write } from './write.js';

export const refusalCodeFor = (caller: Caller) => (isUnknown(caller) ? 'UNAUTHENTICATED' : 'FORBIDDEN');

export function refusalOf(caller: Caller, write: Write): { error?: string; userError?: string } {
  const rule = ruleOf('Mutation', write.field) as Permission;
  // Before its arguments are looked at.
  const isStoppedAtOnce = (isKey(caller) || isUnknown(caller)) && !maySomewhere(caller, rule);
  if (isTurnedAway(caller) || isStoppedAtOnce) return { error: refusalCodeFor(caller) };
  const isUnseen =
    write.namesKey ||
    (write.namesContact && !may(caller, 'seeInside')) ||
    (write.namesRequest && !may(caller, 'takeJoinRequests', write.place));
  const userError = write.refusedAs ?? (isUnseen ? 'NOT_FOUND' : undefined);
  // Signing in would not help a registrant who asks for too much.
  return userError ? { userError } : { error: 'FORBIDDEN' };
}

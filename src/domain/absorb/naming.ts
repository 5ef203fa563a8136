/** Which contact gives a managed account its name. */
import type { Account } from '../catalogue.js';
import type { AccountRecord } from '../records.js';
import { membershipsOf, nameFor, type Situation } from '../situation.js';

/**
 * It is the contact that the account was made for, until another has a better right. Anybody can register an
 * address, so a contact that is gone or was never approved must not name its owner for ever.
 */
export function passOnNaming(situation: Situation, account: AccountRecord, seen: Account): void {
  const memberships = membershipsOf(situation, account.username).filter(({ proven }) => proven);
  const naming = memberships.find(({ contactId }) => contactId === account.madeFor?.contactId);
  const here = memberships.find(({ organisationId }) => organisationId === situation.organisation.id);
  if (!here || here.namingRight <= (naming?.namingRight ?? 0)) return;

  const holderChoseName = seen.displayName !== account.givenName && seen.displayName !== account.username;
  account.madeFor = { organisationId: here.organisationId, contactId: here.contactId };
  if (holderChoseName) account.givenName = nameFor(situation, account);
}

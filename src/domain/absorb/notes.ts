/** The notes that later decisions rest on. They are brought up to date before every plan. */
import type { Account } from '../catalogue.js';
import { answerFor } from '../joint-bodies.js';
import { unique } from '../lists.js';
import { contactUsernames, entityNameFor, isActive, isManaged, organisationFields } from '../record-state.js';
import type { AccountRecord } from '../records.js';
import { groupsFor, membershipsOf, nameFor, type ServerFacts, type Situation } from '../situation.js';
import { isNobodysYet } from './adoption.js';
import { passOnNaming } from './naming.js';

export function keepNotes(situation: Situation): void {
  if (!situation.organisation.adopted) return;
  noteEntity(situation);
  answerFor(situation.organisation, situation.deelnemers ?? []);
  for (const account of situation.accounts.values()) {
    if (account.seen && !situation.unread.has(account.username)) noteAccount(situation, account, account.seen);
  }
}

function noteEntity({ organisation, administrators }: Situation): void {
  const { entity, agreed } = organisation;
  const stillMembers = organisation.ownMembers.filter((username) => entity?.members.includes(username) ?? true);
  const own = [...stillMembers, ...contactUsernames(organisation), ...administrators];
  // An entity keeps a member in the letter case that it was sent in, while Nextcloud sees one account.
  const lowerCased = new Set(own.map((username) => username.toLowerCase()));
  const otherSpellings = entity?.members.filter((member) => lowerCased.has(member.toLowerCase())) ?? [];
  organisation.ownMembers = unique([...own, ...otherSpellings]).sort();
  if (entity?.name === entityNameFor(organisation.id, organisationFields(organisation).naam)) agreed.name = entity.name;
  if (entity?.active === isActive(organisation)) agreed.active = entity.active;
}

function noteAccount(situation: Situation, account: AccountRecord, seen: Account): void {
  if (account.pendingEmail === seen.email?.toLowerCase()) account.pendingEmail = null;
  if (!mayStillReceivePassword(situation, account, seen)) account.mayReceivePassword = false;
  if (isManaged(account)) {
    passOnNaming(situation, account, seen);
    if (nameFor(situation, account) === seen.displayName) account.givenName = seen.displayName;
    return;
  }
  const held = account.grantedGroups.filter((group) => seen.groups.includes(group));
  const proven = membershipsOf(situation, account.username).filter((membership) => membership.proven);
  account.grantedGroups = unique([...held, ...groupsFor(situation, proven)]).sort();
}

export const mayStillReceivePassword = (
  facts: Pick<ServerFacts, 'roleGroups'>,
  { origin }: AccountRecord,
  seen: Account,
) => (origin === 'adopted' ? isNobodysYet(facts, seen) : seen.lastLogin === null);

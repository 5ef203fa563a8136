/** What a caller must get: an administrator's answer, less what the table keeps from them. */
import { expect } from '@jest/globals';
import { ruleOf, type Permission } from '../../../src/services/access/permissions.js';
import { may, type Caller, type Place } from './callers.js';
import { isRow, type Root, type Row } from './schema-walk.js';
import { PRIVATE_GROUP, STRAY_MEMBER, type World } from './world.js';

/** One way to ask for a field of a root. */
export interface Visit {
  field: string;
  /** Tells visits to the same field apart. */
  about?: string;
  /** Default: ours. */
  place?: Place;
  /** What these arguments take, besides the field's own rule. */
  needs?: Permission;
  /** The caller whose own contact or account it is about, who does without `needs`. */
  ownedBy?: Caller;
}

export const titleOf = ({ field, about }: Visit) => (about ? `${field}, ${about}` : field);

export function isServed(caller: Caller, root: Root, { field, place, needs = 'public', ownedBy }: Visit): boolean {
  const rule = ruleOf(root, field);
  if (!rule || rule === 'withParent') throw new Error(`${root}.${field} needs a permission as its rule.`);
  return may(caller, rule, place) && (caller === ownedBy || may(caller, needs, place));
}

export function asSeenBy(world: World, caller: Caller, answer: unknown, { isReceipt = false } = {}): unknown {
  const mayIn = (permission: Permission, organisation: Row) =>
    (isReceipt && permission === 'seeInside') || may(caller, permission, world.placeOf(organisation.id as string));
  const seesAllAccounts = may(caller, 'seeAllAccounts');
  const maySeeAccount = (username: unknown) =>
    username === world.upstream.user ? seesAllAccounts : username !== STRAY_MEMBER || may(caller, 'seeKnownAccounts');

  function fieldOf(row: Row, name: string): unknown {
    const rule = ruleOf(row.__typename, name);
    if (row.__typename === 'Organisation' && rule && rule !== 'withParent' && !mayIn(rule, row)) return null;
    const value = row[name];
    const seesAllGroups = seesAllAccounts || row.username === world.credentials.usernameOf(caller);
    switch (`${row.__typename}.${name}`) {
      // A receipt never tells whether an address has an account.
      case 'Contactpersoon.user':
        return isReceipt ? null : value;
      case 'Organisation.owner':
      case 'Organisation.registeredBy':
        return isReceipt || (isRow(value) && value.admin && !seesAllAccounts) ? null : value;
      // The URL would not answer a registrant.
      case 'Organisation.logoUrl':
        return isReceipt ? null : value;
      case 'Organisation.users':
        return isReceipt ? [] : (value as Row[]).filter(({ admin }) => !admin || seesAllAccounts);
      case 'Organisation.deelnemers':
      case 'Organisation.deelnames':
        return (value as Row[]).filter(({ active }) => active || may(caller, 'seeInactive'));
      // A reviewer stands in only where no manager can sign in.
      case 'Organisation.joinRequests':
        return mayIn('decideJoinRequests', row) || !world.hasManagerWhoCanSignIn(row) ? value : null;
      case 'Statistics.organisations':
        return (value as Row[]).filter(({ status }) => status === 'ACTIEF' || may(caller, 'seeInactive'));
      case 'Statistics.registrationsByMonth':
      case 'Statistics.medianHoursToDecision':
      case 'Statistics.accounts':
        return may(caller, 'seeReviews') ? value : null;
      case 'User.organisations':
        return (value as Row[]).filter((organisation) => mayIn('seeInside', organisation));
      case 'User.groups':
        return seesAllGroups ? value : (value as string[]).filter((group) => group !== PRIVATE_GROUP);
      case 'User.reviewer':
        return seesAllGroups && value;
      case 'User.contactpersonen':
        return (value as Row[]).filter(({ id }) => may(caller, 'seeInside', world.placeOfContact(id as string)));
      case 'Organisation.viewerCanManage':
        return !row.deleted && row.id !== world.mergedId && mayIn('manage', row);
      case 'Organisation.viewerCanSetStatus':
        return !row.deleted && row.id !== world.mergedId && mayIn('setStatus', row);
      // The caller's own is newer than the ledger's, and a key's moves on as the walk uses it.
      case 'User.lastLogin':
        return value && row.username === world.credentials.usernameOf(caller) ? expect.any(String) : value;
      case 'ApiKey.lastUsedAt':
        return value && expect.any(String);
      case 'AuditEvent.actor':
      case 'AuditEvent.subject':
        return value === world.upstream.user && !seesAllAccounts ? 'administrator' : value;
      case 'AuditEvent.actorName':
      case 'AuditEvent.subjectName':
        return maySeeAccount(row[name.replace('Name', '')]) ? value : null;
      case 'AuditEvent.details':
        return (value as Row | null)?.owner === world.upstream.user && !seesAllAccounts
          ? { ...(value as Row), owner: 'administrator' }
          : value;
      default:
        return value;
    }
  }

  function seen(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(seen);
    if (!isRow(value)) return value;
    return Object.fromEntries(Object.keys(value).map((name) => [name, seen(fieldOf(value, name))]));
  }
  return seen(answer);
}

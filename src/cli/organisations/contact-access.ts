/** What an organisation's status means for each of its contacts, as far as the API shows it. */
import type { OrgsyncClient, Role } from '../../client/index.js';
import { addressOf } from '../../domain/sameness.js';
import type { Contact, Details } from './organisation-details.js';
import { printable } from '../printable.js';
import { table } from '../terminal-output.js';

/** As it is, and as a dry run says it where that differs. */
const WORDS = {
  LET_IN: ['has access', 'would get access'],
  INVITED: ['is being mailed a link', 'would be mailed a link'],
  LINK_OPEN: ['can use the link that they have', 'could use the link that they have'],
  LINK_EXPIRED: ['has an expired link; use resendInvitation'],
  WAITING: ['is still waiting for access or a link'],
  HELD: ['has no access: awaits approval', 'would stay out: awaits approval'],
  SUSPENDED: ['has no access: suspended', 'would stay out: suspended'],
  PROBLEM: ['has no access: see the problem', 'would stay out: see the problem'],
  DISABLED: ['has an account that is disabled in Nextcloud'],
  LOCKED_OUT: ['is locked out', 'would be locked out'],
  STILL_ENABLED: ['is not locked out yet'],
  KEEPS_ACCOUNT: ['has no rights here, but keeps their account', 'would have no rights here, but keep their account'],
  NOT_FOLLOWING: ['may have an account that the gateway leaves alone'],
  NO_ACCOUNT: ['has no account here'],
} as const;

export type Access = keyof typeof WORDS;

export interface Person {
  contactpersoonId: string;
  displayName: string;
  email: string | null;
  username: string | null;
  roles: Role[];
  access: Access;
}

/** Whether each of these organisations would be active, by id. */
type Forecast = ReadonlyMap<string, boolean>;

export async function peopleOf(
  client: OrgsyncClient,
  organisation: Details,
  forecast: Forecast = new Map(),
): Promise<Person[]> {
  const active = forecast.get(organisation.id) ?? organisation.active;
  const people = [];
  for (const contact of organisation.contactpersonen ?? []) {
    const { id: contactpersoonId, displayName, email, user, roles } = contact;
    const access: Access = contact.suspended
      ? 'SUSPENDED'
      : active
        ? whileActive(organisation, contact, !organisation.active)
        : await whileInactive(client, organisation, contact, forecast);
    people.push({ contactpersoonId, displayName, email, username: user?.username ?? null, roles, access });
  }
  return people;
}

/** Tells the links that a change has mailed from those that were open before it. */
export function withInvitedSince(before: Details, people: Person[]): Person[] {
  const hadLink = new Set(before.contactpersonen?.flatMap(({ id, invitation }) => (invitation === 'SENT' ? id : [])));
  return people.map((person) =>
    person.access === 'LINK_OPEN' && !hadLink.has(person.contactpersoonId) ? { ...person, access: 'INVITED' } : person,
  );
}

function problemsOf({ sync }: Details, { id, user, email }: Contact): string[] {
  // A contact whose account is missing has no `user`, but the account was most likely named after the address.
  const subjects = [id, user?.username ?? email?.toLowerCase()];
  const isTheirs = (code: string, subject: string | null) =>
    subject === null ? code === 'NOT_ADOPTED' : subjects.includes(subject);
  return (sync?.problems ?? []).filter(({ code, subject }) => isTheirs(code, subject)).map(({ code }) => code);
}

const NOT_FOLLOWING = ['NOT_ADOPTED', 'ACCOUNT_NOT_ADOPTED', 'UNPROVEN_USERNAME'];
const KEEPS_OUT = ['UNUSABLE_ADDRESS', 'DUPLICATE_CONTACT', 'ACCOUNT_MISSING', 'MAIL_REFUSED', 'DISABLED_BY_HAND'];

const isHeld = ({ heldChanges }: Details, { id }: Contact) =>
  heldChanges?.some(({ kind, contactpersoon }) => kind === 'CONTACT_ADDED' && contactpersoon?.id === id);

function whileActive(organisation: Details, contact: Contact, isForecast: boolean): Access {
  const { user, invitation } = contact;
  if (isHeld(organisation, contact)) return 'HELD';
  // An account has no address until its link is followed.
  const hasPassword = user && (!user.managed || invitation === 'ACCEPTED' || (user.email ?? user.lastLogin) !== null);
  if (hasPassword && (user.enabled || (isForecast && user.managed))) return 'LET_IN';
  const problems = problemsOf(organisation, contact);
  if (problems.some((code) => NOT_FOLLOWING.includes(code))) return 'NOT_FOLLOWING';
  if (problems.some((code) => KEEPS_OUT.includes(code))) return 'PROBLEM';
  if (hasPassword) return user.managed ? 'WAITING' : 'DISABLED';
  if (invitation === 'EXPIRED') return 'LINK_EXPIRED';
  if (invitation === 'SENT') return 'LINK_OPEN';
  return isForecast ? 'INVITED' : 'WAITING';
}

async function whileInactive(
  client: OrgsyncClient,
  organisation: Details,
  contact: Contact,
  forecast: Forecast,
): Promise<Access> {
  const { user } = contact;
  if (isHeld(organisation, contact)) return 'HELD';
  if (user && !user.enabled) return 'LOCKED_OUT';
  if (problemsOf(organisation, contact).some((code) => NOT_FOLLOWING.includes(code))) return 'NOT_FOLLOWING';
  if (!user) return 'NO_ACCOUNT';
  if (!user.managed) return 'KEEPS_ACCOUNT';
  const theirs = (await client.user(user.username))?.organisations ?? [];
  if (theirs.some(({ id, status }) => forecast.get(id) ?? status === 'ACTIEF')) return 'KEEPS_ACCOUNT';
  return forecast.size > 0 ? 'LOCKED_OUT' : 'STILL_ENABLED';
}

/** Never cut, since its end tells whose it is; and with the domain as mail sees it, since letters can look alike. */
export function addressText(email: string | null): string {
  const address = addressOf(email);
  const inAscii = address?.includes('xn--') && address !== email?.toLowerCase() ? ` (${address})` : '';
  return printable(`${email ?? '-'}${inAscii}`, 600);
}

export function peopleLines(people: Person[], dryRun: boolean): string[] {
  if (people.length === 0) return ['  It has no contacts.'];
  return table(
    people.map(({ email, access, roles, displayName }) => [
      `  ${addressText(email)}`,
      WORDS[access].at(dryRun ? -1 : 0) ?? '',
      roles.join(',') || '-',
      printable(displayName, 40),
    ]),
  );
}

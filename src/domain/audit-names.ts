/** Where an audit event names a person: by username or by address. */
import { ANONYMOUS, SYSTEM, type AuditEntry } from './records.js';
import { isUuid } from './text.js';

export const NOBODY = [SYSTEM, ANONYMOUS];
const NAME_KEYS = ['owner', 'username', 'address'];
const ADDRESS = /[\p{L}\p{N}!#$%&'*+/=?^_`|~.-]{1,64}@[\p{L}\p{N}._-]{0,253}[\p{L}\p{N}]/gu;

/** Nextcloud names an account from LDAP by a UUID, so only the action tells it from a contact's id. */
const MAY_BE_ABOUT_ACCOUNT = /^(account\.|member\.|group\.|sync\.|owner\.changed)/;

type Named = Pick<AuditEntry, 'actor' | 'action' | 'subject' | 'details'>;

const asWord = (text: string) => `(?<![^ ])${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}(?![^ :])`;

/** Gives the event with each name replaced. */
export function withNames<Event extends Named>(event: Event, replace: (name: string) => string): Event {
  const { actor, action, subject, details } = event;
  const person = subject && (!isUuid(subject) || MAY_BE_ABOUT_ACCOUNT.test(action)) ? subject : null;
  const inText = () => (person ? new RegExp(`${asWord(person)}|${ADDRESS.source}`, 'gu') : ADDRESS);
  const walk = (value: unknown, key: string): unknown => {
    if (typeof value === 'string') {
      if (NAME_KEYS.includes(key)) return replace(value);
      return value.replace(key === 'message' ? inText() : ADDRESS, (name) => replace(name));
    }
    if (Array.isArray(value)) return value.map((item) => walk(item, key));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, walk(inner, name)]));
  };
  return {
    ...event,
    actor: NOBODY.includes(actor) ? actor : replace(actor),
    subject: person ? replace(person) : subject,
    details: walk(details, ''),
  };
}

export function namesIn(events: Named[]): string[] {
  const names = new Set<string>();
  const collect = (name: string) => (names.add(name), name);
  for (const event of events) withNames(event, collect);
  return [...names];
}

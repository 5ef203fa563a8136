/** Who the administrators are is for administrators to know, so their names stay out of what others read. */
import type { MaybePromise } from '../../datasources/cache/loaders.js';
import { namesIn, withNames } from '../../domain/audit-names.js';
import { dutchOf } from '../../domain/dutch-problems.js';
import type { Problem } from '../../domain/problems.js';
import { SYSTEM, type AuditEvent } from '../../domain/records.js';
import type { Worded } from '../../domain/wording.js';
import type { Caller } from '../access/caller.js';

export const HIDDEN = 'administrator';

export async function eventsAsSeenBy(caller: Caller, events: AuditEvent[]): Promise<AuditEvent[]> {
  if (caller.rights.may('seeAllAccounts')) return events;
  const shown = await showing(caller, namesIn(events));
  return events.map((event) => withNames(withoutEndpoint(event), shown));
}

/** Where webhooks go is for administrators too. */
const withoutEndpoint = (event: AuditEvent) =>
  event.action.startsWith('webhook.') ? { ...event, details: null } : event;

/** In both languages, also those that were stored in English only. */
export function problemsAsSeenBy(caller: Caller, stored: Problem[]): MaybePromise<(Problem & Worded)[]> {
  const problems = stored.map((problem) => ({ ...problem, dutch: dutchOf(problem) }));
  if (problems.every(({ subject }) => subject === null) || caller.rights.may('seeAllAccounts')) return problems;
  return showing(
    caller,
    problems.flatMap(({ subject }) => subject ?? []),
  ).then((shown) =>
    problems.map(({ code, subject, message, dutch }) => {
      const details = { message: [message, dutch] as const };
      const seen = withNames({ actor: SYSTEM, action: 'sync.problem', subject, details }, shown);
      return { code, subject: seen.subject, message: seen.details.message[0], dutch: seen.details.message[1] };
    }),
  );
}

/** An administrator who is a contact is seen by their colleagues anyway. */
async function showing({ rights, loaders }: Caller, names: string[]): Promise<(name: string) => string> {
  const hidden = new Set<string>();
  await Promise.all(
    names.map(async (name) => {
      if (!(await loaders.user(name)).view?.admin) return;
      const memberships = await loaders.memberships(name);
      if (!memberships.some(({ organisationId }) => rights.may('seeInside', organisationId))) hidden.add(name);
    }),
  );
  return (name) => (hidden.has(name) ? HIDDEN : name);
}

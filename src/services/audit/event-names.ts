import { keyNameIn } from '../../domain/api-keys.js';
import { subjectIdName } from '../../domain/audit-actions.js';
import { NOBODY } from '../../domain/audit-names.js';
import type { AuditEvent } from '../../domain/records.js';
import type { Caller } from '../access/caller.js';
import { contactIn } from '../organisations/organisation-reader.js';
import type { UserReader } from '../people/user-reader.js';
import { HIDDEN } from './hidden-names.js';

/**
 * The names of those in an event as the caller was given it. A person's is looked up now, under the rules of `user` and
 * `contactpersoon`: the trail holds none, so an erasure has none to take out.
 */
export class EventNames {
  constructor(private readonly users: UserReader) {}

  async ofActor(caller: Caller, { actor }: AuditEvent): Promise<string | null> {
    return keyNameIn(actor) ?? (NOBODY.includes(actor) ? null : this.ofAccount(caller, actor));
  }

  async ofSubject(caller: Caller, { action, organisationId, subject, details }: AuditEvent): Promise<string | null> {
    if (!subject) return null;
    switch (subjectIdName(action)) {
      case 'apiKeyId':
        return typeof details?.name === 'string' ? details.name : null;
      case 'contactpersoonId':
        return ofContact(caller, organisationId, subject);
      // A sync's problem can be about either.
      case undefined:
        return (await ofContact(caller, organisationId, subject)) ?? this.ofAccount(caller, subject);
      default:
        return null;
    }
  }

  private async ofAccount(caller: Caller, username: string): Promise<string | null> {
    // An account can have the name that stands in for a hidden one.
    if (username === HIDDEN && !caller.rights.may('seeAllAccounts')) return null;
    return (await this.users.known(caller, username))?.displayName || null;
  }
}

async function ofContact(caller: Caller, organisationId: string | null, id: string): Promise<string | null> {
  const view = organisationId === null ? null : await caller.loaders.organisation(organisationId);
  const successor = view?.successorId ? await caller.loaders.organisation(view.successorId) : null;
  return (contactIn(caller, view, id) ?? contactIn(caller, successor, id))?.displayName || null;
}

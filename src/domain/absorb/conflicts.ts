/**
 * A pending value was meant to replace the value in `seen`. If the register has moved from that meanwhile, two
 * parties changed one field, and neither knew of the other. These rules decide, and leave the outcome pending.
 */
import type { ContactFields, Extra, OrganisationFields, Role, Status } from '../catalogue.js';
import { changesIn, fieldsIn, patched, valuesFor, without } from '../patches.js';
import type { ContactRecord, Draft, OrganisationRecord } from '../records.js';
import { roleSet } from '../roles.js';

export interface Conflict {
  field: string;
  /** `both`: each side's removals hold, and what the register added is held. */
  kept: 'register' | 'gateway' | 'both';
}

const NARROWEST_FIRST: Status[] = ['INACTIEF', 'CONCEPT', 'ACTIEF'];

export function settleOrganisation(record: OrganisationRecord, found: OrganisationFields): Conflict[] {
  // If the answer to its creation was lost, the status that it was made with stands in for a reading.
  const base = record.seen?.fields ?? { ...found, status: record.sent.status ?? found.status };
  const { status: theirs, ...plain } = contested(record, base, found);
  const conflicts = yieldToRegister(record, plain);
  const ours = record.pending.status;
  if (!theirs || !ours) return conflicts;
  if (NARROWEST_FIRST.indexOf(ours) < NARROWEST_FIRST.indexOf(theirs)) {
    return [...conflicts, { field: 'status', kept: 'gateway' }];
  }
  return [...conflicts, ...yieldToRegister(record, { status: theirs })];
}

/** An address is yielded like plain data. That holds it, since the approved one stays. */
export function settleContact(contact: ContactRecord, found: ContactFields): Conflict[] {
  const { roles: sentRoles = found.roles, email = found.email } = contact.sent;
  const base = contact.seen?.fields ?? { ...found, roles: sentRoles, email };
  const { roles: theirs, ...plain } = contested(contact, base, found);
  const conflicts = yieldToRegister(contact, plain);
  const ours = contact.pending.roles;
  if (!theirs || !ours) return conflicts;
  const stays = (role: Role) => !base.roles.includes(role) || (ours.includes(role) && theirs.includes(role));
  contact.pending.roles = roleSet([...ours, ...theirs].filter(stays));
  return [...conflicts, { field: 'roles', kept: 'both' }];
}

/** The register's values for pending fields, where those are neither the base nor anything that the gateway wrote. */
function contested<Fields extends { extra: Extra }>({ pending, sent }: Draft<Fields>, base: Fields, found: Fields) {
  const theirs = valuesFor(changesIn(pending, found), found);
  return changesIn(changesIn(theirs, base), patched(base, sent));
}

function yieldToRegister<Fields extends { extra: Extra }>(draft: Draft<Fields>, theirs: Partial<Fields>): Conflict[] {
  draft.pending = without(draft.pending, theirs);
  return fieldsIn(theirs).map((field) => ({ field, kept: 'register' }));
}

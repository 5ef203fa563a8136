import type { ContactObject, Entity, OrganisationObject } from '../catalogue.js';
import { SYSTEM, type AuditEntry } from '../records.js';

/** A part that could not be read is left out. It never stands for "nothing there". */
export interface RegisterObservation {
  object?: OrganisationObject | null;
  contacts?: {
    found: ContactObject[];
    /** Deleted for certain, or approved in the organisation that they moved to. */
    goneIds: string[];
  };
  entity?: Entity | null;
}

export const isComplete = ({ object, contacts, entity }: RegisterObservation) =>
  object !== undefined && contacts !== undefined && entity !== undefined;

export type Note = (action: string, subject?: string | null, details?: Record<string, unknown>) => void;

/** Gives the audit events for what `absorb` finds that somebody did in the register. */
export function noting(organisationId: string, absorb: (note: Note) => void): AuditEntry[] {
  const events: AuditEntry[] = [];
  absorb((action, subject = null, details = {}) =>
    events.push({ actor: SYSTEM, action, organisationId, subject, details: { ...details, source: 'register' } }),
  );
  return events;
}

import type { ContactObject, Entity, OrganisationObject } from '../catalogue.js';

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

export type Note = (action: string, subject?: string | null, details?: Record<string, unknown>) => void;

/** Input as callers give it. In a change, a field that is left out stays, and null clears it. */
import type {
  CONTACT_TEXTS,
  Extra,
  ORGANISATION_TEXTS,
  OrganisationType,
  Role,
  Status,
} from '../../domain/catalogue.js';

type Optional<Fields> = { [Key in keyof Fields]?: Fields[Key] | null };

export type RawContact = Optional<
  Record<(typeof CONTACT_TEXTS)[number], string> & { roles: Role[]; extra: Extra; username: string }
>;

export type RawDetails = Optional<Record<(typeof ORGANISATION_TEXTS)[number], string> & { extra: Extra }>;

export type RawOrganisation = RawDetails &
  Optional<{ id: string; type: OrganisationType; status: Status; contactpersonen: RawContact[] }>;

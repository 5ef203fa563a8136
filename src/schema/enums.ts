import 'reflect-metadata';
import { registerEnumType } from 'type-graphql';
import type * as catalogue from '../domain/catalogue.js';
import type * as errors from '../domain/errors.js';
import type * as problems from '../domain/problems.js';
import type * as review from '../domain/review.js';
import type * as views from '../domain/views.js';

/**
 * The type argument makes the compiler hold the values to the domain's. Each value is its own name: a compiled query
 * reads its variables a second time.
 */
export function enumOf<Value extends string>(name: string, description: string, values: Record<Value, string>) {
  const entries = Object.entries<string>(values);
  const type = Object.fromEntries(entries.map(([value]) => [value, value]));
  const valuesConfig = Object.fromEntries(entries.map(([value, description]) => [value, { description }]));
  registerEnumType(type, { name, description, valuesConfig });
  return type;
}

export const OrganisationStatus = enumOf<catalogue.Status>('OrganisationStatus', 'Where an organisation stands.', {
  CONCEPT: 'Registered, and not yet approved.',
  ACTIEF: 'Approved: it is public, and its contacts can sign in.',
  INACTIEF: 'Switched off. Its data and accounts are kept.',
});

export const OrganisationType = enumOf<catalogue.OrganisationType>('OrganisationType', 'The kind of organisation.', {
  GEMEENTE: 'A municipality.',
  LEVERANCIER: 'A supplier.',
  SAMENWERKING: 'A joint body of municipalities.',
  COMMUNITY: 'A community around a product.',
});

export const Role = enumOf<catalogue.Role>('Role', "A contact's role. Each is a Nextcloud group.", {
  ORGANISATIE_BEHEERDER: "Manages the organisation's details, contacts, ordinary roles and owner.",
  AANBOD_BEHEERDER: 'Manages what the organisation offers.',
  GEBRUIK_BEHEERDER: 'Manages what the organisation uses.',
  GEBRUIK_RAADPLEGER: 'Reads what the organisation uses.',
  FUNCTIONEEL_BEHEERDER: 'Manages the whole catalogue. Only administrators grant it.',
  VNG_RAADPLEGER: 'Reads the whole catalogue. Only administrators grant it.',
});

export const InvitationState = enumOf<views.InvitationState>('InvitationState', "The state of a contact's link.", {
  NONE: 'No link was mailed: the organisation is not active, none is needed, or the mail waits or was refused.',
  SENT: 'A link was mailed, and can be used.',
  EXPIRED: 'The link was not used within 7 days. Send a new one with `resendInvitation`.',
  ACCEPTED: 'The link was used.',
});

export const ReviewState = enumOf<review.ReviewState>('ReviewState', 'Where a registration stands.', {
  WAITING: 'It was never active, and is not rejected.',
  APPROVED: 'It is active, or was once.',
  REJECTED:
    'It was turned down, or merged away before it was ever active. It can still be activated, unless it was merged.',
});

export const SyncState = enumOf<problems.SyncState>('SyncState', 'How far Nextcloud and OpenRegister have followed.', {
  IN_SYNC: 'All is done. `problems` may still name what this server cannot do.',
  PENDING: 'Accepted, and being carried out or retried.',
  DEGRADED: 'All is done but what `problems` lists, which retrying will not mend.',
});

export const UserErrorCode = enumOf<errors.UserErrorCode>('UserErrorCode', 'The kind of mistake.', {
  INVALID: 'A value is missing or has the wrong form.',
  NOT_FOUND: 'There is no such thing, or the caller may not see it.',
  DUPLICATE: 'Something else has this code, address or id already.',
  CONFLICT: 'The present state does not allow this.',
  LIMIT_EXCEEDED: 'Too long, too many or too often.',
  NOT_SUPPORTED: "The register's schema has no property for this value.",
});

export const OrganisationOrder = enumOf<views.OrganisationOrder>('OrganisationOrder', 'How to sort organisations.', {
  NAAM: "By name, without regard to letter case, accents, punctuation, `'s-` and `'t`.",
  NAAM_DESCENDING: 'The reverse of NAAM.',
  NEWEST_FIRST: 'By the time of registration, the latest first.',
  OLDEST_FIRST: 'The reverse of NEWEST_FIRST.',
  RECENTLY_UPDATED: 'By `updatedAt`, the latest first.',
});

export const ImportOutcome = enumOf('ImportOutcome', 'What an imported row did, or in a dry run would do.', {
  CREATED: 'It matched no organisation, and made one.',
  UPDATED: 'It changed the organisation that it matched.',
  UNCHANGED: 'The organisation that it matched holds its values already.',
  REJECTED: 'It has a mistake, and changed nothing.',
});

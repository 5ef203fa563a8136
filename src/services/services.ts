import type { Session } from './access/session.js';
import type { ContactService } from './changes/contact.service.js';
import type { ImportService } from './changes/import.service.js';
import type { InvitationService } from './changes/invitation.service.js';
import type { OrganisationService } from './changes/organisation.service.js';
import type { RegistrationService } from './changes/registration.service.js';
import type { SyncService } from './changes/sync.service.js';
import type { AuditReader } from './reading/audit-reader.js';
import type { LiveEvents } from './reading/live-events.js';
import type { OrganisationReader } from './reading/organisation-reader.js';
import type { UserReader } from './reading/user-reader.js';

/** What resolvers and pages can ask for. */
export interface Services {
  catalogue: OrganisationReader;
  users: UserReader;
  audit: AuditReader;
  liveEvents: LiveEvents;
  registrations: RegistrationService;
  organisations: OrganisationService;
  contacts: ContactService;
  invitations: InvitationService;
  syncs: SyncService;
  imports: ImportService;
}

export interface Context {
  session: Session;
  services: Services;
}

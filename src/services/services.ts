import type { Site } from '../domain/site.js';
import type { Caller } from './access/caller.js';
import type { AuditReader } from './audit/audit-reader.js';
import type { EventNames } from './audit/event-names.js';
import type { LiveEvents } from './audit/live-events.js';
import type { ErasureService } from './erasure/erasure.service.js';
import type { PersonalDataReader } from './erasure/personal-data.js';
import type { ImportService } from './import/import.service.js';
import type { InvitationService } from './invitations/invitation.service.js';
import type { JoinDecisionService } from './joining/join-decision.service.js';
import type { JoinRequestService } from './joining/join-request.service.js';
import type { JointBodyService } from './joint-bodies/joint-body.service.js';
import type { ApiKeyService } from './keys/api-key.service.js';
import type { LogoReader } from './logos/logo-reader.js';
import type { MergeService } from './merging/merge.service.js';
import type { OrganisationReader } from './organisations/organisation-reader.js';
import type { OrganisationService } from './organisations/organisation.service.js';
import type { RelationReader } from './organisations/relation-reader.js';
import type { StatisticsReader } from './organisations/statistics-reader.js';
import type { ContactService } from './people/contact.service.js';
import type { OversightService } from './people/oversight.service.js';
import type { UserReader } from './people/user-reader.js';
import type { RegistrationService } from './registration/registration.service.js';
import type { DuplicateReader } from './repair/duplicate-reader.js';
import type { HeldChangesService } from './repair/held-changes.service.js';
import type { RepairService } from './repair/repair.service.js';
import type { SyncService } from './repair/sync.service.js';
import type { WebhookService } from './webhooks/webhook.service.js';

/** What resolvers and pages can ask for. */
export interface Services {
  site: Site;
  catalogue: OrganisationReader;
  users: UserReader;
  audit: AuditReader;
  eventNames: EventNames;
  liveEvents: LiveEvents;
  registrations: RegistrationService;
  organisations: OrganisationService;
  contacts: ContactService;
  invitations: InvitationService;
  syncs: SyncService;
  heldChanges: HeldChangesService;
  repairs: RepairService;
  duplicates: DuplicateReader;
  imports: ImportService;
  logos: LogoReader;
  apiKeys: ApiKeyService;
  webhooks: WebhookService;
  relations: RelationReader;
  statistics: StatisticsReader;
  merges: MergeService;
  jointBodies: JointBodyService;
  joinRequests: JoinRequestService;
  joinDecisions: JoinDecisionService;
  oversight: OversightService;
  personalData: PersonalDataReader;
  erasures: ErasureService;
}

export interface Context {
  caller: Caller;
  services: Services;
}

import type { OAuthSettings } from '../../datasources/nextcloud/oauth.api.js';
import type { Definitions, RegisterNames } from '../../datasources/openregister/definitions.api.js';
import type { Mapping } from '../../datasources/openregister/mapping.js';
import type { Release } from '../../datasources/openregister/release.js';
import type { UpstreamClient, UpstreamSettings } from '../../datasources/upstream/upstream-client.js';

type Pacing = 'concurrency' | 'timeoutMs';

export interface DoctorSettings {
  publicUrl: string | null;
  nextcloud: (Omit<UpstreamSettings, Pacing> & { oauthClient?: OAuthSettings['client'] }) | null;
  upstream: Pick<UpstreamSettings, Pacing> & { editLimit: number };
  names: RegisterNames;
  mapping: Mapping;
  rules: { trustRegister: boolean };
}

export interface ExaminedNextcloud {
  client: UpstreamClient;
  settings: DoctorSettings;
  /** Its version. */
  nextcloud: string;
}

export interface ExaminedRegister extends ExaminedNextcloud {
  release: Release;
  /** Undefined if the check of the schemas failed. */
  definitions: Definitions | undefined;
}

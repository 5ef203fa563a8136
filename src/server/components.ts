import type { Logger } from 'pino';
import type { CatalogueCache } from '../datasources/cache/catalogue-cache.js';
import type { FolderMailer } from '../datasources/mail/mailer.js';
import type { Metrics } from '../datasources/metrics.js';
import type { OAuthApi } from '../datasources/nextcloud/oauth.api.js';
import type { Store } from '../datasources/store/store.js';
import type { Upstream } from '../datasources/upstream/upstream.js';
import type { Authenticator } from '../services/access/authenticator.js';
import type { Client, Caller } from '../services/access/caller.js';
import type { Sessions } from '../services/access/sessions.js';
import type { Services } from '../services/services.js';
import type { Availability } from '../services/watch/availability.js';
import type { Settings } from './settings.js';

/** What the routes are built on. */
export interface Components {
  settings: Settings;
  log: Logger;
  services: Services;
  /** Where people reach the gateway. Without PUBLIC_URL it is known only once the server listens. */
  publicUrl(): string;
  authenticator: Authenticator;
  sessions: Sessions;
  /** Null where people sign in with the form. */
  oauth: OAuthApi | null;
  openCaller(client: Client): Promise<Caller>;
  store: Store;
  cache: CatalogueCache;
  upstream: Upstream;
  availability: Availability;
  metrics: Metrics;
  sandbox: boolean;
  /** The mail that may be shown to anyone: only the built-in sandbox's. */
  keptMail: FolderMailer | null;
  draining: boolean;
}

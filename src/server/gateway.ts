/** The composition root. */
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Logger } from 'pino';
import { CatalogueCache } from '../datasources/cache/catalogue-cache.js';
import { MailTemplates } from '../datasources/mail/mail-templates.js';
import { FolderMailer, SmtpMailer } from '../datasources/mail/mailer.js';
import { Metrics } from '../datasources/metrics.js';
import { AccountsApi } from '../datasources/nextcloud/accounts.api.js';
import { OAuthApi } from '../datasources/nextcloud/oauth.api.js';
import type { Store } from '../datasources/store/store.js';
import { UpstreamClient } from '../datasources/upstream/upstream-client.js';
import { Upstream } from '../datasources/upstream/upstream.js';
import { UpstreamError } from '../domain/errors.js';
import { siteOf } from '../domain/site.js';
import { Authenticator } from '../services/access/authenticator.js';
import { Caller } from '../services/access/caller.js';
import { Holders } from '../services/access/holders.js';
import { KeyAuthenticator } from '../services/access/key-authenticator.js';
import { Sessions } from '../services/access/sessions.js';
import { AuditReader } from '../services/audit/audit-reader.js';
import { AuditRetention } from '../services/audit/audit-retention.js';
import { EventNames } from '../services/audit/event-names.js';
import { LiveEvents } from '../services/audit/live-events.js';
import { ChangeRunner } from '../services/changes/change-runner.js';
import { Eraser } from '../services/erasure/eraser.js';
import { ErasureService } from '../services/erasure/erasure.service.js';
import { PersonalDataReader } from '../services/erasure/personal-data.js';
import { Retention } from '../services/erasure/retention.js';
import { ImportService } from '../services/import/import.service.js';
import { InputChecker } from '../services/input/input-checker.js';
import { InvitationService } from '../services/invitations/invitation.service.js';
import { Background } from '../services/jobs/background.js';
import { MailSender } from '../services/jobs/mail-sender.js';
import { JoinDecisionService } from '../services/joining/join-decision.service.js';
import { JoinRequestService } from '../services/joining/join-request.service.js';
import { JointBodyService } from '../services/joint-bodies/joint-body.service.js';
import { ApiKeyService } from '../services/keys/api-key.service.js';
import { LogoReader } from '../services/logos/logo-reader.js';
import { MergeService } from '../services/merging/merge.service.js';
import { OrganisationReader } from '../services/organisations/organisation-reader.js';
import { OrganisationService } from '../services/organisations/organisation.service.js';
import { RelationReader } from '../services/organisations/relation-reader.js';
import { StatisticsReader } from '../services/organisations/statistics-reader.js';
import { ContactService } from '../services/people/contact.service.js';
import { OversightService } from '../services/people/oversight.service.js';
import { UserReader } from '../services/people/user-reader.js';
import { RegistrationService } from '../services/registration/registration.service.js';
import { DuplicateReader } from '../services/repair/duplicate-reader.js';
import { HeldChangesService } from '../services/repair/held-changes.service.js';
import { RepairService } from '../services/repair/repair.service.js';
import { SyncService } from '../services/repair/sync.service.js';
import { Synchroniser } from '../services/sync/synchroniser.js';
import { Availability } from '../services/watch/availability.js';
import { HolderWatch } from '../services/watch/holder-watch.js';
import { Poller } from '../services/watch/poller.js';
import { Sweeper } from '../services/watch/sweeper.js';
import { WebhookDelivery } from '../services/webhooks/webhook-delivery.js';
import { WebhookService } from '../services/webhooks/webhook.service.js';
import type { Components } from './components.js';
import { createHttpServer } from './http-server.js';
import { listenError } from './listening.js';
import { openStore } from './open-store.js';
import type { Settings } from './settings.js';

export interface GatewayOptions {
  settings: Settings;
  nextcloud: NonNullable<Settings['nextcloud']>;
  log: Logger;
  /** The Nextcloud is the built-in sandbox, so its mail and its sign-in are no secret. */
  sandbox?: boolean;
  /** Runs before the gateway listens, polls or sweeps. */
  prepare?: (components: Components) => Promise<void>;
}

export interface Gateway {
  /** Where it listens. */
  url: string;
  components: Components;
  /** Answers the requests that it has, lets running syncs end their round, and lets go of everything. */
  close(): Promise<void>;
}

export async function startGateway(options: GatewayOptions): Promise<Gateway> {
  const { settings, nextcloud, log } = options;
  const metrics = new Metrics();
  const store = await openStore(settings, log);
  const client = new UpstreamClient({ ...nextcloud, ...settings.upstream }, metrics);
  const logged = new Set<string>();
  client.onRefusedCertificate = (refusal) => {
    if (!logged.has(refusal)) log.error(refusal);
    logged.add(refusal);
  };
  const release = async () => {
    await client.close();
    await store.close();
  };
  try {
    let url = '';
    const { components, background, sweeper } = wire(options, store, client, metrics, () => settings.publicUrl ?? url);
    await firstContact(components, sweeper);
    await options.prepare?.(components);
    const server = await createHttpServer(components);
    await server.listen({ host: settings.host, port: settings.port }).catch((error: NodeJS.ErrnoException) => {
      throw listenError(settings, error);
    });
    url = urlOf(server.server.address() as AddressInfo);
    background.start();

    const close = async () => {
      components.draining = true;
      await server.close();
      await background.stop();
      await release();
    };
    let closing: Promise<void> | undefined;
    return { url, components, close: () => (closing ??= close()) };
  } catch (error) {
    await release();
    throw error;
  }
}

function wire(
  { settings, nextcloud, log, sandbox = false }: GatewayOptions,
  store: Store,
  client: UpstreamClient,
  metrics: Metrics,
  publicUrl: () => string,
) {
  const { rules, mail } = settings;
  const { url, oauthClient } = nextcloud;
  const upstream = new Upstream(client, store, settings.names, settings.mapping);
  const cache = new CatalogueCache(store, metrics.cache);
  const mailFolder = new FolderMailer(join(settings.dataDir, 'mail'), mail.from);
  const mailer = mail.smtpUrl ? new SmtpMailer(mail.smtpUrl, mail.from) : mailFolder;

  const synchroniser = new Synchroniser(store, upstream, rules, metrics, log, settings.upstream);
  const sweeper = new Sweeper(store, upstream, synchroniser, rules, log);
  const poller = new Poller(store, upstream, synchroniser, sweeper, rules, log);
  const availability = new Availability(upstream, store, settings.every.pollMs * 1.5, log);
  const mailSender = new MailSender(store, new MailTemplates(mail.language, mail.templatesDir), mailer, publicUrl);
  const liveEvents = new LiveEvents(store.listings, store.pruning);
  // In slots of its own: nobody's request waits behind a sweep or an import.
  const holders = new Holders(new AccountsApi(client.withOwnSlots()), store.ledger);
  const holderWatch = new HolderWatch(store, holders);
  const webhookDelivery = new WebhookDelivery(store, settings.webhookAllowPrivate, metrics, log);
  const eraser = new Eraser(store, upstream, synchroniser, mailFolder);
  const retention = new Retention(store, rules.retainRejectedDays);
  const background = new Background(
    {
      store,
      synchroniser,
      sweeper,
      poller,
      holderWatch,
      availability,
      mailSender,
      liveEvents,
      webhookDelivery,
      eraser,
      retention,
      auditRetention: new AuditRetention(store, settings.retainAuditDays, log),
      log,
    },
    settings.every,
  );
  client.onOutage = () => availability.suspect();

  const changes = new ChangeRunner(store, synchroniser);
  const checker = new InputChecker(upstream);
  const users = new UserReader(upstream.accounts, rules.roleGroups, rules.reviewerGroup);
  const services = {
    site: siteOf(nextcloud, sandbox),
    catalogue: new OrganisationReader(store, cache, rules.accessReviewDays),
    users,
    audit: new AuditReader(store.listings, store.pruning),
    eventNames: new EventNames(users),
    liveEvents,
    registrations: new RegistrationService(changes, checker, store, upstream, rules),
    organisations: new OrganisationService(changes, checker),
    contacts: new ContactService(changes, checker, upstream.accounts, store.ledger),
    invitations: new InvitationService(changes, store, upstream.accounts, rules),
    syncs: new SyncService(changes, store, synchroniser, sweeper),
    heldChanges: new HeldChangesService(changes, store.ledger, synchroniser, upstream),
    repairs: new RepairService(changes, store.ledger, synchroniser),
    duplicates: new DuplicateReader(store.listings, cache),
    imports: new ImportService(changes, checker, store, upstream),
    logos: new LogoReader(store, publicUrl),
    apiKeys: new ApiKeyService(changes, store, holders),
    webhooks: new WebhookService(store, settings.webhookAllowPrivate),
    relations: new RelationReader(store.listings),
    statistics: new StatisticsReader(store.listings, cache),
    merges: new MergeService(changes, store, upstream, rules),
    jointBodies: new JointBodyService(changes, checker, upstream),
    joinRequests: new JoinRequestService(changes, checker, store, rules),
    joinDecisions: new JoinDecisionService(changes),
    oversight: new OversightService(changes, upstream.accounts, store.ledger),
    personalData: new PersonalDataReader(store, upstream),
    erasures: new ErasureService(changes, store, upstream, synchroniser, eraser, rules),
  };
  const authenticator = new Authenticator(upstream.accounts, store.rates, nextcloud.password);
  const sessions = new Sessions(store.sessions, holders);
  const callerDependencies = { cache, authenticator, sessions, keys: new KeyAuthenticator(store, holders), ...rules };
  const components: Components = {
    settings,
    log,
    services,
    publicUrl,
    authenticator,
    sessions,
    oauth: oauthClient ? new OAuthApi(client, upstream.accounts, { url, client: oauthClient }, log) : null,
    openCaller: (client) => Caller.open(callerDependencies, client),
    store,
    cache,
    upstream,
    availability,
    metrics,
    sandbox,
    keptMail: sandbox && mailer instanceof FolderMailer ? mailer : null,
    draining: false,
  };
  return { components, background, sweeper };
}

/** A wrong setting stops the start. A Nextcloud that is away does not. */
async function firstContact({ upstream, availability, log }: Components, sweeper: Sweeper): Promise<void> {
  try {
    if (await upstream.start()) {
      await sweeper.ensureBaseline();
      return await availability.wakeWaitingSyncs();
    }
  } catch (error) {
    if (!(error instanceof UpstreamError)) throw error;
  }
  availability.notePoll(false);
  log.warn('NEXTCLOUD_URL does not answer. The gateway starts without it, and keeps trying.');
}

function urlOf({ address, family, port }: AddressInfo): string {
  const host = address === '0.0.0.0' || address === '::' ? 'localhost' : family === 'IPv6' ? `[${address}]` : address;
  return `http://${host}:${port}`;
}

import type { Logger } from 'pino';
import type { HeldLock } from '../../datasources/store/database.js';
import { LEAD_LOCK } from '../../datasources/store/locks.js';
import type { Store } from '../../datasources/store/store.js';
import { UpstreamError } from '../../domain/errors.js';
import type { AuditRetention } from '../audit/audit-retention.js';
import type { LiveEvents } from '../audit/live-events.js';
import type { Eraser } from '../erasure/eraser.js';
import type { Retention } from '../erasure/retention.js';
import type { Synchroniser } from '../sync/synchroniser.js';
import type { Availability } from '../watch/availability.js';
import type { HolderWatch } from '../watch/holder-watch.js';
import type { Poller } from '../watch/poller.js';
import type { Sweeper } from '../watch/sweeper.js';
import type { WebhookDelivery } from '../webhooks/webhook-delivery.js';
import { JobWorker } from './job-worker.js';
import type { MailSender } from './mail-sender.js';
import { syncJobHandler } from './sync-job.js';
import { Ticker } from './ticker.js';

const PRUNE_EVERY_MS = 600_000;
const CHECK_HOLDERS_EVERY_MS = 15_000;

export interface BackgroundDependencies {
  store: Store;
  synchroniser: Synchroniser;
  sweeper: Sweeper;
  poller: Poller;
  holderWatch: HolderWatch;
  availability: Availability;
  mailSender: MailSender;
  liveEvents: LiveEvents;
  webhookDelivery: WebhookDelivery;
  eraser: Eraser;
  retention: Retention;
  auditRetention: AuditRetention;
  log: Logger;
}

/** What runs without anybody asking. Every replica works on jobs; the one that holds a lock polls and sweeps. */
export class Background {
  private readonly loops: { start(): void; stop(): Promise<void> }[];
  private readonly pollTicker: Ticker;
  private readonly sweepTicker: Ticker;
  private lead: HeldLock | null = null;

  constructor(
    private readonly dependencies: BackgroundDependencies,
    every: { pollMs: number; sweepMs: number },
  ) {
    const { store, synchroniser, mailSender, liveEvents, webhookDelivery, log } = dependencies;
    const mail = new JobWorker(store.jobs, 'mail', 4, mailSender.handle, log);
    store.events.on('mail', () => mail.wake());
    this.pollTicker = new Ticker('poll', every.pollMs, () => this.poll(), log);
    this.sweepTicker = new Ticker('sweep', every.sweepMs, () => this.sweep(), log);
    this.loops = [
      mail,
      webhookDelivery,
      dependencies.auditRetention,
      new JobWorker(store.jobs, 'sync', 3, syncJobHandler(store, synchroniser, 'sync'), log),
      new JobWorker(store.jobs, 'revoke', 3, syncJobHandler(store, synchroniser, 'revoke'), log),
      new Ticker('watch', 1_000, () => this.watch(), log),
      new Ticker('live events', 200, () => liveEvents.tick(), log),
      new Ticker('erasures', 1_000, () => dependencies.eraser.runDue(), log),
      new Ticker('prune', PRUNE_EVERY_MS, () => store.prune(), log),
      new Ticker(
        'sessions and keys',
        Math.min(every.pollMs * 1.5, CHECK_HOLDERS_EVERY_MS),
        () => this.checkHolders(),
        log,
      ),
      this.pollTicker,
      this.sweepTicker,
    ];
  }

  start(): void {
    for (const loop of this.loops) loop.start();
  }

  async stop(): Promise<void> {
    this.dependencies.sweeper.stop();
    this.dependencies.holderWatch.stop();
    await Promise.all([this.dependencies.synchroniser.drain(), ...this.loops.map((loop) => loop.stop())]);
    await this.lead?.release();
  }

  private async watch(): Promise<void> {
    if (await this.dependencies.availability.probe()) this.pollTicker.wake();
    if (this.lead?.isHeld()) return;
    await this.lead?.release();
    this.lead = null;
    this.lead = await this.dependencies.store.locks.tryTake([LEAD_LOCK]);
    if (this.lead) this.sweepTicker.wake();
  }

  private get mayLook(): boolean {
    return this.lead?.isHeld() === true && !this.dependencies.availability.isDown;
  }

  private async poll(): Promise<void> {
    const { poller, availability } = this.dependencies;
    if (!this.mayLook) return;
    if (!poller.isReady) return this.sweepTicker.wake();
    try {
      await poller.poll();
      availability.notePoll(true);
    } catch (error) {
      if (error instanceof UpstreamError) availability.notePoll(false);
      throw error;
    }
  }

  private async checkHolders(): Promise<void> {
    if (this.mayLook) await this.dependencies.holderWatch.check();
  }

  private async sweep(): Promise<void> {
    if (!this.mayLook) return;
    const { sweeper, retention } = this.dependencies;
    await retention.dropLapsedRequests();
    const { checked, results, problems } = await sweeper.sweep({
      onListed: this.dependencies.poller.listener(),
    });
    this.dependencies.log.debug({ checked, synced: results.length }, 'swept');
    if (problems.length === 0) await retention.clearOutRejected();
  }
}

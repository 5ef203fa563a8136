import type { Logger } from 'pino';
import type { Store } from '../../datasources/store/store.js';
import type { Upstream } from '../../datasources/upstream/upstream.js';
import { UpstreamError } from '../../domain/errors.js';
import { chunks } from '../../domain/lists.js';

/** A sync notes its next try a moment after the call that failed, and must not be missed for that. */
const SYNC_CONCLUDES_MS = 3_000;

/** Knows whether Nextcloud is there, and ends the waiting as soon as it is back. */
export class Availability {
  /** Since when outside changes cannot be seen; null while they can. */
  staleSince: Date | null = null;
  private state: 'up' | 'suspect' | 'down' = 'up';
  private pollFails = false;
  private lastHeardAt = Date.now();
  private wokeAt = Date.now();

  constructor(
    private readonly upstream: Upstream,
    private readonly store: Store,
    private readonly quietMs: number,
    private readonly log: Logger,
  ) {}

  get isDown(): boolean {
    return this.state === 'down';
  }

  /** One failed call may be just that, so only the status page decides. */
  suspect(): void {
    if (this.state === 'up') this.state = 'suspect';
  }

  notePoll(succeeded: boolean): void {
    this.pollFails = !succeeded;
    if (succeeded) this.lastHeardAt = Date.now();
    this.updateStaleness();
  }

  /** Gives true when Nextcloud has just come back. */
  async probe(): Promise<boolean> {
    // Maintenance may be over before the status page is asked, while its Retry-After still holds syncs back.
    const metMaintenance = this.wokeAt < this.upstream.maintenanceMetAt + SYNC_CONCLUDES_MS;
    if (this.state === 'up' && !metMaintenance && Date.now() - this.lastHeardAt < this.quietMs) return false;
    const wasDown = this.isDown;
    const isUp = await this.upstream.server.status().then(
      ({ maintenance }) => !maintenance,
      // A proxy may hide the status page. Any answer that is no outage will do then.
      (error: unknown) => error instanceof UpstreamError && error.failure !== 'outage',
    );
    this.lastHeardAt = Date.now();
    if (isUp && (wasDown || metMaintenance)) {
      await this.wakeWaitingSyncs();
      this.wokeAt = this.lastHeardAt;
      this.pollFails = false;
    }
    this.state = isUp ? 'up' : 'down';
    if (wasDown === isUp)
      this.log.warn(isUp ? 'Nextcloud is back' : 'Nextcloud is away; changes wait, and reads are stale');
    this.updateStaleness();
    return isUp && wasDown;
  }

  /** Their back-off, or maintenance mode's two minutes of Retry-After, would outlast the outage. */
  async wakeWaitingSyncs(): Promise<void> {
    for (const ids of chunks(await this.store.ledger.pendingOrganisationIds(), 200)) {
      await this.store.write(async (tx) => {
        for (const { progress } of await tx.organisations(ids)) {
          if (!progress.problems.some(({ code }) => code === 'UPSTREAM_UNAVAILABLE' || code === 'CREDENTIAL_REFUSED'))
            continue;
          progress.dueAt = tx.now.toISOString();
          progress.attempts = 0;
        }
      });
    }
  }

  private updateStaleness(): void {
    this.staleSince = this.isDown || this.pollFails ? (this.staleSince ?? new Date()) : null;
  }
}

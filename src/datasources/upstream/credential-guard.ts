import { UpstreamError } from '../../domain/errors.js';
import type { Reply } from './reply.js';

const FIRST_PAUSE_MS = 5_000;
const LONGEST_PAUSE_MS = 900_000;

/**
 * Nextcloud blocks an address after 10 failed sign-ins in 30 minutes. So once the service account is refused,
 * nothing is sent for a growing while, and then one call alone finds out whether it works again.
 */
export class CredentialGuard {
  private pauseMs = 0;
  private pausedUntil = 0;
  private trial: Promise<unknown> | null = null;

  async run(send: () => Promise<Reply>): Promise<Reply> {
    while (this.trial) await this.trial;
    if (Date.now() < this.pausedUntil) throw this.refusal();
    if (this.pauseMs === 0) return this.check(await send());

    const checked = send().then((reply) => this.check(reply));
    this.trial = checked.catch(() => undefined).finally(() => (this.trial = null));
    return checked;
  }

  private check(reply: Reply): Reply {
    const paused = Date.now() < this.pausedUntil;
    if (reply.status !== 401) {
      if (!paused) this.pauseMs = 0;
      return reply;
    }
    if (!paused) {
      this.pauseMs = Math.min(this.pauseMs * 4 || FIRST_PAUSE_MS, LONGEST_PAUSE_MS);
      this.pausedUntil = Date.now() + this.pauseMs;
    }
    throw this.refusal();
  }

  private refusal(): UpstreamError {
    const message = 'Nextcloud refuses the service account. Check NEXTCLOUD_USER and NEXTCLOUD_PASSWORD.';
    return new UpstreamError('credential', message, this.pausedUntil - Date.now());
  }
}

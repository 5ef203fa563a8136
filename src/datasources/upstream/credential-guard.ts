import { UpstreamError } from '../../domain/errors.js';
import type { Reply } from './reply.js';

const FIRST_PAUSE_MS = 5_000;
const LONGEST_PAUSE_MS = 900_000;

/**
 * Nextcloud blocks an address after 10 wrong passwords in 30 minutes. So once a password is refused,
 * nothing is sent for a growing while, and then one call alone finds out whether it works again.
 */
export class CredentialGuard {
  private pauseMs = 0;
  private pausedUntil = 0;
  private reason = '';
  private trial: Promise<unknown> | null = null;

  /** `refusalIn` gives the cause and its remedy, or null for a reply that refuses no password. */
  constructor(private readonly refusalIn: (reply: Reply) => string | null) {}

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
    const reason = this.refusalIn(reply);
    if (reason === null) {
      if (!paused) this.pauseMs = 0;
      return reply;
    }
    if (!paused) {
      this.reason = reason;
      this.pauseMs = Math.min(this.pauseMs * 4 || FIRST_PAUSE_MS, LONGEST_PAUSE_MS);
      this.pausedUntil = Date.now() + this.pauseMs;
    }
    throw this.refusal();
  }

  private refusal(): UpstreamError {
    return new UpstreamError('credential', this.reason, this.pausedUntil - Date.now());
  }
}

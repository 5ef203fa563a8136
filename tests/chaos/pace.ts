import { EventEmitter, once } from 'node:events';

/** Spreads the changes over the disturbances, so that each hits work under way however fast the machine is. */
export class Pace {
  private begun = 0;
  private allowed = 0;
  private readonly moves = new EventEmitter().setMaxListeners(0);

  constructor(private total: number) {}

  /** Gives false when all changes have been begun. */
  async mayBegin(): Promise<boolean> {
    while (this.begun >= this.allowed && this.begun < this.total) await once(this.moves, 'moved');
    if (this.begun >= this.total) return false;
    this.begun += 1;
    this.moves.emit('moved');
    return true;
  }

  /** Half of each one's share of the changes comes before it, and half during it. */
  async disturb(disturbances: (() => Promise<void>)[]): Promise<void> {
    const share = this.total / disturbances.length;
    for (const [i, disturbance] of disturbances.entries()) {
      this.allowed = (i + 1) * share;
      this.moves.emit('moved');
      while (this.begun < Math.min((i + 0.5) * share, this.total)) await once(this.moves, 'moved');
      if (this.total === 0) return;
      await disturbance();
    }
  }

  /** After a failure, so that everybody ends. */
  stop(): void {
    this.total = 0;
    this.moves.emit('moved');
  }
}

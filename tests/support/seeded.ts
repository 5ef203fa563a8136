import { createHash } from 'node:crypto';

/** Fixed, so that a run can be repeated. `SEED` tries others. */
export const SEED = process.env.SEED ?? '1';

/** Chance that follows from its seed. Each name gives a series of its own. */
export class Dice {
  private throws = 0;

  constructor(private readonly name: string) {}

  below(limit: number): number {
    return createHash('sha256').update(`${SEED} ${this.name} ${this.throws++}`).digest().readUInt32BE() % limit;
  }

  oneIn(chances: number): boolean {
    return this.below(chances) === 0;
  }

  pick<Item>(items: readonly Item[]): Item {
    if (items.length === 0) throw new Error('Nothing to pick from');
    return items[this.below(items.length)]!;
  }
}

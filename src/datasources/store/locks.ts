import { setTimeout } from 'node:timers/promises';
import { RequestError } from '../../domain/errors.js';
import { unique } from '../../domain/lists.js';
import type { Database, HeldLock } from './database.js';
import { asDatabaseFailure } from './failure.js';

const RETRY_MS = 40;

/** Held by the one replica that polls and sweeps. */
export const LEAD_LOCK = 'poll and sweep';
export const organisationLock = (id: string) => `organisation:${id}`;
/** Held for one call, and taken last. */
export const objectLock = (id: string) => `object:${id}`;
export const accountLock = (username: string) => `account:${username.toLowerCase()}`;

/**
 * Named locks across all replicas. Several are taken at once or not at all, and an organisation's before its
 * accounts', so nothing can deadlock.
 */
export class Locks {
  /** PostgreSQL grants a connection its own locks again, so this process keeps count itself. */
  private readonly heldHere = new Map<string, Promise<void>>();

  constructor(private readonly database: Database) {}

  /** `work` calls `assertHeld` before each write that the lock must cover. */
  async holding<Result>(keys: string[], work: (assertHeld: () => void) => Promise<Result>): Promise<Result> {
    for (;;) {
      const lock = await this.tryTake(keys);
      if (lock) return this.within(lock, work);
      await (keys.map((key) => this.heldHere.get(key)).find(Boolean) ?? setTimeout(RETRY_MS * (1 + Math.random())));
    }
  }

  /** Gives up, with undefined, if the locks are not free within this time. */
  async holdingWithin<Result>(ms: number, keys: string[], work: () => Promise<Result>): Promise<Result | undefined> {
    for (const until = Date.now() + ms; Date.now() < until; await setTimeout(RETRY_MS * (1 + Math.random()))) {
      const lock = await this.tryTake(keys);
      if (lock) return this.within(lock, work);
    }
    return undefined;
  }

  /** Gives false, without waiting, if somebody else has the lock. */
  async ifFree(key: string, work: (assertHeld: () => void) => Promise<unknown>): Promise<boolean> {
    const lock = await this.tryTake([key]);
    if (lock) await this.within(lock, work);
    return lock !== null;
  }

  async tryTake(keys: string[]): Promise<HeldLock | null> {
    if (keys.length === 0) return { isHeld: () => true, release: () => Promise.resolve() };
    if (keys.some((key) => this.heldHere.has(key))) return null;
    let announce = () => {};
    const released = new Promise<void>((resolve) => (announce = resolve));
    for (const key of keys) this.heldHere.set(key, released);
    const releaseHere = () => {
      for (const key of keys) this.heldHere.delete(key);
      announce();
    };

    const lock = await this.database.tryLock(unique(keys)).catch((error: unknown) => {
      releaseHere();
      throw asDatabaseFailure(error);
    });
    if (!lock) {
      releaseHere();
      return null;
    }
    // Only once: by a second time, the keys may be somebody else's.
    let releasing: Promise<void> | undefined;
    return {
      isHeld: () => !releasing && lock.isHeld(),
      release: () => (releasing ??= lock.release().finally(releaseHere)),
    };
  }

  private async within<Result>(lock: HeldLock, work: (assertHeld: () => void) => Promise<Result>): Promise<Result> {
    try {
      return await work(() => {
        if (!lock.isHeld()) throw new RequestError('DATABASE_UNAVAILABLE', 'The connection to the database was lost.');
      });
    } finally {
      await lock.release();
    }
  }
}

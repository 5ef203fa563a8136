import { AttemptCounter } from '../nextcloud/attempt-counter.js';

/** OpenRegister 0.2.11 on MariaDB, or 1.0.1 on PostgreSQL. `2.0` is the latter, with what the source of 2.x changes. */
export type Profile = '0.2' | '1.0' | '2.0';

export interface OpenRegisterBehaviour {
  /** A fresh 0.2.11 has no column for an entity's `active`. */
  entityFlagMissing: boolean;
  /** What 2.0 allows each account, of each kind of write to objects. */
  objectWrites: AttemptCounter;
}

export const usualOpenRegister = (): OpenRegisterBehaviour => ({
  entityFlagMissing: false,
  objectWrites: new AttemptCounter(300, 60_000),
});

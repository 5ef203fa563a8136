import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Profile } from '../types.js';

export const MAX_NAME_LENGTH = 255;

const ERRORS = {
  '0.2': {
    tooLong: `SQLSTATE[22001]: String data, right truncated: 1406 Data too long for column 'name' at row 1`,
    slugTaken: `SQLSTATE[23000]: Integrity constraint violation: 1062 Duplicate entry for key 'organisations_slug_unique'`,
    activeFlag: `SQLSTATE[42S22]: Column not found: 1054 Unknown column 'active' in 'SET'`,
  },
  '1.0': {
    tooLong: 'SQLSTATE[22001]: String data, right truncated: 7 ERROR:  value too long for type character varying(255)',
    slugTaken: 'SQLSTATE[23505]: Unique violation: 7 ERROR:  duplicate key violates "organisations_slug_unique"',
    activeFlag: 'SQLSTATE[23502]: Not null violation: 7 ERROR:  null value in column "active"',
  },
};

/** OpenRegister passes its database's errors on to the caller. */
export const databaseError = (profile: Profile, cause: keyof (typeof ERRORS)['1.0']): string =>
  `An exception occurred while executing a query: ${ERRORS[profile === '0.2' ? '0.2' : '1.0'][cause]}`;

/**
 * The time between reading a row and writing it back. OpenRegister takes no lock, so whatever else is written
 * meanwhile is lost. The extra turns let requests that were sent together overlap on a busy machine too.
 */
export async function unlockedGap(): Promise<void> {
  await sleep(2);
  for (let turn = 0; turn < 4; turn += 1) await nextTurn();
}

import { Migrator, type Migration } from 'kysely';
import type { Logger } from 'pino';
import { SettingError } from '../../../domain/errors.js';
import { findDuplicates } from '../duplicates.js';
import type { Db } from '../tables.js';
import * as ledger from './0001-ledger.js';
import * as peopleAndLargeValues from './0002-people-and-large-values.js';
import * as keys from './0003-keys.js';
import * as sessionsAndApiKeys from './0004-sessions-and-api-keys.js';
import * as webhooks from './0005-webhooks.js';
import * as filters from './0006-filters.js';
import * as reviewAndPeople from './0007-review-and-people.js';
import * as prunedEvents from './0008-pruned-events.js';

/** A released migration is never edited: add the next one. */
const MIGRATIONS: Record<string, Migration> = {
  '0001-ledger': ledger,
  '0002-people-and-large-values': peopleAndLargeValues,
  '0003-keys': keys,
  '0004-sessions-and-api-keys': sessionsAndApiKeys,
  '0005-webhooks': webhooks,
  '0006-filters': filters,
  '0007-review-and-people': reviewAndPeople,
  '0008-pruned-events': prunedEvents,
};

/** All that are due run in one transaction, so a process that is killed halfway leaves the database as it was. */
export async function migrate(db: Db, log: Logger): Promise<void> {
  const logged = Object.entries(MIGRATIONS).map(([name, migration]): [string, Migration] => [
    name,
    {
      up(transaction) {
        log.info({ migration: name }, 'migrating');
        return migration.up(transaction);
      },
    },
  ]);
  const migrator = new Migrator({ db, provider: { getMigrations: () => Promise.resolve(Object.fromEntries(logged)) } });
  const { error, results = [] } = await migrator.migrateToLatest();
  if (error === undefined) return results.length > 0 ? reportDuplicates(db, log) : undefined;
  if (error instanceof Error && error.message.startsWith('corrupted migrations')) {
    throw new SettingError('The database was written by a later release of orgsync. Run that release, or a later one.');
  }
  throw error as Error;
}

async function reportDuplicates(db: Db, log: Logger): Promise<void> {
  const { length: duplicates } = await findDuplicates(db);
  if (duplicates > 0) log.warn({ duplicates }, 'some things are listed twice: "orgsync duplicates" shows them');
}

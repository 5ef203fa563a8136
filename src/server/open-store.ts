import { join } from 'node:path';
import type { Logger } from 'pino';
import type { Database } from '../datasources/store/database.js';
import { refusedDatabaseCertificate } from '../datasources/store/failure.js';
import { Store } from '../datasources/store/store.js';
import { RequestError, SettingError } from '../domain/errors.js';
import type { Settings } from './settings.js';

/** Each is loaded only when it is used: the embedded one is large. */
async function openDatabase({ databaseUrl, dataDir }: Settings): Promise<Database> {
  if (databaseUrl) return new (await import('../datasources/store/server-database.js')).ServerDatabase(databaseUrl);
  const { EmbeddedDatabase } = await import('../datasources/store/embedded-database.js');
  return EmbeddedDatabase.open(join(dataDir, 'database'));
}

export async function openStore(settings: Settings, log: Logger): Promise<Store> {
  try {
    return await Store.open(await openDatabase(settings), log);
  } catch (error) {
    if (error instanceof SettingError) throw error;
    const refusal = refusedDatabaseCertificate(error);
    if (refusal) throw new SettingError(refusal);
    const { message } = (error instanceof RequestError ? (error.cause ?? error) : error) as Error;
    throw new SettingError(`${settings.databaseUrl ? 'DATABASE_URL' : 'DATA_DIR'}: cannot be used (${message}).`);
  }
}

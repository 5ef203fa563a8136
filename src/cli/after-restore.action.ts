import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pino } from 'pino';
import { LEAD_LOCK } from '../datasources/store/locks.js';
import { openStore } from '../server/open-store.js';
import { afterRestore, type RestoreReport } from '../services/repair/after-restore.js';
import { baselineOf } from '../services/sync/newcomers.js';
import { addressText } from './organisations/contact-access.js';
import { printable } from './printable.js';
import { gatewaySettings } from './settings/gateway-settings.js';
import { onSandbox } from './settings/sandbox-settings.js';
import { titleOf } from './sync-lines.js';
import { counted, printReport } from './terminal-output.js';

const TO_DO = [
  'Start the gateway, and wait until "orgsync status" shows nothing pending.',
  'What widened access since the backup is held again: "orgsync sync ID --dry-run", then "--approve".',
  'Take over the accounts that were made since the backup: "orgsync adopt --dry-run", then "orgsync adopt".',
  'Disable again, in Nextcloud, any account that was disabled by hand since the backup and is now enabled.',
  'Do again every erasure, suspension and merge that was made since the backup: the backup knows none of them.',
  'Repeat any change that was still pending when the database was lost.',
];

export async function run({ json }: { json?: boolean }): Promise<void> {
  const given = gatewaySettings();
  const settings = given.nextcloud ? given : onSandbox(given);
  const where = settings.databaseUrl ? 'DATABASE_URL' : `DATA_DIR: ${join(settings.dataDir, 'database')}`;
  const nothingThere = new Error(`${where} holds no orgsync database. Restore the backup there first.`);
  if (!settings.databaseUrl && !existsSync(join(settings.dataDir, 'database', 'postgres'))) throw nothingThere;

  const store = await openStore(settings, pino({ level: 'silent' }));
  try {
    if (!(await baselineOf(store.ledger))) throw nothingThere;
    const wasFree = await store.locks.ifFree(LEAD_LOCK, async () =>
      printReport({ ...(await afterRestore(store)), toDo: TO_DO }, json, describe),
    );
    if (!wasFree) throw new Error('A gateway is running on this database. Stop every replica, and run this again.');
  } finally {
    await store.close();
  }
}

const describe = ({
  organisations,
  sessionsEnded,
  keysRevoked,
  webhooksPaused,
  erasuresDropped,
  withdrawn,
}: RestoreReport) => [
  `${counted(organisations, 'organisation')} will be checked against Nextcloud at the next start.`,
  'Links that were open are void, and new ones will be mailed. Audit ids go on beyond any that were given out.',
  `${counted(sessionsEnded, 'session')} ended. People sign in again.`,
  ...(webhooksPaused > 0
    ? [`${counted(webhooksPaused, 'webhook')} paused. Use resumeWebhook on each that is still wanted.`]
    : []),
  ...(keysRevoked.length > 0 ? ['', 'API keys that are revoked. Their makers can make new ones:'] : []),
  ...keysRevoked.map(({ name, maker }) => `  ${printable(name)}, by ${printable(maker)}`),
  ...(erasuresDropped.length > 0
    ? ['', 'Erasures that were under way, and are dropped. Run "orgsync erase" again for:']
    : []),
  ...erasuresDropped.map((address) => `  ${addressText(address)}`),
  ...(withdrawn.length > 0 ? ['', 'Pending in the backup, and withdrawn. Repeat what is still wanted:'] : []),
  ...withdrawn.map(({ organisationId, naam, change }) => `  ${titleOf({ id: organisationId, naam })}: ${change}`),
  '',
  'Next:',
  ...TO_DO.map((line, index) => `  ${index + 1}. ${line}`),
];

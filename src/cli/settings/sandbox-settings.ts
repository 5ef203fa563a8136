import { join } from 'node:path';
import { readSettings, type Settings } from '../../server/settings.js';

const REVIEWER_GROUP = 'beoordelaars';
const REVIEW_EMAIL = 'beoordeling@catalogus.example';

/**
 * The built-in sandbox has a folder of its own, and never uses what is set for a real Nextcloud. It has reviewers
 * without any setting.
 */
export function onSandbox(given: Settings) {
  const { names, mapping } = readSettings({});
  const dataDir = join(given.dataDir, 'sandbox');
  const rules = {
    ...given.rules,
    reviewerGroup: given.rules.reviewerGroup ?? REVIEWER_GROUP,
    reviewEmail: given.rules.reviewEmail ?? REVIEW_EMAIL,
  };
  const mail = { ...given.mail, smtpUrl: null };
  return { ...given, names, mapping, rules, dataDir, databaseUrl: null, mail } satisfies Settings;
}

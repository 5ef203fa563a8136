import { readSettings, type Settings } from '../server/settings.js';
import { attempt, failed, passed, skipped, type Check } from '../services/doctor/check.js';
import { checkDatabase } from '../services/doctor/database-check.js';
import { checkMail } from '../services/doctor/mail-checks.js';
import { checkUpstream } from '../services/doctor/upstream-checks.js';
import { counted, printReport, table } from './terminal-output.js';

export interface DoctorFlags {
  json?: boolean;
  trial?: boolean;
}

export async function doctor({ json, trial = false }: DoctorFlags): Promise<void> {
  const checks = await examine(trial);
  const failures = checks.filter(({ outcome }) => outcome === 'failure');
  printReport({ ok: failures.length === 0, checks }, json, () =>
    table(checks.map(({ outcome, name, message }) => [outcome, name, message])),
  );
  if (failures[0]) throw new Error(`${counted(failures.length, 'check')} failed. ${failures[0].message}`);
}

async function examine(trial: boolean): Promise<Check[]> {
  const read = await attempt('settings', () => ({
    ...passed('All settings are valid.'),
    value: readSettings(process.env),
  }));
  if (!read.value) return [read.check];
  const settings = read.value;
  const [upstream, ...others] = await Promise.all([
    checkUpstream(settings),
    checkDatabase(settings),
    checkMail(settings),
  ]);
  return [read.check, ...upstream, ...others.flat(), ...(trial ? await trialAfter(upstream, settings) : [])];
}

async function trialAfter(upstream: Check[], settings: Settings): Promise<Check[]> {
  if (!settings.nextcloud) return [{ name: 'trial', ...failed('NEXTCLOUD_URL: must be set for a trial.') }];
  if (upstream.some(({ outcome }) => outcome === 'failure')) {
    return [{ name: 'trial', ...skipped('Needs a check that failed.') }];
  }
  return (await import('./doctor-trial.js')).runTrial(settings, settings.nextcloud);
}

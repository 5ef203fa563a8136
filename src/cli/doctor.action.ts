import { readSettings } from '../server/settings.js';
import { attempt, passed, type Check } from '../services/doctor/check.js';
import { checkDatabase } from '../services/doctor/database-check.js';
import { checkMail } from '../services/doctor/mail-checks.js';
import { checkUpstream } from '../services/doctor/upstream-checks.js';
import { counted, printReport, table } from './terminal-output.js';

export interface DoctorFlags {
  json?: boolean;
}

export async function doctor({ json }: DoctorFlags): Promise<void> {
  const checks = await examine();
  const failures = checks.filter(({ outcome }) => outcome === 'failure');
  printReport({ ok: failures.length === 0, checks }, json, () =>
    table(checks.map(({ outcome, name, message }) => [outcome, name, message])),
  );
  if (failures[0]) throw new Error(`${counted(failures.length, 'check')} failed. ${failures[0].message}`);
}

async function examine(): Promise<Check[]> {
  const read = await attempt('settings', () => ({
    ...passed('All settings are valid.'),
    value: readSettings(process.env),
  }));
  if (!read.value) return [read.check];
  const settings = read.value;
  const checks = await Promise.all([checkUpstream(settings), checkDatabase(settings), checkMail(settings)]);
  return [read.check, ...checks.flat()];
}

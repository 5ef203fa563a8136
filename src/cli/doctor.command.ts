import { Command } from 'commander';
import type { DoctorFlags } from './doctor.action.js';

export const doctorCommand = new Command('doctor')
  .description('Check Nextcloud, OpenRegister, the database and mail, and say how to mend each failure')
  .option('--json', 'print the report as JSON')
  .option('--trial', 'also take a throw-away organisation through its whole life; says first what will remain')
  .addHelpText('after', '\nReads the same settings as "orgsync serve". Exits with 1 on a failure, not on a warning.')
  .action(async (flags: DoctorFlags) => (await import('./doctor.action.js')).doctor(flags));

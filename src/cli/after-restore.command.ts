import { Command } from 'commander';

export const afterRestoreCommand = new Command('after-restore')
  .description('Make a database that was restored from a backup safe to start on')
  .option('--json', 'print the report as JSON')
  .addHelpText('after', "\nRun it with the gateway's own settings, while no gateway runs. It does not call Nextcloud.")
  .action(async (flags: { json?: boolean }) => (await import('./after-restore.action.js')).run(flags));

import { Command } from 'commander';
import type { SetupFlags } from './setup.action.js';

export const setupCommand = new Command('setup')
  .description('Create the register and its schemas, or add the properties that they lack')
  .option('--dry-run', 'show the changes, and write nothing')
  .option('--json', 'print the report as JSON')
  .addHelpText('after', '\nNeeds NEXTCLOUD_URL, NEXTCLOUD_USER and NEXTCLOUD_PASSWORD. It removes nothing.')
  .action(async (flags: SetupFlags) => (await import('./setup.action.js')).setup(flags));

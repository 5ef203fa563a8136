import { Command } from 'commander';

export const serveCommand = new Command('serve')
  .description('Run the gateway; without NEXTCLOUD_URL, on a built-in sandbox')
  .addHelpText('after', '\nSettings come from the environment or a .env file: see docs/settings.md.')
  .action(async () => (await import('./serve.action.js')).serve());

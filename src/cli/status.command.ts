import { gatewayCommand } from './gateway-command.js';
import type { StatusFlags } from './status.action.js';

export const statusCommand = gatewayCommand('status', 'Show the sync state of all organisations, or one in full')
  .argument('[id]', 'show its object, entity, members and accounts side by side')
  .option('--check', 'exit with 2 if an organisation is pending or degraded')
  .action(async (id: string | undefined, flags: StatusFlags) =>
    (await import('./status.action.js')).showStatus(id, flags),
  );

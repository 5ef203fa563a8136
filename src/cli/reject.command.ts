import { gatewayCommand } from './gateway-command.js';
import type { RejectFlags } from './reject.action.js';

export const rejectCommand = gatewayCommand('reject', 'Turn a registration down, and mail its first contact why')
  .argument('<id>', "the registration's id, KvK number, CBS code, or whole name in quotes")
  .requiredOption('--reason <text>', 'why; it goes into the mail and the audit trail')
  .option('--no-notify', 'send no mail')
  .addHelpText('after', '\nExits with 1 if it is refused, and with 2 if it is still pending or degraded afterwards.')
  .action(async (given: string, flags: RejectFlags) => (await import('./reject.action.js')).reject(given, flags));

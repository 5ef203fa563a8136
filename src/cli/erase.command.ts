import { withApprovalOptions, type ApprovalFlags } from './approval/approval-options.js';
import { gatewayCommand } from './gateway-command.js';

export const eraseCommand = withApprovalOptions(
  gatewayCommand('erase', "Erase a person's contacts, account and traces").argument('<email>', 'their address'),
).action(async (email: string, flags: ApprovalFlags) => (await import('./erase.action.js')).erase(email, flags));

import { withFilterOptions } from './organisations/filter-options.js';
import { gatewayCommand } from './gateway-command.js';
import type { ListFlags } from './list.action.js';

export const listCommand = withFilterOptions(gatewayCommand('list', 'List or search organisations'))
  .argument('[words...]', 'the same as --search')
  .addHelpText('after', '\nThe registrations that await approval: orgsync list --review waiting')
  .action(async (words: string[], flags: ListFlags) => (await import('./list.action.js')).list(words, flags));

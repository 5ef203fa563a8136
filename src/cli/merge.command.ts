import { withApprovalOptions } from './approval/approval-options.js';
import { gatewayCommand } from './gateway-command.js';
import type { MergeFlags } from './merge.action.js';

export const mergeCommand = withApprovalOptions(
  gatewayCommand('merge', 'Move the people and relations of organisations to another, and end them')
    .argument('<source...>', 'the organisations that end: ids, KvK numbers, CBS codes, or whole names in quotes')
    .requiredOption('--into <target>', 'the active organisation that goes on'),
).action(async (sources: string[], flags: MergeFlags) => (await import('./merge.action.js')).merge(sources, flags));

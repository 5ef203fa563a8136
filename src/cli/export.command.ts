import { gatewayCommand } from './gateway-command.js';

export const exportCommand = gatewayCommand(
  'export',
  'Write all organisations and their contacts to a file that `import` reads',
)
  .argument('<file>', 'its name ends in .csv, .xlsx or .json')
  .action(async (file: string, flags: { json?: boolean }) =>
    (await import('./export.action.js')).exportFile(file, flags),
  );

import { Option } from 'commander';
import { gatewayCommand } from './gateway-command.js';
import type { ImportFlags } from './import.action.js';
import { seconds } from './seconds-option.js';

export const importCommand = gatewayCommand('import', 'Import organisations and their contacts from CSV, XLSX or JSON')
  .argument('<file>', 'at most 20 MB and 100,000 rows')
  .option('--dry-run', 'report what would happen, and write nothing')
  .option('--force', 'also import rows of an export that undo changes made since')
  .option('--type <type>', 'for rows without one: gemeente, leverancier, samenwerking or community')
  .option('--status <status>', 'for rows without one: concept, actief or inactief')
  .option('--map <column=field>', 'read a column as that field, or skip it with "-" (repeatable)', collect)
  .option('--encoding <name>', 'of a file that is neither Unicode nor Windows-1252, such as cp850')
  .option('--sheet <name>', 'of a workbook in which several sheets list organisations')
  .addOption(hiddenOption('--hidden-rows <choice>', 'rows that a workbook hides or filters out'))
  .addOption(hiddenOption('--hidden-columns <choice>', 'columns that a workbook hides'))
  .option('--wait <seconds>', 'how long to wait for pending rows while none finishes', seconds, 60)
  .addHelpText('after', '\nExits with 1 if a row is rejected, and with 2 if rows are still pending.')
  .action(async (file: string, flags: ImportFlags) => (await import('./import.action.js')).importFile(file, flags));

function hiddenOption(flags: string, what: string): Option {
  return new Option(flags, `what to do with ${what}`).choices(['include', 'skip']);
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

import type { Command } from 'commander';

export interface FilterFlags {
  search?: string[];
  status?: string[];
  review?: string[];
  type?: string[];
  sync?: string[];
  deleted?: boolean;
  order?: string;
}

const collect = (value: string, earlier: string[] = []) => [...earlier, value];

/** The options that choose organisations. `parseFilter` reads them. */
export function withFilterOptions(command: Command): Command {
  return command
    .option('--search <words>', 'all of these words occur in the name, town, KvK number or CBS code', collect)
    .option('--status <status>', 'concept, actief or inactief; several with commas', collect)
    .option('--review <state>', 'waiting, approved or rejected; several with commas', collect)
    .option('--type <type>', 'gemeente, leverancier, samenwerking or community; several with commas', collect)
    .option('--sync <state>', 'in-sync, pending or degraded; several with commas', collect)
    .option('--deleted', 'only the deleted organisations')
    .option('--order <order>', 'name (the default), name-descending, newest, oldest or updated');
}

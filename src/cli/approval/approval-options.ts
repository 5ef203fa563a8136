import { Option, type Command } from 'commander';
import { seconds } from '../seconds-option.js';

export interface ApprovalFlags {
  json?: boolean;
  dryRun?: boolean;
  approve?: string;
  allSteps?: boolean;
  wait: number;
}

const HELP = `
This cannot be undone. Without --approve, it shows the dry run and asks, on a terminal; elsewhere it changes nothing.
Exits with 1 if it is refused or not approved, and with 2 if it is accepted, but still pending or degraded.`;

/** The options of a command that is carried out only as its dry run showed it. */
export function withApprovalOptions(command: Command): Command {
  return command
    .option('--dry-run', 'show the steps and their fingerprint, and write nothing')
    .addOption(
      new Option('--approve <fingerprint>', 'do what the dry run of this fingerprint showed').conflicts('dryRun'),
    )
    .option('--all-steps', 'list every step, also where there are many of a kind')
    .option('--wait <seconds>', 'how long to wait until it is through', seconds, 3600)
    .addHelpText('after', HELP);
}

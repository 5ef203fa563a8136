import { Command } from 'commander';

const ENVIRONMENT = `
Environment:
  ORGSYNC_URL       the running gateway (default: http://127.0.0.1:4000/graphql)
  ORGSYNC_USER      a Nextcloud administrator
  ORGSYNC_PASSWORD  their app password; or ORGSYNC_PASSWORD_FILE, a file that holds it
  ORGSYNC_API_KEY   or ORGSYNC_API_KEY_FILE: an API key in place of those two, for list, status and export`;

/** The start of every command that is a client of a running gateway. */
export function gatewayCommand(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .option('--json', 'print the report as JSON')
    .addHelpText('after', ENVIRONMENT);
}

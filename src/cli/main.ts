#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command } from 'commander';
import { adoptCommand } from './adopt.command.js';
import { afterRestoreCommand } from './after-restore.command.js';
import { doctorCommand } from './doctor.command.js';
import { duplicatesCommand } from './duplicates.command.js';
import { loadEnvFile } from './settings/env-file.js';
import { eraseCommand } from './erase.command.js';
import { exportCommand } from './export.command.js';
import { importCommand } from './import.command.js';
import { listCommand } from './list.command.js';
import { mergeCommand } from './merge.command.js';
import { rejectCommand } from './reject.command.js';
import { sandboxCommand } from './sandbox.command.js';
import { serveCommand } from './serve.command.js';
import { approveCommand, deactivateCommand } from './set-status.command.js';
import { setupCommand } from './setup.command.js';
import { statusCommand } from './status.command.js';
import { syncCommand } from './sync.command.js';
import { warn } from './terminal-output.js';

const { version, description } = createRequire(import.meta.url)('../../package.json') as {
  version: string;
  description: string;
};

const COMMANDS = [
  serveCommand,
  sandboxCommand,
  setupCommand,
  doctorCommand,
  listCommand,
  statusCommand,
  approveCommand,
  rejectCommand,
  deactivateCommand,
  duplicatesCommand,
  mergeCommand,
  eraseCommand,
  syncCommand,
  adoptCommand,
  afterRestoreCommand,
  importCommand,
  exportCommand,
];

const oneLine = (text: string) => text.trim().replace(/\s*\n\s*/g, ' ');

function withOneLineErrors(command: Command, invocation: string): Command {
  return command.configureOutput({
    outputError: (text) => {
      const cause = oneLine(text.replace(/^error: /, '')).replace(/\.$/, '');
      const advice = /^too many arguments.*Expected 1/.test(cause) ? ' Put a name with spaces in quotes.' : '';
      warn(`${cause.charAt(0).toUpperCase()}${cause.slice(1)}.${advice} See "${invocation} --help".`);
    },
  });
}

function fail(error: unknown): void {
  // Errors that were written for the operator are plain ones, or of the gateway's own classes.
  const isBug = [TypeError, RangeError, ReferenceError, SyntaxError].some((kind) => error instanceof kind);
  const cause = oneLine(error instanceof Error ? error.message || error.name : String(error));
  warn(isBug ? `Unexpected failure: ${cause}. Run again with LOG_LEVEL=debug to see where.` : cause);
  if (error instanceof Error && /^(debug|trace)$/i.test(process.env.LOG_LEVEL ?? '')) {
    for (const line of error.stack?.split('\n') ?? []) warn(line);
  }
  // An open socket or timer must not keep a failed command alive, but its output must get out first.
  process.stdout.write('', () => process.stderr.write('', () => process.exit(1)));
}

process.on('uncaughtException', fail);
// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  warn(`The output cannot be written (${error.code}). Check the file or program that it goes to.`);
  process.exit(1);
});

const program = withOneLineErrors(new Command('orgsync'), 'orgsync').description(description).version(version);
for (const command of COMMANDS) program.addCommand(withOneLineErrors(command, `orgsync ${command.name()}`));
program.hook('preAction', () => loadEnvFile('.env', process.env));
await program.parseAsync().catch(fail);

import { Command, InvalidArgumentError, Option } from 'commander';
import type { SandboxFlags } from './sandbox.action.js';

const upTo = (max: number) => (text: string) => {
  if (!/^\d+$/.test(text) || Number(text) > max) throw new InvalidArgumentError(`Give a whole number up to ${max}.`);
  return Number(text);
};

function webAddress(text: string): string {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search || url.hash)
    throw new InvalidArgumentError('Give an address such as http://127.0.0.1:4000.');
  return url.origin + url.pathname.replace(/\/+$/, '');
}

export const sandboxCommand = new Command('sandbox')
  .description('Run the stand-in for Nextcloud and OpenRegister alone, on loopback')
  .option('--port <number>', 'the port to listen on; 0 takes a free one', upTo(65_535), 8080)
  .addOption(
    new Option('--profile <version>', 'the OpenRegister whose faults it has')
      .choices(['0.2', '1.0', '2.0'])
      .default('0.2'),
  )
  .option('--latency <ms>', 'the time that each call takes', upTo(600_000), 0)
  .option(
    '--gateway-url <url>',
    'add an OAuth client, so that browsers sign in to the gateway at this address',
    webAddress,
  )
  .addHelpText('after', '\nIt starts with administrator admin / admin and an empty register, and keeps nothing.')
  .action(async (flags: SandboxFlags) => (await import('./sandbox.action.js')).runSandbox(flags));

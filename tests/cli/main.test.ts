import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { runCli } from '../support/cli.js';
import { scratchFiles } from '../support/scratch-files.js';

const scratch = scratchFiles();

test("--version is the package's, and --help lists every command", async () => {
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  expect(await runCli(['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
  const { stdout } = await runCli(['--help']);
  const commands =
    'serve sandbox setup doctor list status approve reject deactivate duplicates merge erase sync adopt after-restore import export help'.split(
      ' ',
    );
  expect(stdout.match(/(?<=^ {2})[a-z][a-z-]*/gm)).toEqual(commands);
});

test.each([
  [['docter'], /^Unknown command 'docter' \(Did you mean doctor\?\)\. See "orgsync --help"\.\n$/],
  [['sandbox', '--port', 'x'], /^Option .* whole number up to 65535\. See "orgsync sandbox --help"\.\n$/],
  [['approve'], /^Missing required argument 'id'\. See "orgsync approve --help"\.\n$/],
  [['status', 'Den', 'Haag'], /^Too many arguments .*\. Put a name with spaces in quotes\. See .*\n$/],
  [['merge', 'A'], /^Required option '--into <target>' not specified\. See .*\n$/],
  [['reject', 'A'], /^Required option '--reason <text>' not specified\. See .*\n$/],
  [['erase', 'a@x.example', '--dry-run', '--approve', 'f'], /^Option '--approve .* cannot be used with .*\n$/],
  [['import'], /^Missing required argument 'file'\. See "orgsync import --help"\.\n$/],
])('%j fails with one line', async (args, line) => {
  expect(await runCli(args)).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(line) });
});

test('.env in the working directory fills in what the environment lacks', async () => {
  const cwd = dirname(scratch());
  writeFileSync(join(cwd, '.env'), '\uFEFFPORT=wrong\r\nMAIL_LANGUAGE=wrong\r\n');
  const { code, stderr } = await runCli(['setup'], { MAIL_LANGUAGE: 'en' }, { cwd });
  expect([code, stderr]).toEqual([1, 'PORT: must be a whole number from 0 to 65535.\n']);
});

/** Every other test relies on tests/support/runner to report its failure. */
import { spawnSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import config from '../../jest.config.js';

interface Outcome {
  title: string;
  status: string;
  failureMessages: string[];
}

function runFixtures(pattern: string): { code: number | null; outcomes: Outcome[] } {
  const project = { ...config.projects[0], testMatch: [`<rootDir>/tests/fixtures/runner/${pattern}`] };
  const args = ['node_modules/jest/bin/jest.js', '--runInBand', '--json', '--config', JSON.stringify(project)];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  const files: { assertionResults: Outcome[] }[] = JSON.parse(stdout).testResults;
  return { code: status, outcomes: files.flatMap((file) => file.assertionResults) };
}

test('each kind of failure fails the run, and the report names the line of the source', () => {
  const { code, outcomes } = runFixtures('failing.ts');
  expect(code).toBe(1);
  expect(outcomes.map(({ status }) => status)).toEqual(Array(5).fill('failed'));
  expect(outcomes[0].failureMessages[0]).toContain('failing.ts:12:');
  expect(outcomes[1].failureMessages[0]).toContain('timeout of 2000 ms');
});

test('spies and environment variables do not reach the next file', () => {
  const { code, outcomes } = runFixtures('untidy*.ts');
  expect([code, ...outcomes.map(({ status }) => status)]).toEqual([0, 'passed', 'passed']);
});

import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { environmentFor, runCli } from '../support/cli.js';
import { openUpstream, type Upstream } from '../support/upstream/upstream.js';

let upstream: Upstream;
beforeAll(async () => void (upstream = await openUpstream({ register: 'none' })));
afterAll(() => upstream.close());

test('a dry run reports what a run then makes', async () => {
  const before = upstream.sandbox?.state.snapshot();
  const { dryRun, changes } = JSON.parse(
    (await runCli(['setup', '--dry-run', '--json'], environmentFor(upstream))).stdout,
  );
  expect([dryRun, changes[0]]).toEqual([true, 'Create register voorzieningen']);
  expect(upstream.sandbox?.state.snapshot()).toEqual(before);

  const stdout = `${changes.join('\n')}\nMade 3 changes. Next: orgsync doctor\n`;
  expect(await runCli(['setup'], environmentFor(upstream))).toEqual({ code: 0, stdout, stderr: '' });
  expect(await upstream.listObjects('contact')).toEqual([]);
});

test('a wrong password is tried once, and named', async () => {
  upstream.sandbox?.calls.splice(0);
  const { code, stderr } = await runCli(['setup'], { ...environmentFor(upstream), NEXTCLOUD_PASSWORD: 'wrong' });
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^.*Check NEXTCLOUD_USER and NEXTCLOUD_PASSWORD\.\n$/)]);
  expect(upstream.sandbox?.calls).toHaveLength(1);
});

test('without a Nextcloud there is nothing to set up', async () => {
  expect(await runCli(['setup'])).toMatchObject({ code: 1, stderr: expect.stringMatching(/^NEXTCLOUD_URL: .*\n$/) });
});

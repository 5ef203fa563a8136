import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { environmentFor, runCli } from '../support/cli.js';
import { scratchFiles } from '../support/scratch-files.js';
import { runSetup } from '../support/upstream/datasources.js';
import { describeSandboxOnly } from '../support/upstream/suite.js';
import {
  API,
  openUpstream,
  registerVariants,
  type Upstream,
  type UpstreamOptions,
} from '../support/upstream/upstream.js';

const STAGES = ['register', 'activate', 'sign-in', 'change', 'deactivate', 'delete'].map((stage) => `trial-${stage}`);
const scratch = scratchFiles();
let upstream: Upstream;
afterEach(() => upstream.close());
jest.setTimeout(300_000);

async function open(options: UpstreamOptions): Promise<void> {
  upstream = await openUpstream(options);
  await runSetup(upstream);
}

async function trial() {
  const environment = { ...environmentFor(upstream), DATA_DIR: scratch(undefined, 'd') };
  const { code, stdout, stderr } = await runCli(['doctor', '--trial', '--json'], environment);
  const checks = JSON.parse(stdout).checks.filter(({ name }) => name.startsWith('trial'));
  return { code, stderr, checks, tag: /orgsync-trial-\w+/.exec(stderr)?.[0] };
}

async function leftOf(tag: string) {
  const slugs = async (kind: string) =>
    (await upstream.request('GET', `${API}/${kind}`)).body.results.map(({ slug }) => slug);
  const definitions = [...(await slugs('registers')), ...(await slugs('schemas'))].filter((slug) => slug.includes(tag));
  return [...definitions, ...(await upstream.findUsers(tag)), ...(await upstream.listObjects('organisation'))];
}

describe.each(registerVariants())('doctor --trial, on $name', ({ profile }) => {
  test('takes an organisation through its life, and leaves only what it announced', async () => {
    await open({ profile, ...(profile === '2.0' && { register: '2026' as const }) });
    const { code, stderr, checks, tag } = await trial();

    expect(checks).toMatchObject(['trial', ...STAGES, 'trial-clean-up'].map((name) => ({ name, outcome: 'ok' })));
    expect([code, stderr]).toEqual([0, expect.stringMatching(/This will remain: entity [\w-]{36}, .*groups/)]);
    expect(await leftOf(tag!)).toEqual([]);
  });
});

describeSandboxOnly('doctor --trial', () => {
  test('names the stage that fails and its cause, skips the rest, and clears up', async () => {
    await open({});
    upstream.sandbox!.intercept(({ path }) => (path.endsWith('/enable') ? { when: 'before' } : undefined));
    const { code, checks, tag } = await trial();

    const outcomes = ['ok', 'ok', 'failure', 'skipped', 'skipped', 'skipped', 'skipped', 'ok'];
    expect([code, checks.map(({ outcome }) => outcome)]).toEqual([1, outcomes]);
    expect(checks[2].message).toMatch(/^Enable account .* HTTP 500/);
    expect(await leftOf(tag!)).toEqual([]);
  });

  test('does not believe a server that answers with success and does nothing', async () => {
    await open({});
    const body = JSON.stringify({ ocs: { meta: { statuscode: 200 }, data: [] } });
    upstream.sandbox!.intercept(({ path }) =>
      path.endsWith('/disable') ? { when: 'before', status: 200, body } : undefined,
    );
    expect((await trial()).checks[1]).toMatchObject({
      outcome: 'failure',
      message: expect.stringMatching(/a disabled account/),
    });
  });

  test('makes nothing where an earlier check fails', async () => {
    upstream = await openUpstream({ register: 'none' });
    const { code, checks } = await trial();
    expect([code, checks]).toMatchObject([1, [{ name: 'trial', outcome: 'skipped' }]]);
    expect(upstream.sandbox!.state.snapshot().registers).toEqual([]);
  });
});

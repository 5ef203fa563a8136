import { afterAll, expect, test } from '@jest/globals';
import { spawnCli, type RunningCli } from '../support/cli.js';
import { useHarness } from '../support/harness.js';

const h = useHarness({ profile: '1.0' });
let onSandbox: RunningCli | undefined;
afterAll(() => onSandbox?.stop());

const site = async (via?: { url: string }) =>
  (await h.graphql('{ site { nextcloudUrl passwordResetUrl sandbox } }', {}, { via })).data.site;

test('a stranger is told where Nextcloud is', async () => {
  const url = h.gateway.settings.NEXTCLOUD_URL;
  expect(await site()).toEqual({
    nextcloudUrl: url,
    passwordResetUrl: `${url}/index.php/login?direct=1`,
    sandbox: false,
  });
});

test('with NEXTCLOUD_PUBLIC_URL, the internal address is not told', async () => {
  await h.gateway.restart({ NEXTCLOUD_PUBLIC_URL: 'https://cloud.example/nc/index.php/' });
  expect(await site()).toEqual({
    nextcloudUrl: 'https://cloud.example/nc',
    passwordResetUrl: 'https://cloud.example/nc/index.php/login?direct=1',
    sandbox: false,
  });
});

test('the built-in sandbox says that it is one, and has no address to give', async () => {
  onSandbox = spawnCli(['serve'], { PORT: '0' });
  const [, url] = await onSandbox.waitFor(/"url":"([^"]+)".*"listening"/);
  expect(await site({ url })).toEqual({ nextcloudUrl: null, passwordResetUrl: null, sandbox: true });
});
